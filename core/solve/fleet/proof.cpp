// An exact search for small depots.
//
// Each unit's plans are listed by a depth-first search over all days, tasks and jobs, pruned by bounds that never
// overestimate (unit_bound.cpp, position.h). A timetable within a margin of the sum of the units' own optima has each
// unit within that margin of its own, so only such plans need be listed; the margin doubles until one is found.
//
// Conflict-based search then picks a plan for each unit. Each takes its cheapest. Where that overbooks a resource on
// some day, one of the units there must use less of it, and there is a branch for each: the first such unit is the kth.

#include "core/solve/fleet/proof.h"

#include <map>
#include <numeric>
#include <ranges>

#include "core/solve/fleet/router.h"
#include "core/solve/fleet/unit_bound.h"

namespace roundhouse::fleet {
namespace {

/// The limits of the effort. A step is one visit tried, or one plan looked at.
constexpr std::size_t kMostUnitSlots = 1500;
constexpr long kMostSteps = 6'000'000;
constexpr std::size_t kMostPlans = 100'000;
constexpr std::size_t kMostPackagesInProof = 64;
constexpr long kStepsBetweenClocks = 4096;
/// The first margin, as a share of the cost, and how it grows.
constexpr double kFirstMargin = 1e-3;
constexpr double kMarginGrowth = 2;
constexpr double kTiesAtMost = 1e-3;

class Effort {
 public:
  Effort(double share, const Deadline& deadline) : deadline_(deadline), most_(std::lround(share * kMostSteps)) {}
  /// Throws Cancelled when it is used up.
  void step() {
    ++steps_;
    if (steps_ > most_ || (steps_ % kStepsBetweenClocks == 0 && deadline_.expired())) throw Cancelled();
  }

 private:
  const Deadline& deadline_;
  long most_;
  long steps_ = 0;
};

/// A slot and a resource.
using Cell = std::pair<int, int>;

struct Column {
  double cost = 0;
  std::vector<Arc> arcs;
  std::vector<std::pair<Cell, double>> uses;

  double useOf(Cell cell) const {
    const auto found = std::ranges::find(uses, cell, &std::pair<Cell, double>::first);
    return found == uses.end() ? 0 : found->second;
  }
};

/// Lists all the plans of one unit that keep its limits in an empty depot, up to some cost.
class Lister {
 public:
  Lister(const UnitProblem& problem, const ResidualCapacity& empty, Effort& effort)
      : problem_(problem),
        router_(problem, empty),
        activities_(problem),
        packages_(problem.everyPackage(kMostPackagesInProof)),
        effort_(effort) {}

  bool canList() const { return !packages_.empty(); }
  UnitPlan planOf(const Column& column) const { return router_.planOf(column.arcs); }

  /// The cheapest first.
  std::vector<Column> upTo(double ceiling) {
    ceiling_ = ceiling + problem_.penalties.negligible;
    columns_.clear();
    visit(router_.root());
    std::ranges::stable_sort(columns_, {}, &Column::cost);
    return std::move(columns_);
  }

 private:
  /// Any use of a margin costs more than this, and the breaking of ties less.
  bool isOnTime(double penalty) const { return penalty < kTiesAtMost * problem_.penalties.dearest; }

  double activitiesToGo(const Label& label) {
    key_.assign(label.states.begin(), label.states.begin() + std::ssize(problem_.activities));
    const auto [entry, isNew] = known_.try_emplace(key_);
    if (isNew) entry->second = activities_.from(key_);
    return entry->second;
  }

  /// Decides the jobs from position `p` on. `slack` is what the plan may still cost above the least of each.
  void chooseJobs(const Label& from, int slot, const WorkPackage& package,
                  const std::vector<std::vector<double>>& losses, std::size_t p, double slack, Fits& fits) {
    effort_.step();
    if (p < losses.size()) {
      if (losses[p].back() <= slack) chooseJobs(from, slot, package, losses, p + 1, slack - losses[p].back(), fits);
      for (int f = 0; f + 1 < std::ssize(losses[p]); ++f) {
        if (losses[p][f] > slack) continue;
        fits.push_back({static_cast<int>(p), f});
        chooseJobs(from, slot, package, losses, p + 1, slack - losses[p][f], fits);
        fits.pop_back();
      }
      return;
    }
    const bool idle = package.chosen.none() && fits.empty() && !problem_.holdsReliability && !problem_.fixings.at(slot);
    const Demand demand = router_.demandOf(from, package, fits);
    if (idle || router_.priceOf(from, slot, package, fits, demand) >= kNoLimit) return;
    Label next;
    router_.extend(from, slot, package, fits, demand.hours, next);
    const std::size_t uses = path_.uses.size();
    problem_.depot.capacity.spread(demand, slot, next.freeSlot - slot, [this](int at, int resource, double amount) {
      path_.uses.push_back({{at, resource}, amount});
    });
    path_.arcs.push_back({slot, package.chosen, fits});
    visit(next);
    path_.arcs.pop_back();
    path_.uses.resize(uses);
  }

