#include "core/solve/fleet/residual_capacity.h"

namespace roundhouse::fleet {

ResidualCapacity::ResidualCapacity(const Depot& depot, const Prices& prices)
    : depot_(&depot), prices_(&prices), left_(depot.capacity.emptyLoad()) {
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

ResidualCapacity ResidualCapacity::unlimited(const Depot& depot, const Prices& prices) {
  ResidualCapacity room(depot, prices);
  room.left_ = Load(depot.workdays.size(), static_cast<int>(depot.capacity.resources().size()), kNoLimit);
  return room;
}

double ResidualCapacity::priceOf(const Demand& demand, int slot) const {
  double price = 0;
  const auto charge = [&](int at, int resource, double amount) {
    price += amount * prices_->capacity.at(at, resource);
    if (resource == Capacity::kLabour && at < prices_->crowdingUntil && amount > 0) {
      const double most = depot_->capacity.most(at, resource);
      price += most > 0 && most < kNoLimit ? prices_->crowding * amount * (1 - left_.at(at, resource) / most) : 0;
    }
    const double beyond = amount - std::max(0.0, left_.at(at, resource));
    if (beyond <= kCapacityTolerance / 2) return;
    price += amount > depot_->capacity.most(at, resource) + kCapacityTolerance
                 ? kNoLimit
                 : prices_->overbooking * (1 + prices_->conflicts.at(at, resource)) * beyond /
                       usualAmountOf(*depot_, resource);
  };
  depot_->capacity.spread(demand, slot, depot_->workdays.slotsFor(demand.hours), charge);
  return price;
}

double ResidualCapacity::priceOfSpare(int shelf, int day) const {
  if (day >= std::ssize(shelves_[shelf].left)) return 0;
  if (sparesLeft(shelf, day) > 0) return prices_->shelves[shelf];
  return depot_->shelves[shelf].supplyBy(day) > 0 ? prices_->shelves[shelf] + prices_->overbooking : kNoLimit;
}

double ResidualCapacity::priceOf(const Route& route) const {
  double price = std::min(prices_->overbooking, prices_->shortage) * countShort(route);
  for (const auto& draw : route.draws) price += prices_->shelves[draw.first];
  for (const CostedVisit& visit : route.plan.visits) {
    const double own = priceOf(visit.demand, depot_->slotFor(visit.day));
    price += own >= kNoLimit && visit.pinned ? prices_->pinnedOverbooking * (1 + visit.hours) : own;
  }
  return price;
}

bool ResidualCapacity::isInConflict(const Route& route) const {
  bool over =
      std::ranges::any_of(route.draws, [&](const auto& draw) { return sparesLeft(draw.first, draw.second) < 0; });
  for (const CostedVisit& visit : route.plan.visits) {
    depot_->capacity.spread(visit.demand, depot_->slotFor(visit.day), depot_->workdays.slotsFor(visit.demand.hours),
                            [&](int at, int resource, double amount) {
                              over = over || (amount > 0 && left_.at(at, resource) < -kCapacityTolerance);
                            });
  }
  return over;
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

int ResidualCapacity::countShort(const Route& route) const {
  return static_cast<int>(std::ranges::count_if(route.draws, [&](const std::pair<int, int>& draw) {
    const auto byThen = [&](const std::pair<int, int>& other) {
      return other.first == draw.first && other.second <= draw.second;
    };
    return std::ranges::count_if(route.draws, byThen) > sparesLeft(draw.first, draw.second);
  }));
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
