#include "core/plan/depot/depot.h"

#include <set>

#include "core/history/unit_state.h"
#include "core/plan/crews.h"
#include "core/plan/depot/obligations.h"
#include "core/schema/date.h"

namespace roundhouse::fleet {

namespace {

bool holdsReliability(const Project& project, const FleetStudy& study) {
  return study.target || std::ranges::any_of(project.components, [](const Component& component) {
           return component.minReliability.has_value();
         });
}

}  // namespace

Depot::Depot(const Project& source, const Study& timetable)
    : project(source),
      study(std::get<FleetStudy>(timetable.method)),
      workdays(study),
      start(workdays.start()),
      measure(holdsReliability(project, study) ? study.measure : Measure::PerInterval) {
  for (const VehicleType& type : project.types) builds.push_back({&type, project.componentsOf(&type)});
  builds.push_back({nullptr, project.componentsOf(nullptr)});
  builds.emplace_back();
  const Events events(project, start);
  ordersUntil = events.ordersUntil;
  lastYear = events.yearBefore(start);
  for (UnitState& state : fleetOn(events, start)) {
    const int type = indexById(project.types, state.type);
    const std::size_t build = state.outOfService ? builds.size() - 1 : type < 0 ? project.types.size() : type;
    units.push_back({std::move(state), units.size(), build});
  }
  capacity = Capacity(project, study, units, workdays);
  takenByStays = capacity.emptyLoad();
  for (const LogEntry& entry : project.log) {
    if (!entry.until.empty() && dayOf(entry.date) <= 0 && dayOf(entry.until) >= 0) addStay(entry);
  }
  shelves = shelvesOf(project, study, units);
  addObligations(*this, timetable.whatIf);
  allowForChance(*this);
}

void Depot::addStay(const LogEntry& entry) {
  Stay& stay = stays.emplace_back(Stay{entry.unit, std::min(dayOf(entry.until), study.days - 1)});
  Vehicle* unit = findById(units, entry.unit);
  if (unit) unit->freeFrom = std::max(unit->freeFrom, stay.lastDay + 1);
  Visit visit{.tasks = entry.tasks};
  for (const Decision& action : entry.actions) visit.actions.push_back(action.action(0));
  Demand demand = demandOf(unit ? *unit : Vehicle(), visit);
  const int left = workdays.lastSlotBy(stay.lastDay) + 1;
  if (workdays.slotsFor(demand.hours) < left) demand.hours = left * workdays.dayHours();
  const int length = workdays.slotsFor(demand.hours);
  const double inBay = capacity.hoursInBay(demand);
  stay.left.hours = std::max(0.0, inBay - (length - left) * workdays.dayHours());
  stay.left.labour = inBay > 0 ? demand.labour * stay.left.hours / inBay : 0;
  capacity.spread(demand, left - length, length,
                  [this](int slot, int resource, double amount) { takenByStays.at(slot, resource) += amount; });
}

int Depot::dayOf(const std::string& date) const {
  return fromIsoDate(date).value() - start;
}

int Depot::lastDayOf(int day, double hours) const {
  return workdays.dayOf(workdays.lastSlotBy(day) + workdays.slotsFor(hours) - 1);
}

const Task& Depot::task(std::string_view id) const {
  const auto made = madeTasks.find(id);
  return made == madeTasks.end() ? *findById(project.tasks, id) : made->second;
}

const MadeTask* Depot::openWork(std::string_view task) const {
  const auto made = madeTasks.find(task);
  return made == madeTasks.end() || made->second.work.empty() ? nullptr : &made->second;
}

const std::string& Depot::conditionsOf(const FleetUnit& unit) const {
  return unit.conditions.empty() ? study.conditions : unit.conditions;
}

std::vector<FittedPart> Depot::partsOf(const Vehicle& unit) const {
  const std::vector<const Component*>& components = buildOf(unit).components;
  std::vector<FittedPart> parts;
  parts.reserve(components.size());
  for (const Component* component : components) {
    FittedPart& part = parts.emplace_back(partIn(unit, *component));
    part.meterPace = component->byMeter2 ? unit.running->meter2Pace() : 1;
    part.ageAfterAction = std::min(part.age, part.ageAfterAction);
    part.watchedFrom = part.age;
    part.stopsUnit = std::ranges::count(unit.vitalFailures, component->id) > 0;
  }
  return parts;
}

std::shared_ptr<const Running> Depot::runningWith(const Vehicle& unit, std::span<const Visit> visits) const {
  const auto mends = [&](const Visit& visit, const std::string& part) {
    return std::ranges::count(visit.actions, part, &Action::component) +
               std::ranges::count(renewalsOf(unit, visit.tasks), part, &Action::component) >
           0;
  };
  std::vector<Spell> standstills = unit.standstillsWith(visits, mends, study.days);
  return standstills == unit.running->standstills()
             ? unit.running
             : std::make_shared<const Running>(unit, workdays, std::move(standstills));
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

Setting Depot::settingOf(const Vehicle& unit, const Running& running, const std::vector<Visit>& visits) const {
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
      const Task& task = this->task(id);
      stop.ownHours += task.hours;
      stop.ownCost += task.cost;
    }
  }
  return setting;
}

