// The depot's timetable.

#include "core/solve/fleet/fleet.h"

#include "core/report/depot/allowance.h"
#include "core/report/depot/board.h"
#include "core/report/depot/depot_report.h"
#include "core/report/depot/doubts.h"
#include "core/report/depot/moves.h"
#include "core/report/depot/timetable.h"
#include "core/report/methods/methods.h"
#include "core/report/plan_report.h"

namespace roundhouse {
namespace {

/// An earlier timetable is only built on if it answers the same question, and no work has been recorded since: a record
/// keeps the next visits by itself.
std::optional<EarlierTimetable> earlierOf(const FleetStudy& study, const Result& result, const Result* earlier) {
  if (!earlier || !earlier->depot || earlier->studyId != result.studyId || study.solver != FleetSolver::Optimal)
    return std::nullopt;
  const FleetStudy& before = earlier->depot->study;
  if (std::tie(before.solver, before.minimise, before.every) != std::tie(study.solver, study.minimise, study.every) ||
      earlier->project->log != result.project->log)
    return std::nullopt;
  return EarlierTimetable{*earlier->depot, *earlier->evaluation};
}

std::shared_ptr<const Result> resultWhenDue(const Result& own, Plan plan) {
  auto practice = std::make_shared<Result>(Result{
      .project = own.project, .studyId = own.studyId, .evaluator = own.evaluator, .depot = own.evaluator->depot()});
  practice->evaluation = std::make_shared<const Evaluation>(own.evaluator->evaluate(std::move(plan)));
  practice->ledger = practice->evaluation->ledger;
  practice->appraisal = own.appraisal;
  practice->figures = depotFigures(*practice);
  return practice;
}

Message claimOf(const FleetStudy& study, const Result& result) {
  if (study.solver == FleetSolver::WhenDue)
    return say("Today's practice: everything when it is due, and parts left to fail");
  if (result.status != Status::Optimal)
    return say("Every unit keeps its requirements within the depot's limits; other days might cost less");
  if (study.minimise == Minimise::TotalCost && study.onTime > 0)
    return say("no timetable within the limits and the margins has a lower total");
  return study.minimise == Minimise::TotalCost ? say("no timetable within the limits has a lower total")
                                               : say("no timetable meets the requirements with less planned work; "
                                                     "failures were not counted in choosing it");
}

void presentTimetable(const FleetStudy& study, FleetSolution solution, Result& result) {
  for (const std::size_t unit : solution.eased) {
    if (!result.evaluator->check(unit, solution.plan.value().units[unit]).holds()) continue;
    result.reasons.push_back(error(kPinsSetAside, {},
                                   say("Unit %1 cannot keep both its pins and its parts' own limits; release some",
                                       result.project->fleet[unit].id)));
  }
  const bool total = study.minimise == Minimise::TotalCost;
  result.appraisal = std::make_shared<const Appraisal>(std::move(solution.appraisal));
  if (solution.practice) result.whenDue = resultWhenDue(result, std::move(*solution.practice));
  presentSolution(solution, result);
  warnOfPlan(result);
  const Ledger& ledger = result.ledger.value();
  if (solution.bound) result.setBound(total ? ledger.total() : ledger.work, *solution.bound);
  result.claim = claimOf(study, result);
  warnOfMoves(result);
  if (study.isToWorkBy()) append(result.warnings, layoutWarnings(result));
  std::ranges::move(allowanceInWords(result), std::back_inserter(result.assumptions));
  if (!result.appraisal->kept.empty())
    result.assumptions.push_back(say("The visits of the next %1 were kept from the timetable before the last change.",
                                     Quantity{1.0 * study.keepDays, Unit::Days}));
  if (!result.whenDue) return;
  const Ledger& practice = result.whenDue->ledger.value();
  result.details.emplace_back("when_due", Record{{"work", practice.work},
                                                 {"downtime", practice.downtime},
                                                 {"failures", practice.failures},
                                                 {"life_used", practice.lifeUsed},
                                                 {"lateness", practice.lateness},
                                                 {"changes_early", result.appraisal->changesEarly},
                                                 {"total", practice.total()},
                                                 {"keeps_every_limit", result.whenDue->evaluation->keepsEveryLimit()}});
}

}  // namespace

void answer(const FleetStudy& study, const Control& control, Result& result) {
  if (result.project->fleet.empty()) {
    throw BadInput(
        unfinished("missing", result.study().place(),
                   say("there is no fleet yet; import a fleet list on the Data page, or give one with --fleet")));
  }
  const Evaluator& evaluator = judgeBy({result.project, result.study(), control.stop}, result);
  warnOfGaps(result);
  result.assumptions.push_back(
      say("Each unit runs its daily usage on every day on which it is in service, and gets no work before its first "
          "visit."));
  FleetRequest request{evaluator, result.study().whatIf, earlierOf(study, result, control.earlier.get())};
  if (control.extras && control.progress) {
    request.preview = [&](FleetSolution first) {
      auto partial = std::make_shared<Result>(result);
      presentTimetable(study, std::move(first), *partial);
      control.progress({.partial = std::move(partial)});
    };
  }
  presentTimetable(study, solveFleet(request, control), result);
}

}  // namespace roundhouse
