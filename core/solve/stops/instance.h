#pragma once

#include <memory>

#include "core/plan/crews.h"
#include "core/solve/stops/track.h"
#include "core/system/program.h"

namespace roundhouse::stops {

/// The state of each track in each interval: [track][stop].
using Path = std::vector<std::vector<State>>;

struct Solution {
  Path path;
  double cost = kNever;
  bool exists() const { return cost < kNever; }
};

/// A choice of work at stops, with names and laws boiled down to tables.
struct Instance {
  struct Stage {
    double mostFails = 0;  ///< The highest unreliability at the interval's end.
    double stopCost = 0;
    double window = kNever;
    std::vector<double> busyHours;   ///< Jobs of parts that have no track here.
    std::vector<Chance> background;  ///< The program's inputs for such parts; empty if there are none.
  };

  std::shared_ptr<const Program> program;
  std::vector<std::shared_ptr<const Track>> tracks;
  std::vector<Program::Slot> inputs;  ///< The program's input for each track.
  std::vector<Stage> stages;
  int crews = 1;
  /// False if services had to be rationed to keep the tables small. Nothing can then be proven.
  bool complete = true;

  /// Throws BadInput if the tables would be too large.
  static Instance of(const std::vector<FittedPart>& fitted, const ReliabilityMeasure& measure,
                     std::shared_ptr<const Program> program, const Setting& setting, std::optional<int> mostServices,
                     const std::stop_token& stop = {});

  /// The same with all the time in the world at every stop. Its paths are this one's paths too.
  Instance withoutWindows() const;

  /// For each stop, whether its hours suffice for the longest job on every track at once.
  std::vector<bool> openStops() const;
  /// The program's slots with the stage's background filled in.
  std::vector<Chance> workspace(std::size_t stage) const;
  /// The same with every track in its most reliable state.
  std::vector<Chance> bestCase(std::size_t stage) const;
  /// Whether these options, one for each track, can be done within the stage's window.
  Packing fits(std::size_t stage, std::span<const std::size_t> options) const;

  const Option& optionAt(const Path& path, std::size_t track, std::size_t stage) const;
  double costOf(const Path& path) const;
  Actions planOf(const Path& path, const Project& project, const Setting& setting) const;
  /// A step that every total cost is a multiple of; 0 if there is none.
  double costStep() const;
};

}  // namespace roundhouse::stops
