#include "ui/fleet/fleet_view.h"

#include <QHBoxLayout>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSplitter>
#include <numeric>
#include <set>

#include "core/report/depot/timetable.h"
#include "core/report/plan_charts.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {
namespace {

constexpr int kDaysAtFirst = 84;

constexpr int kSoon = 28;

/// Today within the plan, or its first day.
int currentDay(const fleet::Depot& plan) {
  const int day = today() - plan.start;
  return day > 0 && day < plan.study.days ? day : 0;
}

template <class Items>
std::set<std::string_view> idsFound(const Items& items, const Search& search) {
  std::set<std::string_view> ids;
  for (const auto& item : items) {
    if (search.finds(qt(item.label()))) ids.insert(item.id);
  }
  return ids;
}

std::vector<bool> unitsFound(const Result& result, const Search& search) {
  const Project& project = *result.project;
  std::vector<bool> found(project.fleet.size(), search.isEmpty());
  if (search.isEmpty()) return found;
  const std::set<std::string_view> types = idsFound(project.types, search);
  const std::set<std::string_view> tasks = idsFound(project.tasks, search);
  const std::set<std::string_view> components = idsFound(project.components, search);
  const auto hasWork = [&](const Visit& visit) {
    return std::ranges::any_of(visit.tasks, [&](const std::string& id) { return tasks.contains(id); }) ||
           std::ranges::any_of(visit.actions, [&](const Action& job) { return components.contains(job.component); });
  };
  for (std::size_t u = 0; u < found.size(); ++u)
    found[u] = search.finds(qt(project.fleet[u].id)) || types.contains(project.fleet[u].type) ||
               std::ranges::any_of(result.evaluation->unit(u).visits, hasWork);
  return found;
}

}  // namespace

FleetView::FleetView(QWidget* parent)
    : QWidget(parent),

      filter_(new Dropdown("unitFilter", tx("Which units to show"))),
      sorting_(new Dropdown("unitOrder", tx("Rows and their order"))),
      count_(new LineNote("unitCount")),
      gantt_(new GanttView),
      curve_(new ChartView(this)) {
  filter_->offer({{"all", tx("All units")},
                  {"soon", tx("Due within four weeks")},
                  {"trouble", tx("In trouble")},
                  {"own", tx("Changed or pinned")}},
                 "all");
  sorting_->offer({{"next", tx("Next visit first")},
                   {"risk", tx("Most at risk first")},
                   {"cost", tx("Dearest first")},
                   {"list", tx("As in the fleet list")}},
                  "next");
  gantt_->setObjectName("fleetGantt");
  gantt_->setAccessibleName(tx("Depot timetable"));
  curve_->setObjectName("unitCurve");
  curve_->setMinimumHeight(90);
  setFocusProxy(gantt_);
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->addWidget(gantt_);
  splitter->addWidget(curve_);
  splitter->setCollapsible(0, false);
  splitter->setSizes({780, 220});
  auto* bar = new QHBoxLayout;

  for (Dropdown* box : {filter_, sorting_}) {
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setToolTip(box->accessibleName());
    bar->addWidget(box);
  }
  bar->addWidget(count_, 1);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 3, 0, 0);
  layout->setSpacing(3);
  layout->addLayout(bar);
  layout->addWidget(splitter, 1);

  connect(filter_, &QComboBox::activated, this, &FleetView::refresh);
  connect(sorting_, &QComboBox::activated, this, [this] {
    sortUnits();
    refresh();
  });
  connect(gantt_, &GanttView::currentChanged, this, [this] {
    const std::optional<VisitRef> ref = current();
    selectedUnit_ = ref ? result_->project->fleet[ref->unit].id : std::string();
    selectedDay_.reset();
    if (ref && ref->index >= 0) selectedDay_ = result_->depot->start + static_cast<int>(gantt_->currentAt());
    showCurve();
    Q_EMIT selectionShown();
  });
  connect(curve_, &ChartView::zoomed, this,
          [this](double about, double factor) { gantt_->zoom(factor, about - result_->depot->start); });
  connect(gantt_, &GanttView::scaleChanged, this, &FleetView::alignCurve);
}

void FleetView::alignCurve() {
  if (!result_) return;
  const TimeScale scale = gantt_->scale();
  curve_->alignWith(qRound(scale.left), gantt_->width() - qRound(scale.right));
  curve_->setWindow(result_->depot->start + scale.from, result_->depot->start + scale.to);
}

void FleetView::showResult(std::shared_ptr<const Result> result, const Words& words) {
  const std::shared_ptr<const Result> before = std::exchange(result_, std::move(result));
  words_ = words;
  const bool sameStudy =
      before && before->studyId == result_->studyId && order_.size() == result_->evaluation->units.size();
  const bool sameStretch = sameStudy && before->depot->study.days == result_->depot->study.days;
  const int movedOn = sameStudy ? result_->depot->start - before->depot->start : 0;
  const bool edited = sameStudy && before->study().whatIf != result_->study().whatIf && movedOn == 0;
  const bool recorded = sameStudy && sortedFor_->history.isSameAs(result_->project->history) &&
                        (sortedFor_->log != result_->project->log || before->project->log != result_->project->log);
  if (before != result_ && !edited && !recorded) sortUnits();
  const TimeScale scale = gantt_->scale();
  refresh();
  if (!sameStretch) gantt_->setWindow(currentDay(*result_->depot) - kDaysInWeek, kDaysAtFirst);
  if (sameStretch && movedOn != 0) gantt_->setWindow(scale.from - movedOn, scale.to - scale.from);
}

