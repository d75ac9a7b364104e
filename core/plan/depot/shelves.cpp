#include "core/plan/depot/shelves.h"

#include "core/schema/date.h"

namespace roundhouse::fleet {
namespace {

/// The one among those from `first` on, which is added if there is none yet.
Shelf& shelfFor(std::vector<Shelf>& shelves, std::size_t first, const Project& project, Shelf wanted) {
  if (wanted.spare.empty()) wanted.spare = kGenuine;
  for (Shelf& shelf : std::span(shelves).subspan(first)) {
    if (shelf.stockId == wanted.stockId && shelf.spare == wanted.spare) return shelf;
  }
  for (const Component& component : project.components) {
    if (component.stockId() == wanted.stockId) wanted.components.push_back(component.id);
  }
  return shelves.emplace_back(std::move(wanted));
}

}  // namespace

long long Shelf::supplyBy(int day) const {
  long long supply = onHand;
  for (const auto& [arrival, count] : arrivals) supply += arrival <= day ? count : 0;
  return supply;
}

std::vector<Shelf> shelvesOf(const Project& project, const FleetStudy& study) {
  std::vector<Shelf> shelves;
  for (const Stock& stock : study.stock) {
    Shelf& shelf = shelfFor(shelves, 0, project,
                            {.stockId = stockIdOf(project, stock),
                             .spare = stock.spare,
                             .refilledOn = stock.leadDays.value_or(study.leadDays)});
    shelf.onHand += std::min(stock.onHand, INT_MAX - shelf.onHand);
  }
  for (const SparesOrder& order : study.orders) {
    shelfFor(shelves, 0, project,
             {.stockId = stockIdOf(project, order), .spare = order.spare, .refilledOn = study.leadDays})
        .arrivals.emplace_back(fromIsoDate(order.date).value() - fromIsoDate(study.start).value(), order.count);
  }
  const std::size_t ordered = shelves.size();
  for (const Component& component : project.components) {
    for (const Spare& spare : component.spares) {
      if (spare.stock)
        shelfFor(shelves, ordered, project,
                 {.stockId = component.stockId(), .spare = spare.id, .onHand = *spare.stock});
    }
  }
  return shelves;
}

const std::string& stockLabel(const Project& project, const std::string& stockId) {
  const Part* part = findById(project.parts, stockId);
  return part ? part->label() : findById(project.components, stockId)->label();
}

}  // namespace roundhouse::fleet
