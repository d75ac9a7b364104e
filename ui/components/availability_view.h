#pragma once

#include <QWidget>

#include "core/report/result.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

class Note;
class TableView;

/// The system's availability in the long run, what is assumed for it, and each part's share of the downtime.
class AvailabilityView : public QWidget {
 public:
  AvailabilityView();

  void showFindings(const Findings& findings, const Words& words);
  /// In place of findings.
  void showAdvice(const QString& text);

 private:
  Note *figures_, *notes_;
  TableView* table_;
};

}  // namespace roundhouse::ui
