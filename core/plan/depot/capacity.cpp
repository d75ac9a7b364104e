#include "core/plan/depot/capacity.h"

#include <cassert>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "core/schema/date.h"

namespace roundhouse::fleet {
namespace {

using ResourceKind = Resource::Kind;

/// The study's limits on one day, with the changes that cover it laid over them in their order.
LimitChange limitsOn(const FleetStudy& study, const std::string& date) {
  LimitChange now{date,
                  date,
                  study.bays,
                  study.labourHours,
                  study.mostInDepot,
                  study.neededInService,
                  study.mostByType,
                  study.neededByType,
                  study.equipment};
  if (study.people.empty()) now.crewHours = study.crewHours;
  for (const LimitChange& change : study.changes) {
    if (date < change.from || date > change.to) continue;
    for (const auto limit : {&LimitChange::labourHours, &LimitChange::crewHours}) {
      if (change.*limit) now.*limit = change.*limit;
    }
    for (const auto limit : {&LimitChange::bays, &LimitChange::mostInDepot, &LimitChange::neededInService}) {
      if (change.*limit) now.*limit = change.*limit;
    }
    for (const auto limits : {&LimitChange::mostByType, &LimitChange::neededByType, &LimitChange::equipment}) {
      for (const auto& [id, number] : change.*limits) (now.*limits)[id] = number;
    }
  }
  return now;
}

double numberOr(const std::map<std::string, double>& numbers, const std::string& id, double otherwise) {
  const auto found = numbers.find(id);
  return found == numbers.end() ? otherwise : found->second;
}

std::vector<Resource> resourcesOf(const Project& project, const FleetStudy& study, std::span<const Vehicle> units) {
  std::vector<Resource> resources{{ResourceKind::Bays}, {ResourceKind::Labour}, {ResourceKind::Units}};
  for (const VehicleType& type : project.types) {
    const auto limitsIt = [&](const auto& limits) {
      return limits.mostByType.contains(type.id) || limits.neededByType.contains(type.id);
    };
    if (limitsIt(study) || std::ranges::any_of(study.changes, limitsIt))
      resources.push_back({ResourceKind::UnitsOfType, type.id});
  }
  std::set<std::string> equipment;
  for (const Task& task : project.tasks) equipment.insert(task.needs.begin(), task.needs.end());
  for (const std::string& id : equipment) resources.push_back({ResourceKind::Equipment, id});
  std::set<std::string> skills;
  for (const Task& task : project.tasks) skills.insert(task.skill);
  for (const Vehicle& unit : units) {
    for (const OpenWork& work : unit.openWork) skills.insert(work.skill);
  }
  for (const std::string& id : skills) {
    if (!id.empty() && !study.people.empty()) resources.push_back({ResourceKind::Skill, id});
  }

  return resources;
}

/// For each slot, the units that are not out of service: all of them, or those of one type.
std::vector<int> unitsOnHand(std::span<const Vehicle> units, const Resource& resource, const Workdays& workdays) {
  std::vector<int> count(workdays.size() + 1);
  for (const Vehicle& unit : units) {
    if (resource.kind == ResourceKind::UnitsOfType && unit.type != resource.id) continue;
    ++count[0];
    for (const auto& [from, back] : absencesOf(unit)) {
      --count[workdays.firstSlotFrom(from - workdays.start())];
      ++count[workdays.firstSlotFrom(back - workdays.start())];
    }
  }
  std::partial_sum(count.begin(), count.end(), count.begin());
  return count;
}

/// The shifts of those with this skill who are there on a day number.
std::vector<Minutes> shiftsOn(const FleetStudy& study, std::span<const Minutes> shifts, int day,
                              std::string_view skill = {}) {
  std::vector<Minutes> there;
  for (std::size_t p = 0; p < shifts.size(); ++p) {
    if (study.people[p].isThereOn(day) && study.people[p].has(skill)) there.push_back(shifts[p]);
  }
  return there;
}

/// For each type that has units, and for the units without one.
std::set<std::vector<Minutes>> hoursOnRoad(const Project& project, std::span<const Vehicle> units) {
  std::set<const VehicleType*> types;
  for (const Vehicle& unit : units) types.insert(findById(project.types, unit.type));
  std::set<std::vector<Minutes>> all;
  for (const VehicleType* type : types) {
    std::vector<Minutes> own;
    for (const std::string& hours : type ? std::span(type->onRoad) : std::span<const std::string>()) {
      for (const int day : {-1, 0, 1}) own.push_back(minutesIn(hours).value().after(day * kMinutesInDay));
    }
    all.insert(unionOf(std::move(own)));
  }
  return all;
}

/// The open hours in which the least restricted type may be in. Less than an hour at a time is of no use.
double hoursOffRoad(std::span<const Minutes> opening, const std::set<std::vector<Minutes>>& onRoad) {
  double most = 0;
  for (const std::vector<Minutes>& roads : onRoad) {
    std::vector<Minutes> free;
    for (Minutes rest : opening) {
      for (const Minutes road : roads) {
        if (road.overlaps(rest)) free.push_back({std::exchange(rest.from, road.to), road.from});
      }
      free.push_back(rest);
    }
    std::erase_if(free, [&](Minutes own) { return own.length() < kMinutesInHour; });
    most = std::max(most, hoursOf(free));
  }
  return most;
}

double mostOf(const Resource& resource, const LimitChange& limits, double openHours, int onHand) {
  switch (resource.kind) {
    case ResourceKind::Bays: return limits.bays.value() * openHours;
    case ResourceKind::Labour:
      return std::min(limits.labourHours.value_or(kNoLimit), limits.crewHours.value_or(kNoLimit));
    case ResourceKind::Units:
      return std::min(limits.mostInDepot ? *limits.mostInDepot : kNoLimit,
                      limits.neededInService ? std::max(0, onHand - *limits.neededInService) : kNoLimit);
    case ResourceKind::UnitsOfType:
      return std::min(numberOr(limits.mostByType, resource.id, kNoLimit),
                      std::max(0.0, onHand - numberOr(limits.neededByType, resource.id, -kNoLimit)));
    case ResourceKind::Skill:
    case ResourceKind::Equipment: break;
  }
  return numberOr(limits.equipment, resource.id, 1) * openHours;
}

}  // namespace

void Demand::addEquipment(std::span<const Equipment> more) {
  double taken = 0;
  for (const Equipment& own : equipment) taken = std::max(taken, own.from + own.hours);
  for (const Equipment& own : more) {
    const auto known = std::ranges::find(equipment, own.resource, &Equipment::resource);
    (known == equipment.end() ? equipment.emplace_back(Equipment{own.resource, taken}) : *known).hours += own.hours;
  }
}

void Demand::addSkill(int resource, double more) {
  const auto known = std::ranges::find(skills, resource, &std::pair<int, double>::first);
  (known == skills.end() ? skills.emplace_back(resource, 0) : *known).second += more;
}

void Demand::add(const Demand& more, const Demand& bare) {
  hours += more.hours - bare.hours;
  labour += more.labour - bare.labour;
  outside += more.outside;
  addEquipment(more.equipment);
  for (const auto& [resource, own] : more.skills) addSkill(resource, own);
}

Capacity::Capacity(const Project& project, const FleetStudy& study, std::span<const Vehicle> units,
                   const Workdays& workdays)
    : resources_(resourcesOf(project, study, units)),
      slots_(workdays.size()),
      dayHours_(workdays.dayHours()),
      stopHours_(study.stopHours),
      shareBays_(study.shareBays),
      most_(emptyLoad()),
      limited_(resources_.size()) {
  std::vector<std::vector<int>> onHand;
  onHand.reserve(resources_.size());
  for (const Resource& resource : resources_) {
    onHand.push_back(resource.countsUnits() ? unitsOnHand(units, resource, workdays) : std::vector<int>(slots_));
  }
  std::vector<Minutes> shifts(study.people.size());
  std::ranges::transform(study.people, shifts.begin(), &Person::shiftMinutes);
  const LimitChange usual = limitsOn(study, study.start);
  const std::set<std::vector<Minutes>> onRoad = hoursOnRoad(project, units);
  for (int slot = 0; slot < slots_; ++slot) {
    const int day = workdays.start() + workdays.dayOf(slot);
    LimitChange limits = study.changes.empty() ? usual : limitsOn(study, isoDate(day));
    double open = dayHours_;
    std::vector<Minutes> opening{usualOpening(dayHours_)};
    if (!shifts.empty()) {
      const std::vector<Minutes> there = shiftsOn(study, shifts, day);
      limits.crewHours = std::min(limits.crewHours.value_or(kNoLimit), hoursOf(there));
      opening = unionOf(there);
      if (shareBays_ || there.empty()) open = hoursOf(opening);
    }
    for (int r = 0; r < std::ssize(resources_); ++r) {
      most_.at(slot, r) = resources_[r].kind == ResourceKind::Skill
                              ? hoursOf(shiftsOn(study, shifts, day, resources_[r].id))
                              : mostOf(resources_[r], limits, open, onHand[r][slot]);
      if (most(slot, r) < kNoLimit) limited_[r] = true;
    }
    const int bays = open > 0 ? limits.bays.value() : 0;
    // A visit that is too long to lie between the hours on the road can still have a bay all day.
    if (shareBays_ && bays > 0 && !onRoad.contains({}))
      most_.at(slot, kBays) = std::max(open, bays * hoursOffRoad(opening, onRoad));
    crew_.push_back({.hours = limits.crewHours.value_or(kNoLimit), .open = open, .bays = bays});
  }
}

int Capacity::countIn(int slot, int resource) const {
  if (resource == kBays) return crew_[slot].bays;
  return crew_[slot].open > 0 ? static_cast<int>(std::lround(most(slot, resource) / crew_[slot].open)) : 0;
}

void Capacity::keepInReserve(int slot, double hours) {
  assert(hours >= 0 && hours <= crew_[slot].hours);
  crew_[slot].reserve = hours;
  most_.at(slot, kLabour) = std::min(most(slot, kLabour), crew_[slot].hours - hours);
}

bool Capacity::couldTakeIn(const Demand& demand, int length, int first) const {
  bool enough = true;
  spread(demand, first, length, [&](int slot, int resource, double amount) {
    enough = enough && amount <= most(slot, resource) + kCapacityTolerance;
  });
  return enough;
}

bool Capacity::couldTake(const Demand& demand, int length, int lastSlot) const {
  for (int first = 0; first <= lastSlot; ++first) {
    if (couldTakeIn(demand, length, first)) return true;
  }
  return false;
}

int Capacity::indexOf(Resource::Kind kind, std::string_view id) const {
  const auto found =
      std::ranges::find_if(resources_, [&](const Resource& own) { return own.kind == kind && own.id == id; });
  return found == resources_.end() ? -1 : static_cast<int>(found - resources_.begin());
}

}  // namespace roundhouse::fleet
