#include "core/solve/stops/track.h"

#include <map>
#include <utility>

#include "core/plan/crews.h"

namespace roundhouse::stops {
namespace {

struct Fitted {
  FittedPart part;
  std::vector<int> used;  // By option, for the spares that can run out.

  auto key() const {
    return std::tuple(part.age, part.ageAfterAction, part.lifeFactor, part.hazardFactor, part.services, part.failed,
                      used);
  }
};

std::optional<Fitted> afterJob(Fitted fitted, const Job& job, std::size_t option, int mostServices, std::size_t stops) {
  if (!fitted.part.takes(job)) return std::nullopt;
  if (job.kind == ActionKind::Service && fitted.part.services >= mostServices) return std::nullopt;
  if (job.spare && job.spare->stock && std::cmp_less(*job.spare->stock, stops)) {
    fitted.used.resize(std::max(fitted.used.size(), option + 1));
    if (++fitted.used[option] > *job.spare->stock) return std::nullopt;
  }
  fitted.part = fitted.part.after(job);
  return fitted;
}

/// What state a pays to match b when b takes this option at the stop that opens `layer`.
double toMatch(const Track& track, std::size_t layer, State a, State goal, std::size_t theirs, bool open) {
  const Track::Layer& ahead = track.layers[layer];
  double least = kNever;
  for (std::size_t mine = 0; mine < track.options.size() && least > 0; ++mine) {
    const State reached = track.next(layer, a, mine);
    if (reached == kBarred || ahead.chance[reached].fails > ahead.chance[goal].fails) continue;
    const bool extraJob = mine != 0 && mine != theirs;
    if (extraJob && !open) continue;
    const double later = ahead.handicap(reached, goal);
    // The cost of opening a stop is charged once for all tracks, so an extra job must come at this very stop.
    if (later > 0) continue;
    const double price = track.options[mine].cost - track.options[theirs].cost;
    least = std::min(least, std::max(price, extraJob && theirs == 0 ? std::numeric_limits<double>::min() : 0.0));
  }
  return least;
}

}  // namespace

std::size_t Track::optionBetween(std::size_t layer, State before, State after) const {
  std::size_t best = options.size();
  for (std::size_t option = 0; option < options.size(); ++option) {
    if (next(layer, before, option) == after && (best == options.size() || options[option].cost < options[best].cost))
      best = option;
  }
  return best;
}

std::optional<Track> buildTrack(const FittedPart& fitted, int component, const ReliabilityMeasure& measure,
                                const Setting& setting, int mostServices, std::size_t mostStates) {
  Track track{.options = {Option{}}};
  for (const Job& job : jobsFor(*fitted.component, fitted.failed))
    track.options.push_back({job.cost, job.hours, {{component, job}}});
  std::vector<Fitted> before{{fitted, {}}};
  std::vector<bool> permitted(track.options.size());
  for (std::size_t k = 0; k < setting.stops.size(); ++k) {
    const Stop& stop = setting.stops[k];
    const double run = setting.endOf(k) - stop.at;
    const double room = stop.allows(*fitted.component) ? stop.hourLimit().value_or(kNever) + kHourTolerance : -1;
    Track::Layer& layer = track.layers.emplace_back();
    layer.next.reserve(before.size() * track.options.size());
    for (std::size_t option = 0; option < permitted.size(); ++option)
      permitted[option] =
          stop.permits(*fitted.component, option == 0 ? nullptr : &track.options[option].jobs.front().second);
    std::vector<Fitted> after;
    const auto add = [&](const Fitted& state) {
      const Chance chance = measure.after(state.part, run);
      if (!measure.withinOwnLimits(state.part, run, chance)) return kBarred;
      layer.chance.push_back(chance);
      after.push_back({measure.aged(state.part, run), state.used});
      return static_cast<State>(after.size() - 1);
    };
    std::map<std::pair<std::size_t, decltype(before.front().key())>, State> known;
    for (const Fitted& state : before) {
      layer.next.push_back(permitted[0] ? add(state) : kBarred);
      for (std::size_t option = 1; option < track.options.size(); ++option) {
        const Job& job = track.options[option].jobs.front().second;
        const auto worked = job.hours <= room && permitted[option]
                                ? afterJob(state, job, option, mostServices, setting.stops.size())
                                : std::nullopt;
        State reached = kBarred;
        if (worked) {
          const auto [entry, isNew] = known.try_emplace({option, worked->key()});
          reached = isNew ? entry->second = add(*worked) : entry->second;
        }
        layer.next.push_back(reached);
      }
      if (after.size() > mostStates) return std::nullopt;
    }
    before = std::move(after);
  }
  return track;
}

void findHandicaps(Track& track, const std::vector<bool>& open) {
  constexpr double kMostWork = 3e7;
  double work = 0;
  std::size_t last = 0;
  for (; last < track.layers.size(); ++last) {
    work += std::pow(static_cast<double>(track.layers[last].size() * track.options.size()), 2);
    if (work > kMostWork) break;
  }
  for (std::size_t k = last; k-- > 0;) {
    Track::Layer& layer = track.layers[k];
    layer.handicaps.assign(layer.size() * layer.size(), 0);
    for (State b = 0; b < layer.size() && k + 1 < track.layers.size(); ++b) {
      for (std::size_t theirs = 0; theirs < track.options.size(); ++theirs) {
        const State goal = track.next(k + 1, b, theirs);
        for (State a = 0; a < layer.size() && goal != kBarred; ++a) {
          double& handicap = layer.handicaps[a * layer.size() + b];
          if (a != b) handicap = std::max(handicap, toMatch(track, k + 1, a, goal, theirs, open[k + 1]));
        }
      }
    }
  }
}

}  // namespace roundhouse::stops
