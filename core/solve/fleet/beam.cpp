// A beam search over one unit's visits. Layer k holds plans of k visits, as labels (router.h). A label's children bring
// the unit in on the last day before something falls due, and on the days around it whose prices make up for the
// change, with each promising set of tasks and jobs. They are ranked by their score plus a cost to go, in which each
// activity and each part takes its own shortest path; those of the activities pay the prices too. It proves nothing:
// unit_bound.cpp, lagrangian.cpp and proof.cpp say how good its plans are.

#include "core/solve/fleet/beam.h"

#include <numeric>

#include "core/solve/fleet/activity_path.h"
#include "core/solve/fleet/package_choice.h"

namespace roundhouse::fleet {
namespace {

/// They only decide how good an answer is, and how soon it comes.
struct BeamParameters {
  /// A cheaper day is looked for this many working days each way, or so many while none has room.
  int reach = 8;
  int reachForRoom = 60;
  /// How many of the jobs that pay are each tried left out, to make a visit fit.
  std::size_t jobsLeftOut = 3;
  /// A job is tried if it loses less than this share of the cost of a stop.
  double nearlyPaying = 0.5;
  /// A cost to go may overestimate, so a label is only dropped this share of the cost of a stop above the best plan.
  double leniency = 0.25;
  /// A visit may go before an activity that presses only for other tasks that are due within this many days.
  int daysAhead = 28;
};
constexpr BeamParameters kBeam;

/// An activity pays for what it adds to the dearest that it includes, or else to a bare visit.
std::vector<ActivityPath> pathsWithin(const UnitProblem& problem, const ResidualCapacity& room) {
  const std::size_t slots = problem.lastSlot + 1;
  std::vector<double> bare(slots);
  for (int slot = 0; slot <= problem.lastSlot; ++slot)
    bare[slot] =
        problem.isOpen(slot) || problem.fixings.at(slot) ? room.priceOf(problem.nothing.demand, slot) : kNoLimit;
  std::vector<std::vector<double>> wholes(problem.activities.size(), bare);
  for (std::size_t a = 0; a < wholes.size(); ++a) {
    for (int slot = 0; slot <= problem.lastSlot; ++slot)
      wholes[a][slot] = std::max(bare[slot], room.priceOf(problem.singles[a].demand, slot));
  }
  std::vector<ActivityPath> paths;
  paths.reserve(wholes.size());
  for (std::size_t a = 0; a < wholes.size(); ++a) {
    const Activity& activity = problem.activities[a];
    std::vector<double> prices(slots);
    for (std::size_t slot = 0; slot < slots; ++slot) {
      double paid = a == problem.pacemaker ? 0 : bare[slot];
      for (const std::size_t inner : activity.covers) paid = inner == a ? paid : std::max(paid, wholes[inner][slot]);
      prices[slot] = wholes[a][slot] >= kNoLimit ? kNoLimit : activity.price + std::max(0.0, wholes[a][slot] - paid);
    }
    for (const FixedVisit& fixed : problem.fixings.visits) {
      if (fixed.pinned && prices[fixed.slot] >= kNoLimit) prices[fixed.slot] = activity.price;
    }
    paths.emplace_back(problem, a, std::move(prices), activity.weights);
  }
  return paths;
}

class Beam {
 public:
  Beam(Router& router, const BeamOptions& options)
      : router_(router),
        problem_(router.problem()),
        options_(options),
        days_(problem_.depot.study.days),
        paths_(pathsWithin(problem_, router.room())),
        choice_(router, paths_),
        bestScore_(options.ceiling) {}

  std::optional<BeamPlan> run() {
    std::vector<Candidate> layer{{.label = router_.root(), .rank = -kNoLimit}};
    while (!layer.empty()) {
      for (const Candidate& candidate : layer) {
        trail_.emplace_back(candidate.parent, candidate.arc);
        expand(candidate.label, candidate.rank);
      }
      layer = select();
    }
    if (best_ < 0) return std::nullopt;
    std::vector<Arc> arcs;
    for (int step = best_; step > 0; step = trail_[step].first) arcs.push_back(trail_[step].second);
    std::ranges::reverse(arcs);
    double apart = problem_.settledCost;
    for (const ActivityPath& path : paths_) apart += path.from(0).cost;
    for (const Position& position : problem_.positions) apart += position.toGo[0];
    return BeamPlan{router_.planOf(arcs), std::max(0.0, bestCost_ - apart) / days_};
  }

