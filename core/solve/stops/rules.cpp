#include "core/solve/stops/rules.h"

#include <numeric>

namespace roundhouse::stops {
namespace {

/// The program steps that the search for the fewest changes may spend over all stops; a node costs some more besides.
constexpr std::size_t kMostSearchSteps = 30'000'000;
constexpr std::size_t kStepsOfANode = 100;
constexpr double kEqualShortfalls = 1e-14;

/// The choice at one stop between leaving each part and changing it.
class OneStop {
 public:
  OneStop(const Instance& instance, std::size_t stage, const std::vector<State>& before,
          const std::vector<double>& requirements)
      : instance_(instance),
        stage_(stage),
        before_(before),
        requirements_(requirements),
        options_(before.size()),
        change_(before.size()),
        slots_(instance.workspace(stage)) {
    for (std::size_t i = 0; i < before.size(); ++i) {
      for (std::size_t option = instance.tracks[i]->options.size(); option-- > 1;) {
        if (stateWith(i, option) != kBarred) change_[i] = option;
      }
      const bool forced = stateWith(i, 0) == kBarred;
      possible_ = possible_ && (!forced || change_[i] != 0);
      if (possible_) set(i, forced);
      if (!forced && change_[i] != 0) free_.push_back(i);
    }
    possible_ = possible_ && fits();
  }

  bool byAllocation(bool helpfulOnly) {
    if (!possible_) return false;
    std::vector<std::size_t> order = free_;
    for (const std::size_t i : order) set(i, false);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return shortfall(i, 0); });
    for (const std::size_t i : order) {
      if (passes()) return true;
      set(i, !helpfulOnly || helps(i));
      if (!fits()) set(i, false);
    }
    return passes();
  }

  /// Starts from a greedy set, then searches the sets of each size up to that one's.
  bool byFewest(const std::vector<Factor>& factors, const std::stop_token& stop, bool& exact) {
    if (!possible_) return false;
    if (passes()) return true;
    std::erase_if(free_, [&](std::size_t i) { return !helps(i); });
    const double needed = run().hazard() + std::log1p(-instance_.stages[stage_].mostFails);
    findGains(factors);
    std::ranges::stable_sort(free_, std::greater(), [&](std::size_t i) { return gains_[i]; });
    const std::vector<std::size_t> start = options_;
    const std::size_t most = greedy();
    for (std::size_t i = 0; i < start.size(); ++i) set(i, start[i] != 0);
    nodesLeft_ =
        stop.stop_requested() ? 0 : kMostSearchSteps / (slots_.size() + kStepsOfANode) / instance_.stages.size();
    for (std::size_t count = 1; count <= most && bestCount_ >= count; ++count) search(0, count, count, needed);
    exact = exact && nodesLeft_ > 0;
    if (best_.empty()) return false;
    options_ = best_;
    return true;
  }

  State state(std::size_t i) const { return stateWith(i, options_[i]); }

 private:
  State stateWith(std::size_t i, std::size_t option) const {
    return instance_.tracks[i]->next(stage_, before_[i], option);
  }
  Chance chanceWith(std::size_t i, std::size_t option) const {
    return instance_.tracks[i]->layers[stage_].chance[stateWith(i, option)];
  }
  double shortfall(std::size_t i, std::size_t option) const { return requirements_[i] - chanceWith(i, option).works; }
  bool helps(std::size_t i) const { return chanceWith(i, change_[i]).fails < chanceWith(i, 0).fails; }
  bool fits() const { return instance_.fits(stage_, options_) == Packing::Yes; }
  Chance run() { return instance_.program->run(slots_); }
  bool passes() { return run().fails <= instance_.stages[stage_].mostFails; }

  void set(std::size_t i, bool changed) {
    options_[i] = changed ? change_[i] : 0;
    slots_[i] = chanceWith(i, options_[i]);
  }

