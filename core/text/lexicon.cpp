#include "core/text/lexicon.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <functional>
#include <ranges>

#include "vocabulary_files.h"

namespace roundhouse::text {
namespace {

using Words = std::vector<std::string>;

constexpr auto kSections = std::to_array<std::pair<std::string_view, Role>>({
    {"renewed", Role::Renewed},
    {"repaired", Role::Repaired},
    {"routine", Role::Routine},
    {"checked", Role::Checked},
    {"checked or thing", Role::CheckedOrName},
    {"passed", Role::Passed},
    {"done", Role::Done},
    {"failed", Role::Failed},
    {"advised", Role::Advised},
    {"needed", Role::Needed},
    {"deferred", Role::Deferred},
    {"prepared", Role::Prepared},
    {"not", Role::Not},
    {"and", Role::And},
    {"place", Role::Place},
    {"filler", Role::Filler},
    {"position", Role::Position},
    {"count", Role::Count},
    {"all", Role::All},
    {"consumable", Role::Consumable},
    {"thing", Role::Name},
});
constexpr std::array<std::string_view, 6> kPeriods{"day", "week", "month", "year", "hour", "distance"};
constexpr std::size_t kShortestMended = 5;

std::vector<std::string_view> piecesOf(std::string_view text, char mark) {
  std::vector<std::string_view> pieces;
  for (const auto piece : std::views::split(text, mark)) {
    if (const std::string_view own = trimmed({piece.begin(), piece.end()}); !own.empty()) pieces.push_back(own);
  }
  return pieces;
}

Words foldedWords(std::string_view phrase) {
  Words words;
  for (Word& word : wordsOf(phrase)) words.push_back(std::move(word.folded));
  return words;
}

template <class Meaning>
void addPhrase(Lexicon::Phrases<Meaning>& phrases, Words words, Meaning meaning) {
  if (words.empty()) return;
  auto& alike = phrases[words.front()];
  const auto place = std::ranges::find_if(alike, [&](const auto& entry) { return entry.first.size() <= words.size(); });
  alike.emplace(place, std::move(words), std::move(meaning));
}

/// The longest phrase that begins at the first of these tokens; null if there is none.
template <class Meaning, class Form>
const std::pair<Words, Meaning>* phraseAt(const Lexicon::Phrases<Meaning>& phrases, std::span<const Token> tokens,
                                          Form formOf) {
  const auto alike = phrases.empty() ? phrases.end() : phrases.find(formOf(tokens.front().word));
  if (alike == phrases.end()) return nullptr;
  const auto found = std::ranges::find_if(alike->second, [&](const auto& entry) {
    for (std::size_t k = 1; k < entry.first.size(); ++k) {
      if (k >= tokens.size() || tokens[k].gap > Gap::And || formOf(tokens[k].word) != entry.first[k]) return false;
    }
    return true;
  });
  return found == alike->second.end() ? nullptr : &*found;
}

int endsOf(std::string_view word) {
  return static_cast<unsigned char>(word.front()) << 8U | static_cast<unsigned char>(word.back());
}

void addSpellings(Lexicon::Spellings& spellings, const Words& words) {
  for (const std::string& word : words) {
    if (word.size() >= kShortestMended - 1) spellings[endsOf(word)].push_back(word);
  }
}

/// The shorter the word, the more real words lie one letter from it, so the fewer kinds of slip count.
bool isSlipFor(std::string_view typed, std::string_view word) {
  constexpr std::size_t kShortestWithLetterLost = 7;
  constexpr std::size_t kShortestWithWrongLetter = 8;
  const std::size_t length = word.size();
  const std::size_t same = std::ranges::mismatch(typed, word).in1 - typed.begin();
  typed.remove_prefix(same);
  word.remove_prefix(same);
  if (typed.empty() || word.empty()) return false;
  if (typed.size() != word.size())
    return length >= kShortestWithLetterLost && (typed.substr(1) == word || typed == word.substr(1));
  if (typed.substr(1) == word.substr(1)) return length >= kShortestWithWrongLetter;
  return typed[0] == word[1] && typed[1] == word[0] && typed.substr(2) == word.substr(2);
}

struct Entry {
  Role role = Role::Name;
  std::string_view lemma;
  Period period = Period::Day;
};

struct BuiltIn {
  Lexicon::Phrases<Entry> entries;
  Lexicon::Phrases<Words> synonyms;
  Lexicon::Spellings spellings;
  std::vector<Words> alike;
  Words endings;
  std::vector<LegalTest> tests;

