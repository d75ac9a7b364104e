#pragma once

#include <set>
#include <span>
#include <unordered_map>

#include "core/history/wording_cache.h"
#include "core/model/project.h"
#include "core/schema/text.h"

namespace roundhouse {

/// Finds phrases in a text, as whole words in any case.
class Phrases {
 public:
  struct Match {
    std::size_t first = 0;  ///< Among the text's words.
    std::size_t end = 0;
    std::size_t phrase = 0;
  };

  /// Returns its number, which is the same for the same words; nothing if it has no words.
  std::optional<std::size_t> add(std::string_view phrase);
  /// Of phrases that overlap, the longest wins. None runs across a comma or the like that it does not have itself.
  std::vector<Match> find(std::span<const Word> words) const;

 private:
  struct Phrase {
    std::vector<std::pair<std::string, bool>> words;  // Folded, and whether after a stop.
    std::size_t letters = 0;
  };
  std::vector<Phrase> phrases_;
  std::unordered_map<std::string, std::vector<std::size_t>> byFirstWord_;
};

/// What a phrase or a work order names, by the indices in the project.
struct Named {
  std::vector<int> components;
  /// Positions that have the phrase only from their part. It is one of each such group, and does not say which.
  std::vector<std::vector<int>> oneOf;
  std::vector<int> tasks;

  bool empty() const { return components.empty() && oneOf.empty() && tasks.empty(); }
  /// The component, if it names just one; else -1.
  int onlyComponent() const;
  void add(const Named& more);
  auto operator<=>(const Named&) const = default;
};

/// The project's names and words for its components and tasks, and the phrases that name nothing.
class Vocabulary {
 public:
  explicit Vocabulary(const Project& project);

  const Phrases& phrases() const { return phrases_; }
  /// Empty for a phrase that is ignored.
  const Named& meaningOf(const Phrases::Match& match) const { return meanings_[match.phrase]; }
  bool isId(std::string_view cell) const { return cell.size() <= 2 * longestId_ && byId_.contains(folded(cell)); }
  /// An id counts only as the whole cell. A component that is only checked or adjusted is not named.
  Named namedIn(std::string_view cell) const;
  /// If its column of parts names components, its text adds only tasks.
  Named namedBy(const WorkOrder& order) const;

 private:
  Named* meaningFor(std::string_view phrase);

  Phrases phrases_;
  std::vector<Named> meanings_;
  std::unordered_map<std::string, Named> byId_;
  std::size_t longestId_ = 0;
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
