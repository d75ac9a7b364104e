#include "core/history/timeline.h"

#include <thread>

#include "core/history/open_orders.h"
#include "core/history/standstill.h"
#include "core/numeric/parallel.h"
#include "core/schema/date.h"
#include "core/text/naming.h"

namespace roundhouse {
namespace {

/// An order this near to a recorded visit is that visit.
constexpr int kSameVisitDays = 7;

/// Leaves one of several happenings that are the same: those of one day, and an order with its recorded visit.
void mergeRepeats(std::vector<Happening>& all) {
  std::ranges::stable_sort(all, {}, [](const Happening& own) { return std::pair(own.item, own.when.day); });
  const auto isWhole = [](const Happening& own) { return !own.job || own.renews(); };
  std::vector<Happening> kept;
  kept.reserve(all.size());
  for (Happening& own : all) {
    Happening* last = kept.empty() || kept.back().item != own.item ? nullptr : &kept.back();
    const bool mayBeItsOrder = last && !last->record != !own.record && !(last->record && last->order);
    if (!last || own.when.day - last->when.day > (mayBeItsOrder ? kSameVisitDays : 0) || (last->record && own.record) ||
        last->job.has_value() != own.job.has_value() || !isWhole(*last) || !isWhole(own)) {
      kept.push_back(own);
      continue;
    }
    // The record knows which spare was fitted, and the order what it cost.
    if (own.record) std::swap(own, *last);
    last->failure = last->failure || own.failure;
    if (!last->order) std::tie(last->order, last->alone, last->carried) = std::tie(own.order, own.alone, own.carried);
  }
  all = std::move(kept);
}

class TimelineBuilder {
 public:
  TimelineBuilder(const Events& events, OrderNames& names, std::size_t unit)
      : events_(events),
        project_(events.project),
        names_(names),
        index_(unit),
        unit_(project_.fleet[unit]),
        facts_(events.units[unit]) {}

  UnitTimeline build(int day) {
    sortStatements();
    for (const Stated& stated : own_.statements) day = stated.hasFigures() ? std::max(day, stated.when.day) : day;
    gatherRows(day);
    totals_ = readMeters(events_, unit_, rows_, own_);
    if (own_.newOn > day) own_.newOn.reset();
    readOrders();
    readRecords();
    mergeRepeats(own_.jobs);
    mergeRepeats(own_.tasks);
    std::ranges::stable_sort(own_.tasks, {}, [](const Happening& task) { return task.when.day; });
    std::ranges::stable_sort(own_.visits, {}, [](const PastVisit& visit) { return visit.when.day; });
    own_.openWork = openWorkOf(events_, index_, rows_);
    followUpTests();
    own_.calendar.idle = absencesOf(unit_);
    std::ranges::copy(standstillsOf(project_, unit_, own_), std::back_inserter(own_.calendar.idle));
    setMeters();
    judgeSilence();
    return std::move(own_);
  }

 private:
  /// Stands for a usage that is still to be read off the meter.
  static constexpr double kByDay = -kLargestFigure;

  void leaveOut(std::string_view code, Message why) {
    own_.leftOut.push_back(warning(code, {Area::Unit, unit_.id}, std::move(why)));
  }

  /// On one day the row comes first, then the lists, and then what has been typed over them.
  void sortStatements() {
    own_.statements.push_back({Statement::of(unit_, Source::Typed), {facts_.listedOn}, true});
    for (const Statement* statement : facts_.statements)
      own_.statements.push_back({*statement, {fromIsoDate(statement->date).value()}});
    std::ranges::stable_sort(own_.statements, {}, [](const Stated& own) {
      return std::tuple(own.when.day, !own.isRow, own.afterWork, own.source);
    });
  }

