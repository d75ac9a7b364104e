#include "core/solve/stops/label_search.h"

#include <numeric>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include "core/solve/stops/dominance.h"
#include "core/solve/stops/expansion.h"

namespace roundhouse::stops {
namespace {

/// How many candidates are examined for each label that may be kept.
constexpr std::size_t kCandidates = 8;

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
class Search {
 public:
  Search(const Instance& instance, const Guide& guide, const Guide* ranking, std::size_t width, double ceiling,
         Deadline& deadline)
      : instance_(instance),
        guide_(guide),
        ranking_(ranking),
        width_(width),
        deadline_(deadline),
        sieve_(ceiling, ranking == nullptr),
        layers_(instance.stages.size() + 1, Labels{instance.tracks.size()}),
        leaping_(ranking &&
                 std::ranges::all_of(instance.stages, [](const auto& stage) { return stage.stopCost > 0; })) {
    layers_[0].add({.bound = guide.bound}, std::vector<State>(instance.tracks.size()).data());
  }

  Pass run() {
    std::size_t reached = 0;
    for (std::size_t k = 0; k < instance_.stages.size(); ++k) {
      if (!expand(k) || !keep(k)) {
        for (const Labels& open : std::span(layers_).subspan(k)) {
          for (const Label& label : open.items) sieve_.giveUp(label.bound);
        }
        return {.bound = sieve_.lost(), .reached = reached};
      }
      if (layers_[k + 1].size() > 0) reached = k + 1;
    }
    Solution found = layers_.back().size() > 0 ? retrace() : Solution{};
    const bool settled = sieve_.lost() >= found.cost;
    return {std::move(found), settled ? kNever : sieve_.lost(), reached};
  }

 private:
  bool expand(std::size_t stop) {
    sieve_.nextLayer();
    const Labels& parents = layers_[stop];
    std::vector<std::uint32_t> order(parents.size());
    std::iota(order.begin(), order.end(), 0);
    if (!ranking_) std::ranges::stable_sort(order, {}, [&](std::uint32_t i) { return parents.items[i].rank; });
    const std::size_t mostNodes = 256 + width_ / 4;
    const std::size_t between = instance_.program->steps().size() > 20 ? 0 : 63;
    for (std::size_t last = stop; last < (leaping_ ? instance_.stages.size() : stop + 1) && !order.empty(); ++last) {
      Labels& candidates = layers_[last + 1];
      Expansion expansion(instance_, guide_, ranking_, {stop, last, leaping_}, sieve_, candidates);
      std::size_t hopeful = 0;
      for (std::size_t i = 0; i < order.size(); ++i) {
        if ((i & between) == 0 && deadline_.tick()) return false;
        if (expansion.expand(parents, order[i], mostNodes)) order[hopeful++] = order[i];
        if (candidates.size() > 2 * kCandidates * width_) sieve_.thin(candidates, kCandidates * width_);
      }
      order.resize(hopeful);
    }
    return true;
  }

  bool keep(std::size_t layer) {
    Labels& candidates = layers_[layer + 1];
    if (layer + 1 == instance_.stages.size() || candidates.size() <= 1) return true;
    sieve_.thin(candidates, kCandidates * width_);
    Labels kept{candidates.tracks};
    Dominance dominance(instance_, layer, leaping_ ? 0 : instance_.stages[layer + 1].stopCost);
    std::size_t seen = 0;
    for (const std::uint64_t i : inOrderOfCost(candidates)) {
      if (++seen % 1024 == 0 && deadline_.tick()) return false;
      const Label& label = candidates.items[i];
      if (dominance.covers(label.cost, candidates.statesOf(i))) continue;
      dominance.add(label.cost, candidates.statesOf(i));
      kept.add(label, candidates.statesOf(i));
    }
    sieve_.thin(kept, width_);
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

  Solution retrace() const {
    const std::vector<Label>& last = layers_.back().items;
    std::size_t index = std::ranges::min_element(last, {}, &Label::cost) - last.begin();
    Solution solution{Path(instance_.tracks.size(), std::vector<State>(instance_.stages.size())), last[index].cost};
    for (std::size_t end = instance_.stages.size(); end > 0;) {
      const Label& label = layers_[end].items[index];
      for (std::size_t i = 0; i < solution.path.size(); ++i) {
        fillLeg(*instance_.tracks[i], label.stop, end, layers_[label.stop].statesOf(label.parent)[i],
                layers_[end].statesOf(index)[i], solution.path[i]);
      }
      index = label.parent;
      end = label.stop;
    }
    return solution;
  }

  const Instance& instance_;
  const Guide& guide_;
  const Guide* ranking_;
  std::size_t width_;
  Deadline& deadline_;
  Sieve sieve_;
  std::vector<Labels> layers_;  // [k]: on arriving at stop k.
  bool leaping_;
};

}  // namespace

Pass searchLabels(const Instance& instance, const Guide& guide, const Guide* ranking, std::size_t width, double toBeat,
                  Deadline& deadline) {
  // To be cheaper is to be cheaper by a whole step.
  const double ceiling =
      toBeat == kNever ? kNever : toBeat - std::max(instance.costStep() * (1 - 1e-6), 1e-11 * toBeat);
  return Search(instance, guide, ranking, width, ceiling, deadline).run();
}

std::size_t widestPass(const Instance& instance) {
  const std::size_t bytes =
      (sizeof(Label) + sizeof(State) * instance.tracks.size()) * (instance.stages.size() + 8 * kCandidates);
  return std::clamp<std::size_t>(1'000'000'000 / bytes, 1, 1U << 20U);
}

}  // namespace roundhouse::stops
