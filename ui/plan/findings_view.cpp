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
      workspace_(workspace),
      headline_(new Headline),
      notes_(new Note({}, &Theme::faint)),

      details_(new DetailList) {
  notes_->setObjectName("notes");

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->addWidget(headline_);
  column->addWidget(notes_);
  column->addWidget(details_, 1);
}

void FindingsView::showFindings(const Findings& findings, const Words& words) {
  constexpr std::size_t kMostTiles = 6;
  headline_->showFigures(std::span(findings.figures).first(std::min(kMostTiles, findings.figures.size())), words);
  notes_->tell(words.sentences(findings.notes));
  std::map<std::string_view, ChartView*> byTable;
  for (const Chart& chart : findings.charts) {
    if (!isWorthDrawing(chart) || byTable.contains(chart.table)) continue;
    if (byTable.size() == charts_.size()) charts_.emplace_back(pickableChart(workspace_, this))->hide();
    ChartView* view = charts_[byTable.size()];
    view->showChart(chart, words);
    byTable[chart.table] = view;
  }
  DetailList::Entries entries;
  for (const Table& table : findings.tables) {
    if (entries.size() == tables_.size()) tables_.push_back(new TableView(this));
    TableView* view = tables_[entries.size()];
    view->setObjectName("table_" + qt(table.key));
    view->narrow(search_);
    view->show(table, words);
    // A chart of no table in particular stands over them all.
    entries.push_back(
        {view, words(table.title), byTable[byTable.contains(table.key) ? std::string_view(table.key) : ""]});
  }
  if (entries.empty() && byTable.contains("")) entries.push_back({byTable[""]});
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
