#include "core/report/fit_report.h"

#include "core/fit/kept_lives.h"
#include "core/numeric/calculus.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

double locationOf(const LifeLaw& law) {
  const auto* weibull = std::get_if<Weibull>(&law);
  return weibull ? weibull->location.value_or(0) : 0;
}

Term nameOfLaw(const LifeLaw& law) {
  const auto* weibull = std::get_if<Weibull>(&law);
  if (weibull && weibull->location) return {std::string(kWeibull3), say("Weibull, failure-free")};
  return {std::string(schemaOf(law).key), schemaOf(law).label};
}

Chart paperFor(const LifeLaw& law) {
  Chart chart{say("Weibull paper"),
              {locationOf(law) > 0 ? say("Age beyond %1", asUsage(locationOf(law))) : say("Age"), Unit::Usage,
               Chart::Scale::Log},
              {say("Share failed"), Unit::Probability, Chart::Scale::WeibullPaper}};
  const auto* erlang = std::get_if<Erlang>(&law);
  if (std::holds_alternative<Lognormal>(law)) {
    chart.title = say("Lognormal paper");
    chart.y.scale = Chart::Scale::NormalPaper;
  } else if (erlang || std::holds_alternative<Exponential>(law)) {
    chart.title = erlang ? say("Erlang paper") : say("Exponential paper");
    chart.x.scale = Chart::Scale::Linear;
    chart.y.scale = Chart::Scale::ErlangPaper;
    chart.y.stages = erlang ? erlang->stages : 1;
  }
  chart.y.label = say("Share failed, on %1", chart.title);
  return chart;
}

Chart::Series observedPoints(const SurvivalCurve& observed, const Life& life, double location) {
  constexpr std::size_t kMostPoints = 400;
  const double reached = life.chance(observed.start).works;
  Chart::Series points{.name = say("Failures"), .style = Chart::Style::Points};
  for (std::size_t i = 0; i < observed.ages.size();
       i += 1 + (observed.ages.size() > kMostPoints ? std::min(i / 40, observed.ages.size() / kMostPoints) : 0)) {
    // Half way up its step, so that the last failure is not at 100%.
    const double alive = observed.exactTimes || observed.alive[i] == 0
                             ? (observed.alive[i] + (i > 0 ? observed.alive[i - 1] : 1)) / 2
                             : observed.alive[i];
    if (alive <= 0 || observed.ages[i] <= location) continue;
    points.x.push_back(observed.ages[i] - location);
    points.y.push_back(1 - reached * alive);
  }
  return points;
}

double onPaper(double share) {
  return std::clamp(share, 1e-12, 1 - 1e-12);
}

}  // namespace

Table rankingTable(const Fit& fit) {
  Table table{"laws",
              fit.combined ? say("The failure modes together, then the laws of all failures alike")
                           : say("Laws, the best first"),
              {{"law", say("Law")},
               {"aicc", say("AICc"), Unit::Score, say("Lower is better. A difference under 2 means little.")},
               {"largest_gap", say("Largest gap"), Unit::Share,
                say("Goodness of fit: the furthest that the law strays from the observed share failed.")},
               {"b10", say("B10 life"), Unit::Usage, say("The usage by which 10% have failed.")},
               {"mean", say("Mean life"), Unit::Usage},
               {"log_likelihood", say("Log-likelihood"), Unit::Score}}};
  for (const FittedLaw* choice : fit.choices()) {
    const FittedLaw& fitted = *choice;
    const Life life(fitted.law);
    const auto finite = [](double value) { return std::isfinite(value) ? Cell(value) : Cell(); };
    table.rows.push_back({nameOfLaw(fitted.law), finite(fitted.aicc), fitted.gap, finite(life.ageAtFailed(0.1)),
                          finite(life.mean()), fitted.estimate.logLikelihood});
  }
  return table;
}

Table parameterTable(const LifeLaw& law, const std::vector<ParameterBounds>& bounds, double confidence) {
  const Quantity level{confidence, Unit::Share};
  Table table{"parameters",
              schemaOf(law).label,
              {{"parameter", say("Parameter")},
               {"estimate", say("Estimate")},
               {"low", say("From (%1)", level)},
               {"high", say("To (%1)", level)}}};
  const Value value = encode(law);
  for (const Field& field : schemaOf(law).fields) {
    if (!value[field.key].isNumber()) continue;
    const auto own = std::ranges::find(bounds, field.key, &ParameterBounds::key);
    const auto cell = [&](double number) {
      return std::isfinite(number) ? Cell(Quantity{number, field.unit}) : Cell();
    };
    table.rows.push_back({Term{std::string(field.key), field.label}, cell(value[field.key].number()),
                          own == bounds.end() ? Cell() : cell(own->low),
                          own == bounds.end() ? Cell() : cell(own->high)});
  }
  return table;
}

