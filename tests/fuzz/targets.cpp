#include "tests/fuzz/targets.h"

#include <stdexcept>

#include "core/drawing/graph_form.h"
#include "core/fit/fit.h"
#include "core/fit/trend.h"
#include "core/io/import/history_tables.h"
#include "core/io/import/imports.h"
#include "core/io/project_file.h"
#include "core/io/sheet_rows.h"
#include "core/system/analysis.h"
#include "core/text/clauses.h"
#include "core/text/naming.h"

namespace roundhouse::test {

namespace {

void fuzzLearning(const Project& project, const HistoryTable& table) {
  TablesRead read = readHistoryTables(project, {table}, {});
  if (read.failed()) return;
  LearnOptions options;
  for (const Proposal& proposal : proposalsFor(read.arrived.project)) options.namings.push_back(proposal.suggestion);
  const Project learned = learn(project, std::move(read.arrived), options, {}).project;
  if (projectText(parseProject(textToSave(learned), "fuzz")) != projectText(learned))
    throw std::logic_error("what was learned does not survive a save");
}

}  // namespace

void fuzzTable(const std::string& bytes) {
  static const Project project{.usageUnit = "km",
                               .components = {{.id = "Motor", .life = Weibull{}}, {.id = "Pump", .life = Weibull{}}}};
  for (const TableKind& kind : tableKinds()) {
    const Import import = kind.read(bytes, "fuzz", project, {});
    if (import.records.failed()) continue;
    if (import.project && parseProject(projectText(*import.project), "fuzz") != *import.project)
      throw std::logic_error("an import does not survive a save");
    if (isLearnedFrom(kind)) fuzzLearning(project, {"fuzz", std::make_shared<const std::string>(bytes), &kind});
    for (const LifeData& data : import.observations.lives) {
      for (const char* family : {"weibull", "weibull3"}) {
        for (const FittedLaw& law : fitLives(data, {.law = family}).laws) {
          if (!std::isfinite(law.estimate.logLikelihood)) throw std::logic_error("a fit is not finite");
        }
      }
    }
    for (const RepairData& data : import.observations.repairs) {
      if (const std::optional<Trend> trend = fitTrend(data, FitOptions().confidence);
          trend && !std::isfinite(trend->law.shape))
        throw std::logic_error("a trend is not finite");
    }
  }
}

void fuzzWorkbook(const std::string& bytes) {
  if (bytes.starts_with("PK")) {
    fuzzTable(bytes);
    return;
  }
  try {
    const auto rows = sheetRows(bytes,
                                std::make_shared<SheetContext>(SheetContext{
                                    {"unit", "7"}, {{}, {NumberFormat::Kind::Date}, NumberFormat::of(0, "0000")}}),
                                {});
    for (RawRow row; rows->next(row);) checkLimits(row, {});
  } catch (const BadInput&) {
    return;
  }
}

void fuzzText(const std::string& bytes) {
  // The tables' readers hand on nothing but UTF-8.
  const std::string text = validText(bytes);
  for (const text::Clause& clause : text::clausesOf(text::Lexicon(), text)) {
    text::nameOf(clause.thing, text::Key::of(clause).stems.size(), true);
    text::intervalIn(clause.thing.positions);
  }
  text::legalTestIn(text);
}

void fuzzProject(const std::string& bytes) {
  std::optional<Project> project;
  try {
    project = parseProject(bytes, "fuzz");
    for (const std::string& name : diagramNames(*project)) drawnDiagram(*project, name);
    SystemLife(*project, compileForAnalysis(*project), nullptr).chance(1);
  } catch (const BadInput&) {
    if (!project) return;
  }
  if (projectText(parseProject(projectText(*project), "fuzz")) != projectText(*project))
    throw std::logic_error("a project does not survive a save");
}

}  // namespace roundhouse::test
