#include "core/solve/result.h"

namespace roundhouse {

const std::vector<Choice>& choicesOf(Status /*type*/) {
  static const std::vector<Choice> choices{
      {"optimal", say("Proven best")}, {"feasible", say("Not proven")}, {"infeasible", say("No plan")}};
  return choices;
}

Schedule Schedule::of(const Project& project, std::shared_ptr<const Program> program, Setting setting, Actions plan) {
  std::ranges::stable_sort(plan, {}, &Action::at);
  std::vector<FittedPart> fitted = FittedPart::allFittedIn(project);
  Evaluation evaluation = evaluate(project, *program, setting, plan, fitted);
  return {std::move(program), std::move(setting), std::move(plan), std::move(evaluation), std::move(fitted)};
}

const Figure* Result::figure(std::string_view key) const {
  const auto found = std::ranges::find(figures, key, &Figure::key);
  return found == figures.end() ? nullptr : &*found;
}

Message Result::verdict() const {
  if (status == Status::Optimal) {
    return study().whatIf.hasPins() ? say("Proven: with your pins, nothing does better")
                                    : say("Proven: nothing does better");
  }
  if (status == Status::Infeasible) return say("The requirements are not met");
  if (ending == Ending::Finished && !gap)
    return claim.empty() ? say("Follows its rule; not claimed to be the best") : claim;
  Message why = say("The search ended");
  if (ending == Ending::Stopped) why = say("Stopped");
  if (ending == Ending::TimeLimit) why = say("Time limit reached");
  if (!gap || !bound) return say("%1; this is the best found", why);
  return say("%1; within %2 of the best possible (bound %3)", why, Quantity{*gap, Unit::Share}, *bound);
}

void Result::setBound(double cost, double least) {
  bound = asMoney(std::min(cost, least));
  gap = cost > 0 ? (cost - bound->value) / cost : 0;
}

void Result::setReliabilityBound(double reliability, double most) {
  bound = asProbability(std::max(reliability, most));
  gap = reliability < 1 ? (bound->value - reliability) / (1 - reliability) : 0;
}

}  // namespace roundhouse
