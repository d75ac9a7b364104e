#include "ui/common/detail_list.h"

#include <QHBoxLayout>
#include <QListWidget>
#include <QSplitter>
#include <QStackedWidget>

#include "ui/common/words.h"

namespace roundhouse::ui {

DetailList::DetailList(QWidget* parent)
    : QWidget(parent), list_(new QListWidget), above_(new QStackedWidget), stack_(new QStackedWidget) {
  list_->setObjectName("details");
  list_->setAccessibleName(tx("Details"));
  list_->setSpacing(2);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(list_);
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->addWidget(above_);
  splitter->addWidget(stack_);
  splitter->setSizes({560, 440});
  above_->hide();
  layout->addWidget(splitter, 1);
  connect(list_, &QListWidget::currentRowChanged, this, &DetailList::showRow);
}

void DetailList::offer(Entries entries, bool keepChoice) {
  const QString chosen = list_->currentItem() && keepChoice ? list_->currentItem()->text() : QString();
  const QSignalBlocker quiet(list_);
  if (std::exchange(entries_, std::move(entries)) != entries_) {
    list_->clear();
    for (const auto& entry : entries_) (new QListWidgetItem(entry.title, list_))->setToolTip(plainTip(entry.title));
  }
  int row = 0;
  for (int i = 0; i < std::ssize(entries_); ++i) {
    if (stack_->indexOf(entries_[i].widget) < 0) stack_->addWidget(entries_[i].widget);
    if (entries_[i].title == chosen) row = i;
  }
  const int line = fontMetrics().height();
  list_->setFixedWidth(std::min(list_->sizeHintForColumn(0) + 2 * line, 15 * line));
  list_->setVisible(entries_.size() > 1);
  stack_->setVisible(!entries_.empty());
  list_->setCurrentRow(row);
  showRow(row);
}

void DetailList::showRow(int row) {
  if (row < 0 || row >= std::ssize(entries_)) return above_->hide();
  stack_->setCurrentWidget(entries_[row].widget);
  QWidget* chart = entries_[row].above;
  above_->setVisible(chart != nullptr);
  if (!chart) return;
  if (above_->indexOf(chart) < 0) above_->addWidget(chart);
  above_->setCurrentWidget(chart);
  chart->show();
}

}  // namespace roundhouse::ui
