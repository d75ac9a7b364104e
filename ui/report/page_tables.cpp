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
  std::vector<bool> numeric;
  double indent = 0;
  double total() const { return std::reduce(widths.begin(), widths.end(), indent); }
};

/// Narrow columns keep their natural width, and the wide ones share what is left.
void squeeze(Columns& columns, double width) {
  double low = 20;
  double high = width;
  for (int step = 0; step < 20; ++step) {
    const double cap = (low + high) / 2;
    double total = columns.indent;
    for (const double own : columns.widths) total += std::min(own, cap);
    (total > width ? high : low) = cap;
  }
  for (double& own : columns.widths) own = std::min(own, low);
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
    columns->widths.push_back(bold.horizontalAdvance(headers.back()) + 2 * kPadding + 2);
    columns->numeric.push_back(table.isNumeric(c));
  }
  std::vector<QStringList> rows;
  for (const auto& row : table.rows) {
    QStringList& cells = rows.emplace_back();
    for (std::size_t c = 0; c < row.size(); ++c) {
      cells << qt(cellText(row[c], table.columns[c].unit, words_));
      columns->widths[c] = std::max(columns->widths[c], plain.horizontalAdvance(cells.back()) + 2 * kPadding + 2);
    }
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
      newPage();
      heading(tx("%1 (continued)", name));
    }
    if (r == 0 || breaks) block(headerHeight, rowPainter(headers, columns, true));
    if (opens) group = style.groups[r];
    if (opens || (breaks && !group.isEmpty())) groupLine(opens ? group : tx("%1 (continued)", group));
    block(heights[r], rowPainter(rows[r], columns, false));
  }
}

}  // namespace roundhouse::ui
