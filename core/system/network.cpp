#include "core/system/network.h"

#include <algorithm>
#include <set>
#include <unordered_map>
#include <utility>

namespace roundhouse {
namespace {

class Network {
 public:
  Network(const Graph& graph, const std::vector<int>& nodeGates, Circuit& circuit) : circuit_(circuit), vertices_(2) {
    std::unordered_map<std::string_view, int> index{{kIn, kSource}, {kOut, kSink}};
    for (std::size_t i = 0; i < graph.nodes.size(); ++i) {
      index[graph.nodes[i].id] = size();
      const int need = graph.nodes[i].need;
      vertices_.push_back({.gate = nodeGates[i], .need = need, .plain = need == 1});
    }
    for (const Edge& edge : std::set<Edge>(graph.edges.begin(), graph.edges.end())) {
      const int from = index.at(edge.from);
      int to = index.at(edge.to);
      if (from == to || from == kSink || to == kSource) continue;
      if (vertices_[to].need > 1) {
        // A vote counts its wires apart, so each ends at a tap of its own.
        vertices_[to].taps.push_back(size());
        to = size();
        vertices_.emplace_back();
      }
      connect(from, to, Circuit::kWorks);
    }
  }

  int solve() {
    std::vector<int> open;
    for (int v = size(); v-- > 0;) open.push_back(v);
    while (!open.empty()) {
      const int v = open.back();
      open.pop_back();
      const Vertex& vertex = vertices_[v];
      if (!vertex.plain) continue;
      const std::set<int> around = neighbours(v);
      if (around.size() > 2 && !vertex.from.empty() && !vertex.to.empty()) continue;
      eliminate(v);
      open.insert(open.end(), around.begin(), around.end());
    }
    sweep();
    return settleVotes();
  }

 private:
  static constexpr int kSource = 0;
  static constexpr int kSink = 1;
  static constexpr int kMostGates = 3'000'000;

  struct Vertex {
    int gate = Circuit::kWorks;
    int need = 1;
    bool plain = false;       // Still to be eliminated.
    std::map<int, int> from;  // Predecessor -> the gate that says whether it gets through to here.
    std::set<int> to;
    std::vector<int> taps;
  };

  int size() const { return static_cast<int>(vertices_.size()); }

  void connect(int from, int to, int gate) {
    if (circuit_.size() > kMostGates) throw std::length_error("network");
    int& label = vertices_[to].from.try_emplace(from, Circuit::kFails).first->second;
    label = circuit_.any({label, gate});
    vertices_[from].to.insert(to);
  }

  std::set<int> neighbours(int v) const {
    std::set<int> around = vertices_[v].to;
    for (const auto& entry : vertices_[v].from) around.insert(entry.first);
    return around;
  }

  void eliminate(int v) {
    const Vertex vertex = std::exchange(vertices_[v], {});
    for (const auto& entry : vertex.from) vertices_[entry.first].to.erase(v);
    for (const int to : vertex.to) {
      const int onward = vertices_[to].from.extract(v).mapped();
      for (const auto& [from, inward] : vertex.from) {
        if (from != to) connect(from, to, circuit_.all({inward, vertex.gate, onward}));
      }
    }
  }

  void sweep() {
    std::vector<int> front;
    std::vector<bool> met(vertices_.size());
    const auto meet = [&](int v) {
      for (const int other : neighbours(v)) {
        if (!met[other] && vertices_[other].plain) front.push_back(other);
        met[other] = true;
      }
    };
    for (int start = 0; start < size(); ++start) {
      if (start == kSink) continue;
      met[start] = true;
      if (vertices_[start].plain) front.push_back(start);
      meet(start);
      while (!front.empty()) {
        const auto next = std::ranges::min_element(front, {}, [&](int v) {
          return std::ranges::count_if(neighbours(v), [&](int other) { return !met[other]; });
        });
        const int v = *next;
        front.erase(next);
        meet(v);
        for (const auto& entry : vertices_[v].from) circuit_.noteSwept(entry.second);
        circuit_.noteSwept(vertices_[v].gate);
        for (const int to : vertices_[v].to) circuit_.noteSwept(vertices_[to].from.at(v));
        eliminate(v);
      }
    }
  }

  int settleVotes() {
    std::vector<int> reached(vertices_.size(), Circuit::kFails);
    reached[kSource] = Circuit::kWorks;
    const auto fed = [&](int v) {
      std::vector<int> ways;
      for (const auto& [from, gate] : vertices_[v].from) ways.push_back(circuit_.all({reached[from], gate}));
      return circuit_.any(std::move(ways));
    };
    // Whatever the parts' states, each round reaches at least one more vote or none ever will.
    const auto votes = std::ranges::count_if(vertices_, [](const Vertex& vertex) { return vertex.need > 1; });
    bool changed = true;
    for (int round = 0; round < votes && changed; ++round) {
      changed = false;
      for (int v = 0; v < size(); ++v) {
        if (vertices_[v].need == 1) continue;
        std::vector<int> inputs;
        for (const int tap : vertices_[v].taps) inputs.push_back(fed(tap));
        const int now = circuit_.all({circuit_.atLeast(vertices_[v].need, std::move(inputs)), vertices_[v].gate});
        changed = std::exchange(reached[v], now) != now || changed;
      }
      if (circuit_.size() > kMostGates) throw std::length_error("network");
    }
    return fed(kSink);
  }

  Circuit& circuit_;
  std::vector<Vertex> vertices_;
};

}  // namespace

int reachesOut(const Graph& graph, const std::vector<int>& nodeGates, Circuit& circuit) {
  return Network(graph, nodeGates, circuit).solve();
}

}  // namespace roundhouse
