#pragma once

#include "core/io/import/records.h"
#include "core/io/raw_table.h"

namespace roundhouse {

/// Where a table's header is, and which column has which meaning.
struct Heading {
  int row = 0;      ///< 0 if there is none.
  int lastRow = 0;  ///< The data starts after this, which may be a row of units.
  std::vector<Header> headers;
  std::vector<int> columns;  ///< For each meaning; -1 if it has none.
  int recognised = 0;        ///< How many meanings were found by their headers.
  Problems problems;

  /// Looks at the first rows, and rewinds.
  static Heading find(RowSource& source, const std::vector<Meaning>& meanings, const ReadOptions& options,
                      const Place& place);
  /// The header, or the column's number where it has none.
  std::string nameOf(int column) const;
};

}  // namespace roundhouse
