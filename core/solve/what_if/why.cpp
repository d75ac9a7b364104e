#include "core/solve/what_if/why.h"

#include "core/solve/schedule_report.h"
#include "core/solve/what_if/plan_edits.h"

namespace roundhouse {
namespace {

struct Fall {
  double reliability = 2;
  double at = 0;
  std::optional<double> limit;  ///< The target that it is then below.
  bool pastOwnLimit = false;
};

/// The low point from the action until its part is next replaced.
Fall fallWithout(const Result& result, std::size_t index) {
  const Schedule& schedule = result.schedule.value();
  const Setting& setting = schedule.setting;
  const Action& action = schedule.plan[index];
  const std::size_t part = schedule.evaluation.outcomes[index].component;
  Actions plan = withoutAction(schedule.plan, index);
  dropImpossible(plan, schedule.fitted, setting.horizon);
  const Evaluation without = evaluate(result.planned(), *schedule.program, setting, plan, schedule.fitted);
  const auto renewal = std::ranges::find_if(plan, [&](const Action& other) {
    return other.at > action.at && other.component == action.component && other.kind == ActionKind::Replace;
  });
  const ReliabilityMeasure measure(result.planned(), setting);
  Fall fall;
  for (const Interval& interval : without.intervals) {
    if (interval.end <= action.at && action.at < setting.horizon) continue;
    if (renewal != plan.end() && interval.stop.at >= renewal->at) break;
    const double run = interval.end - interval.stop.at;
    const Chance own = measure.after(interval.parts[part], run);
    fall.pastOwnLimit = fall.pastOwnLimit || !measure.withinOwnLimits(interval.parts[part], run, own);
    const double reached = (setting.sinceAction ? own : interval.atEnd).works;
    if (reached < fall.reliability) std::tie(fall.reliability, fall.at) = std::tie(reached, interval.end);
  }
  const std::optional<double> limit =
      setting.sinceAction && !setting.target ? result.planned().components[part].minReliability : setting.target;
  if (limit && fall.reliability < *limit * (1 - 1e-9)) fall.limit = limit;
  return fall;
}

}  // namespace

Message whyThere(const Result& result, std::size_t action) {
  const Fall fall = fallWithout(result, action);
  const Quantity reliability = asProbability(fall.reliability);
  if (fall.limit)
    return say("Without it, reliability would fall to %1 by %2, below the target of %3", reliability, asUsage(fall.at),
               asProbability(*fall.limit));
  if (fall.pastOwnLimit)
    return say("Without it, the part would pass its own limit, and reliability would fall to %1", reliability);
  return say("Without it, reliability would still be %1 by %2", reliability, asUsage(fall.at));
}

std::optional<Table> whyTable(const Result& result) {
  constexpr std::size_t kMostWork = 5'000'000;
  if (!result.schedule || result.schedule->plan.empty()) return std::nullopt;
  const Schedule& schedule = *result.schedule;
  const std::size_t each =
      schedule.evaluation.intervals.size() * (schedule.fitted.size() + schedule.program->steps().size() / 20);
  if (schedule.plan.size() * each > kMostWork) return std::nullopt;
  Table table{"why",
              say("Why each job is there"),
              {{"at", say("At"), Unit::Usage},
               {"component", say("Component")},
               {"action", say("Action")},
               {"without", say("Lowest without it"), Unit::Probability},
               {"by", say("Reached at"), Unit::Usage},
               {"breaks", say("That would break")}}};
  for (std::size_t i = 0; i < schedule.plan.size(); ++i) {
    const Action& action = schedule.plan[i];
    const Fall fall = fallWithout(result, i);
    const Component& component = result.planned().components[schedule.evaluation.outcomes[i].component];
    table.rows.push_back({action.at, Term{component.id, verbatim(component.label())},
                          Term{encode(action.kind).text(), describe(action)}, fall.reliability, fall.at,
                          fall.limit          ? Cell(Term{"target", say("the target")})
                          : fall.pastOwnLimit ? Cell(Term{"own_limit", say("the part's own limit")})
                                              : Cell()});
  }
  return table;
}

}  // namespace roundhouse
