#pragma once

#include <span>

#include "core/io/import/meanings.h"

// Tables whose columns are the fields of one schema.

namespace roundhouse {

/// A field as a column, with its usual headers beside its own key: see Meaning::names.
struct FieldColumn {
  std::string_view key;
  std::string_view names;
  bool required = false;
};

std::vector<Meaning> meaningsOf(const Schema& schema, std::span<const FieldColumn> columns);

/// Sets the field from its column's cell if that is filled, or refuses the cell. Names that refer to something are
/// looked up in the project.
void takeField(Records& records, std::size_t record, const Field& field, const Project& project, Value& into);

}  // namespace roundhouse
