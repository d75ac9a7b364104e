#include "ui/plan/fleet_view.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QLineEdit>

#include "core/model/date.h"
#include "core/solve/fleet/depot_report.h"
#include "ui/common/widgets.h"
#include "ui/plan/result_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {

Gantt fleetGantt(const std::shared_ptr<const Result>& result, const std::vector<std::size_t>& units,
                 const Words& words) {
  using Shape = Gantt::Shape;
  const DepotPlan& plan = *result->depot;
  const QDate start = QDate::fromString(qt(isoDate(plan.start)), Qt::ISODate);
  Gantt gantt{.corner = tx("Unit"), .words = words, .start = start, .to = static_cast<double>(plan.load.size())};
  gantt.shapes = {{Shape::Circle, tx("Stop only")},
                  {Shape::Diamond, tx("Stop with jobs")},
                  {Shape::Alert, tx("No bay, or short of the target")}};
  if (const int now = today() - plan.start; now >= 0 && now < plan.days)
    gantt.guides = {{now + 0.5, tx("today"), true}};
  for (const std::size_t u : units) {
    Gantt::Row& row = gantt.rows.emplace_back(Gantt::Row{qt(result->project->fleet[u].id)});
    if (!plan.units[u].holds) row.marks.push_back({0, Shape::Alert, -1});
    for (int k = 0; k < std::ssize(plan.units[u].visits); ++k) {
      const Visit& visit = plan.units[u].visits[k];
      row.bars.push_back({1.0 * visit.day, visit.lastDay + 1.0, 2});
      row.marks.push_back({visit.day + 0.5,
                           visit.overbooked        ? Shape::Alert
                           : visit.actions.empty() ? Shape::Circle
                                                   : Shape::Diamond,
                           k});
    }
  }
  gantt.tooltip = [=](int row, double /*at*/, const Gantt::Mark* mark) {
    const UnitPlan& unit = result->depot->units[units[row]];
    const std::string& id = result->project->fleet[units[row]].id;
    if (!mark || mark->id < 0)
      return words(say("%1: %2, lowest reliability %3", id, asMoney(unit.cost), asProbability(unit.lowest.works)));
    const Visit& visit = unit.visits[mark->id];
    const auto date = [&](int day) { return QLocale().toString(start.addDays(day), tx("d MMM yyyy")).toStdString(); };
    return (words(say("%1, %2 to %3\nFor the stop at %4, arriving at %5\n", id, date(visit.day), date(visit.lastDay),
                      asUsage(visit.stop), asProbability(visit.onArrival.works))) +
            words(workOf(*result->project, visit)))
        .trimmed();
  };
  return gantt;
}

FleetView::FleetView(QWidget* parent)
    : QWidget(parent),
      search_(new QLineEdit),
      order_(new Dropdown("unitOrder", tx("Order of the units"))),
      gantt_(new GanttView) {
  search_->setObjectName("findUnit");
  search_->setAccessibleName(tx("Find a unit"));
  search_->setPlaceholderText(tx("Find a unit"));
  search_->setClearButtonEnabled(true);
  search_->setMaximumWidth(220);
  order_->offer({{"next", tx("Next visit first")},
                 {"risk", tx("Most at risk first")},
                 {"cost", tx("Dearest first")},
                 {"list", tx("As in the fleet list")}},
                "next");
  order_->setMinimumContentsLength(16);
  gantt_->setObjectName("fleetGantt");
  gantt_->setAccessibleName(tx("Depot timetable"));
  auto* bar = new QHBoxLayout;
  bar->addWidget(search_, 1);
  bar->addWidget(order_);
  bar->addStretch();
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 4, 0, 0);
  layout->addLayout(bar);
  layout->addWidget(gantt_, 1);
  connect(search_, &QLineEdit::textChanged, this, &FleetView::refresh);
  connect(order_, &QComboBox::activated, this, &FleetView::refresh);
  connect(gantt_, &GanttView::activated, this, &FleetView::openUnit);
}

void FleetView::showResult(std::shared_ptr<const Result> result, const Words& words) {
  std::tie(result_, words_) = std::pair(std::move(result), words);
  refresh();
}

void FleetView::refresh() {
  const std::vector<FleetUnit>& fleet = result_->project->fleet;
  units_.clear();
  for (std::size_t u = 0; u < fleet.size(); ++u) {
    if (qt(fleet[u].id).contains(search_->text().trimmed(), Qt::CaseInsensitive)) units_.push_back(u);
  }
  const std::string order = order_->currentKey();
  std::ranges::stable_sort(units_, {}, [&](std::size_t u) -> double {
    const UnitPlan& unit = result_->depot->units[u];
    if (order == "next") return unit.visits.empty() ? qInf() : unit.visits.front().day;
    if (order == "risk") return reliabilityByNextVisit(unit);
    return order == "cost" ? -unit.cost : 0;
  });
  gantt_->setCurrent(-1);
  gantt_->showGantt(fleetGantt(result_, units_, words_));
}

void FleetView::openUnit(int row) {
  // A unit that stands still has no usage to draw a plan along.
  if (row < 0 || result_->project->fleet[units_[row]].dailyUsage <= 0) return;
  auto* dialog = new QDialog(this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tx("Unit %1", result_->project->fleet[units_[row]].id));
  dialog->resize(window()->size() * 0.88);
  auto* view = new ResultView;
  (new QVBoxLayout(dialog))->addWidget(view);
  view->showResult(std::make_shared<const Result>(unitResult(*result_, units_[row])), nullptr, words_);
  dialog->open();
}

}  // namespace roundhouse::ui
