#include "core/solve/fleet/depot.h"

#include "core/schema/date.h"

namespace roundhouse::fleet {

Depot::Depot(const Project& source, const Study& whole, std::shared_ptr<const Program> compiled)
    : project(source),
      study(std::get<FleetStudy>(whole.method)),
      whatIf(whole.whatIf),
      program(std::move(compiled)),
      workdays(study),
      start(fromIsoDate(study.start).value()) {}

int Depot::dayOf(const std::string& date) const {
  return fromIsoDate(date).value() - start;
}

double Depot::usageBy(const FleetUnit& unit, double day) const {
  // The visits of a unit that stands still must be different stops all the same.
  return day * (unit.dailyUsage > 0 ? unit.dailyUsage : 1e-18 * study.every);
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

Setting Depot::settingOf(const FleetUnit& unit, const std::vector<Visit>& visits) const {
  Setting setting{.horizon = usageBy(unit, study.days),
                  .measure = study.measure,
                  .mission = study.mission,
                  .conditions = conditionsOf(unit),
                  .target = study.target,
                  .crews = study.crews};
  setting.stops.reserve(visits.size() + 1);
  if (visits.empty() || visits.front().day > 0)
    setting.stops.push_back({0, StopClass{.components = std::vector<std::string>()}});
  for (const Visit& visit : visits) setting.stops.push_back({usageBy(unit, visit.day)});
  return setting;
}

UnitPlan Depot::judge(const FleetUnit& unit, std::vector<Visit> visits) const {
  for (Visit& visit : visits) {
    for (Action& action : visit.actions) action.at = usageBy(unit, visit.day);
  }
  const Evaluation evaluation = evaluate(project, *program, settingOf(unit, visits), actionsOf(visits), partsOf(unit));
  std::size_t index = evaluation.intervals.size() - visits.size();
  for (Visit& visit : visits) {
    visit.onArrival = index > 0
                          ? evaluation.intervals[index - 1].atEnd
                          : evaluate(project, *program, settingOf(unit, {}), {}, partsOf(unit)).intervals[0].atStart;
    const Interval& interval = evaluation.intervals[index++];
    visit.cost = interval.cost;
    visit.hours = study.stopHours + interval.hours;
    visit.lastDay = workdays.dayOf(workdays.lastSlotBy(visit.day) + workdays.slotsFor(visit.hours) - 1);
  }
  return {.visits = std::move(visits),
          .cost = evaluation.cost,
          .lowest = evaluation.lowest,
          .holds = evaluation.breaches.empty()};
}

int Depot::lastSafeDay(const FleetUnit& unit, int day) const {
  Setting setting = settingOf(unit, {});
  const auto safe = [&](int days) {
    setting.horizon = usageBy(unit, days);
    return evaluate(project, *program, setting, {}, partsOf(unit)).breaches.empty();
  };
  if (safe(day)) return day;
  int low = -1;
  while (day - low > 1) {
    const int middle = (low + day) / 2;
    (safe(middle) ? low : day) = middle;
  }
  return low;
}

std::vector<Stay> Depot::stays() const {
  std::vector<Stay> found;
  for (const LogEntry& entry : project.log) {
    if (!entry.until.empty() && dayOf(entry.date) <= 0 && dayOf(entry.until) >= 0)
      found.push_back({entry.unit, std::min(dayOf(entry.until), study.days - 1)});
  }
  return found;
}

void Depot::occupy(std::vector<int>& load, const std::vector<Visit>& visits, int units) const {
  for (const Visit& visit : visits) {
    if (visit.lastDay >= std::ssize(load)) load.resize(visit.lastDay + 1);
    const int last = workdays.lastSlotBy(visit.lastDay);
    for (int slot = workdays.lastSlotBy(visit.day - 1) + 1; slot <= last; ++slot) load[workdays.dayOf(slot)] += units;
  }
}

DepotPlan Depot::planOf(std::vector<UnitPlan> units) const {
  DepotPlan plan{program, start, study.days, study.bays, std::move(units), stays(), std::vector<int>(study.days)};
  for (const UnitPlan& unit : plan.units) occupy(plan.load, unit.visits);
  for (const Stay& stay : plan.stays) occupy(plan.load, {{.lastDay = stay.lastDay}});
  return plan;
}

Actions actionsOf(const std::vector<Visit>& visits) {
  Actions plan;
  for (const Visit& visit : visits) plan.insert(plan.end(), visit.actions.begin(), visit.actions.end());
  return plan;
}

}  // namespace roundhouse::fleet
