#pragma once

#include "core/report/result.h"
#include "core/solve/control.h"

namespace roundhouse {

/// A change to a depot that has been planned through, and can be accepted or dropped.
struct Replanning {
  std::shared_ptr<const Result> timetable;  ///< Its project has the change, and keeps to this plan from now on.
  Findings consequences;
  bool isGrave = false;  ///< A statutory visit moves, or something no longer fits.
};

/// `before` is the project's timetable. `change` returns what it has done, in a sentence. Throws BadInput and
/// Cancelled.
Replanning replan(Project project, const std::shared_ptr<const Result>& before,
                  const std::function<Message(Project&)>& change, Control control);

}  // namespace roundhouse
