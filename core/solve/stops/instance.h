#pragma once

#include <memory>
#include <stop_token>

#include "core/plan/crews.h"
#include "core/solve/control.h"
#include "core/solve/stops/track.h"
#include "core/system/program.h"

namespace roundhouse::stops {

/// The state of each track in each interval: [track][stop].
using Path = std::vector<std::vector<State>>;

struct Incumbent {
  Path path;
  double cost = kNever;
  bool exists() const { return cost < kNever; }
};

/// Costs that differ by less than this share are equal, for a proof.
inline constexpr double kOptimalityTolerance = 1e-10;
/// The share by which sums of chances may differ with the order in which they were added.
inline constexpr double kChanceTolerance = 1e-12;

/// A choice of work at stops, with names and laws boiled down to tables. Its costs leave out `baseCost`.
struct Instance {
  struct Stage {
    double mostFails = 0;  ///< The highest unreliability at the interval's end; 1 or more is no limit.
    double stopCost = 0;
    double window = kNever;
    std::vector<double> busyHours;   ///< Jobs of parts that have no track here.
    std::vector<Chance> background;  ///< The program's inputs for such parts; empty if there are none.
  };

  std::shared_ptr<const Program> program;
  std::vector<std::shared_ptr<Track>> tracks;
  std::vector<Program::Slot> inputs;  ///< The program's input for each track.
  std::vector<Stage> stages;
  int crews = 1;
  /// False if services had to be rationed to keep the tables small. Nothing can then be proven.
  bool complete = true;

  /// Throws BadInput if the tables would be too large.
  static Instance of(const Request& request, const std::stop_token& stop = {});
  /// Gives the tracks their compensations. Label setting is right without them, but far slower.
  void prepareDominance(const Deadline& deadline);
  /// The same tracks with neither a target nor limits on hours, so that only the cost of a stop ties them together.
  Instance withStopCostsOnly() const;

  /// The same with all the time in the world at every stop. Its paths are this one's paths too.
  Instance withoutWindows() const;

  /// For each stop, whether its hours suffice for the longest job on every track at once.
  std::vector<bool> openStops() const;
  /// The program's slots with the stage's background filled in.
  std::vector<Chance> workspace(std::size_t stage) const;
  /// The system's reliability at the end of the stage.
  Chance chanceOf(const Path& path, std::size_t stage) const;
  /// The same with every track in its most reliable state.
  std::vector<Chance> bestCase(std::size_t stage) const;
  bool hasTarget() const;
  /// The crews' hours that the tracks may use at a stop; 0 where there is no limit.
  double capacity(std::size_t stage) const;
  /// Whether these options, one for each track, can be done within the stage's window.
  Packing fits(std::size_t stage, std::span<const std::size_t> options) const;

  const Option& optionAt(const Path& path, std::size_t track, std::size_t stage) const;
  /// Whether the path keeps the target and the hours.
  bool admits(const Path& path) const;
  double baseCost() const;
  double costOf(const Path& path) const;
  Actions actionsOf(const Path& path, const Project& project, const Setting& setting) const;
  /// A step that every total cost is a multiple of; 0 if there is none.
  double costStep() const;
  /// A plan is cheaper than one of this cost only if it costs less than the result.
  double ceilingBelow(double cost) const;
};

}  // namespace roundhouse::stops
