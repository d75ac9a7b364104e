#include "ui/fleet/dashboard.h"

#include <QHBoxLayout>
#include <QHeaderView>

#include "core/schema/text.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/plan/headline.h"

namespace roundhouse::ui {

Dashboard::Dashboard(const std::vector<Column>& columns, QWidget* parent)
    : QWidget(parent), headline_(new Headline), notes_(new Note({}, &Theme::faint)) {
  notes_->setObjectName("notes");
  notes_->setIndent(4);
  auto* across = new QHBoxLayout;
  across->setSpacing(16);
  for (const Column& column : columns) {
    auto* down = new QVBoxLayout;
    down->setSpacing(2);
    for (const std::string& key : column.tables) {
      const Panel panel{(new Note({}, &Theme::accent))->scaled(1, true), new Note(tx("None."), &Theme::faint),
                        new TableView, down};
      for (Note* note : {panel.title, panel.none}) note->setIndent(4);
      panel.view->setObjectName("table_" + qt(key));
      panel.view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
      down->addSpacing(6);
      for (QWidget* widget : std::initializer_list<QWidget*>{panel.title, panel.none, panel.view})
        down->addWidget(widget);
      connect(panel.view, &QAbstractItemView::activated, this, [this, view = panel.view] {
        if (const auto* unit = std::get_if<std::string>(view->cellUnder("unit")))
          Q_EMIT unitActivated(std::string(*unit));
      });
      connect(panel.view, &QAbstractItemView::clicked, this, [this, view = panel.view] {
        const auto* date =
            std::get_if<double>(view->cellUnder("date") ? view->cellUnder("date") : view->cellUnder("to"));
        if (const auto* unit = std::get_if<std::string>(view->cellUnder("unit")))
          Q_EMIT unitChosen(std::string(*unit), date ? std::optional(static_cast<int>(*date)) : std::nullopt);
      });
      panels_.emplace(key, panel);
    }
    down->addStretch();
    across->addLayout(down, column.stretch);
  }
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 4);
  layout->setSpacing(2);
  layout->addWidget(headline_);
  layout->addWidget(notes_);
  layout->addLayout(across, 1);
}

void Dashboard::showFindings(const Findings& findings, const Words& words) {
  headline_->showFigures(findings.figures, words);
  notes_->tell(words.sentences(findings.notes));
  for (const auto& [key, panel] : panels_) {
    if (const Table* table = findByKey(findings.tables, key)) {
      showTable(panel, *table, words);
    } else {
      for (QWidget* widget : std::initializer_list<QWidget*>{panel.title, panel.none, panel.view}) widget->hide();
    }
  }
}

void Dashboard::showTable(const Panel& panel, const Table& table, const Words& words) {
  // A long table claims no more of its column than one of this length.
  constexpr int kRowsClaimed = 10;
  constexpr int kRowsAlwaysSeen = 3;
  constexpr int kMostRowsMeasured = 1000;
  const int rows = static_cast<int>(std::min<std::size_t>(table.rows.size(), kMostRowsMeasured));
  panel.title->setText(words(table.title));
  panel.title->show();
  panel.none->setVisible(rows == 0);
  panel.view->setVisible(rows > 0);
  QHeaderView& header = *panel.view->horizontalHeader();
  header.setSectionResizeMode(QHeaderView::Interactive);
  panel.view->show(table, words);
  for (int c = 0; c < std::ssize(table.columns); ++c) {
    if (isAmong(table.columns[c].key, "work task text part component tight reason"))
      header.setSectionResizeMode(c, QHeaderView::Stretch);
  }
  const auto heightFor = [&](int count) {
    return header.sizeHint().height() + count * panel.view->verticalHeader()->defaultSectionSize() + 4;
  };
  panel.view->setMinimumHeight(heightFor(std::clamp(rows, 1, kRowsAlwaysSeen)));
  panel.view->setMaximumHeight(heightFor(std::max(rows, 1)));
  panel.column->setStretchFactor(panel.view, 1 + std::min(rows, kRowsClaimed));
}

void Dashboard::narrow(const Search& search) {
  for (const auto& entry : panels_) entry.second.view->narrow(search);
}

}  // namespace roundhouse::ui
