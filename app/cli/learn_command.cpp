#include <iostream>

#include "app/cli/command.h"
#include "core/io/files.h"
#include "core/io/import/correction_text.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/raw_table.h"
#include "core/io/result_output.h"
#include "core/io/table_text.h"
#include "core/model/validation.h"
#include "core/report/history_report.h"
#include "core/report/trend_report.h"
#include "core/schema/date.h"

namespace roundhouse::cli {
namespace {

constexpr std::size_t kMostRowsPrinted = 40;

/// A column that is named with --column is for the tables that can have it.
std::vector<HistoryTable> tablesOf(const LearnCommandOptions& options, const Project& project) {
  std::vector<HistoryTable> tables;
  auto unused = options.reading.columns;
  for (const auto& [path, key, allFailures] : options.files) {
    HistoryTable& table = tables.emplace_back(
        HistoryTable{path, std::make_shared<const std::string>(readFile(pathOf(path), kLargestTableFile)),
                     &tableKind(key), options.reading});
    table.options.allFailures = allFailures;
    const std::vector<Meaning> meanings = table.kind->meanings(project);
    // A message names a column by its label.
    for (const Meaning& meaning : meanings) {
      for (const auto& [name, header] : options.reading.columns) {
        if (folded(name) != folded(Wording().text(meaning.label)) ||
            std::ranges::count(meanings, name, &Meaning::key) > 0)
          continue;
        table.options.columns[meaning.key] = header;
        unused.erase(name);
      }
    }
    const auto hasHeader = [&, glances = options.files.size() > 1 && !table.options.columns.empty()
                                             ? glancesAt(*table.bytes)
                                             : std::vector<std::string>()](const auto& chosen) {
      return glances.empty() || std::ranges::any_of(glances, [&](const std::string& glance) {
               return chosen.second.empty() ||
                      readRecords(glance, {}, meanings, {}, {.columns = {chosen}, .mostRows = 1})[chosen.first]
                          .present();
             });
    };
    std::erase_if(table.options.columns, [&](const auto& chosen) {
      return std::ranges::count(meanings, chosen.first, &Meaning::key) == 0 || !hasHeader(chosen);
    });
    for (const auto& chosen : table.options.columns) unused.erase(chosen.first);
    if (options.files.size() > 1 && !table.bytes->starts_with("PK")) table.options.sheet.clear();
  }
  if (!unused.empty())
    throw BadInput(error("unknown_choice", {},
                         say(R"(No table has a column "%1" for "%2")", unused.begin()->second, unused.begin()->first)));
  return tables;
}

LearnOptions choicesOf(const LearnCommandOptions& options, const Project& project) {
  LearnOptions chosen = options.learn;
  chosen.asOf = options.reading.asOf;
  for (const std::string& phrase : options.reading.ignoreWords) chosen.namings.push_back({phrase, Verdict::Ignore});
  for (const Proposal& proposal : options.accept ? proposalsFor(project) : std::vector<Proposal>()) {
    const auto same = [&](const Naming& naming) { return folded(naming.phrase) == folded(proposal.suggestion.phrase); };
    if (std::ranges::none_of(chosen.namings, same)) chosen.namings.push_back(proposal.suggestion);
  }
  for (const std::string& text : options.corrections) chosen.corrections.push_back(readCorrection(project, text));
  return chosen;
}

Value partsValue(const Learned& learned, const Wording& wording) {
  Record parts;
  for (const PartReview& review : learned.parts) {
    const Component& component = learned.project.components[review.group.components.front()];
    Value part = Record{{"life", review.fitted ? encode(review.fitted->law) : encode(component.life)},
                        {"failures", review.failures},
                        {"survivors", review.survivors},
                        {"in_use", usesFit(learned.project, review)},
                        {"sureness", wording.text(surenessOf(review))}};
    if (const std::optional<Hindsight>& year = review.lastYear)
      part.set(
          "last_year",
          Record{{"forecast", year->expected}, {"low", year->low}, {"high", year->high}, {"happened", year->happened}});
    parts.emplace_back(review.group.id, std::move(part));
  }
  return parts;
}

Value unitsValue(const std::vector<FleetUnit>& units) {
  Value list = encode(units);
  for (Value& unit : list.editList()) {
    for (const char* key : {"ages", "done"}) unit.set(key, unit[key].record());
  }
  return list;
}

}  // namespace

int learnFromTables(const LearnCommandOptions& options, Context& context) {
  for (const auto& file : options.files) refuseToOverwrite(pathOf(options.output), {pathOf(file.path)});
  const WriteLock lock = context.lock(options.output);
  const bool isNew = options.project == options.output && !std::filesystem::exists(pathOf(options.project));
  const Project project = isNew ? Project() : context.load(options.project);
  TablesRead read = readHistoryTables(project, tablesOf(options, project), options.reading.asOf, context.stop);
  Problems problems;
  for (const TablesRead::One& table : read.tables) append(problems, table.problems);
  if (read.failed()) throw BadInput(problems);
  if (options.files.empty() && project.history.empty())
    throw BadInput(error("missing", {}, say("The project has no history yet; give it --work-orders or --readings")));
  std::vector<Synonym>& vocabulary = read.arrived.project.vocabulary;
  for (const Synonym& synonym : options.synonyms) {
    std::erase_if(vocabulary, [&](const Synonym& known) { return folded(known.phrase) == folded(synonym.phrase); });
    vocabulary.push_back(synonym);
  }
  const LearnOptions choices = choicesOf(options, read.arrived.project);
  const Wording& wording = context.wording = englishFor(read.arrived.project);
  const Learned learned = learn(project, std::move(read.arrived), choices, wording, context.stop);
  if (!options.output.empty()) writeFile(pathOf(options.output), textToSave(learned.project));
  append(problems, read.warnings);
  append(problems, learned.warnings);
  append(problems, firstOfEach(learned.leftOut));
  std::ranges::copy_if(validate(learned.project), std::back_inserter(problems),
                       [](const Problem& problem) { return problem.code == "starting_value"; });
  append(read.leftOut, learned.leftOut);
  const Table proposals = proposalsTable(proposalsFor(learned.project));
  const Table trends = options.trend
                           ? trendsTable(repairsOf(Timeline(learned.project, learned.asOf)), FitOptions().confidence)
                           : Table();
  const Table orders = options.orders ? ordersTable(learned.project, *options.orders, wording) : Table();
  if (context.json) {
    Value json = Record{{"as_of", isoDate(learned.asOf)},
                        {"parts", partsValue(learned, wording)},
                        {"units", unitsValue(learned.units)},
                        {"left_out", rowsValue(leftOutTable(read.leftOut), wording)},
                        {"proposals", rowsValue(proposals, wording)},
                        {"changes", rowsValue(learned.changes, wording)},
                        {"warnings", sentences(problems, wording)}};
    json.set("unnamed", rowsValue(learned.unnamed, wording));
    if (options.orders) json.set("orders", rowsValue(orders, wording));
    if (options.trend) json.set("trends", rowsValue(trends, wording));
    std::cout << writeJson(json);
  } else {
    std::cout << wording.text(learned.summary) << '\n';
    for (const Table& table : {learned.changes, learned.unnamed, livesTable(learned.project, learned.parts),
                               hindsightTable(learned.parts, learned.asOf), trends, withoutEmptyColumns(proposals)})
      if (!table.rows.empty()) std::cout << titledText(firstRows(table, kMostRowsPrinted), wording);
    if (options.orders) std::cout << titledText(orders, wording);
    if (!proposals.rows.empty())
      std::cout << "\n--accept takes these suggestions; --part, --task, --merge and --ignore-words overrule them.\n";
  }
  std::cout.flush();
  context.tell(problems);
  if (options.output.empty()) std::cerr << "Nothing was written; --output keeps the changes.\n";
  return kDone;
}

}  // namespace roundhouse::cli
