#pragma once

#include "core/io/import/heading.h"
#include "core/io/workbook.h"

namespace roundhouse {

/// The sheet that the planner has named. Otherwise the visible one with the most known headers, and of equals the one
/// in front; a hidden sheet only if no visible one will do. Sheets that might have been meant are named in a warning.
/// Throws BadInput.
std::pair<std::unique_ptr<RowSource>, Heading> chooseSheet(Workbook& workbook, const HeaderMatcher& matcher,
                                                           Records& records);

}  // namespace roundhouse
