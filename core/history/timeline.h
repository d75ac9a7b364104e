#pragma once

#include "core/history/events.h"
#include "core/history/usage.h"

namespace roundhouse {

/// No unit is taken to have left after fewer days of silence, since one order a year may be all that it has.
inline constexpr int kLeastSilence = 400;

/// When something happened to a unit.
struct Moment {
  int day = 0;
  double usage = 0;  ///< Its total.
  double meter2 = 0;

  double on(const Component& component) const { return component.byMeter2 ? meter2 : usage; }
  bool operator==(const Moment&) const = default;
};

/// A job on a component, its failure, or a task.
struct Happening {
  int item = 0;  ///< The index of the component or the task.
  Moment when;
  bool failure = false;
  std::optional<ActionKind> job;     ///< For a component; nothing if it has failed and was left so.
  bool alone = false;                ///< The order names nothing else, so its cost and hours are this one's.
  const Spare* spare = nullptr;      ///< Null for the genuine part.
  const WorkOrder* order = nullptr;  ///< Null if it was only recorded.
  const LogEntry* record = nullptr;
  double carried = 0;  ///< The usage that the fitted part has had elsewhere.

  bool renews() const { return job == ActionKind::Replace; }
};

/// A statement, or the unit's row in the fleet list, at its place among the events.
struct Stated : Statement {
  Moment when;
  bool isRow = false;
};

/// A day with planned work of any kind.
struct PastVisit {
  Moment when;
  const LogEntry* record = nullptr;  ///< Null if an order or a list shows it.
};

/// An order that is done, and what kind of work it was.
struct PastOrder {
  enum class Kind : std::uint8_t {
    Planned,
    Breakdown,  ///< Of one of the unit's parts.
    Other,      ///< It names none of its tasks or parts.
  };
  const WorkOrder* order = nullptr;
  Kind kind = Kind::Other;
};

/// One unit's events in order, each with its meters.
struct UnitTimeline {
  Meter meter;
  Meter meter2;
  double dailyUsage = 0;
  std::optional<double> dailyMeter2;
  UsageCalendar calendar;
  std::optional<int> newOn;        ///< The day on which it entered service, if the log has all of its life.
  std::optional<int> lastHeardOf;  ///< The last day with a reading, an order or a record.
  bool hasLeft = false;            ///< It has been silent for far longer than its habit.

  std::vector<Stated> statements;
  std::vector<Happening> jobs;  ///< By component, and then in order.
  std::vector<Happening> tasks;
  std::vector<Happening> failedTests;
  std::vector<PastVisit> visits;
  std::vector<PastOrder> orders;
  std::vector<OpenWork> openWork;  ///< What nothing has closed, its open orders included.
  Problems leftOut;                ///< What the history holds, but does not count.
  Problems remarks;

  /// Beyond the readings it runs by its calendar. Usage is 0 throughout if nothing says how it runs.
  Moment momentOn(int day) const;
  std::span<const Happening> jobsOn(int component) const;
  /// The last day on which anything was said of it.
  int lastKnownOn() const { return std::max(lastHeardOf.value_or(INT_MIN), statements.back().when.day); }
};

/// Up to this day, or to that of its last figures if those were stated for a later one.
UnitTimeline timelineOf(const Events& events, OrderNames& names, std::size_t unit, int day);
/// Calls `work` for each unit, on all cores.
void forEachTimeline(const Events& events, int day, const std::function<void(std::size_t, UnitTimeline)>& work);

/// The whole fleet up to a day. Lives, prices and habits are read from this.
struct Timeline : Events {
  Timeline(const Project& source, int day);

  int asOf;
  std::vector<UnitTimeline> timelines;  ///< In the fleet's order.
  Problems leftOut;
  Problems remarks;
};

}  // namespace roundhouse
