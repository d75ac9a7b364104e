#pragma once

#include <QWidget>
#include <span>

#include "core/report/result.h"
#include "ui/common/words.h"

class QHBoxLayout;

namespace roundhouse::ui {

class Note;

/// "+18% against 1,927,805"; empty if the rival has no such figure to compare.
QString comparison(const Figure& figure, const Result& result, const Result* rival, const Words& words);

/// What goes under a figure that stands by itself: its range, or else its own remark.
QString remarkOn(const Figure& figure, const Words& words);

/// A row of tiles with large figures.
class Headline : public QWidget {
 public:
  struct Tile {
    QString key;
    QString label;
    QString value;
    QString remark;
  };

  explicit Headline(QWidget* parent = nullptr);
  void showTiles(const std::vector<Tile>& tiles, bool roomForRemarks = false);
  /// It hides itself if there are none.
  void showFigures(std::span<const Figure> figures, const Words& words);
  void showResult(const Result& result, const Result* baseline, const Words& words);

 private:
  struct Labels {
    QWidget* tile;
    Note *label, *value, *remark;
  };

  QHBoxLayout* layout_;
  std::vector<Labels> tiles_;
};

}  // namespace roundhouse::ui
