#include "core/solve/new_study.h"

#include "core/life/starters.h"
#include "core/model/editing.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

template <class Options>
const Options* firstOf(const Project& project) {
  for (const Study& study : project.studies) {
    if (const auto* options = std::get_if<Options>(&study.method)) return options;
  }
  return nullptr;
}

void suit(StopsStudy& study, const Project& project, double life) {
  study.every = roughly(life / 8 / std::sqrt(std::max(1.0, static_cast<double>(project.components.size()) / 4)));
  study.horizon = 16 * *study.every;
  study.target = 0.9;
}

void suit(CalendarStudy& study, const Project& project, double life) {
  study.horizon = 2 * life;
  if (const auto* plan = firstOf<StopsStudy>(project)) {
    std::tie(study.horizon, study.measure, study.mission) = std::tie(plan->horizon, plan->measure, plan->mission);
    std::tie(study.conditions, study.stopCost) = std::tie(plan->conditions, plan->stopCost);
  }
  study.groups = {{study.horizon / 4}};
  for (const Component& component : project.components) {
    if (component.replace) study.groups[0].components.push_back(component.id);
  }
}

std::string firstComponent(const Project& project) {
  return project.components.empty() ? std::string() : project.components.front().id;
}

Mission missionFor(const Project& project, double life) {
  const auto* readiness = firstOf<ReadinessStudy>(project);
  return readiness ? readiness->mission : Mission{roughly(life / 20)};
}

void suit(BreakStudy& study, const Project& project, double life) {
  study.mission = missionFor(project, life);
  study.target = 0.9;
}

void suit(ReadinessStudy& study, const Project& project, double life) {
  study.mission = missionFor(project, life);
  study.horizon = 2 * life;
}

template <class Options>
  requires requires(Options study) { study.current; }
void suit(Options& study, const Project& project, double /*life*/) {
  study.component = firstComponent(project);
}

void suit(GroupingStudy& study, const Project& /*project*/, double life) {
  study.horizon = 3 * life;
}

void suit(OverhaulStudy& study, const Project& project, double life) {
  study.component = firstComponent(project);
  study.horizon = roughly(1.5 * life);
}

void suit(RedundancyStudy& study, const Project& /*project*/, double life) {
  study.missionLength = roughly(life / 5);
  study.limits = {{"cost", 100}};
}

void suit(FleetStudy& study, const Project& project, double life) {
  StopsStudy alone;
  suit(alone, project, life);
  if (const auto* plan = firstOf<StopsStudy>(project); plan && plan->every) alone = *plan;
  std::tie(study.every, study.target, study.measure, study.mission) =
      std::tie(alone.every.value(), alone.target, alone.measure, alone.mission);
  study.start = isoDate(today());
  study.bays = 1 + static_cast<int>(project.fleet.size() / 40);
  study.earlyDays = 14;
}

void suit(UnknownStudy& /*study*/, const Project& /*project*/, double /*life*/) {}

}  // namespace

Study newStudy(const Project& project, std::string_view method) {
  Study study{.id = freshId(std::string(method),
                            [&](const std::string& id) { return findById(project.studies, id) != nullptr; }),
              .method = decodeAlternative<Method>(method, Record{}).value()};
  std::visit([&](auto& options) { suit(options, project, typicalLife(project)); }, study.method);
  return study;
}

std::string baselineFor(const Project& project, const std::string& studyId) {
  const Study* own = findById(project.studies, studyId);
  if (const auto* grouping = own ? std::get_if<GroupingStudy>(&own->method) : nullptr;
      grouping && grouping->margins.empty()) {
    for (const Study& study : project.studies) {
      if (const auto* other = std::get_if<GroupingStudy>(&study.method); other && !other->margins.empty())
        return study.id;
    }
  }
  if (!own || !(std::holds_alternative<StopsStudy>(own->method) || std::holds_alternative<ReadinessStudy>(own->method)))
    return {};
  for (const Study& study : project.studies) {
    if (std::holds_alternative<CalendarStudy>(study.method)) return study.id;
  }
  return {};
}

}  // namespace roundhouse
