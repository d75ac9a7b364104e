#pragma once

#include <QPageSize>
#include <QString>
#include <optional>

namespace roundhouse::ui {

struct BatchReport {
  QString file;
  QString study;  ///< The first if empty.
  QString pdf;
  QPageSize::PageSizeId paper = QPageSize::A4;
  std::optional<double> timeLimit;
  QString fleet;  ///< A table that takes the place of the project's fleet.

  /// Runs the study and writes its PDF, with messages on standard error. Returns the exit status.
  int write() const;
};

}  // namespace roundhouse::ui
