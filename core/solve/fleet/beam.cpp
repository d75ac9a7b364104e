// A beam search over one unit's visits. Layer k holds plans of k visits, as labels (router.h). A label's children bring
// the unit in on the last day that has room before something falls due, with each promising set of tasks and jobs. They
// are ranked by their score plus a cost to go, in which each activity and each part takes its own shortest path. It
// proves nothing: unit_bound.cpp and proof.cpp say how good its plans are.

#include "core/solve/fleet/beam.h"

#include <numeric>

namespace roundhouse::fleet {
namespace {

/// They only decide how good an answer is, and how soon it comes.
struct BeamParameters {
  std::size_t width = 8;
  std::size_t packages = 6;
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

class Beam {
 public:
  Beam(Router& router, const Deadline& deadline, double ceiling)
      : router_(router),
        problem_(router.problem()),
        deadline_(deadline),
        days_(problem_.depot.study.days),
        bestScore_(ceiling) {}

  std::optional<UnitPlan> run() {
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
    return router_.planOf(arcs);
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

  void consider(const Arc& arc, const Label& label) {
    const int next = router_.nextDayOf(label);
    const int due = std::clamp(label.safeUntil, next, std::max(next, label.deadline));
    double withParts = label.cost + router_.penaltyBy(label, next);
    for (std::size_t p = 0; p < problem_.positions.size(); ++p)
      withParts +=
          costOfWaiting(problem_.positions[p], router_.stateOf(label, p), router_.partLimitOf(label, p), next, due);
    double rank = withParts + (label.safeUntil < label.deadline ? problem_.stopCost : 0);
    for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity)
      rank += router_.windowOf(label, activity).toGo;
    if (rank >= bestScore_ + kBeam.leniency * problem_.stopCost) return;
    if (used_ == children_.size()) children_.emplace_back();
    Candidate& child = children_[used_++];
    std::tie(child.label, child.arc, child.withParts, child.rank) = std::tie(label, arc, withParts, rank);
    child.parent = static_cast<int>(trail_.size()) - 1;
  }

  /// The sets of tasks that lose least by being done on this day, and no more than `slack`.
  std::vector<WorkPackage> packagesAt(const Label& label, int slot, double slack) const {
    const int day = router_.dayOf(slot);
    const ActivitySet asked = router_.activitiesAskedAt(slot);
    std::vector<std::pair<double, WorkPackage>> partial{{0, problem_.nothing}};
    std::vector<double> gained(problem_.activities.size());
    for (std::size_t d = 0; d < gained.size(); ++d) {
      const Activity& activity = problem_.activities[d];
      const Activity::Window& window = router_.windowOf(label, d);
      gained[d] = window.toGo - activity.windows[activity.after(label.states[d], day)].toGo;
    }
    for (std::size_t d = 0; d < gained.size(); ++d) {
      const Activity::Window& window = router_.windowOf(label, d);
      // Left out, it may need a visit of its own.
      const double soon = window.limit < days_
                              ? std::clamp(1 - static_cast<double>(window.limit - day) / problem_.usualGap, 0.0, 1.0)
                              : 0;
      const double ifLeft =
          asked[d] ? problem_.penalties.kept
                   : soon * problem_.stopCost + (problem_.activities[d].clock->isOnce() ? problem_.penalties.visit : 0);
      const bool possible = asked[d] || problem_.isRipe(window, slot);
      for (std::size_t known = partial.size(), b = 0; b < known; ++b) {
        if (partial[b].second.covered[d]) continue;
        double regret = partial[b].first + problem_.singles[d].cost - problem_.stopCost;
        for (const std::size_t inner : problem_.activities[d].covers)
          regret -= partial[b].second.covered[inner] ? 0 : gained[inner];
        if (possible && regret < slack + problem_.stopCost)
          partial.emplace_back(regret, problem_.with(partial[b].second, d));
        partial[b].first += ifLeft;
      }
      // The empty package stays first.
      std::ranges::sort(partial.begin() + 1, partial.end(), {}, &std::pair<double, WorkPackage>::first);
      partial.resize(std::min(partial.size(), d + 1 < gained.size() ? 2 * kBeam.packages : kBeam.packages + 1));
    }
    std::vector<WorkPackage> packages;
    packages.reserve(partial.size() + 1);
    for (auto& entry : partial) packages.push_back(std::move(entry.second));
    // What a pinned visit asks for can always be done, and so can an overdue task by itself.
    WorkPackage least = problem_.nothing;
    const auto offer = [&](const WorkPackage& package) {
      if (std::ranges::count(packages, package.chosen, &WorkPackage::chosen) == 0) packages.push_back(package);
    };
    for (std::size_t d = 0; d < gained.size(); ++d) {
      if (asked[d] && !least.covered[d]) least = problem_.with(least, d);
      if (router_.limitOf(label, d) <= day) offer(problem_.singles[d]);
    }
    offer(least);
    return packages;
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
        const bool allowed = router_.allows(slot, {p, f});
        if (!allowed && limit > bare.day) continue;
        const double saving = waiting - position.failuresBy(state, bare.day) - position.fittings[f].cost -
                              position.toGo[position.stateAfter(f, bare.day)] - (allowed ? 0 : problem_.penalties.kept);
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
      const int due = std::min(router_.windowOf(label, d).due, router_.limitOf(label, d));
      if (package.covered[d]) soonest = std::min(soonest, due);
      if (due >= day && due < next) included |= problem_.singles[d].covered;
    }
    return included.any() && soonest >= next &&
           ((package.covered & ~included).none() || soonest > day + kBeam.daysAhead);
  }

