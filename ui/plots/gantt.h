#pragma once

#include <QString>
#include <functional>
#include <vector>

#include "ui/common/words.h"

namespace roundhouse::ui {

/// What a Gantt chart shows. Plans, crews' timetables and the fleet's visits all take this form.
struct Gantt {
  /// In place of a shade, for time that is not to be had.
  static constexpr int kShut = -1;

  struct Bar {
    double from = 0;
    double to = 0;
    int shade = 0;
    QString label;
  };
  enum class Shape : std::uint8_t {
    Diamond,
    Circle,
    Square,
    Cross,
    Alert,
    Span
  };  ///< A span has no sign: it is the bar under it.
  struct Mark {
    double at = 0;
    Shape shape = Shape::Diamond;
    int id = 0;  ///< The maker's own number for it. Those below 0 cannot be dragged.
    bool pinned = false;
    double length = 0;  ///< It can be grabbed this far to its right too.
    QString label;      ///< Written after it, where there is room.
  };
  struct Row {
    QString label;
    std::vector<Bar> bars;    ///< In order.
    std::vector<Mark> marks;  ///< In order.
  };
  /// A line across all rows, such as a stop or today.
  struct Guide {
    double at = 0;
    QString label;
    bool alert = false;
  };

  QString corner;  ///< What the axis counts.
  Words words;
  std::optional<int> start;  ///< If set, the axis counts days from this day number.
  bool isClock = false;      ///< The axis counts the minutes of a day.
  int lines = 1;             ///< Of a bar's label.
  double from = 0;
  double to = 1;
  std::vector<Row> rows;
  std::vector<Guide> guides;
  std::vector<int> closed;  ///< Days without work.
  QString guidesTitle;
  QString pinnedTitle;
  QString shadesTitle;
  QStringList shades;  ///< The legend's text for each shade.
  std::vector<std::pair<Shape, QString>> shapes;
  /// For a point in a row, and the mark there if there is one.
  std::function<QString(int row, double at, const Mark* mark)> tooltip;
};

}  // namespace roundhouse::ui
