#include "ui/plan/plan_gantt.h"

#include "core/edit/plan_edits.h"
#include "core/report/plan_tables.h"
#include "ui/plots/shades.h"

namespace roundhouse::ui {
namespace {

Gantt::Shape shapeOf(ActionKind kind) {
  if (kind == ActionKind::Replace) return Gantt::Shape::Diamond;
  return kind == ActionKind::Service ? Gantt::Shape::Circle : Gantt::Shape::Square;
}

std::vector<Gantt::Bar> barsOf(const std::vector<double>& usage, const std::vector<Chance>& chances) {
  std::vector<Gantt::Bar> bars;
  for (std::size_t i = 1; i < usage.size(); ++i) {
    if (usage[i] == usage[i - 1]) continue;
    const int shade = shadeOf((chances[i - 1].works + chances[i].works) / 2);
    if (bars.empty() || bars.back().shade != shade) bars.push_back({usage[i - 1], usage[i], shade});
    bars.back().to = usage[i];
  }
  return bars;
}

/// The shades are of the part as it was fitted. One that is left to fail says so on its longest bar.
void noteFailures(std::vector<Gantt::Bar>& bars, double failures) {
  constexpr double kLikely = 0.5;
  if (bars.empty() || failures < kLikely) return;
  std::ranges::max_element(bars, {}, [](const Gantt::Bar& bar) { return bar.to - bar.from; })->label =
      tx("Failures expected, and mended as they come: %1", Quantity{std::round(10 * failures) / 10, Unit::Score});
}

QString tooltipOf(const Result& result, const Words& words, int row, double at, const Gantt::Mark* mark) {
  const Schedule& schedule = result.schedule.value();
  const Component& component = result.schedule.value().componentOf(row);
  if (mark) at = mark->at;
  const Quantity reliability = asProbability(partsAt(schedule, at)[row].works);
  if (!mark || mark->id < 0) return words(say("%1\nReliability %2 at %3", component.label(), reliability, asUsage(at)));
  const Outcome& outcome = schedule.outcomes[mark->id];
  return words(say("%1\n%2 at %3\nAge then %4, reliability %5\n%6, %7", component.label(),
                   describe(schedule.actions[mark->id]), asUsage(at), asUsage(outcome.ageBefore), reliability,
                   asMoney(outcome.job.cost), asHours(outcome.job.hours)));
}

}  // namespace

Gantt planGantt(const std::shared_ptr<const Result>& result, const Trace& trace, const Words& words) {
  const Schedule& schedule = result->schedule.value();

  Gantt gantt{.corner = qt(words.heading(say("Usage"), Unit::Usage)),
              .words = words,
              .to = schedule.setting.horizon,
              .shadesTitle = schedule.setting.measure == Measure::Mission ? tx("Part's reliability")
                                                                          : tx("Part's chance of no failure"),
              .shades = shadeLabels(words),
              .tooltip = [result, words](int row, double at, const Gantt::Mark* mark) {
                return tooltipOf(*result, words, row, at, mark);
              }};
  for (std::size_t i = 0; i < trace.parts.size(); ++i) {
    gantt.rows.push_back({qt(result->schedule.value().componentOf(i).label()), barsOf(trace.usage, trace.parts[i])});
    if (result->ledger && !result->fleet && schedule.setting.onFailure == OnFailure::Replace)
      noteFailures(gantt.rows.back().bars, result->ledger->positions[schedule.positionOf(i)].failureCount);
  }
  const std::vector<Decision> pins = pinsOf(*result);
  for (std::size_t i = 0; i < schedule.actions.size(); ++i) {
    const Action& action = schedule.actions[i];
    if (isPinned(pins, action)) gantt.pinnedTitle = tx("Pinned");
    gantt.rows[schedule.outcomes[i].component].marks.push_back(
        {action.at, shapeOf(action.kind), static_cast<int>(i), isPinned(pins, action)});
  }
  for (const ActionKind kind : {ActionKind::Replace, ActionKind::Service, ActionKind::Repair}) {
    if (std::ranges::count(schedule.actions, kind, &Action::kind) > 0)
      gantt.shapes.emplace_back(shapeOf(kind), words(labelOf(kind)));
  }
  for (int p = 0; p < std::ssize(pins); ++p) {
    const int row = result->schedule.value().partCalled(pins[p].component);
    if (!pins[p].forbidden || row < 0) continue;
    std::vector<Gantt::Mark>& marks = gantt.rows[row].marks;
    const double at = pins[p].at.value_or(0);
    marks.insert(std::ranges::upper_bound(marks, at, {}, &Gantt::Mark::at), {at, Gantt::Shape::Cross, banOfMark(p)});
  }
  if (std::ranges::any_of(pins, &Decision::forbidden)) gantt.shapes.emplace_back(Gantt::Shape::Cross, tx("Forbidden"));
  for (const Interval& interval : schedule.intervals) {
    const Stop& stop = interval.stop;
    gantt.guides.push_back({stop.at, stop.stopClass ? qt(stop.stopClass->name) : QString(), interval.isLate()});
    if (!gantt.guides.back().label.isEmpty()) gantt.guidesTitle = tx("Stop class");
    if (interval.isLate() && gantt.guides.back().label.isEmpty()) gantt.guides.back().label = tx("late");
  }
  return gantt;
}

Gantt crewGantt(const Result& result, std::size_t interval, const Words& words) {
  const Schedule& schedule = result.schedule.value();
  const Interval& stop = schedule.intervals[interval];
  Gantt gantt{.corner = tx("Time (h)"),
              .words = words,
              .to = std::max({stop.jobsLength, stop.stop.hourLimit().value_or(0), 0.1}) * 1.02};
  for (int crew = 1; crew <= std::min(schedule.setting.crews, std::max(3, static_cast<int>(stop.jobs))); ++crew)
    gantt.rows.push_back({tx("Crew %1", crew)});
  const Actions plan = schedule.withCrews();
  gantt.shades = QStringList(3);
  for (std::size_t i = 0; i < plan.size(); ++i) {
    const Outcome& outcome = schedule.outcomes[i];
    if (outcome.interval != interval) continue;
    const Shift shift = plan[i].shift.value();
    const int shade = static_cast<int>(plan[i].kind);
    gantt.shades[shade] = words(labelOf(plan[i].kind));
    gantt.rows[shift.crew - 1].bars.push_back({shift.startHour, shift.startHour + outcome.job.hours, shade,
                                               qt(result.schedule.value().componentOf(outcome.component).label())});
  }
  if (const auto limit = stop.stop.hourLimit()) gantt.guides.push_back({*limit, tx("window"), true});
  gantt.tooltip = [rows = gantt.rows, words](int row, double at, const Gantt::Mark*) {
    for (const Gantt::Bar& bar : rows[row].bars) {
      if (bar.from <= at && at <= bar.to)
        return words(say("%1\nFrom %2 to %3", bar.label.toStdString(), asHours(bar.from), asHours(bar.to)));
    }
    return QString();
  };
  return gantt;
}

}  // namespace roundhouse::ui
