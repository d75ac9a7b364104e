#pragma once

#include <map>
#include <vector>

namespace roundhouse {

/// A monotone Boolean function as a network of "at least `need` of these work" gates. Gates 0 and 1 are the constants,
/// the leaves follow, and every other gate comes after its inputs. Equal gates are made once.
class Circuit {
 public:
  static constexpr int kFails = 0;
  static constexpr int kWorks = 1;

  struct Gate {
    int need = 0;
    std::vector<int> inputs;
    bool isAll() const { return need == static_cast<int>(inputs.size()); }
    bool isAny() const { return need == 1; }
  };

  explicit Circuit(std::size_t leaves) : gates_(leaves + 2), leaves_(static_cast<int>(leaves)) {}

  static int leaf(std::size_t index) { return static_cast<int>(index) + 2; }
  bool isLeaf(int gate) const { return gate >= 2 && gate < leaves_ + 2; }
  int atLeast(int need, std::vector<int> inputs);
  int all(std::vector<int> inputs);
  int any(std::vector<int> inputs) { return atLeast(1, std::move(inputs)); }

  const Gate& operator[](int gate) const { return gates_[gate]; }
  int size() const { return static_cast<int>(gates_.size()); }

  /// Gates in the order in which a sweep across a network met them: a hint for ordering variables.
  void noteSwept(int gate) { swept_.push_back(gate); }
  const std::vector<int>& swept() const { return swept_; }

  /// Rearranges what lies under `root` into as many modules as it can, and says which gates are modules: those whose
  /// descendants nothing else uses. Afterwards gates may precede their inputs, and none may be added.
  std::vector<bool> modularise(int root);

 private:
  void mergeNested(int root);

  std::vector<Gate> gates_;
  int leaves_;
  std::map<std::vector<int>, int> known_;
  std::vector<int> swept_;
};

}  // namespace roundhouse
