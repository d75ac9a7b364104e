#pragma once

#include <QPageSize>

#include "ui/document/workspace.h"

namespace roundhouse::ui {

/// Writes out the chosen study's result. If that is not up to date, the study is run first.
class Exports : public QObject {
  Q_OBJECT

 public:
  Exports(Workspace& workspace, QWidget& window);

  void pdf();
  void preview();
  void spreadsheet();

  static QPageSize::PageSizeId paper();
  static void setPaper(QPageSize::PageSizeId paper);

 Q_SIGNALS:
  void noted(const QString& text);

 private:
  using Export = std::function<void(const std::shared_ptr<const Result>&, const Result* baseline)>;
  void withResult(Export work);
  void resume();
  QString suggestedName() const;

  Workspace& workspace_;
  QWidget& window_;
  Export waiting_;
};

}  // namespace roundhouse::ui
