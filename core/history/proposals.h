#pragma once

#include "core/model/project.h"

namespace roundhouse {

enum class Verdict : std::uint8_t { Later, Part, Task, SameAs, Ignore };

/// What the planner makes of a phrase.
struct Naming {
  std::string phrase;
  Verdict verdict = Verdict::Later;
  /// For SameAs: the phrase of another naming, or the id or name of a component or a task.
  std::string target;

  bool operator==(const Naming&) const = default;
};

/// A phrase that recurs in the orders, and that the project has no word on.
struct Proposal {
  Naming suggestion;
  std::size_t planned = 0;  ///< Orders.
  std::size_t failures = 0;
  std::optional<double> cost;  ///< The median of the failures, or of the planned orders if those are nearly all.
  double money = 0;            ///< Of all its orders.
  std::string example;

  std::size_t orders() const { return planned + failures; }
};

/// The most money first, and then the most orders.
std::vector<Proposal> proposalsFor(const Project& project);

/// Adds the parts with their positions, the tasks and the words. They have no figures yet, and no type has them.
/// Phrases that differ only in a number or a side, such as "door 1 motor" and "door 2 motor", are positions of one
/// part. Throws BadInput for a target that there is not.
void applyNamings(Project& project, const std::vector<Naming>& namings);

}  // namespace roundhouse