Table parameterTable(const Fit& fit, const FittedLaw& law) {
  Table table = parameterTable(law.law, law.bounds, fit.confidence);
  for (std::size_t m = 0; std::holds_alternative<Modes>(law.law) && m < fit.modes.size(); ++m) {
    const Fit& mode = fit.modes[m];
    const FittedLaw& best = mode.laws.front();
    for (std::vector<Cell>& row : parameterTable(mode, best).rows) {
      Term& name = std::get<Term>(row.front());
      name = {mode.name + "." + name.key, say("%1 (%2): %3", mode.name, schemaOf(best.law).label, name.label)};
      table.rows.push_back(std::move(row));
    }
  }
  return table;
}

Table overviewTable(const std::vector<Fit>& fits) {
  Table table{"components",
              say("Components"),
              {{"component", say("Component")},
               {"failures", say("Failures"), Unit::Count},
               {"survivors", say("Survivors"), Unit::Count},
               {"life", say("Best law")}}};
  for (const Fit& fit : fits)
    table.rows.push_back(
        {fit.name, fit.failures, fit.survivors,
         fit.choices().empty() ? fit.refusals.front().message : summaryOf(fit.choices().front()->law)});
  return table;
}

Chart probabilityChart(const Fit& fit, const FittedLaw& law) {
  constexpr int kPoints = 120;
  constexpr double kMargin = 1.3;
  const Life life(law.law);
  const double location = locationOf(law.law);
  Chart chart = paperFor(law.law);
  const Chart::Series points = observedPoints(fit.observed, life, location);
  const double first = points.x.empty() ? life.ageAtFailed(0.02) - location : points.x.front() / kMargin;
  const double last = points.x.empty() ? life.ageAtFailed(0.9) - location : points.x.back() * kMargin;
  std::vector<double> ages = evenlySpaced(std::log(first), std::log(last), kPoints);
  for (double& age : ages) age = std::exp(age);
  const auto addLine = [&](Message name, const Life& own) {
    Chart::Series& line = chart.series.emplace_back(Chart::Series{std::move(name), ages});
    for (const double age : ages) line.y.push_back(onPaper(own.chance(location + age).fails));
  };
  const auto* several = std::get_if<Modes>(&law.law);
  if (!several && fit.failures > 0) {
    Chart::Series& band = chart.series.emplace_back(
        Chart::Series{say("%1 confidence", Quantity{fit.confidence, Unit::Share}), ages, {}, Chart::Style::Band});
    for (const double age : ages) {
      const auto [low, high] = law.band(location + age, fit.confidence);
      band.y.push_back(onPaper(low));
      band.upper.push_back(onPaper(high));
    }
  }
  addLine(fit.failures > 0 ? nameOfLaw(law.law).label
                           : say("At most, with %1 confidence", Quantity{fit.confidence, Unit::Share}),
          life);
  for (std::size_t m = 0; several && m < several->modes.size(); ++m)
    addLine(verbatim(several->modes[m].name), Life(several->modes[m].law));
  if (!points.x.empty()) chart.series.push_back(points);
  std::tie(chart.x.low, chart.x.high) = std::pair(chart.x.scale == Chart::Scale::Log ? first : 0, last);
  chart.y.low = points.y.empty() ? 0.01 : onPaper(points.y.front() / 3);
  chart.y.high =
      points.y.empty()
          ? 0.99
          : std::min(0.9999, 1 - std::pow(1 - points.y.back(), chart.x.scale == Chart::Scale::Log ? 2.5 : kMargin));
  return chart;
}

Chart survivalChart(const Fit& fit, const FittedLaw& law) {
  const SurvivalCurve& observed = fit.observed;
  const Life life(law.law);
  const double end = 1.1 * (observed.ages.empty() ? life.ageAtFailed(0.9) : observed.ages.back());
  const double reached = life.chance(observed.start).works;
  Chart::Series line{schemaOf(law.law).label, evenlySpaced(0, end, 200)};
  for (const double age : line.x) line.y.push_back(life.chance(age).works);
  Chart::Series steps{say("Kaplan-Meier"), {observed.start}, {reached}, Chart::Style::Steps};
  steps.x.insert(steps.x.end(), observed.ages.begin(), observed.ages.end());
  for (const double alive : observed.alive) steps.y.push_back(reached * alive);
  return {say("Share still working"),
          {say("Age"), Unit::Usage, Chart::Scale::Linear, 0, end},
          {say("Reliability"), Unit::Probability},
          {line, steps}};
}

