#pragma once

#include "core/io/import/records.h"
#include "core/io/raw_table.h"

namespace roundhouse {

struct Heading;

/// Gives each meaning the column whose header is closest to one of its names.
struct HeaderMatcher {
  const std::vector<Meaning>& meanings;
  const ReadOptions& options;
  std::optional<UsageUnit> wanted;  ///< Of two meters, the one in this unit is taken.
  Place place;

  /// Sets the heading's columns and problems. The rows, if any, are as wide as its headers.
  void match(Heading& heading, const Sample& rows) const;
};

/// Where a table's header is, and which column has which meaning.
struct Heading {
  int row = 0;      ///< 0 if there is none.
  int lastRow = 0;  ///< The data starts after this, which may be a row of units.
  std::vector<Header> headers;
  std::vector<int> columns;  ///< For each meaning; -1 if it has none.
  int recognised = 0;        ///< How many meanings were found by their headers.
  int measure = -1;          ///< The column that gives each row's unit of measure.
  Problems problems;

  /// Looks at the first rows, and rewinds.
  static Heading find(RowSource& source, const HeaderMatcher& matcher);
  bool hasAnyOf(std::string_view keys, const std::vector<Meaning>& meanings) const;
  /// The header, or the column's number where it has none.
  std::string nameOf(int column) const;
};

}  // namespace roundhouse
