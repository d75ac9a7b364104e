#pragma once

#include "core/fit/life_data.h"

namespace roundhouse {

enum class Event : std::uint8_t {
  Failure,
  FoundFailed,  ///< At some time before.
  Preventive,
  Reading,
  End,  ///< The unit is watched no longer.
  Installed,
  Service,
};

/// A log that says itself what each row is, and is fitted without a project.
struct Log {
  struct Entry {
    int unit = 0;
    int position = -1;   ///< -1 speaks for every position of the unit.
    double reading = 0;  ///< NaN if it is to be taken from the day.
    Event event = Event::Reading;
    int row = 0;
    double day = 0;  ///< NaN if it is not known.
    double count = 1;
    int serial = -1;  ///< Of the part, where parts are moved between units.
  };
  std::vector<std::string> units;
  std::vector<std::string> positions;
  /// For a log that has only dates, each unit's usage a day. Empty if it has odometers.
  std::vector<double> paces;
  std::optional<int> asOf;
  std::vector<Entry> entries;
};

/// One life up to each change of a unit and position, and a survivor up to the end of the log; and the present ages. A
/// part with no row for its fitting counts from 0 on the odometer, unless the dates show that it ran before the log
/// began.
Observations livesOf(Log log, const Place& place, Problems& problems);

}  // namespace roundhouse
