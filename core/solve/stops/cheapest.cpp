// Choose one path through each track (track.h) for the least sum of jobs, running costs and the costs of the stops at
// which any track has work, such that the system meets its target at the end of every interval and the jobs of each
// stop fit its hours.
//
// First the target and the hours are dropped, which leaves the problem of stop_search.cpp. Its optimum is a bound, and
// the answer if it keeps both anyway. Otherwise label setting (label_search.cpp) takes over in ever wider passes, with
// Lagrangian bounds (cost_to_go.cpp) and a local search in between. A plan is proven once a bound reaches its cost.

#include "core/solve/stops/cheapest.h"

#include <cassert>
#include <cmath>
#include <random>

#include "core/solve/stops/merged.h"
#include "core/solve/stops/neighbourhood.h"
#include "core/solve/stops/stop_search.h"
#include "core/solve/stops/subgradient.h"

namespace roundhouse::stops {
namespace {

/// They only decide how soon an answer comes. A width is the number of labels that a pass keeps at each stop.
struct SearchParameters {
  // The search over the stops alone.
  std::size_t firstStopsWidth = 4;
  std::size_t widestStopsPass = 1U << 16U;
  int firstSubgradientSteps = 20;
  /// Of the time, where a target or hours may yet undo its plan.
  double stopsShare = 0.5;

  // Label setting.
  /// Up to this many tracks, dominance alone usually settles the matter.
  std::size_t fewTracks = 10;
  std::size_t quickWidth = 32;
  std::size_t thoroughWidth = 1024;
  std::size_t exactWidth = 150'000;
  /// Costs come in fine steps if a plan has more of them than this. A better plan to beat then saves more than it
  /// takes.
  double manyCostSteps = 50;
  int mostSubgradientSteps = 5000;
  /// Of the time that is left.
  double subgradientShare = 1.0 / 3;
  std::size_t firstWidth = 16;
  std::size_t widening = 4;
  /// A pass that ranks by importance is this much wider than one that ranks by its bound.
  std::size_t unpricedFactor = 8;
  /// The local search's time against the passes', where these are likely to end in a proof.
  double polishAmongFew = 0.05;
};
constexpr SearchParameters kSearch;

class Search {
 public:
  Search(Instance& instance, Incumbent known, Deadline& deadline)
      : instance_(instance),
        deadline_(deadline),
        best_{std::move(known)},
        step_(instance.costStep()),
        base_(instance.baseCost()),
        separable_(instance, Multipliers::none(instance)) {
    raise(separable_.bound);
  }

  Cheapest run() {
    if (!over()) chooseStops();
    if (!over()) setLabels();
    best_.bound = std::min(best_.bound, best_.solution.cost);
    return best_;
  }

 private:
  // A search that is out of time still looks for its first plan.
  bool over() const { return best_.proven() || (deadline_.expired() && (best_.solution.exists() || tried_)); }

  void raise(double bound) {
    constexpr double kStepTolerance = 1e-6;
    if (step_ > 0 && bound < kNever) bound = std::ceil(bound / step_ - kStepTolerance) * step_;
    if (bound >= best_.solution.cost * (1 - kOptimalityTolerance)) bound = best_.solution.cost;
    best_.bound = std::min(std::max(best_.bound, bound), best_.solution.cost);
    if (best_.solution.exists())
      deadline_.report(base_ + best_.solution.cost,
                       instance_.complete ? std::optional(base_ + best_.bound) : std::nullopt);
  }

  void take(Pass pass) {
    if (pass.found.cost < best_.solution.cost) best_.solution = std::move(pass.found);
    raise(pass.bound);
  }

  /// Solves the problem without its target and hours, for as long as that problem's plans keep them anyway.
  void chooseStops() {
    tried_ = true;
    const Instance relaxed = instance_.withStopCostsOnly();
    const bool limited = instance_.hasTarget() || std::ranges::count(instance_.openStops(), false) > 0;
    const double untilShare = limited ? kSearch.stopsShare : 1;
    Incumbent plan{separable_.cheapestPath(instance_)};
    plan.cost = instance_.costOf(plan.path);
    const auto offer = [&](double bound) {
      const bool admitted = instance_.admits(plan.path);
      take({admitted ? plan : Incumbent{}, std::min(bound, plan.cost)});
      return admitted;
    };
    offer(separable_.bound);
    if (separable_.bound >= relaxed.ceilingBelow(plan.cost)) return;

    Subgradient dual(relaxed);
    int steps = kSearch.firstSubgradientSteps;
    for (std::size_t width = kSearch.firstStopsWidth; width <= kSearch.widestStopsPass;
         width *= kSearch.widening, steps *= 2) {
      dual.improve(steps, plan.cost, deadline_, untilShare);
      separable_ = dual.best();
      Pass pass = searchStops(relaxed, separable_, width, plan.cost, deadline_);
      if (pass.found.cost < plan.cost) plan = std::move(pass.found);
      const bool admitted = offer(std::max(pass.bound, dual.bound()));
      if (pass.exhaustive() || over() || deadline_.elapsedShare() > untilShare) return;
      if (!admitted && width > kSearch.firstStopsWidth) return;
    }
  }

