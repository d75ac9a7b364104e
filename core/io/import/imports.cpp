#include "core/io/import/imports.h"

#include "core/edit/new_study.h"
#include "core/io/import/meanings.h"
#include "core/io/table_text.h"
#include "core/model/validation.h"

namespace roundhouse {

const std::vector<TableKind>& tableKinds() {
  static const std::vector<TableKind> kinds = [] {
    std::vector<TableKind> all{livesKind(),      historyKind(), wearKind(),      inspectionsKind(), fleetKind(),
                               componentsKind(), usageKind(),   catalogueKind(), regionsKind()};
    std::ranges::move(depotKinds(), std::back_inserter(all));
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

const TableKind& guessKind(const std::string& bytes, const Project& project) {
  const std::string head =
      bytes.starts_with("PK")
          ? bytes
          : bytes.substr(0, bytes.size() > 200'000 ? bytes.rfind('\n', 200'000) & ~std::size_t{1} : bytes.size());
  const auto score = [&](const TableKind& kind) {
    const std::vector<Meaning> meanings = kind.meanings(project);
    const Records records = readRecords(head, {}, meanings, {}, {.mostRows = 20});
    int points = 0;
    for (const Meaning& meaning : meanings)
      points += records[meaning.key].present() ? (meaning.required ? 3 : 2) : meaning.required ? -4 : 0;
    // A list of lives may name units too, but only a log reads their odometers or has them more than once.
    const bool log = records["unit"].words.size() < records.size() ||
                     isAmong(Header::of(records["time"].header).names[1], kOdometerNames);
    return points - (kind.key == "history" && !log ? 8 : 0);
  };
  return *std::ranges::max_element(tableKinds(), {}, score);
}

Import TableKind::read(std::string bytes, const std::string& fileName, const Project& project,
                       const ReadOptions& options, const Steering& steering) const {
  const std::vector<Meaning> wanted = meanings(project);
  Import import{readRecords(std::move(bytes), fileName, wanted, project.usageUnit, options, steering)};
  Records& records = import.records;
  for (const auto& chosen : options.columns) {
    if (std::ranges::count(wanted, chosen.first, &Meaning::key) == 0) {
      records.note(error("choose_column", {}, say("This kind of table has no column for \"%1\"", chosen.first)));
    }
  }
  const auto isOpenQuestion = [](const Problem& problem) {
    return problem.severity == Severity::Error && problem.code.starts_with("choose_");
  };
  if (records.size() > 0 && std::ranges::none_of(records.problems, isOpenQuestion)) interpret(project, options, import);
  if (import.project && !records.failed())
    append(records.problems, atLeast(Severity::Error, validate(*import.project)));
  std::ranges::stable_sort(records.problems, {}, [](const Problem& problem) {
    return std::tuple(problem.code == "more", problem.severity == Severity::Warning, problem.place.row);
  });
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
