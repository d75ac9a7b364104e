#include "core/solve/fleet/depot_report.h"

#include "core/model/date.h"
#include "core/solve/fleet/unit_planner.h"
#include "core/solve/schedule_report.h"

namespace roundhouse {
namespace {

struct Arrival {
  const FleetUnit* unit;
  const Visit* visit;
};

class DepotReport {
 public:
  DepotReport(const FleetStudy& study, Result& result)
      : study_(study), result_(result), project_(*result.project), plan_(*result.depot) {
    for (std::size_t u = 0; u < plan_.units.size(); ++u) {
      for (const Visit& visit : plan_.units[u].visits) arrivals_.push_back({&project_.fleet[u], &visit});
    }
    std::ranges::stable_sort(arrivals_, {}, [](const Arrival& arrival) { return arrival.visit->day; });
  }

  void write() {
    addFigures();
    addVisits();
    addUnits();
    addSpares();
    addMonths();
  }

 private:
  std::string dateOf(int day) const { return isoDate(plan_.start + day); }
  std::string monthOf(int day) const { return dateOf(day).substr(0, 7); }

  void addFigures() {
    double cost = 0;
    double jobs = 0;
    for (const Arrival& arrival : arrivals_) {
      cost += arrival.visit->cost;
      jobs += static_cast<double>(arrival.visit->actions.size());
    }
    double lowest = 1;
    for (const UnitPlan& unit : plan_.units) lowest = std::min(lowest, unit.lowest.works);
    result_.figures = {{"cost", say("Cost"), asMoney(cost)},
                       {"min_reliability", say("Lowest reliability"), asProbability(lowest), false},
                       {"unit_count", say("Units"), {static_cast<double>(plan_.units.size()), Unit::Count}},
                       {"visit_count", say("Visits"), {static_cast<double>(arrivals_.size()), Unit::Count}},
                       {"jobs", say("Jobs"), {jobs, Unit::Count}},
                       {"peak_load", say("Most bays in use"), {1.0 * std::ranges::max(plan_.load), Unit::Count}}};
  }

  void addVisits() {
    Table table{"plan",
                say("Visits"),
                {{"date", say("Date")},
                 {"until", say("Until")},
                 {"unit", say("Unit")},
                 {"stop", say("For the stop at"), Unit::Usage},
                 {"days_early", say("Early by"), Unit::Days},
                 {"hours", say("Work"), Unit::Hours},
                 {"cost", say("Cost"), Unit::Money},
                 {"jobs", say("Jobs")}}};
    List visits;
    for (const auto& [unit, visit] : arrivals_) {
      table.rows.push_back({dateOf(visit->day), dateOf(visit->lastDay), unit->id, visit->stop,
                            1.0 * (visit->due - visit->day), visit->hours, visit->cost, workOf(project_, *visit)});
      List actions;
      for (const Action& action : visit->actions) {
        Value& own = actions.emplace_back(Record{{"component", action.component}, {"action", encode(action.kind)}});
        if (!action.spare.empty()) own.set("spare", action.spare);
      }
      visits.emplace_back(Record{{"unit", unit->id},
                                 {"stop", visit->stop},
                                 {"date", dateOf(visit->day)},
                                 {"until", dateOf(visit->lastDay)},
                                 {"actions", std::move(actions)}});
    }
    result_.details.emplace_back("visits", std::move(visits));
    result_.tables.push_back(std::move(table));
  }

  void addUnits() {
    Table table{"units",
                say("Units most at risk"),
                {{"unit", say("Unit")},
                 {"next_visit", say("Next visit")},
                 {"on_arrival", say("Reliability by then"), Unit::Probability},
                 {"lowest", say("Lowest in the plan"), Unit::Probability},
                 {"cost", say("Cost"), Unit::Money}}};
    for (std::size_t u = 0; u < plan_.units.size(); ++u) {
      const UnitPlan& unit = plan_.units[u];
      const bool comes = !unit.visits.empty();
      table.rows.push_back({project_.fleet[u].id, comes ? dateOf(unit.visits.front().day) : Cell(),
                            reliabilityByNextVisit(unit), unit.lowest.works, unit.cost});
    }
    std::ranges::stable_sort(table.rows, {}, [](const std::vector<Cell>& row) { return std::get<double>(row[2]); });
    result_.tables.push_back(std::move(table));
  }

