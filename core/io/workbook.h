#pragma once

#include <memory>
#include <string>

#include "core/io/raw_table.h"

namespace roundhouse {

/// An .xlsx file. Every step throws BadInput for a damaged file or one past the limits.
class Workbook {
 public:
  Workbook(std::string bytes, Place place);
  Workbook(const Workbook&) = delete;
  Workbook& operator=(const Workbook&) = delete;
  ~Workbook();

  /// Visible sheets first.
  std::vector<std::string> sheetNames() const;
  /// The rows do not refer to the workbook.
  std::unique_ptr<RowSource> rows(std::size_t sheet);

 private:
  struct Archive;
  std::unique_ptr<Archive> archive_;
};

}  // namespace roundhouse
