#include "ui/plan/headline.h"

#include <QHBoxLayout>

#include "core/report/comparison.h"
#include "core/report/plan_charts.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {

QString comparison(const Figure& figure, const Result& result, const Result* rival, const Words& words) {
  if (!figure.remark.empty()) return words(figure.remark);
  const Figure* other = rival ? rival->figure(figure.key) : nullptr;
  if (!other) return {};
  if (!comparable(result, *rival)) return figure.key == result.figures.front().key ? tx("not comparable") : QString();
  const Quantity theirs = other->quantity;
  if (result.unedited && figure.quantity == theirs) return {};
  QString against = words(say("against %1", words.figure(theirs)));
  // A share of one line of the ledger would pass for the plan's saving.
  const bool partial = result.ledger && theirs.unit == Unit::Money && figure.key != key::kTotalCost;
  constexpr double kLeastChange = 0.0005;
  const double change = figure.quantity.value / theirs.value - 1;
  if (partial || shownInPercent(theirs.unit) || theirs.unit == Unit::Count || !(theirs.value > 0) ||
      std::abs(change) < kLeastChange)
    return against;
  const Quantity percent{
      std::abs(change) < 0.1 ? std::round(std::abs(change) * 1000) / 10 : std::round(std::abs(change) * 100),
      Unit::Percent};
  return (change < 0 ? "−" : "+") + words(say("%1 against %2", percent, words.figure(theirs)));
}

QString remarkOn(const Figure& figure, const Words& words) {
  return figure.interval ? words.range(*figure.interval, figure.quantity.unit) : words(figure.remark);
}

Headline::Headline(QWidget* parent) : QWidget(parent), layout_(new QHBoxLayout(this)) {
  layout_->setContentsMargins({});
  layout_->setSpacing(14);
  layout_->addStretch();
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void Headline::showTiles(const std::vector<Tile>& tiles, bool roomForRemarks) {
  while (tiles_.size() < tiles.size()) {
    const Labels labels{new QWidget, new LineNote({}), (new Note)->scaled(1.5, true), new LineNote({})};
    // Where room is short, the words give way and the figures do not.
    for (Note* words : {labels.label, labels.remark}) {
      words->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
      words->setMinimumWidth(1);
    }
    auto* column = new QVBoxLayout(labels.tile);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (Note* note : {labels.label, labels.value, labels.remark}) {
      note->setWordWrap(false);
      note->setIndent(note == labels.value ? 4 : 6);
      column->addWidget(note);
    }
    layout_->insertWidget(layout_->count() - 1, labels.tile);
    tiles_.push_back(labels);
  }
  const bool remarks =
      roomForRemarks || std::ranges::any_of(tiles, [](const Tile& tile) { return !tile.remark.isEmpty(); });
  for (std::size_t i = 0; i < tiles_.size(); ++i) {
    const Tile tile = i < tiles.size() ? tiles[i] : Tile{};
    tiles_[i].tile->setVisible(i < tiles.size());
    tiles_[i].label->setText(tile.label);
    tiles_[i].value->setText(tile.value);
    tiles_[i].value->setObjectName("figure_" + tile.key);
    tiles_[i].remark->setText(tile.remark);
    tiles_[i].remark->setObjectName("remark_" + tile.key);
    tiles_[i].remark->setVisible(remarks);
  }
}

void Headline::showFigures(std::span<const Figure> figures, const Words& words) {
  std::vector<Tile> tiles;
  tiles.reserve(figures.size());
  for (const Figure& figure : figures)
    tiles.push_back({qt(figure.key), words(figure.label), words(figure.quantity), remarkOn(figure, words)});
  showTiles(tiles);
  setVisible(!tiles.empty());
}

void Headline::showResult(const Result& result, const Result* baseline, const Words& words) {
  constexpr std::size_t kMostTiles = 5;
  std::vector<Tile> tiles;
  for (const Figure& figure : result.figures) {
    if (tiles.size() < kMostTiles)
      tiles.push_back(
          {qt(figure.key), words(figure.label), words(figure.quantity), comparison(figure, result, baseline, words)});
  }
  // A drag brings remarks, and the chart must not jump under it.
  showTiles(tiles, result.schedule || result.depot || result.unedited);
}

}  // namespace roundhouse::ui
