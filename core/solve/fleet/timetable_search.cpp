// Negotiated congestion, as in the routing of circuits (PathFinder), which is an augmented Lagrangian method. Each
// day's bay hours, labour and equipment have a price, and so have scarce spares. In a round the units take turns to
// plan again at those prices, and may overbook at a surcharge. After it, prices rise where too much is taken, and fall
// where room is left.
//
// 1. The surcharge grows from that of a day's earliness to that of some weeks', which settles the costs.
// 2. It stays there while the prices move what is still overbooked about, until that finds room.
// 3. Failing that it grows through the weights of penalties.h, so kept visits give way first, then margins, and then
//    tasks by their risk. Last, each day that is still overbooked becomes dearer than the rest. That moves its
//    statutory work to days on which other work can give way.
//
// Then the limits are enforced, and the room that is left is filled. Effort is counted in labels, and units are planned
// in batches that do not depend on the number of threads, so the same input gives the same timetable.
#include "core/solve/fleet/timetable_search.h"

#include <cassert>
#include <numeric>

#include "core/numeric/parallel.h"

namespace roundhouse::fleet {
namespace {

/// They only decide how good an answer is, and how soon it comes.
struct NegotiationParameters {
  /// Units are planned side by side in batches of this many, or of one for this many units.
  std::size_t smallestBatch = 4;
  std::size_t unitsForEachInBatch = 30;
  /// In days of earliness.
  double firstSurcharge = 0.7;
  double lastSurcharge = 25;
  int fewestRounds = 4;
  int mostRounds = 120;
  /// Units that are in no conflict look for a better plan once in so many rounds.
  int roundsBetweenLooks = 4;
  /// The steps of the prices, as shares of the surcharge, add up to about this over the rounds.
  double allSteps = 12;
  double widestStep = 0.4;
  /// A price falls more slowly than it rises, and not at all for less room than this share of a usual visit.
  double fall = 0.3;
  double uselessRoom = 0.3;
  /// The second stage ends after so many rounds with no less overbooked, or so many in which nothing moves.
  int patience = 80;
  int idleRounds = 8;
  /// It may spend so many times the labels of the first, with what all earlier stages have.
  long timesForFitting = 3;
  /// Each part of the third stage has as many rounds as the first, within these.
  int fewestLastRounds = 6;
  int mostLastRounds = 20;
  /// The surcharge ends at this share of what a statutory task pays for a day.
  double highestSurcharge = 0.01;
  /// It starts again if something has had to give way, up to so many times in all.
  int tries = 3;
  /// The work of so many days is spread. A visit on a full day in a full depot pays so many days of earliness.
  int daysSpread = 21;
  double crowding = 5;
};
constexpr NegotiationParameters kNegotiation;

std::size_t batchFor(const Planners& planners) {
  return std::max(kNegotiation.smallestBatch, planners.size() / kNegotiation.unitsForEachInBatch);
}

}  // namespace

double costOfDayEarly(const Planners& planners) {
  constexpr double kLeastShareOfDearest = 1e-4;
  double daily = 0;
  double units = 0;
  for (const auto& planner : planners) {
    const UnitProblem& problem = planner->problem();
    for (const Activity& activity : problem.activities)
      daily += activity.task->recurs() ? activity.price / std::max(1.0, activity.clock->usualInterval()) : 0;
    units += problem.activities.empty() ? 0 : 1;
  }
  return std::max(daily / std::max(units, 1.0), kLeastShareOfDearest * planners.front()->problem().penalties.dearest);
}

TimetableSearch::TimetableSearch(const Depot& depot, const Penalties& penalties, const Planners& planners,
                                 std::vector<Route> plans, const Deadline& deadline)
    : depot_(depot),
      penalties_(penalties),
      planners_(planners),
      deadline_(deadline),
      prices_(depot, penalties),
      agreed_(prices_.capacity),
      room_(depot, prices_),
      byUrgency_(planners.size()),
      dayEarly_(costOfDayEarly(planners)) {
  std::vector<double> urgency(planners.size());
  std::ranges::transform(planners, urgency.begin(), [](const auto& planner) { return planner->urgency(); });
  std::iota(byUrgency_.begin(), byUrgency_.end(), 0);
  std::ranges::stable_sort(byUrgency_, std::greater(), [&](std::size_t unit) { return urgency[unit]; });
  resetPrices();
  adopt(std::move(plans));
}

void TimetableSearch::resetPrices() {
  prices_ = Prices(depot_, penalties_);
  const Disruptions& usual = depot_.disruptions;
  const double crew = depot_.study.usualCrewHours().value_or(0);
  if (depot_.study.onTime <= 0 || crew <= 0) return;
  const double load = std::min(1.0, (usual.plannedHours + usual.unplannedHours()) / crew);
  prices_.crowding = kNegotiation.crowding * load * load * dayEarly_ / usualAmountOf(depot_, Capacity::kLabour);
  prices_.crowdingUntil = depot_.workdays.firstSlotFrom(kNegotiation.daysSpread);
}

void TimetableSearch::adopt(std::vector<Route> plans) {
  plans_ = std::move(plans);
  room_ = ResidualCapacity(depot_, prices_);
  for (const Route& plan : plans_) room_.book(plan, 1);
}

double TimetableSearch::cost() const {
  return std::transform_reduce(plans_.begin(), plans_.end(), 0.0, std::plus(), std::mem_fn(&Route::cost));
}

double TimetableSearch::score() const {
  return std::transform_reduce(plans_.begin(), plans_.end(),
                               penalties_.overbooked * (room_.excess() > kCapacityTolerance ? room_.excess() : 0) +
                                   penalties_.shortage * room_.shortage(),
                               std::plus(), std::mem_fn(&Route::score));
}

bool TimetableSearch::keepsEveryLimit() const {
  const auto hasBreach = [](const Route& own) {
    return std::ranges::any_of(own.plan.violations, &Violation::isBreach);
  };
  return !isCrowded() && std::ranges::none_of(plans_, hasBreach);
}

bool TimetableSearch::fallsShort(std::size_t unit) const {
  const Route* ideal = planners_[unit]->ideal();
  const std::vector<CostedVisit>& visits = plans_[unit].plan.visits;
  const auto mayCrowd = [&](const CostedVisit& visit) {
    const int slot = depot_.slotFor(visit.day);
    return slot < prices_.crowdingUntil && !planners_[unit]->fixings().at(slot);
  };
  return ideal &&
         (plans_[unit].score() > ideal->score() + penalties_.negligible || std::ranges::any_of(visits, mayCrowd));
}

std::optional<Route> TimetableSearch::planWithin(std::size_t unit, const ResidualCapacity& room, const Route* toBeat,
                                                 long& labels) const {
  return planners_[unit]->plan({room, deadline_, labels, deadline_.expired() ? 1 : kFullWidth, toBeat});
}

int TimetableSearch::playConflicts() {
  return playRound([this](std::size_t unit) { return room_.isInConflict(plans_[unit]); });
}

int TimetableSearch::playRound(const std::function<bool(std::size_t)>& wants) {
  int changes = 0;
  std::vector<std::size_t> order = byUrgency_;
  // The standard leaves its own shuffle to each library.
  for (std::size_t left = order.size(); left > 1; --left) std::swap(order[left - 1], order[random_() % left]);
  for (auto next = order.begin(); next != order.end() && !deadline_.expired();) {
    std::vector<std::size_t> batch;
    for (; next != order.end() && batch.size() < batchFor(planners_); ++next) {
      if (wants(*next)) batch.push_back(*next);
    }
    std::vector<std::optional<Route>> found(batch.size());
    std::vector<long> labels(batch.size());
    parallelFor(batch.size(), [&](std::size_t k) {
      ResidualCapacity room = room_;
      room.book(plans_[batch[k]], -1);
      found[k] = planWithin(batch[k], room, &plans_[batch[k]], labels[k]);
    });
    for (std::size_t k = 0; k < batch.size(); ++k) {
      spent_ += labels[k];
      if (!found[k]) continue;
      Route& own = plans_[batch[k]];
      room_.book(own, -1);
      if (found[k]->score() + room_.priceOf(*found[k]) < own.score() + room_.priceOf(own) - penalties_.negligible) {
        own = std::move(*found[k]);
        ++changes;
      }
      room_.book(own, 1);
    }
  }
  return changes;
}

// What is pinned comes first, then the core of each visit, then the kept visits, and then the rest.
std::vector<std::vector<CostedVisit>> TimetableSearch::holdVisits(std::span<const std::size_t> waiting) {
  std::vector<std::vector<CostedVisit>> held(plans_.size());
  const auto holdEach = [&](const auto& wanted) {
    for (const std::size_t unit : waiting) {
      for (const CostedVisit& visit : plans_[unit].plan.visits) {
        const int slot = depot_.slotFor(visit.day);
        const std::optional<CostedVisit> more = wanted(*planners_[unit], visit, slot);
        if (!more) continue;
        const auto known = std::ranges::find(held[unit], visit.day, &CostedVisit::day);
        const bool isNew = known == held[unit].end();
        if (!isNew) room_.book(*known, -1);
        const bool takes = visit.pinned || room_.fits(more->demand, slot);
        if (takes || !isNew) room_.book(takes ? (isNew ? held[unit].emplace_back() : *known) = *more : *known, 1);
      }
    }
  };
  const auto wholeIf = [](bool wanted, const CostedVisit& visit) {
    return wanted ? std::optional(visit) : std::nullopt;
  };
  holdEach([&](const UnitPlanner&, const CostedVisit& visit, int) { return wholeIf(visit.pinned, visit); });
  holdEach([&](const UnitPlanner& planner, const CostedVisit& visit, int) {
    const CostedVisit core = planner.coreOf(visit);
    return wholeIf(!visit.pinned && !core.tasks.empty(), core);
  });
  holdEach([&](const UnitPlanner& planner, const CostedVisit& visit, int slot) {
    return wholeIf(planner.fixings().at(slot) != nullptr, visit);
  });
  holdEach([&](const UnitPlanner&, const CostedVisit& visit, int) { return wholeIf(true, visit); });
  return held;
}

void TimetableSearch::enforceLimits() {
  prices_.overbooking = kNoLimit;
  std::vector<std::size_t> waiting = byUrgency_;
  std::erase_if(waiting, [this](std::size_t unit) { return !room_.isInConflict(plans_[unit]); });
  for (const std::size_t unit : waiting) room_.book(plans_[unit], -1);
  const std::vector<std::vector<CostedVisit>> held = holdVisits(waiting);
  // A unit's own plan with less work still has the days that it holds, which its search might miss.
  const auto mended = [&](std::size_t unit, const Route& known, ResidualCapacity room, long& labels) {
    for (const CostedVisit& visit : held[unit]) room.book(visit, -1);
    if (room.priceOf(known) < kNoLimit && room.supplies(known)) return known;
    Route found = planWithin(unit, room, nullptr, labels).value();
    if (found.penalty < penalties_.late * kRiskOfStatutoryTask) return found;
    Route less = planners_[unit]->shed(plans_[unit], room);
    return less.score() < found.score() ? less : found;
  };
  for (std::span<const std::size_t> rest = waiting; !rest.empty();) {
    const std::span<const std::size_t> batch = rest.first(std::min(rest.size(), batchFor(planners_)));
    rest = rest.subspan(batch.size());
    std::vector<Route> found(batch.size());
    std::vector<long> labels(batch.size());
    parallelFor(batch.size(), [&](std::size_t k) { found[k] = mended(batch[k], plans_[batch[k]], room_, labels[k]); });
    for (std::size_t k = 0; k < batch.size(); ++k) {
      plans_[batch[k]] = mended(batch[k], found[k], room_, labels[k]);
      for (const CostedVisit& visit : held[batch[k]]) room_.book(visit, -1);
      room_.book(plans_[batch[k]], 1);
      spent_ += labels[k];
    }
  }
}

void TimetableSearch::adjustPrices(double step) {
  constexpr double kLeastRise = 0.5;
  constexpr double kMostChange = 2;
  for (int slot = 0; slot < depot_.workdays.size(); ++slot) {
    for (int resource = 0; resource < std::ssize(depot_.capacity.resources()); ++resource) {
      const double usual = usualAmountOf(depot_, resource);
      const double beyond = -room_.left(slot, resource) / usual;
      double& price = prices_.capacity.at(slot, resource);
      const double change = beyond > kCapacityTolerance
                                ? std::min(kLeastRise + beyond, kMostChange)
                                : kNegotiation.fall * std::clamp(beyond + kNegotiation.uselessRoom, -kMostChange, 0.0);
      price = std::max(0.0, price + step * change / usual);
    }
  }
  for (int shelf = 0; shelf < std::ssize(prices_.shelves); ++shelf) {
    if (room_.sparesLeft(shelf, 0) < 0) prices_.shelves[shelf] += step;
  }
}

void TimetableSearch::bargain(int rounds, const std::function<void()>& afterRound) {
  const double growth = kNegotiation.lastSurcharge / kNegotiation.firstSurcharge;
  for (int round = 0; round < rounds && !deadline_.expired(); ++round) {
    prices_.overbooking = kNegotiation.firstSurcharge * dayEarly_ * std::pow(growth, round / (rounds - 1.0));
    const bool allLook = round % kNegotiation.roundsBetweenLooks == 0;
    const int changes =
        playRound([&](std::size_t unit) { return room_.isInConflict(plans_[unit]) || (allLook && fallsShort(unit)); });
    if (allLook && changes == 0 && !isCrowded()) return;
    adjustPrices(std::min(kNegotiation.allSteps / rounds, kNegotiation.widestStep) * prices_.overbooking);
    afterRound();
  }
}

void TimetableSearch::untangle(long untilSpent) {
  double least = room_.excess();
  for (int stalled = 0, idle = 0; isCrowded() && stalled < kNegotiation.patience && idle < kNegotiation.idleRounds &&
                                  spent_ < untilSpent && !deadline_.expired();
       ++stalled) {
    idle = playConflicts() > 0 ? 0 : idle + 1;
    adjustPrices(kNegotiation.widestStep * prices_.overbooking);
    if (room_.excess() < least - kCapacityTolerance) std::tie(least, stalled) = std::pair(room_.excess(), 0);
  }
}

double TimetableSearch::highestSurcharge() const {
  return penalties_.late * kRiskOfStatutoryTask * kNegotiation.highestSurcharge;
}

void TimetableSearch::giveWay(int rounds) {
  const double step = kNegotiation.widestStep * kNegotiation.lastSurcharge * dayEarly_;
  const double growth = std::pow(highestSurcharge() / prices_.overbooking, 1.0 / rounds);
  for (int round = 0; isCrowded() && growth > 1 && round < rounds && !deadline_.expired(); ++round) {
    prices_.overbooking *= growth;
    playConflicts();
    adjustPrices(step);
  }

  for (int round = 0; room_.excess() > kCapacityTolerance && round < rounds && !deadline_.expired(); ++round) {
    for (int slot = 0; slot < depot_.workdays.size(); ++slot) {
      for (int resource = 0; resource < std::ssize(depot_.capacity.resources()); ++resource)
        prices_.conflicts.at(slot, resource) += room_.left(slot, resource) < -kCapacityTolerance ? 1 : 0;
    }
    playConflicts();
  }
}

bool TimetableSearch::hasGivenWay(std::size_t unit, double risk) const {
  const Route* ideal = planners_[unit]->ideal();
  return ideal && plans_[unit].penalty > ideal->penalty + risk * penalties_.late / 2;
}

bool TimetableSearch::anyHasGivenWay(double risk) const {
  return std::ranges::any_of(byUrgency_, [&](std::size_t unit) { return hasGivenWay(unit, risk); });
}

void TimetableSearch::makeFit(int rounds) {
  giveWay(rounds);
  for (int tried = 1;; ++tried) {
    resetPrices();
    enforceLimits();
    if (tried == kNegotiation.tries || !anyHasGivenWay(kRiskOfStatutoryTask) || deadline_.expired()) return;
    prices_.overbooking = highestSurcharge();
    playRound([this](std::size_t unit) { return hasGivenWay(unit, kRiskOfStatutoryTask); });
    giveWay(rounds);
  }
}

/// Prices sort a backlog only roughly, since all of it wants the same first days.
void TimetableSearch::queueBacklog() {
  std::vector<Route> known = plans_;
  std::vector<Route> plans = plans_;
  for (std::size_t unit = 0; unit < plans.size(); ++unit) {
    if (planners_[unit]->urgency() > 0 && planners_[unit]->ideal()) plans[unit] = *planners_[unit]->ideal();
  }
  adopt(std::move(plans));
  enforceLimits();
  offer(std::move(known));
}

void TimetableSearch::negotiate(const Load& prices, long labels, const std::function<void()>& afterRound) {
  long effort = 1;
  for (const auto& planner : planners_) effort += planner->effort();
  // About half of the units are planned in a round.
  const auto rounds =
      static_cast<int>(std::clamp<long>(2 * labels / effort, kNegotiation.fewestRounds, kNegotiation.mostRounds));
  const long most = spent_ + kNegotiation.timesForFitting * labels;
  for (int tried = 0; tried == 0 || (tried < kNegotiation.tries && anyHasGivenWay(1) && spent_ + labels < most &&
                                     !deadline_.expired());
       ++tried) {
    std::vector<Route> best = tried > 0 ? plans_ : std::vector<Route>();
    prices_.capacity = prices;
    bargain(rounds, afterRound);
    if (tried == 0) agreed_ = prices_.capacity;

    untangle(most);

    makeFit(std::clamp(rounds, kNegotiation.fewestLastRounds, kNegotiation.mostLastRounds));
    playRound([this](std::size_t unit) { return fallsShort(unit); });
    if (tried > 0) offer(std::move(best));
  }
  if (anyHasGivenWay(1) && !deadline_.expired()) queueBacklog();
}

std::optional<Route> TimetableSearch::planWithout(std::size_t unit, const std::set<int>& slots) const {
  assert(prices_.overbooking >= kNoLimit);
  ResidualCapacity room = room_;
  room.book(plans_[unit], -1);
  for (const int slot : slots) room.withhold(slot);
  long labels = 0;
  std::optional<Route> plan = planners_[unit]->plan({room, deadline_, labels, kFullWidth});
  return plan && room.fits(*plan) && room.supplies(*plan) ? plan : std::nullopt;
}

void TimetableSearch::replace(std::size_t unit, Route plan) {
  room_.book(plans_[unit], -1);
  room_.book(plans_[unit] = std::move(plan), 1);
}

void TimetableSearch::offer(std::vector<Route> plans) {
  const double before = score();
  std::vector<Route> own = std::move(plans_);
  adopt(std::move(plans));
  if (score() >= before) adopt(std::move(own));
}

}  // namespace roundhouse::fleet
