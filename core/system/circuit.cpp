#include "core/system/circuit.h"

#include <algorithm>
#include <climits>
#include <set>

namespace roundhouse {
namespace {

/// Dutuit and Rauzy's clock: when a depth-first walk enters and leaves each gate, and when it meets anything below.
struct Visits {
  struct Span {
    int first = INT_MAX;
    int last = 0;
    void widen(Span other) { *this = {std::min(first, other.first), std::max(last, other.last)}; }
    bool inside(Span other) const { return first > other.first && last < other.last; }
  };

  Visits(const Circuit& circuit, int root) : open(circuit.size()), met(circuit.size()), below(circuit.size()) {
    int clock = 0;
    std::vector<std::pair<int, std::size_t>> stack{{root, 0}};
    open[root].first = ++clock;
    while (!stack.empty()) {
      const auto [gate, next] = stack.back();
      if (next == circuit[gate].inputs.size()) {
        open[gate].last = ++clock;
        met[gate].widen(open[gate]);
        order.push_back(gate);
        stack.pop_back();
        continue;
      }
      ++stack.back().second;
      const int input = circuit[gate].inputs[next];
      met[input].widen({clock + 1, clock + 1});
      if (++clock < open[input].first) {
        open[input].first = clock;
        stack.emplace_back(input, 0);
      }
    }
    for (const int gate : order) {
      for (const int input : circuit[gate].inputs) below[gate].widen(whole(input));
    }
  }

  Span whole(int gate) const {
    Span span = met[gate];
    span.widen(below[gate]);
    return span;
  }

  std::vector<Span> open, met, below;
  std::vector<int> order;  // Inputs before the gates that use them.
};

void dropRepeats(std::vector<int>& inputs) {
  std::set<int> seen;
  std::erase_if(inputs, [&](int input) { return !seen.insert(input).second; });
}

}  // namespace

int Circuit::all(std::vector<int> inputs) {
  const int need = static_cast<int>(inputs.size());
  return atLeast(need, std::move(inputs));
}

int Circuit::atLeast(int need, std::vector<int> inputs) {
  need -= static_cast<int>(std::erase(inputs, kWorks));
  std::erase(inputs, kFails);
  if (need <= 0) return kWorks;
  if (need > static_cast<int>(inputs.size())) return kFails;
  Gate gate{need, std::move(inputs)};
  if (gate.isAll() || gate.isAny()) {
    dropRepeats(gate.inputs);
    gate.need = std::min(need, static_cast<int>(gate.inputs.size()));
  }
  if (gate.inputs.size() == 1) return gate.inputs.front();
  std::vector<int> key = gate.inputs;
  std::ranges::sort(key);
  key.push_back(gate.need);
  const auto [entry, isNew] = known_.try_emplace(std::move(key), size());
  if (isNew) gates_.push_back(std::move(gate));
  return entry->second;
}

void Circuit::mergeNested(int root) {
  const std::vector<int> order = Visits(*this, root).order;
  std::vector<int> users(gates_.size());
  for (const int gate : order) {
    for (const int input : gates_[gate].inputs) ++users[input];
  }
  std::vector<bool> merged(gates_.size());
  for (std::size_t i = order.size(); i-- > 0;) {
    Gate& gate = gates_[order[i]];
    if (merged[order[i]] || gate.inputs.empty() || !(gate.isAll() || gate.isAny())) continue;
    const bool isAll = gate.isAll();
    std::vector<int> flat;
    for (std::vector<int> open(gate.inputs.rbegin(), gate.inputs.rend()); !open.empty();) {
      const int input = open.back();
      open.pop_back();
      const Gate& inner = gates_[input];
      merged[input] = users[input] == 1 && !inner.inputs.empty() && (isAll ? inner.isAll() : inner.isAny());
      if (merged[input]) {
        open.insert(open.end(), inner.inputs.rbegin(), inner.inputs.rend());
      } else {
        flat.push_back(input);
      }
    }
    dropRepeats(flat);
    gate = {isAll ? static_cast<int>(flat.size()) : 1, std::move(flat)};
  }
}

std::vector<bool> Circuit::modularise(int root) {
  mergeNested(root);
  const Visits visits(*this, root);
  for (const int index : visits.order) {
    const Gate gate = gates_[index];
    if (gate.inputs.size() < 3 || !(gate.isAll() || gate.isAny())) continue;
    // Inputs whose spans overlap share descendants; a run of them that nothing outside touches is a module.
    std::vector<int> sorted = gate.inputs;
    std::ranges::stable_sort(sorted, {}, [&](int input) { return visits.whole(input).first; });
    std::vector<int> inputs = gate.inputs;
    for (std::size_t first = 0, end = 0; first < sorted.size(); first = end) {
      Visits::Span span = visits.whole(sorted[first]);
      for (end = first + 1; end < sorted.size() && visits.whole(sorted[end]).first <= span.last; ++end) {
        span.widen(visits.whole(sorted[end]));
      }
      if (end - first == 1 || end - first == sorted.size() || !span.inside(visits.open[index])) continue;
      const std::vector<int> run(&sorted[first], &sorted[end - 1] + 1);
      std::erase_if(inputs, [&](int input) { return std::ranges::count(run, input) > 0; });
      inputs.push_back(size());
      gates_.push_back({gate.isAll() ? static_cast<int>(run.size()) : 1, run});
    }
    gates_[index] = {gate.isAll() ? static_cast<int>(inputs.size()) : 1, inputs};
  }
  const Visits after(*this, root);
  std::vector<bool> modules(gates_.size());
  for (const int gate : after.order) modules[gate] = isLeaf(gate) || after.below[gate].inside(after.open[gate]);
  return modules;
}

}  // namespace roundhouse
