// Two kinds of constraint are relaxed, after which each activity and each part is a shortest path of its own.
//
// The depot's limits get multipliers by day and resource. A visit's hours may fall on any of the days that the unit's
// longest visit would take, so they pay the least price among those.
//
// What several activities share is split among them, day by day: the stop among all of them, and a task's own share
// among those that include it. Whatever the split, the activities of one visit then pay no more than it costs. This is
// the dual of the joint replenishment problem.
//
// So any multipliers and any split give a bound. The multipliers climb by subgradient steps with momentum, each scaled
// by its own recent size; the split by exponentiated gradient steps. Delay has a moderate price here, so that a depot
// with a backlog has prices too, and the bound gives back what the timetable's own delays would pay.
#include "core/solve/fleet/lagrangian.h"

#include <cassert>

#include "core/numeric/parallel.h"
#include "core/solve/fleet/shares.h"

namespace roundhouse::fleet {
namespace {

/// They only decide how tight the bound is.
struct AscentParameters {
  /// A day of delay costs so many days of coming early.
  double weightOfDelay = 10;
  /// Of what is shared, against that of its owner or the pacemaker.
  float firstWeight = 0.1F;
  /// No weight stays at nothing.
  float leastWeight = 0.01F;
  /// What the steps shrink to, as shares of the first.
  double lastPriceStep = 0.03;
  double lastWeightStep = 0.05;
  double momentum = 0.5;
  /// How quickly the size of a subgradient is forgotten, and what is added to its square.
  double forgetting = 0.1;
};
constexpr AscentParameters kAscent;

}  // namespace

/// For each slot and resource, the least price within a visit's length, and where that is.
struct Lagrangian::Cheapest {
  Load price;
  Load slot;
};

class Lagrangian::Unit {
 public:
  explicit Unit(const UnitProblem& problem) : problem_(problem), slots_(problem.lastSlot + 1), shares_(problem) {
    const std::size_t count = problem.activities.size();
    groups_.resize(count + 1);
    memberships_.resize(count);
    const auto join = [this](std::size_t group, std::size_t activity, float weight) {
      memberships_[activity].emplace_back(group, groups_[group].size());
      groups_[group].emplace_back(slots_, weight);
    };
    for (std::size_t a = 0; a < count; ++a) {
      for (const std::size_t inner : problem.activities[a].covers)
        join(inner, a, inner == a ? 1.0F : kAscent.firstWeight);
      join(count, a, a == problem.pacemaker ? 1.0F : kAscent.firstWeight);
    }
    for (Group& group : groups_) {
      for (int slot = 0; slot < slots_; ++slot) normalise(group, slot);
    }
    for (int slot = 0; slot < slots_; ++slot)
      open_.push_back(problem.isOpen(slot) || problem.fixings.at(slot) ? 0 : kNoLimit);
  }

  const UnitProblem& problem() const { return problem_; }
  int length() const { return shares_.longestVisit; }

  /// Whether no plan does a task on a day that its path cannot. One may be done before its window opens where it comes
  /// with another or is pinned, and before the day that it counts from where its meter runs out first.
  bool hasTrueWindows() const {
    for (std::size_t a = 0; a < memberships_.size(); ++a) {
      const Activity& activity = problem_.activities[a];
      if (activity.task->earlyDays && (groups_[a].size() > 1 || !problem_.fixings.visits.empty())) return false;
      if (!activity.clock->countsTimes() && activity.windows.size() > 1 && activity.windows[1].safe < 1) return false;
    }
    return true;
  }

  /// The cost of its activities' paths. It notes when they are done.
  double solveActivities(const Load& prices, const Cheapest& cheapest) {
    std::vector<std::vector<double>> wholes;
    wholes.reserve(groups_.size());
    for (std::size_t g = 0; g < groups_.size(); ++g) wholes.push_back(pricesOf(shareOf(g), prices, cheapest));
    double cost = 0;
    done_.clear();
    for (std::size_t a = 0; a < memberships_.size(); ++a) {
      std::vector<double> own = open_;
      for (const auto& [group, member] : memberships_[a]) {
        const std::vector<float>& weights = groups_[group][member];
        for (int slot = 0; slot < slots_; ++slot) own[slot] += weights[slot] * wholes[group][slot];
      }
      const ActivityPath path(problem_, a, std::move(own), weightsOf(a));
      cost += path.from(0).cost;
      for (int state = 0, slot = 0; (slot = path.from(state).slot) != ActivityPath::kNotAgain;
           state = path.after(state, slot))
        done_.emplace_back(a, slot);
    }
    return cost;
  }

