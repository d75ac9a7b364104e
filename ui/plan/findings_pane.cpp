#include "ui/plan/findings_pane.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/plan/headline.h"
#include "ui/plan/tabs.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::ui {

QString intervalOf(const Figure& figure, const Words& words) {
  if (!figure.interval) return {};
  const Unit unit = figure.quantity.unit;
  return words(
      say("%1 to %2", words.figure({figure.interval->first, unit}), words.figure({figure.interval->second, unit})));
}

FindingsPane::FindingsPane(Workspace& workspace, Look look, QWidget* controls, Qt::Orientation beside)
    : workspace_(workspace),
      look_(look),
      runner_(workspace.findings(look)),
      stack_(new QStackedWidget),
      empty_(emptyPane()),
      notes_(new Note({}, &Theme::faint)),
      headline_(new Headline),
      chart_(pickableChart(workspace, nullptr)),
      details_(new QTabWidget),
      busy_(new QWidget),
      progress_(new QProgressBar) {
  empty_->setObjectName("advice");
  notes_->setObjectName("notes");
  details_->setObjectName("details");
  details_->setDocumentMode(true);
  progress_->setAccessibleName(tx("Progress"));
  progress_->setTextVisible(false);
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->addWidget(chart_);
  splitter->addWidget(details_);
  splitter->setSizes({540, 460});
  auto* column = new QVBoxLayout(new QWidget);
  column->setContentsMargins({});
  column->addWidget(headline_);
  column->addWidget(notes_);
  column->addWidget(splitter, 1);
  stack_->addWidget(empty_);
  stack_->addWidget(column->parentWidget());
  auto* line = new QHBoxLayout(busy_);
  line->setContentsMargins({});
  line->addWidget(progress_, 1);
  line->addWidget(buttonFor(makeAction(this, "stopLook", tx("Stop"), [this] { runner_.stop(); }, {}, "stop")));
  QSizePolicy steady = busy_->sizePolicy();
  steady.setRetainSizeWhenHidden(true);
  busy_->setSizePolicy(steady);
  auto* body = new QBoxLayout(beside == Qt::Horizontal ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
  if (controls) body->addWidget(controls);
  body->addWidget(stack_, 1);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 2, 0, 0);
  layout->addLayout(body, 1);
  layout->addWidget(busy_);
  connect(&runner_, &FindingsRunner::changed, this, &FindingsPane::refresh);
  connect(&workspace.plan(), &StudyRunner::stateChanged, this, &FindingsPane::refresh);
}

void FindingsPane::showEvent(QShowEvent* /*event*/) {
  if (!std::exchange(wanting_, true)) runner_.want(true);
  if (!workspace_.plan().result() && !workspace_.plan().isRunning()) workspace_.run();
  refresh();
}

void FindingsPane::hideEvent(QHideEvent* /*event*/) {
  if (std::exchange(wanting_, false)) runner_.want(false);
}

QString FindingsPane::advice() const {
  const StudyRunner& plan = workspace_.plan();
  const Words words = workspace_.document().words();
  if (!plan.study()) return tx("Choose New study, and pick the question that you want answered.");
  if (look_ == Look::Scenarios && workspace_.project().scenarios.empty())
    return tx(
        "A scenario plans the study again with another target, usage, depot, task interval, climate, life or price. "
        "Add one to compare.");
  if (!plan.refusal().empty()) return tx("This study cannot be run yet.") + "\n\n" + words(plan.refusal());
  if (!runner_.refusal().empty()) return capitalised(words(runner_.refusal()));
  if (runner_.isRunning() || plan.isRunning()) return runner_.findings() ? QString() : tx("Working…");
  return runner_.isCurrent() ? QString() : tx("Press Run.");
}

void FindingsPane::refresh() {
  if (!wanting_) return;
  empty_->setText(advice());
  stack_->setCurrentIndex(empty_->text().isEmpty() ? 1 : 0);
  busy_->setVisible(runner_.isRunning());
  progress_->setRange(0, runner_.progress() > 0 ? 100 : 0);
  progress_->setValue(qRound(100 * runner_.progress()));
  headline_->setEnabled(runner_.isCurrent());
  if (std::exchange(shown_, runner_.findings()) != shown_ && shown_) showFindings();
}

void FindingsPane::showFindings() {
  constexpr std::size_t kMostTiles = 4;
  const Words words = workspace_.document().words();
  std::vector<Headline::Tile> tiles;
  for (const Figure& figure : std::span(shown_->figures).first(std::min(kMostTiles, shown_->figures.size())))
    tiles.push_back({qt(figure.key), words(figure.label), words(figure.quantity), intervalOf(figure, words)});
  headline_->showTiles(tiles);
  headline_->setVisible(!tiles.empty());
  QStringList notes;
  for (const Message& note : shown_->notes) notes << words(note);
  notes_->tell(notes.join(' '));
  chart_->setVisible(!shown_->charts.empty());
  if (!shown_->charts.empty()) chart_->showChart(shown_->charts.front(), words);
  Tabs tabs;
  for (const Table& table : shown_->tables) {
    if (tabs.size() == tables_.size()) tables_.push_back(new TableView(this));
    TableView* view = tables_[tabs.size()];
    view->setObjectName("table_" + qt(table.key));
    view->show(table, words);
    tabs.emplace_back(view, words(table.title));
  }
  setTabs(*details_, tabs, true);
}

}  // namespace roundhouse::ui
