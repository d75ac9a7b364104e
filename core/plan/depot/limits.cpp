#include "core/plan/depot/limits.h"

namespace roundhouse::fleet {
namespace {

using Fault = Violation::Kind;

void occupy(const Workdays& workdays, int day, int lastDay, std::vector<int>& load) {
  if (lastDay >= std::ssize(load)) load.resize(lastDay + 1);
  for (int slot = workdays.lastSlotBy(day - 1) + 1; slot < workdays.size() && workdays.dayOf(slot) <= lastDay; ++slot)
    ++load[workdays.dayOf(slot)];
}

void checkBays(const Depot& depot, Evaluation& evaluation) {
  std::vector<int>& load = evaluation.load;
  load.assign(depot.study.days, 0);
  for (const Stay& stay : depot.stays) occupy(depot.workdays, 0, stay.lastDay, load);
  for (const auto& unit : evaluation.units) {
    for (const CostedVisit& visit : unit->visits) occupy(depot.workdays, visit.day, visit.lastDay, load);
  }
  if (std::ranges::max(load) <= depot.study.bays) return;
  for (std::size_t u = 0; u < evaluation.units.size(); ++u) {
    for (const CostedVisit& visit : evaluation.unit(u).visits) {
      for (int day = visit.day; day <= visit.lastDay; ++day) {
        if (load[day] > depot.study.bays)
          evaluation.violations.push_back({.kind = Fault::NoBay,
                                           .at = 1.0 * day,
                                           .value = 1.0 * load[day],
                                           .limit = 1.0 * depot.study.bays,
                                           .unit = u,
                                           .visit = visit.id});
      }
    }
  }
}

/// A shelf goes to the earliest visits.
void checkShelf(const Shelf& shelf, Evaluation& evaluation) {
  Violations draws;
  for (std::size_t u = 0; u < evaluation.units.size(); ++u) {
    for (const CostedVisit& visit : evaluation.unit(u).visits) {
      if (visit.day < shelf.refilledOn && shelf.isDrawnOnBy(visit))
        draws.push_back({.kind = Fault::Shortage,
                         .at = 1.0 * visit.day,
                         .limit = 1.0 * shelf.onHand,
                         .component = shelf.fitting.component,
                         .spare = shelf.fitting.spare,
                         .unit = u,
                         .visit = visit.id});
    }
  }
  std::ranges::stable_sort(draws, {}, &Violation::at);
  for (std::size_t drawn = shelf.onHand; drawn < draws.size(); ++drawn)
    evaluation.violations.emplace_back(draws[drawn]).value = static_cast<double>(drawn + 1);
}

}  // namespace

void checkDays(const Depot& depot, UnitEvaluation& unit) {
  // A record on a closed day makes that the first, and the planner has no say in it.
  const bool recorded = !depot.project.log.empty() && depot.project.log.back().date == depot.study.start;
  for (const CostedVisit& visit : unit.visits) {
    if (visit.isLate() && !(recorded && visit.day == depot.workdays.dayOf(0)))
      unit.violations.push_back(
          {.kind = Fault::LateVisit, .at = 1.0 * visit.day, .limit = 1.0 * visit.due, .visit = visit.id});
  }
  for (std::size_t k = 1; k < unit.visits.size() && depot.study.everyDays && unit.skipped.empty(); ++k) {
    const CostedVisit& visit = unit.visits[k];
    if (const int gap = visit.day - unit.visits[k - 1].day; gap > *depot.study.everyDays)
      unit.violations.push_back({.kind = Fault::LongGap,
                                 .at = 1.0 * visit.day,
                                 .value = 1.0 * gap,
                                 .limit = 1.0 * *depot.study.everyDays,
                                 .visit = visit.id});
  }
  for (const Visit& stop : unit.skipped) {
    if (!stop.pinned)
      unit.violations.push_back(
          {.kind = Fault::MissedStop, .at = 1.0 * stop.due, .value = stop.stop, .visit = stop.id});
  }
}

void checkSharedLimits(const Depot& depot, Evaluation& evaluation) {
  checkBays(depot, evaluation);
  for (const Shelf& shelf : depot.shelves) checkShelf(shelf, evaluation);
}

}  // namespace roundhouse::fleet
