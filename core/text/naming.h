// When two phrases name the same thing, or the same work.
#pragma once

#include <set>

#include "core/text/clauses.h"

namespace roundhouse::text {

/// What is left of a phrase without its spelling, its number and the order of its qualifiers.
struct Key {
  std::vector<std::string> stems;  ///< Of its names.
  std::set<std::string> sides;
  std::set<std::string> codes;
  std::string interval;   ///< Such as "6 week".
  std::string_view work;  ///< The lemma of its verb; empty if it has none.

  static Key of(const Clause& clause);
  /// The last so many names as one word, so that "bin lift" is "binlift".
  std::string tail(std::size_t names) const;
  /// Whether the other is this one, perhaps with more qualifiers: "pump" and "left water pump". It ignores the work.
  bool covers(const Key& other) const;
  /// Of two that cover a phrase, the one with more says more.
  std::size_t detail() const;
  auto operator<=>(const Key&) const = default;
};

/// The test that the law asks for which the clause is about; null if there is none.
const LegalTest* legalTestOf(const Clause& clause);
const LegalTest* legalTestIn(std::string_view text);

/// A clause's thing as a name, with only its last so many names: "Front brake pads" for "FRT BRAKE PADS".
std::string nameOf(const Thing& thing, std::size_t names, bool withPositions);
/// The same with its work, as it was written: "6 weekly safety inspection".
std::string nameOfWork(const Clause& clause);
/// Without its numbers, and its sides if it has a left or a right: "Door motor" for "Door 1 motor".
std::string withoutPosition(std::string_view name);

}  // namespace roundhouse::text