  BuiltIn() {
    std::string_view section;
    for (const std::string_view file : kVocabularies) {
      for (const std::string_view line : piecesOf(file, '\n')) {
        if (line.starts_with('[')) section = line.substr(1, line.size() - 2);
        if (!line.starts_with('[') && !line.starts_with('#')) addLine(section, line);
      }
    }
  }

  void addLine(std::string_view section, std::string_view line) {
    const std::vector<std::string_view> pieces = piecesOf(line.substr(0, line.find(':')), ',');
    if (section == "legal") return addTest(pieces, line.substr(line.find(':') + 1));
    if (section == "alike") alike.emplace_back();
    for (const std::string_view piece : pieces) {
      const auto* const known = std::ranges::find(kSections, section, &std::pair<std::string_view, Role>::first);
      const auto* const period = std::ranges::find(kPeriods, section);
      if (section == "means") {
        addPhrase(synonyms, foldedWords(piece.substr(0, piece.find('='))),
                  foldedWords(piece.substr(piece.find('=') + 1)));
      } else if (section == "alike") {
        alike.back().push_back(stemOf(folded(piece)));
      } else if (section == "ending") {
        endings.push_back(folded(piece));
      } else if (known != kSections.end()) {
        addPhrase(entries, foldedWords(piece), Entry{known->second, pieces.front()});
        addSpellings(spellings, foldedWords(piece));
      } else {
        assert(period != kPeriods.end());
        const auto own = static_cast<Period>(period - kPeriods.begin());
        addPhrase(entries, foldedWords(piece),
                  Entry{Role::Period, own == Period::Distance ? pieces.front() : *period, own});
      }
    }
  }

  void addTest(const std::vector<std::string_view>& names, std::string_view intervals) {
    LegalTest& test = tests.emplace_back(LegalTest{{names.begin(), names.end()}});
    for (const std::string_view interval : piecesOf(intervals, ' '))
      (interval.ends_with('w') ? test.weeks : test.months).push_back(std::stoi(std::string(interval)));
    for (const std::string_view name : names) addSpellings(spellings, foldedWords(name));
  }
};

const BuiltIn& builtIn() {
  static const BuiltIn words;
  return words;
}

Gap gapOf(std::string_view between) {
  if (between.empty() || between == " " || between == "-" || between == "." || between == ".-") return Gap::Space;
  const std::string marks = narrowed(between);
  if (marks.find_first_of(";:.!?()[]+|\n~-*") != std::string::npos || marks.find("。") != std::string::npos)
    return Gap::Stop;
  if (marks.find(',') != std::string::npos) return Gap::Comma;
  return marks.find_first_of("&/") != std::string::npos || marks.find("、") != std::string::npos ? Gap::And
                                                                                                 : Gap::Space;
}

bool hasDigit(std::string_view word) {
  return word.find_first_of("0123456789") != std::string_view::npos;
}

/// "500hr" and "Ölwechsel" are two words each. Returns where the second begins, or the word's length.
std::size_t splitOf(const std::string& word) {
  const BuiltIn& known = builtIn();
  if (const std::size_t digits = word.find_first_not_of("0123456789"); digits > 0 && digits < word.size()) {
    const auto rest = known.entries.find(word.substr(digits));
    const Role role = rest == known.entries.end() ? Role::Name : rest->second.back().second.role;
    return role == Role::Period || role == Role::Count ? digits : word.size();
  }
  for (const std::string& ending : known.endings) {
    if (word.size() > ending.size() + 1 && word.ends_with(ending) && !known.entries.contains(word))
      return word.size() - ending.size();
  }
  return word.size();
}

/// Numbers and codes: a short one tells a position or a task, and a long one is some unit's or order's.
void settleCodes(std::span<Token> tokens, const std::vector<bool>& isKnown) {
  constexpr std::size_t kLongestCode = 3;
  const auto is = [&](std::size_t i, Role role) { return i < tokens.size() && tokens[i].role == role; };
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    Token& token = tokens[i];
    const bool nextIsNumber = i + 1 < tokens.size() && hasDigit(tokens[i + 1].word.substr(0, 1));
    const bool afterNumber = i > 0 && hasDigit(tokens[i - 1].word.substr(0, 1));
    const bool isLetter = token.word.size() == 1 && !hasDigit(token.word);
    if (token.word == "no" && nextIsNumber) token.role = Role::Filler;
    if (token.role == Role::Period && (isLetter || token.period == Period::Distance) && !afterNumber)
      token.role = Role::Code;
    if (token.word == "a" &&
        (is(i + 1, Role::Routine) || (i > 0 && is(i - 1, Role::Routine) && !is(i + 1, Role::Name))))
      token.role = Role::Code;
    if (isKnown[i] || token.role != Role::Name) continue;
    // "SHD 24" is a unit's or an order's number too.
    if (nextIsNumber && tokens[i + 1].word.size() > 1 && tokens[i + 1].gap == Gap::Space && !isLetter &&
        !is(i + 2, Role::Period) && token.word.find_first_not_of("bcdfghjklmnpqrstvwxz") == std::string::npos) {
      token.role = tokens[i + 1].role = Role::Filler;
      continue;
    }
    // "O-ring" and "V belt" are names.
    if (isLetter && !(is(i + 1, Role::Name) && tokens[i + 1].gap == Gap::Space &&
                      (i == 0 || !is(i - 1, Role::Name) || token.word == "o")))
      token.role = Role::Code;
    if (!hasDigit(token.word)) continue;
    const bool isNumber = token.word.find_first_not_of("0123456789") == std::string::npos;
    token.role =
        token.word.size() <= kLongestCode - (isNumber ? 1 : 0) || is(i + 1, Role::Period) ? Role::Code : Role::Filler;
  }
}

}  // namespace

