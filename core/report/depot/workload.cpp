#include "core/report/depot/workload.h"

#include <array>
#include <map>

#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

using fleet::Capacity;

void addMonths(Result& result) {
  const fleet::Depot& depot = *result.depot;
  const Days days = daysIn(result, result.scope);
  struct Month {
    double visits = 0, cost = 0, downtime = 0, failures = 0, used = 0, offered = 0;
  };
  const fleet::Workdays& workdays = depot.workdays;
  std::map<int, Month> months;
  for (int slot = workdays.firstSlotFrom(days.first); slot <= workdays.lastSlotBy(days.last); ++slot) {
    Month& month = months[firstOfMonth(depot.start + workdays.dayOf(slot))];
    month.used += result.evaluation->taken.at(slot, Capacity::kBays) / depot.workdays.dayHours();
    month.offered += depot.capacity.most(slot, Capacity::kBays) / depot.workdays.dayHours();
  }
  for (const Arrival& arrival : arrivalsIn(result, result.scope)) {
    Month& month = months[firstOfMonth(depot.start + arrival.visit->day)];
    ++month.visits;
    month.cost += arrival.visit->cost;
    month.downtime += arrival.visit->downtimeCost;
  }
  const Ledger& ledger = result.ledger.value();
  const double length = depot.study.days;
  for (int day = days.first; day <= days.last; ++day)
    months[firstOfMonth(depot.start + day)].failures +=
        ledger.failuresBy((day + 1) / length) - ledger.failuresBy(day / length);
  Table table{"months",
              say("By month"),
              {{"month", say("Month"), Unit::Month},
               {"visits", say("Visits"), Unit::Count},
               {"cost", say("Planned work"), Unit::Money},
               {"bay_load", say("Bay load"), Unit::Share},
               {"downtime", say("Downtime"), Unit::Money},
               {"failures", say("Failures"), Unit::Money}}};
  Chart load{
      say("Bay load"),
      {say("Month"), Unit::Month},
      {say("Bay days"), Unit::Count},
      {{.name = say("In use"), .style = Chart::Style::Bars}, {.name = say("Free"), .style = Chart::Style::Bars}}};
  for (const auto& [day, month] : months) {
    table.rows.push_back({1.0 * day, month.visits, month.cost,
                          month.offered > 0 ? Cell(month.used / month.offered) : Cell(), month.downtime,
                          month.failures});
    load.categories.push_back(verbatim(Quantity{1.0 * day, Unit::Month}));
    load.series[0].y.push_back(month.used);
    load.series[1].y.push_back(std::max(0.0, month.offered - month.used));
  }
  load.table = table.key;
  result.tables.push_back(std::move(table));
  if (!months.empty()) result.charts.push_back(std::move(load));
}

Table weeksTable(const fleet::Depot& depot, const std::vector<Week>& weeks) {
  Table table{"weeks",
              say("By week"),
              {{"week", say("Week of"), Unit::Date},
               {"visits", say("Visits"), Unit::Count},
               {"bay_load", say("Bay load"), Unit::Share},
               {"labour", say("Planned labour"), Unit::Hours},
               {"labour_limit", say("Limit"), Unit::Hours},
               {"failure_labour", say("Labour for failures"), Unit::Hours,
                say("What the failures to expect will take, beside the planned work.")},
               {"most_in_depot", say("Most in the depot"), Unit::Count},
               {"tight", say("Tight"), Unit::None,
                say("What the week takes %1 or more of.", Quantity{kTightShare, Unit::Share})}}};
  for (const Week& week : weeks) {
    std::vector<Message> tight;
    for (const int resource : week.tight()) tight.push_back(nameOf(depot, resource));
    const double labour = week.most[Capacity::kLabour];
    table.rows.push_back({1.0 * week.monday, 1.0 * week.visits, cellOf(week.shareOf(Capacity::kBays)),
                          week.taken[Capacity::kLabour], labour < fleet::kNoLimit ? Cell(labour) : Cell(),
                          std::round(10 * week.failureLabour) / 10, week.mostUnits,
                          tight.empty() ? Cell() : Cell(verbatim(tight))});
  }
  return withoutEmptyColumns(std::move(table));
}

Chart labourChart(const std::vector<Week>& weeks) {
  Chart chart{.title = say("Labour by week"),
              .x = {say("Week of"), Unit::Date},
              .y = {say("Labour"), Unit::Hours},
              .series = {{.name = say("Planned work"), .style = Chart::Style::Bars},
                         {.name = say("Labour for failures"), .style = Chart::Style::Bars},
                         {.name = say("Limit for planned work"), .style = Chart::Style::Steps}},
              .table = "weeks"};
  for (const Week& week : weeks) {
    chart.categories.push_back(verbatim(asDate(week.monday)));
    chart.series[0].y.push_back(week.taken[Capacity::kLabour]);
    chart.series[1].y.push_back(std::round(10 * week.failureLabour) / 10);
    chart.series[2].y.push_back(week.most[Capacity::kLabour]);
  }
  if (std::ranges::max(chart.series.back().y) >= fleet::kNoLimit) chart.series.pop_back();
  return chart;
}

}  // namespace

std::optional<double> Week::shareOf(int resource) const {
  if (!(most[resource] > 0 && most[resource] < fleet::kNoLimit)) return std::nullopt;
  return std::max(0.0, taken[resource]) / most[resource];
}

std::vector<int> Week::tight() const {
  std::vector<int> resources;
  for (int resource = 0; resource < std::ssize(most); ++resource) {
    if (shareOf(resource) >= kTightShare) resources.push_back(resource);
  }
  std::ranges::stable_sort(resources, std::greater(), [this](int resource) { return shareOf(resource); });
  return resources;
}

std::vector<Week> weeksOf(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  const Days days = daysIn(result, result.scope);
  const Ledger& ledger = result.evaluation->ledger;
  const double length = depot.study.days;
  const std::vector<double> none(depot.capacity.resources().size());
  std::vector<Week> weeks;
  for (int day = days.first; day <= days.last; ++day) {
    if (weeks.empty() || weeks.back().monday != mondayOf(depot, day))
      weeks.push_back({.monday = mondayOf(depot, day), .taken = none, .most = none});
    Week& week = weeks.back();
    // The labour of failures is taken to come as their cost does.
    week.failureLabour +=
        ledger.failureLabour *
        (ledger.failures > 0
             ? (ledger.failuresBy((day + 1) / length) - ledger.failuresBy(day / length)) / ledger.failures
             : 1 / length);
    const int slot = depot.workdays.lastSlotBy(day);
    if (slot < 0 || depot.workdays.dayOf(slot) != day) continue;
    week.mostUnits = std::max(week.mostUnits, result.evaluation->taken.at(slot, Capacity::kUnits));
    for (int resource = 0; resource < std::ssize(none); ++resource) {
      week.taken[resource] += result.evaluation->taken.at(slot, resource);
      week.most[resource] += depot.capacity.most(slot, resource);
    }
  }
  for (const auto& unit : result.evaluation->units) {
    for (const Visit& visit : unit->visits) {
      if (days.holds(visit.day)) ++weeks[(depot.start + visit.day - weeks.front().monday) / kDaysInWeek].visits;
    }
  }
  return weeks;
}

void addWorkload(Result& result) {
  const std::vector<Week> weeks = weeksOf(result);
  if (!weeks.empty()) {
    result.tables.push_back(weeksTable(*result.depot, weeks));
    result.charts.push_back(labourChart(weeks));
  }
  addMonths(result);
}

}  // namespace roundhouse
