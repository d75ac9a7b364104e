#pragma once

#include <climits>

#include "core/model/project.h"
#include "core/plan/plan.h"

namespace roundhouse::fleet {

/// A kind of spare of which the whole fleet has only so many, until more can come.
struct Shelf {
  static constexpr int kForGood = INT_MAX;

  Decision fitting;  ///< Forbids this spare.
  int onHand = 0;
  int refilledOn = kForGood;  ///< A day.

  bool isDrawnOnBy(const Visit& visit) const;
};

/// Spares that cannot be ordered again, and the study's stock.
std::vector<Shelf> shelvesOf(const Project& project, const FleetStudy& study);

}  // namespace roundhouse::fleet
