#include <iostream>

#include "app/cli/command.h"
#include "core/edit/first_day.h"
#include "core/edit/replanning.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/report/run.h"

namespace roundhouse::cli {

int reportIncident(const IncidentOptions& options, Context& context) {
  const WriteLock lock = context.lock(options.output);
  Project project = context.load(options.file);
  const Study* timetable = timetableOf(project, options.study);
  if (!timetable || (!options.study.empty() && timetable->id != options.study))
    throw BadInput(error("unknown_id", {}, say("Visits and failures are recorded for a study of the method fleet")));
  const std::string study = timetable->id;
  if (options.today) moveFirstDay(project, *options.today);
  const Control control{context.stop, options.timeLimit};
  const auto before = std::make_shared<const Result>(run(std::make_shared<const Project>(project), study, control));
  const Replanning after = replan(
      project, before, [&](Project& changed) { return enterIncident(changed, *before, options.incident); }, control);
  if (!options.output.empty()) writeFile(pathOf(options.output), textToSave(*after.timetable->project));
  std::cout << (context.json ? writeJson(findingsValue(after.consequences, context.wording))
                             : findingsText(after.consequences, context.wording))
            << std::flush;
  if (options.output.empty()) std::cerr << "Nothing was written; give --output to accept this.\n";
  return after.timetable->status == Status::Infeasible ? kNoPlan : kDone;
}

}  // namespace roundhouse::cli
