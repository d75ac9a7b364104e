#include "core/system/cut_sets.h"

#include <map>
#include <unordered_map>

namespace roundhouse {
namespace {

/// Families of sets of slots as zero-suppressed decision diagrams. A slot that is a module stands for any of its own
/// cut sets, and is only expanded when the sets are counted and listed.
class Families {
 public:
  using Ref = std::uint32_t;
  static constexpr Ref kNone = 0;
  static constexpr Ref kEmptySet = 1;

  Families(const Structure& structure, int highestOrder, std::stop_token stop)
      : structure_(structure), orders_(highestOrder + 1), stop_(std::move(stop)), nodes_(2) {
    const Program& program = structure.program;
    ofSlot_.assign(program.firstStep(), kNone);
    ofSlot_[program.failed()] = kEmptySet;
    for (Program::Slot input = 0; input < program.inputs(); ++input) ofSlot_[input] = make(input, kEmptySet, kNone);
    // In a monotone system, a minimal cut with the part failed is one of the rest that is no cut with it working.
    for (const Program::Step& step : program.steps()) {
      const Ref spared = ofSlot_[step.ifWorks];
      ofSlot_.push_back(make(step.on, without(ofSlot_[step.ifFails], spared), spared));
    }
  }

  Ref top() const { return ofSlot_[structure_.program.root()]; }

  const std::vector<double>& counts(Ref ref) {
    if (const auto found = counts_.find(ref); found != counts_.end()) return found->second;
    std::vector<double> total(orders_);
    if (ref == kEmptySet) total[0] = 1;
    if (ref > kEmptySet) {
      const Node node = nodes_[ref];
      total = counts(node.lacking);
      const std::vector<double>& rest = counts(node.having);
      for (int own = 1; own < orders_; ++own) {
        const double ways = waysOf(node.slot, own);
        for (int other = 0; ways > 0 && own + other < orders_; ++other) total[own + other] += ways * rest[other];
      }
    }
    return counts_[ref] = std::move(total);
  }

  /// Lists the sets that take exactly the given number of members from each pending family.
  void list(std::vector<std::pair<Ref, int>> pending, std::vector<int> chosen, CutSets& out, std::size_t most) {
    if (pending.empty()) {
      std::ranges::sort(chosen);
      out.sets.push_back(std::move(chosen));
      return;
    }
    const auto [first, order] = pending.back();
    pending.pop_back();
    if (first == kEmptySet) list(pending, chosen, out, most);
    for (Ref ref = first; ref > kEmptySet && counts(ref)[order] > 0; ref = nodes_[ref].lacking) {
      const Node node = nodes_[ref];
      for (int own = 1; own <= order && out.sets.size() < most; ++own) {
        if (waysOf(node.slot, own) == 0 || counts(node.having)[order - own] == 0) continue;
        auto more = pending;
        auto members = chosen;
        more.emplace_back(node.having, order - own);
        if (isInput(node.slot)) {
          members.push_back(static_cast<int>(node.slot));
        } else {
          more.emplace_back(ofSlot_[node.slot], own);
        }
        list(std::move(more), std::move(members), out, most);
      }
    }
  }

 private:
  static constexpr std::size_t kMostEntries = 12'000'000;

  struct Node {
    Program::Slot slot;
    Ref having, lacking;
    bool operator==(const Node&) const = default;
  };
  struct NodeHash {
    std::size_t operator()(const Node& node) const {
      return (node.slot * 0x9E3779B97F4A7C15ULL) + (node.having * 0xC2B2AE3D27D4EB4FULL) + node.lacking;
    }
  };

  bool isInput(Program::Slot slot) const { return slot < structure_.program.inputs(); }
  double waysOf(Program::Slot slot, int order) {
    if (isInput(slot)) return order == 1 ? 1 : 0;
    return counts(ofSlot_[slot])[order];
  }
  std::uint32_t level(Ref ref) const { return ref <= kEmptySet ? UINT32_MAX : structure_.levels[nodes_[ref].slot]; }

  Ref make(Program::Slot slot, Ref having, Ref lacking) {
    if (having == kNone) return lacking;
    const auto [entry, isNew] = unique_.try_emplace({slot, having, lacking}, static_cast<Ref>(nodes_.size()));
    if (isNew) nodes_.push_back(entry->first);
    return entry->second;
  }

  Ref without(Ref a, Ref b) {
    if (a == kNone || a == b) return kNone;
    if (b == kNone) return a;
    if (level(a) > level(b)) return without(a, nodes_[b].lacking);
    const std::uint64_t key = (std::uint64_t{a} << 32U) | b;
    if (const auto found = differences_.find(key); found != differences_.end()) return found->second;
    if (stop_.stop_requested()) throw Cancelled();
    if (differences_.size() + nodes_.size() > kMostEntries) {
      throw BadInput(error("limit", {.area = Area::Diagram, .id = std::string(kSystemDiagram)},
                           say("its cut sets are too many to be found within about 1 GB")));
    }
    const Node node = nodes_[a];
    const Node other = level(a) == level(b) ? nodes_[b] : Node{node.slot, kNone, b};
    const Ref having = without(node.having, other.having);
    const Ref result = make(node.slot, having, without(node.lacking, other.lacking));
    return differences_[key] = result;
  }

  const Structure& structure_;
  int orders_;
  std::stop_token stop_;
  std::vector<Node> nodes_;
  std::vector<Ref> ofSlot_;
  std::unordered_map<Node, Ref, NodeHash> unique_;
  std::unordered_map<std::uint64_t, Ref> differences_;
  std::unordered_map<Ref, std::vector<double>> counts_;
};

}  // namespace

CutSets minimalCutSets(const Structure& structure, int highestOrder, std::size_t mostListed,
                       const std::stop_token& stop) {
  Families families(structure, highestOrder, stop);
  CutSets found{.countByOrder = families.counts(families.top())};
  for (int order = 0; order <= highestOrder && found.sets.size() < mostListed; ++order) {
    if (found.countByOrder[order] > 0) families.list({{families.top(), order}}, {}, found, mostListed);
  }
  return found;
}

}  // namespace roundhouse
