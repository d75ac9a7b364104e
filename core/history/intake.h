#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// What one table brings for the history.
struct Batch {
  std::vector<WorkOrder> orders;
  std::vector<WorkOrder> undone;  ///< Open or cancelled, which an earlier export may have had as done.
  std::vector<Reading> readings;
};

/// Adds tables to a history, so that nothing that is imported again counts twice.
///
/// An order is one that is known if it has its number, its unit and about its date; or without a number, its unit, its
/// date and its words. Readings take the place of those that are known for the same unit and day.
class Intake {
 public:
  explicit Intake(const History& known);

  void add(const Batch& batch);
  /// Adds only the readings whose unit has none on that day. Returns whether there were any.
  bool addWhereNone(std::vector<Reading> readings);

  /// The orders that were known come first in it.
  History history() const;
  /// The index from which its orders are new.
  std::size_t firstNewOrder() const { return firstNew_; }

  struct Counts {
    std::size_t newOrders = 0;
    std::size_t knownOrders = 0;
    std::size_t withdrawn = 0;
    std::size_t newReadings = 0;
    std::size_t knownReadings = 0;
  };
  const Counts& counts() const { return counts_; }

 private:
  void addOrders(const Batch& batch);
  void addReadings(const std::vector<Reading>& readings);

  History known_;
  std::vector<WorkOrder> orders_;
  std::vector<Reading> readings_;
  std::size_t firstNew_;
  Counts counts_;
};

}  // namespace roundhouse
