// Hours add up. Whole days do not, but a visit takes at least its first day and the further days that each of its
// tasks would take by itself.
#include "core/solve/fleet/shares.h"

namespace roundhouse::fleet {
namespace {

/// By resource, over all the days of such a visit.
std::vector<double> amountsOf(const Depot& depot, const Demand& demand) {
  std::vector<double> amounts(depot.capacity.resources().size());
  depot.capacity.spread(demand, 0, depot.workdays.slotsFor(demand.hours),
                        [&](int /*slot*/, int resource, double amount) { amounts[resource] += amount; });
  return amounts;
}

}  // namespace

Shares::Shares(const UnitProblem& problem)
    : stop{problem.stopCost}, activities(problem.activities.size()), parts(problem.positions.size()) {
  const Depot& depot = problem.depot;
  const Demand& bare = problem.nothing.demand;
  double hours = bare.hours;

  std::vector<std::vector<double>> wholes;
  for (std::size_t a = 0; a < activities.size(); ++a) {
    Demand demand = problem.singles[a].demand;
    demand.hours -= bare.hours;
    demand.labour -= bare.labour;
    hours += demand.hours;
    wholes.push_back(amountsOf(depot, demand));
    activities[a].cost = std::max(0.0, problem.activities[a].price - (a == problem.pacemaker ? problem.stopCost : 0));
  }
  std::vector<std::vector<double>> ofParts;
  for (const Position& position : problem.positions) {
    Demand least{kNoLimit, kNoLimit, bare.type};
    for (const Position::Fitting& fitting : position.fittings) {
      for (const Job& job : {fitting.job, fitting.afterFailure}) {
        // Crews may work side by side.
        least.hours = std::min(least.hours, job.hours / depot.study.crews);
        least.labour = std::min(least.labour, job.labour.value_or(job.hours));
      }
    }
    ofParts.push_back(amountsOf(depot, least));
  }
  for (const Component* component : depot.buildOf(problem.vehicle).components) {
    double longest = 0;
    for (const Job& job : jobsFor(*component, true))
      longest = std::max({longest, job.hours, afterFailure(*component, job).hours});
    hours += std::max(longest, component->service ? component->service->hours : 0);
  }
  longestVisit = depot.workdays.slotsFor(hours);

  const std::vector<double> firstDay = amountsOf(depot, {.type = bare.type});
  const bool mayGoOutside =
      std::ranges::any_of(problem.singles, [](const WorkPackage& own) { return own.demand.outside > 0; });
  const std::vector<double> ofStop = amountsOf(depot, bare);
  for (int resource = 0; resource < std::ssize(firstDay); ++resource) {
    if (!depot.capacity.hasLimit(resource)) continue;
    const auto add = [resource](std::vector<std::pair<int, double>>& amounts, double amount) {
      if (amount > 0) amounts.emplace_back(resource, amount);
    };
    // A visit to a supplier alone takes no bay and no labour at all.
    if (!mayGoOutside || depot.capacity.resources()[resource].countsUnits()) {
      add(stop.onFirstDay, firstDay[resource]);
      add(stop.onAnyDay, ofStop[resource] - firstDay[resource]);
    }
    std::vector<double> further;
    further.reserve(wholes.size());
    for (const std::vector<double>& whole : wholes)
      further.push_back(std::max(0.0, whole[resource] - firstDay[resource]));
    further = problem.sharesOf(further);
    for (std::size_t a = 0; a < activities.size(); ++a) add(activities[a].onAnyDay, further[a]);
    for (std::size_t p = 0; p < parts.size(); ++p) add(parts[p].onAnyDay, ofParts[p][resource] - firstDay[resource]);
  }
}

}  // namespace roundhouse::fleet