  void gatherRows(int day) {
    std::size_t later = 0;
    std::size_t stray = 0;
    const auto counts = [&](int rowDay) {
      if (events_.counts(rowDay, day)) {
        own_.lastHeardOf = std::max(own_.lastHeardOf.value_or(rowDay), rowDay);
        return true;
      }
      ++(rowDay > day ? later : stray);
      return false;
    };
    for (const UnitHistory* rows : facts_.exported) {
      rows_.readings.reserve(rows->readings.size());
      std::ranges::copy_if(rows->readings, std::back_inserter(rows_.readings), counts, &Reading::day);
      for (const WorkOrder& order : rows->orders) {
        if (counts(order.day)) rows_.orders.push_back(&order);
      }
    }
    if (facts_.exported.size() > 1) {
      std::ranges::stable_sort(rows_.readings, {}, &Reading::day);
      std::ranges::stable_sort(rows_.orders, {}, &WorkOrder::day);
    }
    for (const LogEntry* entry : facts_.records) {
      if (entry->date > isoDate(day)) continue;
      rows_.records.push_back(entry);
      own_.lastHeardOf = std::max(own_.lastHeardOf, fromIsoDate(entry->date));
    }
    std::ranges::stable_sort(rows_.records, {}, &LogEntry::date);
    if (later > 0)
      leaveOut("after_as_of", say("its orders and readings after %1 (%2) do not count yet", asDate(day), later));
    if (stray > 0)
      leaveOut("stray_date", say("its orders and readings that lie far beyond all others, which end on %1, do not "
                                 "count (%2); check their dates",
                                 asDate(events_.lastDay.value()), stray));
  }

  /// The unit's components that an order names. Of a part's positions that it does not tell apart, it is the oldest.
  static std::vector<int> positionsIn(const Named& named, const std::vector<bool>& has,
                                      const std::vector<int>& fittedOn) {
    std::vector<int> positions = named.components;
    std::erase_if(positions, [&](int c) { return !has[c]; });
    for (auto group = named.oneOf.begin(); group != named.oneOf.end(); ++group) {
      std::vector<int> others = *group;
      const auto taken = std::erase_if(others, [&](int c) { return std::ranges::count(positions, c) > 0; });
      std::erase_if(others, [&](int c) { return !has[c]; });
      if (!others.empty() && std::cmp_less_equal(taken, std::count(named.oneOf.begin(), group, *group)))
        positions.push_back(std::ranges::min(others, {}, [&](int c) { return fittedOn[c]; }));
    }
    return positions;
  }

  void readOrders() {
    if (rows_.orders.empty()) return;
    const VehicleType* type = findById(project_.types, unit_.type);
    std::vector<bool> hasComponent(project_.components.size());
    std::vector<bool> hasTask(project_.tasks.size());
    for (const Component* component : project_.componentsOf(type))
      hasComponent[component - project_.components.data()] = true;
    for (const Task* task : project_.tasksOf(type)) hasTask[task - project_.tasks.data()] = true;

    std::vector<int> fittedOn(project_.components.size(), INT_MIN);
    own_.orders.reserve(rows_.orders.size());
    for (std::size_t i = 0; i < rows_.orders.size(); ++i) {
      const WorkOrder& order = *rows_.orders[i];
      const Moment when{order.day, totals_[i].value_or(kByDay)};
      const bool failure = events_.corrections.isFailure(order);
      if (!failure && (own_.visits.empty() || own_.visits.back().when.day < order.day)) own_.visits.push_back({when});
      PastOrder& past = own_.orders.emplace_back(PastOrder{&order});
      const Named& named = names_[order];
      for (const int task : named.failedTests) {
        if (hasTask[task]) own_.failedTests.push_back({.item = task, .when = when, .order = &order});
      }
      for (const int task : named.doubtful) {
        if (hasTask[task]) doubts_.push_back({.item = task, .when = when, .order = &order});
      }
      for (const int position : failure ? std::span(named.repaired) : std::span<const int>()) {
        if (hasComponent[position] && project_.components[position].failurePolicy() == OnFailure::Patch)
          addJob(position, ActionKind::Repair,
                 {.when = when, .failure = true, .alone = named.empty(), .order = &order});
      }
      if (named.empty()) continue;
      const std::vector<int> positions = positionsIn(named, hasComponent, fittedOn);
      std::vector<int> tasks = named.tasks;
      std::erase_if(tasks, [&](int t) { return !hasTask[t]; });
      if (positions.empty() && tasks.empty()) {
        leaveOut("not_of_type", say("its type has nothing that \"%1\" of %2 names",
                                    order.text.empty() ? order.part : order.text, asDate(order.day)));
        continue;
      }
      past.kind = failure && !positions.empty() ? PastOrder::Kind::Breakdown : PastOrder::Kind::Planned;
      Happening happening{.when = when, .alone = positions.size() + tasks.size() == 1, .order = &order};
      for (const int task : tasks) addTask(task, happening);
      happening.failure = failure;
      if (const auto used = events_.carriedUsage.find(&order); used != events_.carriedUsage.end())
        happening.carried = used->second;
      for (const int position : positions) {
        const bool patched = failure && project_.components[position].failurePolicy() == OnFailure::Patch &&
                             !text::speaksOf(text::Role::Renewed, order.text);
        addJob(position, patched ? ActionKind::Repair : ActionKind::Replace, happening);
        fittedOn[position] = order.day;
      }
    }
    if (own_.meter.empty() && own_.meter2.empty() && !own_.jobs.empty())
      leaveOut("no_readings", say("it has no readings and no daily usage, so the lives of its parts are not known"));
  }

