#include "core/history/phrases.h"

#include "core/history/corrections.h"
#include "core/history/wording_cache.h"
#include "core/history/work_words.h"
#include "core/model/inheritance.h"

namespace roundhouse {
namespace {

template <class Item>
void addOnce(std::vector<Item>& items, const Item& item) {
  if (std::ranges::count(items, item) == 0) items.push_back(item);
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

}  // namespace

std::optional<std::size_t> Phrases::add(std::string_view phrase) {
  Phrase added;
  for (Word& word : wordsOf(phrase)) {
    added.letters += word.folded.size();
    added.words.emplace_back(std::move(word.folded), word.afterStop);
  }
  if (added.words.empty()) return std::nullopt;
  std::vector<std::size_t>& alike = byFirstWord_[added.words.front().first];
  const auto known = std::ranges::find(alike, added.words, [&](std::size_t p) { return phrases_[p].words; });
  if (known != alike.end()) return *known;
  phrases_.push_back(std::move(added));
  return alike.emplace_back(phrases_.size() - 1);
}

std::vector<Phrases::Match> Phrases::find(std::span<const Word> words) const {
  std::vector<Match> matches;
  for (std::size_t first = 0; first < words.size(); ++first) {
    const auto alike = byFirstWord_.find(words[first].folded);
    if (alike == byFirstWord_.end()) continue;
    for (const std::size_t p : alike->second) {
      const auto& own = phrases_[p].words;
      std::size_t k = 1;
      while (k < own.size() && first + k < words.size() && words[first + k].folded == own[k].first &&
             (own[k].second || !words[first + k].afterStop))
        ++k;
      if (k == own.size()) matches.push_back({first, first + k, p});
    }
  }
  if (matches.size() < 2) return matches;
  std::ranges::sort(matches, {}, [&](const Match& match) {
    return std::pair(SIZE_MAX - phrases_[match.phrase].letters, match.first);
  });
  std::vector<Match> kept;
  for (const Match& match : matches) {
    if (std::ranges::none_of(kept,
                             [&](const Match& longer) { return match.first < longer.end && longer.first < match.end; }))
      kept.push_back(match);
  }
  return kept;
}

int Named::onlyComponent() const {
  std::vector<int> all = components;
  for (const std::vector<int>& group : oneOf) {
    for (const int component : group) addOnce(all, component);
  }
  return all.size() == 1 ? all.front() : -1;
}

void Named::add(const Named& more) {
  for (const int component : more.components) addOnce(components, component);
  for (const std::vector<int>& group : more.oneOf) addOnce(oneOf, group);
  for (const int task : more.tasks) addOnce(tasks, task);
}

Named* Vocabulary::meaningFor(std::string_view phrase) {
  const std::optional<std::size_t> number = phrases_.add(phrase);
  if (!number) return nullptr;
  meanings_.resize(std::max(meanings_.size(), *number + 1));
  return &meanings_[*number];
}

Vocabulary::Vocabulary(const Project& project) {
  for (int c = 0; c < std::ssize(project.components); ++c) {
    const Component& component = project.components[c];
    const auto take = [&](const std::string& phrase, std::string_view key) {
      Named* meaning = meaningFor(phrase);
      if (!meaning) return;
      if (!inheritsKey(component, key)) return addOnce(meaning->components, c);
      const auto group = std::ranges::find(meaning->oneOf, component.part, [&](const std::vector<int>& positions) {
        return project.components[positions.front()].part;
      });
      addOnce(group == meaning->oneOf.end() ? meaning->oneOf.emplace_back() : *group, c);
    };
    take(component.name, "name");
    for (const std::string& phrase : component.words) take(phrase, "words");
    byId_[folded(component.id)].components.push_back(c);
  }
  for (int t = 0; t < std::ssize(project.tasks); ++t) {
    const Task& task = project.tasks[t];
    std::vector<std::string> phrases = task.words;
    // A task called "A" would be named by every "a".
    if (folded(task.name).size() > 1) phrases.push_back(task.name);
    for (const std::string& phrase : phrases) {
      if (Named* meaning = meaningFor(phrase)) addOnce(meaning->tasks, t);
    }
    byId_[folded(task.id)].tasks.push_back(t);
  }
  byId_.erase("");
  for (const auto& entry : byId_) longestId_ = std::max(longestId_, entry.first.size());
  // A phrase that names something does so even if it was once ignored.
  for (const std::string& phrase : project.ignoreWords) meaningFor(phrase);
}

Named Vocabulary::namedIn(std::string_view cell) const {
  if (cell.empty()) return {};
  const std::vector<Word> words = wordsOf(cell);
  std::size_t letters = 0;
  for (const Word& word : words) letters += word.folded.size();
  if (const auto id = letters <= longestId_ ? byId_.find(folded(cell)) : byId_.end(); id != byId_.end())
    return id->second;
  Named named;
  const std::vector<Phrases::Match> matches = phrases_.find(words);
  for (const Phrases::Match& match : matches) {
    const Named& meaning = meaningOf(match);
    if (!meaning.tasks.empty() && meaning.components.empty() && isOnlyAFault(words, match)) continue;
    const bool namesParts = !meaning.components.empty() || !meaning.oneOf.empty();
    if (namesParts && isOnlyLookedAt(words, matches, match)) {
      named.add({.tasks = meaning.tasks});
      continue;
    }
    named.add(meaning);
    // "Front and rear brakes" are the front brakes too.
    if (const std::optional<std::size_t> other = namesParts ? positionBefore(words, match.first) : std::nullopt) {
      std::vector<Word> reworded(words.begin() + static_cast<std::ptrdiff_t>(match.first),
                                 words.begin() + static_cast<std::ptrdiff_t>(match.end));
      reworded.front() = words[*other];
      for (const Phrases::Match& also : phrases_.find(reworded)) named.add(meaningOf(also));
    }
  }
  return named;
}

Named Vocabulary::namedBy(const WorkOrder& order) const {
  if (order.part.empty()) return namedIn(order.text);
  Named named = namedIn(order.part);
  if (!named.empty() && isOnlyLookedAt(wordsOf(order.text))) named = {.tasks = std::move(named.tasks)};
  Named inText = namedIn(order.text);
  if (!named.components.empty() || !named.oneOf.empty()) inText = {.tasks = std::move(inText.tasks)};
  named.add(inText);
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
