#include "core/report/law_charts.h"

#include "core/numeric/calculus.h"

namespace roundhouse {

Chart lawChart(const Life& life, LawCurve curve) {
  double span = life.ageAtFailed(0.99);
  if (!(span > 0 && span < 1e30)) span = life.ageAtFailed(0.3);
  if (!(span > 0 && span < 1e30)) span = 1;
  Chart chart{.x = {say("Age"), Unit::Usage, Chart::Scale::Linear, 0, span},
              .y = {.low = 0},
              .series = {{.x = evenlySpaced(0, span, 200)}}};
  Chart::Series& series = chart.series.front();
  if (curve == LawCurve::Reliability) {
    chart.title = say("Reliability");
    chart.y.unit = Unit::Probability;
    for (const double age : series.x) series.y.push_back(life.chance(age).works);
    return chart;
  }
  // Rates are given per a round stretch of usage, which keeps their digits few. They may be infinite at age 0.
  const double per = std::pow(10, std::floor(std::log10(span)));
  chart.title = curve == LawCurve::Hazard ? say("Hazard per %1", asUsage(per)) : say("Density per %1", asUsage(per));
  series.x.erase(series.x.begin());
  for (const double age : series.x)
    series.y.push_back(per * (curve == LawCurve::Hazard ? life.hazardRate(age) : life.density(age)));
  series.name = chart.title;
  return chart;
}

}  // namespace roundhouse
