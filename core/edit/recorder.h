#pragma once

#include "core/plan/depot/windows.h"
#include "core/plan/evaluation.h"

namespace roundhouse {

/// Moves a fleet on by days, and by the entries of its log. It changes the project and the study as it goes.
class Recorder {
 public:
  /// `before` is the depot as it stood, and refers to a copy of the project. All units are brought to its first day.
  Recorder(Project& project, Study& study, const fleet::Depot& before);

  /// Runs every unit on to this day, if that is later, and makes it the first.
  void advanceTo(int day);
  /// The entry's day must not be after the fleet's. What is on record for a later day stands. Throws BadInput.
  void apply(LogEntry entry);
  /// A forbidden stop that has gone by is not owed.
  void passForbiddenStops(const Evaluation& timetable);
  /// Stops that fall due by date move with the visits before them, and their jobs' pins go along.
  void moveJobPins();
  /// The readings that had a date get the new one.
  void dateReadings();

 private:
  /// Between two day numbers. Before the plan's first day it is taken to have run on every day.
  int daysRun(const FleetUnit& unit, int from, int to) const;
  std::optional<fleet::Window> windowBefore(const std::string& unit, double stop) const;
  void serve(FleetUnit& unit, double stop, const std::string& date, double reading);
  /// By days in service, and by a correction of the odometer. Both may be negative, to go back to an earlier reading.
  void runOn(const FleetUnit& unit, FittedPart& part, int days, double correction) const;
  /// A stop that the odometer passes on the way stays owed.
  void store(FleetUnit& unit, const std::vector<FittedPart>& parts, int days, double correction) const;
  void work(FittedPart& part, const Decision& done);

  Project& project_;
  Study& study_;
  FleetStudy& options_;
  const fleet::Depot& before_;
  int now_;
};

}  // namespace roundhouse
