#include "core/report/run.h"

#include "core/model/validation.h"
#include "core/report/methods/methods.h"
#include "core/report/own_plan.h"

namespace roundhouse {

Result run(std::shared_ptr<const Project> project, const std::string& studyId, const Control& control) {
  const Problems problems = validate(*project);
  return run(std::move(project), problems, studyId, control);
}

Result run(std::shared_ptr<const Project> project, const Problems& problems, const std::string& studyId,
           const Control& control) {
  Result solved = runSolver(project, problems, studyId, control);
  if (solved.project == project) return solved;
  return *withEdits(std::make_shared<const Result>(std::move(solved)), std::move(project));
}

Result runSolver(std::shared_ptr<const Project> project, const Problems& problems, const std::string& studyId,
                 const Control& control) {
  const Study* study = findById(project->studies, studyId);
  if (!study) {
    std::vector<std::string> ids;
    ids.reserve(project->studies.size());
    for (const Study& other : project->studies) ids.push_back(other.id);
    throw BadInput(error("unknown_id", {},
                         ids.empty()
                             ? say("The project has no studies")
                             : say("There is no study \"%1\"; the project has %2", studyId, nameList(ids, 30))));
  }
  if (study->whatIf.hasEdits()) {
    auto unedited = std::make_shared<Project>(*project);
    findById(unedited->studies, studyId)->whatIf = study->whatIf.withoutEdits();
    project = std::move(unedited);
  }
  Result result{.project = std::move(project), .studyId = studyId};
  result.warnings = concerning(problems, studyId);
  refuseAny(Severity::Unfinished, result.warnings);
  std::visit(
      [&]<class Options>(const Options& options) {
        if constexpr (!std::is_same_v<Options, UnknownStudy>) answer(options, control, result);
      },
      result.study().method);
  layPinsOver(result);
  return result;
}

}  // namespace roundhouse
