#include "core/report/comparison.h"

#include "core/plan/edits.h"
#include "core/report/ledger_report.h"
#include "core/report/plan_report.h"

namespace roundhouse {
namespace {

bool coverTheSame(const Evaluator& a, const Evaluator& b) {
  if (!std::ranges::equal(a.project().components, b.project().components, {}, &Component::id, &Component::id))
    return false;
  if (a.project().tasks != b.project().tasks || a.project().types != b.project().types) return false;
  if (!a.depot() || !b.depot()) return !a.depot() && !b.depot() && a.setting().horizon == b.setting().horizon;
  const fleet::Depot& mine = *a.depot();
  const fleet::Depot& theirs = *b.depot();
  return !mine.stop == !theirs.stop &&
         std::tie(mine.start, mine.study.days, mine.study.closedOn, mine.study.holidays, mine.project.fleet) ==
             std::tie(theirs.start, theirs.study.days, theirs.study.closedOn, theirs.study.holidays,
                      theirs.project.fleet);
}

// Whether the second is today's practice for the first.
template <class Own, class Other>
bool isBaseline(const Own& /*own*/, const Other& /*other*/) {
  return false;
}
bool isBaseline(const StopsStudy& /*own*/, const CalendarStudy& /*other*/) {
  return true;
}
bool isBaseline(const ReadinessStudy& /*own*/, const CalendarStudy& /*other*/) {
  return true;
}
bool isBaseline(const GroupingStudy& own, const GroupingStudy& other) {
  return own.margins.empty() && !other.margins.empty();
}

}  // namespace

std::shared_ptr<const Result> rivalOf(const Result& result, std::shared_ptr<const Result> other) {
  if (!other || !result.evaluation || !other->evaluation || comparable(result, *other) ||
      !coverTheSame(*result.evaluator, *other->evaluator))
    return other;
  const Evaluator& evaluator = *result.evaluator;
  Plan plan = other->evaluation->plan();
  Problems impossible;
  for (std::size_t u = 0; u < plan.units.size(); ++u)
    plan.units[u] = withWork(evaluator, u, plan.units[u], plan.units[u].actions(), impossible);
  if (!impossible.empty()) return other;
  const Result study{.project = other->project,
                     .studyId = other->studyId,
                     .evaluator = result.evaluator,
                     .describe = result.describe,
                     .appraisal = result.appraisal};
  return std::make_shared<const Result>(withEvaluation(study, evaluator.evaluate(std::move(plan))));
}

Result withRival(Result result, const Result& rival) {
  if (Table* table = findByKey(result.tables, key::kLedger)) *table = ledgerTable(result, &rival);
  if (Chart* chart = findByKey(result.charts, key::kCostOverTime)) *chart = costChart(result, &rival);
  return result;
}

std::string baselineFor(const Project& project, const std::string& studyId) {
  const Study* own = findById(project.studies, studyId);
  for (const Study& other : project.studies) {
    if (own && std::visit([](const auto& mine, const auto& theirs) { return isBaseline(mine, theirs); }, own->method,
                          other.method))
      return other.id;
  }
  return {};
}

}  // namespace roundhouse
