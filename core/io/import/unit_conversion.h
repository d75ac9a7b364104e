#pragma once

#include "core/io/import/column_reader.h"

namespace roundhouse {

/// Brings usage into the project's unit, and times into hours or days. A column's unit is what the planner has said, or
/// else its header's or its cells', or else its row's among `measures`, which is empty if the table has no such column.
/// Throws BadInput.
void convertUnits(ColumnReaders& readers, const std::vector<Meaning>& meanings,
                  const std::vector<std::string>& measures, const std::string& usageUnit, const ReadOptions& options,
                  Records& records);

}  // namespace roundhouse