 private:
  struct Candidate {
    Label label;
    Arc arc;
    int parent = -1;       ///< In the trail.
    double withParts = 0;  ///< Its score, and the cost to go of its parts.
    double rank = 0;       ///< That, and the cost to go of its activities.
  };
  struct Gain {
    Fit fit;
    double saving = 0;
  };

  /// The cost to go of a part that is not changed before `next`, the first free day, in a unit that is due in by `due`.
  double costOfWaiting(const Position& position, Position::State state, int limit, int next, int due) const {
    const int best = position.bestDay[state];
    if (best >= due && limit >= due) return position.toGo[state];
    double least = limit >= days_ ? position.costToEnd(state) : kNoLimit;
    if (due < days_ && due <= limit)
      least = std::min(least, position.failuresBy(state, due) + position.fromReplacing[due]);
    if (const int day = std::max(std::min(best, limit), next); day < days_)
      least = std::min(least, position.failuresBy(state, day) + position.fromReplacing[day] +
                                  (problem_.visitsForParts ? problem_.stopCost : problem_.penalties.late));
    return least < kNoLimit ? least : position.costToEnd(state) + problem_.penalties.late;
  }

  void consider(int slot, const WorkPackage& package, const Fits& fits, const Label& label) {
    const int next = router_.nextDayOf(label);
    const int due = std::clamp(label.safeUntil, next, std::max(next, label.deadline));
    double withParts = label.cost + label.price + router_.penaltyBy(label, next);
    for (std::size_t p = 0; p < problem_.positions.size(); ++p)
      withParts +=
          costOfWaiting(problem_.positions[p], router_.stateOf(label, p), router_.partLimitOf(label, p), next, due);
    double rank = withParts + (label.safeUntil < label.deadline ? problem_.stopCost : 0);
    for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity)
      rank += paths_[activity].from(label.states[activity], label.freeSlot).cost;
    if (rank >= bestScore_ + kBeam.leniency * problem_.stopCost) return;
    if (used_ == children_.size()) children_.emplace_back();
    Candidate& child = children_[used_++];
    std::tie(child.label, child.withParts, child.rank) = std::tie(label, withParts, rank);
    std::tie(child.arc.slot, child.arc.chosen, child.arc.fits) = std::tie(slot, package.chosen, fits);
    child.parent = static_cast<int>(trail_.size()) - 1;
  }

  /// What depends on the day of a visit, beside its price.
  double costOfDay(const Label& from, int slot, const Fits& fits) const {
    const int day = router_.dayOf(slot);
    double cost = day > from.deadline || isPressed_ ? router_.penaltyBy(from, day) : from.penalty;
    for (const std::size_t activity : covered_)
      cost += paths_[activity].from(paths_[activity].after(from.states[activity], slot)).cost;
    for (const Fit& fit : fits) {
      const Position& position = problem_.positions[fit.position];
      cost += position.failuresBy(router_.stateOf(from, fit.position), day) +
              position.toGo[position.stateAfter(fit.fitting, day)];
    }
    return cost;
  }

  /// The best slot before `placed`, or with a step of 1 after it, if any is better.
  std::optional<int> cheaperSlot(const Label& from, int placed, int step, const WorkPackage& package, const Fits& fits,
                                 const Demand& demand) const {
    const ResidualCapacity& room = router_.room();
    const double own = costOfDay(from, placed, fits);
    double least = own + room.priceOf(demand, placed);
    bool fitsThere = room.fits(demand, placed);
    std::optional<int> best;
    const int first = router_.earliestSlotOf(from, package);
    for (int slot = placed + step; slot >= first && slot <= problem_.lastSlot; slot += step) {
      if (std::abs(slot - placed) > (fitsThere ? kBeam.reach : kBeam.reachForRoom)) break;
      router_.countLook();
      const double price = room.priceOf(demand, slot);
      const double cost = costOfDay(from, slot, fits);
      if (cost + price < least && problem_.isOpen(slot)) std::tie(least, best) = std::pair(cost + price, slot);
      if (price == 0 || cost - own > 2 * (least - own)) break;
      fitsThere = fitsThere || room.fits(demand, slot);
    }
    return best;
  }

