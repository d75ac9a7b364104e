#pragma once

#include "core/report/result.h"

// What a timetable keeps in hand for chance, and what it is set against, in the planner's words.

namespace roundhouse {

/// The cost of the margins and the hours that are kept free; empty if the study allows for no chance.
Message summaryOfAllowance(const Result& result);
/// That, and the rates that it follows from.
std::vector<Message> allowanceInWords(const Result& result);
/// "Late", "In tolerance" or "Tight"; nothing if the visit leaves its tasks their margins.
std::optional<Term> timingOf(const CostedVisit& visit);

/// Of the baseline of a result that has one.
Message nameOfPractice(const Result& result);
Message describePractice(const Result& result);
/// Nothing if there is no baseline, or work is left undone, or the depot's limits cost more than is saved.
std::optional<double> savingOf(const Result& result);

}  // namespace roundhouse
