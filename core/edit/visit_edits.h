// The planner's changes to a timetable. Every `Result` here must have one.
#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// What other visits for one unit would come to. It is quick enough to follow a drag in a fleet of any size.
/// It has figures, and as its reasons the troubles of this unit, but no tables.
Result tryVisits(const std::shared_ptr<const Result>& shown, std::size_t unit, const std::vector<Visit>& visits);

/// The working day nearest to `day` on which the visit can begin without passing the unit's others.
int dayForVisit(const Result& shown, const std::vector<Visit>& visits, std::size_t visit, int day);
/// The unit's visits with one more, without jobs, near this day. It is a stop, if one is late or missed.
/// Nothing if the unit is in on that day already.
std::optional<std::vector<Visit>> withVisitOn(const Result& shown, std::size_t unit, int day);

/// A visit's tasks with this one, in place of any that it includes or that include it.
std::vector<std::string> withTask(const Project& project, std::vector<std::string> tasks, const Task& task);

/// Makes these the unit's own visits. Pins go with their visits.
void storeVisits(Project& project, const Result& shown, std::size_t unit, const std::vector<Visit>& visits);
/// What is stored of the visit's hours and its note, without pins that were for another day.
VisitDetail detailOf(const Result& shown, std::size_t unit, const Visit& visit);
/// In place of what was stored. Throws BadInput for a time that is none.
void storeDetail(WhatIf& whatIf, VisitDetail detail);
/// Pins or forbids a visit, or with nothing lifts either.
void storeHold(Project& project, const Result& shown, std::size_t unit, const Visit& visit, std::optional<Hold> hold);

}  // namespace roundhouse
