#include "core/solve/stops/cheapest.h"

#include "core/solve/stops/label_search.h"
#include "core/solve/stops/merged.h"
#include "core/solve/stops/neighbourhood.h"

namespace roundhouse::stops {
namespace {

/// Up to this many tracks, dominance alone usually settles the matter, and prices are not worth finding first.
constexpr std::size_t kFewTracks = 10;
constexpr std::size_t kWideEnough = 150'000;

class Campaign {
 public:
  Campaign(const Instance& instance, Solution known, Deadline& deadline)
      : instance_(instance),
        deadline_(deadline),
        best_{std::move(known)},
        step_(instance.costStep()),
        plain_(instance, Prices::none(instance)),
        ranking_(rankingGuide(instance)) {
    raise(plain_.bound);
  }

  Cheapest run() {
    const bool few = instance_.tracks.size() <= kFewTracks;
    plainPass(32);
    if (few) {
      // Where costs come in fine steps, a better plan to beat saves more than it takes to find.
      if (step_ * 50 < best_.solution.cost) plainPass(1024);
      relaxHours();
      plainPass(kWideEnough);
    }
    if (!over()) price();
    // Each round gives the local search as much time as the passes took, unless they are close to a proof.
    const std::size_t widest = widestPass(instance_);
    for (std::size_t width = 16; !over(); width *= 4) {
      const double start = deadline_.elapsedShare();
      if (priced_) pricedPass(std::min(width, widest));
      if (few ? width == 1024 || (!priced_ && width == 16) : !priced_) plainPass(few ? widest : width * 8);
      if (width >= widest) {
        polish(1);
        break;
      }
      polish(deadline_.elapsedShare() + (deadline_.elapsedShare() - start) * (few ? 0.05 : 1));
    }
    best_.bound = std::min(best_.bound, best_.solution.cost);
    return best_;
  }

 private:
  bool over() const { return best_.proven() || deadline_.expired(); }

  void raise(double bound) {
    if (step_ > 0 && bound < kNever) bound = std::ceil(bound / step_ - 1e-6) * step_;
    if (bound >= best_.solution.cost * (1 - 1e-11)) bound = best_.solution.cost;
    best_.bound = std::min(std::max(best_.bound, bound), best_.solution.cost);
    if (best_.solution.exists())
      deadline_.report(best_.solution.cost, instance_.complete ? std::optional(best_.bound) : std::nullopt);
  }

  void take(Pass pass) {
    if (pass.found.cost < best_.solution.cost) best_.solution = std::move(pass.found);
    raise(pass.bound);
  }

  void plainPass(std::size_t width) {
    if (!over())
      take(searchLabels(instance_, plain_, &ranking_, std::min(width, widestPass(instance_)), best_.solution.cost,
                        deadline_));
  }

  /// Limits on hours cripple dominance. Without them the optimum is quick to find, and it is a strong bound.
  void relaxHours() {
    if (over() || std::ranges::count(instance_.openStops(), false) == 0) return;
    plainPass(1024);
    if (over()) return;
    const Instance relaxed = instance_.withoutWindows();
    const Pass pass = searchLabels(relaxed, plain_, &ranking_, std::min(kWideEnough, widestPass(instance_)),
                                   best_.solution.cost, deadline_);
    raise(std::min(pass.bound, pass.found.cost));
  }

  void price() {
    const Instance& merged = merged_.emplace(instance_).instance();
    Guide guide = priceInstance(merged, best_.solution.cost, deadline_);
    raise(guide.bound);
    if (std::ranges::any_of(guide.prices.hazard, [](double price) { return price > 0; })) priced_ = std::move(guide);
  }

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

  const Instance& instance_;
  Deadline& deadline_;
  Cheapest best_;
  double step_;
  Guide plain_;
  Guide ranking_;
  std::optional<Merged> merged_;
  std::optional<Guide> priced_;
  std::mt19937 random_{1};
};

}  // namespace

Cheapest findCheapest(const Instance& instance, Solution known, Deadline& deadline) {
  return Campaign(instance, std::move(known), deadline).run();
}

}  // namespace roundhouse::stops
