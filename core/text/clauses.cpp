// A shallow parser for the telegraphic style of work orders.
//
// 1. Chunking. Runs of names and positions become things. A thing after a preposition is an aside.
// 2. Attachment. A verb takes the thing after it, if one follows before any stop or conjunction; otherwise the last
// thing
//    before it, across stops: "replace pump", "pump leaking - replaced".
// 3. Lists. A thing with no verb shares those of its neighbour in a list: "replace pump and belt", "pads and discs
// worn".
// 4. The deed follows from a thing's verbs. Whatever says that the work was not done outranks the rest.

#include "core/text/clauses.h"

#include <algorithm>
#include <charconv>

namespace roundhouse::text {
namespace {

bool isNominal(Role role) {
  return role <= Role::All;
}

bool isVerb(Role role) {
  return role >= Role::Renewed && role <= Role::Prepared;
}

bool isAction(Role role) {
  return role >= Role::Renewed && role <= Role::Checked;
}

std::optional<int> numberIn(const Token& token) {
  int number = 0;
  const char* end = token.word.data() + token.word.size();
  return std::from_chars(token.word.data(), end, number).ptr == end ? std::optional(number) : std::nullopt;
}

/// "Not replaced" is deferred, "no leaks" is passed, and "not passed" and "won't slew" are failed.
void applyDenials(std::span<Token> tokens) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].role != Role::Not) continue;
    std::size_t next = i + 1;
    while (next < tokens.size() && tokens[next].gap == Gap::Space && tokens[next].role == Role::Filler) ++next;
    tokens[i].role = Role::Filler;
    if (next == tokens.size() || tokens[next].gap != Gap::Space) continue;
    Token& denied = tokens[next];
    const bool isWork = isAction(denied.role) || denied.role == Role::Done || denied.role == Role::Needed;
    denied.lemma = denied.role == Role::Passed ? kVerdict : std::string_view();
    denied.role = denied.role == Role::Failed || denied.role == Role::Advised ? Role::Passed
                  : isWork                                                    ? Role::Deferred
                                                                              : Role::Failed;
    denied.text = {tokens[i].text.begin(), denied.text.end()};
    denied.gap = tokens[i].gap;
  }
}

/// A word such as "grease" is a verb only where it opens a clause that has no other.
void settleWeakVerbs(std::span<Token> tokens) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].role != Role::CheckedOrName) continue;
    std::size_t first = i;
    while (tokens[first].gap < Gap::Comma && first > 0 &&
           (tokens[first - 1].role == Role::Filler || tokens[first - 1].word == "to"))
      --first;
    const bool opens = tokens[first].gap >= Gap::Comma;
    const auto rest = tokens.subspan(i + 1);
    const auto end =
        std::ranges::find_if(rest, [](const Token& next) { return next.gap != Gap::Space || next.role == Role::And; });
    const bool hasOther = std::any_of(
        rest.begin(), end, [](const Token& next) { return isVerb(next.role) && next.role != Role::CheckedOrName; });
    const bool joinsVerb = i > 1 && tokens[i - 1].role == Role::And && isAction(tokens[i - 2].role);
    tokens[i].role = (opens || joinsVerb) && !hasOther ? Role::Checked : Role::Name;
  }
}

/// A thing or a verb.
struct Chunk {
  Gap gap = Gap::Space;
  const Token* verb = nullptr;
  Clause clause;
  bool verbsLead = false;  ///< One of its verbs stands before it.
  bool verbsFollow = false;
};

/// A number is a count beside a word such as "x", or where it opens the phrase and does not follow a word such as "no".
void takeCounts(Thing& thing, std::span<const Token> run, bool isNumbered) {
  for (std::size_t i = 0; i < run.size(); ++i) {
    const Token& token = run[i];
    const auto isCount = [&](std::size_t k) { return k < run.size() && run[k].role == Role::Count; };
    const std::optional<int> number = token.role == Role::Code ? numberIn(token) : std::nullopt;

    if (token.role == Role::All) {
      thing.count = Thing::kAll;
    } else if (number && (isCount(i + 1) || isCount(i - 1) ||
                          (i == 0 && !isNumbered && run.size() > 1 && run[1].role != Role::Period))) {
      thing.count = std::max(1, *number);
    } else if (token.role <= Role::Period) {
      (token.role <= Role::Consumable ? thing.names : thing.positions).push_back(token);
    }
  }
}

