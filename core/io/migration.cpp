#include "core/io/migration.h"

#include <cassert>
#include <charconv>

#include "core/schema/date.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

/// Takes a key out of those that the schema does not know.
Value takeExtra(Record& extra, std::string_view key) {
  Value all = std::move(extra);
  Value taken = all[key];
  all.set(key, {});
  extra = std::move(all.editRecord());
  return taken;
}

/// Version 1 has the count only in a law's source, which in every language ends in "(failures: 77, survivors: 1,200)".
std::optional<int> failuresNamedIn(const std::string& lifeSource) {
  const std::string source = narrowed(lifeSource);
  const std::string_view counts = std::string_view(source).substr(std::min(source.rfind('('), source.size()));
  if (!counts.ends_with(')') || std::ranges::count(counts, ':') != 2) return std::nullopt;
  for (const Word& word : wordsOf(counts.substr(counts.find(':')))) {
    int count = 0;
    if (std::from_chars(word.folded.data(), word.folded.data() + word.folded.size(), count).ec == std::errc())
      return count;
  }
  return std::nullopt;
}

/// A file that came from version 1 may have kept such a source through version 2.
void countFailures(Value& file) {
  for (const std::string_view key : {"parts", "components"}) {
    if (!file[key].isList()) continue;
    for (Value& item : file.find(key)->editList()) {
      const std::optional<int> count = failuresNamedIn(item["life_source"].text());
      if (count && item["life_failures"].isNull()) item.set("life_failures", *count);
    }
  }
}

/// Up to version 2 a timetable that did not say made its planned work least.
void stateWhatIsMinimised(Value& file) {
  if (!file["studies"].isList()) return;
  for (Value& study : file.find("studies")->editList()) {
    if (study["method"].text() == FleetStudy::schema().key && study["minimise"].isNull())
      study.set("minimise", encode(Minimise::PlannedCost));
  }
}

/// Up to version 2 the fleet list also held what followed from the history. Kept, that would outlast its orders.
void dropWhatWasLearned(FleetUnit& unit, bool hasHistory) {
  takeExtra(unit.extra, "visits_made");
  const Value learned = takeExtra(unit.extra, "learned");
  for (auto done = unit.done.begin(); done != unit.done.end();)
    done = takeExtra(done->second.extra, "learned").flag() && hasHistory ? unit.done.erase(done) : std::next(done);
  if (!hasHistory) return;
  for (const Value& component : learned.list()) unit.ages.erase(component.asName());
  for (const std::string& component : std::exchange(unit.guessed, {})) unit.ages.erase(component);
}

/// Recording wrote its outcome into the unit's row and took its spares off the stock at once, so both allow for the
/// work of their own day. From version 3 on they are of the morning.
void allowForRecordedWork(Project& project) {
  Study* timetable = timetableOf(project);
  FleetStudy* study = timetable ? &std::get<FleetStudy>(timetable->method) : nullptr;
  for (const FleetUnit& unit : project.fleet) {
    Statement statement = Statement::of(unit, Source::Typed);
    if (statement.date.empty() && study) statement.date = study->start;
    statement.afterWork = true;
    const auto isServicedThen = [&](const LogEntry& entry) {
      return entry.unit == unit.id && entry.date == statement.date &&
             std::ranges::any_of(entry.actions, [](const Decision& job) { return job.kind != ActionKind::Replace; });
    };
    if (std::ranges::any_of(project.log, isServicedThen)) project.statements.push_back(std::move(statement));
  }
  const std::optional<int> start = study ? fromIsoDate(study->start) : std::nullopt;
  if (!start || std::ranges::count(project.log, study->start, &LogEntry::date) == 0) return;
  for (Stock& stock : study->stock) {
    if (stock.countedOn.empty()) stock.countedOn = isoDate(*start + 1);
  }
}

/// A kept visit's `replaces` are now among its `actions`.
void listReplacements(StoredVisit& visit) {
  const Value replaces = takeExtra(visit.extra, "replaces");
  for (const Value& component : replaces.list()) visit.actions.push_back({.component = component.asName()});
}

}  // namespace

Project migrated(Value file, History history, int version) {
  assert(version >= kOldestFormatVersion && version <= kFormatVersion);
  if (version < 3) {
    countFailures(file);
    stateWhatIsMinimised(file);
  }
  Project project = decodeProject(file);
  project.history = std::move(history);
  // From version 2 on, a simulation that does not say follows each part.
  if (version < 2 && project.simulation && !project.simulation->onFailure)
    project.simulation->onFailure = OnFailure::Leave;
  if (version < 3) {
    for (FleetUnit& unit : project.fleet) dropWhatWasLearned(unit, !project.history.empty());
    allowForRecordedWork(project);
    for (Study& study : project.studies) {
      std::ranges::for_each(study.whatIf.visits, listReplacements);
    }
  }
  return project;
}

}  // namespace roundhouse
