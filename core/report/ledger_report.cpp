#include "core/report/ledger_report.h"

#include <map>

#include "core/report/comparison.h"
#include "core/report/depot/allowance.h"
#include "core/report/depot/timetable.h"

namespace roundhouse {
namespace {

constexpr double kHalfCent = 0.005;

std::vector<std::string> namesWhere(const Evaluator& evaluator,
                                    const std::function<bool(const Component&, const Economics&)>& which) {
  std::vector<std::string> names;
  const std::vector<Component>& components = evaluator.project().components;
  for (std::size_t i = 0; i < components.size(); ++i) {
    if (which(components[i], evaluator.economics()[i])) names.push_back(components[i].label());
  }
  return names;
}

std::vector<std::string> namesTreated(const Evaluator& evaluator, OnFailure treatment) {
  return namesWhere(evaluator,
                    [&](const Component&, const Economics& economics) { return economics.onFailure() == treatment; });
}

/// The rival's ledger, if it may stand beside the result's own.
const Ledger* ledgerBeside(const Result& result, const Result* rival) {
  return rival && rival->ledger && comparable(result, *rival) && rival->scope == result.scope ? &*rival->ledger
                                                                                              : nullptr;
}

Message nameOfRival(const Result& result, const Result& rival) {
  if (&rival == result.whenDue.get()) return nameOfPractice(result);
  return &rival == result.unedited.get() ? say("The solver's plan") : verbatim(rival.study().label());
}

bool lacksFailureCost(const Component& component, const Economics& /*economics*/) {
  return !component.failure;
}

/// `outlasts` says that the best age lies beyond the horizon.
Term whetherItPays(const Component& component, const Economics& economics, double saving, bool outlasts) {
  if (!component.replace) return {"unpriced", say("No price for a replacement")};
  if (!economics.economicLife())
    return component.failure ? Term{"no", say("No: run it to failure")}
                             : Term{"unpriced", say("No cost of failure given")};
  if (economics.onFailure() == OnFailure::Patch && outlasts) return {"later", say("Only after the horizon")};
  if (saving < 0) return {"required", say("No, but its highest age requires it")};
  if (economics.onFailure() == OnFailure::Patch) return {"yes", say("Yes, against only ever patching it")};
  return {"yes", economics.onFailure() == OnFailure::Leave ? say("Yes, if failures were replaced") : say("Yes")};
}

/// What the part's meter gains for each unit of usage, on the result's unit or on the fleet's average.
double meterPaceOf(const Result& result, const Component& component) {
  if (!component.byMeter2 || !result.evaluator->depot()) return 1;
  const std::span<const fleet::Vehicle> fleet =
      result.evaluator->depot() ? result.evaluator->depot()->units : std::span<const fleet::Vehicle>();
  double usage = 0;
  double meter2 = 0;
  for (const FleetUnit& unit : result.fleet ? fleet.subspan(result.unit, 1) : fleet) {
    usage += unit.dailyMeter2 ? unit.dailyUsage : 0;
    meter2 += unit.dailyMeter2.value_or(0);
  }
  return usage > 0 ? meter2 / usage : 0;
}

std::optional<double> yearlyUsageIn(const Result& result) {
  const fleet::Depot* depot = result.evaluator->depot().get();
  if (result.fleet) return kDaysInYear * depot->units[result.unit].dailyUsage;
  return depot ? yearlyUsageOf(*result.project, depot->units) : yearlyUsageOf(*result.project);
}

/// The share of the running pace at which the part ages: less for a spare that waits. In a fleet, on the first unit
/// that has it.
double dutyOf(const Result& result, const Component& component) {
  if (result.schedule) return std::ranges::find(result.schedule->fitted, &component, &FittedPart::component)->duty;
  for (std::size_t u = 0; u < result.project->fleet.size(); ++u) {
    const std::vector<const Component*>& own = result.depot->buildOf(result.depot->units[u]).components;
    if (const auto found = std::ranges::find(own, &component); found != own.end())
      return result.evaluator->systemOf(u).structure().plannedDuty(static_cast<int>(found - own.begin()));
  }
  return 1;
}

Message noteOnFailures(const Result& result) {
  Message note = failureAssumption(*result.evaluator);
  if (const double margin = result.ledger.value().margin; margin > 0)
    note = say("Simulated, to within %1. %2", asMoney(margin), note);
  return namesWhere(*result.evaluator, lacksFailureCost).empty()
             ? note
             : say("Too low where no cost of failure is given. %1", note);
}

}  // namespace

std::optional<OnFailure> commonTreatment(const Evaluator& evaluator) {
  const std::span<const Economics> all = evaluator.economics();
  const OnFailure first = all.empty() ? OnFailure::Replace : all.front().onFailure();
  return std::ranges::count(all, first, &Economics::onFailure) == std::ssize(all) ? std::optional(first) : std::nullopt;
}

Figure totalFigure(const Result& result) {
  const std::optional<OnFailure> common = commonTreatment(*result.evaluator);
  const Message label = !common ? say("Total, failed parts as each says")
                        : common == OnFailure::Replace
                            ? (result.depot ? say("Total cost") : say("Total, failed parts replaced"))
                        : common == OnFailure::Patch ? say("Total, failed parts patched")
                                                     : say("Total, failed parts left in place");
  return {std::string(key::kTotalCost), label, asMoney(result.ledger.value().total())};
}

Figure workFigure(const Ledger& ledger) {
  return {"cost", say("Planned work"), asMoney(ledger.work)};
}

Figure failuresFigure(const Ledger& ledger) {
  return {"expected_failures", say("Part failures to expect"), {ledger.failureCount()}};
}

Message failureAssumption(const Evaluator& evaluator) {
  const std::optional<OnFailure> common = commonTreatment(evaluator);
  if (common == OnFailure::Replace) return say("A failed part is replaced at once.");
  if (common == OnFailure::Patch) return say("A failed part is patched at once, and runs on at the same age.");
  if (common)
    return say(
        "A failed part stays failed until the plan works on it or the system fails; then all failed parts are "
        "replaced.");
  std::vector<Message> groups;
  for (const OnFailure treatment : {OnFailure::Replace, OnFailure::Patch, OnFailure::Leave}) {
    if (const auto names = namesTreated(evaluator, treatment); !names.empty())
      groups.push_back(say("%1 (%2)", labelOf(treatment), nameList(names)));
  }
  return say("Each failed part is treated as it says: %1.", groups);
}

std::vector<Message> ledgerAssumptions(const Evaluator& evaluator) {
  std::vector<Message> assumptions{failureAssumption(evaluator),
                                   say("Planned jobs are done whatever has failed in between.")};
  if (!namesTreated(evaluator, OnFailure::Leave).empty())
    assumptions.push_back(say("The cost of parts that are left failed is simulated."));
  const auto running =
      namesWhere(evaluator, [](const Component& component, const Economics&) { return component.mendedRunning; });
  if (!running.empty())
    assumptions.push_back(
        say("These are mended while the rest runs on, and cost downtime only while the system is down: %1.",
            nameList(running)));
  const auto unpriced = namesWhere(evaluator, lacksFailureCost);
  if (!unpriced.empty())
    assumptions.push_back(
        say("With no cost of failure given, a failure costs as much as a replacement: %1.", nameList(unpriced)));
  const auto serviced = namesWhere(evaluator, [](const Component& component, const Economics& economics) {
    return component.service && economics.onFailure() == OnFailure::Replace;
  });
  if (!serviced.empty()) {
    assumptions.push_back(
        say("After a service, failures are expected from the planned age, even if the part has failed and been "
            "replaced since; the simulation follows the part itself: %1.",
            nameList(serviced)));
  }
  return assumptions;
}

Table ledgerTable(const Result& result, const Result* rival) {
  const Ledger& own = result.ledger.value();
  const Ledger* other = ledgerBeside(result, rival);
  Table table{
      std::string(key::kLedger), say("Total cost"), {{"line", say("Line")}, {"cost", say("This plan"), Unit::Money}}};
  if (other)
    table.columns.insert(table.columns.end(), {{"against", nameOfRival(result, *rival), Unit::Money},
                                               {"difference", say("Difference"), Unit::Money}});
  table.columns.push_back({"note", say("What it is")});
  const auto add = [&](const char* key, Message label, auto line, Message note) {
    std::vector<Cell>& row =
        table.rows.emplace_back(std::vector<Cell>{Term{key, std::move(label)}, std::invoke(line, own)});
    if (other) row.insert(row.end(), {std::invoke(line, *other), std::invoke(line, own) - std::invoke(line, *other)});
    row.emplace_back(std::move(note));
  };
  add("work", say("Planned work"), &Costs::work,
      result.evaluator->depot() ? say("The tasks, the jobs, and bringing the units in.")
                                : say("The jobs, and the stops that have any."));
  const double hourly = result.planned().downtimeCostPerHour;
  add("downtime", say("Downtime"), &Costs::downtime,
      hourly > 0 ? say("The hours of that work, at %1.", Quantity{hourly, Unit::MoneyPerHour})
                 : say("The project gives downtime no price."));
  if (result.depot && result.depot->study.overnightCost > 0)
    table.rows.back().back() = say("%1 A night in the shop costs %2.", std::get<Message>(table.rows.back().back()),
                                   asMoney(result.depot->study.overnightCost));
  add("failures", say("Failures"), &Costs::failures, noteOnFailures(result));
  if (coversAllDays(result))
    add("life_used", say("Life used"), &Costs::lifeUsed, say("Wear at the end, less that at the start. No cash."));
  if (own.lateness > 0 || (other && other->lateness > 0))
    add("lateness", say("Lateness"), &Costs::lateness,
        say("For tasks that are late or in their tolerance: more than that saves. No cash."));
  add("total", say("Total"), &Costs::total,
      !other ? Message{}
      : rival == result.whenDue.get()
          ? say("Against %1, with the same margins and always room.", describePractice(result))
      : rival->evaluation->keepsEveryLimit() ? say("Both in this study's conditions.")
                                             : say("Both in this study's conditions; the other breaks a limit."));
  return table;
}

Table partsTable(const Result& result) {
  const Evaluator& evaluator = *result.evaluator;
  const Project& project = evaluator.project();
  const Conditions* conditions = findById(
      project.conditions, result.schedule ? result.schedule->setting.conditions : evaluator.setting().conditions);
  const std::optional<double> yearly = yearlyUsageIn(result);
  const double horizon =
      result.depot ? yearly.value_or(0) * result.depot->study.days / kDaysInYear : evaluator.horizonOf(result.unit);
  Table table{
      "parts",
      say("By part"),
      {{"component", say("Component")},
       {"pays", say("Pays to replace?")},
       {"best_age", say("Best every"), Unit::Usage,
        say("For the part by itself, if it could be changed at any time with no cost for the stop.")},
       yearly ? Column{"saving_per_year", result.depot ? say("Saves a unit a year") : say("Saves a year"), Unit::Money,
                       say("For one unit, against never replacing it before it fails.")}
              : Column{"saving", say("Saves in all"), Unit::Money,
                       say("Over the horizon, against never replacing it before it fails. Give the project a usage a "
                           "year to see it by the year.")},
       {"jobs", say("Jobs"), Unit::Count},
       {"failures", say("Failures"), Unit::Score, say("How many to expect in this plan.")},
       {"failure_cost", say("Cost of failures"), Unit::Money},
       {"total", say("Total"), Unit::Money, say("Its jobs, their downtime, its failures and its used life.")}}};
  const std::vector<Ledger::Position>& positions = result.ledger.value().positions;
  const Ledger* practice = ledgerBeside(result, result.whenDue.get());
  if (practice)
    table.columns.insert(table.columns.begin() + 1, {std::string(key::kSaving), say("Saved in this plan"), Unit::Money,
                                                     say("Against %1.", describePractice(result))});
  double shared = result.ledger.value().total();
  double sharedInPractice = practice ? practice->total() : 0;
  for (std::size_t i = 0; i < positions.size(); ++i) {
    const Component& component = project.components[i];
    const std::span<const FittedPart> fitted =
        result.schedule ? result.schedule->fitted : std::span<const FittedPart>();
    const auto part = std::ranges::find(fitted, &component, &FittedPart::component);
    if (result.schedule && part == fitted.end()) continue;
    // A fleet's units may run in different conditions; the study's own stand for them.
    const Economics& economics =
        result.schedule ? evaluator.economicsOf(result.unit)[part - fitted.begin()] : evaluator.economics()[i];
    const double duty = dutyOf(result, component);
    const double running = duty * meterPaceOf(result, component);
    const double pace = FittedPart::newIn(component).pace(conditions) * running;
    const bool timed = economics.economicLife() && pace > 0 && horizon > 0;
    const double saving = timed ? economics.savingOver(horizon * running) * yearly.value_or(horizon) / horizon : 0;
    const double bestEvery = timed ? *economics.economicLife() / pace : 0;
    table.rows.push_back({Term{component.id, verbatim(component.label())},
                          duty == 0 ? Term{"no", say("No: it does not age while it waits")}
                                    : whetherItPays(component, economics, saving, bestEvery >= horizon),
                          timed ? Cell(bestEvery) : Cell(), timed ? Cell(saving) : Cell(), positions[i].jobs,
                          positions[i].failureCount, positions[i].failures, positions[i].total()});
    shared -= positions[i].total();
    if (!practice) continue;
    table.rows.back().insert(table.rows.back().begin() + 1, practice->positions[i].total() - positions[i].total());
    sharedInPractice -= practice->positions[i].total();
  }
  if (shared < kHalfCent) return table;
  const bool hasTasks = evaluator.depot() && !evaluator.depot()->stop;
  std::vector<Cell>& rest = table.rows.emplace_back(table.columns.size());
  rest.front() = Term{"", hasTasks ? say("Tasks and visits") : say("The stops themselves")};
  rest.back() = shared;
  if (practice) rest[1] = sharedInPractice - shared;
  return table;
}

std::vector<Spending> spendingOf(const Result& result) {
  // Failures are known as shares of the whole plan, of which the scope may be a part.
  const double origin = result.depot ? result.depot->start : 0;
  const double length = result.depot ? result.depot->study.days : result.schedule.value().setting.horizon;
  const Days days = result.depot ? daysIn(result, result.scope) : Days{};
  const double from = result.depot ? days.first : 0;
  const double to = result.depot ? std::max<double>(from, days.last + 1) : length;
  const Ledger& ledger = result.ledger.value();

  std::map<double, Costs> steps{{from, {}}, {to, {}}};
  for (std::size_t k = 1; k + 1 < ledger.failuresSoFar.size(); ++k) {
    const double at = length * static_cast<double>(k) / static_cast<double>(ledger.failuresSoFar.size() - 1);
    if (from < at && at < to) steps[result.depot ? std::floor(at) : at];
  }
  if (result.depot) {
    for (const Arrival& arrival : arrivalsIn(result, result.scope))
      steps[arrival.visit->day] += {arrival.visit->cost, arrival.visit->downtimeCost};
  } else {
    const std::vector<CostedVisit>& visits = result.evaluation->unit(0).visits;
    const std::vector<double> usages =
        result.evaluator->usagesAt(result.unit, {.visits = {visits.begin(), visits.end()}});
    for (std::size_t v = 0; v < visits.size(); ++v) steps[usages[v]] += {visits[v].cost, visits[v].downtimeCost};
  }
  std::vector<Spending> spending;
  Costs soFar;
  for (const auto& [at, step] : steps) {
    soFar += step;
    soFar.failures = ledger.failuresBy(at / length) - ledger.failuresBy(from / length);
    spending.push_back({origin + at, soFar});
  }
  return spending;
}

Chart costChart(const Result& result, const Result* rival) {
  // Planned work comes in steps, and failures all along.
  const auto seriesOf = [](const std::vector<Spending>& spending, Message name, bool planned, bool failures) {
    Chart::Series series{std::move(name)};
    double before = 0;
    for (const auto& [at, soFar] : spending) {
      const double work = planned ? soFar.work + soFar.downtime : 0;
      for (const double level : {before, work}) {
        series.x.push_back(at);
        series.y.push_back(level + (failures ? soFar.failures : 0));
        if (work == before) break;
      }
      before = work;
    }
    return series;
  };
  const std::vector<Spending> own = spendingOf(result);
  Chart chart{.title = say("Cost over time"),
              .x = result.depot ? Chart::Axis{say("Date"), Unit::Date} : Chart::Axis{say("Usage"), Unit::Usage},
              .y = {.label = say("Cost so far"), .unit = Unit::Money, .low = 0},
              .series = {seriesOf(own, say("Work and failures"), true, true),
                         seriesOf(own, say("Planned work and its downtime"), true, false),
                         seriesOf(own, say("Failures"), false, true)},
              .key = std::string(key::kCostOverTime),
              .table = std::string(key::kLedger)};
  if (ledgerBeside(result, rival))
    chart.series.push_back(
        seriesOf(spendingOf(*rival), say("%1: work and failures", nameOfRival(result, *rival)), true, true));
  return chart;
}

}  // namespace roundhouse
