#include "tests/support/group_listing.h"

#include <bit>
#include <cmath>

#include "core/life/economics.h"

namespace roundhouse::test {
namespace {

/// Which members of a group are replaced at which stops, and what that comes to.
struct Pattern {
  double cost = 0;
  unsigned stops = 0;
  std::vector<double> hours, hazards;
};

Pattern patternOf(const Project& project, const StopsStudy& study, std::span<const Component> group,
                  std::span<const Economics> economics, unsigned code) {
  const std::size_t stops = study.stops().size();
  const double run = study.every.value();
  const bool total = study.minimise == Minimise::TotalCost;
  Pattern pattern{.hours = std::vector<double>(stops), .hazards = std::vector<double>(stops)};
  std::vector<double> allFail(stops, 1);
  for (std::size_t m = 0; m < group.size(); ++m) {
    const Work replace = group[m].replace.value();
    FittedPart fitted = FittedPart::fittedIn(group[m], project);
    double since = 0;
    double unplanned = -economics[m].wear(fitted.age);
    for (std::size_t k = 0; k < stops; ++k, code >>= 1U, since += run) {
      if ((code & 1U) != 0) {
        unplanned += economics[m].failureCost() * economics[m].failures(fitted, std::exchange(since, 0), study.horizon);
        fitted.age = 0;
        pattern.cost += total ? project.fullCost(replace.cost, replace.hours) : replace.cost;
        pattern.stops |= 1U << k;
        pattern.hours[k] += replace.hours;
      }
      allFail[k] *= fitted.aged(since, nullptr).remaining(nullptr).chance(run).fails;
    }
    unplanned += economics[m].failureCost() * economics[m].failures(fitted, since, study.horizon) +
                 economics[m].wear(fitted.age + since);
    if (total) pattern.cost += unplanned;
  }
  for (std::size_t k = 0; k < stops; ++k) pattern.hazards[k] = -std::log1p(-allFail[k]);
  return pattern;
}

struct GroupLister {
  void choose(std::size_t group, const Pattern& soFar) {
    const double cost = soFar.cost + study.stopCost * std::popcount(soFar.stops);
    if (cost + least[group].cost >= best) return;
    for (std::size_t k = 0; k < soFar.hours.size(); ++k) {
      if (study.target && soFar.hazards[k] + least[group].hazards[k] > -std::log(*study.target)) return;
      if (!study.classes.empty() && soFar.hours[k] > study.classes.front().hours) return;
    }
    if (group == patterns.size()) {
      best = cost;
      return;
    }
    Pattern next = soFar;
    for (const Pattern& own : patterns[group]) {
      std::tie(next.cost, next.stops) = std::pair(soFar.cost + own.cost, soFar.stops | own.stops);
      std::ranges::transform(soFar.hours, own.hours, next.hours.begin(), std::plus());
      std::ranges::transform(soFar.hazards, own.hazards, next.hazards.begin(), std::plus());
      choose(group + 1, next);
    }
  }

  const StopsStudy& study;
  double best;
  std::vector<std::vector<Pattern>> patterns;
  std::vector<Pattern> least;  // The least cost and hazards of the groups from each on.
};

}  // namespace

double cheapestByGroups(const Project& project, const StopsStudy& study, std::size_t groupSize, double ceiling) {
  const std::size_t stops = study.stops().size();
  const Pattern nothing{.hours = std::vector<double>(stops), .hazards = std::vector<double>(stops)};
  std::vector<Economics> economics;
  economics.reserve(project.components.size());
  for (const Component& component : project.components)
    economics.emplace_back(project, component, nullptr, component.failurePolicy(), study.horizon);
  GroupLister lister{study, ceiling};
  for (std::size_t first = 0; first < project.components.size(); first += groupSize) {
    std::vector<Pattern>& own = lister.patterns.emplace_back();
    for (unsigned code = 0; code < 1U << (stops * groupSize); ++code)
      own.push_back(patternOf(project, study, std::span(project.components).subspan(first, groupSize),
                              std::span(economics).subspan(first, groupSize), code));
  }
  lister.least.assign(lister.patterns.size() + 1, nothing);
  for (std::size_t g = lister.patterns.size(); g-- > 0;) {
    lister.least[g].cost = lister.least[g + 1].cost + std::ranges::min(lister.patterns[g], {}, &Pattern::cost).cost;
    for (std::size_t k = 0; k < stops; ++k)
      lister.least[g].hazards[k] =
          lister.least[g + 1].hazards[k] +
          std::ranges::min(lister.patterns[g], {}, [k](const Pattern& own) { return own.hazards[k]; }).hazards[k];
  }
  lister.choose(0, nothing);
  return lister.best;
}

}  // namespace roundhouse::test