  void place(const Label& from, Anchor anchor, const WorkPackage& package, const Fits& fits) {
    const Demand demand = router_.demandOf(from, package, fits);
    struct {
      const WorkPackage& package;
      const Fits& fits;
      std::optional<int> priced;
    } visit{package, fits};
    const Router::Take take = [this, &visit](int slot, const Label& next) {
      consider(slot, visit.package, visit.fits, next);
      visit.priced = slot;
    };
    router_.place(from, anchor, package, fits, demand, take);
    if (!visit.priced || anchor.reason == Anchor::Reason::Fixed || router_.room().priceOf(demand, *visit.priced) == 0)
      return;
    const int placed = *visit.priced;
    for (const int step : {-1, 1}) {
      if (const std::optional<int> slot = cheaperSlot(from, placed, step, package, fits, demand))
        router_.placeAt(from, *slot, package, fits, demand, take);
    }
  }

  /// What each part that could be changed in `bare`, the visit without jobs, saves by it; the most first.
  std::vector<Gain> gainsAt(const Label& from, const Label& bare, int slot, const WorkPackage& package,
                            const Fits& pinned) const {
    std::vector<Gain> gains;
    const int next = router_.nextDayOf(bare);
    for (int p = 0; p < std::ssize(problem_.positions); ++p) {
      if (std::ranges::count(package.renewed, p) + std::ranges::count(pinned, p, &Fit::position) > 0) continue;
      const Position& position = problem_.positions[p];
      const Position::State state = router_.stateOf(from, p);
      const int limit = router_.partLimitOf(from, p);
      const double waiting = costOfWaiting(position, state, limit, next, std::max(next, bare.deadline)) +
                             (limit < next ? problem_.penalties.late : 0);
      Gain best{{p, -1}, -kNoLimit};
      for (int f = position.genuineOnlyByTask ? 1 : 0; f < std::ssize(position.fittings); ++f) {
        // A part that is overdue is offered even with an empty shelf, since the visit can wait for a delivery.
        const double price = router_.priceOf(slot, {p, f});
        const bool allowed = price < kNoLimit;
        if (!allowed && limit > bare.day) continue;
        const double saving = waiting - position.failuresBy(state, bare.day) - position.fittings[f].cost -
                              position.toGo[position.stateAfter(f, bare.day)] -
                              (allowed ? price : problem_.penalties.kept);
        if (saving > best.saving) best = {{p, f}, saving};
      }
      if (best.fit.fitting >= 0) gains.push_back(best);
    }
    std::ranges::sort(gains, std::greater(), &Gain::saving);
    return gains;
  }

  /// Adds the job that buys most reliability for its cost, again and again until the unit reaches its next visit.
  void addForReliability(const Label& from, int slot, const WorkPackage& package, std::vector<Gain> rest, Fits fits,
                         std::vector<Fits>& sets) {
    for (router_.extend(from, slot, package, fits, package.demand.hours, trial_);
         trial_.safeUntil < trial_.deadline && !rest.empty();) {
      const int until = std::min(trial_.deadline, problem_.hopelessFrom - 1);
      const double before = router_.chanceAt(trial_, until).fails;
      const auto worthOf = [&](const Gain& gain) {
        const Position& position = problem_.positions[gain.fit.position];
        Position::State& state = trial_.states[problem_.activities.size() + gain.fit.position];
        if (position.chanceAt(state, trial_.day, until).works < position.component->minReliability.value_or(0))
          return kNoLimit;
        const Position::State old = std::exchange(state, position.stateAfter(gain.fit.fitting, trial_.day));
        const double after = router_.chanceAt(trial_, until).fails;
        state = old;
        return (before - after) / std::max(-gain.saving, problem_.penalties.negligible);
      };
      std::vector<double> worths(rest.size());
      std::ranges::transform(rest, worths.begin(), worthOf);
      const auto best = std::ranges::max_element(worths) - worths.begin();
      if (worths[best] < 0) return;
      fits.push_back(rest[best].fit);
      sets.push_back(fits);
      rest.erase(rest.begin() + best);
      router_.extend(from, slot, package, fits, package.demand.hours, trial_);
    }
  }

