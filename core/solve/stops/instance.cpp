#include "core/solve/stops/instance.h"

#include <cassert>
#include <climits>
#include <numeric>

#include "core/solve/stops/compensation.h"

namespace roundhouse::stops {
namespace {

constexpr std::size_t kMostStates = 40'000'000;
// The states in one layer of a part that can be serviced. Label setting slows with them far more than a search
// without a target does.
constexpr std::size_t kMostServicedStatesWithTarget = 5000;
constexpr std::size_t kMostServicedStates = 20'000;
/// The most services in a life that are tried once all their sequences have proved too many.
constexpr int kRationedServices = 4;
/// Room for the states that one more arc can add before the limit is noticed.
constexpr std::size_t kStateHeadroom = 256;

}  // namespace

Instance Instance::of(const Request& request, const std::stop_token& stop) {
  const Setting& setting = request.setting;
  Instance instance{.program = request.program, .crews = setting.crews};
  for (const Stop& planned : setting.stops) {
    instance.stages.push_back({(1 - setting.target.value_or(0)) * (1 + kChanceTolerance), setting.stopCost,
                               planned.hourLimit().value_or(kNever)});
  }
  const std::size_t parts = request.fitted.size();
  const std::size_t room = std::min<std::size_t>(kBarred - kStateHeadroom, kMostStates / parts / setting.stops.size());
  const std::size_t servicedRoom = std::min(room, setting.target ? kMostServicedStatesWithTarget : kMostServicedStates);
  for (std::size_t i = 0; i < parts; ++i) {
    if (stop.stop_requested()) throw Cancelled();
    const Component& component = *request.fitted[i].component;
    int services = component.service ? request.mostServices.value_or(INT_MAX) : 0;
    const auto build = [&] { return buildTrack(request, i, services, services > 0 ? servicedRoom : room); };
    std::optional<Track> track = build();
    while (!track && services > 0) {
      instance.complete = false;
      services = std::min(services - 1, kRationedServices);
      track = build();
    }
    if (!track) {
      throw BadInput(
          error("limit", {.area = Area::Component, .id = component.id},
                say("with %1 stops and %2 components, it can be in more than %3 states at a stop, which is past the "
                    "limit; use fewer stops, or fewer spares with a limited stock",
                    setting.stops.size(), parts, room)));
    }
    instance.tracks.push_back(std::make_shared<Track>(std::move(*track)));
    instance.inputs.push_back(static_cast<Program::Slot>(i));
  }
  return instance;
}

void Instance::prepareDominance(const Deadline& deadline) {
  const std::vector<bool> open = openStops();
  std::size_t entries = 0;
  for (const auto& track : tracks) {
    if (entries > kMostStates || deadline.expired()) break;
    if (track->layers.front().compensations.empty()) findCompensations(*track, open);
    for (const Track::Layer& layer : track->layers) entries += layer.compensations.size();
  }
}

Instance Instance::withStopCostsOnly() const {
  Instance relaxed = *this;
  for (Stage& stage : relaxed.stages) stage = {.mostFails = 1 + kChanceTolerance, .stopCost = stage.stopCost};
  return relaxed;
}

Instance Instance::withoutWindows() const {
  Instance relaxed = *this;
  for (Stage& stage : relaxed.stages) stage.window = kNever;
  for (std::shared_ptr<Track>& track : relaxed.tracks) {
    track = std::make_shared<Track>(*track);
    findCompensations(*track, std::vector(stages.size(), true));
  }
  return relaxed;
}

std::vector<bool> Instance::openStops() const {
  std::vector<bool> open;
  for (std::size_t k = 0; k < stages.size(); ++k) {
    std::vector<std::size_t> longest(stages[k].window < kNever ? tracks.size() : 0);
    for (std::size_t i = 0; i < longest.size(); ++i) {
      const Track& track = *tracks[i];
      const std::vector<State>& next = track.layers[k].next;
      for (std::size_t arc = 0; arc < next.size(); ++arc) {
        const std::size_t option = arc % track.options.size();
        if (next[arc] != kBarred && track.options[option].hours > track.options[longest[i]].hours) longest[i] = option;
      }
    }
    open.push_back(fits(k, longest) == Packing::Yes);
  }
  return open;
}

std::vector<Chance> Instance::workspace(std::size_t stage) const {
  std::vector<Chance> slots = program->workspace();
  std::ranges::copy(stages[stage].background, slots.begin());
  return slots;
}

std::vector<Chance> Instance::bestCase(std::size_t stage) const {
  std::vector<Chance> slots = workspace(stage);
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    const std::vector<Chance>& chances = tracks[i]->layers[stage].chance;
    slots[inputs[i]] = chances.empty() ? Chance{0, 1} : std::ranges::min(chances, {}, &Chance::fails);
  }
  return slots;
}