std::vector<Chunk> chunksOf(std::span<const Token> tokens) {
  std::vector<Chunk> chunks;
  chunks.reserve(tokens.size());
  Gap gap = Gap::Stop;
  bool inPlace = false;
  for (std::size_t i = 0; i < tokens.size();) {
    const Token& token = tokens[i];
    gap = std::max(gap, token.role == Role::And ? std::max(Gap::And, token.gap) : token.gap);
    inPlace = inPlace && token.gap < Gap::Comma;
    if (token.role == Role::Place) {
      // "Replacement of pump" and "repairs to door" have objects, and "to replace" is a verb.
      const bool followsVerb =
          !chunks.empty() && chunks.back().verb && isAction(chunks.back().verb->role) && gap == Gap::Space;
      const bool isSet = i > 0 && tokens[i - 1].role == Role::Filler && token.word == "of";
      inPlace = inPlace || !(isSet || (followsVerb && isAmong(token.word, "of to")));
    } else if (isVerb(token.role)) {
      // "Before next inspection" is a time, and "to replace" is none.
      const bool isTime = inPlace && token.role == Role::Routine && tokens[i - 1].word != "to";
      if (!isTime) chunks.push_back({std::exchange(gap, Gap::Space), &token});
      inPlace = isTime || (inPlace && token.role == Role::Failed && tokens[i - 1].role == Role::Place);
    } else if (isNominal(token.role)) {
      std::size_t end = i + 1;
      while (end < tokens.size() && tokens[end].gap == Gap::Space &&
             (isNominal(tokens[end].role) || tokens[end].role == Role::Filler))
        ++end;
      while (tokens[end - 1].role == Role::Filler) --end;
      Chunk chunk{gap};
      // The words of an abbreviation all begin where it does, which may be the text's first byte.
      const bool followsHash = token.text.data() > tokens.front().text.data() && token.text.begin()[-1] == '#';
      takeCounts(chunk.clause.thing, tokens.subspan(i, end - i),
                 followsHash || (i > 0 && tokens[i - 1].role == Role::Filler));
      chunk.clause.isAside = inPlace;
      if (!chunk.clause.thing.empty()) {
        chunks.push_back(std::move(chunk));
        gap = Gap::Space;
      }
      i = end - 1;
    }
    ++i;
  }
  return chunks;
}

/// "Front and rear brakes", "brakes front and rear" and "brakes, front": positions alone borrow their neighbour's
/// names.
void completePositions(std::vector<Chunk>& chunks) {
  const auto isNamed = [&](std::size_t k) {
    return k < chunks.size() && !chunks[k].verb && !chunks[k].clause.thing.names.empty();
  };
  for (std::size_t k = chunks.size(); k-- > 0;) {
    Thing& thing = chunks[k].clause.thing;
    if (chunks[k].verb || !thing.names.empty()) continue;
    if (isNamed(k + 1) && chunks[k + 1].gap == Gap::And && !chunks[k + 1].clause.thing.positions.empty()) {
      thing.names = chunks[k + 1].clause.thing.names;
      continue;
    }
    const std::size_t before = isNamed(k - 1) ? k - 1 : k - 2;
    if (!isNamed(before) || std::ranges::count(thing.positions, Role::Position, &Token::role) == 0) continue;
    Thing& owner = chunks[before].clause.thing;
    if (chunks[k].gap == Gap::And && !owner.positions.empty()) {
      thing.names = owner.names;
    } else {
      owner.positions.insert(owner.positions.end(), thing.positions.begin(), thing.positions.end());
      chunks.erase(chunks.begin() + static_cast<std::ptrdiff_t>(k));
    }
  }
}

class Attacher {
 public:
  explicit Attacher(std::vector<Chunk>& chunks) : chunks_(chunks) {}

  void attachVerbs() {
    for (std::size_t k = 0; k < chunks_.size(); ++k) {
      if (chunks_[k].verb) attach(k);
      if (isThing(k)) last_ = &chunks_[k];
    }
  }

  void shareInLists() {
    for (std::size_t k = 1; k < chunks_.size(); ++k) {
      if (Chunk* before = listedBefore(k); before && before->verbsLead && !hasAction(chunks_[k]) &&
                                           !(chunks_[k].verbsFollow && gapBefore(k) == Gap::Comma))
        share(*before, chunks_[k], true);
    }
    for (std::size_t k = chunks_.size(); k-- > 1;) {
      Chunk* before = listedBefore(k);
      const bool renews = std::ranges::count(chunks_[k].clause.verbs, Role::Renewed, &Token::role) > 0;
      if (before && chunks_[k].verbsFollow && !chunks_[k].verbsLead && before->clause.verbs.empty() &&
          (gapBefore(k) == Gap::And || renews))
        share(chunks_[k], *before, false);
    }
  }

