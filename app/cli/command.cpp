#include "app/cli/command.h"

#include <iostream>

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/raw_table.h"
#include "core/io/result_output.h"

namespace roundhouse::cli {

namespace {

/// The flag that settles a question about a table.
const char* flagFor(std::string_view code) {
  if (code == "choose_decimal_mark") return ". Settle it with --decimal point or --decimal comma";
  if (code == "choose_date_order") return ". Settle it with --date-order dmy or --date-order mdy";
  if (code == "choose_column")
    return ". Name the column with its own flag or --column MEANING=HEADER, or the header's row with --header-row";
  if (code == "choose_unit") return ". Give the unit of all the table's usage with --usage-unit";
  if (code == "choose_sheet") return ". Choose with --sheet";
  if (code == "choose_words") return ". Name them with --failure-words and --survivor-words";
  if (code == "choose_status") return ". Name them with --done-words and --not-done-words";
  if (code == "doubtful_order") return ", with --correct";
  if (code == "law_kept") return ". --replace-laws takes the fit";
  if (code == "encoding" || code == "guessed_encoding") return ". For a table, --encoding names another";
  return code == "assumed_date" ? ". Give another day with --as-of" : "";
}

}  // namespace

Project Context::load(const std::string& file) {
  Problems lesser;
  Project project = readProject(pathOf(file), &lesser);
  wording = englishFor(project);
  std::erase_if(lesser, [](const Problem& problem) { return problem.code != "guessed_project_encoding"; });
  tell(lesser);
  return project;
}

WriteLock Context::lock(const std::string& output) const {
  return {pathOf(output), std::chrono::minutes(10), stop};
}

Project TableOptions::loadProject(Context& context) const {
  return project.empty() ? Project() : context.load(project);
}

Import TableOptions::read(std::string_view kind, const Project& into, Context& context, std::string_view beside) const {
  Import import = tableKind(kind).read(readFile(pathOf(file), kLargestTableFile), file, into, reading, {context.stop});
  if (import.records.failed()) throw BadInput(import.records.problems);
  std::erase_if(import.records.problems, [&](const Problem& problem) { return isAmong(problem.code, beside); });
  context.tell(import.records.problems);
  return import;
}

void Context::tell(const Problems& problems) const {
  for (const Problem& problem : problems) {
    const char* kind = problem.severity == Severity::Warning ? "warning: " : "error: ";
    std::cerr << (problem.code == "remedy" ? "  - " : kind) << wording.text(problem.describe()) << flagFor(problem.code)
              << '\n';
  }
  const auto isBadRow = [](const Problem& problem) {
    return problem.severity == Severity::Error && problem.code == "bad_cell";
  };
  if (std::ranges::any_of(problems, isBadRow))
    std::cerr << "Mend those rows, or leave them out with --skip-bad-rows.\n";
}

}  // namespace roundhouse::cli
