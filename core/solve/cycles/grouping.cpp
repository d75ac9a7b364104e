// Groups jobs into fewer stops: by the best margins (margin_search.cpp), and then freely (free_grouping.cpp).

#include "core/solve/cycles/grouping.h"

#include "core/solve/cycles/free_grouping.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostPartsForProof = 7;
constexpr int kTrialsBeforeProof = 4000;
constexpr std::size_t kMostProofNodes = 30'000'000;

}  // namespace

Setting settingOf(const GroupingStudy& study, const Project& project) {
  return {.horizon = study.horizon,
          .stops = {Stop{}},
          .conditions = study.conditions,
          .crews = std::max(1, static_cast<int>(project.components.size())),
          .sinceAction = true,
          .ownLimits = false,
          .slack = kThresholdSlack,
          .downtime = Downtime::WholeStop};
}

Plan planByMargins(const GroupingRule& rule, const std::vector<double>& margins) {
  Actions actions;
  rule.follow(margins, &actions);
  return Plan::of(std::move(actions));
}

GroupingSolution solveGrouping(const GroupingStudy& study, const GroupingRule& rule, const Evaluator& evaluator,
                               const Control& control) {
  Deadline deadline(control, study.timeLimit);
  Margins margins{std::vector<double>(rule.size())};
  for (const auto& [id, margin] : study.margins) margins.values[indexById(evaluator.project().components, id)] = margin;
  bool proven = false;
  if (study.margins.empty()) {
    const bool few = rule.size() <= kMostPartsForProof;
    margins =
        searchMargins(rule, study.seed, few ? std::min(study.trials, kTrialsBeforeProof) : study.trials, deadline);
    proven = few && proveMargins(rule, margins, kMostProofNodes, deadline);
    if (few && !proven)
      margins = std::ranges::min(margins, searchMargins(rule, study.seed, study.trials, deadline), {}, &Margins::loss);
  }
  GroupingSolution solution{{.objective = rule.loss(rule.follow(margins.values))},
                            margins.values,
                            planByMargins(rule, margins.values),
                            planByMargins(rule, std::vector<double>(rule.size()))};
  const bool free = study.solver == GroupingSolver::Free;
  if (free || study.margins.empty())
    solution.free = searchFreely(rule, margins.values, evaluator.assuming(OnFailure::Patch), study.objective,
                                 study.trials, deadline);
  solution.plan = free ? solution.free : solution.byMargins;
  if (proven && !free) solution.status = Status::Optimal;
  if (solution.status != Status::Optimal && solution.free && deadline.expired())
    solution.ending = deadline.interruption();
  return solution;
}

}  // namespace roundhouse
