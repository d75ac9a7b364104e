#pragma once

#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "core/schema/message.h"

namespace roundhouse {

/// One meter's untidy readings, made into the usage on any day.
class Meter {
 public:
  struct Point {
    double day = 0;
    double value = 0;
  };
  /// From one reading to the next, by their indices.
  struct Change {
    std::size_t before = 0;
    std::size_t after = 0;
  };

  struct Slip {
    std::size_t reading = 0;
    double expected = 0;
  };

  /// What it gains on a usual day, whatever slips the readings have; nothing if they are too few to tell.
  static std::optional<double> usualPaceOf(std::span<const Point> readings);

  Meter() = default;
  /// Readings of one day must be in their order. `pace` is the unit's usual one, and `fleetPace` that of its fellows.
  Meter(std::span<const Point> readings, double pace, double fleetPace);

  bool empty() const { return totals_.empty(); }
  const Point& first() const { return totals_.front(); }
  const Point& last() const { return totals_.back(); }
  /// The day of its last true reading; minus infinity if it has none.
  double lastRead() const { return lastRead_; }
  /// Interpolated, and beyond the readings at the usual pace. It runs on across a replaced meter.
  double at(double day) const;
  /// The same for one of the readings; nothing if that was left out.
  const std::optional<double>& totalOf(std::size_t reading) const { return totalOf_[reading]; }
  /// Over the last months; nothing if the readings span fewer days than this.
  std::optional<double> recentPace(double leastDays) const;

  /// How much a week's usage differs from the mean, as a share of it. With few readings it is near `usual`.
  double weeklySpread(double usual) const;
  /// The readings that were left out, but for those that are only some days old.
  const std::vector<Slip>& contradicted() const { return contradicted_; }
  const std::vector<Change>& replacements() const { return replacements_; }

  /// Why a reading was left out, and what is made of a replaced meter.
  static Message describe(const Slip& slip, std::span<const Point> readings);
  static Message describe(const Change& change, std::span<const Point> readings);

  /// Whether the first reading is about what a meter would show that was at 0 on this day.
  bool couldStartOn(double day) const;
  /// Adds a total before the first or after the last.
  void extendTo(Point total);
  /// Makes this the last total, in place of any that are as late or higher.
  void restate(Point total);

 private:
  std::vector<Point> totals_;  // By day.
  std::vector<std::optional<double>> totalOf_;
  std::vector<Change> replacements_;
  std::vector<Slip> contradicted_;
  double lastRead_ = -std::numeric_limits<double>::infinity();
  double pace_ = 0;
  double recentPace_ = 0;
  double recentDays_ = 0;
};

}  // namespace roundhouse
