#pragma once

#include "core/plan/evaluator.h"

namespace roundhouse::fleet {

/// One fitted part's position in tables by day. Alone it is a shortest path, whose arcs run from one replacement to the
/// next; `toGo` holds that path's cost from each state, if a part could be changed on any of the unit's days for free.
struct Position {
  /// 0 for the part that is fitted today, and else 1 + the fitting's index * the plan's days + the day it was fitted.
  using State = int;

  /// The life of today's part, or of one kind of new part, by the days that it has run.
  struct Course {
    std::vector<double> failures;  ///< Their cost so far. Empty where failures are not counted, as is `wear`.
    std::vector<double> wear;
    std::vector<double> hazard;   ///< Under the study's measure. Empty where no reliability is held.
    bool hazardRestarts = false;  ///< At each visit.
    bool hazardIsChance = false;  ///< What a run adds to it is the chance of failing itself, as for a common cause.
    double longest = kNoDay;      ///< Within the highest age.
  };
  struct Fitting {
    Job job;
    double cost = 0;
    Job afterFailure;          ///< The same in place of a part that has stopped its unit.
    double costOfFailure = 0;  ///< What that adds.
    std::vector<int> shelves;
  };

  std::size_t part = 0;  ///< Among the unit's fitted parts.
  const Component* component = nullptr;
  bool failed = false;
  bool stopsUnit = false;
  bool hasLimits = false;  ///< It has failed or has a highest age, and some job can mend that.
  double risk = 1;
  std::vector<Fitting> fittings;  ///< The first is the genuine part, which a task may fit even if no job can.
  bool genuineOnlyByTask = false;
  std::vector<Course> courses;  ///< Today's part, then one for each fitting.
  int days = 0;
  int relaxedUntil = -kNoDay;  ///< Its highest age is waived up to this day.
  const Running* running = nullptr;

  std::vector<double> toGo;           ///< By state.
  std::vector<int> bestDay;           ///< By state: of the next replacement on that path, or kNoDay.
  std::vector<double> fromReplacing;  ///< By day: the cheapest fitting then, and all that follows it.

  State stateAfter(int fitting, int day) const { return 1 + fitting * days + day; }
  const Course& courseOf(State state) const {
    return courses[state == 0 ? 0 : state <= days ? 1 : (state + days - 1) / days];
  }
  int fittedOn(State state) const { return state == 0 ? 0 : state <= days ? state - 1 : (state - 1) % days; }
  int runBy(State state, int day) const { return running->daysRun(day) - running->daysRun(fittedOn(state)); }
  /// The last day within its highest age.
  int limit(State state) const {
    const double longest = courseOf(state).longest;
    return longest >= kNoDay
               ? kNoDay
               : std::max(relaxedUntil,
                          running->deferred(running->lastDayWithin(longest + running->daysRun(fittedOn(state)))));
  }
  /// The cost of its failures from its fitting to this day.
  double failuresBy(State state, int day) const {
    const Course& course = courseOf(state);
    return course.failures.empty() ? 0 : course.failures[runBy(state, day)];
  }
  /// The same to the end, with its wear then.
  double costToEnd(State state) const;
  /// The least cost to go if it is not changed before this day.
  double toGoFrom(State state, int first) const;
  /// At `day`, for a unit that was last in on `since`.
  Chance chanceAt(State state, int since, int day) const;
};

/// What the positions of one unit are tabulated from.
struct PositionInputs {
  const Evaluator& evaluator;
  std::size_t unit;
  const Running& running;
  Minimise minimise;
  bool holdsReliability;
  const std::vector<int>& days;  ///< Those on which a part may be changed.
  int relaxedUntil;
};

/// Whether the tables of failures are worked out for every day. Otherwise they are interpolated, to about this share.
bool hasExactTables(const Depot& depot);
inline constexpr double kInterpolationError = 2e-5;

Position tabulate(const PositionInputs& inputs, const FittedPart& fitted, std::size_t part);

/// The cost of its shortest path over these days, if each replacement has a price by day on top.
double leastCostAt(Position position, const std::vector<int>& days, std::span<const double> prices);
/// No plan spends less on the position, whatever services, repairs and renewing tasks it uses.
double leastCostOf(const PositionInputs& inputs, const Position& position, const FittedPart& fitted,
                   bool renewedByTask);

}  // namespace roundhouse::fleet
