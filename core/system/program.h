#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/life/chance.h"

namespace roundhouse {

struct Factor;

/// A system's exact reliability as a straight program over numbered slots: first the inputs, then the constants, then
/// one slot for each step. Steps only multiply and add, so both tails keep their digits.
class Program {
 public:
  using Slot = std::uint32_t;
  /// Takes the value of `ifWorks` or `ifFails` by the state of `on`, which is independent of both.
  struct Step {
    Slot on, ifWorks, ifFails;
  };

  /// The constants "failed" and "working" come before those given.
  explicit Program(std::size_t inputs = 0, const std::vector<Chance>& constants = {});

  std::size_t inputs() const { return inputs_; }
  Slot failed() const { return inputs_; }
  Slot working() const { return inputs_ + 1; }
  Slot firstStep() const { return inputs_ + static_cast<Slot>(constants_.size()); }
  Slot root() const { return root_; }
  const std::vector<Step>& steps() const { return steps_; }
  Slot add(Step step);
  void setRoot(Slot slot) { root_ = slot; }

  /// Slots for `run`, whose inputs the caller fills in and may change between runs.
  std::vector<Chance> workspace() const;
  Chance run(std::span<Chance> slots) const {
    Chance* out = slots.data() + firstStep();
    for (const Step& step : steps_) {
      const Chance on = slots[step.on];
      const Chance up = slots[step.ifWorks];
      const Chance down = slots[step.ifFails];
      *out++ = {on.works * up.works + on.fails * down.works, on.works * up.fails + on.fails * down.fails};
    }
    return slots[root_];
  }
  Chance evaluate(std::span<const Chance> inputChances) const;
  /// The system at each of `points` points, given each input at those points.
  std::vector<Chance> evaluateCurves(std::span<const std::vector<Chance>> inputCurves, std::size_t points) const;

  /// Writes Birnbaum's importance of each slot to `weight`, after a `run` on these slots.
  void sensitivities(std::span<const Chance> slots, std::span<double> weight) const;

  /// The independent pieces that are in series at the top: the system's reliability is the product of theirs.
  std::vector<Factor> seriesFactors() const;
  /// The reverse: the factors in series, each reading the inputs that its `members` name.
  static Program inSeries(std::size_t inputs, const std::vector<Factor>& factors);

 private:
  Factor extract(Slot top, std::vector<Slot>& renamed) const;

  Slot inputs_;
  std::vector<Chance> constants_;
  std::vector<Step> steps_;
  Slot root_;
};

struct Factor {
  Program program;
  std::vector<int> members;  ///< The whole system's input for each of this program's.
};

}  // namespace roundhouse