  /// Until a test is done, a failed one owes a retest, and a doubtful order is asked about.
  void followUpTests() {
    constexpr int kDaysToRetest = 14;
    const auto isSettled = [this](const Happening& test) {
      return std::ranges::any_of(
          own_.tasks, [&](const Happening& done) { return done.item == test.item && done.when.day >= test.when.day; });
    };
    for (const Happening& test : own_.failedTests) {
      const Task& task = project_.tasks[test.item];
      const std::string id = task.label() + " ↻";
      std::erase_if(own_.openWork, [&](const OpenWork& work) { return work.id == id; });
      const auto closes = [&](const LogEntry* entry) {
        return entry->date >= isoDate(test.when.day) && std::ranges::count(entry->openWork, id) > 0;
      };
      if (!isSettled(test) && std::ranges::none_of(rows_.records, closes))
        own_.openWork.push_back({.id = id,
                                 .text = wordsOfOrder(*test.order),
                                 .hours = task.hours,
                                 .labour = task.labour,
                                 .from = isoDate(test.when.day),
                                 .due = isoDate(test.when.day + kDaysToRetest),
                                 .retests = task.id});
    }
    for (const Happening& doubt : doubts_) {
      if (!isSettled(doubt))
        own_.remarks.push_back(
            warning("doubtful_order", {Area::Unit, unit_.id},
                    say(R"(was "%1" of %2 the %3? That stays owed until you correct the order)",
                        wordsOfOrder(*doubt.order), asDate(doubt.when.day), project_.tasks[doubt.item].label())));
    }
  }

  void readRecords() {
    for (const LogEntry* entry : rows_.records) {
      Happening happening{.when = {fromIsoDate(entry->date).value(), kByDay}, .record = entry};
      if (entry->failed.empty()) own_.visits.push_back({happening.when, entry});
      for (const std::string& task : entry->tasks) addTask(indexById(project_.tasks, task), happening);
      for (const Decision& action : entry->actions) {
        const int position = indexById(project_.components, action.component);
        happening.failure = action.component == entry->failed;
        happening.spare = findById(project_.components[position].spares, action.spare);
        // A job of its own takes the place of what a task renews.
        std::erase_if(own_.jobs, [&](const Happening& job) { return job.record == entry && job.item == position; });
        addJob(position, action.kind, happening);
      }
      happening.failure = true;
      if (!entry->failed.empty() && std::ranges::count(entry->actions, entry->failed, &Decision::component) == 0)
        addJob(indexById(project_.components, entry->failed), std::nullopt, happening);
    }
  }

  void addJob(int component, std::optional<ActionKind> job, Happening happening) {
    std::tie(happening.item, happening.job) = std::pair(component, job);
    own_.jobs.push_back(happening);
  }

  void addTask(int task, Happening happening) {
    happening.item = task;
    own_.tasks.push_back(happening);
    const Task& outer = project_.tasks[task];
    if (outer.renews.empty() && outer.includes.empty()) return;
    happening.alone = false;
    for (const Task* covered : coveredBy(outer, project_.tasks)) {
      for (const std::string& renewed : covered->renews)
        addJob(indexById(project_.components, renewed), ActionKind::Replace, happening);
    }
  }

