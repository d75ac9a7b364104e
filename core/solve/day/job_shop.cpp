#include "core/solve/day/job_shop.h"

#include <numeric>
#include <optional>
#include <random>
#include <utility>

// A serial schedule generation scheme. The orders are taken in turn, and each is placed as early as its bay, its people
// and its equipment allow. Work passes to another person where a shift ends, and a second joins in where the labour is
// more than the hours. The first try takes pinned, urgent and long orders first, and fills one bay and one person's day
// before the next, which leaves what is free in one piece for breakdowns.
//
// If an order misses its deadline, other sequences and rules are tried: all sequences of a small day, and for a large
// one, those that squeaky wheel optimisation gives by moving the orders that missed to the front.

namespace roundhouse::day {
namespace {

constexpr std::size_t kMostOrdersListed = 5;
/// The sequences that are tried for a larger day have about so many orders together.
constexpr std::size_t kOrdersInSequences = 96;

struct Rule {
  bool soonestBay = false;  ///< Otherwise the first in which it ends in time.
  bool reversed = false;    ///< Of its operations.
  bool lastPerson = false;  ///< Among those who are equally fit.
};
constexpr std::array<Rule, 4> kRules{{{}, {true}, {true, true}, {true, false, true}}};

int dividedUp(int a, int b) {
  return (a + b - 1) / b;
}

/// Works out how one order would run from a minute on, and takes nothing.
class Trial {
 public:
  Trial(const Shop& shop, const Order& order, Rule rule) : shop_(shop), order_(order), rule_(rule) {}

  /// Its time ends at kNever if it cannot be finished.
  void runFrom(int minute) {
    if (std::exchange(from_, minute) == minute) return;
    placement.stretches.clear();
    held.clear();
    placement.time = {kNever, minute};
    const int count = static_cast<int>(order_.operations.size());
    for (int k = 0; k < count && placement.time.to < kNever; ++k) {
      const Minutes own = runWithEquipment(rule_.reversed ? count - 1 - k : k, placement.time.to);
      placement.time = {std::min(placement.time.from, own.from), own.to};
    }
  }

  struct Held {
    int kind;
    std::size_t piece;
    Minutes time;
  };
  Placement placement;
  std::vector<Held> held;

 private:
  Minutes runWithEquipment(int index, int from) {
    const std::size_t stretches = placement.stretches.size();
    const std::size_t pieces = held.size();
    while (from < kNever) {
      const Minutes time = run(index, from);
      if (time.to >= kNever) break;
      from = time.from;
      for (const int kind : order_.operations[index].equipment) from = std::max(from, hold(kind, time));
      if (from == time.from) return time;
      placement.stretches.resize(stretches);
      held.resize(pieces);
    }
    return {kNever, kNever};
  }

  /// Returns the beginning of `time` if a piece is free throughout, and else the next minute at which one comes free.
  int hold(int kind, Minutes time) {
    int retry = kNever;
    for (std::size_t piece = 0; piece < shop_.equipment[kind].size(); ++piece) {
      const Minutes free = shop_.equipment[kind][piece].next(time.from);
      if (free.from <= time.from && time.to <= free.to) {
        held.push_back({kind, piece, time});
        return time.from;
      }
      retry = std::min(retry, free.from > time.from ? free.from : shop_.equipment[kind][piece].next(free.to).from);
    }
    return retry;
  }

  Minutes run(int index, int from) {
    const Operation& operation = order_.operations[index];
    const bool isManned = !shop_.people.empty() && operation.labour > 0;
    const std::size_t first = placement.stretches.size();
    // Work of no length can be done as the shop closes.
    const int opens = std::max(from, shop_.open.next(operation.minutes > 0 || isManned ? from : from - 1).from);
    const int worked = isManned ? staff(index, opens) : opens;
    if (worked >= kNever) return {kNever, kNever};
    const int begun = isManned ? placement.stretches[first].time.from : opens;
    const Minutes time{begun, std::max(worked, shop_.open.advance(begun, operation.minutes))};
    for (const Minutes open : isManned ? std::span<const Minutes>() : shop_.open.after(begun)) {
      if (open.from >= time.to) break;
      placement.stretches.push_back({index, kNobody, {std::max(begun, open.from), std::min(time.to, open.to)}});
    }
    return time;
  }

