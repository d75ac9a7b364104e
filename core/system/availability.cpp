#include "core/system/availability.h"

#include <climits>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/life/repair.h"
#include "core/numeric/calculus.h"
#include "core/numeric/parallel.h"

// A part that is mended while running is an alternating renewal process. With the mean life m and the mean outage d, it
// is out for the share U = d / (m + d), and fails at the rate f = 1 / (m + d). The diagram's function of those gives
// the system's unavailability, and with Birnbaum's importances B its rate of failure, the sum of B f. The downtime is
// laid to the parts in proportion to B U. Any other part stops every clock for its hours, and so only stretches the
// time.

namespace roundhouse {
namespace {

Remaining newLifeOf(const FittedPart& part, const Conditions* conditions) {
  return part.after(Job{}).remaining(conditions);
}

double failureRateOf(const Remaining& life) {
  return life.life.isFixed() || life.pace <= 0 ? 0 : life.pace / life.life.mean();
}

/// Its mean over each step. It changes mostly between `from` and a few times `scale` later.
std::vector<double> meansOver(const Function& survival, double from, double scale, double step, int steps) {
  constexpr double kTolerance = 1e-7;
  std::vector<double> means(steps);
  for (int k = 0; k < steps; ++k) {
    const double low = k * step;
    const double high = low + step;
    std::vector<double> marks{low};
    for (const double times : {0.0, 1.0, 4.0, 30.0}) {
      if (const double mark = from + times * scale; marks.back() < mark && mark < high) marks.push_back(mark);
    }
    marks.push_back(high);
    means[k] = k == 0 || marks.size() > 2 ? integrate(survival, marks, kTolerance) / step
                                          : (survival(low) + 4 * survival(low + step / 2) + survival(high)) / 6;
  }
  return means;
}

/// The renewal equations by steps, with the failures and the returns of each step spread evenly over it.
std::vector<Chance> uptimeOver(const Project& project, FittedPart part, const Conditions* conditions, double step,
                               int steps) {
  const Remaining fresh = newLifeOf(part, conditions);
  const double rate = failureRateOf(fresh);
  if (!part.component->mendedRunning || rate <= 0) return std::vector<Chance>(steps + 1);
  const double wait = part.component->spareWait.value_or(0);
  const RepairTime repair(*part.component);
  const Function stillOut = [&](double usage) { return repair.beyond(usage * project.hoursPerUsage - wait); };
  const std::vector<double> out =
      meansOver(stillOut, wait / project.hoursPerUsage, repair.mean() / project.hoursPerUsage, step, steps);
  const std::vector<double> alive =
      meansOver([&](double usage) { return fresh.chance(usage).works; }, 0, 1 / rate, step, steps);
  const double wasFailed = std::exchange(part.failed, false) ? 1 : 0;
  const Remaining first = part.remaining(conditions);

  std::vector<double> failures(steps);
  std::vector<double> returns(steps);
  std::vector<Chance> curve{{1 - wasFailed, wasFailed}};
  for (int k = 0; k < steps; ++k) {
    double failing = (1 - wasFailed) * (first.chance(k * step).works - first.chance((k + 1) * step).works);
    double down = wasFailed * stillOut((k + 1) * step);
    for (int j = 0; j < k; ++j) {
      failing += returns[j] * (alive[k - j - 1] - alive[k - j]);
      down += failures[j] * out[k - j];
    }
    // Some of this step's failures come back within it, and some of those fail again.
    const double earlier = curve.back().fails - down;
    failures[k] = (failing + earlier * (1 - alive[0])) / (1 - (1 - out[0]) * (1 - alive[0]));
    returns[k] = earlier + failures[k] * (1 - out[0]);
    down = std::clamp(down + failures[k] * out[0], 0.0, 1.0);
    curve.push_back({1 - down, down});
  }
  return curve;
}

}  // namespace

double LongRun::downtime() const {
  return std::transform_reduce(blocks.begin(), blocks.end(), 0.0, std::plus(), std::mem_fn(&Block::downtime));
}

bool mendsIndependently(const Project& project, std::span<const FittedPart> parts, const Dependence& dependence) {
  const auto running =
      std::ranges::count_if(parts, [](const FittedPart& part) { return part.component->mendedRunning; });
  return dependence.empty() && running <= project.repairers.value_or(INT_MAX);
}

LongRun longRunOf(const Project& project, const Program& program, std::span<const FittedPart> parts,
                  const Conditions* conditions) {
  LongRun run{.blocks = std::vector<LongRun::Block>(parts.size())};
  std::vector<Chance> slots = program.workspace();
  double stopped = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Component& component = *parts[i].component;
    const double rate = failureRateOf(newLifeOf(parts[i], conditions));
    const double out = component.mendedRunning ? rate * meanOutageOf(component) / project.hoursPerUsage : 0;
    slots[i] = {1 / (1 + out), out / (1 + out)};
    run.blocks[i] = {rate * slots[i].works,
                     component.mendedRunning ? 0 : rate * component.failureWork().hours / project.hoursPerUsage,
                     slots[i].works};
    stopped += run.blocks[i].downtime;
  }
  const Chance system = program.run(slots);
  std::vector<double> birnbaum(slots.size());
  program.sensitivities(slots, birnbaum);
  double blame = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    run.failures += birnbaum[i] * run.blocks[i].failures;
    blame += birnbaum[i] * slots[i].fails;
  }
  for (std::size_t i = 0; i < parts.size() && blame > 0; ++i)
    run.blocks[i].downtime += system.fails * birnbaum[i] * slots[i].fails / blame;
  run.availability = system.works / (1 + stopped);
  return run;
}

std::vector<double> availabilityOver(const Project& project, const Program& program, std::span<const FittedPart> parts,
                                     const Conditions* conditions, double span, int steps) {
  std::vector<std::vector<Chance>> curves(parts.size());
  parallelFor(parts.size(),
              [&](std::size_t i) { curves[i] = uptimeOver(project, parts[i], conditions, span / steps, steps); });
  const LongRun run = longRunOf(project, program, parts, conditions);
  double stretch = 1;
  for (std::size_t i = 0; i < parts.size(); ++i)
    stretch += parts[i].component->mendedRunning ? 0 : run.blocks[i].downtime;
  std::vector<double> curve;
  for (const Chance& system : program.evaluateCurves(curves, steps + 1)) curve.push_back(system.works / stretch);
  return curve;
}

}  // namespace roundhouse
