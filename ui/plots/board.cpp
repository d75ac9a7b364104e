#include "ui/plots/board.h"

#include <QFontMetricsF>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "ui/common/words.h"

namespace roundhouse::ui {
namespace {

constexpr double kCardGap = 3;
constexpr double kCardPadding = 4;
constexpr double kLoadBar = 4;
constexpr int kWrapped = Qt::TextWordWrap | Qt::TextDontClip;

/// Trouble and pins have signs of their own, so that they show without colour.
QString tailOf(const Board::Card& card) {
  return QString(card.trouble ? "▲ " : "") + (card.pinned ? "▣ " : "") + card.hours;
}

}  // namespace

QString legendOfCards() {
  return tx("▲ late, failed or over a limit   ▣ pinned");
}

BoardPainter::BoardPainter(Board board, const QFont& font, double width, double leastRowHeight)
    : board_(std::move(board)), plain_(font), bold_(font), width_(width), line_(QFontMetricsF(font).height()) {
  bold_.setBold(true);
  for (const QString& label : board_.rows + QStringList{board_.loadTitle})
    labelWidth_ = std::max(labelWidth_, QFontMetricsF(plain_).horizontalAdvance(label) + 3 * kCardPadding);
  const std::size_t columns = board_.days.size();
  columnWidth_ = std::max(line_, (width - labelWidth_) / std::max<double>(1, static_cast<double>(columns)));
  std::vector<std::vector<double>> filled(board_.rows.size(), std::vector(columns, kCardGap));
  for (const Board::Card& card : board_.cards) {
    const CardText text = setText(card);
    double& top = filled[card.row][card.column];
    cards_.emplace_back(columnLeft(card.column) + kCardGap, top, columnWidth_ - 2 * kCardGap,
                        text.work.bottom() + kCardPadding / 2);
    top += cards_.back().height() + kCardGap;
  }
  rowTops_ = {0};
  for (const std::vector<double>& row : filled)
    rowTops_.push_back(rowTops_.back() +
                       std::max({leastRowHeight, line_ + 2 * kCardGap, row.empty() ? 0 : std::ranges::max(row)}));
  for (std::size_t i = 0; i < cards_.size(); ++i) cards_[i].translate(0, rowTops_[board_.cards[i].row]);
}

BoardPainter::CardText BoardPainter::setText(const Board::Card& card) const {
  const QFontMetricsF plain(plain_);
  const QFontMetricsF bold(bold_);
  const QRectF room(kCardPadding, kCardPadding / 2, std::max(line_, columnWidth_ - 2 * kCardGap - 2 * kCardPadding),
                    1e6);
  const double hours = plain.horizontalAdvance(tailOf(card)) + kCardPadding;
  const double unit = bold.horizontalAdvance(card.unit) + 1.5 * kCardPadding;
  CardText text{.hours = {room.right() - hours, room.top(), hours, line_}};
  if (unit + plain.horizontalAdvance(card.work) + hours <= room.width()) {
    text.unit = {room.left(), room.top(), unit, line_};
    text.work = {text.unit.right(), room.top(), room.width() - unit, line_};
    return text;
  }
  const bool besideHours = unit + hours <= room.width();
  if (bold.boundingRect(room, Qt::TextWordWrap, card.unit).width() > room.width()) text.unitWrap = Qt::TextWrapAnywhere;
  text.unit = {room.topLeft(), QSizeF(room.width(), bold.boundingRect(room, text.unitWrap, card.unit).height())};
  if (!besideHours) text.hours.moveTop(text.unit.bottom());
  text.work = {room.left(), std::max(text.unit.bottom(), text.hours.bottom()), room.width(),
               plain.boundingRect(room, kWrapped, card.work).height()};
  return text;
}

double BoardPainter::headerHeight() const {
  return 2 * line_ + kLoadBar + 3 * kCardGap;
}

int BoardPainter::columnAt(double x) const {
  return std::clamp(static_cast<int>(std::floor((x - labelWidth_) / columnWidth_)), -1,
                    static_cast<int>(board_.days.size()));
}

void BoardPainter::paintHeader(QPainter& painter, const Theme& theme) const {
  painter.fillRect(QRectF(0, 0, width_, headerHeight()), theme.stripe);
  const double second = kCardGap + line_;
  painter.setFont(plain_);
  painter.setPen(theme.faint);
  painter.drawText(QRectF(kCardPadding, second, labelWidth_, line_), Qt::AlignVCenter, board_.loadTitle);
  for (int column = 0; column < std::ssize(board_.days); ++column) {
    const Board::Day& day = board_.days[column];
    const QRectF box(columnLeft(column) + kCardGap, kCardGap, columnWidth_ - 2 * kCardGap, line_);
    const bool over = day.share > 1 + 1e-6;
    painter.setFont(bold_);
    painter.setPen(day.isToday ? theme.accent : day.bays > 0 ? theme.ink : theme.faint);
    painter.drawText(box, Qt::AlignVCenter | Qt::TextSingleLine, day.title);
    painter.setFont(plain_);
    painter.setPen(over ? theme.bad : theme.faint);
    painter.drawText(box.translated(0, line_), Qt::AlignVCenter | Qt::TextSingleLine, (over ? "▲ " : "") + day.load);
    if (!day.share) continue;
    QRectF bar(box.left(), second + line_ + 1, box.width(), kLoadBar);
    painter.fillRect(bar, QBrush(theme.faint, Qt::Dense5Pattern));
    bar.setWidth(bar.width() / (1 + day.reserve));
    painter.fillRect(bar, theme.grid);
    bar.setWidth(bar.width() * std::min(1 + day.reserve, *day.share));
    painter.fillRect(bar, over ? theme.bad : theme.accent);
  }
  painter.setPen(QPen(theme.faint, 0.8));
  painter.drawLine(QPointF(0, headerHeight()), QPointF(width_, headerHeight()));
}

void BoardPainter::paintRows(QPainter& painter, const Theme& theme, int first, int end,
                             std::optional<int> selected) const {
  painter.setFont(plain_);
  for (int row = first; row < end; ++row) {
    const double top = rowTops_[row];
    const double bottom = rowTops_[row + 1];
    painter.setPen(theme.ink);
    painter.drawText(QRectF(kCardPadding, top + kCardGap + kCardPadding / 2, labelWidth_, line_), Qt::AlignVCenter,
                     board_.rows[row]);
    painter.setPen(QPen(theme.grid, 0.8));
    for (int column = 0; column < std::ssize(board_.days); ++column) {
      if (row >= board_.days[column].bays)
        painter.fillRect(QRectF(columnLeft(column), top, columnWidth_, bottom - top), theme.stripe);
      painter.drawLine(QPointF(columnLeft(column), top), QPointF(columnLeft(column), bottom));
    }
    painter.drawLine(QPointF(0, bottom), QPointF(width_, bottom));
  }
  for (std::size_t i = 0; i < cards_.size(); ++i) {
    if (const Board::Card& card = board_.cards[i]; card.row >= first && card.row < end)
      paintCard(painter, theme, i, card.id == selected);
  }
}

void BoardPainter::paintCard(QPainter& painter, const Theme& theme, std::size_t index, bool selected) const {
  const Board::Card& card = board_.cards[index];
  const CardText text = setText(card);
  painter.save();
  painter.setOpacity(card.dimmed ? 0.25 : 1);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setBrush(theme.shade(0));
  painter.setPen(selected ? QPen(theme.accent, 2) : card.trouble ? QPen(theme.bad, 1.2) : QPen(theme.grid, 0.8));
  painter.drawRoundedRect(cards_[index], 3, 3);
  painter.translate(cards_[index].topLeft());
  painter.setPen(card.trouble ? theme.bad : theme.ink);
  painter.setFont(bold_);
  painter.drawText(text.unit, text.unitWrap | Qt::TextDontClip, card.unit);
  painter.setPen(theme.ink);
  painter.setFont(plain_);
  painter.drawText(text.work, kWrapped, card.work);
  painter.drawText(text.hours, Qt::AlignRight | Qt::TextDontClip, tailOf(card));
  painter.restore();
}

}  // namespace roundhouse::ui
