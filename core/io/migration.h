// Brings the contents of an older project file up to the current format, with their meaning unchanged.
#pragma once

#include "core/model/project.h"

namespace roundhouse {

inline constexpr int kOldestFormatVersion = 1;
inline constexpr int kFormatVersion = 3;

/// The project that a file of this version holds. Throws BadInput as decodeProject does.
Project migrated(Value file, History history, int version);

}  // namespace roundhouse