  /// Beside those that are asked for: the jobs that pay; those less one, or with one more; none; and what reliability
  /// needs.
  std::vector<Fits> jobSetsAt(const Label& from, int slot, const WorkPackage& package) {
    const Fits pinned = router_.pinnedFits(slot);
    std::vector<Fits> sets{pinned};
    if (problem_.positions.empty()) return sets;
    router_.extend(from, slot, package, {}, package.demand.hours, trial_);
    const bool pressed = trial_.safeUntil < trial_.deadline;
    std::vector<Gain> gains = gainsAt(from, trial_, slot, package, pinned);
    Fits asked = pinned;
    std::erase_if(gains, [&](const Gain& gain) {
      if (!router_.isAskedAt(slot, gain.fit.position)) return false;
      asked.push_back(gain.fit);
      return true;
    });
    if (asked != pinned) sets.push_back(asked);
    const auto paying =
        static_cast<std::size_t>(std::ranges::count_if(gains, [](const Gain& gain) { return gain.saving > 0; }));
    Fits all = asked;
    for (std::size_t k = 0; k < paying; ++k) all.push_back(gains[k].fit);
    if (paying > 0) sets.push_back(all);
    for (std::size_t k = paying - std::min(paying, kBeam.jobsLeftOut); paying > 1 && k < paying; ++k)
      std::erase(sets.emplace_back(all), gains[k].fit);
    if (paying > 2) sets.emplace_back(asked).push_back(gains.front().fit);
    if (paying < gains.size() && gains[paying].saving > -kBeam.nearlyPaying * problem_.stopCost)
      sets.emplace_back(all).push_back(gains[paying].fit);
    if (pressed)
      addForReliability(from, slot, package, {gains.begin() + static_cast<std::ptrdiff_t>(paying), gains.end()}, all,
                        sets);
    return sets;
  }

  /// The first day on which a part is worth a visit of its own.
  std::optional<Anchor> anchorForParts(const Label& label) const {
    const int next = router_.nextDayOf(label);
    int first = kNoDay;
    double saving = 0;
    for (std::size_t p = 0; p < problem_.positions.size() && problem_.visitsForParts; ++p) {
      const Position& position = problem_.positions[p];
      const Position::State state = router_.stateOf(label, p);
      const int day = std::max(position.bestDay[state], next);
      if (day >= label.deadline) continue;
      first = std::min(first, day);
      saving += costOfWaiting(position, state, router_.partLimitOf(label, p), next, label.deadline) -
                position.failuresBy(state, day) - position.fromReplacing[day];
    }
    const int slot = problem_.firstOpenFrom(problem_.depot.workdays.firstSlotFrom(first));
    const FixedVisit* pinned = router_.nextPinned(label);
    if (saving <= kBeam.nearlyPaying * problem_.stopCost || slot > (pinned ? pinned->slot - 1 : problem_.lastSlot))
      return std::nullopt;
    return Anchor{slot, Anchor::Reason::Gain};
  }

  /// Whether the visit leaves what is due by this slot undone, for tasks that can well wait or that come with it
  /// anyway. Its rank would flatter it, since a cost to go leaves out what one activity wastes of those that it
  /// includes.
  bool putsOff(const Label& label, int slot, const WorkPackage& package) const {
    const int day = router_.dayOf(slot);
    const int next = slot < problem_.lastSlot ? router_.dayOf(slot + 1) : days_;
    ActivitySet included;
    int soonest = kNoDay;
    for (std::size_t d = 0; d < problem_.activities.size(); ++d) {
      const int due = std::min(router_.windowOf(label, d).due, router_.safeDayOf(label, d));

      if (package.covered[d]) soonest = std::min(soonest, due);
      if (due >= day && due < next) included |= problem_.singles[d].covered;
    }
    return included.any() && soonest >= next &&
           ((package.covered & ~included).none() || soonest > day + kBeam.daysAhead);
  }

