#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// Runs one study. Throws BadInput if the project or the study is not fit to be run, and Cancelled if it is stopped
/// before it has any answer. A study that no plan satisfies is no error: its status says so.
Result run(std::shared_ptr<const Project> project, const std::string& studyId, const Control& control = {});
/// The same where `validate` has just been called, and gave these problems.
Result run(std::shared_ptr<const Project> project, const Problems& problems, const std::string& studyId,
           const Control& control);

/// What the solver finds before the planner's own edits, which `withEdits` then adds in an instant.
Result runSolver(std::shared_ptr<const Project> project, const Problems& problems, const std::string& studyId,
                 const Control& control);

}  // namespace roundhouse
