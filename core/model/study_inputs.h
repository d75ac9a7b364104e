#pragma once

#include "core/model/project.h"

// Which of a project's values a result depends on.

namespace roundhouse {

/// The components, diagrams and conditions alone, without the blocks' places in the drawing.
Project systemOf(const Project& project);

/// Whether the study gets the same from both projects, its pins and edits apart. Other changes leave its result valid.
bool sameInputs(const Project& a, const Project& b, const std::string& studyId);

}  // namespace roundhouse