  /// Notes about when its parts are changed: each replacement looks at the prices, but takes those after it to be free.
  void guessParts(const Load& prices, const Cheapest& cheapest) {
    changed_.clear();
    for (std::size_t p = 0; p < problem_.positions.size(); ++p) {
      const Position& position = problem_.positions[p];
      const std::vector<double> own = pricesOf(shares_.parts[p], prices, cheapest);
      Position::State state = 0;
      for (int first = problem_.firstSlot; position.bestDay[state] != kNoDay;) {
        const int limit = position.limit(state);
        double least = limit >= position.days ? position.costToEnd(state) : kNoLimit;
        int best = -1;
        for (int slot = first; slot < slots_ && (dayOf(slot) <= limit || best < 0); ++slot) {
          const double sum =
              position.failuresBy(state, dayOf(slot)) + position.fromReplacing[dayOf(slot)] + own[slot] + open_[slot];
          if (sum < least) std::tie(least, best) = std::pair(sum, slot);
        }
        if (best < 0) break;
        changed_.emplace_back(p, best);
        state = position.stateAfter(0, dayOf(best));

        first = best + 1;
      }
    }
  }

  /// No plan spends less on its parts.
  double leastOfParts(const Load& prices, const Cheapest& cheapest) const {
    double cost = problem_.leastPartCost;
    const std::vector<int> days = problem_.daysForJobs();
    for (std::size_t p = 0; p < problem_.positions.size() && !problem_.hasOtherJobs; ++p) {
      const std::vector<double> own = pricesOf(shares_.parts[p], prices, cheapest);
      std::vector<double> byDay(problem_.depot.study.days);
      for (int slot = 0; slot < slots_; ++slot) byDay[dayOf(slot)] = own[slot];
      const Position& position = problem_.positions[p];
      if (position.bestDay[0] != kNoDay && !position.failed && std::ranges::max(byDay) > 0)
        cost += leastCostAt(position, days, byDay) - position.toGo[0];
    }
    return cost;
  }

  /// What the paths would pay for the plan's delays.
  double priceOfDelays(const Route& route) const {
    return problem_.weighDelays(route.plan, [this](std::size_t activity) { return weightsOf(activity); });
  }

  void addUse(const Cheapest& cheapest, Load& use) const {
    const auto add = [&](const Share& share, int slot, double weight) {
      for (const auto& [resource, amount] : share.onFirstDay) use.at(slot, resource) += weight * amount;
      for (const auto& [resource, amount] : share.onAnyDay)
        use.at(static_cast<int>(cheapest.slot.at(slot, resource)), resource) += weight * amount;
    };
    for (const auto& [activity, slot] : done_) {
      for (const auto& [group, member] : memberships_[activity])
        add(shareOf(group), slot, groups_[group][member][slot]);
    }
    for (const auto& [position, slot] : changed_) add(shares_.parts[position], slot, 1);
  }

  /// Each activity gets more of what it shares on the days that it has chosen.
  void shiftWeights(float factor) {
    for (const auto& [activity, slot] : done_) {
      for (const auto& [group, member] : memberships_[activity]) {
        groups_[group][member][slot] = factor * (groups_[group][member][slot] + kAscent.leastWeight);
        normalise(groups_[group], slot);
      }
    }
  }

 private:
  /// For each activity that shares a thing, its part of that in each slot.
  using Group = std::vector<std::vector<float>>;

  /// Rounding must not make the parts add up to more than the whole.
  static void normalise(Group& group, int slot) {
    constexpr double kRounding = 1 + 1e-6;
    double sum = 0;
    for (const std::vector<float>& weights : group) sum += weights[slot];
    for (std::vector<float>& weights : group)
      weights[slot] = group.size() == 1 ? 1 : static_cast<float>(weights[slot] / (sum * kRounding));
  }

  int dayOf(int slot) const { return problem_.depot.workdays.dayOf(slot); }
  const Share& shareOf(std::size_t group) const {
    return group < shares_.activities.size() ? shares_.activities[group] : shares_.stop;
  }

  DelayWeights weightsOf(std::size_t activity) const {
    constexpr double kDaysOfUsualMargin = 4;
    const Activity& own = problem_.activities[activity];
    const double day = kAscent.weightOfDelay * (own.price + problem_.stopCost) /
                       std::min<double>(problem_.usualGap, own.clock->usualInterval());
    return {kDaysOfUsualMargin * kDaysOfUsualMargin * day, day};
  }

  std::vector<double> pricesOf(const Share& share, const Load& prices, const Cheapest& cheapest) const {
    std::vector<double> own(slots_, share.cost);
    for (const auto& [resource, amount] : share.onFirstDay) {
      for (int slot = 0; slot < slots_; ++slot) own[slot] += amount * prices.at(slot, resource);
    }
    for (const auto& [resource, amount] : share.onAnyDay) {
      for (int slot = 0; slot < slots_; ++slot) own[slot] += amount * cheapest.price.at(slot, resource);
    }
    return own;
  }

