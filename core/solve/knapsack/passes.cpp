#include "core/solve/knapsack/passes.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

#include "core/plan/crews.h"

namespace roundhouse {
namespace {

/// Sums in different orders differ by these shares: against a limit, and between two labels.
constexpr double kLimitRounding = 1e-11;
constexpr double kUseRounding = 1e-14;

constexpr std::size_t kCandidatesPerPlace = 8;

/// Sums in different orders differ in their last digits, which must not decide between equal costs.
double rounded(double value) {
  constexpr double kKeeps40Bits = 8193;
  const double spread = value * kKeeps40Bits;
  return spread - (spread - value);
}

}  // namespace

double KnapsackPasses::priced(const std::vector<double>& prices, double value, const double* uses) const {
  for (std::size_t r = 0; r < resources_; ++r) value += prices[r] * uses[r];
  return value;
}

KnapsackPasses::KnapsackPasses(const Knapsack& knapsack, bool packing)
    : knapsack_(knapsack),
      packing_(packing),
      resources_(knapsack.limits.size()),
      prices_{bestMultipliers(knapsack)},
      order_(knapsack.groups.size()) {
  for (const double factor : {0.0, 0.7, 0.95, 1.05, 1.5, 4.0}) {
    for (std::size_t only = resources_ > 1 && resources_ < 4 ? 0 : resources_; only <= resources_; ++only) {
      std::vector<double> prices = prices_.front();
      for (std::size_t r = 0; r < resources_; ++r) prices[r] *= only == r || only == resources_ ? factor : 1;
      if (std::ranges::count(prices_, prices) == 0) prices_.push_back(std::move(prices));
    }
  }
  for (const std::vector<Knapsack::Item>& group : knapsack.groups) {
    auto& ranked = ranked_.emplace_back();
    for (std::uint32_t i = 0; i < group.size(); ++i)
      ranked.emplace_back(priced(prices_.front(), group[i].value, group[i].uses.data()), i);
    std::ranges::sort(ranked);
    for (std::size_t i = ranked.size(); i-- > 0;) ranked[i].first -= ranked.front().first;
  }
  std::iota(order_.begin(), order_.end(), 0);
  std::ranges::stable_sort(order_, std::greater(),
                           [&](std::size_t g) { return ranked_[g].size() > 1 ? ranked_[g][1].first : HUGE_VAL; });
  room_.assign(order_.size() + 1, knapsack.limits);
  for (double& limit : room_.back()) limit *= 1 + kLimitRounding;
  ahead_.resize(order_.size() + 1);
  for (const std::vector<double>& prices : prices_) ahead_.back().push_back(-priced(prices, 0, room_.back().data()));
  for (std::size_t depth = order_.size(); depth-- > 0;) {
    const std::vector<Knapsack::Item>& group = knapsack.groups[order_[depth]];
    for (std::size_t p = 0; p < prices_.size(); ++p) {
      double least = HUGE_VAL;
      for (const Knapsack::Item& item : group)
        least = std::min(least, priced(prices_[p], item.value, item.uses.data()));
      ahead_[depth].push_back(ahead_[depth + 1][p] + least);
    }
    for (std::size_t r = 0; r < resources_; ++r) {
      room_[depth][r] = room_[depth + 1][r] - std::ranges::min_element(group, {}, [&](const Knapsack::Item& item) {
                                                return item.uses[r];
                                              })->uses[r];
    }
  }
  rootBound_ = std::ranges::max(ahead_.front());
}

std::uint32_t KnapsackPasses::withJobs(std::uint32_t set, const std::vector<double>& jobs, bool& unsure) {
  if (!packing_ || jobs.empty()) return set;
  std::vector<double> all = sets_[set];
  for (const double job : jobs) all.insert(std::ranges::upper_bound(all, job), job);
  const auto [entry, isNew] = setIds_.try_emplace(all);
  if (isNew) {
    const Packing fit = fitsWindow(all, knapsack_.crews, knapsack_.window.value());
    entry->second = {fit == Packing::Yes ? static_cast<std::uint32_t>(sets_.size()) : UINT32_MAX,
                     fit == Packing::Unknown};
    if (fit == Packing::Yes) sets_.push_back(std::move(all));
  }
  unsure = entry->second.second;
  return entry->second.first;
}

KnapsackPasses::Layer KnapsackPasses::extend(const Layer& parents, std::size_t depth, double ceiling, std::size_t width,
                                             double& lost) {
  constexpr std::size_t kMostCandidates = 8'000'000;
  const std::size_t group = order_[depth];
  Layer layer;
  std::vector<double> uses(resources_);
  const std::size_t wanted = kCandidatesPerPlace * width;
  std::size_t lookAt = wanted;
  for (std::uint32_t p = 0; p < parents.labels.size(); ++p) {
    // Candidates beyond those that will be compared need not be made.
    if (layer.labels.size() > lookAt) {
      std::vector<double> bounds(layer.labels.size());
      std::ranges::transform(layer.labels, bounds.begin(), &Label::bound);
      std::ranges::nth_element(bounds, bounds.begin() + static_cast<std::ptrdiff_t>(wanted));
      ceiling = bounds[wanted];
      lost = std::min(lost, ceiling);
      lookAt = bounds.size() * 3 / 2;
    }
    const Label& parent = parents.labels[p];
    const double* before = parents.uses.data() + p * resources_;
    const double base = priced(prices_.front(), parent.value, before) + ahead_[depth].front();
    for (const auto& [extra, index] : ranked_[group]) {
      if (base + extra > ceiling) break;
      const Knapsack::Item& item = knapsack_.groups[group][index];
      bool fits = true;
      for (std::size_t r = 0; r < resources_; ++r)
        fits = (uses[r] = before[r] + item.uses[r]) <= room_[depth + 1][r] && fits;
      if (!fits) continue;
      const double value = parent.value + item.value;
      double bound = base + extra;
      for (std::size_t k = 1; k < prices_.size() && bound <= ceiling; ++k)
        bound = std::max(bound, priced(prices_[k], value, uses.data()) + ahead_[depth + 1][k]);
      if (bound > ceiling) continue;
      bool unsure = layer.labels.size() >= kMostCandidates;
      const std::uint32_t jobs = unsure ? UINT32_MAX : withJobs(parent.jobs, item.jobs, unsure);
      if (unsure) lost = std::min(lost, bound);
      if (jobs == UINT32_MAX) continue;
      layer.labels.push_back({value, bound, p, index, jobs});
      layer.uses.insert(layer.uses.end(), uses.begin(), uses.end());
    }
  }
  return layer;
}

KnapsackPasses::Layer KnapsackPasses::survivors(const Layer& candidates, std::size_t width, double& lost) const {
  const std::vector<Label>& labels = candidates.labels;
  const auto usesOf = [&](std::uint32_t i) { return std::span(candidates.uses).subspan(i * resources_, resources_); };
  const auto covers = [&](std::uint32_t a, std::uint32_t b) {
    return std::ranges::equal(usesOf(a), usesOf(b),
                              [](double mine, double theirs) { return mine <= theirs * (1 + kUseRounding); });
  };
  std::vector<std::uint32_t> order(labels.size());
  std::iota(order.begin(), order.end(), 0);
  const auto trim = [&](std::size_t most) {
    if (order.size() <= most) return;
    std::ranges::nth_element(order, order.begin() + static_cast<std::ptrdiff_t>(most), {},
                             [&](std::uint32_t i) { return std::pair(labels[i].bound, i); });
    lost = std::min(lost, labels[order[most]].bound);
    order.resize(most);
  };
  trim(kCandidatesPerPlace * width);
  std::ranges::sort(order, {}, [&](std::uint32_t i) {
    return std::tuple(labels[i].jobs, rounded(labels[i].value), resources_ > 0 ? usesOf(i)[0] : 0, i);
  });
  // `front` holds the least uses among the labels so far with the same jobs, none of which is dearer than the next.
  constexpr std::size_t kLongestFront = 1500;
  std::vector<std::uint32_t> front;
  std::erase_if(order, [&](std::uint32_t i) {
    if (!front.empty() && labels[front.front()].jobs != labels[i].jobs) front.clear();
    if (std::any_of(front.rbegin(), front.rend(), [&](std::uint32_t other) { return covers(other, i); })) return true;
    std::erase_if(front, [&](std::uint32_t other) { return covers(i, other); });
    if (front.size() == kLongestFront) front.erase(front.begin(), front.begin() + kLongestFront / 2);
    front.push_back(i);
    return false;
  });
  trim(width);
  Layer layer;
  for (const std::uint32_t i : order) {
    layer.labels.push_back(labels[i]);
    layer.uses.insert(layer.uses.end(), usesOf(i).begin(), usesOf(i).end());
  }
  return layer;
}

Knapsack::Answer KnapsackPasses::run(double ceiling, std::size_t width, const Deadline* deadline) {
  Knapsack::Answer answer{.bound = HUGE_VAL};
  std::vector<Layer> layers{{{Label{0, rootBound_, 0, 0, 0}}, std::vector<double>(resources_)}};
  for (std::size_t depth = 0; depth < order_.size(); ++depth) {
    if (deadline && deadline->expired()) return {.bound = rootBound_};
    layers.push_back(survivors(extend(layers.back(), depth, ceiling, width, answer.bound), width, answer.bound));
    layers[depth].uses = std::vector<double>();
    if (layers.back().labels.empty()) return answer;
  }
  const Layer& last = layers.back();
  const auto key = [&](const Label& label) {
    return std::pair(rounded(label.value), resources_ > 0 ? last.uses[(&label - last.labels.data()) * resources_] : 0);
  };
  const Label* label = &*std::ranges::min_element(last.labels, {}, key);
  answer.value = label->value;
  answer.picks.resize(order_.size());
  for (std::size_t depth = order_.size(); depth-- > 0; label = &layers[depth].labels[label->parent])
    answer.picks[order_[depth]] = label->item;
  return answer;
}

}  // namespace roundhouse