  void expand(const Label& label, double rank) {
    if (!router_.nextPinned(label)) {
      if (const Label whole = router_.finish(label); whole.score() < bestScore_)
        std::tie(bestScore_, bestCost_, best_) =
            std::tuple(whole.score(), whole.cost, static_cast<int>(trail_.size()) - 1);
    }
    choice_.lookFrom(label);
    isPressed_ = router_.penaltyBy(label, label.deadline) > label.penalty;
    std::vector<Anchor> anchors = router_.anchorsOf(label);

    if (const std::optional<Anchor> anchor = anchorForParts(label)) anchors.push_back(*anchor);
    for (const Anchor& anchor : anchors) {
      const bool onlyKept = anchor.reason == Anchor::Reason::Fixed && !problem_.fixings.at(anchor.slot)->pinned;
      const bool mayBeIdle = anchor.reason != Anchor::Reason::Gain && !onlyKept;
      for (const WorkPackage& package : choice_.packagesAt(anchor.slot, bestScore_ - rank)) {
        if (anchor.reason == Anchor::Reason::Due && (package.chosen.none() || putsOff(label, anchor.slot, package)))
          continue;
        covered_.clear();
        for (std::size_t d = 0; d < paths_.size(); ++d) {
          if (package.covered[d]) covered_.push_back(d);
        }
        for (const Fits& fits : jobSetsAt(label, anchor.slot, package)) {
          if (package.chosen.any() || !fits.empty() || mayBeIdle) place(label, anchor, package, fits);
        }
      }
    }
  }

  /// Not exact: the parts of the two stand otherwise, and only their costs to go are compared.
  bool dominates(const Candidate& a, const Candidate& b) const {
    if (a.withParts > b.withParts + problem_.penalties.early / 2 || a.label.safeUntil < b.label.safeUntil ||
        a.label.nextFixed < b.label.nextFixed)
      return false;
    for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
      if (a.label.states[activity] < b.label.states[activity] ||
          router_.safeDayOf(a.label, activity) < router_.safeDayOf(b.label, activity))
        return false;
    }
    return a.label.freeSlot <= b.label.freeSlot || a.label.deadline - router_.nextDayOf(a.label) >= kDaysOfLeeway;
  }

  std::vector<Candidate> select() {
    std::vector<std::size_t> order(std::exchange(used_, 0));
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [this](std::size_t k) {
      // Labels of one layer have come to different days, and those that lag have more of their waste still ahead.
      return children_[k].rank - options_.dailyWaste * children_[k].label.deadline;
    });

    std::vector<Candidate> kept;
    for (const std::size_t k : order) {
      if (kept.size() == options_.width) break;
      if (std::ranges::none_of(kept, [&](const Candidate& other) { return dominates(other, children_[k]); }))
        kept.push_back(children_[k]);
    }
    return kept;
  }

  /// A unit that is free this long before it is due again loses nothing by being free later than another.
  static constexpr int kDaysOfLeeway = 10;

  Router& router_;
  const UnitProblem& problem_;
  BeamOptions options_;
  int days_;
  std::vector<ActivityPath> paths_;
  PackageChoice choice_;
  bool isPressed_ = false;  // Something of the label that is being expanded is past its safe day before its deadline.
  std::vector<std::size_t> covered_;        // By the package that is being placed.
  std::vector<std::pair<int, Arc>> trail_;  // Each label that was expanded: its parent, and its last visit.
  std::vector<Candidate> children_;         // The first `used_` count; the others only keep their memory.
  std::size_t used_ = 0;
  Label trial_;
  int best_ = -1;
  double bestScore_;
  double bestCost_ = 0;
};

}  // namespace

std::optional<BeamPlan> routeByBeam(Router& router, const BeamOptions& options) {
  return Beam(router, options).run();
}

}  // namespace roundhouse::fleet
