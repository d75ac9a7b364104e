#pragma once

#include "core/report/depot/board.h"

// What there is to say of one visit.

namespace roundhouse {

/// Whether that day could be laid out with this visit, in place of any others of the unit up to then.
bool fitsByTheHour(const Result& result, std::size_t unit, const Visit& visit);

/// Whether all that the planner's edits have broken lies weeks after the visits that they changed. Planning the rest
/// again sees to that.
bool onlyKnocksOn(const Result& result);
/// What is due, the margin, and what the working days before and after would cost.
Message whyThisDay(const Result& result, std::size_t unit, std::size_t visit);
/// Its work, its hours and bay, its people and its status, a line each; and last why it is on its day.
std::vector<Message> factsOfVisit(const Result& result, std::size_t unit, std::size_t visit);

}  // namespace roundhouse
