#pragma once

#include <string_view>
#include <vector>

#include "core/model/project.h"

namespace roundhouse {

/// One of the things that stand between an empty project and a timetable that is fit to issue.
struct Step {
  enum class Kind : std::uint8_t { Files, Work, Timetable, Workshop, Prices };

  Kind kind = Kind::Files;
  Message text;
  bool done = false;
  Place place;  ///< Where the first figure that it asks for is typed.
};

/// In their order. `problems` are the project's own, and `studyId` names the timetable, if there are several.
std::vector<Step> firstSteps(const Project& project, const Problems& problems, std::string_view studyId);

}  // namespace roundhouse
