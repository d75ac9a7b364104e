#include "ui/data/history_view.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QToolButton>

#include "core/edit/learned_figures.h"
#include "core/fit/use_fit.h"
#include "core/report/history_report.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/data/correction_dialog.h"

namespace roundhouse::ui {

HistoryView::HistoryView(Workspace& workspace, QWidget* parent)
    : QStackedWidget(parent),
      workspace_(workspace),
      topic_(new Dropdown("historyTopic", tx("Show"))),
      search_(new QLineEdit),
      summary_(new LineNote("historySummary")),
      verdict_(new LineNote("hindsightVerdict")),
      caption_(new LineNote("hindsightTitle")),
      topics_(new QStackedWidget),
      lives_(new TableView),
      hindsight_(new TableView),
      orders_(new TableView),
      leftOut_(new TableView),
      useFit_(makeAction(this, "useHistoryFit", tx("Use this life"), [this] { useFit(); })),
      correct_(makeAction(this, "correctOrder", tx("Correct…"), [this] { correctOrder(); })) {
  for (const auto& [widget, name] :
       std::initializer_list<std::pair<QWidget*, const char*>>{{lives_, "historyLives"},
                                                               {hindsight_, "hindsight"},
                                                               {orders_, "historyOrders"},
                                                               {leftOut_, "historyLeftOut"},
                                                               {search_, "historySearch"}})
    widget->setObjectName(name);
  addWidget(
      emptyPane(tx("Drop your fleet list, your work orders and your meter readings on this window, or import them.\n"
                   "Roundhouse then works out the odometers, the ages, the services due and the lives of the parts.")));
  topic_->offer({{"lives", tx("Lives")}, {"orders", tx("Work orders")}, {"left_out", tx("Left out")}}, "lives");
  topic_->setMinimumContentsLength(10);
  search_->setPlaceholderText(tx("Find a unit or a word"));
  search_->setAccessibleName(search_->placeholderText());
  search_->setClearButtonEnabled(true);
  search_->setMinimumWidth(12 * fontMetrics().height());
  search_->hide();
  for (QWidget* topic : std::initializer_list<QWidget*>{makeLives(), orders_, leftOut_}) topics_->addWidget(topic);
  auto* bar = new QHBoxLayout;
  bar->addWidget(topic_);
  bar->addWidget(search_);
  bar->addWidget(summary_, 1);
  QToolButton* correct = buttonFor(correct_, tx("Say what the chosen order was, if it has been read wrongly"));
  bar->addWidget(correct);
  correct->hide();
  correct_->setEnabled(false);
  bar->addWidget(buttonFor(
      makeAction(this, "learnAgain", tx("Learn again…"), [this] { Q_EMIT learnRequested({}); }),
      tx("Name more of the work, and work out the ages and the lives anew after you have changed any words")));
  auto* page = new QWidget;
  auto* layout = new QVBoxLayout(page);
  layout->setContentsMargins(0, 6, 0, 4);
  layout->addLayout(bar);
  layout->addWidget(topics_, 1);
  addWidget(page);
  connect(topic_, &QComboBox::activated, this, [this, correct](int index) {
    topics_->setCurrentIndex(index);
    search_->setVisible(topics_->currentWidget() == orders_);
    correct->setVisible(topics_->currentWidget() == orders_);
    showOrders();
  });
  connect(orders_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
          [this] { correct_->setEnabled(chosenOrder() != nullptr); });
  connect(orders_, &QTableView::doubleClicked, this, &HistoryView::correctOrder);
  connect(search_, &QLineEdit::textChanged, this, &HistoryView::showOrders);
  connect(lives_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
    const PartReview* review = chosenPart();
    useFit_->setEnabled(review && review->fitted && !usesFit(*shown_.project, *review));
    if (!review) return;
    const bool isPart = shown_.project->components[review->group.components.front()].part == review->group.id;
    workspace_.select({isPart ? Area::Part : Area::Component, review->group.id});
  });
  connect(&workspace.document(), &Document::changed, this, &HistoryView::refresh);
}

