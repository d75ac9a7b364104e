#include "core/edit/learned_changes.h"

#include <numeric>

#include "core/history/corrections.h"
#include "core/history/lives.h"
#include "core/history/unit_state.h"
#include "core/life/life.h"
#include "core/life/starters.h"
#include "core/report/depot/issued.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// More new work than this on one unit is only counted.
constexpr std::size_t kMostNamed = 4;

void addRow(Table& changes, Message item, const std::vector<Message>& facts) {
  if (!facts.empty()) changes.rows.push_back({std::move(item), verbatim(facts)});
}

Message marked(Quantity figure, const MadeUp& madeUp, const std::string& path) {
  return isMadeUp(figure.value, path, madeUp) ? say("%1 (made up)", figure) : verbatim(figure);
}

/// What a correction has done to its unit, beyond the usage that it has run meanwhile.
std::vector<Message> correctedFacts(const Project& project, const FleetUnit& old, const FleetUnit& now) {
  std::vector<Message> facts;
  for (const auto& [id, age] : now.ages) {
    const auto known = old.ages.find(id);
    if (known != old.ages.end() && std::abs(age - known->second - (now.odometer - old.odometer)) >= 1)
      facts.push_back(say("%1: age from %2 to %3", findById(project.components, id)->label(),
                          asUsage(std::round(known->second)), asUsage(std::round(age))));
  }
  for (const auto& [id, done] : now.done) {
    const std::optional<int> day = fromIsoDate(done.date);
    if (day && (!old.done.contains(id) || old.done.at(id).date < done.date))
      facts.push_back(say("%1 done on %2", findById(project.tasks, id)->label(), asDate(*day)));
  }
  return facts;
}

void addCorrections(const Project& before, const Project& after, const std::vector<FleetUnit>& olds,
                    const std::vector<FleetUnit>& units, Table& changes) {
  std::map<std::string, std::vector<Message>> byUnit;
  const auto dayOf = [](const Correction& own) { return asDate(fromIsoDate(own.date).value_or(0)); };
  for (const Correction& own : after.corrections) {
    if (std::ranges::count(before.corrections, own) == 0)
      byUnit[own.unit].push_back(say("the order \"%1\" of %2 is corrected", own.words, dayOf(own)));
  }
  for (const Correction& own : before.corrections) {
    if (std::ranges::none_of(after.corrections, [&](const Correction& kept) { return kept.isForSameOrderAs(own); }))
      byUnit[own.unit].push_back(say("the order \"%1\" of %2 is read as it was exported", own.words, dayOf(own)));
  }
  for (const auto& [id, orders] : byUnit) {
    for (const Message& order : orders) addRow(changes, say("Unit %1", id), {order});
    const FleetUnit* old = findById(olds, id);
    const FleetUnit* now = findById(units, id);
    if (old && now) addRow(changes, say("Unit %1", id), correctedFacts(after, *old, *now));
  }
}

void addTimetables(const Project& before, const Project& after, Table& changes) {
  for (const Study& study : after.studies) {
    const auto* now = std::get_if<FleetStudy>(&study.method);
    const Study* old = findById(before.studies, study.id);
    if (now && (!old || std::get<FleetStudy>(old->method).start != now->start))
      addRow(changes, say("Timetable"), {say("its first day is now %1", asDate(fromIsoDate(now->start).value()))});
  }
}

/// The issued visits of the days that the new orders cover.
void addVisits(const Project& before, const Project& after, Table& changes) {
  const int since = Events(before).ordersUntil;
  for (const Study& study : after.studies) {
    const auto* timetable = std::get_if<FleetStudy>(&study.method);
    if (!timetable || timetable->issued.empty()) continue;
    const fleet::Depot depot(after, study);
    std::size_t done = 0;
    std::vector<std::pair<Message, Message>> missed;
    for (const auto& [unit, booking] : issuedVisitsOf(depot)) {
      const int day = depot.start + booking.left.day;
      if (day < since || day >= std::min(depot.start, depot.ordersUntil)) continue;
      done += booking.status == fleet::VisitStatus::Done ? 1 : 0;
      if (booking.status == fleet::VisitStatus::Missed)
        missed.emplace_back(say("Unit %1", unit->id), say("its visit of %1 was missed, and this is planned again: %2",
                                                          asDate(day), workOf(depot, booking.left)));
    }
    if (done + missed.size() > 0)
      addRow(changes, say("Timetable"),
             {say("issued visits that were done, and are closed: %1 of %2", done, done + missed.size())});
    for (const auto& [item, fact] : missed) addRow(changes, item, {fact});
  }
}

