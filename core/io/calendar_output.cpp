#include "core/io/calendar_output.h"

#include "core/edit/first_day.h"
#include "core/report/depot/issued.h"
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

/// The issued visits within the scope that are still to come, but are planned no more.
std::vector<const StoredVisit*> droppedVisits(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  const Days days = daysIn(result, result.scope);
  const auto issued = fleet::byUnit(depot, depot.study.issued);
  std::vector<const StoredVisit*> dropped;
  for (const std::size_t u : unitsIn(result, result.scope)) {
    const std::vector<fleet::Booking> bookings = fleet::bookingsOf(depot, depot.units[u], issued[u]);
    for (const StoredVisit* visit : issued[u]) {
      const std::vector<CostedVisit>& planned = result.evaluation->unit(u).visits;
      const auto now = std::ranges::find(planned, visit->id, &CostedVisit::id);
      const auto isMade = [&](const fleet::Booking& own) {
        return own.stored == visit && own.status == fleet::VisitStatus::Done && own.left.day == 0;
      };
      if (days.holds(depot.dayOf(visit->date)) && (now == planned.end() || !days.holds(now->day)) &&
          std::ranges::none_of(bookings, isMade))
        dropped.push_back(visit);
    }
  }
  return dropped;
}

}  // namespace

std::string calendarText(const Result& result, const Wording& wording, std::chrono::system_clock::time_point now) {
  const std::vector<Arrival> arrivals = result.depot ? arrivalsIn(result, result.scope) : std::vector<Arrival>();
  const std::vector<const StoredVisit*> dropped =
      result.depot ? droppedVisits(result) : std::vector<const StoredVisit*>();
  if (arrivals.empty() && dropped.empty()) {
    throw BadInput(error("missing", {},
                         result.depot ? say("There are no visits to put in a calendar")
                                      : say("Only the depot's timetable has dates to put in a calendar")));
  }
  std::string file =
      "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Roundhouse//Roundhouse " ROUNDHOUSE_VERSION "//EN\r\n";
  // A calendar takes a moved visit only from a higher revision.
  const std::string revision = std::to_string(std::chrono::floor<std::chrono::minutes>(now.time_since_epoch()).count());
  const std::string depot = depotIdOf(*result.project) + '\n' + result.studyId + '\n';
  // The end is the day after the last.
  const auto addEvent = [&](const std::string& reference, int first, int last, const std::vector<std::string>& more) {
    for (const std::string& line :
         {std::string("BEGIN:VEVENT"), "UID:roundhouse-" + digestOf(depot + reference), "SEQUENCE:" + revision,
          "DTSTAMP:" + stampOf(now), "DTSTART;VALUE=DATE:" + basicDate(first),
          "DTEND;VALUE=DATE:" + basicDate(last + 1)})
      addLine(file, line);
    for (const std::string& line : more) addLine(file, line);
    addLine(file, "END:VEVENT");
  };
  for (const auto& [unit, visit] : arrivals) {
    const Message work = describeWork(result, *visit);
    addEvent(referenceOf(*unit, visit->id), result.depot->start + visit->day, result.depot->start + visit->lastDay,
             {"SUMMARY:" + calendarEscaped(wording.text(say("%1: %2", unit->id, work))),
              "DESCRIPTION:" + calendarEscaped(wording.text(work) + '\n' + wording.text(asHours(visit->hours)))});
  }
  for (const StoredVisit* visit : dropped) {
    const int day = fromIsoDate(visit->date).value();
    addEvent(
        referenceOf({visit->unit}, visit->id), day, day,
        {"SUMMARY:" + calendarEscaped(wording.text(say("%1: %2", visit->unit, say("Cancelled")))), "STATUS:CANCELLED"});
  }
  return file + "END:VCALENDAR\r\n";
}

}  // namespace roundhouse
