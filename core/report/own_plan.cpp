#include "core/report/own_plan.h"

#include "core/plan/edits.h"
#include "core/report/plan_report.h"

namespace roundhouse {
namespace {

/// What the planner's plan is set against: the solver's, with the figures that any plan of its study has.
std::shared_ptr<const Result> asYardstick(const std::shared_ptr<const Result>& solved) {
  if (solved->unedited) return solved->unedited;
  return solved->schedule ? std::make_shared<const Result>(withEvaluation(*solved, *solved->evaluation)) : solved;
}

Message claimOfOwn(const Result& own) {
  return own.depot ? say("Your own timetable, which keeps every limit")
                   : say("Your own plan keeps every limit; it is set against the solver's");
}

Result revised(const std::shared_ptr<const Result>& solved, std::shared_ptr<const Project> project,
               std::vector<Revision> revisions, const Problems& warnings) {
  Result study{.project = std::move(project),
               .studyId = solved->studyId,
               .warnings = solved->warnings,
               .evaluator = solved->evaluator,
               .describe = solved->describe,
               .unedited = asYardstick(solved),
               .whenDue = solved->whenDue,
               .appraisal = solved->appraisal,
               .assumptions = solved->assumptions};
  append(study.warnings, warnings);
  Result own = withEvaluation(
      study, solved->evaluator->revise(solved->evaluation ? *solved->evaluation : Evaluation{}, std::move(revisions)));
  own.claim = claimOfOwn(own);
  // The shares of the target hold for any plan.
  std::ranges::copy_if(solved->details, std::back_inserter(own.details),
                       [](const auto& entry) { return entry.first == "allocation"; });
  return own;
}

}  // namespace

std::shared_ptr<const Result> withEdits(std::shared_ptr<const Result> solved, std::shared_ptr<const Project> project) {
  if (!solved->evaluator) return solved;
  Problems warnings;
  std::vector<Revision> revisions =
      storedEdits(*solved->evaluator, findById(project->studies, solved->studyId)->whatIf, warnings);
  if (revisions.empty()) {
    if (solved->study().whatIf.details == findById(project->studies, solved->studyId)->whatIf.details) return solved;
    auto detailed = std::make_shared<Result>(*solved);
    detailed->project = std::move(project);
    return detailed;
  }
  return std::make_shared<const Result>(revised(solved, std::move(project), std::move(revisions), warnings));
}

Result withPlan(const Result& result, Actions actions) {
  const Evaluator& evaluator = *result.evaluator;
  Problems warnings;
  UnitPlan plan = withWork(evaluator, result.unit, result.evaluation->unit(0).plan(), std::move(actions), warnings);
  Result own = withEvaluation(result, evaluator.evaluateAlone(result.unit, std::move(plan)));
  append(own.warnings, warnings);
  own.claim = claimOfOwn(own);
  return own;
}

void layPinsOver(Result& result) {
  const std::vector<Decision>& pins = result.study().whatIf.pins;
  if (result.depot || pins.empty()) return;
  if (!result.schedule) {
    if (!result.reasons.empty()) result.reasons.push_back(warning("remedy", {}, say("Release some of the pins")));
    return;
  }
  std::optional<Revision> revision =
      withPins(*result.evaluator, result.evaluation->unit(0).plan(), pins, result.warnings);
  if (!revision) return;
  result = revised(std::make_shared<const Result>(result), result.project, {std::move(*revision)}, {});
  result.claim = say("The method's plan with your pins laid over it; it does not plan around them");
}

}  // namespace roundhouse
