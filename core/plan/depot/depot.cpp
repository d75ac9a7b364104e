#include "core/plan/depot/depot.h"

#include <set>

#include "core/history/unit_state.h"
#include "core/plan/crews.h"
#include "core/schema/date.h"

namespace roundhouse::fleet {

namespace {

bool holdsReliability(const Project& project, const FleetStudy& study) {
  return study.target || std::ranges::any_of(project.components, [](const Component& component) {
           return component.minReliability.has_value();
         });
}

}  // namespace

Depot::Depot(const Project& source, const FleetStudy& options)
    : project(source),
      study(options),
      workdays(study),
      start(workdays.start()),
      measure(holdsReliability(project, study) ? study.measure : Measure::PerInterval),
      capacity(project, study, workdays),
      takenByStays(capacity.emptyLoad()),
      shelves(shelvesOf(project, study)) {
  const auto buildFor = [this](const VehicleType* type) {
    return Build{type, project.componentsOf(type), study.every ? std::vector<const Task*>() : project.tasksOf(type)};
  };
  for (const VehicleType& type : project.types) builds.push_back(buildFor(&type));
  builds.push_back(buildFor(nullptr));
  builds.emplace_back();
  for (const LogEntry& entry : project.log) {
    if (!entry.until.empty() && dayOf(entry.date) <= 0 && dayOf(entry.until) >= 0) addStay(entry);
  }
}

void Depot::addStay(const LogEntry& entry) {
  const Stay& stay = stays.emplace_back(Stay{entry.unit, std::min(dayOf(entry.until), study.days - 1)});
  const FleetUnit* unit = findById(project.fleet, entry.unit);
  Visit visit{.tasks = entry.tasks};
  for (const Decision& action : entry.actions) visit.actions.push_back(action.action(0));
  Demand demand = demandOf(unit ? *unit : FleetUnit(), visit);
  const int left = workdays.lastSlotBy(stay.lastDay) + 1;
  if (workdays.slotsFor(demand.hours) < left) demand.hours = left * study.shiftHours;
  const int length = workdays.slotsFor(demand.hours);
  capacity.spread(demand, left - length, length,
                  [this](int slot, int resource, double amount) { takenByStays.at(slot, resource) += amount; });
}

int Depot::dayOf(const std::string& date) const {
  return fromIsoDate(date).value() - start;
}

int Depot::lastDayOf(int day, double hours) const {
  return workdays.dayOf(workdays.lastSlotBy(day) + workdays.slotsFor(hours) - 1);
}

std::size_t Depot::buildIndexOf(const FleetUnit& unit) const {
  if (unit.outOfService) return builds.size() - 1;
  const int type = unit.type.empty() ? -1 : indexById(project.types, unit.type);
  return type < 0 ? project.types.size() : type;
}

const std::string& Depot::conditionsOf(const FleetUnit& unit) const {
  return unit.conditions.empty() ? study.conditions : unit.conditions;
}

std::vector<FittedPart> Depot::partsOf(const FleetUnit& unit) const {
  const Running running = runningOf(unit);
  const std::vector<const Component*>& components = buildOf(unit).components;
  std::vector<FittedPart> parts;
  parts.reserve(components.size());
  for (const Component* component : components) {
    FittedPart& part = parts.emplace_back(partIn(unit, *component));
    part.meterPace = component->byMeter2 ? running.meter2Pace() : 1;
    if (running.daysSinceRead() != 0) {
      const double sinceRead = running.daysSinceRead() * (component->byMeter2 ? running.usagePace() : unit.dailyUsage);
      part.age = std::max(0.0, part.aged(sinceRead, findById(project.conditions, conditionsOf(unit))).age);
    }
    part.ageAfterAction = std::min(part.age, part.ageAfterAction);
    part.watchedFrom = part.age;
  }
  return parts;
}

Setting Depot::sharedSetting() const {
  return {.measure = measure,
          .mission = study.mission,
          .conditions = study.conditions,
          .target = study.target,
          .crews = study.crews,
          .fixedStops = true,
          .onFailure = study.onFailure};
}

Setting Depot::settingOf(const FleetUnit& unit, const std::vector<Visit>& visits) const {
  const Running running = runningOf(unit);
  Setting setting = sharedSetting();
  setting.horizon = running.usageBy(study.days);
  setting.conditions = conditionsOf(unit);
  setting.stops.reserve(visits.size() + 1);
  if (visits.empty() || visits.front().day > 0)
    setting.stops.push_back({0, StopClass{.components = std::vector<std::string>()}});
  for (const Visit& visit : visits) {
    Stop& stop = setting.stops.emplace_back(
        Stop{.at = running.usageBy(visit.day), .ownHours = study.stopHours, .ownCost = study.stopCost});
    for (const std::string& id : visit.tasks) {
      const Task& task = *findById(project.tasks, id);
      stop.ownHours += task.hours;
      stop.ownCost += task.cost;
    }
  }
  return setting;
}

Actions Depot::renewalsOf(const FleetUnit& unit, const std::vector<std::string>& tasks) const {
  std::set<std::string_view> renewed;
  for (const std::string& id : tasks) {
    for (const Task* task : coveredBy(*findById(project.tasks, id), project.tasks))
      renewed.insert(task->renews.begin(), task->renews.end());
  }
  Actions renewals;
  if (renewed.empty()) return renewals;
  for (const Component* component : buildOf(unit).components) {
    if (renewed.contains(component->id)) renewals.emplace_back(Job{}.on(*component, 0)).withTask = true;
  }
  return renewals;
}

Demand Depot::demandOf(const FleetUnit& unit, const std::vector<std::string>& tasks) const {
  Demand demand{study.stopHours, study.stopHours, capacity.indexOf(Resource::Kind::UnitsOfType, unit.type)};
  for (const std::string& id : tasks) {
    const Task& task = *findById(project.tasks, id);
    demand.hours += task.hours;
    demand.labour += task.labour.value_or(task.hours);
    // A task's hours cover those of the tasks that it includes, on the equipment too.
    std::map<int, double> equipment;
    for (const Task* covered : coveredBy(task, project.tasks)) {
      for (const std::string& needed : covered->needs) {
        double& hours = equipment[capacity.indexOf(Resource::Kind::Equipment, needed)];
        hours = std::max(hours, covered->hours);
      }
    }
    for (const auto& [resource, hours] : equipment) demand.addEquipment(resource, hours);
  }
  return demand;
}

Demand Depot::demandOf(const FleetUnit& unit, const Visit& visit) const {
  Demand demand = demandOf(unit, visit.tasks);
  std::vector<double> hours;
  for (const Action& action : visit.actions) {
    const Job job = jobFor(*findById(project.components, action.component), action).value_or(Job{});
    hours.push_back(job.hours);
    demand.labour += job.labour.value_or(job.hours);
  }
  if (!hours.empty()) demand.hours += timetable(hours, study.crews).length;
  return demand;
}

}  // namespace roundhouse::fleet
