// Brings the contents of an older project file up to the current format, with their meaning unchanged.
#pragma once

#include "core/schema/problem.h"
#include "core/schema/value.h"

namespace roundhouse {

inline constexpr int kOldestFormatVersion = 1;
inline constexpr int kFormatVersion = 2;

/// A key that had no effect in the file's version and has one now, so that it was given another name.
struct RetiredKey {
  Place place;
  std::string key;
  std::string keptAs;
  int meaningfulFrom = 0;  ///< The version that gave the key a meaning.

  Problem notice() const;
};

/// `file` has not been checked yet: whatever has the wrong shape is left for the check to name.
std::vector<RetiredKey> migrate(Value& file, int version);

}  // namespace roundhouse
