#pragma once

#include <QPageSize>
#include <QString>
#include <QStringList>
#include <optional>

#include "core/report/result.h"

namespace roundhouse::ui {

struct BatchReport {
  QString file;
  QString study;  ///< The first if empty.
  QString pdf;
  QPageSize::PageSizeId paper = QPageSize::A4;
  std::optional<double> timeLimit;
  QString fleet;  ///< A table that takes the place of the project's fleet.
  Scope scope;
  bool sweep = false;
  bool uncertainty = false;
  bool simulate = false;
  bool limits = false;
  /// The key of a ReportKind, "system" or "fits". Empty for the full report, or the system's if there is no study.
  QString document;
  QStringList without;  ///< The keys of sections.
  QString period;       ///< The key of one, which narrows the scope further.

  /// Runs the study and writes its PDF, with messages on standard error. Returns the exit status.
  int write() const;
};

}  // namespace roundhouse::ui