  void visit(const Label& label) {
    const FixedVisit* pinned = router_.nextPinned(label);
    if (const Label whole = router_.finish(label); !pinned && isOnTime(whole.penalty) && whole.cost <= ceiling_) {
      if (columns_.size() == kMostPlans) throw Cancelled();
      columns_.emplace_back(path_).cost = whole.cost;
    }
    Label bare;
    Fits fits;
    std::vector<std::vector<double>> losses(problem_.positions.size());
    for (int slot = label.freeSlot; slot <= (pinned ? pinned->slot : problem_.lastSlot); ++slot) {
      const int day = router_.dayOf(slot);
      if (!isOnTime(router_.penaltyBy(label, day))) return;
      // For each position: what each fitting, and last no job, costs above the least of them.
      double parts = 0;
      for (std::size_t p = 0; p < losses.size(); ++p) {
        const Position& position = problem_.positions[p];
        const Position::State state = router_.stateOf(label, p);
        losses[p].clear();
        for (int f = 0; f < std::ssize(position.fittings); ++f)
          losses[p].push_back(position.failuresBy(state, day) + position.fittings[f].cost +
                              position.toGo[position.stateAfter(f, day)]);
        losses[p].push_back(position.toGoFrom(state, day + 1));
        const double least = std::ranges::min(losses[p]);
        for (double& loss : losses[p]) loss -= least;
        parts += least;
      }
      for (const WorkPackage& package : packages_) {
        effort_.step();
        router_.extend(label, slot, package, {}, package.demand.hours, bare);
        if (const double slack = ceiling_ - bare.cost - parts - activitiesToGo(bare); slack >= 0)
          chooseJobs(label, slot, package, losses, 0, slack, fits);
      }
    }
  }

  const UnitProblem& problem_;
  Router router_;
  ActivityBound activities_;
  std::vector<WorkPackage> packages_;
  Effort& effort_;
  std::map<std::vector<int>, double> known_;
  std::vector<int> key_;
  double ceiling_ = 0;
  Column path_;
  std::vector<Column> columns_;
};

/// Picks one column for each unit, for the least sum within the depot's limits.
class ConflictSearch {
 public:
  ConflictSearch(const Depot& depot, const std::vector<std::vector<Column>>& columns, double ceiling, Effort& effort)
      : depot_(depot),
        columns_(columns),
        ceiling_(ceiling),
        effort_(effort),
        picks_(columns.size()),
        rules_(columns.size()) {}

  /// Empty if there is none below the ceiling.
  std::vector<std::size_t> run() {
    branch();
    return best_;
  }

 private:
  struct Rule {
    Cell cell;
    double amount = 0;
    bool below = false;  ///< The unit uses less than this; or else at least this.
  };

  const Column& pickOf(std::size_t unit) const { return columns_[unit][picks_[unit]]; }

  std::optional<Cell> firstOverbooked() const {
    std::map<Cell, double> taken;
    for (std::size_t unit = 0; unit < picks_.size(); ++unit) {
      for (const auto& [cell, amount] : pickOf(unit).uses) taken[cell] += amount;
    }
    for (const auto& [cell, amount] : taken) {
      const auto [slot, resource] = cell;
      if (amount > 0 &&
          amount + depot_.takenByStays.at(slot, resource) > depot_.capacity.most(slot, resource) + kCapacityTolerance)
        return cell;
    }
    return std::nullopt;
  }

