#include "ui/fleet/day_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

#include "core/edit/visit_edits.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {
namespace {

constexpr int kMinutesOfStep = 15;

}  // namespace

DayView::DayView(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      gantt_(new GanttView),
      rows_(new Dropdown("dayRows", tx("Rows"))),
      title_((new LineNote("dayTitle"))->scaled(1, true)),
      earlier_(makeAction(
          this, "previousDay", tx("Previous day"), [this] { step(-1); }, Qt::Key_PageUp)),
      later_(makeAction(
          this, "nextDay", tx("Next day"), [this] { step(1); }, Qt::Key_PageDown)),
      release_(makeAction(this, "releaseHour", tx("Release the hour"), [this] {
        changeDetail(release_->text(),
                     [](VisitDetail& own) { own = {own.unit, own.visit, own.date, {}, {}, {}, own.note}; });
      })) {
  gantt_->setObjectName("dayGantt");
  gantt_->setAccessibleName(tx("Day"));
  setFocusProxy(gantt_);
  title_->setColour(&Theme::ink);
  rows_->offer({{"bays", tx("By bay")}, {"people", tx("By person")}}, "bays");
  for (QAction* action : {earlier_, later_}) {
    action->setShortcutContext(Qt::WidgetShortcut);
    gantt_->addAction(action);
  }
  auto* bar = new QHBoxLayout;
  bar->addWidget(buttonFor(earlier_));
  bar->addWidget(buttonFor(later_));
  bar->addWidget(title_, 1);
  bar->addWidget(buttonFor(release_, tx("Let the selected visit have any time, bay and person again")));
  bar->addWidget(rows_);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 3, 0, 0);
  layout->setSpacing(3);
  layout->addLayout(bar);
  layout->addWidget(gantt_, 1);

  connect(rows_, &QComboBox::activated, this, &DayView::draw);
  connect(gantt_, &GanttView::currentChanged, this, [this] {
    const BoardEntry* entry = handle() ? &day_.entries[handle()->entry] : nullptr;
    Q_EMIT chosen(entry ? std::optional(VisitRef{entry->unit, entry->visit}) : std::nullopt);
  });
  connect(gantt_, &GanttView::markDragged, this, [this](double at) { draggedTo_ = at; });
  connect(gantt_, &GanttView::dragEnded, this, [this](bool dropped) {
    if (dropped && handle())
      move(kMinutesOfStep * qRound(draggedTo_ / kMinutesOfStep) - handle()->from, gantt_->draggedRow());
    gantt_->viewport()->update();
  });
  connect(gantt_, &GanttView::markNudged, this,
          [this](int direction) { move(direction * kMinutesOfStep, gantt_->currentRow()); });
}

void DayView::showResult(std::shared_ptr<const Result> result, const Words& words) {
  const bool sameStudy = result_ && result_->studyId == result->studyId;
  std::tie(result_, words_) = std::pair(std::move(result), words);
  rows_->setVisible(!result_->depot->study.people.empty());
  goTo(sameStudy ? date_ : today());
}

void DayView::goTo(int date) {
  const fleet::Depot& depot = *result_->depot;
  const int last = depot.slotFor(depot.study.days - 1);
  const int slot = std::min(last, depot.workdays.firstSlotFrom(nearestDay(depot, date)));
  date_ = depot.start + depot.workdays.dayOf(slot);
  earlier_->setEnabled(slot > 0);
  later_->setEnabled(slot < last);
  draw();
}

void DayView::step(int direction) {
  const fleet::Depot& depot = *result_->depot;
  goTo(depot.start + depot.workdays.dayOf(std::max(0, depot.slotFor(date_ - depot.start) + direction)));
}

void DayView::showEvent(QShowEvent* /*event*/) {
  if (result_) draw();
}

DayRows DayView::rows() const {
  return rows_->currentKey() == "people" && !result_->depot->study.people.empty() ? DayRows::People : DayRows::Bays;
}

void DayView::draw() {
  if (!isVisible()) return;
  const int day = date_ - result_->depot->start;
  day_ = boardOf(*result_, {day, day}).front();
  shown_ = dayGantt(*result_, day_, rows(), words_);
  shown_.gantt.shadesTitle = tx("▲ does not fit its day   ▣ pinned to its hour");
  gantt_->showGantt(shown_.gantt);
  title_->setText(tx("%1: %2", dayTitle(date_, words_),
                     day_.entries.empty()       ? tx("no visits")
                     : day_.entries.size() == 1 ? tx("1 visit")
                                                : tx("%1 visits", day_.entries.size())));
  markSelection();
}

const DayGantt::Handle* DayView::handle() const {
  const std::optional<int> mark = gantt_->currentRow() < 0 ? std::nullopt : gantt_->currentMark();
  return mark && *mark < std::ssize(shown_.handles) ? &shown_.handles[*mark] : nullptr;
}

void DayView::select(std::optional<VisitRef> visit) {
  const bool isOther = std::exchange(selected_, visit) != visit;
  if (isOther && visit && visit->index >= 0 && !visit->forbidden && !isVisible())
    goTo(result_->depot->start + result_->evaluation->unit(visit->unit).visits[visit->index].day);
  markSelection();
}

void DayView::markSelection() {
  const auto isIt = [this](const DayGantt::Handle& own) {
    return VisitRef{day_.entries[own.entry].unit, day_.entries[own.entry].visit} == selected_;
  };
  if (!handle() || !isIt(*handle()) || handle()->row != gantt_->currentRow()) {
    const auto found = std::ranges::find_if(shown_.handles, isIt);
    found == shown_.handles.end() ? gantt_->setCurrent(-1)
                                  : gantt_->setCurrent(found->row, static_cast<int>(found - shown_.handles.begin()));
  }
  release_->setEnabled(handle() && day_.entries[handle()->entry].isPinned);
}

void DayView::move(int minutes, int row) {
  const BoardEntry entry = day_.entries[handle()->entry];
  if (row >= shown_.ownRows || entry.dayOfVisit > 1 || entry.isOutside || day_.opening.empty()) return;
  const int from = (entry.bay == kNoBay ? handle()->from : entry.time.from) + minutes;
  changeDetail(tx("Move a visit"), [&](VisitDetail& detail) {
    detail.from = clockText(std::clamp(from, day_.opening.front().from, day_.opening.back().to - 1));
    if (rows() == DayRows::Bays) detail.bay = row + 1;
    if (rows() == DayRows::People) detail.person = result_->depot->study.people[row].id;
  });
}

void DayView::changeDetail(const QString& text, const std::function<void(VisitDetail&)>& change) {
  if (!handle() || day_.entries[handle()->entry].visit < 0 || workspace_.plan().isStale()) return;
  const BoardEntry& entry = day_.entries[handle()->entry];
  VisitDetail detail = detailOf(*result_, entry.unit, result_->evaluation->unit(entry.unit).visits[entry.visit]);
  change(detail);
  workspace_.editStudy(text, [&](Study& study) { storeDetail(study.whatIf, detail); });
}

}  // namespace roundhouse::ui
