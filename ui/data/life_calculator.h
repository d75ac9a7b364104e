#pragma once

#include <QWidget>

#include "core/report/fit_report.h"
#include "ui/common/words.h"

class QLineEdit;

namespace roundhouse::ui {

class Note;
class TableView;

/// B10 and the mean life of a fitted law, and its answers to a typed usage, age and reliability, all with bounds.
class LifeCalculator : public QWidget {
 public:
  LifeCalculator();

  void showLaw(FittedLaw law, ConfidenceRegion region, double confidence, const Words& words);
  void clear();
  const Table& answers() const { return answers_; }

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  struct Subject {
    FittedLaw law;
    ConfidenceRegion region;
    double confidence = 0;
  };

  void answer();

  std::optional<Subject> subject_;
  Words words_;
  Table answers_;
  QLineEdit *usage_, *age_, *reliability_;
  Note *doubt_, *title_;
  TableView* table_;
};

}  // namespace roundhouse::ui
