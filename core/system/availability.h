#pragma once

#include "core/life/fitted_part.h"
#include "core/model/project.h"
#include "core/system/dependence.h"
#include "core/system/program.h"

namespace roundhouse {

/// A system in the long run, with no planned work. Usage is the clock, and runs on through the repairs that are made
/// while running; the other repairs come on top of it.
struct LongRun {
  struct Block {
    double failures = 0;  ///< For each unit of usage, as is the downtime.
    double downtime = 0;  ///< The system's, in usage, that is laid to this part.
    double uptime = 1;    ///< The share of the clock for which the part works.
  };

  double availability = 1;
  double failures = 0;  ///< Of the system.
  std::vector<Block> blocks;

  double downtime() const;
};

/// Whether no part's state bears on another's: no standby group, no common cause, and a repairer for each.
bool mendsIndependently(const Project& project, std::span<const FittedPart> parts, const Dependence& dependence);

/// Exact for any laws if the parts mend independently and each failure renews. The program's inputs are the parts.
LongRun longRunOf(const Project& project, const Program& program, std::span<const FittedPart> parts,
                  const Conditions* conditions);

/// On the same terms, the chance that it is up at each of so many even steps to `span`, from the parts as they are.
std::vector<double> availabilityOver(const Project& project, const Program& program, std::span<const FittedPart> parts,
                                     const Conditions* conditions, double span, int steps);

}  // namespace roundhouse
