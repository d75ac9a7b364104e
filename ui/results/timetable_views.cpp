#include "ui/results/timetable_views.h"

#include <QEvent>
#include <QVBoxLayout>

#include "core/report/depot/budget.h"
#include "core/report/depot/morning.h"
#include "core/schema/date.h"
#include "ui/fleet/dashboard.h"
#include "ui/fleet/day_view.h"
#include "ui/fleet/happenings.h"
#include "ui/fleet/step_list.h"
#include "ui/plan/findings_view.h"
#include "ui/plots/gantt_view.h"
#include "ui/results/timetable_editor.h"
#include "ui/results/unit_dialog.h"

namespace roundhouse::ui {

TimetableViews::TimetableViews(Workspace& workspace, QWidget* parent)
    : QObject(parent),
      workspace_(workspace),
      today_(new QWidget(parent)),
      morning_(new Dashboard({{3, {"in_today", "overdue", "moves", "due_soon"}},
                              {2, {"missed", "open_work", "to_order", "tight_weeks"}}})),
      happenings_(new Happenings(workspace, parent)),
      day_(new DayView(workspace, parent)),
      week_(new WeekView(parent)),
      chart_(new FleetView(parent)),
      budget_(new FindingsView(workspace, parent)),
      editor_(new TimetableEditor(workspace, *chart_, *week_, *day_, *happenings_)) {
  auto* layout = new QVBoxLayout(today_);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  layout->addWidget(happenings_->makeBar());
  layout->addWidget(new StepList(workspace));
  layout->addWidget(morning_, 1);
  for (QWidget* widget : std::initializer_list<QWidget*>{today_, budget_}) widget->installEventFilter(this);

  connect(morning_, &Dashboard::unitActivated, this,
          [this](const std::string& unit) { openUnitPage(workspace_, unit, today_); });
  connect(chart_, &FleetView::rowsChanged, this,
          [this] { week_->showResult(chart_->result(), chart_->shownUnits(), words_); });
  connect(chart_, &FleetView::selectionShown, this, [this] {
    week_->select(chart_->current());
    day_->select(chart_->current());
  });
  connect(morning_, &Dashboard::unitChosen, this, [this](const std::string& unit, std::optional<int> date) {
    select(unit, date.value_or(std::max(today(), chart_->result()->depot->start)));
  });
  connect(week_, &WeekView::weekChanged, this, &TimetableViews::shareWhatIsShown);
  const auto choose = [this](std::optional<VisitRef> ref) {
    const Result& result = *chart_->result();
    if (!ref || ref->index < 0) return select(ref ? result.project->fleet[ref->unit].id : std::string(), {});
    select(result.project->fleet[ref->unit].id,
           result.depot->start + result.evaluation->unit(ref->unit).visits[ref->index].day);
  };
  connect(week_, &WeekView::chosen, this, choose);
  connect(day_, &DayView::chosen, this, choose);
  connect(&chart_->gantt(), &GanttView::currentChanged, this, [this] {
    const std::optional<VisitRef> ref = chart_->current();
    const Result& result = *chart_->result();
    if (!ref) return workspace_.select(result.study().place());
    const std::string& unit = result.project->fleet[ref->unit].id;
    workspace_.select(ref->index < 0 || ref->forbidden
                          ? Place{Area::Unit, unit}
                          : Place{Area::Visit, unit, result.evaluation->unit(ref->unit).visits[ref->index].id});
  });
}

std::vector<View> TimetableViews::views() const {
  return {{.key = "today", .title = tx("Today"), .widget = today_, .ownFigures = true},
          {.key = "week", .title = tx("Week"), .widget = week_, .editable = true, .group = tx("Timetable")},
          {.key = "day", .title = tx("Day"), .widget = day_, .editable = true, .group = tx("Timetable")},
          {.key = "timetable",
           .title = tx("Whole plan"),
           .widget = chart_,
           .editable = true,
           .zoom = [this](double factor) { chart_->gantt().zoom(factor); },
           .group = tx("Timetable")},
          {.key = "budget", .title = tx("Budget"), .widget = budget_, .ownFigures = true}};
}

void TimetableViews::showResult(std::shared_ptr<const Result> result, const Words& words) {
  words_ = words;
  day_->showResult(result, words);
  chart_->showResult(std::move(result), words);
  stale_ = {today_, budget_};
  bringUpToDate();
}

void TimetableViews::narrow(const Search& search) {
  chart_->narrow(search);
  morning_->narrow(search);
  budget_->narrow(search);
  editor_->refresh();
}

void TimetableViews::select(const std::string& unit, std::optional<int> day) {
  chart_->select(unit, day);
  Q_EMIT chart_->gantt().currentChanged();
}

void TimetableViews::shareWhatIsShown() {
  const std::vector<FleetUnit>& fleet = chart_->result()->project->fleet;
  const std::vector<std::size_t> units = chart_->shownUnits();
  InView shown{.monday = week_->monday()};
  for (std::size_t i = 0; units.size() < fleet.size() && i < units.size(); ++i)
    shown.units.push_back(fleet[units[i]].id);
  workspace_.setInView(std::move(shown));
}

bool TimetableViews::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Show) bringUpToDate();
  return false;
}

void TimetableViews::bringUpToDate() {
  if (today_->isVisible() && stale_.erase(today_) > 0) {
    Findings morning = morningOf(*chart_->result(), today());
    // It would pass for what the depot achieves, which the review has.
    std::erase_if(morning.figures, [](const Figure& own) { return own.key == "on_time"; });
    morning_->showFindings(morning, words_);
  }
  if (budget_->isVisible() && stale_.erase(budget_) > 0) budget_->showFindings(budgetOf(*chart_->result()), words_);
}

}  // namespace roundhouse::ui
