#include "ui/plan/findings_view.h"

#include <QSplitter>
#include <QVBoxLayout>

#include "ui/common/detail_list.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/plan/headline.h"
#include "ui/plan/pickable_chart.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::ui {

FindingsView::FindingsView(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      headline_(new Headline),
      notes_(new Note({}, &Theme::faint)),
      chart_(pickableChart(workspace, nullptr)),
      details_(new DetailList) {
  notes_->setObjectName("notes");
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->addWidget(chart_);
  splitter->addWidget(details_);
  splitter->setSizes({460, 540});
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->addWidget(headline_);
  column->addWidget(notes_);
  column->addWidget(splitter, 1);
}

void FindingsView::showFindings(const Findings& findings, const Words& words) {
  constexpr std::size_t kMostTiles = 5;
  headline_->showFigures(std::span(findings.figures).first(std::min(kMostTiles, findings.figures.size())), words);
  notes_->tell(words.sentences(findings.notes));
  const bool charted = !findings.charts.empty() && isWorthDrawing(findings.charts.front());
  chart_->setVisible(charted);
  if (charted) chart_->showChart(findings.charts.front(), words);
  DetailList::Entries entries;
  for (const Table& table : findings.tables) {
    if (entries.size() == tables_.size()) tables_.push_back(new TableView(this));
    TableView* view = tables_[entries.size()];
    view->setObjectName("table_" + qt(table.key));
    view->narrow(search_);
    view->show(table, words);
    entries.emplace_back(view, words(table.title));
  }
  details_->offer(std::move(entries), true);
}

void FindingsView::narrow(const Search& search) {
  search_ = search;
  for (TableView* view : tables_) view->narrow(search);
}

void FindingsView::setCurrent(bool current) {
  headline_->setEnabled(current);
}

}  // namespace roundhouse::ui
