#pragma once

#include "core/numeric/calculus.h"
#include "core/solve/cycles/cycle.h"

namespace roundhouse {

/// A cost per unit of usage, as a function of an interval. It refers to the component.
struct RateCurve {
  Function rate;
  std::vector<double> intervals;  ///< From the shortest that was tried to the longest.
  std::vector<double> rates;
  Minimum best;
};

/// Within the range, or around the delay's median if that is empty. The component must have defects. Throws BadInput.
RateCurve inspectionCurve(const Project& project, const Component& component, const std::vector<double>& range);
/// Throws BadInput for a part that may never fail.
RateCurve ageReplacementCurve(const Project& project, const Component& component, const Conditions* conditions);
/// Of a cycle with even intervals of this length, and whichever number of them up to `most` is cheapest.
double evenCycleRate(const Project& project, const Component& component, const Conditions* conditions, int most,
                     double interval);

}  // namespace roundhouse