void addParts(const Project& before, const Project& after, Table& changes) {
  constexpr double kWorthSaying = 0.02;
  for (const LifeGroup& group : lifeGroupsOf(after)) {
    const Component& now = after.components[group.components.front()];
    const Component* old = findById(before.components, now.id);
    std::vector<Message> facts;
    if (!old) facts.push_back(say("new"));
    const double mean = now.life && now.life != now.startingLife ? Life(*now.life).mean() : 0;
    const double oldMean = old && old->life && old->life != old->startingLife ? Life(*old->life).mean() : 0;
    const auto lifeOf = [&](double life) {
      return now.byMeter2 ? say("%1 (%2)", asCount(roughly(life, 3)), say("Second meter"))
                          : verbatim(asUsage(roughly(life, 3)));
    };
    if (mean > 0 && std::abs(oldMean / mean - 1) > kWorthSaying)
      facts.push_back(oldMean > 0 ? say("mean life from %1 to %2", lifeOf(oldMean), lifeOf(mean))
                                  : say("mean life %1", lifeOf(mean)));
    if (mean == 0 && oldMean > 0) facts.push_back(say("no failure is left, so its life is made up"));
    if (now.replace && (!old || old->replace != now.replace))
      facts.push_back(say("a planned change %1", marked(asMoney(now.replace->cost), now.madeUp, "replace.cost")));
    if (now.failure && (!old || old->failure != now.failure))
      facts.push_back(say("a failure %1", marked(asMoney(now.failure->cost), now.madeUp, "failure.cost")));
    addRow(changes, verbatim(group.label), facts);
  }
}

void addTasksAndTypes(const Project& before, const Project& after, Table& changes) {
  const auto namesOf = [&](const std::vector<std::string>& ids) {
    std::vector<std::string> names(ids.size());
    std::ranges::transform(ids, names.begin(),
                           [&](const std::string& id) { return findById(after.tasks, id)->label(); });
    return nameList(names);
  };
  for (const Task& task : after.tasks) {
    const Task* old = findById(before.tasks, task.id);
    if (old && std::tie(old->every, old->everyDays, old->cost, old->hours) ==
                   std::tie(task.every, task.everyDays, task.cost, task.hours))
      continue;
    std::vector<Message> facts{old ? say("changed") : say("new")};
    if (task.every) facts.push_back(say("every %1", asUsage(*task.every)));
    if (task.everyDays) facts.push_back(say("every %1", Quantity{1.0 * *task.everyDays, Unit::Days}));
    if (task.everyMonths) facts.push_back(say("every %1 months", *task.everyMonths));
    if (task.everyMeter2) facts.push_back(say("every %1 on the second meter", asCount(*task.everyMeter2)));
    facts.insert(facts.end(), {say("cost %1", marked(asMoney(task.cost), task.madeUp, "cost")),
                               marked(asHours(task.hours), task.madeUp, "hours")});
    if (task.statutory) facts.push_back(say("statutory"));
    if (!task.includes.empty()) facts.push_back(say("includes %1", namesOf(task.includes)));
    addRow(changes, verbatim(task.label()), facts);
  }
  for (const VehicleType& type : after.types) {
    if (const VehicleType* old = findById(before.types, type.id); !old || *old != type)
      addRow(changes, say("Type %1", type.label()),
             {old ? say("changed") : say("new"), say("components: %1", type.components.size()),
              say("tasks: %1", type.tasks.empty() ? say("none") : namesOf(type.tasks))});
  }
}