 private:
  bool isThing(std::size_t k) const { return k < chunks_.size() && !chunks_[k].verb && !chunks_[k].clause.isAside; }

  static bool hasAction(const Chunk& thing) {
    return std::ranges::any_of(thing.clause.verbs, [](const Token& verb) { return verb.role != Role::Failed; });
  }

  /// The widest gap between a thing, with the faults that lead it, and what stands before.
  Gap gapBefore(std::size_t k) const {
    Gap gap = chunks_[k].gap;
    for (; gap == Gap::Space && k > 0 && chunks_[k - 1].verb; --k) gap = chunks_[k - 1].gap;
    return gap;
  }

  Chunk* listedBefore(std::size_t k) {
    if (!isThing(k) || gapBefore(k) == Gap::Space || gapBefore(k) == Gap::Stop) return nullptr;
    while (k-- > 0) {
      if (isThing(k)) return &chunks_[k];
      if (chunks_[k].gap == Gap::Stop) break;
    }
    return nullptr;
  }

  /// A fault that leads one thing is its own, and so is the "service" of "A service".
  static void share(const Chunk& from, Chunk& to, bool leading) {
    for (const Token& verb : from.clause.verbs) {
      const bool isOwn =
          leading ? verb.role == Role::Failed ||
                        verb.text.data() >
                            (from.clause.thing.names.empty() ? from.clause.thing.positions : from.clause.thing.names)
                                .back()
                                .text.data()
                  : verb.role == Role::Routine && verb.word == verb.lemma && to.clause.thing.positions.empty();
      if (!isOwn) to.clause.verbs.push_back(verb);
    }
    (leading ? to.verbsLead : to.verbsFollow) = !to.clause.verbs.empty();
  }

  /// The thing that follows the verb, past other verbs as in "inspect and replace worn pads"; null if there is none.
  Chunk* objectOf(std::size_t k) {
    const bool mayJoin = !last_ || hasAction(*last_) || chunks_[k].gap != Gap::Space;
    for (std::size_t next = k + 1; next < chunks_.size(); ++next) {
      const Chunk& chunk = chunks_[next];
      const bool joins = chunk.verb && chunk.gap == Gap::And && mayJoin && chunks_[next - 1].verb;
      // "Change out - pump"
      const bool opens = !last_ && isAction(chunks_[k].verb->role) && chunks_[k].verb->role != Role::Routine &&
                         chunk.gap == Gap::Stop && !chunk.verb;
      if (chunk.gap != Gap::Space && !joins && !opens) return nullptr;
      if (!chunk.verb) return chunk.clause.isAside ? nullptr : &chunks_[next];
    }
    return nullptr;
  }

  void attach(std::size_t k) {
    const Token& verb = *chunks_[k].verb;
    Chunk* object = objectOf(k);
    // In "van service oil and filters", the service is a noun.
    if (object && verb.role == Role::Routine && verb.gap == Gap::Space && (k == 0 || chunks_[k].gap == Gap::Stop) &&
        (&verb)[-1].role == Role::Filler && !object->clause.thing.names.empty() && verb.word == "service")
      object = nullptr;
    if (object && k > 0 && isThing(k - 1) && chunks_[k].gap == Gap::Space) {
      // "Brake test rear axle", "hose leaking oil", and "pump replaced belt checked".
      const auto* const after = object + 1 == chunks_.data() + chunks_.size() ? nullptr : object + 1;
      const bool isQualified =
          !hasAction(*last_) && (verb.role == Role::Routine ||
                                 (after && after->verb && after->gap == Gap::Space && isAction(after->verb->role)));
      if (isQualified || !isAction(verb.role)) {
        object->clause.isAside = verb.role == Role::Failed || verb.role == Role::Routine;
        object = nullptr;
      }
    }
    // A second job after a comma or a stop, as in "brakes adjusted, service", is no more of the first.
    const bool standsAlone = !object && (!last_ || (verb.role == Role::Routine && verb.word == verb.lemma &&
                                                    chunks_[k].gap != Gap::Space && !isPrepared(*last_)));
    if (standsAlone) {
      // "Leak on pump" and "ready for MOT"
      if (k + 1 < chunks_.size() && chunks_[k + 1].clause.isAside && verb.role == Role::Prepared)
        chunks_[k + 1].clause.verbs.push_back(verb);
      chunks_[k].clause.verbs.push_back(verb);
      last_ = &chunks_[k];
      return;
    }
    Chunk& thing = object ? *object : *last_;
    thing.clause.verbs.push_back(verb);
    (object ? thing.verbsLead : thing.verbsFollow) = true;
    if (!object && k + 1 < chunks_.size() && chunks_[k + 1].clause.isAside && verb.role == Role::Prepared)
      chunks_[k + 1].clause.verbs.push_back(verb);
  }

