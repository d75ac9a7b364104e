#pragma once

#include "core/report/result.h"
#include "core/schema/wording.h"

namespace roundhouse {

inline Wording englishFor(const Project& project) {
  return {project.usageUnit, project.currency};
}

/// Each problem as one English sentence.
Value sentences(const Problems& problems, const Wording& wording);

/// The value of `ended`.
const char* keyOf(Ending ending);
/// The object that `--json` prints.
Value resultValue(const Result& result);
/// The same for a reader: a title, the figures, the main table and the ledger, or with `everyTable` all of them.
std::string resultText(const Result& result, bool everyTable);

/// The figures by key, `bounds` on those that have any, `tables` and `notes`; and the same for a reader.
Value findingsValue(const Findings& findings, const Wording& wording);
std::string findingsText(const Findings& findings, const Wording& wording);
/// Every table, and then the figures, as an .xlsx file.
std::string resultWorkbook(const Result& result, const std::vector<Findings>& findings, const Wording& wording);

/// A list with an object for each row.
Value rowsValue(const Table& table, const Wording& wording);

}  // namespace roundhouse
