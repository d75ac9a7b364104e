#include "core/report/depot/timetable.h"

#include "core/life/starters.h"
#include "core/report/depot/allowance.h"
#include "core/report/ledger_report.h"
#include "core/report/plan_report.h"
#include "core/report/plan_tables.h"
#include "core/schema/date.h"
#include "core/solve/fleet/fleet.h"

namespace roundhouse {
namespace {

/// Statutory work and work that may not slip are begun first. Then the shortest, which gets most units back on the
/// road.
std::pair<bool, double> turnOf(const Arrival& arrival) {
  const CostedVisit& visit = *arrival.visit;
  const auto comesFirst = [&](const fleet::Obligation& own) { return own.comesFirst() && own.isDoneAt(visit); };
  const bool presses =
      !visit.tasks.empty() && (visit.day >= visit.limit ||
                               (visit.day >= visit.safe && std::ranges::any_of(arrival.unit->obligations, comesFirst)));
  return {!presses, visit.demand.labour};
}

Message changeOf(double own, double other) {
  const Quantity amount{std::round(std::abs(own - other)), Unit::Count};
  return amount.value == 0 ? verbatim(amount) : own < other ? say("−%1", amount) : say("+%1", amount);
}

Figure savingFigure(const Result& result) {
  const Costs& own = result.evaluation->ledger;
  const Costs& whenDue = result.whenDue->ledger.value();
  return {std::string(key::kSaving),
          result.appraisal->changesEarly ? say("Saved against your practice") : say("Saved against “when due”"),
          asMoney(whenDue.total() - own.total()),
          false,
          {},
          say("failures %1, work %2, wear %3", changeOf(own.failures, whenDue.failures),
              changeOf(own.work + own.downtime, whenDue.work + whenDue.downtime),
              changeOf(own.lifeUsed, whenDue.lifeUsed))};
}

}  // namespace

Days daysIn(const Result& result, const Scope& scope) {
  const int start = result.depot->start;
  return {std::max(scope.from, start) - start,
          std::clamp(scope.to, start - 1, start + result.depot->study.days - 1) - start};
}

bool coversAllDays(const Result& result) {
  if (!result.depot) return true;
  const Days days = daysIn(result, result.scope);
  return days.first == 0 && days.last + 1 == result.depot->study.days;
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
      if (days.holds(visit.day)) byDay[visit.day].push_back({&result.depot->units[u], &visit});
    }
  }
  std::vector<Arrival> arrivals;
  for (std::vector<Arrival>& day : byDay) {
    std::ranges::stable_sort(day, {}, turnOf);
    arrivals.insert(arrivals.end(), day.begin(), day.end());
  }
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
  const fleet::Depot& depot = *result.depot;
  double peak = 0;
  for (int slot = depot.workdays.firstSlotFrom(days.first); slot <= depot.workdays.lastSlotBy(days.last); ++slot)
    peak =
        std::max(peak, std::ceil(result.evaluation->taken.at(slot, fleet::Capacity::kBays) / depot.workdays.dayHours() -
                                 fleet::kCapacityTolerance));
  const Ledger& ledger = result.ledger.value();
  std::vector<Figure> figures{totalFigure(result),
                              workFigure(ledger),
                              {"min_reliability", say("Lowest reliability"), asProbability(lowest), false},
                              {"unit_count", say("Units"), {static_cast<double>(units.size()), Unit::Count}},
                              {"visit_count", say("Visits"), {visits, Unit::Count}},
                              {"jobs", say("Jobs"), {jobs, Unit::Count}},
                              {"peak_load", say("Most bays in use"), {std::abs(peak), Unit::Count}}};
  if (!coversAllDays(result)) return figures;
  figures.push_back(failuresFigure(ledger));
  // Without a target, the failures say more than the reliability does.
  if (!depot.study.target) std::swap(figures[2], figures.back());
  std::swap(figures[3], figures[4]);
  if (result.scope != Scope()) return figures;
  if (savingOf(result)) figures.insert(figures.begin() + 1, savingFigure(result));
  if (depot.study.onTime > 0)
    figures.push_back({"margin_cost", say("The margins cost about"),
                       asMoney(std::round(roughly(result.appraisal->costOfMargins))), false});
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

