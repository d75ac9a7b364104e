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

std::vector<Shelf> shelvesOf(const Project& project, const FleetStudy& study, std::span<const Vehicle> units) {
  const int start = fromIsoDate(study.start).value();
  std::vector<Shelf> shelves;
  for (const Stock& stock : study.stock) {
    Shelf& shelf = shelfFor(shelves, 0, project,
                            {.stockId = stockIdOf(project, stock),
                             .spare = stock.spare,
                             .refilledOn = stock.leadDays.value_or(study.leadDays)});
    shelf.onHand += std::min(stock.onHand, INT_MAX - shelf.onHand);
    shelf.countedOn = std::max(shelf.countedOn, fromIsoDate(stock.countedOn));
  }
  for (const SparesOrder& order : study.orders) {
    Shelf& shelf = shelfFor(shelves, 0, project,
                            {.stockId = stockIdOf(project, order), .spare = order.spare, .refilledOn = study.leadDays});
    // What came before the count is in it.
    const int day = fromIsoDate(order.date).value();
    if (day >= start && day >= shelf.countedOn) shelf.arrivals.emplace_back(day - start, order.count);
    if (day < start && day >= shelf.countedOn) shelf.onHand += std::min(order.count, INT_MAX - shelf.onHand);
  }
  for (const Vehicle& unit : shelves.empty() ? std::span<const Vehicle>() : units) {
    for (const Happening& job : unit.jobsDone) {
      for (Shelf& shelf : shelves) {
        if (job.when.day >= shelf.countedOn.value_or(start) && job.job && shelf.onHand > 0 &&
            shelf.isDrawnOnBy(Job{*job.job, job.spare}.on(project.components[job.item], 0)))
          --shelf.onHand;
      }
    }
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
