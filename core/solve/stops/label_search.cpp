// Label setting over the stops: dynamic programming in which a label is one way through the intervals so far, with its
// cost and the state of every track. A label is dropped if its cost and its cost to go (cost_to_go.cpp) reach the cost
// to beat, or if another dominates it (compensation.cpp). Both rules keep at least one best plan. A pass of limited
// width is a beam search: it drops further labels, and the least bound among those limits what it has proven.

#include "core/solve/stops/label_search.h"

#include <cassert>
#include <numeric>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include "core/solve/control.h"
#include "core/solve/stops/dominance.h"
#include "core/solve/stops/expansion.h"

namespace roundhouse::stops {
namespace {

/// How many candidates are examined for each label that may be kept.
constexpr std::size_t kCandidates = 8;
/// The sets of jobs that one label may try, besides a quarter of the width.
constexpr std::size_t kFewestSets = 256;
// The clock is read after each label where the diagram has more steps than this, and otherwise after so many.
constexpr std::size_t kSmallProgram = 20;
constexpr std::size_t kLabelsBetweenTicks = 64;
constexpr std::size_t kComparisonsBetweenTicks = 1024;
constexpr std::size_t kBytesInPass = 1'000'000'000;

/// By cost, then rank: a label that dominates another nearly always comes before it.
std::vector<std::uint64_t> inOrderOfCost(const Labels& labels) {
  const auto [cheapest, dearest] = std::ranges::minmax(labels.items, {}, &Label::cost);
  const auto [best, worst] = std::ranges::minmax(labels.items, {}, &Label::rank);
  constexpr double kLevels = (1U << 19U) - 1;
  const double costScale = dearest.cost > cheapest.cost ? kLevels / (dearest.cost - cheapest.cost) : 0;
  const double rankScale = worst.rank > best.rank && std::isfinite(worst.rank) ? kLevels / (worst.rank - best.rank) : 0;
  std::vector<std::uint64_t> keys(labels.size());
  for (std::uint64_t i = 0; i < keys.size(); ++i) {
    const Label& label = labels.items[i];
    const auto cost = static_cast<std::uint64_t>((label.cost - cheapest.cost) * costScale);
    const auto rank = static_cast<std::uint64_t>(rankScale > 0 ? (label.rank - best.rank) * rankScale : 0);
    keys[i] = cost << 45U | rank << 25U | i;
  }
  boost::sort::pdqsort_branchless(keys.begin(), keys.end());
  for (std::uint64_t& key : keys) key &= (1U << 25U) - 1;
  return keys;
}

/// Where stops cost money, a label leaps from one used stop to the next. The labels of a layer then all have the next
/// stop open, and can be compared as if stops were free.
class LabelSetting {
 public:
  LabelSetting(const Instance& instance, const CostToGo& costToGo, const CostToGo* ranking, std::size_t width,
               double ceiling, Deadline& deadline)
      : instance_(instance),
        costToGo_(costToGo),
        ranking_(ranking),
        width_(width),
        deadline_(deadline),
        beam_(ceiling, ranking == nullptr),
        layers_(instance.stages.size() + 1, Labels{instance.tracks.size()}),
        leaping_(ranking &&
                 std::ranges::all_of(instance.stages, [](const auto& stage) { return stage.stopCost > 0; })) {
    layers_[0].add({.bound = costToGo.bound}, std::vector<State>(instance.tracks.size()).data());
  }

  Pass run() {
    std::size_t reached = 0;
    for (std::size_t k = 0; k < instance_.stages.size(); ++k) {
      if (!expand(k) || !keep(k)) {
        for (const Labels& open : std::span(layers_).subspan(k)) {
          for (const Label& label : open.items) beam_.giveUp(label.bound);
        }
        return {.bound = beam_.lost(), .reached = reached};
      }
      if (layers_[k + 1].size() > 0) reached = k + 1;
    }
    Incumbent found = layers_.back().size() > 0 ? retrace() : Incumbent{};
    const bool settled = beam_.lost() >= found.cost;
    return {std::move(found), settled ? kNever : beam_.lost(), reached};
  }

