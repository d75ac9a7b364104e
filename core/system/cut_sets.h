#pragma once

#include "core/system/structure.h"

namespace roundhouse {

struct CutSets {
  /// Sets of inputs whose failure alone fails the system, and of which none can be spared; the smallest first.
  std::vector<std::vector<int>> sets;
  /// How many there are of each order from 0, listed or not.
  std::vector<double> countByOrder;
};

/// The minimal cut sets of up to `highestOrder` members, of which at most `mostListed` are listed.
CutSets minimalCutSets(const Structure& structure, int highestOrder, std::size_t mostListed,
                       const std::stop_token& stop = {});

}  // namespace roundhouse
