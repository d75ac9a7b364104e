#include "core/plan/ledger.h"

#include <cassert>
#include <cmath>

#include "core/plan/simulate.h"

namespace roundhouse {
namespace {

// How many steps `failuresSoFar` gets: fewer where the parts of a unit, or of the whole fleet, are many.
constexpr std::size_t kFewestCurveSteps = 6;
constexpr std::size_t kMostCurveSteps = 48;
constexpr std::size_t kCurvePointsInUnit = 600;
constexpr std::size_t kCurvePointsInFleet = 20'000;

// The runs that cost parts which are left failed. A small system gets those of an ordinary simulation, and its figures.
constexpr std::size_t kFewestLedgerRuns = 20;
constexpr std::size_t kPartIntervalsSimulated = 5'000'000;

/// Adds one position's failures and wear. Its life falls into runs between its own jobs, each costed from its start.
void addPosition(const Schedule& schedule, std::size_t component, const std::vector<std::size_t>& worked,
                 const Economics& economics, Ledger::Position& position, std::vector<double>& countSoFar) {
  const double horizon = schedule.setting.horizon;
  const auto steps = static_cast<double>(countSoFar.size() - 1);
  const ReliabilityMeasure measure(*schedule.project, schedule.setting);
  const Interval& last = schedule.intervals.back();
  position.lifeUsed = economics.wear(measure.aged(last.parts[component], last.run()).age) -
                      economics.wear(schedule.fitted[component].age);
  if (schedule.setting.onMission && !measure.needs(*last.parts[component].component)) return;
  std::size_t point = 1;
  for (std::size_t k = 0; k < worked.size(); ++k) {
    const Interval& from = schedule.intervals[worked[k]];
    const double end = k + 1 < worked.size() ? schedule.intervals[worked[k + 1]].stop.at : horizon;
    const auto countBy = [&](double usage) {
      return position.failureCount + economics.failures(from.parts[component], usage - from.stop.at, horizon);
    };
    for (; point + 1 < countSoFar.size() && horizon * static_cast<double>(point) / steps < end; ++point)
      countSoFar[point] = countBy(horizon * static_cast<double>(point) / steps);
    position.failureCount = countBy(end);
  }
  countSoFar.back() = position.failureCount;
  position.failures = position.failureCount * economics.failureCost();
}

/// For each fitted part, the first interval and those that begin with work on it.
std::vector<std::vector<std::size_t>> intervalsWorked(const Schedule& schedule) {
  std::vector<std::vector<std::size_t>> worked(schedule.fitted.size(), {0});
  for (const Outcome& outcome : schedule.outcomes) {
    if (worked[outcome.component].back() != outcome.interval) worked[outcome.component].push_back(outcome.interval);
  }
  return worked;
}

Simulated simulateForLedger(const Schedule& schedule, std::size_t unit, std::size_t units) {
  const std::size_t size = units * schedule.fitted.size() * schedule.intervals.size();
  const std::size_t runs = std::clamp<std::size_t>(kPartIntervalsSimulated / size, kFewestLedgerRuns, usualRuns(units));
  // A fleet's units are costed side by side already.
  return simulate(1, [&](std::size_t) { return schedule; },
                  {.runs = static_cast<int>(runs), .firstUnit = unit, .threads = units > 1 ? 1U : 0U});
}

}  // namespace

Costs& Costs::operator+=(const Costs& other) {
  work += other.work;
  downtime += other.downtime;
  failures += other.failures;
  lifeUsed += other.lifeUsed;
  lateness += other.lateness;
  return *this;
}

double Ledger::failureCount() const {
  double count = 0;
  for (const Position& position : positions) count += position.failureCount;
  return count;
}

double Ledger::failuresBy(double share) const {
  if (failuresSoFar.empty()) return 0;
  const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(failuresSoFar.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), failuresSoFar.size() - 2);
  return std::lerp(failuresSoFar[below], failuresSoFar[below + 1], place - static_cast<double>(below));
}

