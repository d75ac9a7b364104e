#pragma once

#include "ui/document/recovery.h"

namespace roundhouse::ui {

/// Opening, saving and recovering projects, with the questions that keep work from being lost.
class ProjectFiles : public QObject {
  Q_OBJECT

 public:
  ProjectFiles(Document& document, QWidget& window);

  /// Each returns whether it went through.
  bool startNew();
  bool open(const QString& path);
  bool askAndOpen();
  bool save();
  bool saveAs();
  /// Offers to save changes; false if the planner wants to stay.
  bool mayLeave();
  /// Offers what a crash left behind.
  void offerRecovery();

  static QStringList recent();

 Q_SIGNALS:
  void opened();
  void recentChanged();
  void noted(const QString& text);

 private:
  /// Unless it may go `overChanges`, it asks first if someone else has changed the file.
  bool saveTo(const QString& path, bool overChanges);
  bool saveOverOthers();
  void remember();

  Document& document_;
  QWidget& window_;
  Recovery recovery_;
};

}  // namespace roundhouse::ui
