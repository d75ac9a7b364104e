#include <cmath>
#include <map>

#include "core/history/unit_state.h"
#include "core/numeric/parallel.h"
#include "core/plan/depot/depot.h"
#include "core/plan/depot/task_clock.h"
#include "core/report/depot/issued.h"
#include "core/report/review/sections.h"
#include "core/schema/date.h"

// Each unit's tasks are lived through by the rules of the timetable's clock. A round runs from one time that a task was
// done to the next, and counts in the period in which it ends. The first on record has nothing to be measured from.

namespace roundhouse::review {
namespace {

/// A date that was stated no longer than this before an order is that order's.
constexpr int kDaysOfSameRound = 31;

struct Round {
  std::size_t unit = 0;
  std::size_t task = 0;
  std::optional<TaskDone> before;
  std::optional<TaskDone> done;  ///< Nothing if it is still overdue at the period's end.
  std::optional<int> limit;      ///< Nothing if the records cannot say.
  int daysLate = 0;
  int lapsedDays = 0;  ///< Within the period.
};

struct UnitRounds {
  std::vector<Round> rounds;
  std::vector<bool> lapsed;  ///< By day of the period.
};

class RoundFinder {
 public:
  RoundFinder(const Past& past, std::size_t unit)
      : past_(past),
        unit_(unit),
        own_(past.timeline.timelines[unit]),
        state_(stateOn(past.timeline, unit, own_, past.timeline.asOf)),
        watched_(past.watched(unit, past.period)),
        found_{{}, std::vector<bool>(past.period.back - past.period.from)} {}

  UnitRounds find() {
    for (const Task* task : past_.project.tasksOf(findById(past_.project.types, state_.type))) {
      if (task->recurs()) follow(*task);
    }
    return std::move(found_);
  }

 private:
  std::vector<TaskDone> timesDone(const Task& task) const {
    const std::vector<Task>& tasks = past_.project.tasks;
    std::vector<bool> doesIt(tasks.size());
    for (std::size_t t = 0; t < tasks.size(); ++t) doesIt[t] = covers(tasks[t].id, task.id, tasks);
    std::vector<TaskDone> times;
    for (const TaskDone& done : state_.tasksDone) {
      if (!doesIt[done.task] || !done.day || *done.day >= past_.period.back) continue;
      while (done.isShown && !times.empty() && !times.back().isShown && times.back().day != own_.newOn &&
             times.back().day >= *done.day - kDaysOfSameRound)
        times.pop_back();
      if (times.empty() || times.back().day != done.day) times.push_back(done);
    }
    return times;
  }

  /// A unit that is off the road, or whose readings stand still, does not run.
  int lapse(Spell days) {
    days = overlapOf(days, watched_);
    const bool isRead = !own_.meter.empty() && own_.meter.lastRead() >= days.back && own_.dailyUsage > 0;
    if (isRead && own_.momentOn(days.from).usage == own_.momentOn(days.back).usage) return 0;
    int count = 0;
    for (int day = days.from; day < days.back; ++day) {
      if (own_.calendar.shareOn(day) <= 0) continue;
      found_.lapsed[day - past_.period.from] = true;
      ++count;
    }
    return count;
  }

  void judge(const Task& task, const TaskDone& origin, const TaskDone& now, Round& round) {
    const int limit = origin.day ? fleet::limitsSeenFrom(task, origin, now, state_).limit : kNoDay;
    // Before the records begin, it may have been done without a trace.
    if (limit >= kNoDay || limit < past_.known.from - 1) return;
    round.limit = limit;
    // What falls due while the unit is out of service is due when it is back.
    for (const Spell away : absencesOf(state_)) round.limit = away.holds(round.limit.value()) ? away.back : round.limit;
    round.daysLate = std::max(0, now.day.value() - round.limit.value());
    if (task.statutory && round.daysLate > 0)
      round.lapsedDays = lapse({round.limit.value() + 1, now.day.value() + (round.done ? 0 : 1)});
  }

  void follow(const Task& task) {
    Round round{unit_, static_cast<std::size_t>(&task - past_.project.tasks.data())};
    TaskDone origin;
    for (const TaskDone& done : timesDone(task)) {
      if (done.isShown && past_.period.holds(done.day.value())) {
        Round& own = found_.rounds.emplace_back(round);
        own.done = done;
        judge(task, origin, done, own);
      }
      origin = fleet::originAfter(task, origin, done, state_);
      round.before = done;
    }
    // Readings may run on beyond the orders, and then say nothing of what was done.
    const int back = past_.timeline.logStart ? std::min(watched_.back, past_.timeline.ordersUntil + 1) : watched_.back;
    if (back <= watched_.from) return;
    const Moment end = own_.momentOn(back - 1);
    judge(task, origin, {0, end.day, end.usage, end.meter2}, round);
    if (round.daysLate > 0) found_.rounds.push_back(round);
  }