void FleetView::narrow(const Search& search) {
  if (std::exchange(search_, search) != search && result_) refresh();
}

std::vector<std::size_t> FleetView::shownUnits() const {
  std::vector<std::size_t> units(rows_->size());
  std::ranges::transform(*rows_, units.begin(), &FleetRow::unit);
  std::ranges::sort(units);
  return units;
}

void FleetView::sortUnits() {
  sortedFor_ = result_->project;
  order_.resize(result_->evaluation->units.size());
  std::iota(order_.begin(), order_.end(), 0);
  const std::string order = sorting_->currentKey();
  const int now = currentDay(*result_->depot);
  std::vector<double> keys;
  for (const std::size_t u : order_) {
    const UnitEvaluation& unit = result_->evaluation->unit(u);
    const auto next = std::ranges::lower_bound(unit.visits, now, {}, &CostedVisit::lastDay);
    keys.push_back(order == "next"   ? (next == unit.visits.end() ? qInf() : next->day)
                   : order == "risk" ? reliabilityByNextVisit(unit)
                   : order == "cost" ? -unit.ledger.total()
                                     : 0);
  }
  std::ranges::stable_sort(order_, {}, [&](std::size_t u) { return keys[u]; });
}

bool FleetView::passes(std::size_t unit, std::string_view filter, const TroubleIndex& troubles) const {
  const fleet::Depot& depot = *result_->depot;
  const UnitEvaluation& plan = result_->evaluation->unit(unit);

  const auto any = [&](auto which) { return std::ranges::any_of(plan.visits, which); };
  if (filter == "soon")
    return any([now = currentDay(depot)](const CostedVisit& visit) {
      return visit.lastDay >= now && visit.day < now + kSoon;
    });
  if (filter == "trouble") return troubles.has(unit);
  return filter != "own" || plan.edited || !plan.forbidden.empty() || any(&Visit::pinned);
}

void FleetView::refresh() {
  const std::vector<bool> found = unitsFound(*result_, search_);
  const TroubleIndex troubles(*result_->evaluation);
  std::vector<std::size_t> units;
  std::ranges::copy_if(order_, std::back_inserter(units), [&, filter = filter_->currentKey()](std::size_t u) {
    return found[u] && passes(u, filter, troubles);
  });
  rows_ = std::make_shared<const std::vector<FleetRow>>(rowsByUnit(*result_, units));
  gantt_->showGantt(fleetGantt(result_, rows_, words_));
  count_->setText(units.size() < order_.size() ? tx("%1 of %2 units", units.size(), order_.size()) : QString());
  Q_EMIT rowsChanged();
  showSelection();
}

std::optional<VisitRef> FleetView::current() const {
  if (!rows_ || gantt_->currentRow() < 0) return std::nullopt;
  const FleetRow& row = (*rows_)[gantt_->currentRow()];
  const int mark = gantt_->currentMark().value_or(INT_MAX);
  if (const int index = mark >= 0 ? mark : banOfMark(mark); index < std::ssize(row.visits)) return row.visits[index];
  return VisitRef{row.unit};
}

void FleetView::select(const std::string& unit, std::optional<int> day) {
  std::tie(selectedUnit_, selectedDay_) = std::pair(unit, day);
  showSelection();
}

void FleetView::showSelection() {
  constexpr int kNearEnough = 45;
  const int unit = indexById(result_->project->fleet, selectedUnit_);
  std::tuple<int, int, std::optional<int>> best{kNearEnough, -1, {}};
  for (int r = 0; unit >= 0 && r < std::ssize(*rows_); ++r) {
    const FleetRow& row = (*rows_)[r];
    if (row.unit == static_cast<std::size_t>(unit)) std::get<1>(best) = r;
    for (int id = 0; selectedDay_ && id < std::ssize(row.visits); ++id) {
      const VisitRef& ref = row.visits[id];
      if (std::cmp_not_equal(ref.unit, unit)) continue;
      const UnitEvaluation& plan = result_->evaluation->unit(unit);
      const int distance =
          std::abs(result_->depot->start +
                   (ref.forbidden ? plan.forbidden[ref.index].day : plan.visits[ref.index].day) - *selectedDay_);
      if (distance < std::get<0>(best)) best = {distance, r, ref.forbidden ? banOfMark(id) : id};
    }
  }
  gantt_->setCurrent(std::get<1>(best), std::get<2>(best));
  showCurve();
  Q_EMIT selectionShown();
}

void FleetView::showCurve() {
  // Until a unit is chosen, it is the first in view.
  const std::optional<VisitRef> ref = current();
  const std::size_t unit = ref ? ref->unit : rows_->empty() ? order_.front() : rows_->front().unit;
  curve_->showChart(unitChart(*result_, unit, result_->evaluation->unit(unit)), words_);
  alignCurve();
}

void FleetView::showTrial(const Result& trial) {
  const std::size_t unit = current().value().unit;
  gantt_->showRow(gantt_->currentRow(),
                  ganttRow(trial, (*rows_)[gantt_->currentRow()], TroubleIndex(*trial.evaluation)));
  curve_->showChart(unitChart(trial, unit, trial.evaluation->unit(unit)), words_);
  alignCurve();
}

}  // namespace roundhouse::ui
