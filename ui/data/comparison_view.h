#pragma once

#include <QWidget>

#include "core/fit/fit.h"
#include "core/report/result.h"
#include "ui/common/words.h"
#include "ui/document/worker.h"

namespace roundhouse::ui {

class ChartView;
class Dropdown;
class Note;

/// One group's lives against another's, of the same fit or of any that the project keeps.
class ComparisonView : public QWidget {
 public:
  ComparisonView();

  /// `rivals` have the names by which they are offered.
  void offer(LifeData own, std::vector<LifeData> rivals, double confidence, const Words& words);
  const std::optional<Findings>& findings() const { return findings_; }

 private:
  void compare();

  LifeData own_;
  std::vector<LifeData> rivals_;
  double confidence_ = 0;
  Words words_;
  std::optional<Findings> findings_;
  Dropdown* rival_;
  Note* verdict_;
  ChartView* chart_;
  Worker worker_;
};

}  // namespace roundhouse::ui
