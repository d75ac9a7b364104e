#include "core/solve/stops/dominance.h"

#include <bit>
#include <numeric>

namespace roundhouse::stops {
namespace {

constexpr std::size_t kMostRows = 40'000;
/// Where compensations can be tiny the index rules out little, and a label is kept after this many rivals have failed.
constexpr int kMostRivals = 64;
constexpr double kCostTolerance = 1e-14;
constexpr std::size_t kPartEmptyBlocks = 12;

double slackOf(double cost, double other) {
  return cost * (1 + kCostTolerance) - other;
}

}  // namespace

Dominance::Dominance(const Instance& instance, std::size_t layer, double stopCost) : stopCost_(stopCost) {
  std::size_t rows = 0;
  for (const auto& track : instance.tracks) {
    layers_.push_back(&track->layers[layer]);
    firstRow_.push_back(static_cast<std::uint32_t>(rows));
    rows += layers_.back()->size();
  }
  asked_.resize(layers_.size());
  indexed_ = rows <= kMostRows;
  for (std::size_t i = 0; i < layers_.size() && indexed_; ++i) {
    const Track::Layer& own = *layers_[i];
    double least = kNever;
    for (State a = 0; a < static_cast<State>(own.size()); ++a) {
      std::vector<State>& good = goodFor_.emplace_back();
      if (own.compensations.empty()) good.push_back(a);
      for (State b = 0; b < own.size() && !own.compensations.empty(); ++b) {
        if (own.compensation(a, b) == 0) good.push_back(b);
        if (own.compensation(a, b) > 0) least = std::min(least, own.compensation(a, b));
      }
    }
    leastCompensation_.push_back(least + stopCost_);
    leastTotal_.push_back(least);
  }
  std::ranges::sort(leastTotal_);
  std::partial_sum(leastTotal_.begin(), leastTotal_.end(), leastTotal_.begin());
  for (double& total : leastTotal_) total += stopCost_;
  leastTotal_.resize(3, kNever);
}

bool Dominance::beats(std::size_t label, double cost, const State* states) const {
  const State* own = &states_[label * layers_.size()];
  double compensation = 0;
  for (std::size_t i = 0; i < layers_.size(); ++i) compensation += layers_[i]->compensation(own[i], states[i]);
  return (compensation > 0 ? compensation + stopCost_ : 0) <= slackOf(cost, costs_[label]);
}

inline Dominance::Bits Dominance::shortlist(const Block& block, double slack) const {
  // The labels that are worse on no track, on at most one, on at most two.
  Bits none = block.present;
  if (slack < leastTotal_[0]) {
    for (const std::uint32_t row : asked_) none = none & block.rows[row];
    return none;
  }
  Bits one = none;
  if (slack < leastTotal_[1]) {
    for (const std::uint32_t row : asked_) {
      one = (one & block.rows[row]) | none;
      none = none & block.rows[row];
    }
  } else if (slack < leastTotal_[2]) {
    Bits two = none;
    for (const std::uint32_t row : asked_) {
      two = (two & block.rows[row]) | one;
      one = (one & block.rows[row]) | none;
      none = none & block.rows[row];
    }
    one = two;
  }
  for (std::size_t i = 0; i < asked_.size() && one.any(); ++i) {
    if (leastCompensation_[i] > slack) one = one & block.rows[asked_[i]];
  }
  return one;
}

bool Dominance::covers(double cost, const State* states) {
  if (!indexed_) return !costs_.empty() && beats(costs_.size() - 1, cost, states);
  for (std::size_t i = 0; i < asked_.size(); ++i) asked_[i] = firstRow_[i] + states[i];
  int rivals = 0;
  for (const Block& block : blocks_) {
    const Bits found = shortlist(block, slackOf(cost, block.cost));
    if (!found.any()) continue;
    for (std::size_t w = 0; w < found.words.size(); ++w) {
      for (std::uint64_t word = found.words[w]; word != 0; word &= word - 1) {
        if (beats(block.first + 64 * w + std::countr_zero(word), cost, states)) return true;
        if (++rivals == kMostRivals) return false;
      }
    }
  }
  return false;
}

void Dominance::add(double cost, const State* states) {
  const std::size_t label = costs_.size();
  costs_.push_back(cost);
  states_.insert(states_.end(), states, states + layers_.size());
  if (!indexed_) return;
  // A block whose costs differ by a whole compensation would shortlist too many, so a few are left part empty.
  const bool sparing = blocks_.size() > label / kBlock + kPartEmptyBlocks;
  if (blocks_.empty() || label - blocks_.back().first == kBlock ||
      (!sparing && cost - blocks_.back().cost > leastTotal_[0] / 2)) {
    blocks_.push_back({.first = label, .cost = cost, .rows = std::vector<Bits>(goodFor_.size())});
  }
  Block& block = blocks_.back();
  const std::size_t bit = label - block.first;
  block.present.set(bit);
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    Bits* rows = &block.rows[firstRow_[i]];
    for (const State worse : goodFor_[firstRow_[i] + states[i]]) rows[worse].set(bit);
  }
}

}  // namespace roundhouse::stops
