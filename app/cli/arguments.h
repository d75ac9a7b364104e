#pragma once

#include "app/cli/command.h"

namespace roundhouse::cli {

using Command = std::function<int(Context&)>;

/// Reads the arguments, and hands the command that they ask for to `carryOut`. Returns the exit status.
int parseAndRun(int argc, char** argv, Context& context, const std::function<int(const Command&)>& carryOut);

}  // namespace roundhouse::cli
