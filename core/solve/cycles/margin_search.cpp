// The best margins for Liu's rule. Margins act only through the comparisons "slack <= margin" made along the way, so
// branching on each comparison that the margins' ranges leave open meets every distinct schedule once. The loss only
// grows along a run, so a branch ends when it reaches the best. That proves the margins, and says nothing about plans
// that no margins give.

#include <random>
#include <utility>

#include "core/numeric/parallel.h"
#include "core/solve/cycles/grouping_rule.h"

namespace roundhouse {
namespace {

/// Margins closer together than this are at the mercy of rounding.
constexpr double kNarrowest = 1e-9;
constexpr std::size_t kNodesBetweenTicks = 4096;
/// The share by which the loss may rise in the first round, over all parts together.
constexpr double kFirstHeat = 0.02;
constexpr int kEvenShares = 40;

Margins anneal(const GroupingRule& rule, Margins now, std::mt19937& random, int trials, double heat,
               const Deadline& deadline) {
  const auto uniform = [&] { return (static_cast<double>(random()) + 0.5) / 4294967296.0; };
  Margins best = now;
  for (int trial = 0; trial < trials && !deadline.expired(); ++trial) {
    Margins next = now;
    for (int changes = random() % 4 == 0 ? 3 : 1; changes > 0; --changes) {
      const std::size_t i = random() % rule.size();
      const double step = uniform() - uniform();
      next.values[i] =
          std::clamp(next.values[i] + step * rule.widest(i) * (random() % 2 == 0 ? 0.25 : 1), 0.0, rule.widest(i));
    }
    next.loss = rule.loss(rule.follow(next.values));
    if (next.loss <= now.loss * (1 - heat * (1 - 1.0 * trial / trials) * std::log(uniform()))) now = std::move(next);
    if (now.loss < best.loss) best = now;
  }
  return best;
}

class Prover {
 public:
  Prover(const GroupingRule& rule, Margins& best, std::size_t mostNodes, Deadline& deadline)
      : rule_(rule), best_(best), nodesLeft_(mostNodes), deadline_(deadline) {
    for (std::size_t i = 0; i < rule.size(); ++i) ranges_.emplace_back(0, rule.widest(i));
  }

  /// Goes on from the comparison of part `next` at the run's present stop.
  void explore(GroupingRule::Run run, std::size_t next) {
    const std::vector<std::pair<double, double>> before = ranges_;
    while (nodesLeft_ > 0 && rule_.loss(run) < best_.loss) {
      if (next == rule_.size()) {
        if (--nodesLeft_ % kNodesBetweenTicks == 0 && deadline_.tick()) nodesLeft_ = 0;
        if (!rule_.advance(run)) {
          record(run);
          break;
        }
        next = 0;
      }
      const double slack = rule_.slack(run, next);
      auto& [low, high] = ranges_[next];
      if (slack > low + kNarrowest && slack < high - kNarrowest) {
        const double old = std::exchange(low, slack);
        GroupingRule::Run taken = run;
        rule_.act(taken, next);
        explore(std::move(taken), next + 1);
        ranges_[next] = {old, slack};
      } else if (slack <= (low + high) / 2) {
        rule_.act(run, next);
      }
      ++next;
    }
    ranges_ = before;
  }

  bool finished() const { return nodesLeft_ > 0; }

 private:
  void record(const GroupingRule::Run& run) {
    if (rule_.loss(run) >= best_.loss) return;
    best_.loss = rule_.loss(run);
    for (std::size_t i = 0; i < ranges_.size(); ++i) best_.values[i] = (ranges_[i].first + ranges_[i].second) / 2;
  }

  const GroupingRule& rule_;
  Margins& best_;
  std::size_t nodesLeft_;
  Deadline& deadline_;
  std::vector<std::pair<double, double>> ranges_;
};

/// The middle of the range over which each margin gives this same schedule.
void centre(const GroupingRule& rule, std::vector<double>& margins) {
  std::vector<double> low(rule.size());
  std::vector<double> high(rule.size());
  for (std::size_t i = 0; i < rule.size(); ++i) high[i] = rule.widest(i);
  for (GroupingRule::Run run = rule.start(); rule.advance(run);) {
    for (std::size_t i = 0; i < rule.size(); ++i) {
      const double slack = rule.slack(run, i);
      const bool done = rule.isWithin(run, i, margins[i]);
      done ? low[i] = std::max(low[i], slack) : high[i] = std::min(high[i], slack);
      if (done) rule.act(run, i);
    }
  }
  for (std::size_t i = 0; i < rule.size(); ++i) margins[i] = (low[i] + high[i]) / 2;
}

}  // namespace

Margins searchMargins(const GroupingRule& rule, unsigned seed, int trials, const Deadline& deadline) {
  constexpr std::size_t kChains = 8;
  constexpr int kRounds = 5;
  // Chains start from the best of the margins that are the same share of each part's widest.
  std::vector<Margins> chains;
  for (int share = 0; share <= kEvenShares; ++share) {
    Margins& even = chains.emplace_back();
    for (std::size_t i = 0; i < rule.size(); ++i) even.values.push_back(rule.widest(i) * share / kEvenShares);
    even.loss = rule.loss(rule.follow(even.values));
  }
  std::ranges::stable_sort(chains, {}, &Margins::loss);
  chains.resize(kChains);
  for (int round = 0; round < kRounds; ++round) {
    parallelFor(kChains, [&](std::size_t chain) {
      std::seed_seq seeds{seed, static_cast<unsigned>(round), static_cast<unsigned>(chain)};
      std::mt19937 random(seeds);
      chains[chain] = anneal(rule, chains[chain], random, trials / kRounds / static_cast<int>(kChains),
                             kFirstHeat / static_cast<double>(rule.size()) / (1 + round), deadline);
    });
    std::ranges::stable_sort(chains, {}, &Margins::loss);
    std::copy_n(chains.begin(), 2, chains.end() - 2);
  }
  centre(rule, chains.front().values);
  return chains.front();
}

bool proveMargins(const GroupingRule& rule, Margins& best, std::size_t mostNodes, Deadline& deadline) {
  Prover prover(rule, best, mostNodes, deadline);
  prover.explore(rule.start(), rule.size());
  return prover.finished();
}

}  // namespace roundhouse
