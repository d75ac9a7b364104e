// A beam over the activities in turn: each is taken or left. A set's regret is what its tasks cost, less what they take
// off the costs to go, plus a share of a further stop for each task that it leaves and that falls due soon.
#include "core/solve/fleet/package_choice.h"

namespace roundhouse::fleet {
namespace {

constexpr std::size_t kMostPackages = 6;
/// The visit may yet move to a cheaper day, so a task's price is the least of so many.
constexpr int kSlotsPriced = 3;

}  // namespace

PackageChoice::PackageChoice(const Router& router, std::span<const ActivityPath> paths)
    : router_(router), problem_(router.problem()), paths_(paths), steps_(paths.size()), gains_(paths.size()) {
  for (const WorkPackage& single : problem_.singles) included_ |= single.covered & ~single.chosen;
}

void PackageChoice::lookFrom(const Label& label) {
  label_ = &label;
  for (std::size_t a = 0; a < paths_.size(); ++a) steps_[a] = paths_[a].from(label.states[a], label.freeSlot);
}

bool PackageChoice::covers(int node, std::size_t activity) const {
  for (; included_[activity] && node >= 0; node = nodes_[node].before) {
    if (problem_.singles[nodes_[node].activity].covered[activity]) return true;
  }
  return false;
}

WorkPackage PackageChoice::packageOf(int node) const {
  return node < 0 ? problem_.nothing : problem_.with(packageOf(nodes_[node].before), nodes_[node].activity);
}

double PackageChoice::gainOf(std::size_t activity, int slot) const {
  const ActivityPath& path = paths_[activity];
  const Activity& own = problem_.activities[activity];
  const ActivityPath::Step& step = steps_[activity];
  double price = (step.slot == ActivityPath::kNotAgain ? own.price : path.priceIn(step.slot)) + problem_.stopCost;
  for (int near = std::max(label_->freeSlot, slot - kSlotsPriced + 1); near <= slot; ++near)
    price = std::min(price, path.priceIn(near));
  return step.cost - path.from(own.after(label_->states[activity], router_.dayOf(slot))).cost - (price - own.price);
}

void PackageChoice::decide(std::size_t activity, double ifLeft, double mostRegret, std::size_t keep) {
  const std::size_t known = partials_.size();
  // With no nesting, all sets rise alike, and one that is worse than the worst of a full list need not be made.
  if (known > keep && !included_[activity]) mostRegret = std::min(mostRegret, partials_.back().regret + ifLeft);
  for (std::size_t b = 0; b < known; ++b) {
    const Partial partial = partials_[b];
    if (covers(partial.node, activity)) continue;
    partials_[b].regret += ifLeft;
    double regret = partial.regret + problem_.singles[activity].cost - problem_.stopCost;
    for (const std::size_t inner : problem_.activities[activity].covers)
      regret -= covers(partial.node, inner) ? 0 : gains_[inner];
    if (regret >= mostRegret) continue;
    partials_.push_back({regret, static_cast<int>(nodes_.size())});
    nodes_.push_back({partial.node, activity});
  }
  if (partials_.size() > known || included_[activity])
    std::ranges::sort(partials_.begin() + 1, partials_.end(), {}, &Partial::regret);
  partials_.resize(std::min(partials_.size(), keep + 1));
}

std::vector<WorkPackage> PackageChoice::packagesAt(int slot, double slack) {
  const int day = router_.dayOf(slot);
  const ActivitySet asked = router_.activitiesAskedAt(slot);
  for (std::size_t a = 0; a < gains_.size(); ++a) gains_[a] = gainOf(a, slot);
  nodes_.clear();
  partials_.assign(1, {});
  for (std::size_t a = 0; a < gains_.size(); ++a) {
    const Activity::Window& window = router_.windowOf(*label_, a);
    const double soon = window.safe < problem_.depot.study.days
                            ? std::clamp(1 - static_cast<double>(window.safe - day) / problem_.usualGap, 0.0, 1.0)
                            : 0;
    const double ifLeft =
        asked[a] ? problem_.penalties.kept
                 : soon * problem_.stopCost + (problem_.activities[a].clock->isOnce() ? problem_.penalties.visit : 0);
    decide(a, ifLeft, asked[a] || problem_.isRipe(window, slot) ? slack + problem_.stopCost : -kNoLimit,
           a + 1 < gains_.size() ? 2 * kMostPackages - 1 : kMostPackages);
  }
  std::vector<WorkPackage> packages;
  packages.reserve(partials_.size() + 2);
  for (const Partial& partial : partials_) packages.push_back(packageOf(partial.node));
  const auto offer = [&](const WorkPackage& package) {
    if (std::ranges::count(packages, package.chosen, &WorkPackage::chosen) == 0) packages.push_back(package);
  };
  // What a fixed visit asks for can always be done, and so can a task that presses, by itself or with its like.
  WorkPackage least = problem_.nothing;
  WorkPackage pressing = problem_.nothing;
  for (std::size_t a = 0; a < gains_.size(); ++a) {
    if (asked[a] && !least.covered[a]) least = problem_.with(std::move(least), a);
    if (router_.safeDayOf(*label_, a) > day && steps_[a].slot > slot) continue;
    offer(problem_.singles[a]);
    if (!pressing.covered[a]) pressing = problem_.with(std::move(pressing), a);
  }
  offer(least);
  offer(pressing);
  return packages;
}

}  // namespace roundhouse::fleet
