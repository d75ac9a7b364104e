#include "tests/support/lived_year.h"

#include <chrono>
#include <deque>
#include <random>
#include <set>
#include <sstream>

#include "core/edit/issue.h"
#include "core/life/life.h"
#include "core/report/depot/timetable.h"
#include "tests/support/histories.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

constexpr double kSpreadOfWeeks = 0.18;
constexpr double kChanceOfStayingAway = 0.05;
constexpr double kChanceOfAbsence = 0.04;
constexpr double kChanceOfDefect = 5 / kDaysInYear;
constexpr int kDaysForDefect = 14;
const Work kDefect{110, 1.5};

struct TrueUnit {
  struct Fitted {
    const Component* component;
    double at;
    double failsAtHazard;
    std::mt19937 luck;
  };
  struct Defect {
    int number;
    int day;
  };

  const fleet::Vehicle* row;
  double odometer;
  std::mt19937 luck;
  double pace = 0;
  std::map<std::string, Fitted> parts;
  std::map<std::string, std::pair<int, double>> done;
  std::vector<Defect> defects;
};

class TrueDepot {
 public:
  TrueDepot(const Project& truth, unsigned seed)
      : truth_(truth), depot_(truth, truth.studies.front()), luck_(seed), day_(depot_.start) {
    for (const fleet::Vehicle& row : depot_.units) {
      if (row.outOfService) continue;
      TrueUnit& unit = units_.emplace_back(TrueUnit{&row, row.odometer, std::mt19937(luck_())});
      for (const Component* component : depot_.buildOf(row).components)
        fit(unit, unit.parts[component->id] = {component, 0, 0, std::mt19937(luck_())}, row.ageOf(component->id));
      for (const auto& [task, last] : row.done)
        unit.done[task] = {fromIsoDate(last.date).value(), last.odometer.value()};
    }
  }

  int day() const { return day_; }

  std::vector<std::string> takeExports() {
    std::ostringstream readings("Unit,Date,Odometer\n", std::ios::ate);
    for (const TrueUnit& unit : units_) {
      readings << unit.row->id << ',' << isoDate(day_) << ',' << std::lround(unit.odometer) << '\n';
      for (const TrueUnit::Defect& defect : unit.defects)
        orders_ << defect.number << ',' << unit.row->id << ',' << isoDate(defect.day) << ",,Defect,Open,Wiper smears,,"
                << kDefect.hours << ',' << isoDate(defect.day + kDaysForDefect) << '\n';
    }
    return {"Work order,Unit,Date,Odometer,Type,Status,Description,Cost,Labour hours,Due date\n" +
                std::exchange(orders_, {}).str(),
            readings.str()};
  }

  void liveWeek(const Result& timetable, LivedYear& year) {
    std::vector<Arrival> waiting = arrivalsIn(timetable, {.to = day_ + kDaysInWeek - 1});
    year.visits += static_cast<int>(waiting.size());
    for (TrueUnit& unit : units_)
      unit.pace = unit.row->dailyUsage * std::max(0.0, std::normal_distribution(1.0, kSpreadOfWeeks)(unit.luck));
    for (int weekday = 0; weekday < kDaysInWeek; ++weekday, ++day_) {
      const double hours = hoursToday();
      std::erase_if(waiting, [&](const Arrival& next) {
        if (next.visit->day > weekday || behind_ >= hours || happens(kChanceOfStayingAway, luck_)) return false;
        year.visitsOnTheirDay += next.visit->day == weekday ? 1 : 0;
        const auto isIt = [&](const TrueUnit& unit) { return unit.row->index == next.unit->index; };
        serve(*std::ranges::find_if(units_, isIt), *next.visit, *timetable.depot, year);
        return true;
      });
      behind_ = std::max(0.0, behind_ - hours);
      for (TrueUnit& unit : units_) drive(unit, year);
    }
  }

  void countWhatIsOverdue(LivedYear& year) const {
    for (const TrueUnit& unit : units_) {
      const bool overdue =
          std::ranges::any_of(unit.done, [&](const auto& entry) { return isOverdue(unit, entry.first); });
      year.tasks += overdue ? 1 : 0;
      year.lateTasks += overdue ? 1 : 0;
    }
  }

 private:
  static bool happens(double chance, std::mt19937& luck) { return std::bernoulli_distribution(chance)(luck); }

  static void fit(const TrueUnit& unit, TrueUnit::Fitted& part, double age) {
    part.at = unit.odometer - age;
    part.failsAtHazard = Life(*part.component->life).hazardAfter(0, age) + std::exponential_distribution()(part.luck);
  }

