#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// A study of the method with this key, with a fresh id and options that suit the project's lifetimes.
Study newStudy(const Project& project, std::string_view method);

/// The study that another is best compared with, such as the calendar for a plan; empty if there is none.
std::string baselineFor(const Project& project, const std::string& studyId);

}  // namespace roundhouse
