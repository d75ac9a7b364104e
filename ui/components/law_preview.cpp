#include "ui/components/law_preview.h"

#include <QTabBar>
#include <QVBoxLayout>

#include "core/report/law_charts.h"
#include "ui/common/widgets.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::ui {

LawPreview::LawPreview(QWidget* parent)
    : QWidget(parent), figures_(new Note), curves_(new QTabBar), chart_(new ChartView) {
  figures_->setObjectName("lawFigures");
  chart_->setObjectName("lawChart");
  chart_->setFixedHeight(160);
  curves_->setObjectName("lawCurves");
  curves_->setAccessibleName(tx("Curve to show"));
  curves_->setDocumentMode(true);
  curves_->setTabToolTip(curves_->addTab(tx("Reliability")), tx("The share of parts that still work at each age"));
  curves_->setTabToolTip(curves_->addTab(tx("Hazard")), tx("The rate of failure among those that still work"));
  curves_->setTabToolTip(curves_->addTab(tx("Density")), tx("The ages at which parts fail"));
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 6);
  layout->setSpacing(2);
  layout->addWidget(figures_);
  layout->addWidget(curves_);
  layout->addWidget(chart_);
  connect(curves_, &QTabBar::currentChanged, this, &LawPreview::draw);
}

void LawPreview::showLaw(const std::optional<LifeLaw>& law, const Words& words) {
  law_ = law && !std::holds_alternative<Fixed>(*law) ? law : std::nullopt;
  words_ = words;
  setVisible(law_.has_value());
  draw();
}

void LawPreview::draw() {
  if (!law_) return;
  const Life life(*law_);
  figures_->setText(
      words_(say("Mean life %1\nB10 life (10% failed) %2", asUsage(life.mean()), asUsage(life.ageAtFailed(0.1)))));
  chart_->showChart(lawChart(life, static_cast<LawCurve>(curves_->currentIndex())), words_);
}

}  // namespace roundhouse::ui
