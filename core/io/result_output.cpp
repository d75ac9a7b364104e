#include "core/io/result_output.h"

#include "core/io/table_text.h"
#include "core/io/workbook_output.h"
#include "core/plan/depot/bookings.h"
#include "core/report/depot/allowance.h"
#include "core/report/depot/timetable.h"
#include "core/report/ledger_report.h"
#include "core/report/troubles.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// Unique in the plan.
std::string visitId(const Result& result, std::size_t unit, const std::string& visit) {
  return result.evaluator->depot() ? referenceOf(result.project->fleet[unit], visit) : visit;
}

Value planValue(const Result& result) {
  List actions;
  auto action = result.schedule.value().actions.begin();
  for (const Visit& visit : result.evaluation->unit(0).visits) {
    for (const auto end = action + std::ssize(visit.actions); action != end; ++action) {
      Record record = jobRecord(*action);
      record.emplace(record.begin(), "at", action->at);
      if (action->shift)
        record.insert(record.end(), {{"crew", action->shift->crew}, {"start_hour", action->shift->startHour}});
      record.emplace_back("visit", visitId(result, result.unit, visit.id));
      actions.emplace_back(std::move(record));
    }
  }
  return actions;
}

Record linesRecord(const Costs& costs) {
  return {{"work", costs.work},          {"downtime", costs.downtime}, {"failures", costs.failures},
          {"life_used", costs.lifeUsed}, {"lateness", costs.lateness}, {"total", costs.total()}};
}

Value ledgerValue(const Result& result) {
  const Ledger& ledger = result.ledger.value();
  Record record = linesRecord(ledger);
  record.emplace_back("failure_labour", ledger.failureLabour);
  if (ledger.margin > 0) record.emplace_back("margin", ledger.margin);
  Record components;
  for (std::size_t i = 0; i < ledger.positions.size(); ++i) {
    Record own = linesRecord(ledger.positions[i]);
    own.insert(own.end(), {{"expected_failures", ledger.positions[i].failureCount},
                           {"on_failure", encode(result.evaluator->economics()[i].onFailure())}});
    components.emplace_back(result.planned().components[i].id, std::move(own));
  }
  record.emplace_back("components", std::move(components));
  List points;
  for (const auto& [at, soFar] : spendingOf(result)) {
    points.emplace_back(
        Record{result.depot ? Record::value_type{"date", isoDate(static_cast<int>(at))} : Record::value_type{"at", at},
               {"work", soFar.work},
               {"downtime", soFar.downtime},
               {"failures", soFar.failures}});
  }
  record.emplace_back("over_time", std::move(points));
  return record;
}

Value violationsValue(const Result& result) {
  List list;
  for (const Violation& violation : result.evaluation->violations) {
    Value& own = list.emplace_back(Record{{"kind", std::string(keyOf(violation.kind))}});
    if (result.evaluator->depot()) own.set("unit", result.project->fleet[violation.unit].id);
    if (!violation.visit.empty()) own.set("visit", visitId(result, violation.unit, violation.visit));
    if (!violation.task.empty()) {
      const fleet::Depot& depot = *result.evaluator->depot();
      if (&depot.task(violation.task) == depot.stop) {
        own.set("kind", violation.kind == Violation::Kind::LateTask ? "late_visit" : "missed_stop");
      } else {
        const fleet::MadeTask* work = depot.openWork(violation.task);
        own.set(work ? "open_work" : "task", work ? work->work : violation.task);
      }
    }
    if (!violation.component.empty()) own.set("component", violation.component);
    violation.isOnDay() ? own.set("date", isoDate(result.evaluator->depot()->start + static_cast<int>(violation.at)))
                        : own.set("at", violation.at);
  }
  return list;
}

Value visitsValue(const Result& result) {
  List visits;
  for (const auto& [unit, visit] : arrivalsIn(result, result.scope)) {
    List actions(visit->actions.size());
    std::ranges::transform(visit->actions, actions.begin(), jobRecord);
    const StoredVisit work = fleet::toStore(*result.depot, *unit, *visit, Hold::Kept);
    Record record;
    record.emplace_back("id", referenceOf(*unit, visit->id));
    record.emplace_back("unit", unit->id);
    record.emplace_back("stop", visit->stop);
    record.emplace_back("date", isoDate(result.depot->start + visit->day));
    record.emplace_back("until", isoDate(result.depot->start + visit->lastDay));
    record.emplace_back("tasks", Value::listOf(work.tasks));
    record.emplace_back("open_work", Value::listOf(work.openWork));
    record.emplace_back("actions", std::move(actions));
    record.emplace_back("hours", visit->hours);
    record.emplace_back("labour", visit->demand.labour);
    if (!visit->tasks.empty()) record.emplace_back("days_to_spare", visit->due - visit->day);
    if (const std::optional<Term> timing = timingOf(*visit)) record.emplace_back("timing", timing->key);
    if (visit->pinned) record.emplace_back("pinned", true);
    if (work.added) record.emplace_back("added", true);
    visits.emplace_back(std::move(record));
  }
  return visits;
}

}  // namespace

Value sentences(const Problems& problems, const Wording& wording) {
  List list;
  for (const Problem& problem : problems) list.emplace_back(wording.text(problem.describe()));
  return list;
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
  if (result.schedule) record.emplace_back("plan", planValue(result));
  if (result.depot) record.emplace_back("visits", visitsValue(result));
  if (result.ledger) {
    record.emplace_back("ledger", ledgerValue(result));
    record.emplace_back("violations", violationsValue(result));
  }
  record.insert(record.end(), result.details.begin(), result.details.end());
  Record tables;
  for (const Table& table : result.tables) {
    if (table.key != key::kPlan) tables.emplace_back(table.key, rowsValue(table, wording));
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
  if (const Figure* saving = result.figure(key::kSaving); saving && !saving->remark.empty())
    text += wording.text(say("Against %1: %2.", describePractice(result), saving->remark)) + "\n";
  if (const Message allowance = result.depot ? summaryOfAllowance(result) : Message(); !allowance.empty())
    text += wording.text(allowance) + "\n";
  if (!result.figures.empty()) text += "\n" + alignedText(result.figures, wording);
  for (const Table& table : result.tables) {
    if (everyTable || &table == result.mainTable() || table.key == key::kLedger || table.key == "moves")
      text += titledText(table, wording);
  }
  return text;
}

Value findingsValue(const Findings& findings, const Wording& wording) {
  Record record;
  Record bounds;
  for (const Figure& figure : findings.figures) {
    record.emplace_back(figure.key, figure.quantity.value);
    if (figure.interval) bounds.emplace_back(figure.key, List{figure.interval->first, figure.interval->second});
  }
  if (!bounds.empty()) record.emplace_back("bounds", std::move(bounds));
  Record tables;
  for (const Table& table : findings.tables) tables.emplace_back(table.key, rowsValue(table, wording));
  record.emplace_back("tables", std::move(tables));
  List notes;
  for (const Message& note : findings.notes) notes.emplace_back(wording.text(note));
  record.emplace_back("notes", std::move(notes));
  return record;
}

std::string findingsText(const Findings& findings, const Wording& wording) {
  std::string text = wording.text(findings.title) + "\n";
  for (const Message& note : findings.notes) text.append(wording.text(note)).push_back('\n');
  text += "\n" + alignedText(findings.figures, wording);
  for (const Table& table : findings.tables) {
    if (!table.rows.empty()) text += titledText(table, wording);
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
    summary.rows.push_back({wording.headingOfHeld(figure.label, figure.quantity.unit), figure.quantity});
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
