#include <cmath>

#include "core/io/import/imports.h"
#include "core/io/import/meanings.h"
#include "core/schema/date.h"
#include "core/schema/text.h"

// The depot's people. A name may have several rows, one for each time away, and a list of leave needs no shifts.

namespace roundhouse {
namespace {

std::vector<Meaning> peopleMeanings(const Project& /*project*/) {
  using enum Meaning::Type;
  return {
      {"person", say("Name"), Text,
       "person name mechanic technician fitter employee staff id mitarbeiter mechaniker 姓名 人员", true},
      {"shift", say("Shift"), Text, "shift workinghours shifthours schicht arbeitszeit 班次"},
      {"begins", say("Shift begins"), Text, "shiftstart shiftbegins starts starttime start schichtbeginn beginn 上班"},
      {"ends", say("Shift ends"), Text, "shiftend shiftends ends endtime finish end schichtende ende 下班"},
      {"weekdays", say("Days"), Text, "days workdays workingdays weekdays tage arbeitstage 工作日"},
      {"skills", say("Skills"), Text,
       "skills skill qualifications qualification trade qualifikationen qualifikation 技能"},
      {"away_from", say("Away from"), Date,
       "awayfrom leavefrom absentfrom holidayfrom offfrom abwesendvon urlaubvon 请假开始"},
      {"away_to", say("Away until"), Date,
       "awayto awayuntil leaveto leaveuntil absentto absentuntil holidayto abwesendbis urlaubbis 请假结束"}};
}

void takeShift(Records& records, std::size_t r, Person& person) {
  const Values& column = records[records["shift"].has(r) && !records["begins"].has(r) ? "shift" : "begins"];
  if (!column.has(r)) return;
  const std::string text = records["begins"].has(r) ? column.text(r) + "-" + records["ends"].text(r) : column.text(r);
  if (Message refusal = person.setShift(text); !refusal.empty()) records.refuse(r, column, std::move(refusal));
}

void takePerson(Records& records, std::size_t r, Person& person) {
  takeShift(records, r, person);
  if (const Values& column = records["weekdays"]; column.has(r)) {
    if (Message refusal = person.setDays(column.text(r)); !refusal.empty())
      records.refuse(r, column, std::move(refusal));
  }
  if (records["skills"].has(r)) person.skills = namesIn(records["skills"].text(r));
  const Values& from = records["away_from"];
  const Values& to = records["away_to"];
  if (!from.has(r) && !to.has(r)) return;
  const auto dateIn = [r](const Values& column) { return isoDate(static_cast<int>(std::floor(column.numbers[r]))); };
  const DaysAway away{dateIn(from.has(r) ? from : to), dateIn(to.has(r) ? to : from)};
  if (away.to < away.from) records.refuse(r, to, say("its last day is before its first"));
  if (std::ranges::count(person.away, away) == 0) person.away.push_back(away);
}

void interpretPeople(const Project& project, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  std::vector<Person>& people =
      std::get<FleetStudy>(studyFor(import.project.emplace(project), options, FleetStudy::schema().key).method).people;
  const std::vector<Person> before = people;
  for (std::size_t r = 0; r < records.size(); ++r) {
    const std::string& name = records["person"].text(r);
    const auto known = std::ranges::find(people, folded(name), [](const Person& own) { return folded(own.id); });
    if (!name.empty()) takePerson(records, r, known == people.end() ? people.emplace_back(Person{name}) : *known);
  }
  import.changes = {"changes", say("What changed"), {{"item", say("Person")}, {"change", say("Change")}}};
  for (std::size_t p = 0; p < people.size(); ++p) {
    if (p >= before.size() || before[p] != people[p])
      import.changes.rows.push_back({people[p].id, p < before.size() ? say("changed") : say("new")});
  }
  import.summary = say("Rows read: %1. New: %2.", records.size(), people.size() - before.size());
}

}  // namespace

TableKind peopleKind() {
  return {"people", say("People"),
          say("A row for each person, with the shift, the days of the week, skills and days away."), peopleMeanings,
          interpretPeople,
          [](const Project&) {
            return std::vector<std::string>{"name", "shift", "days", "skills", "away_from", "away_to"};
          },
          // A name alone could be of anything.
          [](const Records& records) {
            return records["shift"].present() || records["begins"].present() || records["away_from"].present() ? 0 : -4;
          }};
}

}  // namespace roundhouse