Chart wearChart(const WearData& data, const WearFit& fit) {
  constexpr std::size_t kMostPaths = 60;
  Chart chart{say("Wear"), {say("Usage since the first reading"), Unit::Usage}, {say("Wear since the first reading")}};
  double end = 0;
  for (std::size_t i = 0; i < data.paths.size() && i < kMostPaths; ++i) {
    Chart::Series& series = chart.series.emplace_back(
        Chart::Series{.name = i == 0 ? say("Readings") : Message{}, .style = Chart::Style::Faint});
    for (const auto& [usage, wear] : data.paths[i]) {
      series.x.push_back(usage - data.paths[i].front().first);
      series.y.push_back((wear - data.paths[i].front().second) * (fit.falling ? -1 : 1));
    }
    end = std::max(end, series.x.back());
  }
  Chart::Series mean{say("Drift"), evenlySpaced(0, end, 100)};
  Chart::Series band{say("95% of paths"), mean.x, {}, Chart::Style::Band};
  for (const double usage : mean.x) {
    mean.y.push_back(fit.drift * usage);
    band.y.push_back(mean.y.back() - 1.96 * fit.diffusion * std::sqrt(usage));
    band.upper.push_back(2 * mean.y.back() - band.y.back());
  }
  chart.series.insert(chart.series.end(), {band, mean});
  return chart;
}

Table answersTable(const FittedLaw& law, const ConfidenceRegion& region, const LifeQuestions& asked,
                   double confidence) {
  constexpr double kB10 = 0.1;
  const Quantity level{confidence, Unit::Share};
  Table table{"answers",
              region.isByLikelihoodRatio() ? say("Figures, with bounds by likelihood ratio") : say("Figures"),
              {{"figure", say("Figure")},
               {"estimate", say("Estimate")},
               {"low", say("From (%1)", level)},
               {"high", say("To (%1)", level)}}};
  const auto add = [&](Term name, Unit unit, const std::function<double(const Life&)>& figure) {
    const auto cell = [unit](double value) { return std::isfinite(value) ? Cell(Quantity{value, unit}) : Cell(); };
    const auto [low, high] = region.boundsOn(figure).value_or(std::pair(NAN, NAN));
    table.rows.push_back({std::move(name), cell(figure(Life(law.law))), cell(low), cell(high)});
  };
  add({"b10", say("B10 life")}, Unit::Usage, [](const Life& life) { return life.ageAtFailed(kB10); });
  add({"mean", say("Mean life")}, Unit::Usage, &Life::mean);
  if (const std::optional<double> usage = asked.usage)
    add({"reliability", say("Reliability at %1", asUsage(*usage))}, Unit::Probability,
        [&](const Life& life) { return life.chance(*usage).works; });
  if (const std::optional<double> wanted = asked.reliability)
    add({"life", say("Life at %1", asProbability(*wanted))}, Unit::Usage,
        [&](const Life& life) { return life.ageAtFailed(1 - *wanted); });
  if (const std::optional<double> usage = asked.usage, age = asked.age; usage && age)
    add({"conditional", say("Lasts %1 more from %2", asUsage(*usage), asUsage(*age))}, Unit::Probability,
        [&](const Life& life) { return std::exp(-life.hazardAfter(*age, *usage)); });
  return table;
}

Findings comparisonFindings(const LifeComparison& comparison) {
  const auto& [first, second] = comparison.fits;
  Findings findings{say("%1 against %2", first.name, second.name),
                    {{"p_value", say("Chance of such a difference"), {comparison.chance, Unit::Share}}}};
  Table& table = findings.tables.emplace_back(Table{"groups",
                                                    say("Weibull laws"),
                                                    {{"group", say("Group")},
                                                     {"failures", say("Failures"), Unit::Count},
                                                     {"scale", say("Scale"), Unit::Usage},
                                                     {"shape", say("Shape"), Unit::Score},
                                                     {"b10", say("B10 life"), Unit::Usage},
                                                     {"mean", say("Mean life"), Unit::Usage}}});
  Chart& chart = findings.charts.emplace_back(paperFor(Weibull{}));
  std::array<std::pair<double, double>, 2> lives;
  for (const Fit& fit : comparison.fits) {
    const auto& law = std::get<Weibull>(fit.laws.front().law);
    const auto& own = lives[table.rows.size()] = {Life(law).ageAtFailed(0.1), Life(law).mean()};
    table.rows.push_back({fit.name, fit.failures, law.scale, law.shape, own.first, own.second});
    Chart alone = probabilityChart(fit, fit.laws.front());
    for (Chart::Series& series : alone.series) {
      series.name = series.style == Chart::Style::Line ? verbatim(fit.name) : Message();
      if (series.style != Chart::Style::Band) chart.series.push_back(std::move(series));
    }
    chart.y.low = chart.y.low ? std::min(chart.y.low, alone.y.low) : alone.y.low;
    chart.y.high = std::max(chart.y.high, alone.y.high);
  }
  const std::size_t longer = lives[1].second > lives[0].second ? 1 : 0;
  const std::string& better = comparison.fits[longer].name;
  const std::string& worse = comparison.fits[1 - longer].name;
  const Quantity ratio{lives[longer].second / lives[1 - longer].second, Unit::Score};
  if (comparison.chance >= 1 - first.confidence) {
    findings.notes.push_back(say("These records do not tell %1 and %2 apart: chance could explain the difference.",
                                 first.name, second.name));
  } else if (lives[longer].first >= lives[1 - longer].first) {
    findings.notes.push_back(
        say("%1 lasts %2 times as long as %3 on average. The two differ by more than chance explains.", better, ratio,
            worse));
  } else {
    findings.notes.push_back(
        say("%1 lasts %2 times as long as %3 on average, but more of it fails early. The two differ by more than "
            "chance explains.",
            better, ratio, worse));
  }
  return findings;
}

