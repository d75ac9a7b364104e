// The multiple-choice knapsack with several limits, by label setting over the groups (passes.cpp). A label is dropped
// if another has no more value and uses no more of anything, or if its Lagrangian bound (multipliers.cpp) passes the
// ceiling; any multipliers give a valid bound. With a window, the crews' total hours relax the timetable, and the true
// timetable is searched for only if the relaxation's answer does not fit one.

#include "core/solve/knapsack/knapsack.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/plan/crews.h"
#include "core/solve/knapsack/passes.h"

namespace roundhouse {
namespace {

using Answer = Knapsack::Answer;

// Sums in different orders differ by these shares of themselves, and of the dearest choice.
constexpr double kValueTolerance = 1e-10;
constexpr double kSumTolerance = 1e-15;
// The labels kept for each group.
constexpr std::size_t kGreedyWidth = 10;
constexpr std::size_t kFirstWidth = 1024;
constexpr std::size_t kWidening = 6;
constexpr std::size_t kMostLabels = 30'000'000;
// The first ceiling lies this share of the bound above it, within these shares of the gap; each next one further.
constexpr double kFirstStepOfBound = 1.0 / 200;
constexpr double kLeastStepOfGap = 1.0 / 200'000;
constexpr double kMostStepOfGap = 1.0 / 8;
constexpr double kStepGrowth = 2.5;

/// A narrow pass finds something to beat. Wide passes then look only a little above the bound, and further each time:
/// the labels within a small gap are few, and the first answer that an exhaustive pass finds is the best.
Answer search(const Knapsack& knapsack, bool packing, double known, Deadline& deadline, std::size_t widest) {
  KnapsackPasses passes(knapsack, packing);
  double dearest = 0;
  for (const auto& group : knapsack.groups) dearest += std::ranges::max(group, {}, &Knapsack::Item::value).value;
  const auto loosely = [&](double value) {
    return value + kValueTolerance * std::abs(value) + kSumTolerance * dearest;
  };
  Answer best{.bound = std::max(known, passes.rootBound())};
  const auto attempt = [&](double ceiling, std::size_t width, const Deadline* interruptible) {
    const Answer pass = passes.run(loosely(std::min({ceiling, best.value, dearest})), width, interruptible);
    if (pass.exists() && pass.value <= loosely(best.value))
      std::tie(best.picks, best.value) = std::tie(pass.picks, pass.value);
    const bool settled =
        pass.bound > loosely(std::min(best.value, dearest)) && ceiling >= std::min(best.value, dearest);
    best.bound =
        settled ? best.value
                : std::min(std::max(best.bound, std::min(pass.bound, ceiling)), std::nextafter(best.value, -HUGE_VAL));
    return std::pair(settled, pass.bound > ceiling);
  };
  if (attempt(HUGE_VAL, kGreedyWidth, nullptr).first) return best;
  widest = std::min(widest, kMostLabels / (knapsack.groups.size() + 1));
  std::size_t width = std::min<std::size_t>(widest, kFirstWidth);
  const double gap = std::min(best.value, dearest) - best.bound;
  for (double step =
           std::min(gap * kMostStepOfGap, std::max(std::abs(best.bound) * kFirstStepOfBound, gap * kLeastStepOfGap));
       !deadline.tick();) {
    const auto [settled, exhaustive] = attempt(step >= gap ? HUGE_VAL : best.bound + step, width, &deadline);
    if (settled || (!exhaustive && width == widest && step >= gap)) break;
    if (!exhaustive && width < widest) {
      attempt(HUGE_VAL, width, &deadline);
      width = std::min(widest, width * kWidening);
    } else {
      step = exhaustive ? step * kStepGrowth : gap;
    }
  }
  return best;
}

}  // namespace

Answer Knapsack::solve(Deadline& deadline, std::size_t widest) const {
  if (std::ranges::any_of(groups, &std::vector<Item>::empty)) return {.bound = HUGE_VAL};
  if (!window) return search(*this, false, -HUGE_VAL, deadline, widest);
  // The crews' hours in all are one more limit. Often the best answer under that happens to fit a timetable too.
  Knapsack timed = *this;
  timed.limits.push_back(crews * (*window + kHourTolerance));
  for (std::vector<Item>& group : timed.groups) {
    for (Item& item : group) item.uses.push_back(std::reduce(item.jobs.begin(), item.jobs.end()));
  }
  Answer loose = search(timed, false, -HUGE_VAL, deadline, widest);
  std::vector<double> jobs;
  for (std::size_t g = 0; g < loose.picks.size(); ++g)
    jobs.insert(jobs.end(), groups[g][loose.picks[g]].jobs.begin(), groups[g][loose.picks[g]].jobs.end());
  return fitsWindow(jobs, crews, *window) == Packing::Yes ? loose : search(timed, true, loose.bound, deadline, widest);
}

double Knapsack::used(const Answer& answer, std::size_t resource) const {
  double total = 0;
  for (std::size_t g = 0; g < answer.picks.size(); ++g) total += groups[g][answer.picks[g]].uses[resource];
  return total;
}

}  // namespace roundhouse
