// Meanings that several kinds of table have, and checks on their cells.
#pragma once

#include "core/io/import/records.h"
#include "core/model/project.h"

namespace roundhouse {

Meaning unitMeaning(bool required);
Meaning componentMeaning(bool required);
inline constexpr std::string_view kOdometerNames =
    "odometer odometerreading odo mileage totalmileage totalkm currentkm totaldistance kilometerstand kmstand "
    "laufleistung gesamtlaufleistung "
    "tachostand zaehlerstand 累计里程 累计走行 走行公里 总里程 里程 里程表 kilometrage hourmeter meterreading reading ";
inline constexpr std::string_view kDateNames =
    "date eventdate readingdate dateofreading asof datum stichtag ablesedatum 日期 timestamp ";

/// The component with this id or name, whatever its case and spacing; -1 if there is none, or more than one.
int componentCalled(const Project& project, const std::string& text);

/// The id of the part, component, task, type or diagram with this id or name, as `componentCalled` finds it; empty if
/// there is none.
std::string idCalled(const Project& project, Refers kind, const std::string& text);

/// Such as "yes", "x", "nein" or "是"; nothing for any other word.
std::optional<bool> flagIn(std::string_view text);

/// The names in a cell, with commas, semicolons or plus signs between them.
std::vector<std::string> namesIn(std::string_view text);

/// Names the columns that were given no meaning, since one of them may hold a limit.
void warnOfUnusedColumns(Records& records);

/// Refuses the negative cells of a column.
void refuseNegatives(Records& records, const Values& column);

/// Sets a field from a cell if that is filled, or refuses the cell if the field cannot hold it.
void takeNumber(Records& records, std::size_t record, std::string_view meaning, const Field& field, Value& into);

/// The columns of a life law, and the law in a row on top of `known`; null if the row has none.
std::vector<Meaning> lawMeanings();
Value lawIn(Records& records, std::size_t record, const Value& known);

}  // namespace roundhouse
