// Tables as text: for the terminal, and for spreadsheets.
#pragma once

#include "core/schema/table.h"
#include "core/schema/wording.h"

namespace roundhouse {

/// Aligned columns under a rule, numbers to the right.
std::string alignedText(const Table& table, const Wording& wording);
/// The same after a blank line and its title.
std::string titledText(const Table& table, const Wording& wording);
/// Labels and figures, one pair to a line.
std::string alignedText(const std::vector<Figure>& figures, const Wording& wording);

/// RFC 4180 with the columns' keys as headers and numbers at full precision. A byte-order mark, which Excel needs, is
/// added if there is anything but ASCII.
std::string csvText(const Table& table, const Wording& wording);

/// One field for a spreadsheet: quoted where needed, and behind an apostrophe if it could be taken for a formula.
std::string spreadsheetField(std::string text, char separator);

}  // namespace roundhouse
