// Timetables for crews: each job keeps one crew from its start to its end.
#pragma once

#include <span>
#include <vector>

#include "core/model/action.h"

namespace roundhouse {

inline constexpr double kHourTolerance = 1e-9;

enum class Packing : std::uint8_t { Yes, No, Unknown };

/// Whether the jobs can be shared out so that no crew works longer than the window. This is bin packing: the search
/// is exact, and gives up on the rare large case that it cannot settle in some milliseconds.
Packing fitsWindow(std::span<const double> hours, int crews, double window);

struct Timetable {
  std::vector<Shift> shifts;  ///< One for each job.
  double length = 0;
};

/// The shortest timetable, or the shortest found where `fitsWindow` would give up. If `fitsWindow` finds that the
/// jobs fit `window`, so does this.
Timetable timetable(std::span<const double> hours, int crews, std::optional<double> window = {});

}  // namespace roundhouse