  const UnitProblem& problem_;
  int slots_;
  Shares shares_;
  std::vector<Group> groups_;  // By activity, and then the stop's.
  std::vector<std::vector<std::pair<std::size_t, std::size_t>>>
      memberships_;                                          // By activity: a group and its place there.
  std::vector<double> open_;                                 // By slot: 0, or infinite.
  std::vector<std::pair<std::size_t, int>> done_, changed_;  // An activity or a position, and a slot.
};

Lagrangian::Lagrangian(const Depot& depot, const Planners& planners)
    : depot_(depot), prices_(depot.capacity.emptyLoad()), slots_(depot.workdays.firstSlotFrom(depot.study.days)) {
  units_.reserve(planners.size());
  for (const auto& planner : planners) {
    assert(planner->choosesJobsFromTables());
    const UnitProblem& problem = units_.emplace_back(planner->problem()).problem();
    size_ += static_cast<long>(problem.activities.size() + problem.positions.size()) * depot.study.days;
  }
}

Lagrangian::~Lagrangian() = default;

std::map<int, Lagrangian::Cheapest> Lagrangian::cheapestAt(const Load& prices) const {
  const int resources = static_cast<int>(depot_.capacity.resources().size());
  std::map<int, Cheapest> all;
  for (const Unit& unit : units_) {
    if (all.contains(unit.length())) continue;
    Cheapest& own = all[unit.length()] = {Load(slots_, resources), Load(slots_, resources)};
    for (int slot = 0; slot < slots_; ++slot) {
      for (int resource = 0; resource < resources; ++resource) {
        int best = slot;
        for (int later = slot + 1; later < slot + unit.length() && prices.at(best, resource) > 0; ++later)
          best = prices.at(later, resource) < prices.at(best, resource) ? later : best;
        std::tie(own.price.at(slot, resource), own.slot.at(slot, resource)) =
            std::pair(prices.at(best, resource), best);
      }
    }
  }
  return all;
}

double Lagrangian::worthOfCapacity(const Load& prices) const {
  double worth = 0;
  for (int slot = 0; slot < depot_.workdays.size(); ++slot) {
    for (int resource = 0; resource < std::ssize(depot_.capacity.resources()); ++resource) {
      if (prices.at(slot, resource) > 0)
        worth +=
            prices.at(slot, resource) * (depot_.capacity.most(slot, resource) - depot_.takenByStays.at(slot, resource));
    }
  }
  return worth;
}

void Lagrangian::ascend(int steps, double pace, const Deadline& deadline) {
  Load direction = depot_.capacity.emptyLoad();
  Load squares = direction;

  for (int step = 0; step < steps && !deadline.expired(); ++step) {
    const double done = 1.0 * step / steps;
    const double cooling = std::pow(kAscent.lastPriceStep, done);
    const std::map<int, Cheapest> cheapest = cheapestAt(prices_);
    parallelFor(units_.size(), [&](std::size_t u) {
      const Cheapest& own = cheapest.at(units_[u].length());
      units_[u].solveActivities(prices_, own);
      units_[u].guessParts(prices_, own);
      units_[u].shiftWeights(static_cast<float>(1 + std::pow(kAscent.lastWeightStep, done)));
    });

    Load use = depot_.takenByStays;
    for (const Unit& unit : units_) unit.addUse(cheapest.at(unit.length()), use);
    int slots = slots_;
    for (const auto& entry : cheapest) slots = slots_ + entry.first - 1;
    for (int slot = 0; slot < slots; ++slot) {
      for (int resource = 0; resource < std::ssize(depot_.capacity.resources()); ++resource) {
        const double most = depot_.capacity.most(slot, resource);
        if (most >= kNoLimit) continue;
        const double usual = usualAmountOf(depot_, resource);
        const double beyond = (use.at(slot, resource) - most) / usual;
        double& mean = direction.at(slot, resource) = std::lerp(direction.at(slot, resource), beyond, kAscent.momentum);
        double& square = squares.at(slot, resource) =
            std::lerp(squares.at(slot, resource), beyond * beyond, std::max(kAscent.forgetting, 1.0 / (step + 1)));
        double& price = prices_.at(slot, resource);
        price = std::max(0.0, price + pace * cooling * mean / std::sqrt(square + kAscent.forgetting) / usual);
      }
    }
  }
}

std::optional<double> Lagrangian::boundBeside(std::span<const Route> plans) const {
  if (!std::ranges::all_of(units_, &Unit::hasTrueWindows)) return std::nullopt;
  const std::map<int, Cheapest> cheapest = cheapestAt(prices_);
  std::vector<double> costs(units_.size());
  parallelFor(units_.size(), [&](std::size_t u) {
    Unit unit = units_[u];
    const Cheapest& own = cheapest.at(unit.length());
    costs[u] = unit.solveActivities(prices_, own) + unit.leastOfParts(prices_, own) - unit.priceOfDelays(plans[u]);
  });
  const double bound = std::accumulate(costs.begin(), costs.end(), 0.0) - worthOfCapacity(prices_);
  return bound - (hasExactTables(depot_) ? 0 : kInterpolationError * std::abs(bound));
}

}  // namespace roundhouse::fleet
