#include "core/solve/stops/job_graph.h"

#include <algorithm>
#include <cassert>

namespace roundhouse::stops {

JobGraph::JobGraph(const Instance& instance, const CostToGo& costToGo, std::size_t track, double slack)
    : instance_(instance),
      costToGo_(costToGo),
      index_(track),
      track_(*instance.tracks[track]),
      slack_(slack),
      firstNodes_{0} {
  for (const Track::Layer& layer : track_.layers) {
    std::vector<State>& states = jobStates_.emplace_back();
    // States are numbered as their arcs are met, so a job's is new if it is the highest yet.
    for (std::size_t first = 0; first < layer.next.size(); first += track_.options.size()) {
      for (const State state : std::span(layer.next).subspan(first + 1, track_.options.size() - 1)) {
        if (state != kBarred && (states.empty() || state > states.back())) states.push_back(state);
      }
    }
    firstNodes_.push_back(firstNodes_.back() + static_cast<Node>(states.size()));
  }
  arcs_.resize(firstNodes_.back());
}

JobGraph::Arcs JobGraph::arcsFromStart() const {
  const std::size_t option = costToGo_.bestOption(instance_, index_, 0, 0);
  return arcsOnArriving(0, 0, costToGo_.priced(instance_, index_, 0, option, track_.next(0, 0, option)));
}

const JobGraph::Arcs& JobGraph::arcsFrom(Node node) {
  std::optional<Arcs>& arcs = arcs_[node];
  if (!arcs) {
    const auto stop = static_cast<std::size_t>(std::ranges::upper_bound(firstNodes_, node) - firstNodes_.begin()) - 1;
    const State state = jobStates_[stop][node - firstNodes_[stop]];
    arcs = arcsOnArriving(stop + 1, state, costToGo_.values[index_][stop][state]);
  }
  return *arcs;
}

JobGraph::Arcs JobGraph::arcsOnArriving(std::size_t stop, State state, double least) const {
  Arcs arcs;
  double run = -least;
  for (; stop < track_.layers.size(); ++stop) {
    const auto here = std::ssize(arcs);
    for (std::size_t option = 1; option < track_.options.size(); ++option) {
      const State entered = track_.next(stop, state, option);
      const double reducedCost = run + costToGo_.priced(instance_, index_, stop, option, entered);
      if (reducedCost == kNever || reducedCost > slack_) continue;
      const std::vector<State>& states = jobStates_[stop];
      assert(std::ranges::binary_search(states, entered));
      arcs.push_back({firstNodes_[stop] + static_cast<Node>(std::ranges::lower_bound(states, entered) - states.begin()),
                      reducedCost});
    }
    std::ranges::sort(arcs.begin() + here, arcs.end(), {}, &Arc::to);
    state = track_.next(stop, state, 0);
    const double onward = run + costToGo_.priced(instance_, index_, stop, 0, state);
    if (onward == kNever || onward > slack_) return arcs;
    run += track_.layers[stop].cost[state];
  }
  arcs.push_back({firstNodes_.back(), run});
  return arcs;
}

}  // namespace roundhouse::stops
