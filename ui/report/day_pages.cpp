#include "ui/report/day_pages.h"

#include "core/schema/date.h"
#include "ui/fleet/day_gantt.h"
#include "ui/report/page_figures.h"

namespace roundhouse::ui {
namespace {

std::vector<BoardDay> daysWithWork(const Result& result) {
  const Days days = daysIn(result, result.scope);
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  std::vector<BoardDay> board = boardOf(result, {days.first, std::min(days.last, days.first + 2 * kDaysInWeek - 1)});
  for (BoardDay& day : board)
    std::erase_if(day.entries, [&](const BoardEntry& own) { return !std::ranges::binary_search(units, own.unit); });
  std::erase_if(board, [](const BoardDay& day) { return day.entries.empty(); });
  return board;
}

Cell noteOf(const Result& result, const BoardEntry& entry) {
  const VisitDetail* detail =
      entry.visit < 0 ? nullptr
                      : result.study().whatIf.detailOf(result.project->fleet[entry.unit].id,
                                                       result.evaluation->unit(entry.unit).visits[entry.visit].id);
  return detail ? cellOf(detail->note) : Cell();
}

Table visitsOfDay(const Result& result, const BoardDay& day) {
  Table table{"day",
              say("Visits"),
              {{"unit", say("Unit")},
               {"place", say("Where and when")},
               {"work", say("Work to do")},
               {"people", say("People")},
               {"note", say("Note")}}};
  for (const BoardEntry& entry : day.entries) {
    const std::vector<std::string> people = peopleOf(result, entry);
    table.rows.push_back({result.project->fleet[entry.unit].id, describePlace(entry), describeWork(result, entry),
                          people.empty() ? Cell() : nameList(people), noteOf(result, entry)});
  }
  return withoutEmptyColumns(std::move(table));
}

}  // namespace

void addDayPages(Pages& pages, const Result& result) {
  const bool hasPeople = !result.depot->study.people.empty();
  const std::vector<BoardDay> days = daysWithWork(result);
  for (const BoardDay& day : days) {
    if (hasPeople || &day == days.data()) pages.newPage();
    const QString title = dayTitle(result.depot->start + day.day, pages.words());
    addGantt(pages, title, dayGantt(result, day, DayRows::Bays, pages.words()).gantt);
    if (!hasPeople) continue;
    DayGantt people = dayGantt(result, day, DayRows::People, pages.words());
    people.gantt.rows.resize(people.ownRows);
    addGantt(pages, tx("By person"), std::move(people.gantt));
    pages.table(visitsOfDay(result, day));
  }
}

void addPeopleLists(Pages& pages, const Result& result) {
  const std::vector<Person>& people = result.depot->study.people;
  const std::vector<BoardDay> days = people.empty() ? std::vector<BoardDay>() : daysWithWork(result);
  for (int person = 0; person < std::ssize(people); ++person) {
    Table table{"person",
                verbatim(people[person].id),
                {{"time", say("Time")},
                 {"bay", say("Bay"), Unit::Count},
                 {"unit", say("Unit")},
                 {"work", say("Work to do")},
                 {"note", say("Note")}}};
    Pages::TableStyle style{.tickBoxes = true};
    for (const BoardDay& day : days) {
      std::multimap<Minutes, std::vector<Cell>> rows;
      for (const BoardEntry& entry : day.entries) {
        for (const BoardStretch& own : entry.stretches) {
          if (own.person == person)
            rows.insert({own.time,
                         {clockText(own.time), bayOf(entry), result.project->fleet[entry.unit].id, own.work,
                          noteOf(result, entry)}});
        }
      }
      for (const auto& [time, row] : rows) {
        style.groups.push_back(time == rows.begin()->first ? dayTitle(result.depot->start + day.day, pages.words())
                                                           : QString());
        table.rows.push_back(row);
      }
    }
    if (table.rows.empty()) continue;
    pages.newPage();
    pages.table(withoutEmptyColumns(std::move(table)), style);
  }
}

}  // namespace roundhouse::ui
