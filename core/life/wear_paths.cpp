#include "core/life/wear_paths.h"

#include "core/life/life.h"
#include "core/numeric/calculus.h"
#include "core/numeric/special.h"

namespace roundhouse {

std::vector<double> sampleWearPath(const Wear& wear, const std::vector<double>& ages, std::mt19937& random) {
  constexpr int kMostShocks = 200'000;
  const auto uniform = [&] { return (static_cast<double>(random()) + 0.5) / 4294967296.0; };
  const double killed = -std::log(uniform()) / wear.fatalRate;
  double nextShock = -std::log(uniform()) / wear.mildRate;
  double steady = 0;
  double shocked = 0;
  double last = 0;
  int shocks = 0;
  std::vector<double> path;
  for (const double age : ages) {
    steady += wear.drift * (age - last) + wear.diffusion * std::sqrt(age - last) * normalQuantile(uniform());
    shocked *= std::exp(-wear.healing * (age - last));
    for (; nextShock <= age && ++shocks < kMostShocks; nextShock -= std::log(uniform()) / wear.mildRate) {
      shocked +=
          (wear.shockMean + wear.shockSd * normalQuantile(uniform())) * std::exp(-wear.healing * (age - nextShock));
    }
    path.push_back(age < killed ? steady + shocked : std::numeric_limits<double>::infinity());
    last = age;
  }
  return path;
}

Chart wearPathChart(const Wear& wear, double span) {
  Chart chart{say("Sample wear paths"),
              {say("Age"), Unit::Usage},
              {.label = say("Wear"), .high = 1.25 * wear.threshold},
              {},
              {{say("Threshold"), wear.threshold}}};
  const std::vector<double> ages = evenlySpaced(0, span, 240);
  std::mt19937 random(1);
  for (int i = 0; i < 16; ++i) {
    const Chart::Series& series = chart.series.emplace_back(Chart::Series{
        i == 0 ? say("Parts left alone") : Message{}, ages, sampleWearPath(wear, ages, random), Chart::Style::Faint});
    const auto end = std::ranges::find_if(series.y, [](double value) { return std::isinf(value); }) - series.y.begin();
    if (end < std::ssize(ages) && end > 0)
      chart.marks.push_back({say("Fatal shock"), ages[end - 1], series.y[end - 1]});
  }
  return chart;
}

Chart shockChart(const Wear& wear, double span) {
  Chart chart{say("With and without shocks"), {say("Age"), Unit::Usage}, {say("Reliability"), Unit::Probability}};
  const auto add = [&](Message name, const Wear& own) {
    Chart::Series& series = chart.series.emplace_back(Chart::Series{std::move(name), evenlySpaced(0, span, 240)});
    for (const double age : series.x) series.y.push_back(Life(own).chance(age).works);
  };
  add(say("As it is"), wear);
  Wear other = wear;
  other.healing = 0;
  if (wear.healing > 0) add(say("Without healing"), other);
  other.fatalRate = other.mildRate = 0;
  add(say("Without shocks"), other);
  return chart;
}

}  // namespace roundhouse
