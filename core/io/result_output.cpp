#include "core/io/result_output.h"

#include "core/io/table_text.h"
#include "core/io/workbook_output.h"
#include "core/schema/date.h"
#include "core/solve/fleet/timetable.h"

namespace roundhouse {
namespace {

Value planValue(const Actions& plan) {
  List actions;
  for (const Action& action : plan) {
    Record record = jobRecord(action);
    record.emplace(record.begin(), "at", action.at);
    if (action.shift)
      record.insert(record.end(), {{"crew", action.shift->crew}, {"start_hour", action.shift->startHour}});
    actions.emplace_back(std::move(record));
  }
  return actions;
}

Value visitsValue(const Result& result) {
  List visits;
  for (const auto& [unit, visit] : arrivalsIn(result, result.scope)) {
    List actions(visit->actions.size());
    std::ranges::transform(visit->actions, actions.begin(), jobRecord);
    Record record;
    record.reserve(5);
    record.emplace_back("unit", unit->id);
    record.emplace_back("stop", visit->stop);
    record.emplace_back("date", isoDate(result.depot->start + visit->day));
    record.emplace_back("until", isoDate(result.depot->start + visit->lastDay));
    record.emplace_back("actions", std::move(actions));
    if (visit->pinned) record.emplace_back("pinned", true);
    if (visit->added) record.emplace_back("added", true);
    visits.emplace_back(std::move(record));
  }
  return visits;
}

const char* keyOf(Ending ending) {
  switch (ending) {
    case Ending::TimeLimit: return "time_limit";
    case Ending::Stopped: return "stopped";
    case Ending::SizeLimit: return "size_limit";
    case Ending::Finished: break;
  }
  return "finished";
}

}  // namespace

Value sentences(const Problems& problems, const Wording& wording) {
  List list;
  for (const Problem& problem : problems) list.emplace_back(wording.text(problem.describe()));
  return list;
}

Value resultValue(const Result& result) {
  const Wording wording = englishFor(*result.project);
  Record record{{"study", result.studyId},
                {"method", result.study().methodKey()},
                {"status", encode(result.status)},
                {"ended", keyOf(result.ending)}};
  for (const Figure& figure : result.figures) record.emplace_back(figure.key, figure.quantity.value);
  if (result.bound) record.emplace_back("bound", result.bound->value);
  if (result.unedited) record.emplace_back("edited", true);
  if (result.gap) record.emplace_back("gap", *result.gap);
  if (result.schedule) record.emplace_back("plan", planValue(result.schedule->plan));
  if (result.depot) record.emplace_back("visits", visitsValue(result));
  record.insert(record.end(), result.details.begin(), result.details.end());
  Record tables;
  for (const Table& table : result.tables) {
    if (table.key != "plan") tables.emplace_back(table.key, rowsValue(table, wording));
  }
  if (!tables.empty()) record.emplace_back("tables", std::move(tables));
  if (!result.reasons.empty()) record.emplace_back("reasons", sentences(result.reasons, wording));
  record.emplace_back("warnings", sentences(result.warnings, wording));
  return record;
}

std::string resultText(const Result& result, bool everyTable) {
  const Project& project = *result.project;
  const Wording wording = englishFor(project);
  std::string text = (project.name.empty() ? "" : project.name + ": ") + result.study().label() + "\n" +
                     wording.text(result.study().methodSchema().label) + ". " + wording.text(result.verdict()) + ".\n";
  if (!result.figures.empty()) text += "\n" + alignedText(result.figures, wording);
  for (const Table& table : result.tables) {
    text += titledText(table, wording);
    if (!everyTable) break;
  }
  return text;
}

std::string resultWorkbook(const Result& result, const std::vector<Findings>& findings, const Wording& wording) {
  std::vector<Table> tables = result.tables;
  for (const Findings& more : findings) tables.insert(tables.end(), more.tables.begin(), more.tables.end());
  Table& summary =
      tables.emplace_back(Table{"figures", say("Summary"), {{"figure", say("Figure")}, {"value", say("Value")}}});
  summary.rows.push_back({say("Study"), result.study().label()});
  summary.rows.push_back({say("Outcome"), result.verdict()});
  for (const Figure& figure : result.figures)
    summary.rows.push_back({wording.heading(figure.label, figure.quantity.unit), figure.quantity});
  return workbookBytes(tables, wording);
}

Value rowsValue(const Table& table, const Wording& wording) {
  List rows;
  for (const auto& row : table.rows) {
    Value& record = rows.emplace_back(Record{});
    for (std::size_t c = 0; c < row.size(); ++c) {
      const Column& column = table.columns[c];
      if (const auto number = quantityOf(row[c], column.unit); number && !isDate(number->unit)) {
        record.set(column.key, number->value);
      } else if (const auto* term = std::get_if<Term>(&row[c])) {
        record.set(column.key, term->key);
      } else if (row[c].index() != 0) {
        record.set(column.key, cellText(row[c], column.unit, wording));
      }
    }
  }
  return rows;
}

}  // namespace roundhouse
