#pragma once

#include <array>

#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

/// The labels kept in one layer, indexed to answer quickly: is there one that is no dearer than this, even after
/// paying its compensation on every track where it is worse? Labels should be added in order of cost.
///
/// For each state of each track, a bit set marks the labels that are at least as good there, so that one pass over a
/// few words rules out 256 labels at a time. Only those with few enough worse tracks are then priced one by one.
class Dominance {
 public:
  /// `stopCost` is what it takes to open the next stop for paying compensations.
  Dominance(const Instance& instance, std::size_t layer, double stopCost);

  bool covers(double cost, const State* states);
  void add(double cost, const State* states);

 private:
  static constexpr std::size_t kBlock = 256;

  /// Spelt out, so that compilers keep it in vector registers.
  struct Bits {
    std::array<std::uint64_t, 4> words{};
    Bits operator&(const Bits& other) const {
      return {
          {words[0] & other.words[0], words[1] & other.words[1], words[2] & other.words[2], words[3] & other.words[3]}};
    }
    Bits operator|(const Bits& other) const {
      return {
          {words[0] | other.words[0], words[1] | other.words[1], words[2] | other.words[2], words[3] | other.words[3]}};
    }
    bool any() const { return (words[0] | words[1] | words[2] | words[3]) != 0; }
    void set(std::size_t bit) { words[bit / 64] |= std::uint64_t{1} << (bit % 64); }
  };
  struct Block {
    std::size_t first = 0;
    double cost = 0;  // Of its first label.
    Bits present;
    std::vector<Bits> rows;
  };

  Bits shortlist(const Block& block, double slack) const;
  bool beats(std::size_t label, double cost, const State* states) const;

  std::vector<const Track::Layer*> layers_;
  std::vector<std::uint32_t> firstRow_;
  std::vector<std::uint32_t> asked_;         // The rows of the label in question.
  std::vector<std::vector<State>> goodFor_;  // By row: the states that this one is at least as good as.
  std::vector<double> leastCompensation_;    // By track.
  std::vector<double> leastTotal_;           // For being worse on 1, 2 and 3 tracks.
  double stopCost_ = 0;
  bool indexed_ = true;
  std::vector<Block> blocks_;
  std::vector<double> costs_;
  std::vector<State> states_;
};

}  // namespace roundhouse::stops
