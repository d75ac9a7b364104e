#include "tests/support/depots.h"

namespace roundhouse::test {

Project depotOf(const std::vector<FleetUnit>& units, const FleetStudy& study) {
  Project project = projectOf({weibullPart("a", 1000, 3, 100, 6)});
  project.fleet = units;
  project.studies = {{.id = "depot", .method = study}};
  return project;
}

FleetStudy shortTimetable() {
  return {.start = "2027-01-04", .days = 40, .every = 200, .earlyDays = 3, .stopHours = 4, .timeLimit = 600};
}

std::vector<int> visitDays(const Result& result) {
  std::vector<int> days;
  for (const auto& unit : result.evaluation->units) {
    for (const Visit& visit : unit->visits) days.push_back(visit.day);
  }
  std::ranges::sort(days);
  return days;
}

}  // namespace roundhouse::test
