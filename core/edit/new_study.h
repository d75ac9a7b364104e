#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// A study of the method with this key, with a fresh id and options that suit the project's lifetimes.
Study newStudy(const Project& project, std::string_view method);

/// A timetable without stops of its own, even if the project's tasks are still to come.
Study newTaskTimetable(const Project& project);

}  // namespace roundhouse
