#include "core/solve/stops/label_search.h"

#include <bit>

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

Solution retrace(const std::vector<Labels>& layers) {
  const Labels& last = layers.back();
  std::size_t label = std::ranges::min_element(last.items, {}, &Label::cost) - last.items.begin();
  Solution solution{Path(last.tracks, std::vector<State>(layers.size() - 1)), last.items[label].cost};
  for (std::size_t k = layers.size() - 1; k > 0; --k) {
    for (std::size_t i = 0; i < last.tracks; ++i) solution.path[i][k - 1] = layers[k].statesOf(label)[i];
    label = layers[k].items[label].parent;
  }
  return solution;
}

class Search {
 public:
  Search(const Instance& instance, const Guide& guide, const Guide* ranking, std::size_t width, double ceiling, Watch& watch)
      : instance_(instance), guide_(guide), ranking_(ranking), width_(width), watch_(watch), sieve_(ceiling, ranking == nullptr),
        candidates_{instance.tracks.size()} {
    layers_.push_back({candidates_.tracks, {Label{.bound = guide.bound}}, std::vector<State>(candidates_.tracks)});
  }

  Pass run() {
    for (std::size_t k = 0; k < instance_.stages.size(); ++k) {
      const bool last = k + 1 == instance_.stages.size();
      if (!expand(k) || !keep(k, last)) {
        return {.bound = std::min(sieve_.lost(), std::ranges::min(layers_[k].items, {}, &Label::bound).bound), .reached = k};
      }
      if (layers_.back().size() == 0) return {.bound = sieve_.lost(), .reached = k};
    }
    Solution found = retrace(layers_);
    const bool settled = sieve_.lost() >= found.cost;
    return {std::move(found), settled ? kNever : sieve_.lost(), instance_.stages.size()};
  }

 private:
  bool expand(std::size_t layer) {
    sieve_.nextLayer();
    candidates_.items.clear();
    candidates_.states.clear();
    const Labels& parents = layers_.back();
    std::vector<std::pair<float, std::uint32_t>> order(parents.size());
    for (std::uint32_t i = 0; i < order.size(); ++i) order[i] = {parents.items[i].rank, i};
    if (!ranking_) std::ranges::sort(order);
    const std::size_t mostNodes = 256 + width_ / 4;
    const std::size_t between = instance_.program->steps().size() > 20 ? 0 : 63;
    Expansion expansion(instance_, guide_, ranking_, layer, sieve_, candidates_);
    for (std::size_t i = 0; i < order.size(); ++i) {
      if ((i & between) == 0 && watch_.tick()) return false;
      expansion.expand(parents, order[i].second, mostNodes);
      if (candidates_.size() > 2 * kCandidates * width_) sieve_.thin(candidates_, kCandidates * width_);
    }
    sieve_.thin(candidates_, kCandidates * width_);
    return true;
  }

  bool keep(std::size_t layer, bool last) {
    Labels kept{candidates_.tracks};
    if (last || candidates_.size() <= 1) {
      layers_.push_back(candidates_);
      return true;
    }
    Dominance dominance(instance_, layer);
    std::size_t seen = 0;
    for (const std::uint64_t i : inOrderOfCost(candidates_)) {
      if (++seen % 1024 == 0 && watch_.tick()) return false;
      const Label& label = candidates_.items[i];
      if (dominance.covers(label.cost, candidates_.statesOf(i))) continue;
      dominance.add(label.cost, candidates_.statesOf(i));
      kept.add(label, candidates_.statesOf(i));
    }
    sieve_.thin(kept, width_);
    layers_.push_back(std::move(kept));
    return true;
  }

  const Instance& instance_;
  const Guide& guide_;
  const Guide* ranking_;
  std::size_t width_;
  Watch& watch_;
  Sieve sieve_;
  Labels candidates_;
  std::vector<Labels> layers_;
};

}  // namespace

Pass searchLabels(const Instance& instance, const Guide& guide, const Guide* ranking, std::size_t width, double toBeat, Watch& watch) {
  // To be cheaper is to be cheaper by a whole step.
  const double ceiling = toBeat == kNever ? kNever : toBeat - std::max(instance.costStep() * (1 - 1e-6), 1e-11 * toBeat);
  return Search(instance, guide, ranking, width, ceiling, watch).run();
}

std::size_t widestPass(const Instance& instance) {
  const std::size_t bytes = (sizeof(Label) + sizeof(State) * instance.tracks.size()) * (instance.stages.size() + 4 * kCandidates);
  return std::clamp<std::size_t>(1'000'000'000 / bytes, 1, 1U << 20U);
}

}  // namespace roundhouse::stops
