#include <iostream>

#include "app/cli/command.h"
#include "core/edit/records.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/model/validation.h"
#include "core/report/depot/timetable.h"
#include "core/report/run.h"
#include "core/schema/date.h"

namespace roundhouse::cli {

namespace {

/// With what was planned, where the command line says nothing else.
LogEntry entryBy(const RecordOptions& options, const Result& timetable) {
  LogEntry entry = options.entry;
  const std::size_t unit = unitsIn(timetable, {.units = {entry.unit}}).front();
  if (entry.failed.empty()) {
    const LogEntry planned = visitAsPlanned(timetable, unit);
    entry.stop = planned.stop;
    if (entry.date.empty()) entry.date = planned.date;
    if (entry.tasks.empty() && entry.openWork.empty())
      std::tie(entry.tasks, entry.openWork) = std::tie(planned.tasks, planned.openWork);
    if (!options.ownJobs) entry.actions = planned.actions;
  }
  if (entry.date.empty()) entry.date = isoDate(today());
  return entry;
}

int recordAlone(const RecordOptions& options, Project project, const Context& context) {
  LogEntry entry = options.entry;
  if (entry.failed.empty() && entry.tasks.empty() && entry.openWork.empty() && !options.ownJobs)
    throw BadInput(error("missing", {}, say("Without a timetable, name what was done or what has failed")));
  if (entry.date.empty()) entry.date = isoDate(today());
  record(project, options.study, entry);
  writeFile(pathOf(options.output), textToSave(project));
  std::cout << (context.json ? writeJson(Record{{"recorded", encode(project.log.back())}, {"warnings", List{}}})
                             : context.wording.text(say("Recorded for unit %1 on %2.", entry.unit, entry.date)) + '\n');
  return kDone;
}

}  // namespace

int recordEntry(const RecordOptions& options, Context& context) {
  const WriteLock lock = context.lock(options.output);
  Project project = context.load(options.file);
  const Study* timetable = timetableOf(project, options.study);
  if (!options.study.empty() && (!timetable || timetable->id != options.study))
    throw BadInput(error("unknown_id", {}, say("Visits and failures are recorded for a study of the method fleet")));
  const bool canPlan = timetable && atLeast(Severity::Unfinished, concerning(validate(project), timetable->id)).empty();
  if (options.noPlan || !canPlan) return recordAlone(options, std::move(project), context);
  const std::string study = timetable->id;
  const Control control{context.stop, options.timeLimit};
  const Result before = run(std::make_shared<const Project>(project), study, control);
  record(project, before, entryBy(options, before), options.earlierDone);
  const auto changed = std::make_shared<const Project>(std::move(project));
  const Result after = run(changed, study, control);
  writeFile(pathOf(options.output), textToSave(*changed));
  context.tell(after.warnings);
  std::cout << (context.json ? writeJson(resultValue(after)) : resultText(after, false)) << std::flush;
  context.tell(after.reasons);
  return after.status == Status::Infeasible ? kNoPlan : kDone;
}

}  // namespace roundhouse::cli