  void expand(const Label& label, double rank) {
    if (!router_.nextPinned(label)) {
      if (const double score = router_.finish(label).score(); score < bestScore_)
        std::tie(bestScore_, best_) = std::pair(score, static_cast<int>(trail_.size()) - 1);
    }
    std::vector<Anchor> anchors = router_.anchorsOf(label);
    if (const std::optional<Anchor> anchor = anchorForParts(label)) anchors.push_back(*anchor);
    const std::function<void(const Arc&, const Label&)> take = [this](const Arc& arc, const Label& next) {
      consider(arc, next);
    };
    for (const Anchor& anchor : anchors) {
      const bool onlyKept = anchor.reason == Anchor::Reason::Fixed && !problem_.fixings.at(anchor.slot)->pinned;
      const bool mayBeIdle = anchor.reason != Anchor::Reason::Gain && !onlyKept;
      for (const WorkPackage& package : packagesAt(label, anchor.slot, bestScore_ - rank)) {
        if (anchor.reason == Anchor::Reason::Due && (package.chosen.none() || putsOff(label, anchor.slot, package)))
          continue;
        for (const Fits& fits : jobSetsAt(label, anchor.slot, package)) {
          if (package.chosen.any() || !fits.empty() || mayBeIdle) router_.place(label, anchor, package, fits, take);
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
          router_.limitOf(a.label, activity) < router_.limitOf(b.label, activity))
        return false;
    }
    return a.label.freeSlot <= b.label.freeSlot || a.label.deadline - router_.nextDayOf(a.label) >= kDaysOfLeeway;
  }

  std::vector<Candidate> select() {
    std::vector<std::size_t> order(std::exchange(used_, 0));
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [this](std::size_t k) { return children_[k].rank; });
    const std::size_t width = deadline_.expired() ? 1 : kBeam.width;
    std::vector<Candidate> kept;
    for (const std::size_t k : order) {
      if (kept.size() == width) break;
      if (std::ranges::none_of(kept, [&](const Candidate& other) { return dominates(other, children_[k]); }))
        kept.push_back(children_[k]);
    }
    return kept;
  }

  /// A unit that is free this long before it is due again loses nothing by being free later than another.
  static constexpr int kDaysOfLeeway = 10;

  Router& router_;
  const UnitProblem& problem_;
  const Deadline& deadline_;
  int days_;
  std::vector<std::pair<int, Arc>> trail_;  // Each label that was expanded: its parent, and its last visit.
  std::vector<Candidate> children_;         // The first `used_` count; the others only keep their memory.
  std::size_t used_ = 0;
  Label trial_;
  int best_ = -1;
  double bestScore_;
};

}  // namespace

std::optional<UnitPlan> routeByBeam(Router& router, const Deadline& deadline, double ceiling) {
  return Beam(router, deadline, ceiling).run();
}

}  // namespace roundhouse::fleet
