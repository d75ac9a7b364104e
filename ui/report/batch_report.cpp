#include "ui/report/batch_report.h"

#include <iostream>

#include "core/io/files.h"
#include "core/io/import/imports.h"
#include "core/io/project_file.h"
#include "core/io/raw_table.h"
#include "core/report/comparison.h"
#include "core/report/run.h"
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
    if (!fleet.isEmpty()) {
      const Import import = fleetKind().read(loadBytes(fleet, kLargestTableFile), fleet.toStdString(), *project, {});
      refuseAny(Severity::Error, import.records.problems);
      tell(import.records.problems);
      project->fleet = import.observations.units;
    }
    const std::string id =
        study.isEmpty() && !project->studies.empty() ? project->studies.front().id : study.toStdString();

    const auto result = std::make_shared<const Result>(run(project, id, {.timeLimit = timeLimit, .extras = true}));
    tell(result->warnings);
    tell(result->reasons);
    if (!result->figures.empty()) {
      Report report{within(result, scope), baselineOf(*result, {.timeLimit = timeLimit})};
      for (const auto& [look, wanted] : {std::pair(Look::Scenarios, !project->scenarios.empty()),
                                         {Look::Limits, limits},
                                         {Look::Sweep, sweep},
                                         {Look::Simulation, simulate}}) {
        if (wanted) report.findings.push_back(lookAround(look, *result, *project, {.timeLimit = timeLimit}));
      }
      const QPageLayout layout = reportLayout(paper);
      writePdf(layOutReport(report, layout), layout, qt(result->study().label()), pdf);
    }
    return result->status == Status::Infeasible ? 3 : 0;
  } catch (const BadInput& bad) {
    tell(bad.problems());
    return 2;
  }
}

}  // namespace roundhouse::ui