  static bool isPrepared(const Chunk& thing) {
    return std::ranges::count(thing.clause.verbs, Role::Prepared, &Token::role) > 0;
  }

  std::vector<Chunk>& chunks_;
  Chunk* last_ = nullptr;  // The last thing, or verb without one.
};

Deed deedOf(std::span<const Token> verbs) {
  const auto last = [&](Role role) {
    const auto found =
        std::find_if(verbs.rbegin(), verbs.rend(), [role](const Token& verb) { return verb.role == role; });
    return verbs.rend() - found;
  };
  const auto doneAt = std::max({last(Role::Passed), last(Role::Done)});
  if (last(Role::Deferred) > doneAt) return Deed::Deferred;
  // "Pads due, replaced" is work done; "advise to replace" and "due to be replaced" are not.
  const auto isReported = [](const Token& verb) {
    return verb.role == Role::Renewed && verb.word.size() > 2 &&
           isAmong(std::string_view(verb.word).substr(verb.word.size() - 2), "ed rt zt ht lt");
  };
  if (last(Role::Advised) > doneAt && (last(Role::Needed) > 0 || std::ranges::none_of(verbs, isReported)))
    return doneAt > 0 ? Deed::Passed : Deed::Advised;
  // "Prep and test" goes on to the test, and "pre-MOT check" does not.
  const bool goesOn =
      last(Role::Routine) > last(Role::Prepared) &&
      (verbs[last(Role::Routine) - 1].gap != Gap::Space || verbs[last(Role::Routine) - 1].word == "test") &&
      verbs.front().word != "pre";
  if (last(Role::Prepared) > last(Role::Passed) && !goesOn) return Deed::Prepared;
  if (last(Role::Renewed) > 0) return Deed::Renewed;
  if (last(Role::Failed) > last(Role::Passed) && last(Role::Repaired) == 0 &&
      (last(Role::Checked) == 0 || last(Role::Routine) > 0))
    return Deed::Failed;
  if (last(Role::Needed) > doneAt) return Deed::Advised;
  if (last(Role::Passed) > last(Role::Repaired)) return Deed::Passed;
  if (last(Role::Repaired) > 0) return Deed::Repaired;
  return last(Role::Routine) + last(Role::Checked) > 0 ? Deed::Checked : Deed::None;
}

}  // namespace

const Token* Clause::work() const {
  auto found = std::ranges::find(verbs, Role::Routine, &Token::role);
  if (found == verbs.end()) found = std::ranges::find_if(verbs, isAction, &Token::role);
  return found == verbs.end() ? nullptr : &*found;
}

std::vector<Clause> clausesOf(const Lexicon& lexicon, std::string_view text) {
  std::vector<Token> tokens = lexicon.tokensOf(text);
  applyDenials(tokens);
  settleWeakVerbs(tokens);
  std::vector<Chunk> chunks = chunksOf(tokens);
  completePositions(chunks);
  Attacher attacher(chunks);
  attacher.attachVerbs();
  attacher.shareInLists();
  std::vector<Clause> clauses;
  for (std::size_t k = 0; k < chunks.size(); ++k) {
    Clause& clause = chunks[k].clause;
    if (clause.thing.empty() && clause.verbs.empty()) continue;
    clause.deed = deedOf(clause.verbs);
    // "Brakes replace pads" is about the second thing.
    const bool isTopic = clause.verbs.empty() && k + 1 < chunks.size() && chunks[k + 1].verb &&
                         isAction(chunks[k + 1].verb->role) && chunks[k + 1].gap == Gap::Space;
    clause.isAside = clause.isAside || isTopic;
    clauses.push_back(std::move(clause));
  }
  return clauses;
}

bool speaksOf(Role role, std::string_view text) {
  std::vector<Token> tokens = Lexicon().tokensOf(text);
  applyDenials(tokens);
  return std::ranges::count(tokens, role, &Token::role) > 0;
}

std::optional<Interval> intervalIn(std::span<const Token> tokens) {
  const auto period = std::ranges::find(tokens, Role::Period, &Token::role);
  if (period == tokens.end()) return std::nullopt;
  const std::optional<int> count = period == tokens.begin() ? std::nullopt : numberIn(period[-1]);
  return Interval{count.value_or(1) * (period->word == "k" ? 1000.0 : 1.0), period->period, period->lemma};
}

}  // namespace roundhouse::text