 private:
  bool expand(std::size_t stop) {
    beam_.nextLayer();
    const Labels& parents = layers_[stop];
    std::vector<std::uint32_t> order(parents.size());
    std::iota(order.begin(), order.end(), 0);
    if (!ranking_) std::ranges::stable_sort(order, {}, [&](std::uint32_t i) { return parents.items[i].rank; });
    const std::size_t mostNodes = kFewestSets + width_ / 4;
    const std::size_t between = instance_.program->steps().size() > kSmallProgram ? 0 : kLabelsBetweenTicks - 1;
    for (std::size_t last = stop; last < (leaping_ ? instance_.stages.size() : stop + 1) && !order.empty(); ++last) {
      Labels& candidates = layers_[last + 1];
      Expansion expansion(instance_, costToGo_, ranking_, {stop, last, leaping_}, beam_, candidates);
      std::size_t hopeful = 0;
      for (std::size_t i = 0; i < order.size(); ++i) {
        if ((i & between) == 0 && deadline_.tick()) return false;
        if (expansion.expand(parents, order[i], mostNodes)) order[hopeful++] = order[i];
        if (candidates.size() > 2 * kCandidates * width_) beam_.thin(candidates, kCandidates * width_);
      }
      order.resize(hopeful);
    }
    return true;
  }

  bool keep(std::size_t layer) {
    Labels& candidates = layers_[layer + 1];
    if (layer + 1 == instance_.stages.size() || candidates.size() <= 1) return true;
    beam_.thin(candidates, kCandidates * width_);
    Labels kept{candidates.tracks};
    Dominance dominance(instance_, layer, leaping_ ? 0 : instance_.stages[layer + 1].stopCost);
    std::size_t seen = 0;
    for (const std::uint64_t i : inOrderOfCost(candidates)) {
      if (++seen % kComparisonsBetweenTicks == 0 && deadline_.tick()) return false;
      const Label& label = candidates.items[i];
      if (dominance.covers(label.cost, candidates.statesOf(i))) continue;
      dominance.add(label.cost, candidates.statesOf(i));
      kept.add(label, candidates.statesOf(i));
    }
    beam_.thin(kept, width_);
    std::swap(candidates, kept);
    // The candidates' memory serves again for the next layer.
    if (layers_[layer + 2].size() == 0) {
      kept.items.clear();
      kept.states.clear();
      layers_[layer + 2] = std::move(kept);
    }
    return true;
  }

  /// The states from the stop at which a track left `before` until it is in `after`, by the cheapest job that does it.
  static void fillLeg(const Track& track, std::size_t stop, std::size_t end, State before, State after,
                      std::vector<State>& path) {
    double least = kNever;
    for (std::size_t option = 0; option < track.options.size(); ++option) {
      std::vector<State> states{track.next(stop, before, option)};
      while (stop + states.size() < end && states.back() != kBarred)
        states.push_back(track.next(stop + states.size(), states.back(), 0));
      if (states.back() != after || track.options[option].cost >= least) continue;
      least = track.options[option].cost;
      std::ranges::copy(states, &path[stop]);
    }
  }

  Incumbent retrace() const {
    const std::vector<Label>& last = layers_.back().items;
    std::size_t index = std::ranges::min_element(last, {}, &Label::cost) - last.begin();
    Incumbent solution{Path(instance_.tracks.size(), std::vector<State>(instance_.stages.size())), last[index].cost};
    for (std::size_t end = instance_.stages.size(); end > 0;) {
      const Label& label = layers_[end].items[index];
      for (std::size_t i = 0; i < solution.path.size(); ++i) {
        fillLeg(*instance_.tracks[i], label.stop, end, layers_[label.stop].statesOf(label.parent)[i],
                layers_[end].statesOf(index)[i], solution.path[i]);
      }
      index = label.parent;
      end = label.stop;
    }
    assert(std::abs(instance_.costOf(solution.path) - solution.cost) <= kOptimalityTolerance * (1 + solution.cost));
    return solution;
  }

  const Instance& instance_;
  const CostToGo& costToGo_;
  const CostToGo* ranking_;
  std::size_t width_;
  Deadline& deadline_;
  Beam beam_;
  std::vector<Labels> layers_;  // [k]: on arriving at stop k.
  bool leaping_;
};

}  // namespace

Pass searchLabels(const Instance& instance, const CostToGo& costToGo, const CostToGo* ranking, std::size_t width,
                  double toBeat, Deadline& deadline) {
  return LabelSetting(instance, costToGo, ranking, width, instance.ceilingBelow(toBeat), deadline).run();
}

std::size_t widestPass(const Instance& instance) {
  const std::size_t bytes =
      (sizeof(Label) + sizeof(State) * instance.tracks.size()) * (instance.stages.size() + 8 * kCandidates);
  return std::clamp<std::size_t>(kBytesInPass / bytes, 1, 1U << 20U);
}

}  // namespace roundhouse::stops