  /// Moves on to the unit's cheapest column that obeys its rules. Returns whether one costs less than `most`.
  bool advance(std::size_t unit, double most) {
    for (; picks_[unit] < columns_[unit].size() && pickOf(unit).cost < most; ++picks_[unit]) {
      effort_.step();
      const auto isObeyed = [&](const Rule& rule) {
        return (pickOf(unit).useOf(rule.cell) < rule.amount - kCapacityTolerance) == rule.below;
      };
      if (std::ranges::all_of(rules_[unit] | std::views::reverse, isObeyed)) return true;
    }
    return false;
  }

  void branch() {
    double cost = 0;
    for (std::size_t unit = 0; unit < picks_.size(); ++unit) cost += pickOf(unit).cost;
    if (cost >= ceiling_) return;
    const std::optional<Cell> cell = firstOverbooked();
    if (!cell) {
      std::tie(best_, ceiling_) = std::tie(picks_, cost);
      return;
    }
    std::vector<std::size_t> users;
    for (std::size_t unit = 0; unit < picks_.size(); ++unit) {
      const Column& pick = pickOf(unit);
      if (pick.useOf(*cell) <= 0) continue;
      users.push_back(unit);
      rules_[unit].push_back({*cell, pick.useOf(*cell), true});
      const std::size_t before = picks_[unit];
      if (advance(unit, ceiling_ - cost + pick.cost)) branch();
      picks_[unit] = before;
      rules_[unit].back().below = false;
    }
    for (const std::size_t unit : users) rules_[unit].pop_back();
  }

  const Depot& depot_;
  const std::vector<std::vector<Column>>& columns_;
  double ceiling_;
  Effort& effort_;
  std::vector<std::size_t> picks_;
  std::vector<std::vector<Rule>> rules_;
  std::vector<std::size_t> best_;
};

bool canBeProven(const Depot& depot, const Planners& planners) {
  const auto isPlain = [](const std::unique_ptr<UnitPlanner>& planner) {
    const UnitProblem* tables = &planner->problem();
    return planner->choosesJobsFromTables() && planner->bound() && !tables->hasOtherJobs &&
           tables->hopelessFrom == kNoDay && planner->ideal()->penalty == 0 && planner->fixings().issuedUntil < 0 &&
           std::ranges::all_of(planner->fixings().visits, &FixedVisit::pinned) &&
           tables->running.standstills().empty() && std::ranges::none_of(tables->positions, &Position::failed);
  };
  return hasExactTables(depot) && planners.size() * depot.workdays.firstSlotFrom(depot.study.days) <= kMostUnitSlots &&
         std::ranges::all_of(planners, isPlain);
}

}  // namespace

std::optional<Proof> prove(const Depot& depot, const Planners& planners, double known, double share,
                           const Deadline& deadline) {
  if (!canBeProven(depot, planners)) return std::nullopt;
  const Penalties penalties(depot);
  const Prices free(depot, penalties);
  const ResidualCapacity empty(depot, free);
  Effort effort(share, deadline);
  std::vector<Lister> listers;
  listers.reserve(planners.size());
  std::vector<double> least;
  std::optional<Proof> proof;
  try {
    for (const auto& planner : planners) {
      if (!listers.emplace_back(planner->problem(), empty, effort).canList()) return std::nullopt;
      const std::vector<Column> alone = listers.back().upTo(planner->ideal()->cost);
      if (alone.empty()) return std::nullopt;
      least.push_back(alone.front().cost);
    }
    const double apart = std::reduce(least.begin(), least.end());
    proof = Proof{apart};
    for (double margin = kFirstMargin * (1 + std::abs(apart));; margin *= kMarginGrowth) {
      const double ceiling = std::min(known + penalties.negligible, apart + margin);
      std::vector<std::vector<Column>> columns;
      columns.reserve(listers.size());
      for (std::size_t unit = 0; unit < listers.size(); ++unit)
        columns.push_back(listers[unit].upTo(least[unit] + std::max(0.0, ceiling - apart)));
      const std::vector<std::size_t> picks = ConflictSearch(depot, columns, ceiling, effort).run();
      proof->bound = picks.empty() ? ceiling : 0;
      for (std::size_t unit = 0; unit < picks.size(); ++unit) {
        proof->bound += columns[unit][picks[unit]].cost;
        proof->plans.push_back(listers[unit].planOf(columns[unit][picks[unit]]));
      }
      if (!picks.empty() || ceiling >= known || margin > std::abs(apart)) return proof;
    }
  } catch (const Cancelled&) {
    return proof;
  }
}

}  // namespace roundhouse::fleet
