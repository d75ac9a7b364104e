#pragma once

#include "core/solve/cycles/grouping_rule.h"

namespace roundhouse {

struct GroupingSolution : Solution {
  std::vector<double> margins;
  Plan byMargins;
  Plan ungrouped;
  std::optional<Plan> free;  ///< Unless the study gives the margins and asks for no more.
};

Setting settingOf(const GroupingStudy& study, const Project& project);
/// The plan is `byMargins` or `free`, as the study asks. Optimal means that no other margins do better. The objective
/// is that of `lossOf`, for the plan by margins.
GroupingSolution solveGrouping(const GroupingStudy& study, const GroupingRule& rule, const Evaluator& evaluator,
                               const Control& control);
Plan planByMargins(const GroupingRule& rule, const std::vector<double>& margins);

}  // namespace roundhouse
