// The words of work orders, and what each does in a sentence. The words themselves are data, in vocabulary/.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/schema/text.h"

namespace roundhouse::text {

/// docs/reading.md has an example of each.
enum class Role : std::uint8_t {
  Name,  ///< Any word that is not known.
  Consumable,
  Position,
  Code,  ///< The A of "A service", the 2 of "door 2".
  Period,
  Count,
  All,
  Renewed,
  Repaired,
  Routine,
  Checked,
  CheckedOrName,
  Passed,
  Done,
  Failed,
  Advised,
  Needed,
  Deferred,
  Prepared,
  Not,
  And,
  Place,
  Filler,
};

enum class Period : std::uint8_t { Day, Week, Month, Year, Hour, Distance };
/// What stands before a word.
enum class Gap : std::uint8_t { Space, And, Comma, Stop };

struct Token {
  std::string word;       ///< Folded, spelt out and with any slip mended.
  std::string_view text;  ///< As it is written. The words of one abbreviation share it.
  Role role = Role::Name;
  Gap gap = Gap::Space;
  bool isRewritten = false;
  bool isMended = false;   ///< It was rewritten for a slip.
  std::string_view lemma;  ///< Of a verb or a period: the first entry of its line.
  Period period = Period::Day;
};

/// A test that the law asks for.
struct LegalTest {
  std::vector<std::string> names;
  std::vector<int> weeks, months;  ///< The intervals that it may have, the shortest first. One of the two is empty.
};
std::span<const LegalTest> legalTests();

/// What a word's singular and plural share.
std::string stemOf(std::string_view word);
/// Whether two stems name one thing in the trade, or one is cut short: "pad" and "brake", "chan" and "channel".
bool areLikeStems(std::string_view a, std::string_view b);

/// The built-in words with a project's own. It is read-only once these are added, and may then be shared by threads.
class Lexicon {
 public:
  /// `phrase` is to be read as `meaning`.
  void addSynonym(std::string_view phrase, std::string_view meaning);
  /// Makes each word of a thing's name a name wherever they stand together, as in "check valve". Synonyms come first.
  void addName(std::string_view name);

  /// The tokens refer to the text.
  std::vector<Token> tokensOf(std::string_view text) const;

  /// Phrases by their first word, the longest first.
  template <class Meaning>
  using Phrases = std::unordered_map<std::string, std::vector<std::pair<std::vector<std::string>, Meaning>>>;
  /// Words by their first and last letters, which a slip is taken to leave alone.
  using Spellings = std::unordered_map<int, std::vector<std::string>>;

 private:
  std::vector<Token> spelledOut(std::string_view text) const;
  void mendSlip(Token& token) const;

  Phrases<std::vector<std::string>> synonyms_;
  Phrases<std::vector<Role>> names_;  // By stems.
  Spellings spellings_;
};

}  // namespace roundhouse::text
