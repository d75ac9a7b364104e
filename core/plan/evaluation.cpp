#include "core/plan/evaluation.h"

namespace roundhouse {

Plan Evaluation::plan() const {
  Plan whole;
  whole.units.reserve(units.size());
  for (const auto& own : units) whole.units.push_back(own->plan());
  return whole;
}

}  // namespace roundhouse
