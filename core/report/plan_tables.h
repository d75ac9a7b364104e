#pragma once

#include "core/report/result.h"

namespace roundhouse {

Table jobsTable(const Schedule& schedule);
Table stopsTable(const Schedule& schedule);
/// The status in a word or two, for a table of several results.
Term outcomeOf(const Result& result);
/// A spare's id, with a word of the user's language for the genuine part.
Term spareTerm(const std::string& spare);
/// "Replace",  "Replace (refurbished)", "Service".
Message describe(const Action& action);

}  // namespace roundhouse
