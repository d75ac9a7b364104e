#pragma once

#include "core/report/result.h"

// Sets one plan against another. Totals only compare if one evaluator has given both.

namespace roundhouse {

/// The other result's plan as this one's evaluator judges it: in the same conditions, by the same measure, with the
/// same crews and the same treatment of failed parts. Where that cannot be done, it is the other result as it stands.
std::shared_ptr<const Result> rivalOf(const Result& result, std::shared_ptr<const Result> other);
/// Whether their figures may be set side by side.
inline bool comparable(const Result& result, const Result& rival) {
  return result.evaluator == rival.evaluator;
}
/// The result with a comparable rival's ledger and cost over time beside its own.
Result withRival(Result result, const Result& rival);
/// The study that another is best compared with, such as the calendar for a plan; empty if there is none.
std::string baselineFor(const Project& project, const std::string& studyId);

}  // namespace roundhouse
