#include "core/history/vocabulary.h"

#include "core/history/corrections.h"
#include "core/model/inheritance.h"

namespace roundhouse {
namespace {

using text::Deed;

using text::Token;

template <class Item>
void addOnce(std::vector<Item>& items, const std::vector<Item>& more) {
  for (const Item& item : more) {
    if (std::ranges::count(items, item) == 0) items.push_back(item);
  }
}

/// In the items' order, and once each.
template <class Item>
std::vector<int> indicesOf(const std::vector<std::string>& ids, const std::vector<Item>& items) {
  std::vector<int> indices;
  for (int i = 0; i < std::ssize(items); ++i) {
    if (std::ranges::count(ids, items[i].id) > 0) indices.push_back(i);
  }
  return indices;
}

std::string inAnyOrder(text::Key key) {
  std::ranges::sort(key.stems);
  return key.tail(key.stems.size());
}

bool hasVerb(const text::Clause& clause, text::Role role) {
  return std::ranges::count(clause.verbs, role, &Token::role) > 0;
}

bool doesWork(const text::Clause& clause, std::string_view work) {
  return work.empty() || (work == "replace" ? hasVerb(clause, text::Role::Renewed)
                                            : std::ranges::count(clause.verbs, work, &Token::lemma) > 0);
}

bool failsTest(const text::Clause& clause) {
  return clause.deed == Deed::Failed && std::ranges::count(clause.verbs, text::kVerdict, &Token::lemma) > 0;
}

/// An order's title is often only the part, or its fault. What was merely found at a check, or is named beside advice
/// or a failed test, is still in place.
bool renews(const ReadClause& clause, std::span<const ReadClause> all) {
  const bool isConsumable = !clause.thing.names.empty() && clause.thing.names.back().role == text::Role::Consumable;
  if (isConsumable && hasVerb(clause, text::Role::Failed)) return false;
  if (clause.deed == Deed::Failed)
    return clause.verbs.front().role != text::Role::Routine &&
           (clause.isListed || std::ranges::any_of(clause.verbs, [](const Token& verb) {
              return verb.role == text::Role::Failed && verb.lemma != text::kSymptom;
            }));
  const auto onlyReports = [](const ReadClause& other) {
    return hasVerb(other, text::Role::Advised) || (failsTest(other) && text::legalTestOf(other));
  };
  return clause.deed == Deed::Renewed ||
         (clause.deed == Deed::None && (clause.isListed || std::ranges::none_of(all, onlyReports)));
}

/// The clause of the text that tells what was done to an entry of the column; null if none does.
const ReadClause* clauseFor(const ReadClause& listed, std::span<const ReadClause> text) {
  const auto first = [&](auto fits) {
    const auto found = std::ranges::find_if(
        text, [&](const ReadClause& own) { return !own.isAside && !own.verbs.empty() && fits(own); });
    return found == text.end() ? nullptr : &*found;
  };
  const ReadClause* same =
      first([&](const ReadClause& own) { return own.thing.empty() || listed.key.covers(own.key); });
  if (same || !listed.about.tasks.empty() || listed.work()) return same;
  const ReadClause* renewal =
      first([](const ReadClause& own) { return own.deed == Deed::Renewed || own.deed == Deed::Failed; });
  return renewal ? renewal : first([](const ReadClause& own) { return own.about.tasks.empty(); });
}

}  // namespace

void Named::add(const Named& more) {
  for (const auto list : {&Named::components, &Named::tasks, &Named::repaired, &Named::failedTests, &Named::doubtful})
    addOnce(this->*list, more.*list);
  for (const std::vector<int>& group : more.oneOf) {
    if (std::ranges::count(oneOf, group) < std::ranges::count(more.oneOf, group)) oneOf.push_back(group);
  }
}

Vocabulary::Vocabulary(const Project& project) {
  for (const Synonym& synonym : project.vocabulary) lexicon_.addSynonym(synonym.phrase, synonym.means);
  // A unit's number names no part, even where it is written in two pieces.
  for (const FleetUnit& unit : project.fleet) {
    if (unit.id.find_first_of("0123456789") != std::string::npos && unit.id.find_first_of(" -") != std::string::npos)
      lexicon_.addSynonym(unit.id, {});
  }
  const auto phrasesOf = [](const Task& task) {
    std::vector<std::string> phrases = task.words;
    // A task called "A" would be named by every "a".
    if (folded(task.name).size() > 1) phrases.push_back(task.name);
    return phrases;
  };
  // A word that says nothing elsewhere counts where it is all that tells two tasks apart: "Van service", "Bus service".
  std::vector<std::pair<text::Key, const Task*>> keys;
  const auto keyOf = [this](const std::string& phrase) {
    const std::vector<text::Clause> clauses = text::clausesOf(lexicon_, phrase);
    return clauses.empty() ? text::Key() : text::Key::of(clauses.front());
  };
  for (const Task& task : project.tasks) {
    for (const std::string& phrase : phrasesOf(task)) keys.emplace_back(keyOf(phrase), &task);
  }
  auto own = keys.begin();
  for (const Task& task : project.tasks) {
    for (const std::string& phrase : phrasesOf(task)) {
      const text::Key& key = own++->first;
      const bool isAmbiguous = std::ranges::any_of(keys, [&](const auto& other) {
        return other.second != &task && other.first.work == key.work && other.first.covers(key) &&
               key.covers(other.first);
      });
      for (const Token& token :
           lexicon_.tokensOf(std::string_view(phrase).substr(0, isAmbiguous ? phrase.find(" (") : phrase.size()))) {
        if (token.role == text::Role::Name || (token.role == text::Role::Filler && isAmbiguous))
          lexicon_.addName(token.text);
      }
      if (text::clausesOf(lexicon_, phrase).empty()) lexicon_.addName(phrase);
    }
  }
  addComponents(project);
  for (int t = 0; t < std::ssize(project.tasks); ++t) {
    for (const std::string& phrase : phrasesOf(project.tasks[t]))
      addName(phrase, {.tasks = {t}}, project.tasks[t].statutory);
    byId_[folded(project.tasks[t].id)].tasks.push_back(t);
  }
  for (const std::string& phrase : project.ignoreWords) addName(phrase, {});
  byId_.erase("");
  for (const auto& entry : byId_) longestId_ = std::max(longestId_, entry.first.size());
}

void Vocabulary::addComponents(const Project& project) {
  std::vector<std::pair<std::string, int>> own;
  std::map<std::pair<std::string, std::string>, std::vector<int>> shared;  // By part and phrase.
  for (int c = 0; c < std::ssize(project.components); ++c) {
    const Component& component = project.components[c];
    if (const Part* part = findById(project.parts, component.part)) {
      for (const std::string& phrase : inheritsKey(component, "words") ? part->words : std::vector<std::string>())
        shared[{part->id, phrase}].push_back(c);
      shared[{part->id, part->name}].push_back(c);
    }
    if (!inheritsKey(component, "name")) own.emplace_back(component.name, c);
    for (const std::string& phrase : inheritsKey(component, "words") ? std::vector<std::string>() : component.words)
      own.emplace_back(phrase, c);
    byId_[folded(component.id)].components.push_back(c);
  }
  for (const auto& entry : own) lexicon_.addName(entry.first);
  for (const auto& entry : shared) lexicon_.addName(entry.first.second);
  for (const auto& [phrase, c] : own) addName(phrase, {.components = {c}});
  for (const auto& [phrase, group] : shared)
    addName(phrase.second, group.size() == 1 ? Named{group} : Named{.oneOf = {group}});
  for (const Component& component : project.components) {
    const std::vector<text::Clause> clauses =
        text::clausesOf(lexicon_, inheritsKey(component, "name") ? component.id : component.name);
    positions_.push_back(clauses.empty() ? text::Key() : text::Key::of(clauses.front()));
  }
}

void Vocabulary::addName(std::string_view phrase, const Named& named, bool isStatutory) {
  // A task that was split by type has the types in brackets.
  const std::vector<text::Clause> clauses =
      text::clausesOf(lexicon_, named.tasks.empty() ? phrase : phrase.substr(0, phrase.find(" (")));
  if (clauses.empty()) return;
  Name name{text::Key::of(clauses.front()), clauses.front().deed, named, {}, isStatutory};
  for (const text::Clause& clause :
       named.tasks.empty() ? std::span<const text::Clause>() : std::span(clauses).subspan(1))
    name.more.push_back(text::Key::of(clause));
  for (const std::string& words : std::set{name.key.tail(name.key.stems.size()), inAnyOrder(name.key)})
    byWords_.emplace(words, names_.size());
  names_.push_back(std::move(name));
}

std::vector<ReadClause> Vocabulary::clausesIn(std::string_view cell, bool isListed) const {
  std::vector<ReadClause> all;
  if (cell.empty()) return all;
  const auto id = cell.size() <= 2 * longestId_ + 2 ? byId_.find(folded(cell)) : byId_.end();
  std::vector<text::Clause> clauses = id == byId_.end() ? text::clausesOf(lexicon_, cell) : std::vector<text::Clause>();
  // A code such as PM250 is a name where it stands alone.
  if (clauses.empty() && (id != byId_.end() || cell.find(' ') == std::string_view::npos))
    clauses.push_back({{.names = {{folded(cell), cell}}}});
  all.reserve(clauses.size());
  for (text::Clause& clause : clauses) {
    text::Key key = text::Key::of(clause);
    all.push_back({std::move(clause), std::move(key), isListed, id != byId_.end(), false,
                   id == byId_.end() ? Named() : id->second});
  }
  return all;
}

std::array<std::vector<const Vocabulary::Name*>, 2> Vocabulary::namesOf(const ReadClause& clause,
                                                                        std::span<const ReadClause> all) const {
  std::array<std::vector<const Name*>, 2> best;
  // A phrase that names something does so even if it was once ignored.
  const auto rank = [](const Name* name) {
    return std::pair(name->key.detail() + name->more.size() + (name->deed == Deed::None ? 0 : 1), !name->named.empty());
  };
  const auto isDone = [&](const text::Key& key) {
    return std::ranges::any_of(
        all, [&](const ReadClause& other) { return key.covers(other.key) && doesWork(other, key.work); });
  };
  const auto tryWords = [&](const std::string& words) {
    for (auto [entry, end] = byWords_.equal_range(words); entry != end; ++entry) {
      const Name* name = &names_[entry->second];
      const bool isOtherDeed = (name->deed == Deed::Prepared || (name->named.empty() && name->deed == Deed::Failed)) &&
                               clause.deed != name->deed;
      if (isOtherDeed || !name->key.covers(clause.key) || !doesWork(clause, name->key.work) ||
          !std::ranges::all_of(name->more, isDone))
        continue;
      for (const std::size_t kind : {0U, 1U}) {
        std::vector<const Name*>& own = best.at(kind);
        if ((!name->named.empty() && name->named.tasks.empty() != (kind == 0)) ||
            (!own.empty() && rank(name) < rank(own.front())))
          continue;
        if (!own.empty() && rank(own.front()) < rank(name)) own.clear();
        own.push_back(name);
      }
    }
  };
  const std::size_t count = clause.key.stems.size();
  for (std::size_t names = std::min<std::size_t>(count, 1); names <= count; ++names) tryWords(clause.key.tail(names));
  if (count > 1) tryWords(inAnyOrder(clause.key));
  return best;
}

/// Those of the group that the clause's sides allow, once for each that it counts. "Front tyres" are all in front.
std::vector<std::vector<int>> Vocabulary::positionsOf(const ReadClause& clause, const std::vector<int>& group) const {
  std::vector<int> fitting = group;
  std::erase_if(fitting, [&](int c) { return !std::ranges::includes(positions_[c].sides, clause.key.sides); });
  if (fitting.empty()) fitting = group;
  const bool isPlural = !clause.thing.names.empty() && clause.thing.names.back().word.ends_with('s');
  const std::size_t count =
      fitting.size() < group.size() && isPlural && clause.thing.count == 1 ? fitting.size() : clause.thing.count;
  return {std::min(count, fitting.size()), fitting};
}

void Vocabulary::settle(ReadClause& clause, std::span<const ReadClause> all) const {
  const Name byId{.named = clause.about};
  const auto [parts, tasks] =
      clause.isKnown ? std::array{std::vector{&byId}, std::vector{&byId}} : namesOf(clause, all);
  clause.isKnown = !parts.empty() || !tasks.empty();
  clause.saysMore =
      !parts.empty() && parts.front() != &byId && !parts.front()->named.empty() &&
      parts.front()->key.tail(parts.front()->key.stems.size()).size() < clause.key.tail(clause.key.stems.size()).size();
  Named things;
  for (const Name* name : parts) things.add({name->named.components, name->named.oneOf});
  if (!things.components.empty()) things.oneOf.clear();
  for (const std::vector<int>& group : std::exchange(things.oneOf, {}))
    things.add({.oneOf = positionsOf(clause, group)});
  clause.done = !clause.isAside && !things.empty() && renews(clause, all) ? things : Named();
  if (!clause.isAside && clause.deed == Deed::Repaired) clause.done.repaired = things.components;
  Named about = things;
  for (const Name* name : tasks) {
    addOnce(about.tasks, name->named.tasks);
    // "Inspection, defects found" is an inspection, but "oil leak" is no oil change.
    const bool onlyFindsFaults = (clause.deed == Deed::Failed || clause.deed == Deed::Repaired) && !failsTest(clause);
    const bool isDone = clause.deed == name->deed || clause.deed == Deed::None || clause.deed == Deed::Renewed ||
                        clause.deed == Deed::Checked || clause.deed == Deed::Passed ||
                        (onlyFindsFaults && (!name->key.work.empty() || clause.isListed));
    if (!clause.isAside && isDone) {
      addOnce(clause.done.tasks, name->named.tasks);
    } else if (!clause.isAside && failsTest(clause)) {
      addOnce(clause.done.failedTests, name->named.tasks);
    } else if (name->isStatutory && (onlyFindsFaults || isDone)) {
      addOnce(clause.done.doubtful, name->named.tasks);
    }
  }
  // "MOT fee" is no MOT, but may stand for one.
  for (std::size_t k = 0; tasks.empty() && k + 1 < clause.key.stems.size(); ++k) {
    for (auto [entry, end] = byWords_.equal_range(text::Key{{clause.key.stems[k]}}.tail(1)); entry != end; ++entry) {
      const Name& name = names_[entry->second];
      if (name.isStatutory && name.key.work.empty() && (clause.deed == Deed::None || clause.deed == Deed::Passed))
        addOnce(clause.done.doubtful, name.named.tasks);
    }
  }
  clause.about = std::move(about);
}

std::vector<ReadClause> Vocabulary::read(const WorkOrder& order) const {
  std::vector<ReadClause> inText = clausesIn(order.text, false);
  for (ReadClause& clause : inText) settle(clause, inText);
  std::vector<ReadClause> listed = clausesIn(order.part, true);
  if (listed.empty()) return inText;
  bool listsParts = false;
  for (ReadClause& clause : listed) {
    const bool isId = clause.isKnown;
    settle(clause, listed);
    listsParts = listsParts || !clause.about.components.empty() || !clause.about.oneOf.empty();
    const ReadClause* telling = clauseFor(clause, inText);
    if (!telling) continue;
    clause.deed = telling->deed;
    clause.verbs.insert(clause.verbs.begin(), telling->verbs.begin(), telling->verbs.end());
    if (clause.isKnown = isId; !isId) clause.about = {};
    settle(clause, listed);
  }
  for (ReadClause& clause : inText) {
    if (listsParts) clause.done.components = clause.done.repaired = {};
    if (listsParts) clause.done.oneOf.clear();
    listed.push_back(std::move(clause));
  }
  return listed;
}

Named Vocabulary::namedBy(const WorkOrder& order) const {
  Named named;
  if (names_.empty() && byId_.empty()) return named;
  for (const ReadClause& clause : read(order)) {
    // The last word on a test counts: "MOT failed. MOT passed".
    for (const int task : clause.done.failedTests) std::erase(named.tasks, task);
    for (const int task : clause.done.tasks) std::erase(named.failedTests, task);
    named.add(clause.done);
  }
  for (const int task : named.tasks) std::erase(named.doubtful, task);
  return named;
}

const Named& OrderNames::operator[](const WorkOrder& order) {
  if (const Correction* correction = corrections_.of(order); correction && correction->namesWork()) {
    const Project& project = corrections_.project();
    corrected_ = {.components = indicesOf(correction->components, project.components),
                  .tasks = indicesOf(correction->tasks, project.tasks)};
    return corrected_;
  }
  return cache_.of(order, [this](const WorkOrder& own) { return vocabulary_.namedBy(own); });
}

}  // namespace roundhouse
