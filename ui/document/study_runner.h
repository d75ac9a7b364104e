#pragma once

#include <QTimer>

#include "core/report/result.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace roundhouse::ui {

/// Keeps the result of one study up to date. Once it has been run, an edit that bears on the study runs it again.
class StudyRunner : public QObject {
  Q_OBJECT

 public:
  /// See Control::extras.
  StudyRunner(Document& document, bool extras);

  const std::string& studyId() const { return studyId_; }
  const Study* study() const { return findById(document_.project().studies, studyId_); }
  void setStudy(const std::string& id);

  /// A result that is up to date is planned afresh; after a change, a timetable keeps its next weeks.
  void run();
  /// Keeps the best found so far.
  void stop();
  /// Takes a result that was solved elsewhere, for an edit that is about to be made.
  void remember(std::shared_ptr<const Result> solved);
  bool isRunning() const { return worker_.isBusy() || delay_.isActive(); }

  /// Null before the first result. It stays, stale, while a newer one is on its way or cannot be had.
  std::shared_ptr<const Result> result() const { return result_; }
  bool isStale() const { return stale_; }
  /// Why the last run could not start.
  const Problems& refusal() const { return refusal_; }
  const Progress& progress() const { return progress_; }

 Q_SIGNALS:
  void studyChanged();
  void resultChanged();
  void stateChanged();

 private:
  void follow();
  void start(const std::shared_ptr<const Result>& earlier);
  void show(std::shared_ptr<const Result> result);
  /// Shows the solver's result with the document's edits.
  void present(std::shared_ptr<const Result> solved);
  bool solvesAlike(const Project& other) const;

  Document& document_;
  bool extras_;
  std::string studyId_;
  std::shared_ptr<const Project> attempted_;
  std::shared_ptr<const Result> solved_;
  std::shared_ptr<const Result> result_;
  WhatIf presented_;
  std::vector<std::shared_ptr<const Result>> recent_;  // So that undoing an edit, or going back to a study, is instant.
  Problems refusal_;
  Progress progress_;
  bool live_ = false;
  bool stale_ = false;
  QTimer delay_;
  Worker worker_;
};

}  // namespace roundhouse::ui