std::vector<Findings> keptFitFindings(const Project& project) {
  std::vector<Findings> all;
  for (const KeptFit& kept : project.fits) {
    for (const LifeData& data : livesOf(kept)) {
      const Fit fit = fitLives(data, optionsOf(kept));
      if (fit.laws.empty()) continue;
      const FittedLaw& law = *fit.choices().front();
      all.push_back(fitFindings(fit, law, answersTable(law, {data, law, fit.confidence}, {}, fit.confidence), kept.id));
    }
  }
  if (all.empty()) throw BadInput(error("missing", {}, say("The project keeps no fit")));
  return all;
}

Findings fitFindings(const Fit& fit, const FittedLaw& law, const Table& answers, const std::string& source) {
  Findings findings{.title = fit.name.empty() ? verbatim(source) : say("%1: %2", source, fit.name),
                    .figures = {{"failures", say("Failures"), asCount(fit.failures)},
                                {"survivors", say("Survivors"), asCount(fit.survivors)}},
                    .tables = {parameterTable(fit, law), answers, rankingTable(fit)},
                    .charts = {probabilityChart(fit, law)},
                    .notes = {meaningOf(law)}};
  for (const Problem& own : law.warnings) findings.notes.push_back(say("%1.", own.message));
  return findings;
}

Message meaningOf(const FittedLaw& fitted) {
  Message random = say("Failures come at random, whatever the age, so changing the part early gains nothing.");
  const Message early =
      say("Young parts fail most, so changing the part early makes things worse; look at quality and fitting.");
  const Message wears = say("The part wears out: the older it is, the likelier it fails, so changing it in time pays.");
  if (std::holds_alternative<Modes>(fitted.law))
    return say(
        "Each mode has a law of its own, and the first to strike ends the part's life. Changing the part in time helps "
        "only against the modes that wear out.");
  if (const auto* weibull = std::get_if<Weibull>(&fitted.law)) {
    if (std::isinf(fitted.bounds.front().high))
      return say("The part is at least this good. A plan with this law errs on the safe side, if the shape is right.");
    if (fitted.bounds.size() > 2 && fitted.bounds.back().low > 0)
      return say("No part fails before %1, so changing it sooner gains nothing.", asUsage(locationOf(fitted.law)));
    const ParameterBounds& shape = fitted.bounds[1];
    if (shape.low > 1 || shape.high < 1) return weibull->shape > 1 ? wears : early;
    return shape.low == shape.high ? random
                                   : say("The shape could be 1: these records do not show that age matters, so "
                                         "changing the part early may gain nothing.");
  }
  if (const auto* erlang = std::get_if<Erlang>(&fitted.law)) return erlang->stages > 1 ? wears : random;
  if (const auto* lognormal = std::get_if<Lognormal>(&fitted.law)) {
    return lognormal->sigma < 0.8 ? wears
                                  : say("The risk peaks early in life and then falls, so changing the part by age "
                                        "gains little or nothing.");
  }
  return random;
}

Message sourceOf(const Fit& fit, const std::string& fileName) {
  if (fit.failures == 0)
    return say("A bound, found on %1 from %2 (failures: %3, survivors: %4)", isoDate(today()), fileName, 0,
               asCount(fit.survivors));
  return say("Fitted on %1 to %2 (failures: %3, survivors: %4)", isoDate(today()), fileName,
             Quantity{fit.failures, Unit::Count}, Quantity{fit.survivors, Unit::Count});
}

}  // namespace roundhouse
