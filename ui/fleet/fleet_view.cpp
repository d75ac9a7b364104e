#include "ui/fleet/fleet_view.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScrollBar>
#include <numeric>

#include "core/report/depot/timetable.h"
#include "core/report/plan_charts.h"
#include "ui/common/widgets.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {
namespace {

constexpr int kDaysAtFirst = 84;
constexpr int kDaysAtFirstByBay = 28;
constexpr int kSoon = 28;

/// Today within the plan, or its first day.
int currentDay(const fleet::Depot& plan) {
  const int day = dayNumberOf(QDate::currentDate()) - plan.start;
  return day > 0 && day < plan.study.days ? day : 0;
}

}  // namespace

FleetView::FleetView(QWidget* parent)
    : QWidget(parent),
      search_(new QLineEdit),
      filter_(new Dropdown("unitFilter", tx("Which units to show"))),
      sorting_(new Dropdown("unitOrder", tx("Rows and their order"))),
      count_(new LineNote("unitCount")),
      gantt_(new GanttView),
      curve_(new ChartView(this)) {
  search_->setObjectName("findUnit");
  search_->setAccessibleName(tx("Find a unit"));
  search_->setPlaceholderText(tx("Find a unit"));
  search_->setToolTip(plainTip(tx("Part of a name, or of several with commas between them")));
  search_->setClearButtonEnabled(true);
  search_->setMaximumWidth(200);
  filter_->offer({{"all", tx("All units")},
                  {"soon", tx("Due within four weeks")},
                  {"trouble", tx("In trouble")},
                  {"own", tx("Changed or pinned")}},
                 "all");
  sorting_->offer({{"next", tx("Next visit first")},
                   {"risk", tx("Most at risk first")},
                   {"cost", tx("Dearest first")},
                   {"list", tx("As in the fleet list")},
                   {"bay", tx("A row for each bay")}},
                  "next");
  gantt_->setObjectName("fleetGantt");
  gantt_->setAccessibleName(tx("Depot timetable"));
  curve_->setObjectName("unitCurve");
  curve_->setMinimumHeight(90);
  curve_->hide();
  auto* bar = new QHBoxLayout;
  bar->addWidget(search_, 1);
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
  layout->addWidget(gantt_, 1);
  connect(search_, &QLineEdit::textChanged, this, &FleetView::refresh);
  connect(filter_, &QComboBox::activated, this, &FleetView::refresh);
  connect(sorting_, &QComboBox::activated, this, [this] {
    sortUnits();
    refresh();
    const TimeScale scale = gantt_->scale();
    if (isByBay()) gantt_->setWindow(scale.from, std::min<double>(scale.to - scale.from, kDaysAtFirstByBay));
  });
  connect(gantt_, &GanttView::currentChanged, this, [this] {
    const std::optional<VisitRef> ref = current();
    selectedUnit_ = ref ? result_->project->fleet[ref->unit].id : std::string();
    selectedDay_.reset();
    if (ref && ref->index >= 0) selectedDay_ = result_->depot->start + static_cast<int>(gantt_->currentAt());
    showCurve();
  });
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
  const bool sameStretch = before && before->depot->study.days == result_->depot->study.days;
  const bool edited =
      before && before->study().whatIf != result_->study().whatIf && before->depot->start == result_->depot->start;
  if (order_.size() != result_->evaluation->units.size() || (before != result_ && !edited)) sortUnits();
  // After a record the next visits are at the top again, and are what the planner wants to see.
  const bool movedOn = before && before->depot->start != result_->depot->start;
  if (movedOn) selectedUnit_.clear();
  refresh();
  if (movedOn) gantt_->verticalScrollBar()->setValue(0);
  if (!sameStretch) gantt_->setWindow(currentDay(*result_->depot) - 7, isByBay() ? kDaysAtFirstByBay : kDaysAtFirst);
}

