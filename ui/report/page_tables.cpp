#include <numeric>
#include <span>

#include "ui/common/theme.h"
#include "ui/plots/qcp.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {
namespace {

constexpr double kPadding = 7;
constexpr double kTickBox = 22;
constexpr double kGroupLine = 21;
/// A table or a group of up to this many rows is not split. A longer one leaves no fewer than `kFewestRows` on a page.
constexpr std::size_t kRowsKeptWhole = 8;
constexpr std::size_t kFewestRows = 3;

struct Columns {
  std::vector<double> widths;
  std::vector<double> least;  ///< What each needs if it is wrapped.
  std::vector<bool> numeric;
  double indent = 0;
  double total() const { return std::reduce(widths.begin(), widths.end(), indent); }
};

/// Narrow columns keep their natural width, and the wide ones share what is left.
void squeeze(Columns& columns, double width) {
  const auto capped = [&](std::size_t c, double cap) {
    return std::max(columns.least[c], std::min(columns.widths[c], cap));
  };
  double low = 0;
  double high = width;
  for (int step = 0; step < 20; ++step) {
    const double cap = (low + high) / 2;
    double total = columns.indent;
    for (std::size_t c = 0; c < columns.widths.size(); ++c) total += capped(c, cap);
    (total > width ? high : low) = cap;
  }
  for (std::size_t c = 0; c < columns.widths.size(); ++c) columns.widths[c] = capped(c, low);
}

void measure(Columns& columns, std::size_t c, const QString& text, const QFontMetricsF& metrics, bool wraps) {
  constexpr double kNarrowestText = 110;
  const double whole = metrics.horizontalAdvance(text) + 2 * kPadding + 2;
  columns.widths[c] = std::max(columns.widths[c], whole);
  if (whole <= columns.least[c]) return;
  const double wrapped = metrics.boundingRect(QRectF(0, 0, 1, 1e6), Qt::TextWordWrap, text).width() + 2 * kPadding + 2;
  columns.least[c] =
      std::max(columns.least[c], wraps ? std::min(wrapped, 2 * kNarrowestText) : std::min(whole, kNarrowestText));
}

/// The first column, and those from `first` to before `end`.
Table bandOf(const Table& table, std::size_t first, std::size_t end) {
  const auto cutDown = [&](auto& items) {
    items.resize(end);
    items.erase(items.begin() + 1, items.begin() + static_cast<std::ptrdiff_t>(first));
  };
  Table band = table;
  cutDown(band.columns);
  for (std::vector<Cell>& row : band.rows) cutDown(row);
  if (first > 1) band.title = say("%1 (more columns)", table.title);
  return band;
}

double heightOf(const QStringList& cells, const Columns& columns, const QFontMetricsF& metrics) {
  double height = metrics.height();
  for (int c = 0; c < cells.size(); ++c) {
    const double room = columns.widths[c] - 2 * kPadding;
    if (metrics.horizontalAdvance(cells[c]) <= room && !cells[c].contains('\n')) continue;
    height = std::max(height, metrics.boundingRect(QRectF(0, 0, room, 1e6), Qt::TextWordWrap, cells[c]).height());
  }
  return std::min(height + 5, 480.0);
}

/// For each row, how many from it on must fit the page before it is put there.
std::vector<std::size_t> rowsKeptWith(std::size_t rows, const std::vector<QString>& groups) {
  std::vector<std::size_t> kept(rows, 1);
  for (std::size_t first = 0, end = 1; first < rows; first = end++) {
    while (end < rows && (end >= groups.size() || groups[end].isEmpty())) ++end;
    const bool whole = end - first <= kRowsKeptWhole;
    kept[first] = whole ? end - first : kFewestRows;
    if (!whole) kept[end - kFewestRows] = kFewestRows;
  }
  return kept;
}

Pages::Paint rowPainter(QStringList cells, std::shared_ptr<const Columns> columns, bool header) {
  return [cells = std::move(cells), columns = std::move(columns), header](QCPPainter& painter, const QRectF& box) {
    const Theme theme = Theme::onPaper();
    painter.setPen(QPen(header ? theme.ink : theme.grid, 0.7));
    painter.drawLine(QLineF(0, box.bottom(), columns->total(), box.bottom()));
    painter.setPen(QPen(theme.ink, 0.8));
    if (columns->indent > 0 && !header) painter.drawRect(QRectF(6, box.center().y() - 5, 10, 10));
    painter.setFont(Pages::font(11, header));
    double x = columns->indent;
    for (int c = 0; c < cells.size(); ++c) {
      const QRectF cell(x + kPadding, box.top(), columns->widths[c] - 2 * kPadding, box.height());
      painter.drawText(
          cell, Qt::TextWordWrap | Qt::AlignVCenter | (columns->numeric[c] ? Qt::AlignRight : Qt::AlignLeft), cells[c]);
      x += columns->widths[c];
    }
  };
}

}  // namespace