/// `run` is between the last figures that were known, before and now.
std::vector<Message> factsOf(const Project& project, const FleetUnit& old, const FleetUnit& now, double run) {
  constexpr double kWorthSaying = 0.1;
  std::vector<Message> facts;
  if (run = std::round(run); run != 0)
    facts.push_back(run > 0 ? say("ran %1", asUsage(run)) : say("the odometer went back by %1", asUsage(-run)));
  if (std::abs(now.dailyUsage - old.dailyUsage) > kWorthSaying * old.dailyUsage)
    facts.push_back(say("daily usage from %1 to %2", old.dailyUsage, now.dailyUsage));
  if (now.outOfService != old.outOfService)
    facts.push_back(now.outOfService ? say("out of service") : say("back in service"));
  for (const auto& [id, done] : old.done) {
    if (!done.date.empty() &&
        (!now.done.contains(id) || (!now.done.at(id).date.empty() && now.done.at(id).date < done.date)))
      facts.push_back(say("%1 no longer counts as done on %2", findById(project.tasks, id)->label(),
                          asDate(fromIsoDate(done.date).value())));
  }
  return facts;
}

/// The work of the unit's new orders, without what was recorded before.
std::vector<Message> newWorkOf(const Project& project, const UnitTimeline& own, const KnownOrders& known) {
  std::vector<const Happening*> tasks;
  std::vector<const Happening*> jobs;
  for (const auto& [all, found] : {std::pair(&own.tasks, &tasks), {&own.jobs, &jobs}}) {
    for (const Happening& done : *all) {
      if (done.order && !done.record && !known.has(*done.order)) found->push_back(&done);
    }
  }
  if (const std::size_t count = tasks.size() + jobs.size(); count > kMostNamed)
    return {say("tasks and jobs done: %1", count)};
  std::vector<Message> facts;
  facts.reserve(tasks.size() + jobs.size());
  for (const Happening* task : tasks)
    facts.push_back(say("%1 done on %2", project.tasks[task->item].label(), asDate(task->when.day)));
  for (const Happening* job : jobs) {
    const std::string& name = project.components[job->item].label();
    facts.push_back(job->failure ? say("%1 failed on %2", name, asDate(job->when.day))
                                 : say("%1 replaced on %2", name, asDate(job->when.day)));
  }
  return facts;
}

double lastOdometerOf(const UnitTimeline& own) {
  return own.meter.empty() ? 0 : own.meter.last().value;
}

}  // namespace

Table changesOf(const Project& before, const Timeline& timeline, const std::vector<FleetUnit>& units) {
  const Project& after = timeline.project;
  const Events earlier(before);
  const KnownOrders known(before.history);
  // Units are only ever added at the end.
  std::vector<FleetUnit> olds(before.fleet.size());
  std::vector<std::vector<Message>> facts(units.size());
  std::vector<std::vector<Message>> work(units.size());
  forEachTimeline(earlier, timeline.asOf, [&](std::size_t u, const UnitTimeline& old) {
    const UnitTimeline& own = timeline.timelines[u];
    olds[u] = static_cast<FleetUnit&&>(stateOn(earlier, u, old, timeline.asOf));
    facts[u] = factsOf(after, olds[u], units[u], lastOdometerOf(own) - lastOdometerOf(old));
    work[u] = newWorkOf(after, own, known);
    for (const OpenWork& open : own.openWork) {
      if (!findById(old.openWork, open.id)) work[u].push_back(say("open: %1", open.label()));
    }
  });
  for (std::size_t u = olds.size(); u < units.size(); ++u)
    facts[u] = {say("new"), say("odometer %1", asUsage(std::round(units[u].odometer))),
                verbatim(Quantity{units[u].dailyUsage, Unit::UsagePerDay})};

  Table changes{"changes", say("What changed"), {{"item", say("Of")}, {"change", say("Change")}}};
  addCorrections(before, after, olds, units, changes);
  addTimetables(before, after, changes);
  addVisits(before, after, changes);
  addParts(before, after, changes);
  addTasksAndTypes(before, after, changes);
  // Those that have only run on come last.
  for (const bool withWork : {true, false}) {
    for (std::size_t u = 0; u < units.size(); ++u) {
      if (work[u].empty() == withWork) continue;
      facts[u].insert(facts[u].end(), work[u].begin(), work[u].end());
      addRow(changes, say("Unit %1", units[u].id), facts[u]);
    }
  }
  return changes;
}