Ledger& Ledger::operator+=(const Ledger& other) {
  assert(failuresSoFar.empty() || failuresSoFar.size() == other.failuresSoFar.size());
  Costs::operator+=(other);
  positions.resize(std::max(positions.size(), other.positions.size()));
  for (std::size_t i = 0; i < other.positions.size(); ++i) {
    positions[i] += other.positions[i];
    positions[i].jobs += other.positions[i].jobs;
    positions[i].failureCount += other.positions[i].failureCount;
  }
  failureHours += other.failureHours;
  failureLabour += other.failureLabour;
  failuresSoFar.resize(other.failuresSoFar.size());
  for (std::size_t k = 0; k < failuresSoFar.size(); ++k) failuresSoFar[k] += other.failuresSoFar[k];
  if (other.margin > 0) margin = std::hypot(margin, other.margin);
  return *this;
}

Ledger plannedLedger(const Schedule& schedule) {
  Ledger ledger;
  for (const Interval& interval : schedule.intervals) {
    ledger.work += interval.cost;
    ledger.downtime += schedule.project->fullCost(0, interval.pricedHours);
  }
  return ledger;
}

Costs unplannedCosts(const Schedule& schedule, std::span<const Economics> economics) {
  const std::vector<std::vector<std::size_t>> worked = intervalsWorked(schedule);
  Costs costs;
  std::vector<double> endsOnly(2);
  for (std::size_t i = 0; i < worked.size(); ++i) {
    Ledger::Position position;
    addPosition(schedule, i, worked[i], economics[i], position, endsOnly);
    costs += position;
  }
  return costs;
}

Ledger fullLedger(const Schedule& schedule, std::span<const Economics> economics, std::size_t unit, std::size_t units) {
  const std::size_t parts = schedule.fitted.size();
  assert(economics.size() == parts);
  Ledger ledger = plannedLedger(schedule);
  const std::size_t positions = schedule.project->components.size();
  ledger.positions.resize(positions);
  const std::vector<std::vector<std::size_t>> worked = intervalsWorked(schedule);
  for (const Outcome& outcome : schedule.outcomes) {
    Ledger::Position& position = ledger.positions[schedule.positionOf(outcome.component)];
    ++position.jobs;
    position.work += outcome.job.cost;
    if (schedule.setting.downtime == Downtime::EveryJob)
      position.downtime += schedule.project->fullCost(0, outcome.job.hours);
  }

  std::optional<Simulated> simulated;
  if (std::ranges::any_of(economics, &Economics::isSimulated)) {
    simulated = simulateForLedger(schedule, unit, units);
    ledger.margin = simulated->cost.high - simulated->cost.mean;
  }
  ledger.failuresSoFar.resize(
      1 + std::clamp(std::min(kCurvePointsInUnit, kCurvePointsInFleet / units) / std::max<std::size_t>(positions, 1),
                     kFewestCurveSteps, kMostCurveSteps));
  std::vector<double> countSoFar(ledger.failuresSoFar.size());
  for (std::size_t i = 0; i < parts; ++i) {
    Ledger::Position& position = ledger.positions[schedule.positionOf(i)];
    std::ranges::fill(countSoFar, 0);
    addPosition(schedule, i, worked[i], economics[i], position, countSoFar);
    const Work failure = schedule.componentOf(i).failureWork();
    position.failureCount *= economics[i].outage().uptime;
    double hours = position.failureCount * economics[i].outage().hours;
    if (economics[i].isSimulated()) {
      const Unplanned& own = simulated.value().ofPart[schedule.positionOf(i)];
      std::tie(position.failureCount, position.failures, hours) = std::tie(own.failures, own.cost, own.hours);
    }
    ledger.failures += position.failures;
    ledger.failureHours += hours;
    ledger.failureLabour += failure.labour || schedule.componentOf(i).mendedRunning
                                ? position.failureCount * failure.labour.value_or(failure.hours)
                                : hours;
    ledger.lifeUsed += position.lifeUsed;
    // A simulated cost is spread over time as the failures of a part that is replaced would be.
    for (std::size_t k = 1; k < countSoFar.size(); ++k)
      ledger.failuresSoFar[k] += position.failures * (countSoFar.back() > 0 ? countSoFar[k] / countSoFar.back() : 1);
  }
  return ledger;
}

}  // namespace roundhouse
