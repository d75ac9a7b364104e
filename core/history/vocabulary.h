// Sets the clauses of an order against a project's components and tasks.
#pragma once

#include <unordered_map>

#include "core/history/wording_cache.h"
#include "core/model/project.h"
#include "core/text/naming.h"

namespace roundhouse {

/// What an order has done, by the indices in the project.
struct Named {
  std::vector<int> components;  ///< Renewed, or failed.
  /// Positions of one part that it does not tell apart. A group stands here once for each of them that was renewed.
  std::vector<std::vector<int>> oneOf;
  std::vector<int> tasks;
  std::vector<int> repaired;     ///< Components.
  std::vector<int> failedTests;  ///< Tasks.
  std::vector<int> doubtful;     ///< Statutory tasks that it may have done.

  bool empty() const { return components.empty() && oneOf.empty() && tasks.empty(); }
  void add(const Named& more);
  auto operator<=>(const Named&) const = default;
};

struct ReadClause : text::Clause {
  text::Key key;
  bool isListed = false;  ///< It is from a column of parts or tasks.
  bool isKnown = false;   ///< The project has a word on it, if only to ignore it.
  bool saysMore = false;  ///< Than the name of its component, as "fuel pump" does than "pump".
  Named about;            ///< Its components and tasks, whatever was done to them.
  Named done;
};

/// The project's names and words for its components and tasks, and the phrases that name nothing.
class Vocabulary {
 public:
  explicit Vocabulary(const Project& project);

  const text::Lexicon& lexicon() const { return lexicon_; }
  /// A column of parts says what the work was on, and the text then only what was done. An id counts as a whole cell.
  /// The clauses refer to the order.
  std::vector<ReadClause> read(const WorkOrder& order) const;
  Named namedBy(const WorkOrder& order) const;

 private:
  struct Name {
    text::Key key;
    text::Deed deed = text::Deed::None;
    Named named;                  ///< Empty for a phrase that is ignored.
    std::vector<text::Key> more;  ///< A task's further clauses, as in "oil and filter change".
    bool isStatutory = false;
  };

  void addName(std::string_view phrase, const Named& named, bool isStatutory = false);
  void addComponents(const Project& project);
  std::vector<ReadClause> clausesIn(std::string_view cell, bool isListed) const;
  /// Of the names that fit the clause, those of components and those of tasks that say the most.
  std::array<std::vector<const Name*>, 2> namesOf(const ReadClause& clause, std::span<const ReadClause> all) const;
  std::vector<std::vector<int>> positionsOf(const ReadClause& clause, const std::vector<int>& group) const;
  void settle(ReadClause& clause, std::span<const ReadClause> all) const;

  text::Lexicon lexicon_;
  std::vector<Name> names_;
  std::unordered_multimap<std::string, std::size_t> byWords_;
  std::unordered_map<std::string, Named> byId_;
  std::size_t longestId_ = 0;
  std::vector<text::Key> positions_;  // By component.
};

class Corrections;

/// What orders name, by their words or as they have been corrected. It is for one thread, and refers to its arguments
/// and to the orders that it has read.
class OrderNames {
 public:
  OrderNames(const Vocabulary& vocabulary, const Corrections& corrections)
      : vocabulary_(vocabulary), corrections_(corrections) {}

  /// The reference lasts until the next call.
  const Named& operator[](const WorkOrder& order);

 private:
  const Vocabulary& vocabulary_;
  const Corrections& corrections_;
  WordingCache<Named> cache_;
  Named corrected_;
};

}  // namespace roundhouse