Table unnamedOrders(const Project& before, const Timeline& timeline) {
  constexpr int kMostDaysLate = 62;
  Table table{"unnamed",
              say("New orders that name no part and no task"),
              {{"date", say("Date"), Unit::Date},
               {"unit", say("Unit")},
               {"text", say("Description")},
               {"cost", say("Cost"), Unit::Money}}};
  if (before.history.orderCount() == 0) return table;
  const int since = lastDayOf(before.history.units()).value_or(0) - kMostDaysLate;
  const KnownOrders known(before.history);
  OrderNames names(timeline.vocabulary, timeline.corrections);
  std::vector<const WorkOrder*> orders;
  for (const WorkOrder& order : timeline.project.history.orders()) {
    if (order.day >= since && !known.has(order) && names[order].empty()) orders.push_back(&order);
  }
  std::ranges::stable_sort(orders, std::greater(), &WorkOrder::cost);
  for (const WorkOrder* order : orders)
    table.rows.push_back({1.0 * order->day, order->unit, wordsOfOrder(*order), cellOf(order->cost)});
  return table;
}

Table changesByList(const Project& before, const Project& after, const std::vector<FleetUnit>& listed) {
  Table changes{"changes", say("What changed"), {{"unit", say("Unit")}, {"change", say("Change")}}};
  const Events earlier(before);
  const Events events(after);
  for (std::size_t u = 0; u < after.fleet.size(); ++u) {
    const std::string& id = after.fleet[u].id;
    if (u >= before.fleet.size() || !findById(listed, id)) {
      changes.rows.push_back({id, u < before.fleet.size() ? say("not in this table; kept as it was") : say("new")});
      continue;
    }
    const FleetUnit old = lastKnownState(earlier, u);
    const FleetUnit now = lastKnownState(events, u);
    std::vector<Message> facts = factsOf(after, old, now, now.odometer - old.odometer);
    for (const char* key : {"type", "conditions", "done", "last_visit", "out_from", "out_until", "in_service",
                            "meter_2", "daily_meter_2"}) {
      const Field& field = *FleetUnit::schema().field(key);
      if (field.get(&now) != field.get(&old)) facts.push_back(field.label);
    }
    std::vector<std::string> renewed;
    for (const auto& [component, age] : now.ages) {
      if (age < old.ageOf(component)) renewed.push_back(findById(after.components, component)->label());
    }
    if (!renewed.empty()) facts.push_back(say("younger now: %1", nameList(renewed)));
    if (facts.empty() && now.ages != old.ages) facts.push_back(say("ages"));
    if (!facts.empty()) changes.rows.push_back({id, verbatim(facts)});
  }
  return changes;
}

Message summaryOf(const IntakeCounts& counts, std::size_t corrections, int asOf) {
  std::vector<Message> facts{say("new work orders: %1", counts.newOrders), say("new readings: %1", counts.newReadings)};
  if (corrections > 0 && counts.newOrders + counts.newReadings == 0) facts.clear();
  if (corrections > 0) facts.push_back(say("orders corrected: %1", corrections));
  if (const std::size_t known = counts.knownOrders + counts.knownReadings; known > 0)
    facts.push_back(say("known already: %1", known));
  if (counts.outdated > 0) facts.push_back(say("older than what is known, and passed over: %1", counts.outdated));
  if (counts.withdrawn > 0) facts.push_back(say("no longer done: %1", counts.withdrawn));
  return say("Up to %1; %2.", asDate(asOf), facts);
}

}  // namespace roundhouse
