#pragma once

#include "core/model/project.h"
#include "core/report/result.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

/// What the inspector edits for a place: a record, its schema, and the way back into the project.
struct Subject {
  QString title;
  QString about;
  const Schema* schema = nullptr;  ///< Null if there is nothing to edit.
  Value value;
  std::function<void(Project&, const Value&)> store;

  /// A place that no longer exists gives the project's own settings.
  /// `timetable` is the chosen study's result, and may be null.
  static Subject at(const Place& place, const Project& project, const Result* timetable);
};

}  // namespace roundhouse::ui
