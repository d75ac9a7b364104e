#include "core/solve/fleet/residual_capacity.h"

namespace roundhouse::fleet {

ResidualCapacity::ResidualCapacity(const Depot& depot) : depot_(&depot), left_(depot.capacity.emptyLoad()) {
  for (int slot = 0; slot < depot.workdays.size(); ++slot) {
    for (int resource = 0; resource < std::ssize(depot.capacity.resources()); ++resource)
      left_.at(slot, resource) = depot.capacity.most(slot, resource) - depot.takenByStays.at(slot, resource);
  }
  for (const Shelf& shelf : depot.shelves) {
    const std::vector<int> none(std::min(shelf.refilledOn, depot.study.days));
    shelves_.push_back({none, none});
    recount(static_cast<int>(shelves_.size()) - 1);
  }
}

bool ResidualCapacity::fits(const Demand& demand, int slot) const {
  bool enough = true;
  depot_->capacity.spread(demand, slot, depot_->workdays.slotsFor(demand.hours),
                          [&](int at, int resource, double amount) {
                            if (amount > 0 && amount > left_.at(at, resource) + kCapacityTolerance / 2) enough = false;
                          });
  return enough;
}

bool ResidualCapacity::fits(const Route& route) const {
  return std::ranges::all_of(route.plan.visits, [this](const CostedVisit& visit) {
    return visit.pinned || fits(visit.demand, depot_->slotFor(visit.day));
  });
}

bool ResidualCapacity::supplies(const Route& route) const {
  return std::ranges::all_of(route.draws, [&](const std::pair<int, int>& draw) {
    const auto byThen = [&](const std::pair<int, int>& other) {
      return other.first == draw.first && other.second <= draw.second;
    };
    return std::ranges::count_if(route.draws, byThen) <= sparesLeft(draw.first, draw.second);
  });
}

void ResidualCapacity::book(const CostedVisit& visit, int sign) {
  depot_->capacity.spread(visit.demand, depot_->slotFor(visit.day), depot_->workdays.slotsFor(visit.demand.hours),
                          [&](int slot, int resource, double amount) {
                            const auto over = [&] {
                              const double beyond = -left_.at(slot, resource);
                              return beyond > kCapacityTolerance ? beyond : 0;
                            };
                            excess_ -= over();
                            left_.at(slot, resource) -= sign * amount;
                            excess_ += over();
                          });
}

void ResidualCapacity::book(const Route& route, int sign) {
  for (const CostedVisit& visit : route.plan.visits) book(visit, sign);
  for (const auto& [shelf, day] : route.draws) {
    shelves_[shelf].drawn[day] += sign;
    recount(shelf);
  }
}

void ResidualCapacity::recount(int shelf) {
  auto& [drawn, left] = shelves_[shelf];
  long long soFar = 0;
  for (int day = 0; day < std::ssize(left); ++day) {
    soFar += drawn[day];
    left[day] = static_cast<int>(std::min<long long>(depot_->shelves[shelf].supplyBy(day) - soFar, INT_MAX));
  }
  for (std::size_t day = left.size(); day-- > 1;) left[day - 1] = std::min(left[day - 1], left[day]);
}

int ResidualCapacity::shortage() const {
  int missing = 0;
  for (const ShelfUse& shelf : shelves_) missing += shelf.left.empty() ? 0 : std::max(0, -shelf.left.front());
  return missing;
}

}  // namespace roundhouse::fleet
