#pragma once

#include "core/solve/stops/cost_to_go.h"

namespace roundhouse::stops {

/// One track seen from job to job. A node is a state that a job leads into, or the horizon; an arc is a run without
/// work. Nodes are numbered in order of their stops. It refers to the instance and the cost to go.
class JobGraph {
 public:
  using Node = std::uint32_t;
  struct Arc {
    Node to = 0;
    double reducedCost = 0;  ///< What it adds to the cheapest way on from its start, at the multipliers.
  };
  /// In order of their ends.
  using Arcs = std::vector<Arc>;

  /// Arcs with a reduced cost above `slack` are left out.
  JobGraph(const Instance& instance, const CostToGo& costToGo, std::size_t track, double slack);

  /// After the last stop, that is the horizon.
  Node firstNodeAt(std::size_t stop) const { return firstNodes_[stop]; }
  Arcs arcsFromStart() const;
  /// They are found when first asked for.
  const Arcs& arcsFrom(Node node);

 private:
  /// From the state in which the track arrives at a stop, whose cost to go is `least`.
  Arcs arcsOnArriving(std::size_t stop, State state, double least) const;

  const Instance& instance_;
  const CostToGo& costToGo_;
  std::size_t index_;
  const Track& track_;
  double slack_;
  std::vector<Node> firstNodes_;
  std::vector<std::vector<State>> jobStates_;  // [stop], in rising order.
  std::vector<std::optional<Arcs>> arcs_;
};

}  // namespace roundhouse::stops