Actions Depot::renewalsOf(const Vehicle& unit, const std::vector<std::string>& tasks) const {
  std::set<std::string_view> renewed;
  for (const std::string& id : tasks) {
    for (const Task* covered : coveredBy(task(id), project.tasks))
      renewed.insert(covered->renews.begin(), covered->renews.end());
  }
  Actions renewals;
  if (renewed.empty()) return renewals;
  for (const Component* component : buildOf(unit).components) {
    if (renewed.contains(component->id)) renewals.emplace_back(Job{}.on(*component, 0)).withTask = true;
  }
  return renewals;
}

std::vector<TaskStep> Depot::stepsOf(const Task& task) const {
  TaskStep rest{task.hours, task.labour.value_or(task.hours), {}, task.needs};
  if (!task.skill.empty()) rest.skills = {task.skill};
  std::set<std::string> skills{"", task.skill};
  std::set<std::string> needs(task.needs.begin(), task.needs.end());
  std::vector<TaskStep> steps;
  for (const Task* inner : coveredBy(task, project.tasks)) {
    TaskStep step{std::min(inner->hours, rest.hours), std::min(inner->labour.value_or(inner->hours), rest.labour),
                  rest.skills, rest.needs};
    if (skills.insert(inner->skill).second) step.skills.push_back(inner->skill);
    std::ranges::copy_if(inner->needs, std::back_inserter(step.needs),
                         [&](const std::string& id) { return needs.insert(id).second; });
    if (step.skills == rest.skills && step.needs == rest.needs) continue;
    rest.hours -= step.hours;
    rest.labour -= step.labour;
    steps.push_back(std::move(step));
  }
  steps.push_back(std::move(rest));
  return steps;
}

Demand Depot::demandOf(const Vehicle& unit, const std::vector<std::string>& tasks) const {
  Demand demand{study.stopHours, study.stopHours, capacity.indexOf(Resource::Kind::UnitsOfType, unit.type)};
  for (const std::string& id : tasks) {
    const Task& task = this->task(id);
    demand.hours += task.hours;
    if (task.outside) {
      demand.outside += task.hours;
      continue;
    }
    demand.labour += task.labour.value_or(task.hours);
    for (const TaskStep& step : study.people.empty() ? std::vector<TaskStep>() : stepsOf(task)) {
      for (const std::string& skill : step.skills)
        demand.addSkill(capacity.indexOf(Resource::Kind::Skill, skill), step.labour);
    }
    // A task's hours cover those of the tasks that it includes, on the equipment too.
    std::map<int, double> equipment;
    for (const Task* covered : coveredBy(task, project.tasks)) {
      for (const std::string& needed : covered->needs) {
        double& hours = equipment[capacity.indexOf(Resource::Kind::Equipment, needed)];
        hours = std::max(hours, covered->hours);
      }
    }
    std::vector<Demand::Equipment> held;
    held.reserve(equipment.size());
    for (const auto& [resource, hours] : equipment) held.push_back({resource, 0, std::min(hours, task.hours)});
    demand.addEquipment(held);
  }
  return demand;
}

Demand Depot::demandOf(const Vehicle& unit, const Visit& visit) const {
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
