#include "core/report/review/review.h"

#include "core/report/review/sections.h"

namespace roundhouse {

Findings reviewOf(const Project& project, const Scope& scope) {
  const review::Past past(project, scope);
  Findings findings{say("Review of %1 to %2", asDate(past.period.from), asDate(past.period.back - 1))};
  for (const auto add : {review::addCompliance, review::addSpending, review::addProgress, review::addRenewal})
    add(past, findings);
  return findings;
}

}  // namespace roundhouse
