#pragma once

#include "core/schema/table.h"
#include "core/schema/wording.h"

namespace roundhouse {

/// An .xlsx file with a sheet for each table. Numbers and dates are real ones, and text is never a formula.
/// Throws BadInput for a table with more rows or columns than a sheet holds, or if no temporary file can be written.
std::string workbookBytes(const std::vector<Table>& tables, const Wording& wording);

}  // namespace roundhouse