  /// No change can take out more hazard than its whole series factor has to lose.
  void findGains(const std::vector<Factor>& factors) {
    gains_.assign(options_.size(), 0);
    for (const Factor& factor : factors) {
      std::vector<Chance> now;
      std::vector<Chance> renewed;
      for (const int i : factor.members) {
        now.push_back(slots_[i]);
        renewed.push_back(options_[i] == 0 && change_[i] != 0 && helps(i) ? chanceWith(i, change_[i]) : slots_[i]);
      }
      const double gain = factor.program.evaluate(now).hazard() - factor.program.evaluate(renewed).hazard();
      for (const int i : factor.members) gains_[i] = std::isnan(gain) ? kNever : gain;
    }
  }

  std::size_t greedy() {
    std::vector<double> importance(slots_.size());
    std::vector<std::size_t> left = free_;
    std::size_t count = 0;
    while (!passes() && !left.empty()) {
      instance_.program->sensitivities(slots_, importance);
      const auto best = std::ranges::max_element(left, {}, [&](std::size_t i) {
        return (importance[i] + std::numeric_limits<double>::min()) *
               (slots_[i].fails - chanceWith(i, change_[i]).fails);
      });
      set(*best, true);
      if (fits())
        ++count;
      else
        set(*best, false);
      left.erase(best);
    }
    if (!passes()) return free_.size();
    record(count);
    return count;
  }

  void record(std::size_t count) {
    double total = 0;
    for (std::size_t i = 0; i < options_.size(); ++i) total += std::max(0.0, shortfall(i, options_[i]));
    // Ties go to the set whose parts come first in the project.
    const bool tied = count == bestCount_ && std::abs(total - bestShortfall_) <= kEqualShortfalls;
    if (tied ? options_ > best_ : std::pair(count, total) < std::pair(bestCount_, bestShortfall_)) {
      std::tie(best_, bestCount_, bestShortfall_) = std::tuple(options_, count, total);
    }
  }

  void search(std::size_t first, std::size_t left, std::size_t count, double needed) {
    for (std::size_t j = first; j + left <= free_.size() && nodesLeft_ > 0; ++j) {
      double most = 0;
      for (std::size_t m = j; m < j + left; ++m) most += gains_[free_[m]];
      if (most < needed - kChanceTolerance) return;
      --nodesLeft_;
      set(free_[j], true);
      if (left > 1) {
        search(j + 1, left - 1, count, needed - gains_[free_[j]]);
      } else if (passes() && fits()) {
        record(count);
      }
      set(free_[j], false);
    }
  }

  const Instance& instance_;
  std::size_t stage_;
  const std::vector<State>& before_;
  const std::vector<double>& requirements_;
  std::vector<std::size_t> options_, change_, free_, best_;
  std::vector<Chance> slots_;
  std::vector<double> gains_;
  bool possible_ = true;
  std::size_t bestCount_ = SIZE_MAX;
  double bestShortfall_ = 0;
  std::size_t nodesLeft_ = 0;
};

template <class Rule>
RuleOutcome follow(const Instance& instance, const std::vector<double>& requirements, Rule rule) {
  RuleOutcome outcome;
  Path path(instance.tracks.size());
  std::vector<State> states(path.size());
  for (; outcome.reached < instance.stages.size(); ++outcome.reached) {
    OneStop stop(instance, outcome.reached, states, requirements);
    if (!rule(stop, outcome.exact)) return outcome;
    for (std::size_t i = 0; i < path.size(); ++i) path[i].push_back(states[i] = stop.state(i));
  }
  outcome.solution = {path, instance.costOf(path)};
  return outcome;
}

}  // namespace

RuleOutcome followAllocation(const Instance& instance, const std::vector<double>& requirements) {
  // Where a new part is worse than an old one, the rule as written can change everything and still fail.
  return follow(instance, requirements,
                [](OneStop& stop, bool&) { return stop.byAllocation(false) || stop.byAllocation(true); });
}

RuleOutcome followStopByStop(const Instance& instance, const std::vector<double>& requirements,
                             const std::stop_token& stop) {
  const std::vector<Factor> factors = instance.program->seriesFactors();
  return follow(instance, requirements, [&](OneStop& one, bool& exact) { return one.byFewest(factors, stop, exact); });
}

}  // namespace roundhouse::stops
