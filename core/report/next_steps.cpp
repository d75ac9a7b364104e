#include "core/report/next_steps.h"

#include <algorithm>
#include <set>

namespace roundhouse {

std::vector<Step> firstSteps(const Project& project, const Problems& problems, std::string_view studyId) {
  const Study* timetable = timetableOf(project, studyId);
  const bool hasWork = !project.tasks.empty() || !project.components.empty();
  Step workshop{Step::Kind::Workshop, say("Check the bays, the working days and the holidays"), timetable != nullptr};
  Step prices{Step::Kind::Prices, say("Type the prices that the orders do not show"), hasWork};
  std::set<std::pair<Area, std::string>> unpriced;
  for (const Problem& problem : problems) {
    const Place& place = problem.place;
    if (problem.code != "starting_value") continue;
    if (place.area == Area::Study && timetable && place.id == timetable->id) {
      workshop.done = false;
      workshop.place = place.inside("bays");
    } else if (place.area != Area::Study) {
      if (unpriced.empty()) prices.place = place;
      unpriced.emplace(place.area, place.id);
    }
  }
  if (!unpriced.empty()) {
    prices.done = false;
    prices.text = unpriced.size() == 1
                      ? say("Type the figures of 1 part or task, which are made up")
                      : say("Type the figures of %1 parts and tasks, which are made up", unpriced.size());
  }
  return {{Step::Kind::Files, say("Bring your fleet list, work orders and meter readings"), !project.fleet.empty()},
          {Step::Kind::Work, say("Name the services and the parts"), hasWork},
          {Step::Kind::Timetable, say("Start a timetable"), timetable != nullptr},
          std::move(workshop),
          std::move(prices)};
}

}  // namespace roundhouse
