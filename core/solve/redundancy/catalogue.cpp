// Redundancy allocation for subsystems in series. Their hazards and their resources add, so one design from each is a
// multiple-choice knapsack. A design that another of its subsystem beats on reliability and on every resource is in no
// better answer, and `listDesigns` leaves it out.

#include "core/solve/redundancy/catalogue.h"

#include <cmath>

namespace roundhouse {
namespace {

/// Stands for the infinite hazard of a design that is sure to fail.
constexpr double kSureToFail = 800;
constexpr double kNoLimit = 1e18;
constexpr double kLargestGrowth = 1e12;
constexpr double kGrowthTolerance = 1e-6;

}  // namespace

double Catalogue::Choice::used(std::size_t resource) const {
  double total = 0;
  for (const Design& design : designs) total += design.uses[resource];
  return total;
}

double Catalogue::Choice::reliability() const {
  double hazard = 0;
  for (const Design& design : designs) hazard += design.chance.hazard();
  return std::exp(-hazard);
}

Catalogue::Choice Catalogue::best(const Limits& limits, std::optional<double> target, Deadline& deadline) const {
  Knapsack knapsack;
  std::vector<std::size_t> limited;
  if (target) knapsack.limits.push_back(-std::log(*target));
  for (std::size_t r = 0; r < resources.size(); ++r) {
    if (!limits.contains(resources[r])) continue;
    limited.push_back(r);
    knapsack.limits.push_back(limits.at(resources[r]));
  }
  for (const std::vector<Design>& designs : designs_) {
    std::vector<Knapsack::Item>& group = knapsack.groups.emplace_back();
    for (const Design& design : designs) {
      const double hazard = std::min(design.chance.hazard(), kSureToFail);
      Knapsack::Item& item =
          group.emplace_back(target ? Knapsack::Item{design.uses[0], {hazard}} : Knapsack::Item{hazard});
      for (const std::size_t r : limited) item.uses.push_back(design.uses[r]);
    }
  }
  Choice choice{.answer = knapsack.solve(deadline)};
  for (std::size_t s = 0; s < choice.answer.picks.size(); ++s)
    choice.designs.push_back(designs_[s][choice.answer.picks[s]]);
  return choice;
}

std::optional<Catalogue::Choice> Catalogue::leastThatFits(const Limits& limits, std::optional<double> target,
                                                          Deadline& deadline) const {
  const auto scaled = [&](double factor) {
    Limits grown = limits;
    for (auto& entry : grown) entry.second = entry.second > 0 ? entry.second * factor : kNoLimit;
    return best(grown, target, deadline);
  };
  Choice found = scaled(kLargestGrowth);
  for (double low = 1, high = kLargestGrowth;
       found.answer.exists() && high > low * (1 + kGrowthTolerance) && !deadline.expired();) {
    const double middle = high > 4 * low ? 2 * low : (low + high) / 2;
    Choice tried = scaled(middle);
    (tried.answer.exists() ? high : low) = middle;
    if (tried.answer.exists()) found = std::move(tried);
  }
  return found.answer.exists() ? std::optional(found) : std::nullopt;
}

double Catalogue::least(std::size_t resource) const {
  double total = 0;
  for (const auto& designs : designs_)
    total += std::ranges::min_element(designs, {}, [&](const Design& design) {
               return design.uses[resource];
             })->uses[resource];
  return total;
}

}  // namespace roundhouse
