#include "core/solve/solution.h"

namespace roundhouse {

const std::vector<Choice>& choicesOf(Status /*type*/) {
  static const std::vector<Choice> choices{
      {"optimal", say("Proven best")}, {"feasible", say("Not proven")}, {"infeasible", say("No plan")}};
  return choices;
}

}  // namespace roundhouse