  struct Hand {
    int person = kNobody;
    Minutes free;
    int fitness = 0;
  };

  /// Leaves in `hands_` the fittest of those who are free at this minute, up to `wanted`. Returns the next minute at
  /// which one of the others comes free.
  int findHands(const Operation& operation, int minute, int labour, int wanted) {
    hands_.clear();
    int comes = kNever;
    for (const int person : operation.able) {
      const Minutes free = shop_.people[person].next(minute);
      if (free.from > minute) {
        comes = std::min(comes, free.from);
        continue;
      }
      const auto isAtIt = [&](const Stretch& own) { return own.person == person && own.time.to == minute; };
      // Who is pinned goes before who is at it already, and that before who can see it through.
      const int fitness = (person == order_.person ? 4 : 0) +
                          (std::ranges::any_of(placement.stretches, isAtIt) ? 2 : 0) +
                          (free.to - minute >= labour ? 1 : 0);
      const auto place = std::ranges::find_if(
          hands_, [&](const Hand& other) { return other.fitness < fitness + (rule_.lastPerson ? 1 : 0); });
      hands_.insert(place, {person, free, fitness});
      if (std::ssize(hands_) > wanted) hands_.pop_back();
    }
    return comes;
  }

  /// Returns the minute at which the labour is done.
  int staff(int index, int minute) {
    const Operation& operation = order_.operations[index];
    const int most = dividedUp(operation.labour, std::max(operation.minutes, 1));
    int time = operation.minutes;
    for (int labour = operation.labour; labour > 0;) {
      const int wanted = time > 0 ? std::min(most, dividedUp(labour, time)) : most;
      const int comes = findHands(operation, minute, dividedUp(labour, wanted), wanted);
      const int count = static_cast<int>(hands_.size());
      int until = count < wanted ? comes : kNever;
      for (const Hand& hand : hands_) until = std::min(until, hand.free.to);
      if (until >= kNever) return kNever;
      int span = until - minute;
      if (count > 0) {
        // The last to join leaves once the others can finish in time.
        const int forAll = count == wanted && time > 0 ? labour - (count - 1) * time : labour;
        span = std::min({span, dividedUp(labour, count), std::max(forAll, 1)});
        time -= span;
      }
      for (const Hand& hand : hands_) {
        const int own = std::min(span, labour);
        if (own > 0) note({index, hand.person, {minute, minute + own}});
        labour -= own;
      }
      minute += span;
    }
    return minute;
  }

  void note(const Stretch& more) {
    const auto runsOn = std::ranges::find_if(placement.stretches, [&](const Stretch& own) {
      return own.operation == more.operation && own.person == more.person && own.time.to == more.time.from;
    });
    (runsOn == placement.stretches.end() ? placement.stretches.emplace_back(more) : *runsOn).time.to = more.time.to;
  }

