#include "ui/report/workshop_pages.h"

#include "core/report/depot/issued.h"
#include "core/report/depot/moves.h"
#include "core/schema/date.h"
#include "ui/fleet/fleet_board.h"
#include "ui/plots/qcp.h"
#include "ui/report/day_pages.h"
#include "ui/report/fleet_pages.h"
#include "ui/report/job_sheets.h"

namespace roundhouse::ui {
namespace {

constexpr double kBetweenWeeks = 8;
constexpr double kPartsHeading = 36;
constexpr double kPartsLine = 19;
constexpr qsizetype kPartsAcross = 3;

std::vector<Board> boardsOf(const Result& result, const Words& words) {
  const fleet::Depot& depot = *result.depot;
  const Days days = daysIn(result, result.scope);
  if (days.last < days.first) return {};
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  std::vector<BoardDay> all = boardOf(
      result, {mondayOf(depot, days.first) - depot.start, mondayOf(depot, days.last) - depot.start + kDaysInWeek - 1});
  for (BoardDay& day : all) {
    if (!days.holds(day.day)) day = {day.day};
    std::erase_if(day.entries, [&](const BoardEntry& entry) { return !std::ranges::binary_search(units, entry.unit); });
  }
  std::vector<Board> boards;
  for (std::size_t first = 0; first < all.size(); first += kDaysInWeek) {
    Board board = weekBoard(result, std::span(all).subspan(first, kDaysInWeek), units, words).board;
    for (Board::Day& day : board.days) day.isToday = false;
    int rows = 1;
    for (const Board::Card& card : board.cards) rows = std::max(rows, card.row + 1);
    // Among several weeks, an empty bay is not worth its room.
    if (all.size() > kDaysInWeek) board.rows = board.rows.mid(0, rows);
    if (std::ranges::any_of(board.days, [&](const Board::Day& day) { return days.holds(day.day); }))
      boards.push_back(std::move(board));
  }
  return boards;
}

/// The largest type in which the boards fit this height; nothing if that would be too small to read.
std::optional<double> scaleToFit(const std::vector<Board>& boards, double width, double height, double leastRow) {
  for (const double scale : {1.25, 1.1, 1.0, 0.92, 0.85, 0.78, 0.72, 0.66}) {
    double sum = 0;
    for (std::size_t i = 0; i < boards.size() && sum <= height; ++i) {
      const BoardPainter painter(boards[i], Pages::font(), width / scale, leastRow);
      sum += scale * (painter.headerHeight() + painter.rowsHeight()) + kBetweenWeeks;
    }
    if (sum <= height) return scale;
  }
  return std::nullopt;
}

/// They leave `reserved` free on their page if they can.
void addBoards(Pages& pages, const std::vector<Board>& boards, double reserved) {
  constexpr double kRowsOfWeek = 250;
  const double leastRow = boards.size() == 1 ? kRowsOfWeek / static_cast<double>(boards.front().rows.size()) : 0;
  const double scale = scaleToFit(boards, pages.width(), pages.room() - reserved, leastRow)
                           .value_or(scaleToFit(boards, pages.width(), pages.room(), leastRow).value_or(1));
  for (const Board& board : boards) {
    const auto laidOut = std::make_shared<const BoardPainter>(board, Pages::font(), pages.width() / scale, leastRow);
    const auto heightOf = [&](int first, int end) {
      return laidOut->headerHeight() + laidOut->rowTop(end) - laidOut->rowTop(first);
    };
    const int rows = static_cast<int>(board.rows.size());
    if (scale * heightOf(0, rows) <= pages.height()) pages.need(scale * heightOf(0, rows));
    for (int first = 0, end = 1; first < rows; first = end++) {
      const double own = std::min(scale, pages.height() / heightOf(first, end));
      pages.need(own * heightOf(first, end));
      while (end < rows && own * heightOf(first, end + 1) <= pages.room()) ++end;
      pages.block(own * heightOf(first, end), [=](QCPPainter& painter, const QRectF& box) {
        painter.translate(box.topLeft());
        painter.scale(own, own);
        laidOut->paintHeader(painter, Theme::onPaper());
        painter.translate(0, laidOut->headerHeight() - laidOut->rowTop(first));
        laidOut->paintRows(painter, Theme::onPaper(), first, end);
      });
    }
    pages.gap(kBetweenWeeks);
  }
}

void addLateWork(Pages& pages, const Result& result) {
  const Problems reasons = atLeast(Severity::Error, reasonsWithinScope(result));
  if (!reasons.empty()) pages.heading(tx("What is late"), 30);
  for (const Problem& reason : reasons) pages.paragraph(capitalised(pages.words()(say("%1.", reason.message))));
}

/// Such as "5 × Rear brakes, from 11 Jan 2027", in the order in which they are first needed.
QStringList partsToHaveReady(const Result& result, const Words& words) {
  struct Need {
    Message part;
    int count = 0;
    int day = 0;
  };
  const Project& project = *result.project;
  std::vector<Need> needs;
  for (const auto& [unit, visit] : arrivalsIn(result, result.scope)) {
    for (const Actions* actions : {&visit->renewals, &visit->actions}) {
      for (const Action& action : *actions) {
        if (action.kind != ActionKind::Replace) continue;
        const std::string& name = fleet::stockLabel(project, findById(project.components, action.component)->stockId());
        const Message part =
            action.spare.empty() || action.spare == kGenuine ? verbatim(name) : say("%1 (%2)", name, action.spare);
        const auto known = std::ranges::find(needs, part, &Need::part);
        ++(known == needs.end() ? needs.emplace_back(Need{part, 0, visit->day}) : *known).count;
      }
    }
  }
  QStringList lines;
  for (const Need& need : needs)
    lines << words(say("%1 × %2, from %3", need.count, need.part, asDate(result.depot->start + need.day)));
  return lines;
}

void addTickList(Pages& pages, const QStringList& items) {
  for (qsizetype first = 0; first < items.size(); first += kPartsAcross) {
    pages.block(kPartsLine, [row = items.mid(first, kPartsAcross)](QCPPainter& painter, const QRectF& box) {
      QRectF cell(box.topLeft(), QSizeF(box.width() / kPartsAcross, box.height()));
      painter.setPen(QPen(Theme::onPaper().ink, 0.8));
      for (const QString& item : row) {
        painter.drawRect(QRectF(cell.left() + 1, cell.center().y() - 5, 10, 10));
        const QRectF text = cell.adjusted(17, 0, -6, 0);
        painter.drawText(text, Qt::AlignVCenter | Qt::TextSingleLine,
                         QFontMetricsF(painter.font()).elidedText(item, Qt::ElideRight, text.width()));
        cell.translate(cell.width(), 0);
      }
    });
  }
}

}  // namespace

void layOutForWorkshop(Pages& pages, const Report& report) {
  const Result& result = *report.result;
  const std::size_t visits = arrivalsIn(result, result.scope).size();
  const std::vector<Board> boards = report.has("board") ? boardsOf(result, pages.words()) : std::vector<Board>();
  if (!boards.empty() || visits == 0 || !report.has("sheets")) {
    const auto anyCard = [&](bool Board::Card::* sign) {
      return std::ranges::any_of(boards, [&](const Board& board) { return std::ranges::any_of(board.cards, sign); });
    };
    pages.title(titleOf(result));
    pages.paragraph(
        pages.words()(describeScope(result)) + " " + tx("Visits: %1", visits) +
        (anyCard(&Board::Card::trouble) || anyCard(&Board::Card::pinned) ? "      " + legendOfCards() : QString()));
  }
  const QStringList parts = report.has("spares") ? partsToHaveReady(result, pages.words()) : QStringList();
  addBoards(
      pages, boards,
      parts.isEmpty() ? 0 : kPartsHeading + kPartsLine * std::ceil(static_cast<double>(parts.size()) / kPartsAcross));
  if (!parts.isEmpty()) pages.heading(tx("Parts to have ready"), kPartsLine);
  addTickList(pages, parts);
  if (report.has("late")) addLateWork(pages, result);
  if (report.has("days")) addDayPages(pages, result);
  if (report.has("people")) addPeopleLists(pages, result);
  if (report.has("sheets")) addJobSheets(pages, result, arrivalsIn(result, result.scope));
}

void layOutChanges(Pages& pages, const Report& report) {
  const Result& result = *report.result;
  const std::vector<Arrival> changed = changedArrivals(result);
  const Days days = daysIn(result, result.scope);
  std::vector<Move> moves = movesFrom(result, result.depot->study.issued);
  std::erase_if(moves, [&](const Move& move) { return !days.holds(move.before.day); });
  pages.title(titleOf(result));
  pages.paragraph(pages.words()(describeScope(result)) + " " + tx("New or changed sheets: %1", changed.size()));
  if (!moves.empty()) pages.table(movesTable(result, moves));
  addJobSheets(pages, result, changed);
}

}  // namespace roundhouse::ui
