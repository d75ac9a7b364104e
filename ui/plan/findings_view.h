#pragma once

#include <QWidget>

#include "ui/common/search.h"
#include "ui/document/workspace.h"

namespace roundhouse::ui {

class ChartView;
class DetailList;
class Headline;
class Note;
class TableView;

/// Findings: their figures and notes, and their tables, each under its chart.
class FindingsView : public QWidget {
 public:
  explicit FindingsView(Workspace& workspace, QWidget* parent = nullptr);

  void showFindings(const Findings& findings, const Words& words);
  void narrow(const Search& search);
  /// Greys the figures while they are out of date.
  void setCurrent(bool current);

 private:
  Workspace& workspace_;
  Search search_;
  Headline* headline_;
  Note* notes_;
  std::vector<ChartView*> charts_;
  DetailList* details_;
  std::vector<TableView*> tables_;
};

}  // namespace roundhouse::ui