  void setMeters() {
    const auto set = [this](Moment& when) {
      const Moment read = own_.momentOn(when.day);
      when = {when.day, when.usage == kByDay ? read.usage : when.usage, read.meter2};
    };
    for (std::vector<Happening>* all : {&own_.jobs, &own_.tasks}) {
      for (Happening& happening : *all) set(happening.when);
    }
    for (PastVisit& visit : own_.visits) set(visit.when);
    // Ages count from the reading that they were stated with, unless that is off another meter.
    const auto anchor = [](std::optional<double> stated, const Meter& meter, double then, double daily) {
      constexpr double kEstimatedDays = 90;
      const double off = stated.value_or(then) - then;
      return std::abs(off) <= kEstimatedDays * daily || (off < 0 && meter.replacements().empty()) ? then + off : then;
    };
    for (Stated& stated : own_.statements) {
      const Moment then = own_.momentOn(stated.when.day);
      stated.when.usage = anchor(stated.odometer, own_.meter, then.usage, own_.dailyUsage);
      stated.when.meter2 = anchor(stated.meter2, own_.meter2, then.meter2, own_.dailyMeter2.value_or(0));
    }
  }

  void judgeSilence() {
    constexpr int kLongestGaps = 4;
    constexpr std::size_t kRowsOfHabit = 5;
    if (!own_.lastHeardOf || !events_.lastDay || unit_.outOfService) return;
    int heard = *own_.lastHeardOf;
    for (const Stated& stated : own_.statements)
      heard = !stated.isRow || stated.hasFigures() ? std::max(heard, stated.when.day) : heard;
    const int silence = *events_.lastDay - std::max(heard, fromIsoDate(unit_.outUntil).value_or(heard));
    if (silence <= kLeastSilence || rows_.orders.size() + rows_.readings.size() < kRowsOfHabit) return;
    std::vector<int> days;
    std::ranges::transform(rows_.orders, std::back_inserter(days), &WorkOrder::day);
    std::ranges::transform(rows_.readings, std::back_inserter(days), &Reading::day);
    std::ranges::sort(days);
    std::adjacent_difference(days.begin(), days.end(), days.begin());
    own_.hasLeft = silence > kLongestGaps * std::ranges::max(days | std::views::drop(1));
  }

  const Events& events_;
  const Project& project_;
  OrderNames& names_;
  std::size_t index_;
  const FleetUnit& unit_;
  const UnitEvents& facts_;
  UnitRows rows_;
  std::vector<Happening> doubts_;
  std::vector<std::optional<double>> totals_;
  UnitTimeline own_;
};

}  // namespace

Moment UnitTimeline::momentOn(int day) const {
  const auto along = [&](const Meter& own, double daily) {
    if (own.empty()) return 0.0;
    const bool isBeforeAll = day < own.first().day && std::isinf(own.lastRead());
    if (day < own.last().day && !isBeforeAll) return std::round(own.at(day) * 10) / 10;
    const Meter::Point& from = isBeforeAll ? own.first() : own.last();
    return from.value + daily * calendar.daysRun(static_cast<int>(from.day), day);
  };
  return {day, along(meter, dailyUsage), along(meter2, dailyMeter2.value_or(0))};
}

std::span<const Happening> UnitTimeline::jobsOn(int component) const {
  return std::ranges::equal_range(jobs, component, {}, &Happening::item);
}

UnitTimeline timelineOf(const Events& events, OrderNames& names, std::size_t unit, int day) {
  return TimelineBuilder(events, names, unit).build(day);
}

void forEachTimeline(const Events& events, int day, const std::function<void(std::size_t, UnitTimeline)>& work) {
  // Each thread has many units, so that it reads the usual words once.
  const std::size_t shares = events.project.history.empty() ? 1 : std::max(1U, std::thread::hardware_concurrency());
  parallelFor(shares, [&](std::size_t share) {
    OrderNames names(events.vocabulary, events.corrections);
    for (std::size_t u = share; u < events.units.size(); u += shares) work(u, timelineOf(events, names, u, day));
  });
}

Timeline::Timeline(const Project& source, int day)
    : Events(source), asOf(day), timelines(units.size()), leftOut(corrections.lapsed()) {
  forEachTimeline(*this, day, [this](std::size_t unit, UnitTimeline own) { timelines[unit] = std::move(own); });
  for (const UnitHistory* rows : strangers)
    leftOut.push_back(warning("unknown_unit", {Area::Unit, rows->id},
                              say("it is not in the fleet list, so its orders and readings (%1) do not count",
                                  rows->orders.size() + rows->undone.size() + rows->readings.size())));
  for (const UnitTimeline& own : timelines) {
    append(leftOut, own.leftOut);
    append(remarks, own.remarks);
  }
}

}  // namespace roundhouse