void Pages::table(const Table& table, const TableStyle& style) {
  const QFontMetricsF plain(font());
  const QFontMetricsF bold(font(11, true));
  auto columns = std::make_shared<Columns>(Columns{.indent = style.tickBoxes ? kTickBox : 0});
  QStringList headers;
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    headers << qt(words_.heading(table.columns[c].label, table.columns[c].unit));
    columns->widths.push_back(0);
    columns->least.push_back(0);
    measure(*columns, c, headers.back(), bold, true);
    columns->numeric.push_back(table.isNumeric(c));
  }
  std::vector<QStringList> rows;
  for (const auto& row : table.rows) {
    QStringList& cells = rows.emplace_back();
    for (std::size_t c = 0; c < row.size(); ++c) {
      cells << qt(cellText(row[c], table.columns[c].unit, words_));
      measure(*columns, c, cells.back(), plain, false);
    }
  }
  if (table.columns.size() > 2 &&
      std::reduce(columns->least.begin(), columns->least.end(), columns->indent) > width()) {
    for (std::size_t first = 1, end = 1; first < table.columns.size(); first = end) {
      for (double taken = columns->indent + columns->least[0]; end < table.columns.size(); ++end) {
        taken += columns->least[end];
        if (taken > width() && end > first) break;
      }
      this->table(bandOf(table, first, end), style);
    }
    return;
  }
  squeeze(*columns, width());
  if (!style.groups.empty()) {
    const double stretch = (width() - columns->indent) / (columns->total() - columns->indent);
    for (double& own : columns->widths) own *= stretch;
  }

  const auto groupLine = [&](const QString& text) {
    block(kGroupLine, [text, width = columns->total()](QCPPainter& painter, const QRectF& box) {
      painter.fillRect(QRectF(0, box.top() + 2, width, box.height() - 2), Theme::onPaper().shade(0));
      painter.setFont(font(11, true));
      painter.drawText(box.adjusted(6, 2, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine, text);
    });
  };
  std::vector<double> heights(rows.size());
  std::ranges::transform(rows, heights.begin(),
                         [&](const QStringList& cells) { return heightOf(cells, *columns, plain); });
  const std::vector<std::size_t> kept = rowsKeptWith(rows.size(), style.groups);
  const auto opensGroup = [&](std::size_t r) { return r < style.groups.size() && !style.groups[r].isEmpty(); };
  const auto roomFor = [&](std::size_t r) {
    const auto together = std::span(heights).subspan(r, kept[r]);
    const double all = std::reduce(together.begin(), together.end());
    return (all <= height() / 2 ? all : heights[r]) + (opensGroup(r) ? kGroupLine : 0);
  };
  const QString name = words_(table.title);
  const double headerHeight = heightOf(headers, *columns, bold);
  heading(name, headerHeight + (rows.empty() ? 0 : roomFor(0)));
  if (rows.empty()) paragraph(tx("None."), true);
  QString group;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const bool opens = opensGroup(r);
    const bool breaks = r > 0 && room() < roomFor(r);
    if (breaks) {
      runOn();
      heading(tx("%1 (continued)", name));
    }
    if (r == 0 || breaks) block(headerHeight, rowPainter(headers, columns, true));
    if (opens) group = style.groups[r];
    if (breaks && !opens && !group.isEmpty()) groupLine(tx("%1 (continued)", group));
    if (breaks) markAsRepeats();
    if (opens) groupLine(group);
    block(heights[r], rowPainter(rows[r], columns, false));
  }
}

}  // namespace roundhouse::ui
