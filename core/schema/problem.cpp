#include "core/schema/problem.h"

#include "core/schema/wording.h"

namespace roundhouse {
namespace {

Message nameOf(const Place& place) {
  switch (place.area) {
    case Area::Part: return say("Part %1", place.id);
    case Area::Component: return say("Component %1", place.id);
    case Area::Diagram: return say("Diagram %1", place.id);
    case Area::Conditions: return say("Conditions %1", place.id);
    case Area::Role: return say("Role %1", place.id);
    case Area::Study: return say("Study %1", place.id);
    case Area::Visit:
    case Area::Unit: return say("Unit %1", place.id);
    case Area::Scenario: return say("Scenario %1", place.id);
    case Area::Task: return say("Task %1", place.id);
    case Area::Type: return say("Type %1", place.id);
    case Area::OpenWork: return say("Open work %1", place.id);
    case Area::Cause: return say("Common cause %1", place.id);
    case Area::Project: return say("Project");
    case Area::File: return place.id.empty() ? Message{} : verbatim(place.id);
    case Area::None: break;
  }
  return {};
}

/// The editor numbers its nodes n1, n2 and so on, and shows those ids nowhere.
bool isDrawnNode(const Place& place) {
  return place.area == Area::Diagram && place.key.size() > 1 && place.key.starts_with('n') &&
         place.key.find_first_not_of("0123456789", 1) == std::string::npos;
}

}  // namespace

Place Place::inside(std::string_view child) const {
  Place inner = *this;
  if (!inner.key.empty() && !child.starts_with('[')) inner.key += '.';
  inner.key += child;
  return inner;
}

Message Problem::describe() const {
  std::vector<Message> where;
  if (Message name = nameOf(place); !name.empty()) where.push_back(std::move(name));
  if (!place.key.empty() && !isDrawnNode(place)) where.push_back(verbatim(place.key));
  if (place.row > 0) where.push_back(say("row %1", asExact(place.row)));
  if (!place.column.empty()) where.push_back(say("column %1", place.column));
  return where.empty() ? message : say("%1: %2", where, message);
}

Problem error(std::string_view code, Place place, Message message) {
  return {Severity::Error, code, std::move(place), std::move(message)};
}

Problem unfinished(std::string_view code, Place place, Message message) {
  return {Severity::Unfinished, code, std::move(place), std::move(message)};
}

Problem warning(std::string_view code, Place place, Message message) {
  return {Severity::Warning, code, std::move(place), std::move(message)};
}

Problems atLeast(Severity severity, const Problems& problems) {
  Problems found;
  for (const Problem& problem : problems) {
    if (problem.severity >= severity) found.push_back(problem);
  }
  return found;
}

void append(Problems& problems, const Problems& more) {
  problems.insert(problems.end(), more.begin(), more.end());
}

BadInput::BadInput(Problems problems) : problems_(std::move(problems)) {
  for (const Problem& problem : problems_) {
    if (!english_.empty()) english_ += '\n';
    english_ += Wording().text(problem.describe());
  }
}

void refuseAny(Severity severity, const Problems& problems) {
  if (Problems found = atLeast(severity, problems); !found.empty()) throw BadInput(std::move(found));
}

}  // namespace roundhouse
