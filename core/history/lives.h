#pragma once

#include "core/fit/life_data.h"
#include "core/history/timeline.h"
#include "core/life/fitted_part.h"

namespace roundhouse {

/// Lives one position of one unit through its happenings, in order.
struct Replay {
  const Component& component;
  const Conditions* conditions = nullptr;
  std::optional<FittedPart> part;  ///< Nothing while no fitting is known.
  Moment now;
  std::optional<Moment> fitted;  ///< When the part went in, if that is on record.
  std::vector<LifeRecord>
      lives;         ///< In effective age. Each stretch between two jobs is watched from the age that it began at.
  int unplaced = 0;  ///< Failures of parts whose beginning is not known.

  void runTo(const Moment& until, bool fails = false);
  void take(const Happening& happening);
};

/// With new parts if the log has all of the unit's life.
Replay replayFrom(const Project& project, const FleetUnit& unit, const UnitTimeline& own, const Component& component);

/// The components that share one life law: those of a part, or one that has its own.
struct LifeGroup {
  std::string id;
  std::string label;
  std::vector<int> components;
};

std::vector<LifeGroup> lifeGroupsOf(const Project& project);

struct GroupLives {
  LifeData data;
  int unplaced = 0;
};

/// Of the whole fleet. A unit that is out for good, or has left, is watched up to the last that was heard of it.
GroupLives livesOf(const Timeline& timeline, const LifeGroup& group, int lastDay);

/// The failures of each unit by its odometer, over the stretch that the work orders cover: of all parts, and then of
/// each group.
std::vector<RepairData> repairsOf(const Timeline& timeline);

}  // namespace roundhouse
