#include "core/solve/stops/diagnosis.h"

#include "core/numeric/calculus.h"
#include "core/solve/stops/label_search.h"

namespace roundhouse::stops {
namespace {

/// A pass that finds a plan or shows that there is none; nothing if time runs out first.
std::optional<Pass> settle(const Instance& instance, Deadline& deadline) {
  Guide blind(instance, Prices::none(instance));
  for (auto& layers : blind.values) {
    for (std::vector<double>& values : layers) std::ranges::fill(values, 0);
  }
  Guide ranking = rankingGuide(instance);
  for (std::size_t width = 16; width <= widestPass(instance) && !deadline.expired(); width *= 8) {
    Pass pass = searchLabels(instance, blind, &ranking, width, kNever, deadline);
    if (pass.found.exists() || pass.exhaustive()) return pass;
  }
  return std::nullopt;
}

Chance atEndOf(const Instance& instance, const Path& path) {
  const std::size_t stage = instance.stages.size() - 1;
  std::vector<Chance> slots = instance.workspace(stage);
  for (std::size_t i = 0; i < path.size(); ++i)
    slots[instance.inputs[i]] = instance.tracks[i]->layers[stage].chance[path[i][stage]];
  return instance.program->run(slots);
}

/// Rounded down to three digits, so that following the advice is enough.
double roundedDown(double value) {
  const double step = std::pow(10, std::floor(std::log10(value)) - 2);
  return std::floor(value / step) * step;
}

std::vector<Message> remedies(const Obstacle& obstacle, const Instance& instance, const std::vector<FittedPart>& fitted,
                              const ReliabilityMeasure& measure, const Setting& setting) {
  const Stop& stop = setting.stops[obstacle.stage];
  const double length = setting.endOf(obstacle.stage) - stop.at;
  const double allowed = instance.stages[obstacle.stage].mostFails;
  std::vector<Chance> slots = instance.program->workspace();
  const auto allNew = [&](double run) {
    for (std::size_t i = 0; i < fitted.size(); ++i) slots[i] = measure.after(fitted[i].after(Job{}), run);
    return instance.program->run(slots).fails;
  };
  std::vector<Message> found;
  if (allNew(length) > allowed) {
    std::vector<double> importance(slots.size());
    instance.program->sensitivities(slots, importance);
    std::size_t weakest = 0;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
      if (importance[i] * slots[i].fails > importance[weakest] * slots[weakest].fails) weakest = i;
    }
    if (const double reach = whereReaches(allNew, allowed, length); reach > 0) {
      found.push_back(
          say("Stop more often: with every part new, the target holds for %1", asUsage(roundedDown(reach))));
    }
    found.push_back(
        say("Use a longer-lived part, or add redundancy: %1 weighs most", fitted[weakest].component->label()));
    return found;
  }
  std::vector<std::string> barred;
  std::vector<std::string> unpriced;
  for (const FittedPart& part : fitted) {
    if (!stop.allows(*part.component)) barred.push_back(part.component->label());
    if (!part.component->replace) unpriced.push_back(part.component->label());
  }
  if (!barred.empty())
    found.push_back(
        say("Allow work on more parts at the stop at %1; it excludes %2", asUsage(stop.at), nameList(barred)));
  if (const auto limit = stop.hourLimit()) {
    found.push_back(say("Allow more than %1, or more crews, at the stop at %2", asHours(*limit), asUsage(stop.at)));
  }
  if (!unpriced.empty())
    found.push_back(say("Give a cost of replacement to %1, which cannot be changed without one", nameList(unpriced)));
  return found;
}

}  // namespace

std::optional<Obstacle> plainObstacle(const Instance& instance) {
  for (std::size_t k = 0; k < instance.stages.size(); ++k) {
    for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
      if (instance.tracks[i]->layers[k].size() == 0) return Obstacle{.stage = k, .track = i};
    }
    std::vector<Chance> slots = instance.bestCase(k);
    if (const Chance best = instance.program->run(slots); best.fails > instance.stages[k].mostFails) {
      return Obstacle{.stage = k, .best = best};
    }
  }
  return std::nullopt;
}

std::optional<Obstacle> firstObstacle(const Instance& instance, Deadline& deadline) {
  const std::optional<Obstacle> plain = plainObstacle(instance);
  if (plain && (plain->track || std::ranges::count(instance.openStops(), false) == 0)) return plain;
  Instance shorter = instance;
  if (plain) shorter.stages.resize(plain->stage + 1);
  std::optional<Pass> pass = settle(shorter, deadline);
  if (!pass || pass->found.exists()) return plain;
  Obstacle obstacle{.stage = pass->reached};
  shorter.stages.resize(obstacle.stage + 1);
  // Each plan found sets the bar for the next, until none clears it.
  for (double bar = 1;;) {
    shorter.stages.back().mostFails = bar;
    pass = settle(shorter, deadline);
    if (!pass) return plain;
    if (!pass->found.exists()) return obstacle;
    obstacle.best = atEndOf(shorter, pass->found.path);
    bar = obstacle.best->fails * (1 - 1e-4);
  }
}

Problems explain(const Obstacle& obstacle, const Instance& instance, const std::vector<FittedPart>& fitted,
                 const ReliabilityMeasure& measure, const Setting& setting, const Place& place) {
  const Quantity from = asUsage(setting.stops[obstacle.stage].at);
  const Quantity to = asUsage(setting.endOf(obstacle.stage));
  if (const Stop& stop = setting.stops[obstacle.stage];
      obstacle.track &&
      std::ranges::count(stop.pins, fitted[*obstacle.track].component->id, &Decision::component) > 0) {
    return {error("no_plan", {.area = Area::Component, .id = fitted[*obstacle.track].component->id},
                  say("what is pinned or forbidden at %1 clashes with the stop's limits, or with its own", from))};
  }
  if (obstacle.track) {
    return {error("no_plan", {.area = Area::Component, .id = fitted[*obstacle.track].component->id},
                  say("no plan keeps it within its own lowest reliability and highest age from %1 to %2", from, to)),
            warning("remedy", {}, say("Stop more often, let it be changed at that stop, or ease its limits"))};
  }
  Problems problems;
  if (obstacle.best) {
    problems.push_back(
        error("no_plan", place,
              say("no plan holds %1 from %2 to %3; the best that can be reached there is %4",
                  asProbability(setting.target.value()), from, to, asProbability(obstacle.best->works))));
    if (obstacle.best->works > 0.01) {
      const double step = std::pow(10, std::min(-4.0, std::floor(std::log10(obstacle.best->fails)) - 1));
      problems.push_back(warning(
          "remedy", {},
          say("Lower the target to %1 or less", asProbability(std::floor(obstacle.best->works / step) * step))));
    }
  } else {
    problems.push_back(
        error("no_plan", place, say("the work that the parts' own limits call for does not fit the stop at %1", from)));
  }
  for (Message& remedy : remedies(obstacle, instance, fitted, measure, setting))
    problems.push_back(warning("remedy", {}, std::move(remedy)));
  return problems;
}

}  // namespace roundhouse::stops
