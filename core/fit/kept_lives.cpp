#include "core/fit/kept_lives.h"

#include <map>
#include <set>

namespace roundhouse {
namespace {

void absorb(LifeData& all, const LifeData& more) {
  std::vector<int> modes;
  for (const std::string& mode : more.modes) {
    modes.push_back(static_cast<int>(std::ranges::find(all.modes, mode) - all.modes.begin()));
    if (modes.back() == std::ssize(all.modes)) all.modes.push_back(mode);
  }
  for (const LifeRecord& life : more.lives)
    all.lives.emplace_back(life).mode = life.mode >= 0 && !modes.empty() ? modes.at(life.mode) : -1;
}

/// Counts of failures within intervals may well recur, but not several exact times.
bool holdsAlready(const LifeData& all, const LifeData& more) {
  std::set<std::pair<double, double>> known;
  for (const LifeRecord& life : all.lives) known.emplace(life.low, life.high);
  return more.lives.size() > 1 &&
         std::ranges::any_of(more.lives, [](const LifeRecord& life) { return life.low == life.high; }) &&
         std::ranges::all_of(more.lives, [&](const LifeRecord& life) { return known.contains({life.low, life.high}); });
}

KeptLives inColumns(const LifeData& data) {
  std::map<std::tuple<double, double, double, int>, double> counts;
  for (const LifeRecord& life : data.lives) counts[{life.low, life.high, life.entry, life.mode}] += life.count;
  KeptLives kept{.name = data.name, .modes = data.modes};
  for (const auto& [life, count] : counts) {
    const auto& [low, high, entry, mode] = life;
    kept.time.push_back(low);
    kept.failedBy.push_back(high < kStillRunning ? high : 0);
    kept.entry.push_back(entry);
    kept.count.push_back(count);
    kept.mode.push_back(mode + 1);
  }
  for (const auto& [column, usual] : {std::pair(&kept.entry, 0.0), {&kept.count, 1.0}, {&kept.mode, 0.0}}) {
    if (std::ranges::count(*column, usual) == std::ssize(*column)) column->clear();
  }
  return kept;
}

}  // namespace

void keepLives(Project& project, const std::string& id, const std::vector<LifeData>& more) {
  KeptFit* known = findById(project.fits, id);
  std::vector<LifeData> all = known ? livesOf(*known) : std::vector<LifeData>();
  for (const LifeData& data : more) {
    if (data.name.empty() && all.size() > 1)
      throw BadInput(error("missing", {},
                           say("The fit \"%1\" has several groups, so the table needs a column that names them", id)));
    const auto same =
        all.size() == 1 && data.name.empty() ? all.begin() : std::ranges::find(all, data.name, &LifeData::name);
    if (same != all.end() && holdsAlready(*same, data))
      throw BadInput(error("duplicate_id", {}, say("The fit \"%1\" has these records already", id)));
    absorb(same == all.end() ? all.emplace_back(LifeData{data.name}) : *same, data);
  }
  std::vector<KeptLives> groups;
  groups.reserve(all.size());
  std::size_t records = 0;
  for (const LifeData& data : all) records += groups.emplace_back(inColumns(data)).time.size();
  if (records > kMostKeptRecords)
    throw BadInput(
        error("limit", {},
              say("The records are not kept with the project: there are %1 different ones, and the limit is %2",
                  records, kMostKeptRecords)));
  (known ? *known : project.fits.emplace_back(KeptFit{id})).groups = std::move(groups);
}

std::string keepAsNewFit(Project& project, const std::string& name, const std::vector<LifeData>& lives) {
  Project alone;
  keepLives(alone, name, lives);
  KeptFit& fit = alone.fits.front();
  for (int number = 2; const KeptFit* taken = findById(project.fits, fit.id); ++number) {
    if (taken->groups == fit.groups) return fit.id;
    fit.id = name + " (" + std::to_string(number) + ")";
  }
  return project.fits.emplace_back(std::move(fit)).id;
}

std::vector<LifeData> livesOf(const KeptFit& kept) {
  std::vector<LifeData> all;
  for (const KeptLives& group : kept.groups) {
    LifeData& data = all.emplace_back(LifeData{.name = group.name, .modes = group.modes});
    const auto fits = [&](const std::vector<double>& column) {
      return column.empty() || column.size() == group.time.size();
    };
    bool isSound =
        group.failedBy.size() == group.time.size() && fits(group.entry) && fits(group.count) && fits(group.mode);
    for (std::size_t k = 0; isSound && k < group.time.size(); ++k) {
      const auto at = [k](const std::vector<double>& column, double usual) {
        return column.empty() ? usual : column[k];
      };
      const double high = group.failedBy[k] > 0 ? group.failedBy[k] : kStillRunning;
      isSound = at(group.entry, 0) <= group.time[k] && group.time[k] <= high &&
                at(group.mode, 0) <= static_cast<double>(group.modes.size());
      if (isSound)
        data.lives.push_back(
            {group.time[k], high, at(group.entry, 0), at(group.count, 1), static_cast<int>(at(group.mode, 0)) - 1});
    }
    if (!isSound)
      throw BadInput(
          error("out_of_range", {}, say("The columns of the fit \"%1\" do not agree with each other", kept.id)));
  }
  if (all.empty()) throw BadInput(error("missing", {}, say("The fit \"%1\" has no records", kept.id)));
  return all;
}

}  // namespace roundhouse
