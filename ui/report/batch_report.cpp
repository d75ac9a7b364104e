#include "ui/report/batch_report.h"

#include <iostream>

#include "core/edit/first_day.h"
#include "core/edit/statements.h"
#include "core/io/files.h"
#include "core/io/import/imports.h"
#include "core/io/project_file.h"
#include "core/io/raw_table.h"
#include "core/report/comparison.h"
#include "core/report/depot/periods.h"
#include "core/report/fit_report.h"
#include "core/report/run.h"
#include "core/report/system_report.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"
#include "ui/document/findings_runner.h"
#include "ui/report/report.h"

namespace roundhouse::ui {
namespace {

/// A baseline that cannot be run only leaves the comparison out.
std::shared_ptr<const Result> baselineOf(const Result& result, const Control& control) {
  try {
    return std::make_shared<const Result>(run(result.project, baselineFor(*result.project, result.studyId), control));
  } catch (const BadInput&) {
    return nullptr;
  }
}

/// With its kind and its sections, and nothing in it yet. Throws BadInput.
Report reportFor(const BatchReport& batch) {
  Report report;
  const auto kind = std::ranges::find(reportKinds(), batch.document.toStdString(), &ReportKind::key);
  if (kind != reportKinds().end()) report.kind = &*kind;
  if (kind == reportKinds().end() && !batch.document.isEmpty())
    throw BadInput(error("unknown_choice", {},
                         say("The document must be workshop, changes, manager, audit, full, system or fits")));
  std::vector<std::string> sections;
  sections.reserve(report.kind->sections.size());
  for (const ReportKind::Section& section : report.kind->sections) sections.emplace_back(section.key);
  for (const QString& key : batch.without) {
    if (std::ranges::count(sections, key.toStdString()) == 0)
      throw BadInput(
          error("unknown_choice", {},
                say("The document has no section \"%1\"; it has %2", key.toStdString(), nameList(sections))));
    report.without.insert(key.toStdString());
  }
  return report;
}

Scope scopeFor(const BatchReport& batch, const ReportKind& kind, const Result& result) {
  Scope scope = batch.scope;
  if (!result.depot && (&kind != &reportKinds().back() || !batch.period.isEmpty()))
    throw BadInput(
        error("unknown_id", result.study().place(), say("only a timetable has dates and units to choose from")));
  const bool dated = scope.from != Scope().from || scope.to != Scope().to;
  if (kind.period == kPastYear) return {};
  if (!result.depot || (dated && batch.period.isEmpty())) return scope;
  const Scope period = scopeOf(
      *result.depot, batch.period.isEmpty() ? std::string(kind.period) : batch.period.toStdString(), today(), {});
  std::tie(scope.from, scope.to) = std::pair(std::max(scope.from, period.from), std::min(scope.to, period.to));
  return scope;
}

}  // namespace

int BatchReport::write() const {
  Words words;
  const auto tell = [&](const Problems& problems) {
    for (const Problem& problem : problems) std::cerr << words.text(problem.describe()) << '\n';
  };
  try {
    refuseToOverwrite(pathOf(pdf), {pathOf(file), pathOf(fleet)});
    Problems lesser;
    const auto project =
        std::make_shared<Project>(parseProject(loadBytes(file, kLargestProjectFile), file.toStdString(), &lesser));
    std::erase_if(lesser, [](const Problem& problem) { return problem.code != "guessed_project_encoding"; });
    tell(lesser);
    words = {project->usageUnit, project->currency};
    const QPageLayout layout = reportLayout(paper);
    if (document == "system" || (document.isEmpty() && study.isEmpty() && project->studies.empty())) {
      writePdf(layOutSystem(*project, analyseSystem(*project), layout), layout, qt(project->name), pdf);
      return 0;
    }
    if (document == "fits") {
      writePdf(layOutFits(*project, keptFitFindings(*project), layout), layout, qt(project->name), pdf);
      return 0;
    }
    Report report = reportFor(*this);
    if (!fleet.isEmpty()) {
      const Import import = fleetKind().read(loadBytes(fleet, kLargestTableFile), fleet.toStdString(), *project, {});
      refuseAny(Severity::Error, import.records.problems);
      tell(import.records.problems);
      replaceFleet(*project, import.observations.units);
    }
    followTheCalendar(*project);
    const std::string id =
        study.isEmpty() && !project->studies.empty() ? project->studies.front().id : study.toStdString();

    const auto result = std::make_shared<const Result>(run(project, id, {.timeLimit = timeLimit, .extras = true}));
    tell(result->warnings);
    tell(result->reasons);
    if (!result->figures.empty()) {
      report.result = within(result, scopeFor(*this, *report.kind, *result));
      if (report.kind->period == kPastYear) report.past = scope;
      report.baseline = baselineOf(*result, {.timeLimit = timeLimit});
      for (const auto& [look, wanted] : {std::pair(Look::Scenarios, !project->scenarios.empty()),
                                         {Look::Limits, limits},
                                         {Look::Sweep, sweep},
                                         {Look::Uncertainty, uncertainty},
                                         {Look::Simulation, simulate}}) {
        if (wanted && report.kind == &reportKinds().back())
          report.findings.push_back(lookAround(look, *result, *project, {.timeLimit = timeLimit}));
      }
      writePdf(layOutReport(report, layout), layout, qt(result->study().label()), pdf);
    }
    return result->status == Status::Infeasible ? 3 : 0;
  } catch (const BadInput& bad) {
    tell(bad.problems());
    return 2;
  }
}

}  // namespace roundhouse::ui
