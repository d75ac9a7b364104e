#include "ui/fleet/week_view.h"

#include <QHBoxLayout>
#include <QToolButton>

#include "core/report/depot/periods.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"
#include "ui/plots/board_view.h"

namespace roundhouse::ui {

WeekView::WeekView(QWidget* parent)
    : QWidget(parent),
      board_(new BoardView),
      title_((new LineNote("weekTitle"))->scaled(1, true)),
      earlier_(makeAction(
          this, "previousWeek", tx("Previous week"), [this] { goTo(monday_ - kDaysInWeek); }, Qt::Key_PageUp)),
      later_(makeAction(this, "nextWeek", tx("Next week"), [this] { goTo(monday_ + kDaysInWeek); }, Qt::Key_PageDown)) {
  board_->setObjectName("weekBoard");
  board_->setAccessibleName(tx("Week"));
  setFocusProxy(board_);
  title_->setColour(&Theme::ink);
  for (QAction* action : {earlier_, later_}) {
    action->setShortcutContext(Qt::WidgetShortcut);
    board_->addAction(action);
  }
  auto* legend = new Note(legendOfCards(), &Theme::faint);
  legend->setWordWrap(false);
  auto* bar = new QHBoxLayout;
  bar->addWidget(buttonFor(earlier_));
  bar->addWidget(buttonFor(
      makeAction(this, "thisWeek", tx("This week"), [this] { goTo(currentMonday(*result_->depot, today())); })));
  bar->addWidget(buttonFor(later_));
  bar->addWidget(title_, 1);
  bar->addWidget(legend);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 3, 0, 0);
  layout->setSpacing(3);
  layout->addLayout(bar);
  layout->addWidget(board_, 1);

  connect(board_, &BoardView::chosen, this, [this](int index) {
    if (index < 0) {
      Q_EMIT chosen({});
      return;
    }
    const Board::Card& card = board_->board().cards[index];
    const VisitRef ref = visits_[card.id];
    grip_ = ref.index < 0
                ? 0
                : board_->board().days[card.column].day - result_->evaluation->unit(ref.unit).visits[ref.index].day;
    Q_EMIT chosen(ref);
  });
  connect(board_, &BoardView::draggedTo, this, [this](int column) {
    // Past either edge lies the neighbouring week.
    const std::vector<Board::Day>& days = board_->board().days;
    const int day = column < 0                  ? days.front().day - 1
                    : column < std::ssize(days) ? days[column].day
                                                : days.back().day + 1;
    Q_EMIT draggedTo(day - grip_);
  });
}

void WeekView::showResult(std::shared_ptr<const Result> result, std::vector<std::size_t> shown, const Words& words) {
  const bool sameStudy = result_ && result_->studyId == result->studyId;
  std::tie(result_, shown_, words_) = std::tuple(std::move(result), std::move(shown), words);
  const int current = currentMonday(*result_->depot, today());
  goTo(sameStudy && monday_ >= currentMonday(*result_->depot, result_->depot->start) ? monday_ : current);
}

void WeekView::goTo(int date) {
  const fleet::Depot& depot = *result_->depot;
  monday_ = mondayOf(depot, nearestDay(depot, date));
  earlier_->setEnabled(monday_ > depot.start);
  later_->setEnabled(monday_ + kDaysInWeek < depot.start + depot.study.days);
  draw(*result_);
  Q_EMIT weekChanged();
}

void WeekView::showEvent(QShowEvent* /*event*/) {
  if (result_) draw(*result_);
}

void WeekView::showTrial(const Result& trial) {
  draw(trial);
}

void WeekView::draw(const Result& result) {
  if (!isVisible()) return;
  const int first = monday_ - result.depot->start;
  WeekBoard made = weekBoard(result, boardOf(result, {first, first + kDaysInWeek - 1}), shown_, words_);
  visits_ = std::move(made.visits);
  board_->showBoard(std::move(made.board));
  title_->setText(tx("%1: %2", tx("Week of %1", asDate(monday_)),
                     visits_.empty()       ? tx("no visits")
                     : visits_.size() == 1 ? tx("1 visit")
                                           : tx("%1 visits", visits_.size())));
  markSelection();
}

void WeekView::select(std::optional<VisitRef> visit) {
  selected_ = visit;
  const std::optional<int> before = std::exchange(selectedDate_, std::nullopt);
  if (visit && visit->index >= 0 && !visit->forbidden) {
    const CostedVisit& own = result_->evaluation->unit(visit->unit).visits[visit->index];
    const int start = result_->depot->start;
    selectedDate_ = start + own.day;
    const bool inView = start + own.lastDay >= monday_ && start + own.day < monday_ + kDaysInWeek;
    if (!inView && selectedDate_ != before && board_->hasFocus()) goTo(start + own.day);
  }
  markSelection();
}

void WeekView::markSelection() {
  const auto found = std::ranges::find_if(visits_, [this](const VisitRef& own) { return own == selected_; });
  board_->select(found == visits_.end() ? std::nullopt : std::optional(static_cast<int>(found - visits_.begin())));
}

}  // namespace roundhouse::ui
