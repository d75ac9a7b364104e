#pragma once

#include "core/plan/depot/windows.h"

namespace roundhouse::fleet {

/// A day on which the planner wants the unit in.
struct Appointment {
  int slot = 0;
  bool pinned = false;  ///< It is made even where there is no room. Otherwise it is only kept if it can be.
  double stop = 0;
  std::vector<std::string> tasks;
  std::vector<std::string> replaces;  ///< Components whose replacement is kept with it.
};

/// A job that the planner has pinned or forbidden on some days, both included.
struct JobRule {
  int from = 0;
  int to = 0;
  Decision decision;
};

/// On which days one unit may, should and must come in, from the study's stops and from the planner's pins and bans.
struct Diary {
  /// `lastSafeDay` brings the first stop forward. Throws BadInput if the unit has too many stops.
  Diary(const Depot& depot, const FleetUnit& unit, const std::vector<const HeldVisit*>& holds,
        const std::vector<const Decision*>& pins, const std::function<int(int due)>& lastSafeDay);

  std::vector<Window> windows;  ///< Of the study's own stops, the pinned ones among them.
  std::vector<Visit> cancelled;
  std::vector<Appointment> appointments;  ///< In order, one to a slot.
  std::vector<int> forbiddenSlots;
  std::vector<const Decision*> stopPins;  ///< They go with their stop, on whichever day that is made.
  std::vector<JobRule> jobRules;

  const Appointment* appointmentAt(int slot) const;
  /// The pins and bans on the jobs of a visit on this day, for this stop if it is for one.
  std::vector<const Decision*> pinsFor(int day, std::optional<double> stop) const;
};

}  // namespace roundhouse::fleet
