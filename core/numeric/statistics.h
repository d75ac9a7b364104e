#pragma once

#include <algorithm>
#include <cassert>
#include <vector>

namespace roundhouse {

/// The value below which this share lies; of two, the lower. There must be some.
inline double quantileOf(std::vector<double> values, double share) {
  assert(!values.empty());
  const auto nth = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), nth, values.end());
  return *nth;
}

inline double medianOf(std::vector<double> values) {
  return quantileOf(std::move(values), 0.5);
}

}  // namespace roundhouse
