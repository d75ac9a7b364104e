#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <vector>

#include "core/schema/message.h"

namespace roundhouse {

enum class Severity : std::uint8_t {
  Warning,
  Unfinished,  ///< The project can be kept, saved and opened, but what needs this piece cannot be computed.
  Error,       ///< The file or the edit is refused.
};

enum class Area : std::uint8_t {
  None,
  Project,
  Part,
  Component,
  Diagram,
  Conditions,
  Role,
  Study,
  Unit,
  Scenario,
  Task,
  Type,
  Cause,
  OpenWork,
  Visit,  ///< Its id is the unit's, and its key the visit's.
  File
};

struct Place {
  Area area = Area::None;
  std::string id;      ///< Of the component, diagram and so on; the name of a file.
  std::string key;     ///< Within that item: "life.shape", or a node's id in a diagram.
  int row = 0;         ///< From 1, as a spreadsheet or an editor shows it.
  std::string column;  ///< A table's header, or a position in a line.

  Place inside(std::string_view child) const;
  bool operator==(const Place&) const = default;
};

struct Problem {
  Severity severity = Severity::Error;
  std::string_view code;  ///< A literal that names the kind of fault; it does not change with the wording.
  Place place;
  Message message;

  /// The place and the cause in one line.
  Message describe() const;
  bool operator==(const Problem&) const = default;
};

using Problems = std::vector<Problem>;

Problem error(std::string_view code, Place place, Message message);
Problem unfinished(std::string_view code, Place place, Message message);
Problem warning(std::string_view code, Place place, Message message);

Problems atLeast(Severity severity, const Problems& problems);
void append(Problems& problems, const Problems& more);

/// What the core throws when it cannot go on with the input that it was given.
class BadInput : public std::exception {
 public:
  explicit BadInput(Problems problems);
  explicit BadInput(Problem problem) : BadInput(Problems{std::move(problem)}) {}
  const Problems& problems() const { return problems_; }
  const char* what() const noexcept override { return english_.c_str(); }

 private:
  Problems problems_;
  std::string english_;
};

/// Throws BadInput with the problems of at least this severity, if there are any.
void refuseAny(Severity severity, const Problems& problems);

/// Thrown by work that was told to stop before it had anything to hand back.
class Cancelled : public std::exception {
 public:
  const char* what() const noexcept override { return "stopped"; }
};

}  // namespace roundhouse
