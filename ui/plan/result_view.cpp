#include "ui/plan/result_view.h"

#include <QHBoxLayout>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

#include "core/report/comparison.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/diagram/diagram_view.h"
#include "ui/fleet/timetable_editor.h"
#include "ui/plan/headline.h"
#include "ui/plan/plan_editor.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plan/schedule_view.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {

namespace {

QWidget* buttonsOf(const GanttEditor& editor, const QStringList& help) {
  auto* bar = new QWidget;
  auto* layout = new QHBoxLayout(bar);
  layout->setContentsMargins({});
  layout->setSpacing(2);
  for (QAction* action : editor.commands()) layout->addWidget(buttonFor(action, help[layout->count()]));
  return bar;
}

}  // namespace

ResultView::ResultView(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      headline_(new Headline),
      verdict_(new LineNote("verdict")),
      remark_(new LineNote("remark")),
      zoom_(zoomButtons(this,
                        [this](double factor) {
                          if (stage_->currentWidget() == schedule_) return gantt().zoom(factor);
                          if (stage_->currentWidget() == fleet_) return fleet_->gantt().zoom(factor);
                          return factor == kShowAll ? designView_->fit() : designView_->zoom(factor);
                        })),
      stage_(new QTabWidget),
      details_(new QTabWidget),
      schedule_(new ScheduleView(this)),
      fleet_(new FleetView(this)),
      crews_(new GanttView(this)),
      design_(new DiagramScene(Theme::onScreen(), this)),
      designView_(new DiagramView(*design_, this)),
      planEditor_(new PlanEditor(workspace, gantt())),
      timetableEditor_(new TimetableEditor(workspace, *fleet_)),
      editBar_(new QStackedWidget) {
  crews_->setObjectName("crews");
  crews_->setAccessibleName(tx("Crew timetable"));
  designView_->setObjectName("designDiagram");
  designView_->setInteractive(false);
  for (QWidget* widget : std::initializer_list<QWidget*>{schedule_, fleet_, crews_, designView_}) widget->hide();
  stage_->setObjectName("pictures");
  stage_->setTabBarAutoHide(true);
  details_->setObjectName("details");
  auto* splitter = new QSplitter(Qt::Vertical);
  for (QTabWidget* tabs : {stage_, details_}) {
    tabs->setDocumentMode(true);
    splitter->addWidget(tabs);
  }
  splitter->setSizes({700, 300});
  splitter->setCollapsible(0, false);
  auto* line = new QHBoxLayout;
  auto* texts = new QVBoxLayout;
  texts->setSpacing(0);
  texts->addWidget(verdict_);
  texts->addWidget(remark_);
  line->addLayout(texts, 1);
  line->addWidget(zoom_, 0, Qt::AlignBottom);
  line->addStrut(zoom_->sizeHint().height());
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(2);
  layout->addWidget(headline_);
  layout->addLayout(line);
  layout->addWidget(splitter, 1);
  connect(&gantt(), &GanttView::currentChanged, this, &ResultView::followGantt);
  connect(stage_, &QTabWidget::currentChanged, this, &ResultView::followStage);
  connectEditors();
}

void ResultView::connectEditors() {
  editBar_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
  editBar_->addWidget(buttonsOf(
      *planEditor_, {tx("Add a job to the selected row; a right click offers the other kinds"),
                     tx("Delete the selected job"), tx("Keep the selected job where it is when the rest is optimised"),
                     tx("Never plan the selected job at this stop")}));
  editBar_->addWidget(
      buttonsOf(*timetableEditor_, {tx("Add a visit for the selected unit"), tx("Delete the selected visit"),
                                    tx("Keep the selected visit on its day, and plan the others around it"),
                                    tx("Plan without the selected visit")}));
  for (const GanttEditor* editor : std::initializer_list<GanttEditor*>{planEditor_, timetableEditor_}) {
    connect(editor, &GanttEditor::remarked, remark_, &QLabel::setText);
    connect(editor, &GanttEditor::previewEnded, this, &ResultView::endPreview);
  }
  connect(planEditor_, &PlanEditor::previewed, this, [this](const std::shared_ptr<const Result>& trial) {
    previewing_ = true;
    showFigures(*trial);
    schedule_->showTrial(trial, words_);
  });
  connect(timetableEditor_, &TimetableEditor::previewed, this, [this](const Result& trial) {
    previewing_ = true;
    showFigures(trial);
  });
  connect(fleet_, &FleetView::narrowed, this,
          [this](const std::vector<std::string>& units) { workspace_.setShownUnits(units); });
  connect(&fleet_->gantt(), &GanttView::currentChanged, this, [this] {
    const std::optional<VisitRef> ref = fleet_->current();
    workspace_.select(ref ? Place{Area::Unit, fleet_->result()->project->fleet[ref->unit].id}
                          : result_->study().place());
  });
}

QWidget* ResultView::editBar() {
  return editBar_;
}

void ResultView::focusSchedule() {
  gantt().setFocus();
}

void ResultView::showEvent(QShowEvent* /*event*/) {
  followStage();
}

void ResultView::followStage() {
  const QWidget* shown = stage_->currentWidget();
  zoom_->setVisible(shown == schedule_ || shown == fleet_ || shown == designView_);
  editBar_->setCurrentIndex(result_ && result_->depot ? 1 : 0);
  if (shown != schedule_ && shown != fleet_) remark_->clear();
  planEditor_->refresh();
  timetableEditor_->refresh();
}

GanttView& ResultView::gantt() {
  return schedule_->gantt();
}

void ResultView::showResult(std::shared_ptr<const Result> result, const std::shared_ptr<const Result>& baseline,
                            const Words& words) {
  if (gantt().isDragging() || fleet_->gantt().isDragging()) {
    pending_ = [=, this] { showResult(result, baseline, words); };
    return;
  }
  const std::shared_ptr<const Result> before = std::exchange(result_, std::move(result));
  const std::shared_ptr<const Result> rivalBefore = rival_;
  if (result_->unedited) {
    rival_ = result_->unedited;
  } else if (before != result_ || baseline != baseline_) {
    rival_ = baseline ? rivalOf(*result_, baseline) : result_->whenDue;
  }
  baseline_ = baseline;
  words_ = words;
  showFigures(*result_);
  const bool sameKind = before && before->study().methodKey() == result_->study().methodKey();
  if (result_->schedule) schedule_->showResult(result_, rival_.get(), words);
  if (result_->depot && (previewing_ || before != result_)) fleet_->showResult(result_, words_);
  previewing_ = false;
  if (before != result_) gantt().setCurrent(sameKind ? gantt().currentRow() : -1);
  planEditor_->follow(result_);
  if (before == result_ && rival_ == rivalBefore) return;
  // A result has its own rival in its tables already.
  const std::optional<Result> compared = rival_ && rival_ != result_->ownRival() && comparable(*result_, *rival_)
                                             ? std::optional(withRival(*result_, *rival_))
                                             : std::nullopt;
  setTabs(*stage_, pictures((compared ? *compared : *result_).charts), sameKind);
  setTabs(*details_, tables((compared ? *compared : *result_).tables), sameKind);
  followStage();
  if (details_->indexOf(crews_) < 0) return;
  showCrews(result_->schedule.value().outcomes.front().interval);
  if (!sameKind && result_->schedule->setting.onMission) details_->setCurrentWidget(crews_);
}

void ResultView::endPreview() {
  const std::function<void()> pending = std::exchange(pending_, {});
  // A drop that changed the plan has shown a newer result already.
  if (pending && !(result_ == workspace_.plan().result() || result_->fleet == workspace_.plan().result()))
    return pending();
  if (previewing_) showResult(result_, std::shared_ptr(baseline_), words_);
}

void ResultView::showFigures(const Result& shown) {
  headline_->showResult(shown, shown.unedited ? shown.unedited.get() : rival_.get(), words_);
  showVerdict(shown);
}

void ResultView::setNotice(const QString& text) {
  notice_ = text;
  headline_->setEnabled(text.isEmpty());
  if (result_ && !previewing_) showVerdict(*result_);
}

void ResultView::showVerdict(const Result& shown) {
  const bool proven = shown.status == Status::Optimal;
  QString verdict = (proven ? "✓ " : "") + words_(shown.verdict());
  if (!shown.reasons.empty()) {
    const Problem& first = shown.reasons.front();
    const auto more = std::ranges::count(shown.reasons, Severity::Error, &Problem::severity) - 1;
    verdict = "✗ " + capitalised(words_(first.place.area == Area::Component ? byName(first, *shown.project).describe()
                                                                            : first.message));
    if (more > 0) verdict = tx("%1 (and %2 more)", verdict, more);
  }
  verdict_->setText(notice_.isEmpty() ? verdict : notice_);
  verdict_->setColour(!notice_.isEmpty()                   ? &Theme::caution
                      : proven                             ? &Theme::good
                      : shown.status == Status::Infeasible ? &Theme::bad
                                                           : &Theme::ink);
}

Tabs ResultView::pictures(const std::vector<Chart>& charts) {
  Tabs tabs;
  for (std::size_t i = 0; i < charts.size(); ++i) {
    if (i == charts_.size()) charts_.push_back(pickableChart(workspace_, this));
    charts_[i]->showChart(charts[i], words_);
    tabs.emplace_back(charts_[i], words_(charts[i].title));
  }
  if (result_->schedule)
    tabs.emplace(tabs.begin() + (result_->chartLeads && !tabs.empty() ? 1 : 0), schedule_, tx("Schedule"));
  if (result_->depot) tabs.emplace(tabs.begin(), fleet_, tx("Timetable"));
  if (result_->proposal) {
    design_->showDiagram(*result_->proposal, std::string(kSystemDiagram));
    designView_->fit();
    tabs.emplace(tabs.begin(), designView_, tx("Diagram"));
  }
  return tabs;
}

Tabs ResultView::tables(const std::vector<Table>& tables) {
  Tabs tabs;
  planTable_ = nullptr;
  for (std::size_t i = 0; i < tables.size(); ++i) {
    if (i == tables_.size()) {
      tables_.push_back(new TableView(this));
      connect(tables_[i]->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
              [this, i] { followTable(*tables_[i]); });
      connect(tables_[i], &QAbstractItemView::doubleClicked, this, [this, i] {
        if (result_->depot && tables_[i]->cellUnder("unit")) Q_EMIT fleet_->gantt().activated();
      });
    }
    if (tables[i].forPrograms) {
      tables_[i]->hide();
      continue;
    }
    tables_[i]->setObjectName("table_" + qt(tables[i].key));
    tables_[i]->show(tables[i], words_);
    if (tables[i].key == key::kPlan) planTable_ = tables_[i];
    tabs.emplace_back(tables_[i], words_(tables[i].title));
  }
  if (const auto& schedule = result_->schedule;
      schedule && !schedule->actions.empty() && schedule->actions.front().shift)
    tabs.emplace(tabs.begin() + 1, crews_, tx("Crews"));
  if (result_->depot) tabs.emplace(tabs.begin(), &fleet_->curve(), tx("Reliability"));
  return tabs;
}

void ResultView::showCrews(std::size_t interval) {
  const int tab = details_->indexOf(crews_);
  if (tab < 0) return;
  const Schedule& schedule = result_->schedule.value();
  crews_->showGantt(crewGantt(*result_, interval, words_));
  if (!schedule.setting.onMission)
    details_->setTabText(tab, words_(say("Crews at %1", asUsage(schedule.intervals[interval].stop.at))));
}

void ResultView::followGantt() {
  if (const int mark = gantt().currentMark().value_or(-1); mark >= 0 && planTable_) planTable_->selectSourceRow(mark);
  const std::string id =
      gantt().currentRow() < 0 ? std::string() : result_->schedule.value().componentOf(gantt().currentRow()).id;
  if (!result_->fleet)
    workspace_.select(findById(workspace_.project().components, id) ? Place{Area::Component, id}
                                                                    : result_->study().place());
}

void ResultView::followTable(const TableView& table) {
  if (const auto* unit = std::get_if<std::string>(result_->depot ? table.cellUnder("unit") : nullptr)) {
    const Cell* date = table.cellUnder("date") ? table.cellUnder("date") : table.cellUnder("next_visit");
    const auto day = date ? quantityOf(*date, Unit::Date) : std::nullopt;
    fleet_->select(*unit, day ? std::optional(static_cast<int>(day->value)) : std::nullopt);
    Q_EMIT fleet_->gantt().currentChanged();
  }
  if (&table != planTable_) return;
  const int action = table.rowOf(table.currentIndex());
  if (action < 0 || !result_->schedule) return;
  const Outcome& outcome = result_->schedule->outcomes[action];
  const bool moved = gantt().currentMark() != action;
  gantt().setCurrent(static_cast<int>(outcome.component), action);
  showCrews(outcome.interval);
  if (moved) planEditor_->takeSelection();
}

}  // namespace roundhouse::ui
