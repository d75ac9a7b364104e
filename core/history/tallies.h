// Counts what the orders speak of that the project has no word on.
#pragma once

#include "core/history/vocabulary.h"

namespace roundhouse {

/// All the mentions of one thing or one piece of work. It refers to the project's orders.
struct Tally {
  text::Key key;
  text::Clause clause;  ///< The mention that is spelt best.
  const WorkOrder* example = nullptr;
  bool isWork = false;    ///< A test, a service or the like, and not a thing that was renewed or has failed.
  bool isMended = false;  ///< A thing that these orders say was repaired, which ends no life.
  const text::LegalTest* test = nullptr;
  bool countsAlready = false;                          ///< As a component with a shorter name.
  std::size_t planned = 0, failures = 0;               ///< Orders.
  std::size_t renewals = 0, faults = 0, listings = 0;  ///< Those that say so, and those with it in a column of parts.
  std::size_t alone = 0;                               ///< Those that speak of nothing else.
  double money = 0;
  std::array<std::vector<double>, 2> costs;  ///< Of the planned orders, and of the failures, that have nothing else.
  std::vector<std::pair<std::size_t, int>> days;  ///< By unit.

  std::size_t orders() const { return planned + failures; }
  void absorb(const Tally& other);
  /// The median; 0 if there is none.
  double cost(bool ofFailures) const;
  bool isRoutine() const { return clause.work() && clause.work()->role == text::Role::Routine; }
  /// Whether it recurs on a unit at steady gaps; nothing if there are too few to tell.
  std::optional<bool> isSteady() const;
};

std::vector<Tally> talliesOf(const Project& project, const Vocabulary& vocabulary);

}  // namespace roundhouse
