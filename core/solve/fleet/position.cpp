#include "core/solve/fleet/position.h"

#include <cmath>

#include "core/solve/fleet/penalties.h"

namespace roundhouse::fleet {
namespace {

constexpr double kCertainHazard = 700;
constexpr double kMostExactEntries = 20'000;
/// Knots lie at most this many days apart, and at least this many lie within a life.
constexpr int kWidestKnots = 16;
constexpr double kKnotsInLife = 60;

/// A smooth function at 0 to `last`, by cubics through every `step`th value. The ends are worked out one by one.
std::vector<double> sampled(const std::function<double(int)>& function, int last, int step) {
  std::vector<double> values(last + 1);
  const int lastKnot = last / step * step;
  const auto isInterpolated = [&](int x) { return x % step != 0 && x > step && x < lastKnot && lastKnot >= 4 * step; };
  for (int x = 0; x <= last; ++x) values[x] = isInterpolated(x) ? 0 : function(x);
  for (int x = 0; x <= last; ++x) {
    if (!isInterpolated(x)) continue;
    const int first = std::clamp((x / step - 1) * step, step, lastKnot - 3 * step);
    const double t = static_cast<double>(x - first) / step;
    const auto knot = [&](int k) { return values[first + k * step]; };
    values[x] = (t - 2) * (t - 3) * (t * knot(1) / 2 - (t - 1) * knot(0) / 6) +
                t * (t - 1) * ((t - 2) * knot(3) / 6 - (t - 3) * knot(2) / 2);
  }
  return values;
}

Position::Course courseFor(const PositionInputs& inputs, const FittedPart& fitted, std::size_t part) {
  const Depot& depot = *inputs.evaluator.depot();
  const Setting setting = depot.settingOf(depot.units[inputs.unit], inputs.running, {});
  const ReliabilityMeasure measure(depot.project, setting);
  const double daily = inputs.running.usagePace();
  const double ageing = measure
                            .aged(FittedPart{.component = fitted.component,
                                             .lifeFactor = fitted.lifeFactor,
                                             .meterPace = fitted.meterPace,
                                             .duty = fitted.duty},
                                  daily)
                            .age;
  const int last = inputs.running.daysRun(depot.study.days);
  const Life life(fitted.component->life.value());
  Position::Course course{.hazardRestarts =
                              setting.measure == Measure::PerInterval && !fitted.failed && !life.isFixed()};
  course.hazardIsChance = course.hazardRestarts && fitted.ties && fitted.ties->triggerShare > 0 && !fitted.ties->group;
  if (const std::optional<double> highest = fitted.component->maxAge) {
    const double left = *highest * (1 + kUsageTolerance / 2) - fitted.age;
    course.longest = ageing > 0 ? left / ageing : left < 0 ? -1 : kNoDay;
  }
  if (inputs.minimise == Minimise::TotalCost) {
    const Economics& economics = inputs.evaluator.economicsOf(inputs.unit)[part];
    const bool exact = hasExactTables(depot) || !(ageing > 0);
    const int step =
        exact ? 1 : static_cast<int>(std::clamp<double>(life.roughScale() / ageing / kKnotsInLife, 1, kWidestKnots));
    course.failures = sampled(
        [&](int run) { return economics.failureCost() * economics.failures(fitted, run * daily, setting.horizon); },
        last, step);
    course.wear = sampled([&](int run) { return economics.wear(fitted.age + run * ageing); }, last, 1);
  }
  for (int run = 0; inputs.holdsReliability && run <= last; ++run) {
    const double hazard = course.hazardIsChance ? (fitted.ties->keptShare + fitted.ties->triggerShare) *
                                                      measure.after(fitted, run * daily).hazard()
                                                : readingForSearch(measure, fitted, run * daily).hazard();
    course.hazard.push_back(std::min(kCertainHazard, hazard));
  }
  return course;
}

/// Fills in the shortest paths from the last day backwards. A new part's arcs depend only on their length.
void findPaths(Position& position, const std::vector<int>& days, std::span<const double> prices = {}) {
  position.toGo.assign(1 + position.fittings.size() * position.days, kNoLimit);
  position.bestDay.assign(position.toGo.size(), kNoDay);
  position.fromReplacing.assign(position.days, kNoLimit);
  std::vector<int> run(days.size());
  std::ranges::transform(days, run.begin(), [&](int day) { return position.running->daysRun(day); });
  std::vector<double> after(days.size());
  const auto solve = [&](Position::State state, std::size_t first, int runBefore) {
    const int limit = position.limit(state);
    const std::vector<double>& failures = position.courseOf(state).failures;
    double least = limit >= position.days ? position.costToEnd(state) : kNoLimit;
    // A part that is past its limit is changed on the first day that it can be.
    const std::size_t end =
        std::min(days.size(), std::max<std::size_t>(first + 1, std::ranges::upper_bound(days, limit) - days.begin()));
    std::size_t best = days.size();
    for (std::size_t next = end; next-- > first;) {
      const double cost = after[next] + (failures.empty() ? 0 : failures[run[next] - runBefore]);
      if (cost < least) std::tie(least, best) = std::pair(cost, next);
    }
    position.toGo[state] = least < kNoLimit ? least : position.costToEnd(state);
    if (best < days.size()) position.bestDay[state] = days[best];
  };
  for (std::size_t k = days.size(); k-- > 0;) {
    after[k] = kNoLimit;
    for (int fitting = 0; fitting < std::ssize(position.fittings); ++fitting) {
      const Position::State state = position.stateAfter(fitting, days[k]);
      solve(state, k + 1, run[k]);
      after[k] = std::min(after[k], position.fittings[fitting].cost + position.toGo[state]);
    }
    after[k] += prices.empty() ? 0 : prices[days[k]];
    position.fromReplacing[days[k]] = after[k];
  }
  solve(0, 0, 0);
  // A visit that is late may lie on any other day. What follows is then about what follows the next of these.
  for (int day = position.days, next = kNoDay; day-- > 0;) {
    if (std::ranges::binary_search(days, day)) next = day;
    for (int fitting = 0; day != next && fitting < std::ssize(position.fittings); ++fitting) {
      const Position::State state = position.stateAfter(fitting, day);
      position.toGo[state] =
          next == kNoDay ? position.costToEnd(state) : position.toGo[position.stateAfter(fitting, next)];
      position.fromReplacing[day] =
          std::min(position.fromReplacing[day], position.fittings[fitting].cost + position.toGo[state]);
    }
  }
}

/// Whether no service or repair can leave the part better than a new, genuine one.
bool newIsBest(const FittedPart& fitted) {
  const Component& component = *fitted.component;
  const auto outlastsGenuine = [](const Spare& spare) { return spare.lifeFactor > 1; };
  const bool improves = component.service &&
                        std::ranges::any_of(component.service->hazardGrowth, [](double growth) { return growth < 1; });
  return !improves && !component.humanError && fitted.lifeFactor <= 1 && fitted.hazardFactor >= 1 &&
         std::ranges::none_of(component.spares, outlastsGenuine) && Life(component.life.value()).neverImproves();
}

}  // namespace

double Position::costToEnd(State state) const {
  const Course& course = courseOf(state);
  return course.wear.empty() ? 0 : failuresBy(state, days) + course.wear[runBy(state, days)] - courses[0].wear[0];
}

double Position::toGoFrom(State state, int first) const {
  if (bestDay[state] >= first) return toGo[state];
  double least = costToEnd(state);
  for (int day = first; day < days; ++day) least = std::min(least, failuresBy(state, day) + fromReplacing[day]);
  return std::max(least, toGo[state]);
}

Chance Position::chanceAt(State state, int since, int day) const {
  const Course& course = courseOf(state);
  const double hazard =
      course.hazard[runBy(state, day)] - (course.hazardRestarts ? course.hazard[runBy(state, since)] : 0);
  return course.hazardIsChance ? Chance{1 - std::min(1.0, hazard), std::min(1.0, hazard)} : Chance::fromHazard(hazard);
}

bool hasExactTables(const Depot& depot) {
  return static_cast<double>(depot.project.fleet.size() * depot.project.components.size()) * depot.study.days <=
         kMostExactEntries;
}

Position tabulate(const PositionInputs& inputs, const FittedPart& fitted, std::size_t part) {
  const Depot& depot = *inputs.evaluator.depot();
  const Component& component = *fitted.component;
  Position position{.part = part,
                    .component = &component,
                    .failed = fitted.failed,
                    .stopsUnit = fitted.stopsUnit,
                    .genuineOnlyByTask = !component.replace,
                    .courses = {courseFor(inputs, fitted, part)},
                    .days = depot.study.days,
                    .relaxedUntil = inputs.relaxedUntil,
                    .running = &inputs.running};
  position.risk = fitted.failed ? kRiskOfFailedPart
                                : std::clamp(fitted.age / component.maxAge.value_or(kNoLimit), 1.0, kHighestRisk);
  position.hasLimits = (fitted.failed || component.maxAge) && (component.replace || !component.spares.empty());
  std::vector<Job> jobs = jobsFor(component, false);
  if (!component.replace) jobs.insert(jobs.begin(), Job{.cost = kNoLimit});
  for (const Job& job : jobs) {
    if (job.kind != ActionKind::Replace) continue;
    const auto costOf = [&](const Job& own) {
      return inputs.minimise == Minimise::TotalCost ? depot.project.fullCost(own.cost, own.hours) : own.cost;
    };
    const Job dearer = afterFailure(component, job);
    Position::Fitting& fitting = position.fittings.emplace_back(
        Position::Fitting{job, costOf(job), dearer, job.cost < kNoLimit ? costOf(dearer) - costOf(job) : 0});
    for (int shelf = 0; shelf < std::ssize(depot.shelves); ++shelf) {
      if (depot.shelves[shelf].isDrawnOnBy(job.on(component, 0))) fitting.shelves.push_back(shelf);
    }
    position.courses.push_back(courseFor(inputs, fitted.after(job), part));
  }
  findPaths(position, inputs.days);
  return position;
}

double leastCostAt(Position position, const std::vector<int>& days, std::span<const double> prices) {
  findPaths(position, days, prices);
  return position.toGo[0];
}

double leastCostOf(const PositionInputs& inputs, const Position& position, const FittedPart& fitted,
                   bool renewedByTask) {
  const Project& project = inputs.evaluator.project();
  const bool total = inputs.minimise == Minimise::TotalCost;
  double cheapest = renewedByTask ? 0 : kNoLimit;
  bool onlyReplaced = true;
  for (const Job& job : jobsFor(*fitted.component, fitted.failed)) {
    if (job.kind == ActionKind::Replace) continue;
    onlyReplaced = false;
    cheapest = std::min(cheapest, total ? project.fullCost(job.cost, job.hours) : job.cost);
  }
  if (cheapest >= kNoLimit)
    return position.toGo[0] +
           (position.stopsUnit && position.bestDay[0] < kNoDay ? position.fittings[0].costOfFailure : 0);
  // Nothing is left but that no cost and no wear is negative.
  if (!onlyReplaced && !newIsBest(fitted)) return total ? -position.courses[0].wear[0] : 0;
  // Each such job is taken to make the part as good as new.
  Position relaxed = position;
  relaxed.fittings[0].cost = std::min(relaxed.fittings[0].cost, cheapest);
  findPaths(relaxed, inputs.days);
  return relaxed.toGo[0];
}

}  // namespace roundhouse::fleet
