#pragma once

#include <QWidget>

#include "ui/components/sheet_model.h"

class QHBoxLayout;

namespace roundhouse::ui {

class Grid;
class Note;

/// A table to type and paste into, with buttons to add and delete rows.
class Sheet : public QWidget {
  Q_OBJECT

 public:
  Sheet(Document& document, SheetModel::Source source, const QString& name, const QString& addText,
        const QString& whenEmpty);

  void addButton(QAction* action, const QString& help = {});
  /// Says what the table belongs to.
  void setCaption(const QString& text);
  SheetModel& model() { return *model_; }
  /// Emits nothing.
  void setCurrentRow(int row);
  /// Emits rowChosen, if there is a current row.
  void chooseCurrentRow();

 Q_SIGNALS:
  void rowChosen(int row);

 private:
  void paste();
  void clearCells();
  void deleteRows();

  SheetModel* model_;
  Grid* grid_;
  QHBoxLayout* bar_;
  Note* caption_;
};

/// Tab-separated text as spreadsheets put it on the clipboard.
QList<QStringList> splitClipboard(const QString& text);

}  // namespace roundhouse::ui
