#include "core/solve/fleet/rationing.h"

#include <numeric>

#include "core/numeric/parallel.h"

namespace roundhouse::fleet {
namespace {

using Draws = std::set<UnitPlanner::Draw>;

/// A visit counts if any of its days lies before the shelf is refilled.
Draws drawsOf(std::span<const Shelf> shelves, const Workdays& workdays, const UnitPlanner& unit,
              const UnitCandidate& plan) {
  Draws draws;
  for (const Shelf& shelf : shelves) {
    for (std::size_t k = 0; k < plan.visits.size(); ++k) {
      if (workdays.dayOf(unit.windows()[k].earliest) < shelf.refilledOn && shelf.isDrawnOnBy(plan.visits[k]))
        draws.emplace(&shelf, k);
    }
  }
  return draws;
}

}  // namespace

void shareOut(std::span<const Shelf> shelves, const Workdays& workdays, std::vector<UnitPlanner>& units,
              std::vector<UnitCandidate>& plans, const std::function<Allowance()>& allowance) {
  if (shelves.empty()) return;
  std::vector<Draws> wanted(units.size());
  std::vector<UnitCandidate> without(units.size());
  parallelFor(units.size(), [&](std::size_t u) {
    wanted[u] = drawsOf(shelves, workdays, units[u], plans[u]);
    units[u].ration(shelves, {});
    if (!wanted[u].empty()) without[u] = units[u].plan(units[u].latestStarts(), {}, allowance());
  });
  std::vector<std::size_t> order(units.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](std::size_t u) { return wanted[u].empty(); });
  std::ranges::stable_sort(order, {}, [&](std::size_t u) {
    return std::pair(without[u].isSound(),
                     (plans[u].ledger.work - without[u].ledger.work) / static_cast<double>(wanted[u].size()));
  });
  std::map<const Shelf*, int> drawn;
  for (const std::size_t u : order) {
    Draws granted;
    std::map<const Shelf*, int> trial = drawn;
    for (const UnitPlanner::Draw& draw : wanted[u]) {
      if (++trial[draw.first] <= draw.first->onHand) granted.insert(draw);
    }
    if (granted != wanted[u]) {
      units[u].ration(shelves, granted);
      UnitCandidate thrifty =
          granted.empty() ? std::move(without[u]) : units[u].plan(units[u].latestStarts(), {}, allowance());
      constexpr double kNoWorse = 1 + 1e-9;
      if (thrifty.isSound() || thrifty.lowest.fails < plans[u].lowest.fails * kNoWorse) {
        plans[u] = std::move(thrifty);
        const Draws used = drawsOf(shelves, workdays, units[u], plans[u]);
        std::erase_if(granted, [&](const UnitPlanner::Draw& draw) { return !used.contains(draw); });
      } else {
        granted = wanted[u];
      }
    }
    for (const UnitPlanner::Draw& draw : granted) ++drawn[draw.first];
    units[u].ration(shelves, std::move(granted));
  }
}

}  // namespace roundhouse::fleet
