#include <iostream>

#include "app/cli/command.h"
#include "core/fit/kept_lives.h"
#include "core/fit/maintenance_fits.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/raw_table.h"
#include "core/io/result_output.h"
#include "core/io/table_text.h"
#include "core/report/fit_report.h"
#include "core/report/trend_report.h"

namespace roundhouse::cli {
namespace {

/// The warnings of a log that concern the lives of its parts. A trend counts every failure, whatever life it ended.
constexpr std::string_view kAboutLives = "same_day no_start from_zero";

/// What one component's fit comes to, for programs and for people.
struct Fitted {
  std::string name;
  Record json;
  std::string text;
  Problems problems;
  bool succeeded = false;
};

Value boundsValue(const std::vector<ParameterBounds>& bounds) {
  Record record;
  for (const ParameterBounds& own : bounds)
    record.emplace_back(own.key, List{own.low, std::isfinite(own.high) ? Value(own.high) : Value()});
  return record;
}

Record lawValue(const FittedLaw& fitted) {
  return {{"life", encode(fitted.law)},
          {"log_likelihood", fitted.estimate.logLikelihood},
          {"aicc", std::isfinite(fitted.aicc) ? Value(fitted.aicc) : Value()},
          {"largest_gap", fitted.gap},
          {"bounds", boundsValue(fitted.bounds)},
          {"life_uncertainty", encode(fitted.uncertainty)}};
}

Value modesValue(const std::vector<Fit>& modes) {
  Record byName;
  for (const Fit& mode : modes) {
    Record own = mode.laws.empty() ? Record() : lawValue(mode.laws.front());
    own.insert(own.end(), {{"failures", mode.failures}, {"survivors", mode.survivors}});
    byName.emplace_back(mode.name, std::move(own));
  }
  return byName;
}

Fitted fromLives(const LifeData& data, const FitCommandOptions& options, const Context& context) {
  const Fit fit = fitLives(data, options.fit, context.stop);
  const Wording& wording = context.wording;
  Fitted out{data.name,
             {},
             wording.text(say("Failures: %1. Survivors: %2.", Quantity{fit.failures, Unit::Count},
                              Quantity{fit.survivors, Unit::Count})) +
                 "\n",
             fit.refusals,
             !fit.laws.empty()};
  if (out.succeeded) {
    const FittedLaw& best = fit.laws.front();
    const FittedLaw& shown = *fit.choices().front();
    append(out.problems, shown.warnings);
    out.json = lawValue(best);
    List ranking;
    for (const FittedLaw& law : fit.laws) ranking.emplace_back(lawValue(law));
    out.json.insert(
        out.json.end(),
        {{"confidence", fit.confidence}, {"meaning", wording.text(meaningOf(best))}, {"laws", std::move(ranking)}});
    const Table answers = answersTable(shown, {data, shown, fit.confidence}, options.asked, fit.confidence);
    out.json.emplace_back(answers.key, rowsValue(answers, wording));
    out.text += titledText(parameterTable(fit, shown), wording) + titledText(answers, wording) + "\n" +
                wording.text(meaningOf(shown)) + "\n" + titledText(rankingTable(fit), wording);
  }
  if (!fit.modes.empty()) out.json.emplace_back("modes", modesValue(fit.modes));
  if (fit.combined) out.json.emplace_back("combined", lawValue(*fit.combined));
  out.json.insert(out.json.end(), {{"failures", fit.failures}, {"survivors", fit.survivors}});
  return out;
}

Fitted fromRepairs(const RepairData& data, const FitCommandOptions& options, const Wording& wording) {
  const std::optional<Trend> trend = fitTrend(data, options.fit.confidence);
  if (!trend) return {.name = data.name, .problems = {error("no_estimate", placeOfData(data.name), whyNoTrend())}};
  const Findings findings = trendFindings(*trend);
  return {data.name,
          {{"shape", trend->law.shape},
           {"scale", trend->law.scale},
           {"bounds", boundsValue({trend->law.shapeBounds})},
           {"trend", directionOf(trend->law).key},
           {"meaning", wording.text(verdictOn(*trend))},
           {"failures", trend->failures},
           {"unit_count", trend->units},
           {"mean_cumulative", rowsValue(findings.tables.front(), wording)}},
          wording.text(verdictOn(*trend)) + "\n\n" + alignedText(findings.figures, wording) +
              titledText(findings.tables.front(), wording),
          {},
          true};
}

Fitted fromWear(const WearData& data, const FitCommandOptions& options, const Context& context) {
  try {
    const WearFit fit = fitWear(data, options.fit.confidence);
    const LifeLaw law =
        Degradation{options.threshold ? fit.wearUntil(*options.threshold) : 1, fit.drift, fit.diffusion};
    Table table = parameterTable(law, fit.bounds, options.fit.confidence);
    if (!options.threshold) table.rows.erase(table.rows.begin());
    Fitted out{data.name,
               {{"drift", fit.drift},
                {"diffusion", fit.diffusion},
                {"increments", fit.increments},
                {"bounds", boundsValue(fit.bounds)}},
               titledText(table, context.wording),
               {},
               true};
    if (options.threshold) out.json.emplace_back("life", encode(law));
    if (const double limit = options.threshold.value_or(0); limit > 0 && fit.wearUntil(limit) != limit)
      out.problems.push_back(warning(
          "when_new", {},
          say("A new part reads %1, so the limit of %2 is a wear of %3", fit.whenNew, limit, fit.wearUntil(limit))));
    if (fit.falling)
      out.problems.push_back(warning("falling", {}, say("The readings fall, so wear is counted as their fall")));
    return out;
  } catch (const BadInput& bad) {
    return {.name = data.name, .problems = bad.problems()};
  }
}

/// For the fits whose result is one table of estimates.
template <class Work>
Fitted fromEstimates(const std::string& name, const Context& context, Work work) {
  try {
    const auto fit = work();
    Component component;
    fit.applyTo(component);
    Fitted out{name,
               {{"log_likelihood", fit.logLikelihood}, {"parameters", rowsValue(fit.table, context.wording)}},
               titledText(fit.table, context.wording),
               fit.warnings,
               true};
    for (const char* key : {"life", "service", "defects"}) {
      if (const Value value = encode(component)[key]; !value.isNull()) out.json.emplace_back(key, value);
    }
    return out;
  } catch (const BadInput& bad) {
    return {.name = name, .problems = bad.problems()};
  }
}

/// The table's observations; with a kept fit, all of its lives.
Import recordsFor(const FitCommandOptions& options, Project& project, Context& context) {
  if (options.table.file.empty() && !findById(project.fits, options.kept))
    throw BadInput(error("missing", {}, say("Name a table, or with --kept one of the project's fits")));
  const char* kind = options.wear                       ? "wear"
                     : options.inspections              ? "inspections"
                     : options.history || options.trend ? "history"
                                                        : "lives";
  Import import = options.table.file.empty()
                      ? Import()
                      : options.table.read(kind, project, context, options.trend ? kAboutLives : "");
  if (options.kept.empty()) return import;
  keepLives(project, options.kept, import.observations.lives);
  import.observations.lives = livesOf(*findById(project.fits, options.kept));
  if (!options.output.empty()) writeFile(pathOf(options.output), textToSave(project));
  return import;
}

int compareGroups(const std::vector<LifeData>& groups, const FitCommandOptions& options, const Context& context) {
  const auto called = [&](const std::string& name) -> const LifeData& {
    const auto found = std::ranges::find(groups, name, &LifeData::name);
    if (found == groups.end())
      throw BadInput(error("unknown_id", {Area::File, options.table.file},
                           say("there is no group \"%1\"; name its column with --group", name)));
    return *found;
  };
  const Findings found =
      comparisonFindings(compareLives(called(options.compare[0]), called(options.compare[1]), options.fit.confidence));
  std::cout << (context.json ? writeJson(findingsValue(found, context.wording)) : findingsText(found, context.wording));
  return kDone;
}

}  // namespace

int fit(const FitCommandOptions& options, Context& context) {
  refuseToOverwrite(pathOf(options.output), {pathOf(options.table.file)});
  const WriteLock lock = context.lock(options.output);
  Project project = options.table.loadProject(context);
  const Import import = recordsFor(options, project, context);
  const Observations& observed = import.observations;
  context.wording = {project.usageUnit.empty() ? observed.unit : project.usageUnit, project.currency};
  if (!options.compare.empty()) return compareGroups(observed.lives, options, context);
  const auto wanted = [&](const std::string& name) { return options.only.empty() || name == options.only; };
  std::vector<Fitted> fits;
  for (const RepairData& data : observed.repairs) {
    if (options.trend && wanted(data.name)) fits.push_back(fromRepairs(data, options, context.wording));
  }
  for (const LifeData& data : observed.lives) {
    if (options.trend || !wanted(data.name)) continue;
    fits.push_back(options.services ? fromEstimates(data.name, context, [&] { return fitService(data, context.stop); })
                                    : fromLives(data, options, context));
  }
  for (const InspectionData& data : observed.inspections) {
    if (wanted(data.name))
      fits.push_back(fromEstimates(data.name, context, [&] { return fitDefects(data, context.stop); }));
  }
  for (const WearData& data : observed.wear) {
    if (wanted(data.name)) fits.push_back(fromWear(data, options, context));
  }
  if (fits.empty())
    throw BadInput(
        error("unknown_id", {Area::File, options.table.file}, say("there is no component \"%1\"", options.only)));
  Problems problems;
  const bool asLives = !options.history && !options.trend && !options.wear && !options.inspections;
  if (asLives && std::filesystem::is_regular_file(pathOf(options.table.file)) && import.records.size() < 100'000 &&
      isAmong(guessKind(readFile(pathOf(options.table.file), kLargestTableFile), project).key, "history work_orders")) {
    problems.push_back(
        warning("looks_like_history", placeOfFile(options.table.file),
                say("each row was read as one part's life; if this is a log of events by unit, use --history")));
  }
  for (const Fitted& own : fits) append(problems, own.problems);
  if (std::ranges::none_of(fits, &Fitted::succeeded)) throw BadInput(problems);
  for (Problem& problem : problems) problem.severity = Severity::Warning;
  context.tell(problems);

  // The first trend is that of the whole units.
  Record json = fits.size() == 1 || options.trend ? fits.front().json : Record();
  List components;
  for (Fitted& own : fits) {
    if (!context.json) std::cout << (own.name.empty() ? "" : "\n== " + own.name + " ==\n") << own.text;
    own.json.emplace(own.json.begin(), "component", own.name);
    components.emplace_back(std::move(own.json));
  }
  if (!fits.back().name.empty()) json.emplace_back("components", std::move(components));
  if (options.history) json.emplace_back("units", encode(observed.units));
  problems.insert(problems.begin(), import.records.problems.begin(), import.records.problems.end());
  json.emplace_back("warnings", sentences(problems, context.wording));
  if (context.json) std::cout << writeJson(json);
  return kDone;
}

}  // namespace roundhouse::cli
