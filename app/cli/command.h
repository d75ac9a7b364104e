#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <string>

#include "core/model/wording.h"
#include "core/model/problem.h"

namespace roundhouse::cli {

inline constexpr int kDone = 0;
inline constexpr int kFailed = 1;
inline constexpr int kBadInput = 2;
inline constexpr int kNoPlan = 3;
inline constexpr int kInterrupted = 130;

/// What a command has besides its own options.
struct Context {
  bool json = false;
  std::stop_token stop;  ///< Ctrl+C.
  Wording wording;       ///< A command sets this once it knows the project's units.

  void tell(const Problems& problems) const;
};

struct RunOptions {
  std::string file;
  std::string study;
  std::optional<double> timeLimit;
  std::string csv;
  bool all = false;
};

struct AnalyzeOptions {
  std::string file;
  std::vector<double> at;
  std::string conditions;
  bool importance = false;
  bool cutSets = false;
  int maxOrder = 4;
  std::optional<double> target;
};

/// Each command returns its exit status, and throws BadInput.
int runStudy(const RunOptions& options, Context& context);

int analyze(const AnalyzeOptions& options, Context& context);

}  // namespace roundhouse::cli
