// How a timetable allows for chance. Each rate starts from what is usual, and gives way to the depot's own records as
// they grow.
//
// A visit slips by a working day with the chance p, again and again. So it needs the least k days in hand for which
// p^(k+1) is within the risk 1 - on_time. A statutory task is begun first, but may run only the square of half that
// risk, and has two days at least. Usage is a random walk with the unit's own spread, which is known up to its last
// reading; the margin on a meter is the normal quantile of that risk, for the walk until the visit's day is settled and
// the slips together.
//
// Unplanned work is a Poisson stream of jobs with exponential lengths. A day's reserve is the median of what that and
// absence take. What a bad day takes beyond it, visits make up by slipping, which the search lessens by spreading them.
#include "core/plan/depot/disruptions.h"

#include <algorithm>
#include <cmath>

#include "core/life/life.h"
#include "core/numeric/special.h"
#include "core/plan/depot/bookings.h"
#include "core/plan/depot/depot.h"

namespace roundhouse::fleet {
namespace {

constexpr double kUsualStayingAway = 0.04;
constexpr double kUsualAbsence = 0.05;
/// As a share of the labour of tasks and parts.
constexpr double kUsualOtherWork = 0.25;
/// What is usual weighs as much as so many issued visits, and so many days of orders.
constexpr double kVisitsOfUsual = 50;
constexpr double kDaysOfUsual = 28;
/// Beyond this, orders are more likely dated by their closing than late.
constexpr double kMostSlip = 0.25;

/// People's hours on a calendar day.
struct Workload {
  double tasks = 0;
  double parts = 0;  ///< If each is changed once in its mean life.
  double failures = 0;
  double heaviestDay = 0;  ///< The most that one task takes of one day.
};

Workload workloadOf(const Depot& depot) {
  const Project& project = depot.project;
  std::vector<double> meanLives;
  meanLives.reserve(project.components.size());
  for (const Component& component : project.components)
    meanLives.push_back(component.life ? Life(*component.life).mean() : kNoLimit);
  const auto labourOf = [](const auto& work) { return work.labour.value_or(work.hours); };
  Workload load;
  for (const Vehicle& unit : depot.units) {
    double visits = 0;
    for (const Obligation& own : unit.obligations) {
      if (own.task->outside) continue;
      const double hours = depot.study.stopHours + own.task->hours;
      load.heaviestDay = std::max(load.heaviestDay, (depot.study.stopHours + labourOf(*own.task)) /
                                                        std::max(1.0, hours / depot.workdays.dayHours()));
      if (!own.task->recurs()) continue;
      double included = 0;
      for (const std::string& id : own.task->includes) included = std::max(included, labourOf(depot.task(id)));
      const double rate = 1 / std::max(1.0, own.clock.usualInterval());
      load.tasks += rate * std::max(0.0, labourOf(*own.task) - included);
      visits = std::max(visits, rate);
    }
    load.tasks += visits * depot.study.stopHours;
    for (const Component* component : depot.buildOf(unit).components) {
      const double life = meanLives[component - project.components.data()];
      const double daily = component->byMeter2 ? unit.dailyMeter2.value_or(0) : unit.dailyUsage;
      const double rate = life > 0 ? std::min(1.0, daily / life) : 0;
      load.parts += rate * labourOf(component->replace.value_or(Work{}));
      load.failures += rate * labourOf(component->failureWork());
    }
  }
  return load;
}

void estimateLabour(const Depot& depot, const Workload& load, Disruptions& found) {
  // About so many of a planned fleet's parts fail before they are changed.
  constexpr double kShareThatFails = 0.5;
  const double workingDays =
      (depot.workdays.lastSlotBy(depot.study.days + kDaysToCatchUp - 1) + 1.0) / (depot.study.days + kDaysToCatchUp);
  Outlays past;
  for (const Vehicle& unit : depot.units) past += unit.outOfService ? Outlays() : unit.lastYear;
  const auto perWorkingDay = [&](double usual, const Outlay& seen) {
    return (usual * kDaysOfUsual + seen.labour) / (kDaysOfUsual + depot.lastYear.back - depot.lastYear.from) /
           std::max(workingDays, 1.0 / kDaysInWeek);
  };
  found.breakdownHours = perWorkingDay(kShareThatFails * load.failures, past.breakdowns);
  found.otherHours = perWorkingDay(kUsualOtherWork * (load.tasks + load.parts), past.other);
  found.plannedHours = (load.tasks + load.parts) / std::max(workingDays, 1.0 / kDaysInWeek);
}

/// The chance that the unplanned work of an average day takes all that the planned work leaves. A dated change does not
/// count, since it says nothing of the other days.
double chanceOfFullDay(const Depot& depot, const Disruptions& found) {
  const FleetStudy& study = depot.study;
  const std::optional<double> crew = study.usualCrewHours();
  const double hours = crew ? *crew * (1 - found.absence) : study.bays * study.shiftHours;
  const double deviation = std::sqrt(2 * kHoursOfUnplannedJob * found.unplannedHours());
  const double slack = hours - found.plannedHours - found.unplannedHours();
  // Only the last visit of such a day waits.
  const double lastOfDay = std::min(1.0, study.shiftHours / 2 / std::max(found.plannedHours, 1.0));
  return deviation > 0 ? lastOfDay * normalCdf(-slack / deviation) : 0;
}

void estimateSlips(const Depot& depot, Disruptions& found) {
  const auto issued = byUnit(depot, depot.study.issued);
  int slipped = 0;
  for (const Vehicle& unit : depot.units) {
    std::vector<const StoredVisit*> past = issued[unit.index];
    std::erase_if(past, [&](const StoredVisit* own) { return depot.dayOf(own->date) >= 0; });
    for (const Booking& booking : bookingsOf(depot, unit, past)) {
      if (!booking.begunOn && booking.status != VisitStatus::Missed) continue;
      ++found.visitsSeen;
      slipped += booking.begunOn.value_or(kNoDay) > booking.left.day ? 1 : 0;
    }
  }
  const double crowded = chanceOfFullDay(depot, found);
  const double usual = 1 - (1 - kUsualStayingAway) * (1 - crowded);
  found.slip = std::min(kMostSlip, (usual * kVisitsOfUsual + slipped) / (kVisitsOfUsual + found.visitsSeen));
  found.staysAway = std::max(found.slip / 2, found.slip - crowded);
}

Margin marginFor(const Vehicle& unit, const Task& task, double onTime, double slip) {
  const double risk = task.statutory ? (1 - onTime) * (1 - onTime) / 4 : 1 - onTime;
  const int slips = static_cast<int>(std::ceil(std::log(risk) / std::log(slip))) - 1;
  const double daily = kDaysInWeek * unit.weeklySpread * unit.weeklySpread;
  return {.slips = std::max(slips, task.statutory ? kFewestStatutorySlips : 0),
          .deviations = std::max(0.0, normalQuantile(1 - risk)),
          .dailyVariance = daily,
          .pastVariance = daily * unit.daysUnread + (task.statutory ? 0 : slip / ((1 - slip) * (1 - slip))),
          .addsUp = task.statutory};
}

/// Of a gamma law, after Wilson and Hilferty.
double medianOf(double mean, double variance) {
  return mean > 0 ? mean * std::pow(std::max(0.0, 1 - variance / (9 * mean * mean)), 3) : 0;
}

void keepReserve(Depot& depot, double heaviestDay) {
  const Disruptions& found = depot.disruptions;
  // The open work that is known is in the plan, and is the other work of the next days.
  double known = 0;
  for (const auto& [id, task] : depot.madeTasks) known += task.outside ? 0 : task.labour.value_or(task.hours);
  // The first day's reserve is there for the breakdowns that have happened by now.
  double happened = 0;
  for (const Vehicle& unit : depot.units) {
    for (const Obligation& own : unit.obligations)
      happened += own.grounds && own.clock.earliest(0) <= 0 ? own.task->labour.value_or(own.task->hours) : 0;
  }
  const int soon = depot.workdays.firstSlotFrom(kDaysToCatchUp);
  for (int slot = 0; slot < depot.workdays.size(); ++slot) {
    const double crew = depot.capacity.crewIn(slot);
    if (crew >= kNoLimit) continue;
    const double jobs = found.breakdownHours + std::max(0.0, found.otherHours - (slot < soon ? known / soon : 0));
    const double absent = found.absence * crew;
    const double wanted = medianOf(jobs + absent, 2 * kHoursOfUnplannedJob * jobs + depot.study.shiftHours * absent);
    // No task is to be shut out by the reserve alone. Quarters of an hour are as fine as anyone plans.
    constexpr double kQuarters = 4;
    const double kept = std::min(wanted, crew - heaviestDay) - (slot == 0 ? happened : 0);
    depot.capacity.keepInReserve(slot, std::floor(kQuarters * std::max(0.0, kept)) / kQuarters);
  }
}

}  // namespace

void allowForChance(Depot& depot) {
  if (depot.study.onTime <= 0) return;
  Disruptions& found = depot.disruptions;
  const Workload load = workloadOf(depot);
  found.absence = kUsualAbsence;
  estimateLabour(depot, load, found);
  estimateSlips(depot, found);
  for (Vehicle& unit : depot.units) {
    for (Obligation& own : unit.obligations)
      own.clock.keepInHand(
          marginFor(unit, *own.task, depot.study.onTime, own.task->statutory ? found.staysAway : found.slip));
  }
  keepReserve(depot, load.heaviestDay);
}

}  // namespace roundhouse::fleet