QWidget* HistoryView::makeLives() {
  lives_->setSelectionMode(QAbstractItemView::SingleSelection);
  auto* under = new QHBoxLayout;
  under->addWidget(caption_->scaled(1, true), 1);
  under->addWidget(buttonFor(useFit_, tx("Give the chosen part the life that the history shows")));
  auto* pane = new QWidget;
  auto* layout = new QVBoxLayout(pane);
  layout->setContentsMargins({});
  layout->addWidget(lives_, 1);
  layout->addLayout(under);
  layout->addWidget(verdict_);
  layout->addWidget(hindsight_, 1);
  return pane;
}

void HistoryView::showEvent(QShowEvent* event) {
  QStackedWidget::showEvent(event);
  refresh();
}

void HistoryView::refresh() {
  const std::shared_ptr<const Project> project = workspace_.document().snapshot();
  setCurrentIndex(project->history.empty() ? 0 : 1);
  if (!isVisible() || project == shown_.project || project->history.empty()) return reviewer_.cancel();
  useFit_->setEnabled(false);
  const auto work = [project](const Worker::Link& link) {
    const Timeline timeline(*project, lastDayOnRecord(*project));
    Shown found{project, timeline.asOf, reviewParts(timeline, {}, link.stop), timeline.leftOut};
    append(found.leftOut, timeline.remarks);
    return found;
  };
  reviewer_.start(work, [this](Shown found) {
    shown_ = std::move(found);
    showShown();
  });
}

void HistoryView::showShown() {
  const Words words = workspace_.document().words();
  const Table hindsight = hindsightTable(shown_.parts, shown_.asOf);

  lives_->show(livesTable(*shown_.project, shown_.parts), words);
  caption_->setText(words(hindsight.title));
  verdict_->setText(hindsight.rows.empty() ? tx("There are no failures before that year to forecast it from.")
                                           : words(hindsightVerdict(shown_.parts)));
  hindsight_->show(hindsight, words);
  leftOut_->show(leftOutTable(shown_.leftOut), words);
  topic_->setItemText(2, tx("Left out (%1)", shown_.leftOut.size()));
  showOrders();
}

void HistoryView::showOrders() {
  if (!shown_.project) return;
  summary_->setText(Words()(describe(shown_.project->history)));
  if (topics_->currentWidget() != orders_) return searcher_.cancel();
  searcher_.start([project = shown_.project, search = search_->text().toStdString()](
                      const Worker::Link&) { return ordersTable(*project, search, Words()); },
                  [this](Table table) {
                    summary_->setText(Words()(table.title));
                    orders_->show(std::move(table), workspace_.document().words());
                    correct_->setEnabled(chosenOrder() != nullptr);
                  });
}

const PartReview* HistoryView::chosenPart() const {
  const int row = lives_->rowOf(lives_->currentIndex());
  return row >= 0 && shown_.project == workspace_.document().snapshot() ? &shown_.parts[row] : nullptr;
}

const WorkOrder* HistoryView::chosenOrder() const {
  const auto* day = std::get_if<double>(orders_->cellUnder("date"));
  const auto* unit = std::get_if<std::string>(orders_->cellUnder("unit"));
  const auto* words = std::get_if<std::string>(orders_->cellUnder("text"));
  if (!day || !unit) return nullptr;
  auto orders = workspace_.project().history.orders();
  const auto found = std::ranges::find_if(orders, [&](const WorkOrder& order) {
    return order.day == *day && order.unit == *unit && wordsOfOrder(order) == (words ? *words : "");
  });
  return found == orders.end() ? nullptr : &*found;
}

void HistoryView::correctOrder() {
  const std::shared_ptr<const Project> project = workspace_.document().snapshot();
  const WorkOrder* order = chosenOrder();
  if (const auto correction = order ? askForCorrection(*project, *order, this) : std::nullopt)
    Q_EMIT learnRequested({*correction});
}

void HistoryView::useFit() {
  if (!chosenPart() || !chosenPart()->fitted) return;
  const PartReview review = *chosenPart();
  const std::optional<int> behind = failuresBehind(workspace_.project().components[review.group.components.front()]);
  if (behind > review.failures && !confirm(this,
                                           tx("The law of %1 rests on more failures (%2) than this fit does (%3).",
                                              review.group.label, behind.value_or(0), review.failures),
                                           tx("&Replace it all the same")))
    return;
  workspace_.document().edit(tx("Use the fitted law"),
                             [&](Project& project) { takeLaw(project, review, shown_.asOf, Words()); });
}

}  // namespace roundhouse::ui