std::span<const LegalTest> legalTests() {
  return builtIn().tests;
}

// Snowball's stemmers would also take "lining" for "line" and "bearing" for "bear", and must be told the language.
std::string stemOf(std::string_view word) {
  if (word.size() > 3 && word.ends_with('s') && !word.ends_with("ss") && !word.ends_with("us")) word.remove_suffix(1);
  word.remove_suffix(word.size() > 5 && word.ends_with("en") ? 2 : word.size() > 3 && word.ends_with('e') ? 1 : 0);
  std::string stem(word);
  if (stem.size() > 3 && stem.back() == 'y') stem.back() = 'i';
  if (const std::size_t umlaut = stem.rfind("ae"); umlaut != std::string::npos) stem.erase(umlaut + 1, 1);
  return stem;
}

bool areLikeStems(std::string_view a, std::string_view b) {
  constexpr std::size_t kShortestStump = 4;
  constexpr std::size_t kShortestHead = 6;  // Of a compound.
  if (a.size() > b.size()) std::swap(a, b);
  return a == b || (a.size() >= kShortestStump && b.starts_with(a)) || (a.size() >= kShortestHead && b.ends_with(a)) ||
         isSlipFor(a, b) || std::ranges::any_of(builtIn().alike, [&](const Words& all) {
           return std::ranges::count(all, a) > 0 && std::ranges::count(all, b) > 0;
         });
}

void Lexicon::addSynonym(std::string_view phrase, std::string_view meaning) {
  Words words;
  for (Token& token : spelledOut(meaning)) words.push_back(std::move(token.word));
  addPhrase(synonyms_, foldedWords(phrase), std::move(words));
}

void Lexicon::addName(std::string_view name) {
  const std::vector<Token> tokens = tokensOf(name);
  const bool hasName = std::ranges::count(tokens, Role::Name, &Token::role) > 0;
  Words words;
  std::vector<Role> roles;
  for (const Token& token : tokens) {
    // "Wheel assembly" is a wheel, but "M111" and "Unit" have nothing else to go by.
    const bool stays = token.role == Role::Position || token.role == Role::Code || token.role == Role::Consumable ||
                       (token.role == Role::Filler && hasName);
    words.push_back(token.word);
    roles.push_back(stays ? token.role : Role::Name);
  }
  addSpellings(spellings_, words);
  std::ranges::transform(words, words.begin(), stemOf);
  addPhrase(names_, std::move(words), std::move(roles));
}

