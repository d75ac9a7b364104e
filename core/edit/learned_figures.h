#pragma once

#include "core/history/review.h"
#include "core/schema/wording.h"

// Takes laws, costs, hours and intervals from the history into the project. What the planner has typed stays.

namespace roundhouse {

/// Gives each type what its units' new orders name, and the new components and tasks that any of their orders name.
void equipTypes(Project& project, const Project& before);
/// A new part that only units with nothing but a second meter have goes by that meter.
void chooseMeters(Project& project, std::size_t firstNewComponent);
/// Gives a statutory task that all the older types have to those that are too young to have had it, unless their tasks
/// were listed without it before. `project` is the timeline's.
void shareStatutoryTasks(Project& project, const Project& before, const Timeline& timeline);

/// Whether the fit rests on at least as many failures as the component's law does. A typed law counts for a few when
/// the orders first come, and afterwards stands.
bool outweighsLaw(const PartReview& review, const Component& component, bool firstOrders);
/// Gives the part its fitted law, which it must have.
void takeLaw(Project& project, const PartReview& review, int asOf, const Wording& wording);
/// Fills in the costs and hours that the part lacks or that are made up, and a law if it has none. What the history
/// cannot give is made up, and marked.
void fillInPart(Project& project, const PartReview& review);
/// The same for the tasks, with their intervals and what they include. `project` is the timeline's. Returns the names
/// of those that were given an interval.
std::vector<std::string> fillInTasks(Project& project, const Timeline& timeline);

/// What a history gives for each part and task.
struct Lessons {
  std::vector<PartReview> parts;
  std::vector<Price> tasks;
};

/// When orders have been corrected, the costs and hours that were taken from them follow, and a law that rests on a
/// failure that is now none gives way. What the history no longer gives is made up, and marked.
void followCorrections(Project& project, const Lessons& before, const Lessons& after);

/// Makes a task for each group of types where they do a new one at different intervals. Returns whether it has, after
/// which the timeline is out of date.
bool splitTasksByType(Project& project, const Timeline& timeline, std::size_t firstNewTask);

}  // namespace roundhouse
