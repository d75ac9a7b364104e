#pragma once

#include "core/model/project.h"
#include "core/schema/wording.h"

namespace roundhouse {

/// A study of the method with this key, with a fresh id and name, and options that suit the project's lifetimes.
Study newStudy(const Project& project, std::string_view method, const Wording& wording = {});

}  // namespace roundhouse
