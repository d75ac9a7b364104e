#include "core/io/calendar_output.h"

#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

std::string calendarEscaped(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '\\' || c == ';' || c == ',' || c == '\n') escaped += '\\';
    if (c == '\n' || c == '\t' || (static_cast<unsigned char>(c) >= ' ' && c != 0x7F)) escaped += c == '\n' ? 'n' : c;
  }
  return escaped;
}

/// Lines are folded at 75 bytes, but never within a character.
void addLine(std::string& file, std::string_view line) {
  for (std::size_t room = 75; line.size() > room; room = 74) {
    while (room > 70 && (static_cast<unsigned char>(line[room]) & 0xC0U) == 0x80U) --room;
    file.append(line.substr(0, room)).append("\r\n ");
    line.remove_prefix(room);
  }
  file.append(line).append("\r\n");
}

std::string basicDate(int day) {
  std::string text = isoDate(day);
  std::erase(text, '-');
  return text;
}

std::string stampOf(std::chrono::system_clock::time_point now) {
  const auto day = std::chrono::floor<std::chrono::days>(now);
  const auto seconds = std::chrono::floor<std::chrono::seconds>(now - day).count();
  const std::string time = std::to_string(1'000'000 + seconds / 3600 * 10'000 + seconds / 60 % 60 * 100 + seconds % 60);
  return basicDate(static_cast<int>(day.time_since_epoch().count())) + "T" + time.substr(1) + "Z";
}

/// FNV-1a, which is the same on every platform.
std::string uidOf(std::string_view identity) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char c : identity) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  return "roundhouse-" + std::to_string(hash);
}

}  // namespace

std::string calendarText(const Result& result, const Wording& wording, std::chrono::system_clock::time_point now) {
  const std::vector<Arrival> arrivals = result.depot ? arrivalsIn(result, result.scope) : std::vector<Arrival>();
  if (arrivals.empty()) {
    throw BadInput(error("missing", {},
                         result.depot ? say("There are no visits to put in a calendar")
                                      : say("Only the depot's timetable has dates to put in a calendar")));
  }
  std::string file =
      "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Roundhouse//Roundhouse " ROUNDHOUSE_VERSION "//EN\r\n";
  // A calendar takes a moved visit only from a higher revision.
  const std::string revision = std::to_string(std::chrono::floor<std::chrono::minutes>(now.time_since_epoch()).count());
  std::map<std::string, int> seen;
  for (const auto& [unit, visit] : arrivals) {
    const bool byStops = result.depot->study.every.has_value();
    const Message work = workOf(*result.project, *visit);
    const Message jobs = work.empty() ? say("No jobs") : work;
    const Message purpose = !byStops       ? jobs
                            : visit->added ? say("Extra visit")
                                           : say("Stop at %1", asUsage(visit->stop));
    const std::string identity = result.studyId + '\n' + referenceOf(result, {unit, visit});
    for (const std::string& line :
         {std::string("BEGIN:VEVENT"), "UID:" + uidOf(identity + std::string(seen[identity]++, '+')),
          "SEQUENCE:" + revision, "DTSTAMP:" + stampOf(now),
          "DTSTART;VALUE=DATE:" + basicDate(result.depot->start + visit->day),
          // The end is the day after the last.
          "DTEND;VALUE=DATE:" + basicDate(result.depot->start + visit->lastDay + 1),
          "SUMMARY:" + calendarEscaped(wording.text(say("%1: %2", unit->id, purpose))),
          "DESCRIPTION:" + calendarEscaped(wording.text(jobs) + '\n' + wording.text(asHours(visit->hours))),
          std::string("END:VEVENT")})
      addLine(file, line);
  }
  return file + "END:VCALENDAR\r\n";
}

}  // namespace roundhouse
