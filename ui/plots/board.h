#pragma once

#include <QFont>
#include <QRectF>
#include <QStringList>
#include <optional>
#include <vector>

#include "ui/common/theme.h"

class QPainter;

namespace roundhouse::ui {

/// What a board of days by bays shows.
struct Board {
  struct Day {
    int day = 0;  ///< The maker's own number for it.
    QString title;
    QString load;
    std::optional<double> share;  ///< Of the people's hours for planned work, that the load takes.
    double reserve = 0;           ///< Those that are kept free, as a share of the same.
    int bays = 0;                 ///< The rows from this one on are shut.
    bool isToday = false;
  };
  struct Card {
    int column = 0;
    int row = 0;
    QString unit, work, hours;
    int id = 0;  ///< The maker's own number for it. A visit of several days has a card on each.
    bool trouble = false;
    bool pinned = false;
    bool dimmed = false;
  };

  QString loadTitle;
  std::vector<Day> days;
  QStringList rows;
  std::vector<Card> cards;  ///< Those of one cell are in order.
};

QString legendOfCards();

/// Lays a board out in a width, and paints it, for the screen and for paper alike. No text is cut short.
class BoardPainter {
 public:
  BoardPainter(Board board, const QFont& font, double width, double leastRowHeight);

  const Board& board() const { return board_; }
  double headerHeight() const;
  /// From the top of the first row, as are the cards.
  double rowTop(int row) const { return rowTops_[row]; }
  double rowsHeight() const { return rowTops_.back(); }
  const QRectF& cardBox(std::size_t card) const { return cards_[card]; }
  double columnLeft(int column) const { return labelWidth_ + column * columnWidth_; }
  /// It is -1 left of the days, and their number right of them.
  int columnAt(double x) const;

  void paintHeader(QPainter& painter, const Theme& theme) const;
  void paintRows(QPainter& painter, const Theme& theme, int first, int end, std::optional<int> selected = {}) const;

 private:
  struct CardText {
    QRectF unit, work, hours;
    int unitWrap = Qt::TextWordWrap;
  };
  CardText setText(const Board::Card& card) const;
  void paintCard(QPainter& painter, const Theme& theme, std::size_t index, bool selected) const;

  Board board_;
  QFont plain_, bold_;
  double width_, line_, labelWidth_ = 0, columnWidth_ = 0;
  std::vector<double> rowTops_;
  std::vector<QRectF> cards_;
};

}  // namespace roundhouse::ui
