#include "core/report/depot/timetable.h"
#include "core/report/depot/workload.h"
#include "core/report/findings/findings.h"
#include "core/report/run.h"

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

/// With every visit free to move.
std::shared_ptr<const Result> plannedWith(const std::shared_ptr<const Result>& from, const Easing& easing,
                                          const Control& control) {
  auto project = std::make_shared<Project>(*from->project);
  Study& study = *findById(project->studies, from->studyId);
  study.whatIf = study.whatIf.withoutEdits();
  std::erase_if(study.whatIf.visits, [](const StoredVisit& held) { return held.hold == Hold::Kept; });
  auto& options = std::get<FleetStudy>(study.method);
  options.keepDays = 0;
  easing.apply(options);
  auto result = std::make_shared<const Result>(
      run(std::move(project), from->studyId, {.stop = control.stop, .timeLimit = control.timeLimit, .earlier = from}));
  if (control.stop.stop_requested()) throw Cancelled();
  return result;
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

Findings priceLimits(const Result& result, const Control& control) {
  if (!result.depot)
    throw BadInput(unfinished("missing", {}, say("Only the depot's timetable has limits to put a price on.")));
  const std::vector<Easing> easings = easingsOf(*result.depot);
  const Easing none{{"", say("As it is, planned again")}, [](FleetStudy&) {}};
  const auto base =
      plannedWith(result.unedited ? result.unedited : std::shared_ptr<const Result>(std::shared_ptr<void>(), &result),
                  none, control);
  const bool total = result.depot->study.minimise == Minimise::TotalCost;
  const auto costOf = [total](const Result& own) {
    return total ? own.ledger.value().total() : own.ledger.value().work;
  };
  Findings findings{say("What the limits cost")};
  Table table{"limits",
              say("What more would save"),
              {{"change", say("With")},
               {"saving", say("Saves"), Unit::Money, say("Over the plan's days, before what it costs to have.")},
               {"cost", total ? say("Total cost") : say("Planned work"), Unit::Money},
               {"troubles", say("Late or not fitting"), Unit::Count}}};
  const auto add = [&](const Term& name, const Result& own) {
    const auto troubles = static_cast<double>(std::ranges::count(own.reasons, Severity::Error, &Problem::severity));
    table.rows.push_back(
        {name, &own == base.get() ? Cell() : Cell(std::round(costOf(*base) - costOf(own))), costOf(own), troubles});
    if (own.ending != Ending::Finished) findings.ending = own.ending;
    if (control.progress)
      control.progress({static_cast<double>(table.rows.size()) / static_cast<double>(easings.size() + 1)});
  };
  add(none.name, *base);
  for (const Easing& easing : easings) {
    const auto eased = plannedWith(base, easing, control);
    add(easing.name, *eased);
    findings.figures.push_back({easing.name.key, say("%1 saves", easing.name.label),
                                asMoney(std::round(costOf(*base) - costOf(*eased))), false});
  }
  findings.tables = {std::move(table), tightWeeks(result)};
  findings.charts = {loadChart(result)};
  findings.notes = {
      say("Each is planned again with every visit free to move but the pinned ones. A mechanic adds %1 a day.",
          asHours(result.depot->study.shiftHours))};
  if (base->bound)
    findings.notes.push_back(say("No timetable within today's limits costs less than %1.", *base->bound));
  if (!base->reasons.empty())
    findings.notes.push_back(
        say("Work that is late looks cheap, so more room may cost more; look at what is late too."));
  return findings;
}

}  // namespace roundhouse
