#pragma once

#include <QWidget>
#include <map>

#include "core/report/result.h"
#include "ui/common/search.h"
#include "ui/common/words.h"

class QVBoxLayout;

namespace roundhouse::ui {

class Headline;
class Note;
class TableView;

/// Findings whose tables are short enough to be seen all at once, in columns under their figures.
class Dashboard : public QWidget {
  Q_OBJECT

 public:
  struct Column {
    int stretch = 1;
    std::vector<std::string> tables;  ///< By key.
  };

  explicit Dashboard(const std::vector<Column>& columns, QWidget* parent = nullptr);

  void showFindings(const Findings& findings, const Words& words);
  void narrow(const Search& search);

 Q_SIGNALS:
  /// A click on a row that names a unit, with the day number that it is planned for if it has one.
  void unitChosen(const std::string& unit, std::optional<int> date);
  /// A double click or Return on a row that names a unit.
  void unitActivated(const std::string& unit);

 private:
  struct Panel {
    Note* title;
    Note* none;
    TableView* view;
    QVBoxLayout* column;
  };
  static void showTable(const Panel& panel, const Table& table, const Words& words);

  Headline* headline_;
  Note* notes_;
  std::map<std::string, Panel, std::less<>> panels_;
};

}  // namespace roundhouse::ui
