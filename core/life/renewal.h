#pragma once

#include <vector>

#include "core/life/fitted_part.h"

namespace roundhouse {

/// The renewal function M(t): the failures to expect by age t of a position that starts with a new part, and gets a new
/// one after each failure. It is good to about 1e-4 for the usual laws.
class RenewalFunction {
 public:
  /// It is accurate up to the age `reach`. The law must not be a fixed reliability.
  RenewalFunction(const Life& life, double reach);

  double operator()(double age) const;
  /// The same for a position that starts with `first`, over this much usage. Its successors age at `pace`.
  double after(const Remaining& first, double usage, double pace) const;

 private:
  double failedBy(double age) const;

  Life life_;
  double mean_;
  double spread_ = 0;  // About a standard deviation.
  double step_ = 0;

  std::vector<double> later_;  // M - F at each step: the failures after the first.
};

}  // namespace roundhouse
