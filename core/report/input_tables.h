// What went into a study, for its report.
#pragma once

#include "core/model/project.h"
#include "core/schema/table.h"

namespace roundhouse {

/// Their lives and costs; then where the laws came from, their spares, their services and the like.
std::vector<Table> componentTables(const Project& project);
/// The tasks, and the vehicle types.
std::vector<Table> taskTables(const Project& project);
Table catalogueTable(const RedundancyStudy& study);
/// The study's options, one to a row, apart from a catalogue.
Table optionsTable(const Study& study);

/// A field's value in words, such as "Class II, Every 125,000 km".
Message describeValue(const Value& value, const Field& field);

}  // namespace roundhouse
