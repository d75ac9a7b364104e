#include "core/history/standstill.h"

#include "core/model/validation.h"
#include "core/schema/date.h"
#include "core/system/structure.h"

namespace roundhouse {

std::vector<std::string> vitalAmong(const Project& project, const FleetUnit& unit,
                                    const std::vector<std::string>& failed) {
  if (failed.empty()) return {};
  const Project system = systemFor(project, findById(project.types, unit.type));
  Problems faults;
  checkDiagrams(system, faults);
  // A diagram that is still being drawn shows no way to do without a part.
  if (!atLeast(Severity::Unfinished, faults).empty()) return failed;
  const Program program = compileAsRunning(system);
  std::vector<Chance> chances(system.components.size(), Chance{1, 0});
  std::vector<std::string> vital;
  for (const std::string& id : failed) {
    const int index = indexById(system.components, id);
    if (index < 0) continue;
    chances[index] = {0, 1};
    if (program.evaluate(chances).works > 0) continue;
    chances[index] = {1, 0};
    vital.push_back(id);
  }
  return vital;
}

std::vector<Spell> standstillsOf(const Project& project, const FleetUnit& unit, const UnitTimeline& own) {
  std::vector<std::pair<std::string, Spell>> failures;
  const auto add = [&](int component, int day) {
    const std::span<const Happening> jobs = own.jobsOn(component);
    const auto mends = std::ranges::find_if(jobs, [&](const Happening& job) { return job.job && job.when.day >= day; });
    Spell& period =
        failures
            .emplace_back(project.components[component].id, Spell{day, mends == jobs.end() ? kNoDay : mends->when.day})
            .second;
    // So does a list that shows a new part there.
    for (const Stated& stated : own.statements) {
      const PartState* part = findById(stated.parts, failures.back().first);
      if (stated.when.day > day && stated.ages.contains(failures.back().first) && !(part && part->failed))
        period.back = std::min(period.back, stated.when.day);
    }
  };
  for (const Happening& job : own.jobs) {
    if (!job.job) add(job.item, job.when.day);
  }
  for (const Stated& stated : own.statements) {
    for (const PartState& part : stated.parts) {
      if (part.failed) add(indexById(project.components, part.id), stated.when.day);
    }
  }
  std::vector<Spell> standstills;
  for (const auto& [id, period] : failures) {
    std::vector<std::string> failed;
    for (const auto& other : failures) {
      if (other.second.holds(period.from) && other.first != id) failed.push_back(other.first);
    }
    failed.push_back(id);
    if (std::ranges::count(vitalAmong(project, unit, failed), id) > 0) standstills.push_back(period);
  }
  for (const OpenWork& work : own.openWork) {
    if (const std::optional<int> from = fromIsoDate(work.from); from && work.grounds)
      standstills.push_back({*from, kNoDay});
  }
  return standstills;
}

}  // namespace roundhouse
