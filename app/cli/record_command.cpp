#include <iostream>

#include "app/cli/command.h"
#include "core/edit/records.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/report/depot/timetable.h"
#include "core/report/run.h"
#include "core/schema/date.h"

namespace roundhouse::cli {

int recordEntry(const RecordOptions& options, Context& context) {
  Project project = readProject(options.file);
  const auto timetable = std::ranges::find_if(project.studies, [&](const Study& study) {
    return std::holds_alternative<FleetStudy>(study.method) && (options.study.empty() || study.id == options.study);
  });
  if (timetable == project.studies.end())
    throw BadInput(error("unknown_id", {}, say("Visits and failures are recorded for a study of the method fleet")));
  const std::string study = timetable->id;
  const Control control{context.stop, options.timeLimit};
  context.wording = englishFor(project);
  const Result before = run(std::make_shared<const Project>(project), study, control);
  const std::size_t unit = unitsIn(before, {.units = {options.entry.unit}}).front();
  LogEntry entry = options.entry;
  if (entry.failed.empty()) {
    const LogEntry planned = visitAsPlanned(before, unit);
    entry.stop = planned.stop;
    if (entry.date.empty()) entry.date = planned.date;
    if (entry.tasks.empty()) entry.tasks = planned.tasks;
    if (!options.ownJobs) entry.actions = planned.actions;
  } else if (entry.date.empty()) {
    entry.date = isoDate(today());
  }
  record(project, before, entry, options.earlierDone);
  const auto changed = std::make_shared<const Project>(std::move(project));
  const Result after = run(changed, study, control);
  writeFile(options.output, projectText(*changed));
  context.tell(after.warnings);
  std::cout << (context.json ? writeJson(resultValue(after)) : resultText(after, false)) << std::flush;
  context.tell(after.reasons);
  return after.status == Status::Infeasible ? kNoPlan : kDone;
}

}  // namespace roundhouse::cli
