#include "core/text/naming.h"

#include <algorithm>

namespace roundhouse::text {
namespace {

/// "FRONT" and "front" as "front". Codes such as "E1", "HV" and "MOT" stay as they are.
std::string tidied(const Token& token) {
  constexpr std::size_t kLongestAcronym = 3;
  std::string written(token.text);
  const bool shouts = std::ranges::none_of(written, [](char c) { return c >= 'a' && c <= 'z'; });
  const auto isTest = [&](const LegalTest& test) { return std::ranges::count(test.names, written) > 0; };
  const bool isCode = token.role == Role::Code || (token.role == Role::Position && written.size() <= kLongestAcronym) ||
                      std::ranges::any_of(legalTests(), isTest) ||
                      written.find_first_of("0123456789") != std::string::npos ||
                      written.find_first_of("AEIOUY") == std::string::npos;
  return shouts && !isCode ? lowered(written) : written;
}

/// In the order of the text. An abbreviation or a slip is spelt out, unless it is a corner's, such as NSF.
std::string phraseOf(std::vector<const Token*> tokens) {
  std::ranges::stable_sort(tokens, {}, [](const Token* token) { return token->text.data(); });
  std::string phrase;
  const Token* last = nullptr;
  for (const Token* token : tokens) {
    const bool spellsOut =
        (token->isMended || (token->isRewritten && token->text.size() < token->word.size())) &&
        (token->role != Role::Position || token->text.starts_with('f') || token->text.starts_with('F'));
    if (last && last->text.data() == token->text.data() && !spellsOut) continue;
    std::string_view rest = token->text;
    const bool isHyphenated = last && last->text.end() + 1 == token->text.begin() && *last->text.end() == '-';
    phrase += !last || isIdeograph(takeCharacter(rest)) ? "" : isHyphenated ? "-" : " ";
    phrase += spellsOut ? token->word : tidied(*token);
    last = token;
  }
  if (!phrase.empty() && phrase.front() >= 'a' && phrase.front() <= 'z')
    phrase.front() = static_cast<char>(phrase.front() - 'a' + 'A');
  return phrase;
}

struct KnownTest {
  Key key;
  const LegalTest* test;
};

const std::vector<KnownTest>& knownTests() {
  static const std::vector<KnownTest> all = [] {
    std::vector<KnownTest> tests;
    for (const LegalTest& test : legalTests()) {
      for (const std::string& name : test.names) tests.push_back({Key::of(clausesOf({}, name).at(0)), &test});
    }
    return tests;
  }();
  return all;
}

}  // namespace

Key Key::of(const Clause& clause) {
  Key key;
  for (const Token& name : clause.thing.names) key.stems.push_back(stemOf(name.word));
  const std::vector<Token>& positions = clause.thing.positions;
  for (auto token = positions.begin(); token != positions.end(); ++token) {
    if (token->role == Role::Period ||
        (token + 1 != positions.end() && token[1].role == Role::Period && token->role == Role::Code)) {
      key.interval += token->role == Role::Period ? std::string(token->lemma) : token->word + " ";
    } else {
      (token->role == Role::Code ? key.codes : key.sides).insert(token->word);
    }
  }
  if (const Token* verb = clause.work()) key.work = verb->role == Role::Renewed ? "replace" : verb->lemma;
  return key;
}

std::string Key::tail(std::size_t names) const {
  std::string word;
  // The stem of "drive" has lost the letter that "driveline" keeps.
  for (const std::string& stem : std::span(stems).last(names))
    std::ranges::remove_copy(stem, std::back_inserter(word), 'e');
  return word;
}

bool Key::covers(const Key& other) const {
  if (!std::ranges::includes(other.sides, sides) || !std::ranges::includes(other.codes, codes) ||
      (!interval.empty() && interval != other.interval))
    return false;
  if (stems.empty())
    return other.stems.empty() && other.codes == codes && (!codes.empty() || other.interval == interval);
  const auto lastLetter = [](const std::string& stem) {
    return stem[std::min(stem.find_last_not_of('e'), stem.size())];
  };
  const bool mayEndAlike = !other.stems.empty() && lastLetter(stems.back()) == lastLetter(other.stems.back());
  const std::string own = mayEndAlike ? tail(stems.size()) : std::string();
  for (std::size_t names = 1; mayEndAlike && names <= other.stems.size(); ++names) {
    if (other.tail(names) == own) return true;
  }
  return std::ranges::is_permutation(stems, other.stems);
}

std::size_t Key::detail() const {
  constexpr std::size_t kWeightOfLetter = 8;
  return kWeightOfLetter * tail(stems.size()).size() + sides.size() + codes.size() + (interval.empty() ? 0 : 1) +
         (work.empty() ? 0 : 1);
}

const LegalTest* legalTestOf(const Clause& clause) {
  const Key key = Key::of(clause);
  const KnownTest* best = nullptr;
  for (const KnownTest& known : knownTests()) {
    const auto isPart = [&](const std::string& stem) { return std::ranges::count(key.stems, stem) > 0; };
    // "LOLER thorough examination" has its name in front.
    const bool fits = known.key.work.empty()
                          ? known.key.covers(key) || (clause.work() && clause.work()->role == Role::Routine &&
                                                      known.key.stems.size() == 1 && isPart(known.key.stems[0]))
                          : known.key.work == key.work && known.key.covers(key);
    if (fits && (!best || known.key.detail() > best->key.detail())) best = &known;
  }
  return best ? best->test : nullptr;
}

const LegalTest* legalTestIn(std::string_view text) {
  for (const Clause& clause : clausesOf({}, text)) {
    if (const LegalTest* test = clause.isAside ? nullptr : legalTestOf(clause)) return test;
  }
  return nullptr;
}

std::string nameOf(const Thing& thing, std::size_t names, bool withPositions) {
  std::vector<const Token*> tokens;
  for (const Token& name : std::span(thing.names).last(names)) tokens.push_back(&name);
  for (const Token& position : withPositions ? std::span(thing.positions) : std::span<const Token>())
    tokens.push_back(&position);
  return phraseOf(std::move(tokens));
}

std::string nameOfWork(const Clause& clause) {
  std::vector<const Token*> tokens;
  for (const std::vector<Token>* list : {&clause.thing.names, &clause.thing.positions}) {
    for (const Token& token : *list) tokens.push_back(&token);
  }
  if (clause.work()) tokens.push_back(clause.work());
  return phraseOf(std::move(tokens));
}

std::string withoutPosition(std::string_view name) {
  Lexicon lexicon;
  lexicon.addName(name);
  std::vector<Clause> clauses = clausesOf(lexicon, name);
  if (clauses.size() != 1) return std::string(name);
  Thing& thing = clauses.front().thing;
  // The parts at the front and at the back are seldom of one kind, but those at the four corners are.
  const bool hasSide =
      std::ranges::any_of(thing.positions, [](const Token& token) { return isAmong(token.word, "left right"); });
  std::erase_if(thing.positions, [&](const Token& token) { return hasSide || token.role == Role::Code; });
  return nameOf(thing, thing.names.size(), true);
}

}  // namespace roundhouse::text
