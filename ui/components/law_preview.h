#pragma once

#include <QWidget>

#include "core/model/life_law.h"
#include "ui/common/words.h"

class QTabBar;

namespace roundhouse::ui {

class ChartView;
class Note;

/// A law's mean and B10 life, and its curves.
class LawPreview : public QWidget {
 public:
  explicit LawPreview(QWidget* parent = nullptr);
  void showLaw(const std::optional<LifeLaw>& law, const Words& words);

 private:
  void draw();

  std::optional<LifeLaw> law_;
  Words words_;
  Note* figures_;
  QTabBar* curves_;
  ChartView* chart_;
};

}  // namespace roundhouse::ui