void Lexicon::mendSlip(Token& token) const {
  if (token.word.size() < kShortestMended) return;
  const std::string* likely = nullptr;
  for (const Spellings* spellings : {&spellings_, &builtIn().spellings}) {
    const auto alike = spellings->find(endsOf(token.word));
    for (const std::string& word : alike == spellings->end() ? std::span<const std::string>() : alike->second) {
      if (word == token.word) return;
      if (!likely && isSlipFor(token.word, word)) likely = &word;
    }
  }
  if (likely) std::tie(token.word, token.isRewritten, token.isMended) = std::tuple(*likely, true, true);
}

std::vector<Token> Lexicon::spelledOut(std::string_view text) const {
  std::vector<Word> words = wordsOf(text);
  std::vector<Token> typed;
  typed.reserve(words.size() + 1);
  bool inInitials = false;
  for (Word& word : words) {
    const Gap gap = typed.empty() ? Gap::Stop : gapOf({typed.back().text.end(), word.text.begin()});
    // "D.O.T." is one word.
    if (inInitials && word.folded.size() == 1 && std::string_view(typed.back().text.end(), word.text.begin()) == ".") {
      typed.back().word += word.folded;
      typed.back().text = {typed.back().text.begin(), word.text.end()};
      continue;
    }
    inInitials = word.folded.size() == 1 && !hasDigit(word.folded);
    const std::size_t split = splitOf(word.folded);
    std::string rest = word.folded.substr(split);
    word.folded.resize(split);
    mendSlip(typed.emplace_back(Token{.word = std::move(word.folded), .text = word.text, .gap = gap}));
    if (!rest.empty()) typed.push_back({.word = std::move(rest), .text = word.text});
  }
  std::vector<Token> tokens;
  tokens.reserve(typed.size() + 2);
  for (std::span<Token> rest = typed; !rest.empty();) {
    const auto* synonym = phraseAt(synonyms_, rest, std::identity());
    if (!synonym) synonym = phraseAt(builtIn().synonyms, rest, std::identity());
    const std::size_t length = synonym ? synonym->first.size() : 1;
    if (!synonym) tokens.push_back(std::move(rest.front()));
    for (const std::string& word : synonym ? std::span(synonym->second) : std::span<const std::string>())
      tokens.push_back({.word = word,
                        .text = {rest.front().text.begin(), rest[length - 1].text.end()},
                        .gap = std::exchange(rest.front().gap, Gap::Space),
                        .isRewritten = true});
    // The full stop of an abbreviation ends no sentence.
    if (synonym && length < rest.size() && !tokens.empty() &&
        std::string_view(tokens.back().text.end(), rest[length].text.begin()) == ". ")
      rest[length].gap = Gap::Space;
    rest = rest.subspan(length);
  }
  return tokens;
}

std::vector<Token> Lexicon::tokensOf(std::string_view text) const {
  std::vector<Token> words = spelledOut(text);
  std::vector<bool> isKnown;
  isKnown.reserve(words.size());
  std::size_t count = 0;
  const auto keep = [&](Token& token, Role role, bool known) {
    token.role = role;
    if (&token != &words[count]) words[count] = std::move(token);
    ++count;
    isKnown.push_back(known);
  };
  for (std::span<Token> rest = words; !rest.empty();) {
    const auto* name = phraseAt(names_, rest, stemOf);
    const auto* entry = phraseAt(builtIn().entries, rest, std::identity());
    if (name && entry && entry->first.size() > name->first.size()) name = nullptr;
    const std::size_t length = name ? name->first.size() : entry ? entry->first.size() : 1;
    if (name || !entry || entry->second.role <= Role::Consumable) {
      for (std::size_t k = 0; k < length; ++k)
        keep(rest[k], name ? name->second[k] : entry ? entry->second.role : Role::Name, name || entry);
    } else {
      // The words of a verb or the like become one token.
      Token& token = rest.front();
      token.text = {token.text.begin(), rest[length - 1].text.end()};
      for (std::size_t k = 1; k < length; ++k) token.word += rest[k].word;
      std::tie(token.lemma, token.period) = std::tie(entry->second.lemma, entry->second.period);
      keep(token, entry->second.role, true);
    }
    rest = rest.subspan(length);
  }
  words.resize(count);
  settleCodes(words, isKnown);
  return words;
}

}  // namespace roundhouse::text
