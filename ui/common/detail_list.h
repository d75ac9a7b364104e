#pragma once

#include <QWidget>
#include <vector>

class QListWidget;
class QStackedWidget;

namespace roundhouse::ui {

/// Tables and charts, one at a time, with a list at the side to choose from. A single one has no list.
class DetailList : public QWidget {
 public:
  struct Entry {
    QWidget* widget = nullptr;
    QString title;
    QWidget* above = nullptr;  ///< A chart that goes with it.

    bool operator==(const Entry&) const = default;
  };
  using Entries = std::vector<Entry>;

  explicit DetailList(QWidget* parent = nullptr);

  /// With `keepChoice`, the entry of the same title stays in front.
  void offer(Entries entries, bool keepChoice);

 private:
  void showRow(int row);

  QListWidget* list_;
  QStackedWidget *above_, *stack_;
  Entries entries_;
};

}  // namespace roundhouse::ui
