#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// A charge that a method's model makes, and the ledger does not.
struct Surcharge {
  Term name;
  double cost = 0;
};

/// Gives the result the figures of the interval methods, whose models patch every failure and leave used life out:
/// `cost` under this label, `availability` and `downtime`. A table shows how that cost follows from the ledger's lines.
/// `patched` is the result's evaluator with failures patched.
void describeOwnCost(const Evaluator& patched, const Message& label, const std::vector<Surcharge>& surcharges,
                     Result& result);

}  // namespace roundhouse
