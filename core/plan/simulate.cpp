#include "core/plan/simulate.h"

#include <array>
#include <chrono>

#include "core/numeric/parallel.h"
#include "core/plan/lifetime.h"

namespace roundhouse {
namespace {

constexpr std::size_t kRunsInBatch = 32'768;
constexpr std::size_t kRunsInTask = 64;
constexpr double kNormal95 = 1.959963984540054;

/// Welford's running mean and variance.
class Moments {
 public:
  void add(double x) {
    const double step = x - mean_;
    mean_ += step / ++count_;
    squares_ += step * (x - mean_);
  }

  SimulatedMean estimate() const {
    const double half = kNormal95 * std::sqrt(squares_ / (count_ - 1) / count_);
    return {mean_, std::max(0.0, mean_ - half), mean_ + half};
  }

  /// Where no run had the event, its rate is still only known to be below 3 in all of them.
  SimulatedMean ofEvents() const { return mean_ > 0 ? estimate() : SimulatedMean{0, 0, -std::log(0.05) / count_}; }

 private:
  double count_ = 0;
  double mean_ = 0;
  double squares_ = 0;
};

/// Splits the runs into batches. Against a time limit, each is sized by the pace so far to take half of what is left.
class Pacer {
 public:
  Pacer(const SimulationRun& how, std::size_t units) : how_(how), units_(units) {}

  /// 0 when the runs or the time are used up.
  std::size_t batchAfter(std::size_t done) const {
    constexpr std::size_t kFirstUnitRuns = 256;
    constexpr std::size_t kFewestRuns = 2;
    constexpr double kMostGrowth = 4;
    const std::size_t wanted = std::min(kRunsInBatch, static_cast<std::size_t>(how_.runs) - done);
    if (!how_.seconds) return wanted;
    if (done == 0) return std::min(wanted, std::max(kFewestRuns, kFirstUnitRuns / units_));
    const double spent = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    if (spent >= *how_.seconds) return 0;
    const double growth = std::min(kMostGrowth, (*how_.seconds - spent) / 2 / spent);
    return std::min(wanted, static_cast<std::size_t>(growth * static_cast<double>(done)));
  }

 private:
  const SimulationRun& how_;
  std::size_t units_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Wilson's interval, which holds close to 0 and 1 too.
SimulatedMean shareOf(double hits, double trials) {
  const double z2 = kNormal95 * kNormal95;
  const double middle = (hits + z2 / 2) / (trials + z2);
  const double half = kNormal95 * std::sqrt(hits * (trials - hits) / trials + z2 / 4) / (trials + z2);
  return {hits / trials, std::clamp(middle - half, 0.0, hits / trials), std::clamp(middle + half, hits / trials, 1.0)};
}

}  // namespace

SimulatedMean Simulated::availability(double hoursPerUsage) const {
  const double running = usage * hoursPerUsage;
  const double within = downtime.mean > 0 ? hoursWithin / downtime.mean : 0;
  const auto at = [&](double hours) {
    return std::max(0.0, running - within * hours) / (running + (1 - within) * hours);
  };
  return {at(downtime.mean), at(downtime.high), at(downtime.low)};
}

int usualRuns(std::size_t units) {
  constexpr std::size_t kUnitRuns = 400'000;
  return static_cast<int>(std::clamp<std::size_t>(kUnitRuns / units, 100, 10'000));
}

Simulated simulate(std::size_t count, const std::function<Schedule(std::size_t)>& scheduleOf,
                   const SimulationRun& how) {
  const auto runs = static_cast<std::size_t>(how.runs);
  Simulated found;
  std::array<Moments, 5> moments;
  double untroubled = 0;
  const Pacer pacer(how, count);
  std::size_t first = 0;
  while (const std::size_t batch = pacer.batchAfter(first)) {
    std::vector<Tally> tallies(batch);
    const std::size_t tasks = (tallies.size() - 1) / kRunsInTask + 1;
    std::vector<Unplanned> failures;
    found.usage = 0;
    for (std::size_t unit = 0; unit < count; ++unit) {
      const Lifetime life(scheduleOf(unit));
      const std::size_t parts = life.positions();
      found.ofPart.resize(parts);
      failures.resize(tasks * parts);
      found.usage += life.usage();
      const auto task = [&](std::size_t t) {
        const std::span<Tally> rest = std::span(tallies).subspan(t * kRunsInTask);
        life.live((static_cast<std::uint64_t>(how.seed) << 32U) + how.firstUnit + unit, first + t * kRunsInTask,
                  rest.first(std::min(kRunsInTask, rest.size())), std::span(failures).subspan(t * parts, parts),
                  how.stop);
      };
      parallelFor(tasks, task, how.threads);
      if (how.progress)
        how.progress(static_cast<double>(first * count + (unit + 1) * tallies.size()) /
                     static_cast<double>(runs * count));
    }
    for (std::size_t i = 0; i < failures.size(); ++i) {
      Unplanned& sum = found.ofPart[i % found.ofPart.size()];
      sum = {sum.failures + failures[i].failures, sum.cost + failures[i].cost, sum.hours + failures[i].hours};
    }
    for (const Tally& tally : tallies) {
      const std::array values{tally.cost, tally.hours, tally.partFailures, tally.systemFailures, tally.replacements};
      for (std::size_t i = 0; i < values.size(); ++i) moments[i].add(values[i]);
      untroubled += tally.untroubled;
      found.hoursWithin += tally.hoursWithin;
    }
    first += batch;
  }

  found.runs = static_cast<int>(first);
  found.hoursWithin /= found.runs;
  for (Unplanned& part : found.ofPart)
    part = {part.failures / found.runs, part.cost / found.runs, part.hours / found.runs};

  found.cost = moments[0].estimate();
  found.downtime = moments[1].estimate();
  found.partFailures = moments[2].ofEvents();
  found.systemFailures = moments[3].ofEvents();
  found.replacements = moments[4].estimate();
  found.untroubled = shareOf(untroubled, static_cast<double>(first * count));
  return found;
}

}  // namespace roundhouse
