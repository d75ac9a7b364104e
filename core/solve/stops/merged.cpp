#include "core/solve/stops/merged.h"

namespace roundhouse::stops {
namespace {

constexpr double kMostArcsInAll = 4e6;
constexpr double kMostArcsInTrack = 1e6;
constexpr double kMostOptions = 256;

/// States and options of a merged track are numbers whose digits, the first member's lowest, are the members' own.
template <class Radix>
std::vector<std::size_t> digitsOf(std::size_t number, std::size_t count, Radix radix) {
  std::vector<std::size_t> digits(count);
  for (std::size_t m = 0; m < count; ++m) {
    digits[m] = number % radix(m);
    number /= radix(m);
  }
  return digits;
}

/// The number of arcs that the merged track would have; infinite if its states could not be numbered.
double arcsOf(const std::vector<const Track*>& members) {
  double arcs = 0;
  for (std::size_t k = 0; k < members.front()->layers.size(); ++k) {
    double states = 1;
    double options = 1;
    for (const Track* member : members) {
      states *= static_cast<double>(member->layers[k].size());
      options *= static_cast<double>(member->options.size());
    }
    arcs += states < kBarred && options < kMostOptions ? states * options : kNever;
  }
  return arcs;
}

Track::Layer mergeLayer(const std::vector<const Track*>& members, const Program& program, std::size_t k,
                        std::size_t options) {
  const std::size_t count = members.size();
  Track::Layer layer;
  std::size_t before = 1;
  std::size_t states = 1;
  for (const Track* member : members) {
    before *= member->statesBefore(k);
    states *= member->layers[k].size();
  }
  std::vector<Chance> slots = program.workspace();
  for (std::size_t state = 0; state < states; ++state) {
    const auto own = digitsOf(state, count, [&](std::size_t m) { return members[m]->layers[k].size(); });
    double cost = 0;
    for (std::size_t m = 0; m < count; ++m) {
      slots[m] = members[m]->layers[k].chance[own[m]];
      cost += members[m]->layers[k].cost[own[m]];
    }
    layer.cost.push_back(cost);
    layer.chance.push_back(program.run(slots));
  }
  for (std::size_t state = 0; state < before; ++state) {
    const auto own = digitsOf(state, count, [&](std::size_t m) { return members[m]->statesBefore(k); });
    for (std::size_t option = 0; option < options; ++option) {
      std::size_t next = 0;
      for (std::size_t m = 0, place = 1, rest = option; m < count && next != kBarred; ++m) {
        const State reached = members[m]->next(k, static_cast<State>(own[m]), rest % members[m]->options.size());
        next = reached == kBarred ? kBarred : next + place * reached;
        place *= members[m]->layers[k].size();
        rest /= members[m]->options.size();
      }
      layer.next.push_back(static_cast<State>(next));
    }
  }
  return layer;
}

Track mergeTracks(const std::vector<const Track*>& members, const Program& program) {
  Track track{.options = {Option{}}};
  for (const Track* member : members) {
    std::vector<Option> options;
    for (const Option& own : member->options) {
      for (Option option : track.options) {
        option.cost += own.cost;
        option.hours += own.hours;
        option.jobs.insert(option.jobs.end(), own.jobs.begin(), own.jobs.end());
        options.push_back(std::move(option));
      }
    }
    track.options = std::move(options);
  }
  for (std::size_t k = 0; k < members.front()->layers.size(); ++k) {
    track.layers.push_back(mergeLayer(members, program, k, track.options.size()));
  }
  return track;
}

}  // namespace

Merged::Merged(const Instance& original)
    : original_(original),
      instance_{.stages = original.stages, .crews = original.crews, .complete = original.complete} {
  const auto addTrack = [&](std::shared_ptr<Track> track, std::vector<int> members) {
    instance_.inputs.push_back(static_cast<Program::Slot>(instance_.tracks.size()));
    instance_.tracks.push_back(std::move(track));
    members_.push_back(std::move(members));
    return static_cast<int>(instance_.inputs.back());
  };
  std::vector<Factor> factors = original.program->seriesFactors();
  std::vector<bool> placed(original.tracks.size());
  double room = original.hasTarget() ? kMostArcsInAll : 0;
  for (Factor& factor : factors) {
    std::vector<const Track*> members;
    for (const int member : factor.members) {
      members.push_back(original.tracks[member].get());
      placed[member] = true;
    }
    if (members.size() > 1 && factors.size() > 1 && arcsOf(members) <= std::min(room, kMostArcsInTrack)) {
      room -= arcsOf(members);
      factor.members = {addTrack(std::make_shared<Track>(mergeTracks(members, factor.program)), factor.members)};
      factor.program = Program(1);
      factor.program.setRoot(0);
    } else {
      for (int& member : factor.members) member = addTrack(original.tracks[member], {member});
    }
  }
  for (std::size_t i = 0; i < placed.size(); ++i) {
    if (!placed[i]) addTrack(original.tracks[i], {static_cast<int>(i)});
  }
  instance_.program = std::make_shared<Program>(Program::inSeries(instance_.tracks.size(), factors));
}

Path Merged::split(const Path& path) const {
  Path parts(original_.tracks.size());
  for (std::size_t i = 0; i < path.size(); ++i) {
    const std::vector<int>& members = members_[i];
    for (std::size_t k = 0; k < path[i].size(); ++k) {
      const auto own = digitsOf(path[i][k], members.size(),
                                [&](std::size_t m) { return original_.tracks[members[m]]->layers[k].size(); });
      for (std::size_t m = 0; m < members.size(); ++m) parts[members[m]].push_back(static_cast<State>(own[m]));
    }
  }
  return parts;
}

}  // namespace roundhouse::stops
