#include "core/plan/depot/depot.h"

#include "core/schema/date.h"

namespace roundhouse::fleet {

Depot::Depot(const Project& source, const FleetStudy& options)
    : project(source),
      study(options),
      workdays(study),
      start(fromIsoDate(study.start).value()),
      shelves(shelvesOf(project, study)) {
  for (const LogEntry& entry : project.log) {
    if (!entry.until.empty() && dayOf(entry.date) <= 0 && dayOf(entry.until) >= 0)
      stays.push_back({entry.unit, std::min(dayOf(entry.until), study.days - 1)});
  }
}

int Depot::dayOf(const std::string& date) const {
  return fromIsoDate(date).value() - start;
}

double Depot::usageBy(const FleetUnit& unit, double day) const {
  // The visits of a unit that stands still must be different stops all the same.
  constexpr double kCreepInStops = 1e-18;
  return day * (unit.dailyUsage > 0 ? unit.dailyUsage : kCreepInStops * study.every);
}

const std::string& Depot::conditionsOf(const FleetUnit& unit) const {
  return unit.conditions.empty() ? study.conditions : unit.conditions;
}

std::vector<FittedPart> Depot::partsOf(const FleetUnit& unit) const {
  std::vector<FittedPart> parts;
  parts.reserve(project.components.size());
  for (const Component& component : project.components) {
    const double age = unit.ageOf(component.id);
    const PartState* state = findById(unit.parts, component.id);
    parts.push_back(state ? FittedPart{&component, age, std::min(age, state->ageAfterAction), state->lifeFactor,
                                       state->hazardFactor, state->services, state->failed, age}
                          : FittedPart{.component = &component, .age = age, .watchedFrom = age});
  }
  return parts;
}

Setting Depot::sharedSetting() const {
  return {.measure = study.measure,
          .mission = study.mission,
          .conditions = study.conditions,
          .target = study.target,
          .crews = study.crews,
          .fixedStops = true,
          .onFailure = study.onFailure};
}

Setting Depot::settingOf(const FleetUnit& unit, const std::vector<Visit>& visits) const {
  Setting setting = sharedSetting();
  setting.horizon = usageBy(unit, study.days);
  setting.conditions = conditionsOf(unit);
  setting.stops.reserve(visits.size() + 1);
  if (visits.empty() || visits.front().day > 0)
    setting.stops.push_back({0, StopClass{.components = std::vector<std::string>()}});
  for (const Visit& visit : visits)
    setting.stops.push_back({.at = usageBy(unit, visit.day), .ownHours = study.stopHours});
  return setting;
}

int Depot::lastDayOf(int day, double hours) const {
  return workdays.dayOf(workdays.lastSlotBy(day) + workdays.slotsFor(hours) - 1);
}

}  // namespace roundhouse::fleet
