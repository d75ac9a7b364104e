#include "app/cli/command.h"

#include <iostream>

namespace roundhouse::cli {

void Context::tell(const Problems& problems) const {
  for (const Problem& problem : problems) {
    const char* kind = problem.severity == Severity::Warning ? "warning: " : "error: ";
    std::cerr << (problem.code == "remedy" ? "  - " : kind) << wording.text(problem.describe()) << '\n';
  }
}

}  // namespace roundhouse::cli
