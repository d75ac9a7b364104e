#pragma once

#include "core/plan/evaluator.h"

namespace roundhouse {

enum class Status : std::uint8_t { Optimal, Feasible, Infeasible };
const std::vector<Choice>& choicesOf(Status /*type*/);

enum class Ending : std::uint8_t { Finished, TimeLimit, Stopped, SizeLimit };

/// What every solver of plans hands back.
struct Solution {
  std::optional<Plan> plan;
  Status status = Status::Feasible;
  Ending ending = Ending::Finished;
  std::optional<double> objective;  ///< As the solver counted it. What is shown comes from the evaluator.
  std::optional<double> bound;      ///< No plan has a better objective.
};

}  // namespace roundhouse
