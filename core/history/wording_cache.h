#pragma once

#include <unordered_map>

#include "core/model/history.h"

namespace roundhouse {

/// What has been worked out from the words of orders. The usual ones come early and often; where every order has words
/// of its own, remembering them all would take longer than reading them. The orders must outlive it.
template <class Outcome>
class WordingCache {
 public:
  /// The reference lasts until the next call.
  template <class Work>
  const Outcome& of(const WorkOrder& order, Work work) {
    if (const auto known = outcomes_.find(&order); known != outcomes_.end()) return known->second;
    return outcomes_.size() < kMostKept ? outcomes_.emplace(&order, work(order)).first->second : last_ = work(order);
  }

 private:
  static constexpr std::size_t kMostKept = 20'000;

  struct ByWords {
    std::size_t operator()(const WorkOrder* order) const {
      return std::hash<std::string>()(order->text) + std::hash<std::string>()(order->part);
    }
    bool operator()(const WorkOrder* a, const WorkOrder* b) const {
      return a->text == b->text && a->part == b->part && a->failure == b->failure;
    }
  };

  std::unordered_map<const WorkOrder*, Outcome, ByWords, ByWords> outcomes_;
  Outcome last_{};
};

}  // namespace roundhouse
