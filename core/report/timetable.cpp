#include "core/report/timetable.h"

#include "core/report/ledger_report.h"
#include "core/report/plan_report.h"
#include "core/report/plan_tables.h"

namespace roundhouse {

Days daysIn(const Result& result, const Scope& scope) {
  const int start = result.depot->start;
  return {std::max(scope.from, start) - start,
          std::clamp(scope.to, start - 1, start + result.depot->study.days - 1) - start};
}

std::vector<std::size_t> unitsIn(const Result& result, const Scope& scope) {
  const std::vector<FleetUnit>& fleet = result.project->fleet;
  std::set<std::string> wanted(scope.units.begin(), scope.units.end());
  std::vector<std::size_t> units;
  for (std::size_t u = 0; u < fleet.size(); ++u) {
    if (scope.units.empty() || wanted.erase(fleet[u].id) > 0) units.push_back(u);
  }
  if (!wanted.empty()) throw BadInput(error("unknown_id", {}, say("The fleet has no unit \"%1\"", *wanted.begin())));
  return units;
}

std::vector<Arrival> arrivalsIn(const Result& result, const Scope& scope) {
  const Days days = daysIn(result, scope);
  std::vector<std::vector<Arrival>> byDay(result.depot->study.days);
  for (const std::size_t u : unitsIn(result, scope)) {
    for (const CostedVisit& visit : result.evaluation->unit(u).visits) {
      if (days.holds(visit.day)) byDay[visit.day].push_back({&result.project->fleet[u], &visit});
    }
  }
  std::vector<Arrival> arrivals;
  for (const std::vector<Arrival>& day : byDay) arrivals.insert(arrivals.end(), day.begin(), day.end());
  return arrivals;
}

Ledger ledgerWithin(const Result& result, const Scope& scope) {
  if (scope == Scope()) return result.evaluation->ledger;
  Ledger ledger;
  for (const std::size_t u : unitsIn(result, scope)) ledger += result.evaluation->unit(u).ledger;
  const Days days = daysIn(result, scope);
  const double length = result.depot->study.days;
  if (days.first == 0 && days.last + 1 == length) return ledger;
  Ledger period{.failuresSoFar = ledger.failuresSoFar};
  period.failures = std::max(0.0, ledger.failuresBy((days.last + 1) / length) - ledger.failuresBy(days.first / length));
  for (const Arrival& arrival : arrivalsIn(result, scope))
    period.Costs::operator+=({arrival.visit->cost, arrival.visit->downtimeCost});
  return period;
}

std::vector<Figure> depotFigures(const Result& result) {
  const Days days = daysIn(result, result.scope);
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  double visits = 0;
  double jobs = 0;
  double lowest = 1;
  for (const std::size_t u : units) {
    const UnitEvaluation& unit = result.evaluation->unit(u);
    lowest = std::min(lowest, unit.lowest.works);
    for (const Visit& visit : unit.visits) {
      if (!days.holds(visit.day)) continue;
      ++visits;
      jobs += static_cast<double>(visit.actions.size());
    }
  }
  const std::vector<int>& load = result.evaluation->load;
  int peak = 0;
  for (int day = days.first; day <= days.last; ++day) peak = std::max(peak, load[day]);
  const Ledger& ledger = result.ledger.value();
  std::vector<Figure> figures{totalFigure(result),
                              workFigure(ledger),
                              {"min_reliability", say("Lowest reliability"), asProbability(lowest), false},
                              {"unit_count", say("Units"), {static_cast<double>(units.size()), Unit::Count}},
                              {"visit_count", say("Visits"), {visits, Unit::Count}},
                              {"jobs", say("Jobs"), {jobs, Unit::Count}},
                              {"peak_load", say("Most bays in use"), {1.0 * peak, Unit::Count}}};
  if (!ledger.positions.empty()) figures.push_back(failuresFigure(ledger));
  return figures;
}

double reliabilityByNextVisit(const UnitEvaluation& unit) {
  return (unit.visits.empty() ? unit.lowest : unit.visits.front().onArrival).works;
}

TroubleIndex::TroubleIndex(const Evaluation& evaluation) {
  for (const Violation& violation : evaluation.violations) {
    if (violation.isBreach()) troubles_.emplace(violation.unit, violation.visit);
  }
}

bool TroubleIndex::has(std::size_t unit) const {
  const auto first = troubles_.lower_bound({unit, {}});
  return first != troubles_.end() && first->first == unit;
}

Message workOf(const Project& project, const Actions& actions) {
  std::vector<Message> jobs;
  for (const Action& action : actions) {
    const std::string& name = findById(project.components, action.component)->label();
    jobs.push_back(action.spare == kGenuine ? verbatim(name) : say("%1: %2", name, describe(action)));
  }
  return verbatim(jobs);
}

Result unitResult(const std::shared_ptr<const Result>& fleet, std::size_t unit) {
  const Result blank{.project = fleet->project,
                     .studyId = fleet->studyId,
                     .evaluator = fleet->evaluator,
                     .fleet = fleet,
                     .unit = unit};
  Result result = withEvaluation(blank, fleet->evaluator->evaluateAlone(unit, fleet->evaluation->unit(unit).plan()));
  result.claim = say("Usage counts from the odometer's %1", asUsage(fleet->project->fleet[unit].odometer));
  return result;
}

}  // namespace roundhouse
