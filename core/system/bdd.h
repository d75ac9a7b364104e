#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <stop_token>

#include "core/numeric/huge_pages.h"

namespace roundhouse {

/// Reduced ordered binary decision diagrams of monotone functions; level 0 is at the top. BuDDy, the library that
/// Debian has for this, keeps its state in globals, and diagrams here are compiled on several threads at once.
class Bdd {
 public:
  using Ref = std::uint32_t;
  static constexpr Ref kFalse = 0;
  static constexpr Ref kTrue = 1;

  struct Node {
    std::uint32_t level;
    Ref low, high;
    Ref next;  // In the unique table's bucket.
  };

  /// Thrown when the work passes its allowance. The diagram stays sound, and can go on once more is allowed.
  class Exhausted : public std::exception {};

  explicit Bdd(std::stop_token stop);

  /// An allowance is counted in steps, each of which makes at most one node. It ends early once `needless` says so.
  void allow(std::size_t steps, std::size_t nodes, std::function<bool()> needless);
  Ref variable(std::uint32_t level) { return make(level, kFalse, kTrue); }
  Ref both(Ref a, Ref b) { return apply<true>(a, b); }
  Ref either(Ref a, Ref b) { return apply<false>(a, b); }

  const Node& operator[](Ref ref) const { return nodes_[ref]; }
  /// Every node comes after its children.
  std::size_t size() const { return nodes_.size(); }

 private:
  struct Memo {
    Ref a = 0, b = 0, result = 0;
  };

  template <bool Both>
  Ref apply(Ref a, Ref b);
  Ref make(std::uint32_t level, Ref low, Ref high);
  void grow();

  HugeVector<Node> nodes_;
  HugeVector<Ref> buckets_;
  HugeVector<Memo> memos_;
  std::size_t steps_ = 0;
  std::size_t mostSteps_ = 0;
  std::size_t mostNodes_ = 0;
  std::function<bool()> needless_;
  std::stop_token stop_;
};

}  // namespace roundhouse