  const Shop& shop_;
  const Order& order_;
  Rule rule_;
  std::optional<int> from_;  // Of the last run.
  std::vector<Hand> hands_;
};

Minutes claimOf(const Order& order, Minutes time) {
  return order.wholeDays ? Minutes{order.wholeDays->from, std::max(order.wholeDays->to, time.to)} : time;
}

/// Leaves the trial at the order's soonest run in this bay, if it has one that begins on its day and may end
/// before `toBeat`.
bool runInBay(const Shop& shop, const Order& order, const FreeTime& bay, int toBeat, Trial& trial) {
  for (const Minutes gap : bay.after(order.begins.from)) {
    for (int from = std::max(gap.from, order.begins.from);
         from < order.begins.to && gap.to - from >= order.minutes();) {
      if (order.person != kNobody) from = std::max(from, shop.people[order.person].next(from).from);
      if (from + order.minutes() >= toBeat) return false;
      trial.runFrom(from);
      const Minutes time = trial.placement.time;
      if (time.to >= kNever || time.from >= order.begins.to) return false;
      if (const Minutes claim = claimOf(order, time); claim.from < gap.from || claim.to > gap.to) break;
      const auto road = std::ranges::find_if(order.onRoad, [&](Minutes own) { return own.overlaps(time); });
      if (road == order.onRoad.end()) return true;
      from = road->to;
    }
  }
  return false;
}

Placement place(Shop& shop, const Order& order, Rule rule) {
  Trial trial(shop, order, rule);
  Placement best;
  std::vector<Trial::Held> held;
  for (int bay = 0; bay < std::ssize(shop.bays) && (rule.soonestBay || !best.meets(order)); ++bay) {
    if ((order.bay != kNoBay && bay != order.bay) ||
        !runInBay(shop, order, shop.bays[bay], best.bay == kNoBay ? kNever : best.time.to, trial))
      continue;
    if (best.bay != kNoBay && best.time.to <= trial.placement.time.to) continue;
    std::tie(best, held) = std::tie(trial.placement, trial.held);
    best.bay = bay;
  }
  if (best.bay == kNoBay) return best;
  shop.bays[best.bay].take(claimOf(order, best.time));
  for (const Trial::Held& own : held) shop.equipment[own.kind][own.piece].take(own.time);
  for (const Stretch& own : best.stretches) {
    if (own.person != kNobody) shop.people[own.person].take(own.time);
  }
  return best;
}

struct Attempt {
  Shop shop;
  std::vector<Placement> placements;
  /// The orders without a bay, weighted by their urgency; those that end late; and their minutes.
  std::array<long, 3> misses{};
};

Attempt attempt(const Shop& shop, std::span<const Order> orders, std::span<const std::size_t> sequence, Rule rule) {
  Attempt made{shop, std::vector<Placement>(orders.size())};
  for (const std::size_t k : sequence) {
    const Order& order = orders[k];
    // A pinned order keeps its time in any bay, before it keeps to the first.
    const Placement& own = made.placements[k] = place(made.shop, order, order.isPinned ? Rule{true} : rule);
    if (own.meets(order)) continue;
    made.misses[own.bay == kNoBay ? 0 : 1] += 1 + order.urgency;
    made.misses[2] += own.bay == kNoBay ? 0 : own.time.to - order.deadline;
  }
  return made;
}

bool canMeetAlone(const Shop& shop, const Order& order) {
  return std::ranges::any_of(kRules, [&](Rule rule) {
    return attempt(shop, std::span(&order, 1), std::array<std::size_t, 1>{0}, rule).placements[0].meets(order);
  });
}

}  // namespace

int Order::minutes() const {
  return std::transform_reduce(operations.begin(), operations.end(), 0, std::plus(), std::mem_fn(&Operation::minutes));
}

std::vector<Placement> schedule(Shop& shop, std::span<const Order> orders) {
  std::vector<std::size_t> sequence(orders.size());
  std::iota(sequence.begin(), sequence.end(), 0);
  const auto rank = [&](std::size_t k) {
    const Order& own = orders[k];
    return std::tuple(!own.isPinned, own.isPinned ? own.begins.from : 0, -own.deadline, -own.urgency, -own.minutes(),
                      k);
  };
  std::ranges::sort(sequence, {}, rank);
  const std::span<std::size_t> loose(
      std::ranges::find(sequence, false, [&](std::size_t k) { return orders[k].isPinned; }), sequence.end());
  Attempt best = attempt(shop, orders, sequence, kRules.front());
  const auto couldBeMended = [&] {
    return std::ranges::any_of(
        loose, [&](std::size_t k) { return !best.placements[k].meets(orders[k]) && canMeetAlone(shop, orders[k]); });
  };
  std::mt19937 random(1);
  bool goesOn = couldBeMended();
  for (std::size_t tried = 1; goesOn; ++tried) {
    std::vector<Placement> last;
    for (const auto* rule = kRules.begin(); goesOn && rule != kRules.end(); ++rule) {
      Attempt other = attempt(shop, orders, sequence, *rule);
      last = other.placements;
      if (other.misses >= best.misses) continue;
      best = std::move(other);
      goesOn = couldBeMended();
    }
    if (loose.size() <= kMostOrdersListed) {
      goesOn = goesOn && std::ranges::next_permutation(loose, {}, rank).found;
    } else {
      std::swap(loose[random() % loose.size()], loose[random() % loose.size()]);
      std::stable_partition(loose.begin(), loose.end(), [&](std::size_t k) { return !last[k].meets(orders[k]); });
      goesOn = goesOn && tried * loose.size() < kOrdersInSequences;
    }
  }
  shop = std::move(best.shop);
  return std::move(best.placements);
}

}  // namespace roundhouse::day