Message labelOf(const fleet::Depot& depot, const std::string& task, std::optional<double> stop) {
  const Task& own = depot.task(task);
  if (&own == depot.stop) return stop && own.isOnGrid() ? say("Stop at %1", asUsage(*stop)) : say("Regular stop");
  const fleet::MadeTask* work = depot.openWork(task);
  return work && !work->work.starts_with(work->name) ? say("%1 (%2)", work->name, work->work) : verbatim(own.label());
}

Message workOf(const fleet::Depot& depot, const Visit& visit) {
  std::vector<Message> work;
  work.reserve(visit.tasks.size() + 1);
  for (const std::string& id : visit.tasks) work.push_back(labelOf(depot, id, visit.stop));
  if (!visit.actions.empty()) work.push_back(workOf(depot.project, visit.actions));
  return work.empty() ? Message{} : verbatim(work);
}

Message describeWork(const Result& result, const Visit& visit) {
  const Message work = workOf(*result.depot, visit);
  return work.empty() ? say("No work yet") : work;
}

int nearestDay(const fleet::Depot& depot, int date) {
  return std::clamp(date - depot.start, 0, depot.study.days - 1);
}

std::vector<FailedPart> failedPartsOf(const Result& result, std::size_t unit) {
  const fleet::Depot& depot = *result.evaluator->depot();
  const fleet::Vehicle& own = depot.units[unit];
  const std::vector<const Component*>& components = depot.buildOf(own).components;
  std::vector<FailedPart> failed;
  for (const PartState& state : own.parts) {
    const auto component = std::ranges::find(components, state.id, &Component::id);
    if (!state.failed || component == components.end()) continue;
    const std::vector<CostedVisit>& visits = result.evaluation->unit(unit).visits;
    const auto mends = std::ranges::find_if(visits, [&](const CostedVisit& visit) { return visit.worksOn(state.id); });
    failed.push_back({*component, mends == visits.end() ? std::nullopt : std::optional(mends->day)});
  }
  return failed;
}

Message describe(const Result& result, const FailedPart& part) {
  const std::string& name = part.component->label();
  return part.mendedOn ? say("%1 has failed, and is mended on %2", name,
                             asDate(result.evaluator->depot()->start + *part.mendedOn))
                       : say("%1 has failed, and the plan does not mend it", name);
}

Message nameOf(const fleet::Depot& depot, int resource) {
  using enum fleet::Resource::Kind;
  const fleet::Resource& own = depot.capacity.resources()[resource];
  switch (own.kind) {
    case Bays: return say("Bays");
    case Labour: return say("Labour");
    case Units: return say("Units off the road");
    case UnitsOfType: return say("%1 (%2)", say("Units off the road"), findById(depot.project.types, own.id)->label());
    case Skill: return say("%1 (%2)", say("Labour"), own.id);
    case Equipment: break;
  }
  return verbatim(own.id);
}

int mondayOf(const fleet::Depot& depot, int day) {
  return depot.start + day - weekdayOf(depot.start + day);
}

Result unitResult(const std::shared_ptr<const Result>& fleet, std::size_t unit) {
  const Result blank{.project = fleet->project,
                     .studyId = fleet->studyId,
                     .evaluator = fleet->evaluator,
                     .fleet = fleet,
                     .unit = unit};
  Result result = withEvaluation(blank, fleet->evaluator->evaluateAlone(unit, fleet->evaluation->unit(unit).plan()));
  result.claim = say("Usage counts from the odometer's %1", asUsage(fleet->depot->units[unit].odometer));
  for (const FailedPart& part : failedPartsOf(*fleet, unit))
    result.claim = say("%1. %2", describe(*fleet, part), result.claim);
  return result;
}

}  // namespace roundhouse