  double hoursToday() {
    const int day = day_ - depot_.start;
    if (depot_.workdays.dayOf(depot_.slotFor(day)) != day) return 0;
    const auto people = static_cast<int>(depot_.study.crewHours.value() / depot_.study.shiftHours);
    return depot_.study.shiftHours * std::binomial_distribution(people, 1 - kChanceOfAbsence)(luck_);
  }

  bool isOverdue(const TrueUnit& unit, const std::string& id) const {
    const Task& task = *findById(truth_.tasks, id);
    const auto& [day, odometer] = unit.done.at(id);
    return (task.every && unit.odometer - odometer > *task.every) || (task.everyDays && day_ - day > *task.everyDays);
  }

  void work(const TrueUnit& unit, const char* kind, const std::string& text, const Work& work, LivedYear& year,
            int number = 0) {
    const double labour = work.labour.value_or(work.hours);
    orders_ << (number > 0 ? number : ++number_) << ',' << unit.row->id << ',' << isoDate(day_) << ','
            << std::lround(unit.odometer) << ',' << kind << ",Closed," << text << ',' << work.cost << ',' << labour
            << ",\n";
    behind_ += labour;
    year.spent += truth_.fullCost(work.cost, work.hours);
  }

  void serve(TrueUnit& unit, const Visit& visit, const fleet::Depot& planned, LivedYear& year) {
    behind_ += depot_.study.stopHours;
    year.spent += depot_.fullStopCost();
    for (const std::string& id : visit.tasks) {
      if (const fleet::MadeTask* open = planned.openWork(id)) {
        work(unit, "Defect", open->name, kDefect, year, std::stoi(open->work));
        std::erase_if(unit.defects,
                      [&](const TrueUnit::Defect& defect) { return std::to_string(defect.number) == open->work; });
        continue;
      }
      const Task& task = *findById(truth_.tasks, id);
      bool late = false;
      for (const Task* covered : coveredBy(task, truth_.tasks)) {
        late = late || isOverdue(unit, covered->id);
        unit.done[covered->id] = {day_, unit.odometer};
      }
      ++year.tasks;
      year.lateTasks += late ? 1 : 0;
      work(unit, "Planned", task.label(), {task.cost, task.hours, task.labour}, year);
    }
    for (const Action& job : visit.actions) {
      TrueUnit::Fitted& part = unit.parts.at(job.component);
      work(unit, "Planned", part.component->label() + " renewed", part.component->replace.value(), year);
      fit(unit, part, 0);
    }
  }

  void drive(TrueUnit& unit, LivedYear& year) {
    unit.odometer += unit.pace;
    for (auto& [id, part] : unit.parts) {
      if (Life(*part.component->life).hazardAfter(0, unit.odometer - part.at) < part.failsAtHazard) continue;
      ++year.failures;
      work(unit, "Breakdown", part.component->label() + " failed and renewed", part.component->failureWork(), year);
      fit(unit, part, 0);
    }
    if (happens(kChanceOfDefect, unit.luck)) unit.defects.push_back({++number_, day_});
    const auto hasLapsed = [&](const auto& entry) {
      return findById(truth_.tasks, entry.first)->statutory && isOverdue(unit, entry.first);
    };
    year.lapsedDays += std::ranges::any_of(unit.done, hasLapsed) ? 1 : 0;
  }

  const Project& truth_;
  fleet::Depot depot_;
  std::mt19937 luck_;
  int day_;
  std::deque<TrueUnit> units_;
  std::ostringstream orders_;
  int number_ = 500'000;
  double behind_ = 0;  // The hours of work that has been begun and is not done.
};

}  // namespace

LivedYear liveYear(Project project, int weeks, unsigned seed) {
  project.studies.resize(1);
  const Project truth = project;
  TrueDepot depot(truth, seed);
  LivedYear year;
  std::set<std::pair<std::size_t, int>> announced;
  for (int week = 0; week < weeks; ++week) {
    const auto began = std::chrono::steady_clock::now();
    const int monday = depot.day();
    if (week > 0) project = learnFrom(project, depot.takeExports(), {.asOf = monday}).project;
    const Result timetable = runStudy(project, project.studies.front().id);
    const Scope twoWeeks{.to = monday + 2 * kDaysInWeek - 1};
    issue(project, timetable, twoWeeks);
    if (week > 0)
      year.slowestMonday =
          std::max(year.slowestMonday, std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
    year.announced += static_cast<int>(announced.size());
    std::set<std::pair<std::size_t, int>> next;
    for (const auto& [unit, visit] : arrivalsIn(timetable, twoWeeks)) {
      year.stood += announced.contains({unit->index, monday + visit->day}) ? 1 : 0;
      if (visit->day >= kDaysInWeek) next.emplace(unit->index, monday + visit->day);
    }
    announced = std::move(next);
    depot.liveWeek(timetable, year);
  }
  depot.countWhatIsOverdue(year);
  return year;
}

}  // namespace roundhouse::test
