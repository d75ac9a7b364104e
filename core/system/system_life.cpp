#include "core/system/system_life.h"

#include "core/numeric/calculus.h"

namespace roundhouse {
namespace {

/// 0 / 0 is "no change".
double ratio(double top, double bottom) {
  return top == bottom ? 1 : top / bottom;
}

}  // namespace

SystemLife::SystemLife(const Project& project, std::shared_ptr<const Structure> structure, const Conditions* conditions)
    : structure_(std::move(structure)) {
  for (const FittedPart& part : FittedPart::allFittedIn(project)) parts_.push_back(part.remaining(conditions));
  const auto pick = [&](const std::vector<int>& members) {
    std::vector<Remaining> picked;
    picked.reserve(members.size());
    for (const int member : members) picked.push_back(parts_[member]);
    return picked;
  };
  for (const StandbyGroup& group : structure_->groups) {
    groups_.emplace_back(pick(group.active), pick(group.spares), group.switchReliability);
  }
  const auto ageing =
      std::ranges::find_if(parts_, [](const Remaining& part) { return !part.life.isFixed() && part.pace > 0; });
  typicalLife_ = ageing == parts_.end() ? 0 : ageing->usageAtHazard(0.1);
}

std::vector<Chance> SystemLife::inputsAt(double usage) const {
  std::vector<Chance> inputs;
  inputs.reserve(parts_.size() + groups_.size());
  for (const Remaining& part : parts_) inputs.push_back(part.chance(usage));
  for (const StandbyLife& group : groups_) inputs.push_back(group.chance(usage));
  return inputs;
}

SystemLife::Curves SystemLife::curves(const std::vector<double>& usages) const {
  Curves curves;
  const auto sample = [&](const auto& chanceAt) {
    std::vector<Chance>& curve = curves.inputs.emplace_back(usages.size());
    std::ranges::transform(usages, curve.begin(), chanceAt);
  };
  for (const Remaining& part : parts_) curves.inputs.push_back(part.chances(usages));
  for (const StandbyLife& group : groups_) sample([&](double usage) { return group.tabulatedChance(usage); });
  curves.system = structure_->program.evaluateCurves(curves.inputs, usages.size());
  return curves;
}

std::function<Chance(double)> SystemLife::survival(const std::stop_token& stop) const {
  return [this, stop, slots = structure_->program.workspace()](double usage) mutable {
    if (stop.stop_requested()) throw Cancelled();
    for (std::size_t i = 0; i < parts_.size(); ++i) slots[i] = parts_[i].chance(usage);
    for (std::size_t i = 0; i < groups_.size(); ++i) slots[parts_.size() + i] = groups_[i].tabulatedChance(usage);
    return structure_->program.run(slots);
  };
}

double SystemLife::usageAtFailed(double share, const std::stop_token& stop) const {
  const auto at = survival(stop);
  if (at(0).fails < share && (typicalLife_ == 0 || at(1e12 * typicalLife_).fails < share)) {
    return std::numeric_limits<double>::infinity();
  }
  return whereReaches([&](double usage) { return at(usage).fails; }, share, typicalLife_);
}

double SystemLife::mean(const std::stop_token& stop) const {
  const auto at = survival(stop);
  if (at(typicalLife_ * 1e30).works > 1e-30) return std::numeric_limits<double>::infinity();
  return areaUnder(at, typicalLife_);
}

std::vector<Importance> SystemLife::importance(double usage, const std::stop_token& stop) const {
  const Program& program = structure_->program;
  std::vector<Chance> slots = program.workspace();
  std::ranges::copy(inputsAt(usage), slots.begin());
  const double fails = program.run(slots).fails;
  std::vector<double> birnbaum(slots.size());
  program.sensitivities(slots, birnbaum);
  std::vector<Importance> all;
  for (std::size_t i = 0; i < program.inputs(); ++i) {
    const Chance own = slots[i];
    double ifPerfect = fails - own.fails * birnbaum[i];
    if (ifPerfect < 1e-3 * fails) {
      // The difference has lost its digits, and may be exactly zero.
      if (stop.stop_requested()) throw Cancelled();
      slots[i] = {};
      ifPerfect = program.run(slots).fails;
      slots[i] = own;
    }
    all.push_back({birnbaum[i], fails > 0 ? own.fails * birnbaum[i] / fails : 0,
                   ratio(fails + own.works * birnbaum[i], fails), ratio(fails, ifPerfect)});
  }
  return all;
}

}  // namespace roundhouse
