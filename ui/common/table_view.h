#pragma once

#include <QTableView>

#include "core/schema/table.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

/// A table view with Roundhouse's looks, whose selection copies as tab-separated text.
class Grid : public QTableView {
 public:
  explicit Grid(QWidget* parent = nullptr);
  void copy() const;
  void fitColumns();

 protected:
  void keyPressEvent(QKeyEvent* event) override;
  void showEvent(QShowEvent* event) override;

 private:
  bool unfitted_ = false;  // Hidden columns are measured when they are next seen.
};

/// Shows a Table, sortable by any column.
class TableView : public Grid {
 public:
  explicit TableView(QWidget* parent = nullptr);
  void show(Table table, const Words& words);
  using Grid::show;

  /// The table's own row behind an index, whatever the sorting.
  int rowOf(const QModelIndex& index) const;
  void selectSourceRow(int row);
  /// The current row's cell in the column with this key; null if there is none.
  const Cell* cellUnder(std::string_view key) const;

 private:
  class Model;
  Model* model_;
};

}  // namespace roundhouse::ui
