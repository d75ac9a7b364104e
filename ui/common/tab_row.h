#pragma once

#include <QTabBar>
#include <functional>
#include <vector>

namespace roundhouse::ui {

/// A page's one row of tabs, whose entries come and go, and may belong to several widgets.
class TabRow : public QTabBar {
 public:
  struct Entry {
    QString key;
    QString title;
    std::function<void()> show;
  };

  explicit TabRow(const QString& name);

  /// Shows nothing by itself.
  void offer(std::vector<Entry> entries, const QString& current);

 private:
  std::vector<Entry> entries_;
};

}  // namespace roundhouse::ui
