#pragma once

#include <climits>

#include "core/model/project.h"
#include "core/plan/depot/vehicle.h"
#include "core/plan/plan.h"

namespace roundhouse::fleet {

/// A kind of spare of which the whole fleet has only so many, until more can come.
struct Shelf {
  static constexpr int kForGood = INT_MAX;

  std::string stockId;  ///< See Component::stockId.
  std::string spare;
  std::vector<std::string> components;  ///< Those that draw on it.
  int onHand = 0;
  int refilledOn = kForGood;                  ///< The day from which new orders can meet any demand.
  std::vector<std::pair<int, int>> arrivals;  ///< The days and the numbers of the orders that are placed.
  std::optional<int> countedOn;               ///< A day number.

  /// How many can have been drawn up to this day, unless it is refilled by then.
  long long supplyBy(int day) const;
  bool isDrawnOnBy(const Action& action) const {
    return action.kind == ActionKind::Replace && action.spare == spare &&
           std::ranges::count(components, action.component) > 0;
  }
};

/// The study's stock and orders, less what the units have drawn since it was counted; and then the spares that cannot
/// be ordered again.
std::vector<Shelf> shelvesOf(const Project& project, const FleetStudy& study, std::span<const Vehicle> units);

/// What the spares of a row of stock, or of an order, are stocked by.
template <class Row>
std::string stockIdOf(const Project& project, const Row& row) {
  return row.part.empty() ? findById(project.components, row.component)->stockId() : row.part;
}

/// The name of the part or the component with this stock id.
const std::string& stockLabel(const Project& project, const std::string& stockId);

}  // namespace roundhouse::fleet
