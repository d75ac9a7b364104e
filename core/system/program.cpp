#include "core/system/program.h"

#include <algorithm>
#include <array>

namespace roundhouse {
namespace {

constexpr Program::Slot kUnseen = UINT32_MAX;

}  // namespace

Program::Program(std::size_t inputs, const std::vector<Chance>& constants)
    : inputs_(static_cast<Slot>(inputs)), constants_{{0, 1}, {1, 0}}, root_(inputs_ + 1) {
  constants_.insert(constants_.end(), constants.begin(), constants.end());
}

Program::Slot Program::add(Step step) {
  steps_.push_back(step);
  return firstStep() + static_cast<Slot>(steps_.size()) - 1;
}

std::vector<Chance> Program::workspace() const {
  std::vector<Chance> slots(firstStep() + steps_.size());
  std::ranges::copy(constants_, slots.begin() + inputs_);
  return slots;
}

Chance Program::evaluate(std::span<const Chance> inputChances) const {
  std::vector<Chance> slots = workspace();
  std::ranges::copy(inputChances, slots.begin());
  return run(slots);
}

std::vector<Chance> Program::evaluateCurves(std::span<const std::vector<Chance>> inputCurves,
                                            std::size_t points) const {
  constexpr std::size_t kLanes = 4;
  using Lanes = std::array<Chance, kLanes>;
  std::vector<Lanes> slots(firstStep() + steps_.size());
  for (std::size_t i = 0; i < constants_.size(); ++i) slots[inputs_ + i].fill(constants_[i]);
  std::vector<Chance> curve(points);
  for (std::size_t first = 0; first < points; first += kLanes) {
    const std::size_t count = std::min(kLanes, points - first);
    for (Slot i = 0; i < inputs_; ++i) std::copy_n(&inputCurves[i][first], count, slots[i].begin());
    Slot out = firstStep();
    for (const Step& step : steps_) {
      const Lanes& on = slots[step.on];
      const Lanes& up = slots[step.ifWorks];
      const Lanes& down = slots[step.ifFails];
      Lanes result;
      for (std::size_t k = 0; k < kLanes; ++k) {
        result[k] = {on[k].works * up[k].works + on[k].fails * down[k].works,
                     on[k].works * up[k].fails + on[k].fails * down[k].fails};
      }
      slots[out++] = result;
    }
    std::copy_n(slots[root_].begin(), count, &curve[first]);
  }
  return curve;
}

void Program::sensitivities(std::span<const Chance> slots, std::span<double> weight) const {
  std::ranges::fill(weight, 0);
  weight[root_] = 1;
  for (std::size_t i = steps_.size(); i-- > 0;) {
    const Step& step = steps_[i];
    const double own = weight[firstStep() + i];
    const Chance up = slots[step.ifWorks];
    const Chance down = slots[step.ifFails];
    weight[step.on] += own * std::max(0.0, down.fails < up.works ? down.fails - up.fails : up.works - down.works);
    weight[step.ifWorks] += own * slots[step.on].works;
    weight[step.ifFails] += own * slots[step.on].fails;
  }
}

Factor Program::extract(Slot top, std::vector<Slot>& renamed) const {
  std::vector<Slot> used;
  for (std::vector<Slot> open{top}; !open.empty();) {
    const Slot slot = open.back();
    open.pop_back();
    if (renamed[slot] != kUnseen) continue;
    renamed[slot] = 0;
    used.push_back(slot);
    if (slot >= firstStep()) {
      const Step& step = steps_[slot - firstStep()];
      open.insert(open.end(), {step.on, step.ifWorks, step.ifFails});
    }
  }
  std::ranges::sort(used);
  const std::vector<int> members(used.begin(), std::ranges::lower_bound(used, inputs_));
  Program program(members.size(), {constants_.begin() + 2, constants_.end()});
  for (std::size_t i = 0; i < used.size(); ++i) {
    const Slot slot = used[i];
    if (slot < firstStep()) {
      renamed[slot] = slot < inputs_ ? static_cast<Slot>(i) : slot - inputs_ + program.inputs_;
    } else {
      const Step& step = steps_[slot - firstStep()];
      renamed[slot] = program.add({renamed[step.on], renamed[step.ifWorks], renamed[step.ifFails]});
    }
  }
  program.setRoot(renamed[top]);
  for (const Slot slot : used) renamed[slot] = kUnseen;
  return {std::move(program), members};
}

Program Program::inSeries(std::size_t inputs, const std::vector<Factor>& factors) {
  std::vector<Chance> constants;
  for (const Factor& factor : factors) {
    constants.insert(constants.end(), factor.program.constants_.begin() + 2, factor.program.constants_.end());
  }
  Program whole(inputs, constants);
  Slot nextConstant = whole.working() + 1;
  for (const Factor& factor : factors) {
    std::vector<Slot> renamed(factor.members.begin(), factor.members.end());
    renamed.insert(renamed.end(), {whole.failed(), whole.working()});
    while (renamed.size() < factor.program.firstStep()) renamed.push_back(nextConstant++);
    for (const Step& step : factor.program.steps_) {
      renamed.push_back(whole.add({renamed[step.on], renamed[step.ifWorks], renamed[step.ifFails]}));
    }
    whole.root_ = whole.add({renamed[factor.program.root_], whole.root_, whole.failed()});
  }
  return whole;
}

std::vector<Factor> Program::seriesFactors() const {
  std::vector<Factor> factors;
  std::vector<Slot> renamed(firstStep() + steps_.size(), kUnseen);
  for (std::vector<Slot> open{root_}; !open.empty();) {
    const Slot slot = open.back();
    open.pop_back();
    if (slot >= firstStep() && steps_[slot - firstStep()].ifFails == failed()) {
      open.insert(open.end(), {steps_[slot - firstStep()].ifWorks, steps_[slot - firstStep()].on});
    } else if (slot != working()) {
      factors.push_back(extract(slot, renamed));
    }
  }
  return factors;
}

}  // namespace roundhouse