  void setLabels() {
    instance_.prepareDominance(deadline_);
    ranking_ = rankingOf(instance_);
    unpricedPass(kSearch.quickWidth);
    const bool few = instance_.tracks.size() <= kSearch.fewTracks;
    // Where failures are priced, old states cost more than young ones long before the target tells them apart, so
    // dominance is weak and the bound is strong.
    const bool byDominance = few && step_ > 0;
    if (byDominance) {
      if (step_ * kSearch.manyCostSteps < best_.solution.cost) unpricedPass(kSearch.thoroughWidth);
      relaxHours();
      unpricedPass(kSearch.exactWidth);
    }
    if (!over()) price();
    const std::size_t widest = widestPass(instance_);
    for (std::size_t width = kSearch.firstWidth; !over(); width *= kSearch.widening) {
      const double start = deadline_.elapsedShare();
      pricedPass(std::min(width, widest));
      // Dominance gets one last try at full width: at once if nothing could be priced, or else after the narrow passes.
      const std::size_t lastTryAt = priced_ ? kSearch.thoroughWidth : kSearch.firstWidth;
      if (byDominance && width == lastTryAt) unpricedPass(widest);
      if (!byDominance && !priced_) unpricedPass(width * kSearch.unpricedFactor);
      if (width >= widest) return polish(1);
      const double now = deadline_.elapsedShare();
      polish(now + (now - start) * (few ? kSearch.polishAmongFew : 1));
    }
  }

  /// With only the stops priced, and labels ranked by the parts' importance.
  void unpricedPass(std::size_t width) {
    if (!over())
      take(searchLabels(instance_, separable_, &ranking_.value(), std::min(width, widestPass(instance_)),
                        best_.solution.cost, deadline_));
  }

  /// Limits on hours cripple dominance. Without them the optimum is quick to find, and it is a strong bound.
  void relaxHours() {
    if (over() || std::ranges::count(instance_.openStops(), false) == 0) return;
    unpricedPass(kSearch.thoroughWidth);
    if (over()) return;
    const Instance relaxed = instance_.withoutWindows();
    const Pass pass = searchLabels(relaxed, separable_, &ranking_.value(),
                                   std::min(kSearch.exactWidth, widestPass(instance_)), best_.solution.cost, deadline_);
    raise(std::min(pass.bound, pass.found.cost));
  }

  void price() {
    Subgradient dual(merged_.emplace(instance_).instance());
    dual.improve(kSearch.mostSubgradientSteps, best_.solution.cost, deadline_,
                 std::lerp(deadline_.elapsedShare(), 1, kSearch.subgradientShare));
    raise(dual.bound());
    CostToGo found = dual.best();
    const auto anyPrice = [](const std::vector<double>& prices) { return std::ranges::max(prices) > 0; };
    if (anyPrice(found.multipliers.hazard) || (!instance_.hasTarget() && anyPrice(found.multipliers.hours)))
      priced_ = std::move(found);
  }

  /// With everything priced, and labels ranked by their bounds.
  void pricedPass(std::size_t width) {
    if (over() || !merged_ || !priced_) return;
    Pass pass = searchLabels(merged_->instance(), *priced_, nullptr, width, best_.solution.cost, deadline_);
    if (pass.found.exists()) pass.found.path = merged_->split(pass.found.path);
    take(std::move(pass));
  }

  void polish(double untilShare) {
    while (best_.solution.exists() && !over() && deadline_.elapsedShare() < untilShare) {
      replanSome(instance_, best_.solution, random_, deadline_);
      raise(best_.bound);
    }
  }

  Instance& instance_;
  Deadline& deadline_;
  Cheapest best_;
  double step_;
  double base_;
  bool tried_ = false;
  CostToGo separable_;  // It prices nothing but the stops.
  std::optional<CostToGo> ranking_;
  std::optional<Merged> merged_;
  std::optional<CostToGo> priced_;
  std::mt19937 random_{1};
};

}  // namespace

Cheapest findCheapest(Instance& instance, Incumbent known, Deadline& deadline) {
  Cheapest best = Search(instance, std::move(known), deadline).run();
  assert(!best.solution.exists() || instance.admits(best.solution.path));
  return best;
}

}  // namespace roundhouse::stops
