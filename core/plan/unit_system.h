#pragma once

#include <list>
#include <mutex>

#include "core/life/standby.h"
#include "core/plan/setting.h"
#include "core/system/structure.h"

namespace roundhouse {

/// The tables of chains of cold spares, which take milliseconds to make. It may be shared between threads.
class SpareChains {
 public:
  /// The chance that a group lasts for this usage.
  Chance chance(const StandbyGroup& group, std::vector<Remaining> active, const std::vector<FittedPart>& spares,
                const Conditions* conditions, double usage);

 private:
  struct Chain {
    std::vector<FittedPart> spares;
    const Conditions* conditions;
    StandbyLife life;
  };
  std::mutex mutex_;
  std::list<Chain> chains_;  // The newest first.
};

/// What a search needs to fold a position's spares and common causes into its one reading.
struct Ties {
  double keptShare = 1;
  double triggerShare = 0;
  const StandbyGroup* group =
      nullptr;  ///< Set for a group's first active part, unless the spares are planned as running.
  /// That group's spares as they are today, and for warm ones also as they would be at the plan's end.
  std::vector<std::vector<FittedPart>> spares;
  SpareChains* chains = nullptr;
};

/// The diagram of one build of unit, for plans. It may be shared between threads.
class UnitSystem {
 public:
  /// The project's components are the unit's fitted parts. Throws as `compile` does.
  UnitSystem(const Project& project, const std::stop_token& stop);

  const Structure& structure() const { return *structure_; }
  /// For searches. Its inputs are the parts' `readingForSearch`.
  const std::shared_ptr<const Program>& byParts() const { return byParts_; }

  /// With every spare running and no common causes. Null unless a part is mended while running.
  const std::shared_ptr<const Program>& asRunning() const { return asRunning_; }

  /// The system at the end of a run, given each part's own reading then. `slots` is the structure's workspace.
  Chance read(const ReliabilityMeasure& measure, std::span<const FittedPart> parts, double run,
              std::span<const Chance> own, std::span<Chance> slots) const;
  /// One for each part, or none if they are independent. The parts must have their planned duties.
  std::vector<Ties> tiesOf(std::span<const FittedPart> parts, double horizon, const Conditions* conditions) const;
  /// Whether searches see just what `read` does, for every plan that could pay.
  bool isSearchedExactly(std::span<const FittedPart> parts) const;

 private:
  Chance groupAfter(const StandbyGroup& group, const ReliabilityMeasure& measure, std::span<const FittedPart> parts,
                    double run, std::span<const Chance> slots) const;

  std::shared_ptr<const Structure> structure_;
  std::shared_ptr<const Program> byParts_;
  std::shared_ptr<const Program> asRunning_;
  mutable SpareChains chains_;
};

/// A part's input to `UnitSystem::byParts` at the end of a run.
Chance readingForSearch(const ReliabilityMeasure& measure, const FittedPart& part, double run);
/// Whether such a reading has reached 0 without taking in all of a common cause's hazard, and so is no longer safe.
inline bool isPastReading(const FittedPart& part, Chance reading) {
  return part.ties && part.ties->triggerShare > 0 && !part.failed && reading.works <= 0;
}

}  // namespace roundhouse
