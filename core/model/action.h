#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/schema/schema.h"

namespace roundhouse {

enum class ActionKind : std::uint8_t { Replace, Service, Repair };
const std::vector<Choice>& choicesOf(ActionKind /*type*/);

/// When, within a stop, a crew takes a job up.
struct Shift {
  int crew = 1;  ///< From 1.
  double startHour = 0;
  bool operator==(const Shift&) const = default;
};

struct Action {
  double at = 0;
  std::string component;
  ActionKind kind = ActionKind::Replace;
  std::string spare;  ///< For a replacement: "genuine", or the id of one of the component's spares.
  std::optional<Shift> shift;
  bool withTask = false;      ///< A task renews the part, and its own cost and hours cover that.
  bool afterFailure = false;  ///< The part has failed and stopped its unit, so the job costs what a failure does.
  bool operator==(const Action&) const = default;
};

/// The keys `component`, `action` and `spare`.
Record jobRecord(const Action& action);

/// In order of `at`.
using Actions = std::vector<Action>;

}  // namespace roundhouse
