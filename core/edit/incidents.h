#pragma once

#include "core/report/result.h"

// What goes wrong in the week. Each is entered as facts that the project can hold anyway: bans, pins, open work, days
// out of service and absences. Every `Result` here must be the project's current timetable.

namespace roundhouse {

struct Incident {
  enum class Kind : std::uint8_t {
    Done,  ///< The issued visits that are past were made as issued.
    DidNotCome,
    Overrun,
    WaitsForParts,
    PersonOff,
    Breakdown,
    Defect,
    Campaign,
  };

  Kind kind = Kind::Defect;
  std::string units;  ///< See `unitsNamed`. A breakdown or a defect may name its unit in the text instead.
  std::string text;
  std::string person;
  std::string from;   ///< A date: of the visit, or the first of an absence. Empty for the plan's first day.
  std::string until;  ///< The last day away, the day on which the parts come, or that by which the work is due.
  std::string at;     ///< A breakdown's time of day.
  std::optional<double> hours;
  double cost = 0;
  bool grounds = false;

  /// What it takes unless it says.
  double usualHours() const;
};
const std::vector<Choice>& choicesOf(Incident::Kind /*type*/);

/// Returns what has been entered, in a sentence. Throws BadInput, and may then leave the project half changed.
Message enterIncident(Project& project, const Result& timetable, const Incident& incident);

}  // namespace roundhouse
