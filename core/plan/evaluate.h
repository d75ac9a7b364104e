#pragma once

#include "core/plan/setting.h"
#include "core/system/program.h"

namespace roundhouse {

/// What one action of a plan comes to.
struct Outcome {
  std::size_t component = 0;
  std::size_t interval = 0;  ///< The one that it opens.
  double cost = 0;
  double hours = 0;
  double ageBefore = 0;
};

/// A stop, and the run from it to the next.
struct Interval {
  Stop stop;
  double end = 0;
  std::size_t jobs = 0;
  double cost = 0;
  double hours = 0;               ///< How long the stop's work lasts with the setting's crews.
  std::vector<FittedPart> parts;  ///< As they leave the stop.
  Chance atStart;
  Chance atEnd;

  /// Whether the work overruns the stop's limit.
  bool isLate() const;
};

struct Evaluation {
  std::vector<Interval> intervals;
  std::vector<Outcome> outcomes;  ///< One for each action.
  double cost = 0;
  double hours = 0;
  Chance lowest;      ///< Over the ends of the intervals.
  Problems breaches;  ///< The limits that the plan breaks.
};

/// Gives any plan its figures. The program's inputs are the components, and the result refers to the project.
/// Throws BadInput for an action that cannot be done at all.
Evaluation evaluate(const Project& project, const Program& program, const Setting& setting, const Actions& plan);
/// The same from other parts than the project's own, such as those of one unit of its fleet.
Evaluation evaluate(const Project& project, const Program& program, const Setting& setting, const Actions& plan,
                    std::vector<FittedPart> fitted);

/// Puts a plan in order, and takes out what these parts cannot take or what lies past the horizon, with a warning each.
Problems dropImpossible(Actions& plan, std::vector<FittedPart> fitted, double horizon);

/// Reliability along a plan. A stop has two points, before and after its work.
struct Trace {
  std::vector<double> usage;
  std::vector<Chance> system;
  std::vector<std::vector<Chance>> parts;
};

Trace trace(const Project& project, const Program& program, const Setting& setting, const Evaluation& evaluation,
            int points);

/// Each part's reliability, as the plan has it on arriving at this usage.
std::vector<Chance> partsAt(const Project& project, const Setting& setting, const Evaluation& evaluation, double usage);

/// Gives every action a crew and a starting hour, in the shortest timetable for its stop.
void assignCrews(const Evaluation& evaluation, int crews, Actions& plan);

}  // namespace roundhouse