Packing Instance::fits(std::size_t stage, std::span<const std::size_t> options) const {
  if (stages[stage].window == kNever) return Packing::Yes;
  std::vector<double> hours = stages[stage].busyHours;
  for (std::size_t i = 0; i < options.size(); ++i) {
    for (const auto& entry : tracks[i]->options[options[i]].jobs) hours.push_back(entry.second.hours);
  }
  return fitsWindow(hours, crews, stages[stage].window);
}

const Option& Instance::optionAt(const Path& path, std::size_t track, std::size_t stage) const {
  const std::vector<State>& states = path[track];
  const std::size_t option = tracks[track]->optionBetween(stage, stage == 0 ? 0 : states[stage - 1], states[stage]);
  assert(option < tracks[track]->options.size() && "a path follows the track's arcs");
  return tracks[track]->options[option];
}

Chance Instance::chanceOf(const Path& path, std::size_t stage) const {
  std::vector<Chance> slots = workspace(stage);
  for (std::size_t i = 0; i < tracks.size(); ++i) slots[inputs[i]] = tracks[i]->layers[stage].chance[path[i][stage]];
  return program->run(slots);
}

double Instance::capacity(std::size_t stage) const {
  const Stage& own = stages[stage];
  return own.window == kNever
             ? 0
             : crews * (own.window + kHourTolerance) - std::reduce(own.busyHours.begin(), own.busyHours.end());
}

bool Instance::hasTarget() const {
  return std::ranges::any_of(stages, [](const Stage& stage) { return stage.mostFails < 1; });
}

bool Instance::admits(const Path& path) const {
  std::vector<std::size_t> options(tracks.size());
  for (std::size_t k = 0; k < stages.size(); ++k) {
    if (stages[k].mostFails < 1 && chanceOf(path, k).fails > stages[k].mostFails) return false;
    for (std::size_t i = 0; i < tracks.size() && stages[k].window < kNever; ++i)
      options[i] = &optionAt(path, i, k) - tracks[i]->options.data();
    if (fits(k, options) != Packing::Yes) return false;
  }
  return true;
}

double Instance::baseCost() const {
  double cost = 0;
  for (const auto& track : tracks) cost += track->baseCost;
  return cost;
}

double Instance::costOf(const Path& path) const {
  double cost = 0;
  for (std::size_t k = 0; k < stages.size(); ++k) {
    bool worked = false;
    for (std::size_t i = 0; i < tracks.size(); ++i) {
      const Option& option = optionAt(path, i, k);
      cost += option.cost + tracks[i]->layers[k].cost[path[i][k]];
      worked = worked || !option.jobs.empty();
    }
    if (worked) cost += stages[k].stopCost;
  }
  return cost;
}

Actions Instance::actionsOf(const Path& path, const Project& project, const Setting& setting) const {
  Actions plan;
  for (std::size_t k = 0; k < stages.size(); ++k) {
    for (std::size_t i = 0; i < tracks.size(); ++i) {
      for (const auto& [component, job] : optionAt(path, i, k).jobs) {
        plan.push_back(job.on(project.components[component], setting.stops[k].at));
      }
    }
  }
  return plan;
}

double Instance::ceilingBelow(double cost) const {
  constexpr double kAlmostAStep = 1 - 1e-6;
  return cost == kNever ? kNever : cost - std::max(costStep() * kAlmostAStep, kOptimalityTolerance * cost);
}

double Instance::costStep() const {
  constexpr double kCents = 100;
  constexpr double kLargestInCents = 1e13;
  constexpr double kRounding = 1e-12;
  std::int64_t cents = 0;
  bool whole = true;
  const auto count = [&](double cost) {
    whole = whole && cost < kLargestInCents && std::abs(cost * kCents - std::round(cost * kCents)) <= kRounding * cost;
    if (whole) cents = std::gcd(cents, std::llround(cost * kCents));
  };
  for (const Stage& stage : stages) count(stage.stopCost);
  for (const auto& track : tracks) {
    for (const Option& option : track->options) count(option.cost);
    for (const Track::Layer& layer : track->layers)
      whole = whole && std::ranges::all_of(layer.cost, [](double cost) { return cost == 0; });
  }
  return whole ? static_cast<double>(cents) / kCents : 0;
}

}  // namespace roundhouse::stops
