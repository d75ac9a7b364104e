#include "core/report/result.h"

#include <cmath>

namespace roundhouse {
namespace {

/// Beyond this, a gap says more as two figures than as a share.
constexpr double kWidestGapAsShare = 0.2;

}  // namespace

const Table* Result::mainTable() const {
  const Table* plan = table(key::kPlan);
  return plan || tables.empty() ? plan : &tables.front();
}

Message Result::verdict() const {
  if (status == Status::Optimal)
    return study().whatIf.hasPins() ? say("Proven, with your pins: %1", claim) : say("Proven: %1", claim);
  if (status == Status::Infeasible && depot) {
    const Message late = say("Not everything is on time and within the limits");
    return bound ? say("%1; no timetable that catches up as soon costs less than %2", late, *bound) : late;
  }
  if (status == Status::Infeasible) return say("The requirements are not met");
  if (ending == Ending::Finished && !gap)
    return claim.empty() ? say("Follows its rule; not claimed to be the best") : claim;
  Message why = say("The search ended");
  if (ending == Ending::Stopped) why = say("Stopped");
  if (ending == Ending::TimeLimit) why = say("Time limit reached");
  if (depot && gap && *gap <= kWidestGapAsShare) {
    const Message fits = say("Everything fits, and no timetable could save more than another %1",
                             Quantity{std::ceil(1000 * *gap) / 1000, Unit::Share});
    return ending == Ending::Finished ? fits : say("%1. %2", why, fits);
  }
  if (!gap || !bound) return say("%1; this is the best found", why);
  if (bound->unit == Unit::Money && bound->value > 0 && objective <= bound->value * (1 + kWidestGapAsShare)) {
    return say("%1; at most %2 above the best possible, which is no less than %3", why,
               Quantity{objective / bound->value - 1, Unit::Share}, *bound);
  }
  return say("%1; the best possible lies between this answer's %2 and %3", why, Quantity{objective, bound->unit},
             *bound);
}

void Result::prove(Message what) {
  status = Status::Optimal;
  claim = std::move(what);
}

void Result::setBound(double cost, double least) {
  objective = cost;
  bound = asMoney(std::min(cost, least));
  gap = cost != 0 ? (cost - bound->value) / std::abs(cost) : 0;
}

void Result::setReliabilityBound(double reliability, double most) {
  objective = reliability;
  bound = asProbability(std::max(reliability, most));
  gap = reliability < 1 ? (bound->value - reliability) / (1 - reliability) : 0;
}

}  // namespace roundhouse
