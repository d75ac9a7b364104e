#pragma once

#include <QWidget>
#include <map>

#include "ui/common/search.h"
#include "ui/common/tab_row.h"
#include "ui/document/workspace.h"
#include "ui/plan/view.h"

class QLineEdit;
class QStackedWidget;

namespace roundhouse::ui {

class FindingsPane;
class ResultPane;

/// The tabs of the chosen study: the views of its result, and the looks around it. Those that answer one question share
/// a tab, and have a row of their own under it. One search narrows them all.
class StudyTabs : public QWidget {
 public:
  /// `optimise` may be null, for studies that have no plan. `inputs` get tabs before the result's.
  StudyTabs(Workspace& workspace, QAction* optimise, std::vector<View> inputs = {}, QWidget* parent = nullptr);

  void showInput(std::size_t index);
  void showResult();

  void showView(const QString& key);

 private:
  struct Page {
    TabRow::Entry entry;
    QString group;
  };

  void offer(const std::vector<Page>& pages, const QString& current);
  Search search() const;
  void showLook(Look look);
  void bringForward(QWidget* page);
  bool applies(Look look) const;
  void refresh();

  Workspace& workspace_;
  std::vector<View> inputs_;
  TabRow *tabs_, *members_;
  std::map<QString, QString> lastShown_;  // By group.
  QLineEdit* search_;
  QStackedWidget* stack_;
  ResultPane* result_;
  std::array<FindingsPane*, kLooks.size()> looks_{};  // Each is made when it is first shown.
};

}  // namespace roundhouse::ui
