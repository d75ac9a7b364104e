#pragma once

#include <QPageSize>

#include "ui/document/workspace.h"
#include "ui/report/report.h"

namespace roundhouse::ui {

/// Writes out the chosen study's result. If that is not up to date, the study is run first.
class Exports : public QObject {
  Q_OBJECT

 public:
  Exports(Workspace& workspace, QWidget& window);

  void pdf();
  void preview();
  void spreadsheet();
  void calendar();
  void workOrders();
  /// The diagram with its analysis, which needs no study.
  void system();
  void fits(const std::vector<Findings>& fits);

  static QPageSize::PageSizeId paper();
  static void setPaper(QPageSize::PageSizeId paper);

 Q_SIGNALS:
  void noted(const QString& text);

 private:
  /// What is asked about a timetable before it is written out; false if the planner cancels.
  using Question = bool (*)(Report&, const InView&, QWidget*);
  using Export = std::function<void(Report&)>;
  /// The report has the project's scenarios, and the sweep and the simulation if they are up to date.
  void withReport(Question ask, const std::function<void(const Report&)>& write);
  /// Returns the export that was waiting, if any.
  Export stopWaiting();
  void resume();
  void noteAsIssued(const Report& report);
  QString suggestedName(const Report& report) const;
  void save(const QString& title, const QString& filter, const QString& name,
            const std::function<void(const QString& path)>& write);

  Workspace& workspace_;
  QWidget& window_;
  Export waiting_;
  Worker analyst_;
};

}  // namespace roundhouse::ui
