// What a work order's text says was done, and to what.
#pragma once

#include "core/text/lexicon.h"

namespace roundhouse::text {

enum class Deed : std::uint8_t { None, Renewed, Repaired, Checked, Passed, Failed, Advised, Deferred, Prepared };

/// The lemma of the words by which a test is failed, as against those for a fault.
inline constexpr std::string_view kVerdict = "fail";

/// That of the faults which are seldom the end of a part.
inline constexpr std::string_view kSymptom = "symptom";

/// A noun phrase. Its head is the last of its names.
struct Thing {
  std::vector<Token> names;
  std::vector<Token> positions;  ///< Sides, corners and codes, and the interval of "6 weekly".
  int count = 1;                 ///< kAll for "all" and "both".

  static constexpr int kAll = 1000;
  bool empty() const { return names.empty() && positions.empty(); }
};

/// One thing, and what was done to it. Either may be missing.
struct Clause {
  Thing thing;
  Deed deed = Deed::None;
  /// It only says where or why: the pump of "hose on pump".
  bool isAside = false;
  std::vector<Token> verbs;  ///< The words that say what was done.

  /// The first verb that names a kind of work, as "inspect" and "replace" do; null if there is none.
  const Token* work() const;
};

/// The clauses refer to the text.
std::vector<Clause> clausesOf(const Lexicon& lexicon, std::string_view text);

/// Whether any word of the text has this role, and is not denied. It goes by the built-in words.
bool speaksOf(Role role, std::string_view text);

struct Interval {
  double count = 1;
  Period period = Period::Day;
  std::string_view unit;  ///< Such as "km".
};
/// The first that the tokens give: "6 weekly", "500 hr", "yearly".
std::optional<Interval> intervalIn(std::span<const Token> tokens);

}  // namespace roundhouse::text
