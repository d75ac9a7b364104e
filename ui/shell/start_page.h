#pragma once

#include <QScrollArea>

class QListWidget;

namespace roundhouse::ui {

/// The examples and the recent files.
class StartPage : public QScrollArea {
  Q_OBJECT

 public:
  StartPage(QAction* newProject, QAction* open, QAction* fromFiles, QWidget* parent = nullptr);
  void showRecent(const QStringList& paths);

 Q_SIGNALS:
  void chosen(const QString& path);

 private:
  QListWidget* recent_;
};

}  // namespace roundhouse::ui
