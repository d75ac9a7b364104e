#include "core/io/import/imports.h"

#include <climits>

#include "core/edit/new_study.h"
#include "core/io/import/meanings.h"
#include "core/io/table_text.h"
#include "core/model/validation.h"

namespace roundhouse {
namespace {

int scoreOf(const TableKind& kind, const std::string& glance, const Project& project) {
  constexpr std::size_t kRows = 40;
  const std::vector<Meaning> meanings = kind.meanings(project);
  const Records records = readRecords(glance, {}, meanings, {}, {.mostRows = kRows});
  int points = kind.odds ? kind.odds(records) : 0;
  for (const Meaning& meaning : meanings) {
    points += records[meaning.key].present() ? (meaning.required ? 3 : 2) : records.lacks(meaning) ? -4 : 0;
  }
  return points;
}

/// One of them may hold a limit, or say that a unit is sold.
void warnOfUnusedColumns(Records& records) {
  constexpr std::size_t kMostNamed = 200;
  std::vector<std::string> unused;
  for (int column = 0; column < std::ssize(records.headers); ++column) {
    const bool isBlank = records.headers[column] == std::to_string(column + 1) &&
                         std::ranges::all_of(records.sample, [&](const auto& row) { return row[column].empty(); });
    if (!records.isUsed(column) && !isBlank) unused.push_back(records.headers[column]);
  }
  if (!unused.empty())
    records.note(warning("unused_column", {Area::File, records.fileName},
                         say("these columns were not used: %1", nameList(unused, kMostNamed))));
}

Import readOnce(const TableKind& kind, std::string bytes, const std::string& fileName, const Project& project,
                const ReadOptions& options, const Steering& steering) {
  const std::vector<Meaning> wanted = kind.meanings(project);
  Import import{readRecords(std::move(bytes), fileName, wanted, project.usageUnit, options, steering)};
  Records& records = import.records;
  for (const auto& chosen : options.columns) {
    if (std::ranges::count(wanted, chosen.first, &Meaning::key) == 0)
      records.note(error("choose_column", {}, say("This kind of table has no column for \"%1\"", chosen.first)));
  }
  const auto isOpenQuestion = [](const Problem& problem) {
    return problem.severity == Severity::Error && problem.code.starts_with("choose_");
  };
  if (records.size() > 0 && std::ranges::none_of(records.problems, isOpenQuestion)) {
    kind.interpret(project, options, import);
    warnOfUnusedColumns(records);
  }
  if (import.project && !records.failed())
    append(records.problems, atLeast(Severity::Error, validate(*import.project)));
  records.sumUp();
  return import;
}

}  // namespace

const std::vector<TableKind>& tableKinds() {
  static const std::vector<TableKind> kinds = [] {
    std::vector<TableKind> all{livesKind(),   historyKind(),    wearKind(),       inspectionsKind(),
                               fleetKind(),   componentsKind(), usageKind(),      catalogueKind(),
                               regionsKind(), unitsKind(),      workOrdersKind(), readingsKind()};
    std::ranges::move(depotKinds(), std::back_inserter(all));
    all.push_back(peopleKind());
    return all;
  }();
  return kinds;
}

const TableKind& tableKind(std::string_view key) {
  const auto found = std::ranges::find(tableKinds(), key, &TableKind::key);
  if (found != tableKinds().end()) return *found;
  std::vector<std::string> keys;
  for (const TableKind& kind : tableKinds()) keys.emplace_back(kind.key);
  throw BadInput(error("unknown_choice", {},
                       say("There is no kind of table called \"%1\"; there are %2", key, nameList(keys, 20))));
}

bool isLearnedFrom(const TableKind& kind) {
  return isAmong(kind.key, "units work_orders readings");
}

const TableKind& likeliestOf(const std::vector<const TableKind*>& kinds, const std::vector<std::string>& glances,
                             const Project& project) {
  std::vector<int> scores(kinds.size(), INT_MIN);
  for (std::size_t k = 0; k < kinds.size(); ++k) {
    for (const std::string& glance : glances) scores[k] = std::max(scores[k], scoreOf(*kinds[k], glance, project));
  }
  return *kinds[std::ranges::max_element(scores) - scores.begin()];
}

const TableKind& guessKind(const std::string& bytes, const Project& project) {
  std::vector<const TableKind*> kinds;
  for (const TableKind& kind : tableKinds()) kinds.push_back(&kind);
  return likeliestOf(kinds, glancesAt(bytes), project);
}

Import TableKind::read(std::string bytes, const std::string& fileName, const Project& project,
                       const ReadOptions& options, const Steering& steering) const {
  if (!options.skipBadRows) return readOnce(*this, std::move(bytes), fileName, project, options, steering);
  // Some faults show only once others are out of the way.
  constexpr int kMostRounds = 5;
  ReadOptions narrower = options;
  Problems reasons;
  Import import = readOnce(*this, bytes, fileName, project, narrower, steering);
  for (int round = 0; round < kMostRounds && !import.records.badRows.empty(); ++round) {
    narrower.skippedRows.merge(import.records.badRows);
    for (Problem reason : atLeast(Severity::Error, import.records.problems)) {
      reason.severity = Severity::Warning;
      if (reason.code == "more" || narrower.skippedRows.contains(reason.place.row))
        reasons.push_back(std::move(reason));
    }
    import = readOnce(*this, bytes, fileName, project, narrower, steering);
  }
  if (narrower.skippedRows.empty()) return import;
  constexpr std::size_t kMostNamed = 200;
  std::vector<std::string> rows;
  for (const int row : narrower.skippedRows) {
    rows.push_back(std::to_string(row));
    const auto reason = std::ranges::find(reasons, row, [](const Problem& problem) { return problem.place.row; });
    import.records.leftOut.push_back(reason != reasons.end()
                                         ? *reason
                                         : warning("skipped_row", {.area = Area::File, .id = fileName, .row = row},
                                                   say("the row has a fault, and was left out")));
  }
  reasons.push_back(warning("skipped_row", {Area::File, fileName},
                            say("rows left out for their faults: %1", nameList(rows, kMostNamed))));
  append(import.records.problems, reasons);
  import.records.found.skippedRows = std::move(narrower.skippedRows);
  return import;
}

std::string TableKind::blankTemplate(const Project& project) const {
  Table table;
  for (const std::string& header : templateHeaders(project)) table.columns.push_back({header});
  return csvText(table, {});
}

Study& studyFor(Project& project, const ReadOptions& options, std::string_view method) {
  Study* found = findById(project.studies, options.study);
  if (found && found->methodKey() == method) return *found;
  const auto first = std::ranges::find(project.studies, method, &Study::methodKey);
  return first != project.studies.end() ? *first : project.studies.emplace_back(newStudy(project, method));
}

std::string withUnit(const std::string& header, const Project& project) {
  return project.usageUnit.empty() ? header : header + " (" + project.usageUnit + ")";
}

}  // namespace roundhouse
