#include "ui/data/comparison_view.h"

#include <QGridLayout>

#include "core/report/fit_report.h"
#include "ui/common/widgets.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::ui {

ComparisonView::ComparisonView()
    : rival_(new Dropdown("fitRival", tx("Compare with"))), verdict_(new Note), chart_(new ChartView) {
  verdict_->setObjectName("fitVerdict");
  chart_->setObjectName("comparisonPlot");
  rival_->setMinimumContentsLength(10);
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins({});
  grid->addWidget(rival_, 0, 0, Qt::AlignTop);
  grid->addWidget(verdict_, 0, 1);
  grid->addWidget(chart_, 1, 0, 1, 2);
  grid->setColumnStretch(1, 1);
  grid->setRowStretch(1, 1);
  connect(rival_, &QComboBox::activated, this, &ComparisonView::compare);
}

void ComparisonView::offer(LifeData own, std::vector<LifeData> rivals, double confidence, const Words& words) {
  std::tie(own_, rivals_, confidence_, words_) = std::tuple(std::move(own), std::move(rivals), confidence, words);
  Dropdown::Options options;
  for (const LifeData& rival : rivals_) options.emplace_back(rival.name, qt(rival.name));
  const bool stays = std::ranges::count(rivals_, rival_->currentKey(), &LifeData::name) > 0;
  rival_->offer(options, stays || options.empty() ? rival_->currentKey() : options.front().first);
  rival_->setVisible(!options.empty());
  compare();
}

void ComparisonView::compare() {
  worker_.cancel();
  findings_.reset();
  chart_->showChart({}, words_);
  if (rivals_.empty())
    return verdict_->setText(
        tx("Import the other group's records too. If one table has both, read its column of suppliers or depots as the "
           "component."));
  verdict_->setText(tx("Fitting…"));
  worker_.start(
      [own = own_, rival = rivals_[std::max(0, rival_->currentIndex())], confidence = confidence_](
          const Worker::Link&) { return comparisonFindings(compareLives(own, rival, confidence)); },
      [this](Findings found) {
        const Figure& chance = found.figures.front();
        verdict_->setText(words_.sentences(found.notes) + " " + words_(say("%1: %2", chance.label, chance.quantity)));
        chart_->showChart(found.charts.front(), words_);
        findings_ = std::move(found);
      },
      [this](const Problems& problems) { verdict_->setText(capitalised(words_(problems))); });
}

}  // namespace roundhouse::ui
