#include "core/plan/depot/shelves.h"

namespace roundhouse::fleet {

bool Shelf::isDrawnOnBy(const Visit& visit) const {
  return std::ranges::any_of(visit.actions, [this](const Action& action) { return fitting.covers(action); });
}

std::vector<Shelf> shelvesOf(const Project& project, const FleetStudy& study) {
  std::vector<Shelf> shelves;
  for (const Stock& stock : study.stock) {
    const Decision fitting{.component = stock.component,
                           .spare = stock.spare.empty() ? std::string(kGenuine) : stock.spare,
                           .forbidden = true};
    const auto same = std::ranges::find(shelves, fitting, &Shelf::fitting);
    if (same == shelves.end()) {
      shelves.push_back({fitting, stock.onHand, stock.leadDays.value_or(study.leadDays)});
    } else {
      same->onHand += std::min(stock.onHand, INT_MAX - same->onHand);
    }
  }
  for (const Component& component : project.components) {
    for (const Spare& spare : component.spares) {
      if (spare.stock)
        shelves.push_back({{.component = component.id, .spare = spare.id, .forbidden = true}, *spare.stock});
    }
  }
  return shelves;
}

}  // namespace roundhouse::fleet
