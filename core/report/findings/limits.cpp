// What more room would save is read off the prices at which the search has shared the depot out. A visit needs a bay,
// people and a unit that can be spared all at once, so each day's prices of these are added up, and more of one counts
// only as far as the others leave room. Prices are of the first hour more, and later hours are worth less; so no saving
// is put above what all the limits cost together.
#include "core/report/depot/timetable.h"
#include "core/report/depot/workload.h"
#include "core/report/findings/findings.h"
#include "core/solve/fleet/fleet.h"

namespace roundhouse {
namespace {

struct Easing {
  Term name;
  std::function<void(FleetStudy&)> apply;
};

/// It applies `ease` to a study's own limits and to each of its dated changes.
template <class Ease>
Easing easingBy(Term name, Ease ease) {
  return {std::move(name), [ease](FleetStudy& study) {
            ease(study);
            for (LimitChange& change : study.changes) ease(change);
          }};
}

void addOne(int& count) {
  ++count;
}
void addOne(std::optional<int>& count) {
  if (count) ++*count;
}

/// Those that change anything, and then all of them at once.
std::vector<Easing> easingsOf(const fleet::Depot& depot) {
  std::vector<Easing> easings{easingBy({"bay", say("Another bay")}, [](auto& limits) { addOne(limits.bays); }),
                              easingBy({"mechanic", say("Another mechanic")},
                                       [hours = depot.study.shiftHours](auto& limits) {
                                         if (limits.labourHours) *limits.labourHours += hours;
                                         if (limits.crewHours) *limits.crewHours += hours;
                                         if constexpr (requires { limits.people; }) {
                                           if (!limits.people.empty())
                                             limits.people.push_back({.shift = limits.people.front().shift});
                                         }
                                       }),
                              easingBy({"spare_unit", say("Another spare unit")}, [](auto& limits) {
                                addOne(limits.mostInDepot);
                                if (limits.neededInService > 0) --*limits.neededInService;
                                for (auto& entry : limits.mostByType) ++entry.second;
                                for (auto& entry : limits.neededByType) entry.second = std::max(0.0, entry.second - 1);
                              })};
  for (const fleet::Resource& resource : depot.capacity.resources()) {
    if (resource.kind != fleet::Resource::Kind::Equipment || depot.stop) continue;
    easings.push_back(
        {{"equipment:" + resource.id, say("One more: %1", resource.id)}, [id = resource.id](FleetStudy& study) {
           ++study.equipment.try_emplace(id, 1).first->second;
           for (LimitChange& change : study.changes) {
             if (change.equipment.contains(id)) ++change.equipment[id];
           }
         }});
  }
  std::erase_if(easings, [&](const Easing& easing) {
    FleetStudy eased = depot.study;
    easing.apply(eased);
    return eased == depot.study;
  });
  if (easings.size() > 1) {
    easings.push_back({{"all", say("All of these")}, [each = easings](FleetStudy& study) {
                         for (const Easing& easing : each) easing.apply(study);
                       }});
  }
  return easings;
}

double savingBy(const Result& result, const Easing& easing) {
  using fleet::Capacity;
  const fleet::Depot& depot = *result.depot;
  FleetStudy study = depot.study;
  easing.apply(study);
  Capacity eased(depot.project, study, depot.units, depot.workdays);
  const int slots = depot.workdays.firstSlotFrom(study.days);
  // What the average visit takes on one of its days.
  std::array<double, Capacity::kUnits + 1> usual{};
  for (int slot = 0; slot < slots; ++slot) {
    for (int resource = 0; resource <= Capacity::kUnits; ++resource)
      usual.at(resource) += result.evaluation->taken.at(slot, resource);
  }
  for (double& amount : usual) amount /= std::max(1.0, usual.back());
  double saving = 0;
  for (int slot = 0; slot < slots; ++slot) {
    eased.keepInReserve(slot, depot.capacity.reserveIn(slot));
    double price = 0;
    double before = fleet::kNoLimit;
    double after = fleet::kNoLimit;
    for (int resource = 0; resource < std::ssize(eased.resources()); ++resource) {
      const double own = result.appraisal->prices.at(slot, resource);
      if (resource > Capacity::kUnits) {
        saving += own > 0 ? own * (eased.most(slot, resource) - depot.capacity.most(slot, resource)) : 0;
      } else if (usual.at(resource) > 0) {
        price += own * usual.at(resource);
        before = std::min(before, depot.capacity.most(slot, resource) / usual.at(resource));
        after = std::min(after, eased.most(slot, resource) / usual.at(resource));
      }
    }
    saving += price > 0 && before < fleet::kNoLimit ? price * (after - before) : 0;
  }
  return std::round(std::clamp(saving, 0.0, std::max(0.0, result.appraisal->costOfLimits)));
}

Table tightWeeks(const Result& result) {
  Table table{"tight_weeks",
              say("Tight weeks"),
              {{"week", say("Week of"), Unit::Date}, {"limit", say("Limit")}, {"share", say("Taken"), Unit::Share}}};
  for (const Week& week : weeksOf(result)) {
    for (const int resource : week.tight())
      table.rows.push_back({1.0 * week.monday, nameOf(*result.depot, resource), week.shareOf(resource).value()});
  }
  return table;
}

Chart loadChart(const Result& result) {
  Chart chart{say("Load by week"),
              {say("Date"), Unit::Date},
              {.label = say("Taken"), .unit = Unit::Share, .low = 0},
              {},
              {{say("Tight"), kTightShare}}};
  const std::vector<Week> weeks = weeksOf(result);
  for (int resource = 0; resource < std::ssize(result.depot->capacity.resources()); ++resource) {
    Chart::Series series{.name = nameOf(*result.depot, resource), .style = Chart::Style::Steps};
    for (const Week& week : weeks) {
      series.x.push_back(week.monday);
      series.y.push_back(week.shareOf(resource).value_or(0));
    }
    if (!weeks.empty() && std::ranges::max(series.y) > 0) chart.series.push_back(std::move(series));
  }
  return chart;
}

}  // namespace

Findings priceLimits(const Result& result) {
  if (!result.depot || result.depot->study.solver != FleetSolver::Optimal)
    throw BadInput(unfinished("missing", {}, say("Only the depot's timetable has limits to put a price on.")));
  const Result& solved = result.unedited ? *result.unedited : result;
  const double all = std::round(std::max(0.0, solved.appraisal->costOfLimits));
  Findings findings{say("What the limits cost"), {{"limits", say("The limits cost"), asMoney(all)}}};
  Table table{
      "limits",
      say("What more would save"),
      {{"change", say("With")},
       {"saving", say("Saves up to"), Unit::Money, say("Over the plan's days, before what it costs to have.")}}};
  for (const Easing& easing : easingsOf(*solved.depot)) {
    const double saving = savingBy(solved, easing);
    table.rows.push_back({easing.name, saving});
    findings.figures.push_back({easing.name.key, say("%1 saves up to", easing.name.label), asMoney(saving), false});
  }
  findings.tables = {std::move(table), tightWeeks(result)};
  findings.charts = {loadChart(result)};
  findings.notes = {
      say("These are estimates from the prices that the search has put on each day. A scenario gives the exact figure. "
          "A mechanic adds %1 a day.",
          asHours(result.depot->study.shiftHours))};
  if (!solved.reasons.empty())
    findings.notes.push_back(say("Some work is late, and more room would go to that first."));
  return findings;
}

}  // namespace roundhouse
