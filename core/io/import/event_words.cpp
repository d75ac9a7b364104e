#include "core/io/import/event_words.h"

#include <algorithm>
#include <array>

#include "core/io/number_text.h"

namespace roundhouse {
namespace {

constexpr std::string_view kSurvivorHeaders =
    "censored censor censoring cens iscensored rightcensored suspended suspension issuspended survived survivor "
    "running inservice "
    "zensiert ausgesetzt ueberlebt 删失 是否删失 截尾";

std::optional<Event> eventCalled(const std::string& word) {
  static constexpr std::array<std::pair<Event, std::string_view>, 7> kWords{{
      {Event::FoundFailed, "left leftcensored l foundfailed failedbefore linkszensiert 左删失"},
      {Event::End, "end endofobservation sold scrapped retired withdrawn verkauft ausgemustert 报废"},
      {Event::Failure,
       "failed failure fail fails f broken breakdown fault corrective interval intervalcensored exact dead died "
       "ausfall ausgefallen defekt schaden "
       "故障 失效 损坏"},
      {Event::Reading,
       "suspended suspension censored rightcensored right r survived survivor surviving inservice s c running "
       "stillrunning "
       "working ok alive notfailed nofailure "
       "reading inspection inspected inspektion 检查 lastreading current inbetrieb zensiert ueberlebt intakt "
       "laeuft ablesung 在役 在用 删失 截尾 正常 未失效 运行中"},
      {Event::Preventive,
       "preventive preventative preventivechange preventivereplacement pm planned plannedchange scheduled removed "
       "vorbeugend "
       "praeventiv planmaessig 预防性更换 预防更换 计划更换"},
      {Event::Installed,
       "installed install fitted new start commissioned einbau eingebaut inbetriebnahme 安装 装车 投入使用"},
      {Event::Service, "service serviced wartung gewartet 保养"},
  }};
  const auto found = std::ranges::find_if(kWords, [&](const auto& entry) { return isAmong(word, entry.second); });
  return found == kWords.end() ? std::nullopt : std::optional(found->first);
}

std::optional<bool> truthOf(const std::string& text) {
  const std::optional<double> number = readNumber(text).unit.empty() ? readNumber(text).preferring('.') : std::nullopt;
  if (number) return *number == 0 || *number == 1 ? std::optional(*number == 1) : std::nullopt;
  if (isAmong(folded(text), "yes y true ja j wahr 是")) return true;
  return isAmong(folded(text), "no n false nein falsch 否") ? std::optional(false) : std::nullopt;
}

}  // namespace

Meaning statusMeaning(bool required) {
  return {.key = "status",
          .label = say("Status or event"),
          .type = Meaning::Type::Text,
          .names =
              "status event state failed failure isfailure fs failedorsuspended eventtype outcome zustand ereignis "
              "ausfall ausgefallen 状态 事件 是否失效 " +
              std::string(kSurvivorHeaders),
          .required = required,
          .recognises = [](std::string_view cell) { return eventCalled(folded(cell)).has_value(); }};
}

bool tellsOfWork(const std::string& status) {
  const std::optional<Event> event = eventCalled(folded(status));
  return event ? event != Event::Reading && event != Event::End : truthOf(status).has_value();
}

std::vector<std::optional<Event>> eventsIn(Records& records, const ReadOptions& options) {
  const Values& column = records["status"];
  const std::string header = folded(column.header);
  // A header such as "censored (0 = failed)" or "status (1 = suspended)" may spell the code out.
  const auto spells = [&](std::string_view code) { return header.find(code) != std::string::npos; };
  bool trueFails = !isAmong(Header::of(column.header).names[1], kSurvivorHeaders) && !header.starts_with("censor") &&
                   !header.starts_with("suspen");
  if (spells("0=fail") || spells("1=censor") || spells("1=suspen") || spells("1=surviv")) trueFails = false;
  if (spells("1=fail") || spells("0=censor") || spells("0=suspen")) trueFails = true;
  const auto isIgnored = [&](const std::string& text) {
    return std::ranges::any_of(options.ignoreWords, [words = wordsOf(text)](const std::string& phrase) {
      const std::vector<Word> wanted = wordsOf(phrase);
      return !std::ranges::search(words, wanted, {}, &Word::folded, &Word::folded).empty();
    });
  };
  std::vector<std::optional<Event>> byWord;
  for (const std::string& text : column.words) {
    const auto listed = [&](const std::vector<std::string>& words) {
      return std::ranges::any_of(words, [&](const std::string& word) { return folded(word) == folded(text); });
    };
    std::optional<Event> event = eventCalled(folded(text));
    if (const std::optional<bool> truth = truthOf(text)) event = *truth == trueFails ? Event::Failure : Event::Reading;
    if (listed(options.survivorWords) && event != Event::Reading && event != Event::End) event = Event::Preventive;
    if (isIgnored(text)) event = Event::Reading;
    byWord.push_back(listed(options.failureWords) ? Event::Failure : event);
  }
  std::vector<std::optional<Event>> events(records.size());
  bool anyUnknown = false;
  for (std::size_t r = 0; r < events.size(); ++r) {
    if (!options.ignoreWords.empty() && isIgnored(records["text"].text(r))) {
      events[r] = Event::Reading;
      continue;
    }
    if (!column.has(r)) continue;
    events[r] = byWord[static_cast<std::size_t>(column.numbers[r])];
    anyUnknown = anyUnknown || !events[r];
    if (!events[r])
      records.note(error("bad_cell", records.placeOf(r, column),
                         say("\"%1\" is not known as a failure or a survivor", column.text(r))));
  }
  if (anyUnknown && !options.skipBadRows) {
    records.note(error("choose_words", {.area = Area::File, .id = records.fileName, .column = column.header},
                       say("say which of its words mean a failure, and which do not")));
  }
  return events;
}

}  // namespace roundhouse
