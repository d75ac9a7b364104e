#include <iostream>

#include "app/cli/command.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/io/table_text.h"
#include "core/model/validation.h"
#include "core/solve/run.h"

namespace roundhouse::cli {
namespace {

/// A line whenever the search has something new, and not more than once a second.
std::function<void(const Progress&)> progressLines(const Wording& wording) {
  using Clock = std::chrono::steady_clock;
  return [&wording, last = Clock::now(), shown = std::string()](const Progress& progress) mutable {
    if (!progress.best || Clock::now() - last < std::chrono::seconds(1)) return;
    std::string line = "best so far " + wording.text(Quantity{*progress.best, progress.unit});
    if (progress.bound) line += ", bound " + wording.text(Quantity{*progress.bound, progress.unit});
    if (line == shown) return;
    std::cerr << (shown = line) << '\n';
    last = Clock::now();
  };
}

}  // namespace

int runStudy(const RunOptions& options, Context& context) {
  Problems problems;
  const auto project = std::make_shared<Project>(readProject(options.file, &problems));
  context.wording = englishFor(*project);
  if (!options.fleet.file.empty()) {
    project->fleet = options.fleet.read("fleet", *project, context).observations.units;
    problems = validate(*project);
  }
  const std::string study =
      options.study.empty() && !project->studies.empty() ? project->studies.front().id : options.study;
  const Result result =
      run(project, problems, study,
          {context.stop, options.timeLimit, progressLines(context.wording), options.all || !options.table.empty()});
  context.tell(result.warnings);
  std::cout << (context.json ? writeJson(resultValue(result)) : resultText(result, options.all)) << std::flush;
  context.tell(result.reasons);
  if (!options.csv.empty() && !result.tables.empty()) {
    const auto table =
        options.table.empty() ? result.tables.begin() : std::ranges::find(result.tables, options.table, &Table::key);
    if (table == result.tables.end())
      throw BadInput(error("unknown_id", result.study().place(), say("it has no table \"%1\"", options.table)));
    writeFile(options.csv, csvText(*table, context.wording));
  }
  if (!options.useDesign.empty() && result.status != Status::Infeasible) {
    if (!result.proposal) throw BadInput(error("unknown_id", result.study().place(), say("it makes no design")));
    writeFile(options.useDesign, projectText(*result.proposal));
  }
  return result.status == Status::Infeasible ? kNoPlan : kDone;
}

}  // namespace roundhouse::cli
