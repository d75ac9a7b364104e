#include "core/plan/depot/capacity.h"

#include <cassert>
#include <numeric>
#include <set>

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
  now.crewHours = study.crewHours;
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

std::vector<Resource> resourcesOf(const Project& project, const FleetStudy& study) {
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

double mostOf(const Resource& resource, const LimitChange& limits, double shiftHours, int onHand) {
  switch (resource.kind) {
    case ResourceKind::Bays: return limits.bays.value() * shiftHours;
    case ResourceKind::Labour:
      return std::min(limits.labourHours.value_or(kNoLimit), limits.crewHours.value_or(kNoLimit));
    case ResourceKind::Units:
      return std::min(limits.mostInDepot ? *limits.mostInDepot : kNoLimit,
                      limits.neededInService ? std::max(0, onHand - *limits.neededInService) : kNoLimit);
    case ResourceKind::UnitsOfType:
      return std::min(numberOr(limits.mostByType, resource.id, kNoLimit),
                      std::max(0.0, onHand - numberOr(limits.neededByType, resource.id, -kNoLimit)));
    case ResourceKind::Equipment: break;
  }
  return numberOr(limits.equipment, resource.id, 1) * shiftHours;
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

Capacity::Capacity(const Project& project, const FleetStudy& study, std::span<const Vehicle> units,
                   const Workdays& workdays)
    : resources_(resourcesOf(project, study)),
      slots_(workdays.size()),
      shiftHours_(study.shiftHours),
      shareBays_(study.shareBays),
      most_(emptyLoad()),
      limited_(resources_.size()) {
  std::vector<std::vector<int>> onHand;
  onHand.reserve(resources_.size());
  for (const Resource& resource : resources_) {
    onHand.push_back(resource.countsUnits() ? unitsOnHand(units, resource, workdays) : std::vector<int>(slots_));
  }
  LimitChange limits = limitsOn(study, study.start);
  for (int slot = 0; slot < slots_; ++slot) {
    if (!study.changes.empty()) limits = limitsOn(study, isoDate(workdays.start() + workdays.dayOf(slot)));
    for (int r = 0; r < std::ssize(resources_); ++r) {
      most_.at(slot, r) = mostOf(resources_[r], limits, shiftHours_, onHand[r][slot]);
      if (most(slot, r) < kNoLimit) limited_[r] = true;
    }
    crew_.push_back({limits.crewHours.value_or(kNoLimit)});
  }
}

void Capacity::keepInReserve(int slot, double hours) {
  assert(hours >= 0 && hours <= crew_[slot].hours);
  crew_[slot].reserve = hours;
  most_.at(slot, kLabour) = std::min(most(slot, kLabour), crew_[slot].hours - hours);
}

bool Capacity::couldTake(const Demand& demand, int length, int lastSlot) const {
  for (int first = 0; first <= lastSlot; ++first) {
    bool enough = true;
    spread(demand, first, length, [&](int slot, int resource, double amount) {
      enough = enough && amount <= most(slot, resource) + kCapacityTolerance;
    });
    if (enough) return true;
  }
  return false;
}

int Capacity::indexOf(Resource::Kind kind, std::string_view id) const {
  const auto found =
      std::ranges::find_if(resources_, [&](const Resource& own) { return own.kind == kind && own.id == id; });
  return found == resources_.end() ? -1 : static_cast<int>(found - resources_.begin());
}

}  // namespace roundhouse::fleet
