#pragma once

#include "core/plan/depot/depot.h"
#include "core/plan/evaluation.h"
#include "core/solve/day/job_shop.h"

// The second stage of a timetable: each of its visits gets a bay, people and hours.

namespace roundhouse::day {

/// So many of a plan's days are made to work out by the hour.
inline constexpr int kDaysLaidOut = 56;

struct LaidVisit {
  std::size_t unit = 0;
  int visit = -1;  ///< Among the unit's; -1 for the rest of one that was recorded as begun.
  int slot = 0;
  Order order;  ///< Without operations if all of its work is a supplier's.
  Placement placement;

  bool isOutside() const { return order.operations.empty(); }
  bool fits() const { return isOutside() || placement.meets(order); }
};

/// When the shop is open in a slot, in order.
std::vector<Minutes> openingOf(const fleet::Depot& depot, int slot);

/// From its opening to its closing, or to the next slot's opening if a night shift is still there then.
Minutes spanOf(const fleet::Depot& depot, int slot);

/// Lays out the working days one after the other, since work runs on from one to the next. It refers to its arguments.
class DayLayout {
 public:
  /// `plans` are by unit.
  DayLayout(const fleet::Depot& depot, std::vector<const UnitEvaluation*> plans, const WhatIf& whatIf, int lastDay);

  bool isDone() const { return slot_ >= std::ssize(arrivals_); }
  /// The visits that begin on the next working day.
  std::vector<LaidVisit> next();
  /// Whether the others of the day that `next` has just given would fit without this one.
  bool fitsWithout(std::span<const LaidVisit> visits, std::size_t index) const;

 private:
  void openUpTo(int slot);
  Order orderOf(const LaidVisit& own) const;
  void addOperations(const CostedVisit& visit, Order& order) const;
  void pin(const VisitDetail& detail, int slot, Order& order) const;
  std::vector<int> peopleWith(std::span<const std::string> skills) const;

  const fleet::Depot& depot_;
  std::vector<const UnitEvaluation*> plans_;
  const WhatIf& whatIf_;
  std::vector<std::vector<LaidVisit>> arrivals_;  // By slot.
  std::vector<Minutes> shifts_;                   // By person.
  std::vector<std::vector<Minutes>> onRoad_;      // By build.
  std::vector<std::vector<Minutes>> openings_;    // By slot, as far as the shop has been opened.
  Shop shop_;
  Shop morning_;  // Before the last day was laid out.
  int slot_ = 0;
};

}  // namespace roundhouse::day
