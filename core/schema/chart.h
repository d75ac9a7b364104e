#pragma once

#include <optional>
#include <vector>

#include "core/schema/message.h"
#include "core/schema/value.h"

namespace roundhouse {

/// What a plot shows, with nothing of how it looks. The window and the PDF draw any of these.
struct Chart {
  enum class Scale : std::uint8_t {
    Linear,
    Log,
    Nines,         ///< A reliability, placed by the logarithm of its complement.
    WeibullPaper,  ///< A share failed, placed at ln(-ln(1 - share)), so that a Weibull law is a straight line.
    NormalPaper,   ///< The same for a lognormal law: at the normal quantile.
    ErlangPaper,   ///< For an Erlang law over a linear age: at the shocks by which that share has had `stages` of them.
  };
  struct Axis {
    Message label;
    Unit unit = Unit::None;
    Scale scale = Scale::Linear;
    std::optional<double> low;
    std::optional<double> high;
    int stages = 1;  ///< Of an Erlang paper.
  };

  enum class Style : std::uint8_t {
    Line,
    Faint,  ///< One of many thin lines behind the others.
    Steps,  ///< Each y holds until the next x.
    Points,
    Band,  ///< Between y and `upper`.
    Bars,  ///< Over `categories`, stacked with the other series.
  };
  struct Series {
    Message name;  ///< Empty keeps it out of the legend.
    std::vector<double> x;
    std::vector<double> y;
    Style style = Style::Line;
    std::vector<double> upper;
  };
  struct Level {
    Message name;
    double y = 0;
  };
  struct Mark {
    Message name;
    double x = 0;
    double y = 0;
  };

  /// A value for each cell, row by row from the lowest y; NaN where it is not yet known.
  struct Grid {
    std::vector<double> x, y, z;
    Unit unit = Unit::None;
    bool lowerIsBetter = true;
  };

  Message title;
  Axis x;
  Axis y;
  std::vector<Series> series;
  std::vector<Level> levels;
  std::vector<Mark> marks;
  /// With these it is a bar chart, and each series has a y for each. Bars are stacked, a band is their range, and steps
  /// are a limit. Along an x without a unit they are names, and the bars lie flat.
  std::vector<Message> categories;
  std::optional<Grid> grid;
  /// For each point of the first series, the study's options that choose it.
  std::vector<Record> picks;
  std::string key;    ///< Set where code needs to find the chart.
  std::string table;  ///< The key of the one whose figures it draws, if it is to be shown with that.
};

}  // namespace roundhouse