void FleetView::sortUnits() {
  order_.resize(result_->evaluation->units.size());
  std::iota(order_.begin(), order_.end(), 0);
  const std::string order = sorting_->currentKey();
  const int today = currentDay(*result_->depot);
  std::vector<double> keys;
  for (const std::size_t u : order_) {
    const UnitEvaluation& unit = result_->evaluation->unit(u);
    const auto next = std::ranges::lower_bound(unit.visits, today, {}, &CostedVisit::lastDay);
    keys.push_back(order == "next"   ? (next == unit.visits.end() ? qInf() : next->day)
                   : order == "risk" ? reliabilityByNextVisit(unit)
                   : order == "cost" ? -unit.ledger.total()
                                     : 0);
  }
  std::ranges::stable_sort(order_, {}, [&](std::size_t u) { return keys[u]; });
}

bool FleetView::passes(std::size_t unit, const QStringList& terms, std::string_view filter,
                       const TroubleIndex& troubles) const {
  const fleet::Depot& depot = *result_->depot;
  const UnitEvaluation& plan = result_->evaluation->unit(unit);
  const auto named = [&](const QString& term) {
    return qt(result_->project->fleet[unit].id).contains(term, Qt::CaseInsensitive);
  };
  if (!terms.isEmpty() && std::ranges::none_of(terms, named)) return false;
  const auto any = [&](auto which) { return std::ranges::any_of(plan.visits, which); };
  if (filter == "soon")
    return any([today = currentDay(depot)](const CostedVisit& visit) {
      return visit.lastDay >= today && visit.day < today + kSoon;
    });
  if (filter == "trouble") return troubles.has(unit);
  return filter != "own" || plan.edited || !plan.skipped.empty() || any(&Visit::pinned);
}

void FleetView::refresh() {
  const QStringList terms =
      search_->text().trimmed().split(QRegularExpression(R"(\s*[,;，；]\s*)"), Qt::SkipEmptyParts);
  const TroubleIndex troubles(*result_->evaluation);
  std::vector<std::size_t> units;
  std::ranges::copy_if(order_, std::back_inserter(units), [&, filter = filter_->currentKey()](std::size_t u) {
    return passes(u, terms, filter, troubles);
  });
  rows_ = std::make_shared<const std::vector<FleetRow>>((isByBay() ? rowsByBay : rowsByUnit)(*result_, units));
  gantt_->showGantt(fleetGantt(result_, rows_, words_));
  showSelection();
  std::vector<std::string> ids(units.size() < order_.size() ? units.size() : 0);
  for (std::size_t i = 0; i < ids.size(); ++i) ids[i] = result_->project->fleet[units[i]].id;
  count_->setText(units.size() < order_.size() ? tx("%1 of %2 units", units.size(), order_.size()) : QString());
  Q_EMIT narrowed(ids);
}

bool FleetView::isByBay() const {
  return sorting_->currentKey() == "bay";
}

std::optional<VisitRef> FleetView::current() const {
  if (!rows_ || gantt_->currentRow() < 0) return std::nullopt;
  const FleetRow& row = (*rows_)[gantt_->currentRow()];
  const int mark = gantt_->currentMark().value_or(INT_MAX);
  if (const int index = mark >= 0 ? mark : banOfMark(mark); index < std::ssize(row.visits)) return row.visits[index];
  return row.unit ? std::optional(VisitRef{*row.unit}) : std::nullopt;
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
          std::abs(result_->depot->start + (ref.skipped ? plan.skipped[ref.index].day : plan.visits[ref.index].day) -
                   *selectedDay_);
      if (distance < std::get<0>(best)) best = {distance, r, ref.skipped ? banOfMark(id) : id};
    }
  }
  gantt_->setCurrent(std::get<1>(best), std::get<2>(best));
  showCurve();
}

void FleetView::showCurve() {
  // Until a unit is chosen, it is the first in view.
  const std::optional<VisitRef> ref = current();
  const std::size_t unit = ref              ? ref->unit
                           : rows_->empty() ? order_.front()
                                            : rows_->front().unit.value_or(order_.front());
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