  void addSpares() {
    Table table{"spares",
                say("Spares needed"),
                {{"month", say("Month")},
                 {"component", say("Component")},
                 {"spare", say("Spare")},
                 {"order_by", say("Order by")},
                 {"count", say("Needed"), Unit::Count}}};
    std::map<std::array<std::string, 3>, std::size_t> rows;
    for (const Arrival& arrival : arrivals_) {
      const int day = arrival.visit->day;
      for (const Action& action : arrival.visit->actions) {
        if (action.kind != ActionKind::Replace) continue;
        const auto [entry, isNew] = rows.try_emplace({monthOf(day), action.component, action.spare}, table.rows.size());
        if (isNew) {
          table.rows.push_back(
              {monthOf(day), Term{action.component, verbatim(findById(project_.components, action.component)->label())},
               action.spare, dateOf(day - study_.leadDays), 0.0});
        }
        ++std::get<double>(table.rows[entry->second].back());
      }
    }
    result_.tables.push_back(std::move(table));
  }

  void addMonths() {
    struct Month {
      double visits = 0, cost = 0, used = 0, offered = 0;
    };
    const fleet::Workdays workdays(study_);
    std::map<std::string, Month> months;
    for (int slot = 0; workdays.dayOf(slot) < study_.days; ++slot) {
      Month& month = months[monthOf(workdays.dayOf(slot))];
      month.used += plan_.load[workdays.dayOf(slot)];
      month.offered += study_.bays;
    }
    for (const Arrival& arrival : arrivals_) {
      Month& month = months[monthOf(arrival.visit->day)];
      ++month.visits;
      month.cost += arrival.visit->cost;
    }
    Table table{"months",
                say("By month"),
                {{"month", say("Month")},
                 {"visits", say("Visits"), Unit::Count},
                 {"cost", say("Cost"), Unit::Money},
                 {"bay_load", say("Bay load"), Unit::Share}}};
    Chart cost{say("Cost by month"),
               {say("Month")},
               {say("Cost"), Unit::Money},
               {{.name = say("Cost"), .style = Chart::Style::Bars}}};
    Chart load{
        say("Bay load"),
        {say("Month")},
        {say("Bay days"), Unit::Count},
        {{.name = say("In use"), .style = Chart::Style::Bars}, {.name = say("Free"), .style = Chart::Style::Bars}}};
    for (const auto& [name, month] : months) {
      table.rows.push_back({name, month.visits, month.cost, month.used / month.offered});
      cost.categories.push_back(verbatim(name));
      cost.series[0].y.push_back(month.cost);
      load.series[0].y.push_back(month.used);
      load.series[1].y.push_back(std::max(0.0, month.offered - month.used));
    }
    load.categories = cost.categories;
    result_.tables.push_back(std::move(table));
    if (!months.empty()) result_.charts = {std::move(load), std::move(cost)};
  }

  const FleetStudy& study_;
  Result& result_;
  const Project& project_;
  const DepotPlan& plan_;
  std::vector<Arrival> arrivals_;
};

}  // namespace

void reportDepot(const FleetStudy& study, Result& result) {
  DepotReport(study, result).write();
}

double reliabilityByNextVisit(const UnitPlan& unit) {
  return (unit.visits.empty() ? unit.lowest : unit.visits.front().onArrival).works;
}

Message workOf(const Project& project, const Visit& visit) {
  std::vector<Message> jobs;
  for (const Action& action : visit.actions) {
    const std::string& name = findById(project.components, action.component)->label();
    jobs.push_back(action.spare == kGenuine ? verbatim(name) : say("%1: %2", name, describe(action)));
  }
  return verbatim(jobs);
}

Result unitResult(const Result& fleet, std::size_t unit) {
  const FleetUnit& own = fleet.project->fleet[unit];
  auto project = std::make_shared<Project>(*fleet.project);
  for (Component& component : project->components) {
    component.age = own.ageOf(component.id);
    component.history.clear();
    component.failed = false;
  }
  findById(project->studies, fleet.studyId)->name = own.id;
  std::vector<int> days;
  Plan plan;
  for (const Visit& visit : fleet.depot->units[unit].visits) {
    days.push_back(visit.day);
    plan.insert(plan.end(), visit.actions.begin(), visit.actions.end());
  }
  const Setting setting = fleet::unitSetting(std::get<FleetStudy>(fleet.study().method), own, days);
  Result result{.project = project,
                .studyId = fleet.studyId,
                .claim = say("Usage counts from the odometer's %1", asUsage(own.odometer))};
  reportSchedule(Schedule::of(*project, prepareToPlan(setting, {}, result), setting, std::move(plan)), result);
  return result;
}

}  // namespace roundhouse
