#include "ui/results/result_view.h"

#include <QHBoxLayout>
#include <QStackedWidget>
#include <QToolButton>

#include "core/report/comparison.h"
#include "core/report/depot/visit_facts.h"
#include "core/schema/text.h"
#include "ui/common/detail_list.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/diagram/diagram_view.h"
#include "ui/plan/headline.h"
#include "ui/plan/pickable_chart.h"
#include "ui/plan/plan_editor.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plan/schedule_view.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"
#include "ui/results/timetable_editor.h"
#include "ui/results/timetable_views.h"
#include "ui/results/unit_dialog.h"

namespace roundhouse::ui {

namespace {

/// After an edit, what that has brought about comes before what was wrong already, and a lack of room first of all.
const Problem& foremostReason(const Result& result) {
  return *std::ranges::min_element(result.reasons, {}, [&](const Problem& reason) {
    const bool isNew = result.unedited && reason.severity == Severity::Error &&
                       std::ranges::count(result.unedited->reasons, reason) == 0;
    return std::pair(!isNew, !isNew || !isAmong(reason.code, "no_bay no_room shortage"));
  });
}

}  // namespace

ResultView::ResultView(Workspace& workspace, QAction* optimise, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      headline_(new Headline),
      verdict_(new LineNote("verdict")),
      remark_(new LineNote("remark")),
      editing_(new QWidget),
      zoom_(zoomButtons(this, [this](double factor) { view()->zoom(factor); })),
      editBar_(new QStackedWidget),
      stage_(new QStackedWidget),
      details_(new DetailList),
      schedule_(new ScheduleView),
      crews_(new GanttView),
      design_(new DiagramScene(Theme::onScreen(), this)),
      designView_(new DiagramView(*design_, this)),
      planEditor_(new PlanEditor(workspace, gantt())) {
  crews_->setObjectName("crews");
  crews_->setAccessibleName(tx("Crew timetable"));
  designView_->setObjectName("designDiagram");
  designView_->setInteractive(false);
  for (QWidget* widget : std::initializer_list<QWidget*>{details_, schedule_, crews_, designView_})
    stage_->addWidget(widget);
  editBar_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
  auto* buttons = new QHBoxLayout(editing_);
  buttons->setContentsMargins({});
  buttons->addWidget(editBar_);
  if (optimise)
    buttons->addWidget(
        buttonFor(optimise, tx("Set your changes aside, keep what is pinned or forbidden, and plan the rest again")));
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(2);
  layout->addWidget(headline_);
  for (const auto& [text, tools] : {std::pair(verdict_, zoom_), {remark_, editing_}}) {
    auto* line = new QHBoxLayout;
    line->addWidget(text, 1);
    line->addWidget(tools, 0, Qt::AlignRight);
    layout->addLayout(line);
  }
  layout->addWidget(stage_, 1);

  addEditor(*planEditor_,
            {tx("Add a job to the selected row; a right click offers the other kinds"), tx("Delete the selected job"),
             tx("Keep the selected job where it is when the rest is optimised"),
             tx("Never plan the selected job at this stop")});
  connect(&gantt(), &GanttView::currentChanged, this, &ResultView::followGantt);
  connect(planEditor_, &PlanEditor::previewed, this, [this](const std::shared_ptr<const Result>& trial) {
    previewing_ = true;
    showFigures(*trial);
    schedule_->showTrial(trial, words_);
  });
}

void ResultView::addEditor(const GanttEditor& editor, const QStringList& help) {
  auto* buttons = new QHBoxLayout(new QWidget);
  buttons->setContentsMargins({});
  buttons->setSpacing(2);
  for (QAction* action : editor.commands()) buttons->addWidget(buttonFor(action, help[buttons->count()]));
  editBar_->addWidget(buttons->parentWidget());
  connect(&editor, &GanttEditor::remarked, remark_, &QLabel::setText);
  connect(&editor, &GanttEditor::previewEnded, this, &ResultView::endPreview);
}

void ResultView::makeTimetable() {
  timetable_ = new TimetableViews(workspace_, this);
  timetable_->narrow(search_);
  for (const View& own : timetable_->views()) stage_->addWidget(own.widget);
  addEditor(timetable_->editor(), {tx("Add a visit for the selected unit"), tx("Delete the selected visit"),
                                   tx("Keep the selected visit on its day, and plan the others around it"),
                                   tx("Plan without the selected visit")});
  connect(&timetable_->editor(), &TimetableEditor::previewed, this, [this](const Result& trial) {
    previewing_ = true;
    showFigures(trial);
  });
}

GanttView& ResultView::gantt() {
  return schedule_->gantt();
}

const View* ResultView::view() const {
  const auto found = std::ranges::find(views_, current_, &View::key);
  return found == views_.end() ? nullptr : &*found;
}

void ResultView::showView(const QString& key) {
  current_ = key;
  followView();
}

void ResultView::showEvent(QShowEvent* /*event*/) {
  followView();
}

void ResultView::followView() {
  const View* shown = view();
  if (!shown) return;
  stage_->setCurrentWidget(shown->widget);
  headline_->setVisible(!shown->ownFigures);
  remark_->setVisible(shown->editable);
  editing_->setVisible(shown->editable);
  zoom_->setVisible(static_cast<bool>(shown->zoom));
  editBar_->setCurrentIndex(result_->depot ? 1 : 0);
  planEditor_->refresh();
  if (timetable_) timetable_->editor().refresh();
  showVerdict(*result_);
}

void ResultView::narrow(const Search& search) {
  search_ = search;
  gantt().narrow(search);
  for (TableView* table : tables_) table->narrow(search);
  if (timetable_) timetable_->narrow(search);
}

void ResultView::showResult(std::shared_ptr<const Result> result, const std::shared_ptr<const Result>& baseline,
                            const Words& words) {
  if (gantt().isDragging() || (timetable_ && timetable_->editor().isDragging())) {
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
  if (result_->depot && !timetable_) makeTimetable();
  if (result_->depot && (previewing_ || before != result_)) timetable_->showResult(result_, words_);
  previewing_ = false;
  if (before != result_) gantt().setCurrent(sameKind ? gantt().currentRow() : -1);
  planEditor_->follow(result_);
  if (before == result_ && rival_ == rivalBefore) return;

  // A result has its own rival in its tables already.
  const bool compared = rival_ && rival_ != result_->ownRival() && comparable(*result_, *rival_);
  compared ? offerViews(withRival(*result_, *rival_), sameKind) : offerViews(*result_, sameKind);
}

void ResultView::offerViews(const Result& shown, bool sameKind) {
  views_ = shown.depot ? timetable_->views() : std::vector<View>();
  if (shown.proposal) {
    design_->showDiagram(*shown.proposal, std::string(kSystemDiagram));
    designView_->fit();
    views_.push_back({.key = "diagram", .title = tx("Diagram"), .widget = designView_, .zoom = [this](double factor) {
                        factor == kShowAll ? designView_->fit() : designView_->zoom(factor);
                      }});
  }
  if (shown.schedule)
    views_.push_back({.key = "schedule",
                      .title = tx("Schedule"),
                      .widget = schedule_,
                      .editable = true,
                      .zoom = [this](double factor) { gantt().zoom(factor); }});
  if (shown.schedule && !shown.schedule->actions.empty() && shown.schedule->actions.front().shift) {
    views_.push_back({"crews", tx("Crews"), crews_});
    showCrews(shown.schedule->outcomes.front().interval);
  }
  DetailList::Entries details;
  planTable_ = nullptr;
  for (const Table& table : shown.tables) {
    details.push_back({tableView(details.size(), table), words_(table.title)});
  }
  for (std::size_t i = 0; i < shown.charts.size(); ++i) {
    const Chart& chart = shown.charts[i];
    const bool leads = i == 0 && (shown.chartLeads || views_.empty());
    if (!leads && !isWorthDrawing(chart)) continue;
    const View own{"chart" + QString::number(i), words_(chart.title), chartView(i, chart)};
    if (leads || !chart.picks.empty()) {
      if (stage_->indexOf(own.widget) < 0) stage_->addWidget(own.widget);
      views_.insert(leads && !shown.proposal ? views_.begin() : views_.end(), own);
    } else if (const Table* table = shown.table(chart.table)) {
      details[table - shown.tables.data()].above = own.widget;
    } else {
      details.push_back({own.widget, own.title});
    }
  }
  // Today lists these.
  std::erase_if(details, [&](const DetailList::Entry& own) {
    return shown.depot && QStringList{"table_moves", "table_open_work"}.contains(own.widget->objectName());
  });
  if (!details.empty() || views_.empty()) views_.push_back({"details", tx("Details"), details_});
  details_->offer(std::move(details), sameKind);
  if (!sameKind || !view()) current_ = views_.front().key;
  followView();
  Q_EMIT viewsChanged();
}

ChartView* ResultView::chartView(std::size_t index, const Chart& chart) {
  while (charts_.size() <= index) charts_.emplace_back(pickableChart(workspace_, this))->hide();
  charts_[index]->showChart(chart, words_);
  return charts_[index];
}

TableView* ResultView::tableView(std::size_t index, const Table& table) {
  if (index == tables_.size()) {
    TableView* made = tables_.emplace_back(new TableView(this));
    made->hide();
    made->narrow(search_);
    connect(made->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, made] { followTable(*made); });
    connect(made, &QAbstractItemView::doubleClicked, this, [this, made] {
      if (const auto* unit = std::get_if<std::string>(result_->depot ? made->cellUnder("unit") : nullptr))
        openUnitPage(workspace_, *unit, this);
    });
  }
  TableView* own = tables_[index];
  own->setObjectName("table_" + qt(table.key));
  own->show(table, words_);
  if (table.key == key::kPlan) planTable_ = own;
  return own;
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
    const Problem& first = foremostReason(shown);
    const auto more = std::ranges::count(shown.reasons, Severity::Error, &Problem::severity) - 1;
    verdict = "✗ " + capitalised(words_(first.place.area == Area::Component ? byName(first, *shown.project).describe()
                                                                            : first.message));
    if (more > 0) verdict = tx("%1 (and %2 more)", verdict, more);
  }
  const bool knocksOn = onlyKnocksOn(shown);
  if (knocksOn)
    verdict = tx("It fits there. The unit's later visits have to follow: press Pin, then Optimise the rest");
  // How close the search came is no news in the morning, but trouble is.
  if (view() && view()->ownFigures && shown.reasons.empty()) verdict.clear();
  verdict_->setText(notice_.isEmpty() ? verdict : notice_);
  verdict_->setColour(!notice_.isEmpty() || knocksOn       ? &Theme::caution
                      : proven                             ? &Theme::good
                      : shown.status == Status::Infeasible ? &Theme::bad
                                                           : &Theme::ink);
}

void ResultView::followGantt() {
  if (const int mark = gantt().currentMark().value_or(-1); mark >= 0 && planTable_) planTable_->selectSourceRow(mark);
  const std::string id =
      gantt().currentRow() < 0 ? std::string() : result_->schedule.value().componentOf(gantt().currentRow()).id;
  if (!result_->fleet)
    workspace_.select(findById(workspace_.project().components, id) ? Place{Area::Component, id}
                                                                    : result_->study().place());
}

void ResultView::showCrews(std::size_t interval) {
  const Schedule& schedule = result_->schedule.value();
  if (!schedule.actions.front().shift) return;
  Gantt crews = crewGantt(*result_, interval, words_);
  if (!schedule.setting.onMission)
    crews.shadesTitle = words_(say("Crews at %1", asUsage(schedule.intervals[interval].stop.at)));
  crews_->showGantt(std::move(crews));
}

void ResultView::followTable(const TableView& table) {
  if (const auto* unit = std::get_if<std::string>(result_->depot ? table.cellUnder("unit") : nullptr)) {
    const Cell* date = table.cellUnder("date") ? table.cellUnder("date") : table.cellUnder("next_visit");
    const auto day = date ? quantityOf(*date, Unit::Date) : std::nullopt;
    timetable_->select(*unit, day ? std::optional(static_cast<int>(day->value)) : std::nullopt);
  }
  const int action = &table == planTable_ ? table.rowOf(table.currentIndex()) : -1;
  if (action < 0 || !result_->schedule) return;
  const Outcome& outcome = result_->schedule->outcomes[action];
  const bool moved = gantt().currentMark() != action;
  gantt().setCurrent(static_cast<int>(outcome.component), action);
  showCrews(outcome.interval);
  if (moved) planEditor_->takeSelection();
}

}  // namespace roundhouse::ui
