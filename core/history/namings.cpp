// Turns the planner's answers to the proposals into parts, tasks and words.

#include "core/history/proposals.h"
#include "core/model/editing.h"
#include "core/model/inheritance.h"
#include "core/text/naming.h"

namespace roundhouse {
namespace {

std::string idFor(std::string_view name, const std::function<bool(const std::string&)>& taken) {
  std::string id;
  for (const Word& word : wordsOf(name)) {
    std::string_view rest = word.text;
    id.append(id.empty() || isIdeograph(takeCharacter(rest)) ? "" : "_").append(word.folded);
  }
  return taken(id) ? freshId(id + "_", taken) : id;
}

/// Charts show a task by its id, so that is its code, as the A of "A service", or else its name.
std::string taskIdFor(const Project& project, const std::string& phrase) {
  const auto taken = [&](const std::string& id) { return findById(project.tasks, id) != nullptr; };
  const std::vector<text::Clause> clauses = text::clausesOf({}, phrase);
  const bool isCode = clauses.size() == 1 && clauses[0].work() && clauses[0].thing.names.empty() &&
                      clauses[0].thing.positions.size() == 1 && clauses[0].thing.positions[0].role == text::Role::Code;
  const std::string code(isCode ? clauses[0].thing.positions[0].text : "");
  return isCode && !taken(code) ? code : taken(phrase) ? freshId(phrase + " ", taken) : phrase;
}

void addWord(std::vector<std::string>& words, const std::string& phrase) {
  const auto isSame = [&](const std::string& known) {
    return std::ranges::equal(wordsOf(known), wordsOf(phrase), {}, &Word::folded, &Word::folded);
  };
  if (std::ranges::none_of(words, isSame)) words.push_back(phrase);
}

/// The words of the component or the task with this id, name or phrase; null if there is none.
std::vector<std::string>* wordsOfTarget(Project& project, const std::string& target) {
  const auto among = [&](auto& items) -> std::vector<std::string>* {
    if (auto* exact = findById(items, target)) return &exact->words;
    const auto found = std::ranges::find_if(items, [&](const auto& item) {
      return folded(item.label()) == folded(target) || std::ranges::count(item.words, folded(target), folded) > 0;
    });
    return found == items.end() ? nullptr : &found->words;
  };
  std::vector<std::string>* words = among(project.components);
  return words ? words : among(project.tasks);
}

void addPosition(Project& project, const std::string& phrase, const std::vector<Naming>& namings) {
  const std::string kind = text::withoutPosition(phrase);
  const auto isOfKind = [&](const Naming& other) {
    return other.verdict == Verdict::Part && folded(text::withoutPosition(other.phrase)) == folded(kind);
  };
  const auto known =
      std::ranges::find(project.parts, folded(kind), [](const Part& part) { return folded(part.label()); });
  const bool shares = !kind.empty() && (known != project.parts.end() || std::ranges::count_if(namings, isOfKind) > 1);
  const std::string& name = shares ? kind : phrase;
  const Part& part =
      shares && known != project.parts.end()
          ? *known
          : project.parts.emplace_back(
                Part{idFor(name, [&](const std::string& id) { return findById(project.parts, id) != nullptr; }), name});
  Record own{
      {"id",
       idFor(phrase, [&](const std::string& id) { return findById(project.components, id) || project.diagram(id); })},
      {"part", part.id},
      {"words", List{phrase}}};
  if (folded(part.label()) != folded(phrase)) own.emplace_back("name", phrase);
  project.components.push_back(componentFrom(own, project.parts));
}

}  // namespace

void applyNamings(Project& project, const std::vector<Naming>& namings) {
  for (const auto& [phrase, verdict, target] : namings) {
    if (verdict != Verdict::Later && wordsOf(phrase).empty())
      throw BadInput(error("missing", {}, say("\"%1\" has no words", phrase)));
    if (verdict == Verdict::Ignore) addWord(project.ignoreWords, phrase);
    if ((verdict != Verdict::Part && verdict != Verdict::Task) || wordsOfTarget(project, phrase)) continue;
    if (verdict == Verdict::Part) addPosition(project, phrase, namings);
    if (verdict == Verdict::Task)
      project.tasks.push_back({.id = taskIdFor(project, phrase),
                               .name = phrase,
                               .statutory = text::legalTestIn(phrase) != nullptr,
                               .words = {phrase}});
  }
  for (const Naming& naming : namings) {
    if (naming.verdict == Verdict::Later || naming.verdict == Verdict::Ignore) continue;
    // A phrase goes the way of its target, which may itself be merged, ignored or put off.
    const Naming* last = &naming;
    for (std::size_t steps = 0; steps < namings.size() && last->verdict == Verdict::SameAs; ++steps) {
      const auto next =
          std::ranges::find(namings, folded(last->target), [](const Naming& other) { return folded(other.phrase); });
      if (next == namings.end() || &*next == last) break;
      last = &*next;
    }
    if (last->verdict == Verdict::Ignore) addWord(project.ignoreWords, naming.phrase);
    if (last->verdict == Verdict::Ignore || last->verdict == Verdict::Later) continue;
    const std::string& target = last->verdict == Verdict::SameAs ? last->target : last->phrase;
    std::vector<std::string>* words = wordsOfTarget(project, target);
    if (!words)
      throw BadInput(
          error("unknown_id", {},
                say(R"("%1" is to be the same as "%2", but that is no component and no task)", naming.phrase, target)));
    // A task that was split by type has its words several times.
    const std::vector<std::string> before = *words;
    for (Task& task : project.tasks) {
      if (!before.empty() && task.words == before) addWord(task.words, naming.phrase);
    }
    addWord(*words, naming.phrase);
  }
}

}  // namespace roundhouse
