#include "core/model/studies/people.h"

#include <cmath>
#include <regex>
#include <set>

#include "core/schema/date.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

/// Anything longer is more likely "8-4" on a clock of twelve hours.
constexpr int kLongestShift = 16 * kMinutesInHour;

std::optional<int> weekdayCalled(const std::string& word) {
  constexpr std::array<std::string_view, kDaysInWeek> kNames{
      "mo mon monday mondays montag 周一 星期一",
      "tu tue tues tuesday tuesdays di dienstag 周二 星期二",
      "we wed weds wednesday wednesdays mi mittwoch 周三 星期三",
      "th thu thur thurs thursday thursdays do donnerstag 周四 星期四",
      "fr fri friday fridays freitag 周五 星期五",
      "sa sat saturday saturdays samstag 周六 星期六",
      "su sun sunday sundays so sonntag 周日 星期日 星期天"};
  const auto* found =
      std::ranges::find_if(kNames, [&](std::string_view names) { return isAmong(folded(word), names); });
  return found == kNames.end() ? std::nullopt : std::optional(static_cast<int>(found - kNames.begin()));
}

std::optional<std::vector<Weekday>> weekdaysIn(std::string_view text) {
  constexpr std::size_t kLongest = 200;
  if (text.size() > kLongest) return std::nullopt;
  static const std::regex kThrough(" *(-|–|—|~|至|到| to | bis ) *");
  static const std::regex kBetween("([ ,;/+&]|、| and | und )+");
  const std::string plain = std::regex_replace(lowered(narrowed(trimmed(text))), kThrough, "-");
  std::set<Weekday> days;
  for (std::sregex_token_iterator item(plain.begin(), plain.end(), kBetween, -1), end; item != end; ++item) {
    const std::string range = *item;
    if (range.empty() || isAmong(range, "and und")) continue;
    const std::optional<int> first = weekdayCalled(range.substr(0, range.find('-')));
    const std::optional<int> last = weekdayCalled(range.substr(range.find('-') + 1));
    if (!first || !last) return std::nullopt;
    for (int day = *first; day <= *last + (*last < *first ? kDaysInWeek : 0); ++day)
      days.insert(static_cast<Weekday>(day % kDaysInWeek));
  }
  return std::vector(days.begin(), days.end());
}

}  // namespace

const std::vector<Choice>& choicesOf(Weekday /*type*/) {
  static const std::vector<Choice> choices{{"monday", say("Monday")},       {"tuesday", say("Tuesday")},
                                           {"wednesday", say("Wednesday")}, {"thursday", say("Thursday")},
                                           {"friday", say("Friday")},       {"saturday", say("Saturday")},
                                           {"sunday", say("Sunday")}};
  return choices;
}

const Schema& DaysAway::schema() {
  static const Schema declared = declare<DaysAway>({
      .label = say("Away"),
      .fields = {field("from", &DaysAway::from, say("From"), {}).in(Unit::Date).required(),
                 field("to", &DaysAway::to, say("To"), {}).in(Unit::Date).required()},
  });
  return declared;
}

const Schema& Person::schema() {
  static const Schema declared = declare<Person>({
      .label = say("Person"),
      .fields =
          {field("id", &Person::id, say("Name"), say("It is printed for the workshop, and nowhere else.")).required(),
           field("shift", &Person::shift, say("Shift"), say("When it begins and ends, as in: 06:00-14:00.")),
           field("days", &Person::days, say("Days"), say("The days of the week at work, as in: Mon-Thu, Sat."))
               .emptyMeans(say("every working day")),
           field("skills", &Person::skills, say("Skills"),
                 say("What only some people may do, such as: high voltage, welding."))
               .emptyMeans(say("none")),
           field("away", &Person::away, say("Away"),
                 say("Leave and sickness, with semicolons between them. Write a range as first - last."))},
  });
  return declared;
}

Minutes Person::shiftMinutes() const {
  return shift.size() == 2 ? minutesIn(shift[0] + "-" + shift[1]).value_or(Minutes()) : Minutes();
}

bool Person::isThereOn(int day) const {
  return worksOn(static_cast<Weekday>(weekdayOf(day))) && std::ranges::none_of(away, [day](const DaysAway& own) {
           return fromIsoDate(own.from) <= day && day <= fromIsoDate(own.to);
         });
}

bool Person::has(std::string_view skill) const {
  return skill.empty() || std::ranges::count(skills, folded(skill), folded) > 0;
}

void Person::check(const Place& place, Problems& problems) const {
  if (Message refusal = Person().setShift(shift.size() == 2 ? shift[0] + "-" + shift[1] : ""); !refusal.empty())
    problems.push_back(unfinished("bad_time", place.inside("shift"), std::move(refusal)));
  if (std::ranges::any_of(away, [](const DaysAway& own) { return own.to < own.from; }))
    problems.push_back(unfinished("bad_date", place.inside("away"), say("its last day is before its first")));
}

Message Person::setShift(std::string_view text) {
  const std::optional<Minutes> read = minutesIn(text);
  if (!read) return say("\"%1\" is not two times, such as %2", text, "06:00-14:00");
  if (read->length() > kLongestShift)
    return say("\"%1\" would be a shift of %2; write the afternoon as in 16:00", text, asHours(hoursOf({*read})));
  shift = {clockText(read->from), clockText(read->to)};
  return {};
}

Message Person::setDays(std::string_view text) {
  std::optional<std::vector<Weekday>> read = weekdaysIn(text);
  if (!read) return say("\"%1\" is not days of the week, such as Mon-Fri", text);
  days = std::move(*read);
  return {};
}

std::vector<Minutes> unionOf(std::vector<Minutes> shifts) {
  std::ranges::sort(shifts);
  std::vector<Minutes> covered;
  for (const Minutes shift : shifts) {
    if (covered.empty() || covered.back().to < shift.from) covered.push_back(shift);
    covered.back().to = std::max(covered.back().to, shift.to);
  }
  return covered;
}

Minutes usualOpening(double hours) {
  constexpr int kOpens = 8 * kMinutesInHour;
  const int length = std::max(1, static_cast<int>(std::lround(hours * kMinutesInHour)));
  return Minutes{0, length}.after(std::min(kOpens, kMinutesInDay - length));
}

double hoursOf(const std::vector<Minutes>& shifts) {
  double minutes = 0;
  for (const Minutes shift : shifts) minutes += shift.length();
  return minutes / kMinutesInHour;
}

}  // namespace roundhouse
