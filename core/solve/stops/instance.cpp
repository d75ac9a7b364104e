#include "core/solve/stops/instance.h"

#include <climits>
#include <numeric>

namespace roundhouse::stops {
namespace {

constexpr std::size_t kMostStates = 40'000'000;
constexpr std::size_t kMostStatesWithServices = 5000;

}  // namespace

Instance Instance::of(const std::vector<FittedPart>& fitted, const ReliabilityMeasure& measure,
                      std::shared_ptr<const Program> program, const Setting& setting, std::optional<int> mostServices,
                      const std::stop_token& stop) {
  Instance instance{.program = std::move(program), .crews = setting.crews};
  for (const Stop& planned : setting.stops) {
    instance.stages.push_back(
        {(1 - setting.target.value()) * (1 + 1e-12), setting.stopCost, planned.hourLimit().value_or(kNever)});
  }
  const std::size_t room = std::min<std::size_t>(kBarred - 256, kMostStates / fitted.size() / setting.stops.size());
  std::vector<std::shared_ptr<Track>> tracks;
  for (std::size_t i = 0; i < fitted.size(); ++i) {
    if (stop.stop_requested()) throw Cancelled();
    const Component& component = *fitted[i].component;
    int services = component.service ? mostServices.value_or(INT_MAX) : 0;
    const auto build = [&] {
      return buildTrack(fitted[i], static_cast<int>(i), measure, setting, services,
                        services > 0 ? std::min(room, kMostStatesWithServices) : room);
    };
    std::optional<Track> track = build();
    while (!track && services > 0) {
      instance.complete = false;
      services = std::min(services - 1, 4);
      track = build();
    }
    if (!track) {
      throw BadInput(
          error("limit", {.area = Area::Component, .id = component.id},
                say("with %1 stops and %2 components, it can be in more than %3 states at a stop, which is past the "
                    "limit; use fewer stops, or fewer spares with a limited stock",
                    setting.stops.size(), fitted.size(), room)));
    }
    instance.tracks.push_back(tracks.emplace_back(std::make_shared<Track>(std::move(*track))));
    instance.inputs.push_back(static_cast<Program::Slot>(i));
  }
  // Handicaps only speed the search, so they are dropped where finding them would take long.
  const std::vector<bool> open = instance.openStops();
  std::size_t entries = 0;
  for (const auto& track : tracks) {
    if (entries > kMostStates || stop.stop_requested()) break;
    findHandicaps(*track, open);
    for (const Track::Layer& layer : track->layers) entries += layer.handicaps.size();
  }
  return instance;
}

Instance Instance::withoutWindows() const {
  Instance relaxed = *this;
  for (Stage& stage : relaxed.stages) stage.window = kNever;
  for (std::shared_ptr<const Track>& track : relaxed.tracks) {
    Track copy = *track;
    findHandicaps(copy, std::vector(stages.size(), true));
    track = std::make_shared<Track>(std::move(copy));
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
  return tracks[track]->options[tracks[track]->optionBetween(stage, stage == 0 ? 0 : states[stage - 1], states[stage])];
}

double Instance::costOf(const Path& path) const {
  double cost = 0;
  for (std::size_t k = 0; k < stages.size(); ++k) {
    bool worked = false;
    for (std::size_t i = 0; i < tracks.size(); ++i) {
      const Option& option = optionAt(path, i, k);
      cost += option.cost;
      worked = worked || !option.jobs.empty();
    }
    if (worked) cost += stages[k].stopCost;
  }
  return cost;
}

Actions Instance::planOf(const Path& path, const Project& project, const Setting& setting) const {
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

double Instance::costStep() const {
  std::int64_t cents = 0;
  bool whole = true;
  const auto count = [&](double cost) {
    whole = whole && cost < 1e13 && std::abs(cost * 100 - std::round(cost * 100)) <= 1e-12 * cost;
    if (whole) cents = std::gcd(cents, std::llround(cost * 100));
  };
  for (const Stage& stage : stages) count(stage.stopCost);
  for (const auto& track : tracks) {
    for (const Option& option : track->options) count(option.cost);
  }
  return whole ? static_cast<double>(cents) / 100 : 0;
}

}  // namespace roundhouse::stops