  const Past& past_;
  std::size_t unit_;
  const UnitTimeline& own_;
  UnitState state_;
  Spell watched_;
  UnitRounds found_;
};

struct Punctuality {
  double onTime = 0;
  double late = 0;
  double overdue = 0;

  void add(const Round& round) {
    if (round.limit) ++(!round.done ? overdue : round.daysLate > 0 ? late : onTime);
  }
  double done() const { return onTime + late; }
};

Table punctualityTable(std::string key, Message title, Column first,
                       const std::vector<std::pair<Cell, Punctuality>>& lines) {
  Table table{std::move(key),
              std::move(title),
              {std::move(first),
               {"on_time", say("On time"), Unit::Count},
               {"late", say("Late"), Unit::Count},
               {"share", say("Share on time"), Unit::Share},
               {"overdue", say("Still overdue"), Unit::Count}}};
  for (const auto& [name, own] : lines)
    table.rows.push_back(
        {name, own.onTime, own.late, own.done() > 0 ? Cell(own.onTime / own.done()) : Cell(), own.overdue});
  return table;
}

Chart punctualityChart(const Table& table) {
  Chart chart{.title = table.title,
              .x = {.unit = table.columns[0].unit},
              .y = {say("Tasks"), Unit::Count},
              .series = {{.name = say("On time"), .style = Chart::Style::Bars},
                         {.name = say("Late"), .style = Chart::Style::Bars}},
              .table = table.key};
  for (const std::vector<Cell>& row : table.rows) {
    const auto* name = std::get_if<Term>(row.data());
    chart.categories.push_back(name ? name->label : verbatim(Quantity{std::get<double>(row[0]), Unit::Month}));
    for (std::size_t s = 0; s < chart.series.size(); ++s) chart.series[s].y.push_back(std::get<double>(row[s + 1]));
  }
  return chart;
}

void addPunctuality(const Past& past, const std::vector<Round>& rounds, Findings& findings) {
  std::vector<std::pair<Cell, Punctuality>> months;
  std::vector<std::pair<Cell, Punctuality>> tasks;
  std::vector<std::pair<Cell, Punctuality>> types;
  const std::vector<Spell> spans = past.months();
  months.reserve(spans.size());
  for (const Spell month : spans) months.emplace_back(1.0 * month.from, Punctuality());
  tasks.reserve(past.project.tasks.size());
  for (const Task& task : past.project.tasks) tasks.emplace_back(Term{task.id, verbatim(task.label())}, Punctuality());
  for (std::size_t type = 0; type <= past.project.types.size(); ++type)
    types.emplace_back(past.typeName(type), Punctuality());
  Punctuality all;
  for (const Round& round : rounds) {
    for (Punctuality* own : {&all, &tasks[round.task].second, &types[past.typeOf(round.unit)].second}) own->add(round);
    if (round.done)
      months[std::ranges::upper_bound(spans, round.done->day.value(), {}, &Spell::back) - spans.begin()].second.add(
          round);
  }
  std::erase_if(types, [](const auto& line) { return line.second.done() + line.second.overdue == 0; });
  if (all.done() > 0)
    findings.figures.push_back({"on_time",
                                say("Tasks done on time"),
                                {all.onTime / all.done(), Unit::Share},
                                false,
                                {},
                                all.overdue > 0 ? say("%1 of %2; still overdue: %3", asCount(all.onTime),
                                                      asCount(all.done()), asCount(all.overdue))
                                                : say("%1 of %2", asCount(all.onTime), asCount(all.done()))});
  Table byMonth =
      punctualityTable("on_time_months", say("On time, by month"), {"month", say("Month"), Unit::Month}, months);
  byMonth.dropColumn("overdue");
  for (const Table& table :
       {byMonth, punctualityTable("tasks", say("On time, by task"), {"task", say("Task")}, tasks)}) {
    findings.charts.push_back(punctualityChart(table));
    findings.tables.push_back(table);
  }
  if (types.size() > 1)
    findings.tables.push_back(punctualityTable("on_time_types", say("On time, by type"), {"type", say("Type")}, types));
}

Cell orderBehind(const Past& past, const Round& round) {
  if (!round.done) return {};
  for (const Happening& own :
       std::ranges::equal_range(past.timeline.timelines[round.unit].tasks, round.done->day.value(), {},
                                [](const Happening& task) { return task.when.day; })) {
    if (own.item == round.done->task && own.order) return cellOf(own.order->number);
  }
  return {};
}

Table roundsTable(const Past& past, std::string key, Message title, const std::vector<Round>& rounds,
                  const std::function<bool(const Round&)>& wanted) {
  Table table{std::move(key),
              std::move(title),
              {{"unit", say("Unit")},
               {"task", say("Task")},
               {"before", say("Done before"), Unit::Date},
               {"due", say("Due by"), Unit::Date},
               {"date", say("Done"), Unit::Date},
               {"gap", say("Gap"), Unit::Days},
               {"usage", say("Run since"), Unit::Usage},
               {"days_late", say("Late by"), Unit::Days},
               {"lapsed_days", say("Run while lapsed"), Unit::Days},
               {"order", say("Order")}}};
  const auto ifAny = [](double number) { return number > 0 ? Cell(number) : Cell(); };
  for (const Round& round : rounds) {
    if (!wanted(round)) continue;
    const Task& task = past.project.tasks[round.task];
    const TaskDone before = round.before.value_or(TaskDone());
    const TaskDone done = round.done.value_or(TaskDone());
    table.rows.push_back(
        {past.project.fleet[round.unit].id, Term{task.id, verbatim(task.label())}, cellOf(before.day),
         cellOf(round.limit), done.day ? cellOf(done.day) : Cell(Term{"overdue", say("Still overdue")}),
         done.day && before.day ? ifAny(*done.day - *before.day) : Cell(),
         task.every && done.odometer && before.odometer ? ifAny(std::round(*done.odometer - *before.odometer)) : Cell(),
         ifAny(round.daysLate), ifAny(round.lapsedDays), orderBehind(past, round)});
  }
  return table.rows.empty() ? table : withoutEmptyColumns(std::move(table));
}

void addIssuedVisits(const Past& past, Findings& findings) {
  double visits = 0;
  double onTheirDay = 0;
  for (const Study& study : past.project.studies) {
    const auto* options = std::get_if<FleetStudy>(&study.method);
    if (!options || options->issued.empty()) continue;
    const fleet::Depot depot(past.project, study);
    for (const auto& [unit, booking] : issuedVisitsOf(depot)) {
      const bool isSettled = booking.status == fleet::VisitStatus::Missed || booking.begunOn;
      if (!isSettled || !past.period.holds(depot.start + booking.left.day) ||
          !std::ranges::binary_search(past.units, unit->index))
        continue;
      ++visits;
      // An order has the day on which it was finished.
      const int slots =
          depot.workdays.slotsFor(depot.demandOf(*unit, fleet::visitOf(depot, *unit, *booking.stored)).hours);
      onTheirDay += booking.begunOn >= booking.left.day && booking.begunOn < booking.left.day + slots ? 1 : 0;
    }
  }
  if (visits > 0)
    findings.figures.push_back({"on_the_day",
                                say("Issued visits on their day"),
                                {onTheirDay / visits, Unit::Share},
                                false,
                                {},
                                say("%1 of %2", asCount(onTheirDay), asCount(visits))});
}

}  // namespace

void addCompliance(const Past& past, Findings& findings) {
  std::vector<UnitRounds> byUnit(past.units.size());
  parallelFor(byUnit.size(), [&](std::size_t k) { byUnit[k] = RoundFinder(past, past.units[k]).find(); });
  std::vector<Round> rounds;
  double lapsedDays = 0;
  for (const UnitRounds& own : byUnit) {
    rounds.insert(rounds.end(), own.rounds.begin(), own.rounds.end());
    lapsedDays += static_cast<double>(std::count(own.lapsed.begin(), own.lapsed.end(), true));
  }
  addPunctuality(past, rounds, findings);
  if (std::ranges::any_of(past.project.tasks, &Task::statutory))
    findings.figures.push_back({"lapsed_days", say("Days with a lapsed test"), asCount(lapsedDays)});
  addIssuedVisits(past, findings);
  findings.tables.push_back(
      roundsTable(past, "late", say("Late tasks"), rounds, [](const Round& own) { return own.daysLate > 0; }));
  findings.tables.push_back(roundsTable(past, "statutory", say("Statutory record"), rounds,
                                        [&](const Round& own) { return past.project.tasks[own.task].statutory; }));
}

}  // namespace roundhouse::review
