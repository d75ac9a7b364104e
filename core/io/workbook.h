#pragma once

#include <memory>
#include <string>

#include "core/io/raw_table.h"

namespace roundhouse {

/// An .xlsx file. Every step throws BadInput for a damaged file or one past the limits.
class Workbook {
 public:
  struct Sheet {
    std::string name;
    bool hidden = false;
    bool inFront = false;  ///< It was showing when the workbook was saved.
  };

  Workbook(std::string bytes, Place place);
  Workbook(const Workbook&) = delete;
  Workbook& operator=(const Workbook&) = delete;
  ~Workbook();

  /// Visible sheets first.
  const std::vector<Sheet>& sheets() const;
  /// The rows do not refer to the workbook.
  std::unique_ptr<RowSource> rows(std::size_t sheet);

 private:
  struct Archive;
  std::unique_ptr<Archive> archive_;
};

}  // namespace roundhouse
