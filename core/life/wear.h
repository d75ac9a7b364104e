#pragma once

#include "core/model/conditions.h"
#include "core/model/life_law.h"

namespace roundhouse {

/// A degradation law in a given climate: Wiener wear plus shocks that kill, or that add wear which then fades.
struct Wear {
  double threshold = 1;
  double drift = 0;
  double diffusion = 1;
  double fatalRate = 0;
  double mildRate = 0;
  double shockMean = 0;
  double shockSd = 0;
  double healing = 0;

  static Wear of(const Degradation& law, const Conditions* conditions);
  /// The cumulative hazard. Given their number, the shocks' summed wear is taken as normal.
  double hazard(double age) const;
};

/// How many times faster than rated a part wears. What the conditions leave out is taken as rated.
double peckFactor(const Peck& peck, const Conditions& conditions);

}  // namespace roundhouse
