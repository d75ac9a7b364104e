#include "core/solve/stops/dominance.h"

#include <bit>
#include <numeric>

namespace roundhouse::stops {
namespace {

constexpr std::size_t kMostRows = 40'000;

double slackOf(double cost, double other) { return cost * (1 + 1e-14) - other; }

}  // namespace

Dominance::Dominance(const Instance& instance, std::size_t layer)
    : stopCost_(layer + 1 < instance.stages.size() ? instance.stages[layer + 1].stopCost : 0) {
  std::size_t rows = 0;
  for (const auto& track : instance.tracks) {
    layers_.push_back(&track->layers[layer]);
    firstRow_.push_back(rows);
    rows += layers_.back()->size();
  }
  indexed_ = rows <= kMostRows;
  for (std::size_t i = 0; i < layers_.size() && indexed_; ++i) {
    const Track::Layer& own = *layers_[i];
    double least = kNever;
    for (State a = 0; a < own.size(); ++a) {
      std::vector<State>& good = goodFor_.emplace_back();
      if (own.handicaps.empty()) good.push_back(a);
      for (State b = 0; b < own.size() && !own.handicaps.empty(); ++b) {
        if (own.handicap(a, b) == 0) good.push_back(b);
        if (own.handicap(a, b) > 0) least = std::min(least, own.handicap(a, b));
      }
    }
    leastHandicap_.push_back(least + stopCost_);
    leastTotal_.push_back(least);
  }
  std::ranges::sort(leastTotal_);
  std::partial_sum(leastTotal_.begin(), leastTotal_.end(), leastTotal_.begin());
  for (double& total : leastTotal_) total += stopCost_;
  leastTotal_.resize(3, kNever);
}

bool Dominance::beats(std::size_t label, double cost, const State* states) const {
  const State* own = &states_[label * layers_.size()];
  double handicap = 0;
  for (std::size_t i = 0; i < layers_.size(); ++i) handicap += layers_[i]->handicap(own[i], states[i]);
  return (handicap > 0 ? handicap + stopCost_ : 0) <= slackOf(cost, costs_[label]);
}

Dominance::Bits Dominance::shortlist(const Bits* rows, const State* states, double slack) const {
  Bits none;
  none.fill(~std::uint64_t{0});
  if (slack < leastTotal_[0]) {
    for (std::size_t i = 0; i < layers_.size(); ++i) {
      const Bits& good = rows[firstRow_[i] + states[i]];
      for (std::size_t w = 0; w < kWords; ++w) none[w] &= good[w];
    }
    return none;
  }
  // Worse on no track, on at most one, on at most two; and good on every track whose handicap the slack cannot pay.
  Bits one = none;
  Bits two = none;
  Bits affordable = none;
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    const Bits& good = rows[firstRow_[i] + states[i]];
    const std::uint64_t payable = leastHandicap_[i] <= slack ? ~std::uint64_t{0} : 0;
    for (std::size_t w = 0; w < kWords; ++w) {
      two[w] = (two[w] & good[w]) | one[w];
      one[w] = (one[w] & good[w]) | none[w];
      none[w] &= good[w];
      affordable[w] &= good[w] | payable;
    }
  }
  for (std::size_t w = 0; w < kWords && slack < leastTotal_[2]; ++w) affordable[w] &= slack < leastTotal_[1] ? one[w] : two[w];
  return affordable;
}

bool Dominance::covers(double cost, const State* states) const {
  if (!indexed_) return !costs_.empty() && beats(costs_.size() - 1, cost, states);
  for (std::size_t first = 0; first < costs_.size(); first += kBlock) {
    const Bits found = shortlist(&bits_[first / kBlock * goodFor_.size()], states, slackOf(cost, costs_[first]));
    for (std::size_t w = 0; w < kWords; ++w) {
      for (std::uint64_t word = found[w]; word != 0; word &= word - 1) {
        const std::size_t label = first + 64 * w + std::countr_zero(word);
        if (label >= costs_.size()) return false;
        if (beats(label, cost, states)) return true;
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
  if (label % kBlock == 0) bits_.resize(bits_.size() + goodFor_.size());
  Bits* rows = &bits_[label / kBlock * goodFor_.size()];
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    for (const State worse : goodFor_[firstRow_[i] + states[i]]) {
      rows[firstRow_[i] + worse][label % kBlock / 64] |= std::uint64_t{1} << (label % 64);
    }
  }
}

}  // namespace roundhouse::stops
