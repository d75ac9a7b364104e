#include <cmath>
#include <iostream>
#include <numeric>

#include "app/cli/command.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/io/table_text.h"
#include "core/model/validation.h"
#include "core/report/availability_report.h"
#include "core/system/allocation.h"
#include "core/system/analysis.h"

namespace roundhouse::cli {
namespace {

struct Output {
  Record json;
  std::vector<Table> tables;
  Problems warnings;
};

void addCutSets(const Project& project, const Structure& structure, const SystemLife& life,
                const AnalyzeOptions& options, const Context& context, Output& out) {
  const CutSets cuts = minimalCutSets(structure, options.maxOrder, kMostCutSetsListed, context.stop);
  List sets;
  for (const std::vector<int>& set : cuts.sets) {
    List& names = sets.emplace_back(List{}).editList();
    for (const int input : set) names.emplace_back(inputId(project, structure, input));
  }
  const double count = std::reduce(cuts.countByOrder.begin(), cuts.countByOrder.end());
  if (count > static_cast<double>(sets.size())) {
    out.warnings.push_back(warning("limit", {},
                                   say("There are %1 minimal cut sets up to order %2; the first %3 are listed",
                                       Quantity{count, Unit::Count}, options.maxOrder, sets.size())));
  }
  out.json.insert(out.json.end(),
                  {{"cut_sets", std::move(sets)}, {"cut_set_count", count}, {"max_order", options.maxOrder}});
  out.tables.push_back(cutSetTable(project, structure, cuts, life.inputsAt(options.at.back())));
  out.tables.back().title = say("Minimal cut sets up to order %1", options.maxOrder);
}

void addAvailability(const Project& project, const AnalyzeOptions& options, const Context& context,
                     std::vector<Figure>& figures, Output& out) {
  const double span = std::ranges::max(options.at);
  const Findings found =
      analyseAvailability(project, options.conditions, span > 0 ? std::optional(span) : std::nullopt, context.stop);
  for (const Figure& figure : found.figures) {
    out.json.emplace_back(figure.key, figures.emplace_back(figure).quantity.value);
    if (figure.interval)
      out.json.emplace_back("availability_bounds", List{figure.interval->first, figure.interval->second});
  }
  Table& shares = out.tables.emplace_back(found.tables.front());
  out.json.emplace_back(shares.key, rowsValue(shares, context.wording));
  shares.title = say("%1. %2 %3", shares.title, found.notes[0], found.notes[1]);
  if (found.charts.empty()) return;
  const std::vector<double>& curve = found.charts.front().series.front().y;
  Table& points = out.tables.front();
  points.columns.push_back({"availability", say("Availability, with repairs"), Unit::Probability});
  List values;
  for (std::size_t k = 0; k < options.at.size(); ++k) {
    const double place = options.at[k] / span * static_cast<double>(curve.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), curve.size() - 2);
    points.rows[k].emplace_back(
        values.emplace_back(std::lerp(curve[below], curve[below + 1], place - static_cast<double>(below))).number());
  }
  out.json.emplace_back("availability_at", std::move(values));
}

}  // namespace

int analyze(const AnalyzeOptions& options, Context& context) {
  Problems problems;
  const Project project = readProject(pathOf(options.file), &problems);
  context.wording = englishFor(project);
  const Conditions* conditions = findById(project.conditions, options.conditions);
  if (!conditions && !options.conditions.empty()) {
    throw BadInput(
        error("unknown_id", {.area = Area::Project}, say("there are no conditions \"%1\"", options.conditions)));
  }
  const auto structure = compileForAnalysis(project, context.stop);
  const SystemLife life(project, structure, conditions);
  Output out{.warnings = concerning(problems, {})};

  Table curve{"curve",
              say("Reliability"),
              {{"at", say("At"), Unit::Usage},
               {"reliability", say("Reliability"), Unit::Probability},
               {"unreliability", say("Unreliability")}}};
  List works;
  List fails;
  List importance;
  for (const double usage : options.at) {
    const Chance chance = life.chance(usage);
    works.emplace_back(chance.works);
    fails.emplace_back(chance.fails);
    curve.rows.push_back({usage, chance.works, chance.fails});
    if (!options.importance) continue;
    out.tables.push_back(importanceTable(project, *structure, life, usage, context.stop));
    importance.push_back(rowsValue(out.tables.back(), context.wording));
  }
  out.tables.insert(out.tables.begin(), std::move(curve));
  std::vector<Figure> figures{{"mean_life", say("Mean life"), asUsage(life.mean(context.stop))},
                              {"b10_life", say("B10 life"), asUsage(life.usageAtFailed(0.1, context.stop))}};
  out.json = {
      {"at", Value::listOf(options.at)}, {"reliability", std::move(works)}, {"unreliability", std::move(fails)}};
  for (const Figure& figure : figures) out.json.emplace_back(figure.key, figure.quantity.value);
  if (hasRepairTimes(project)) addAvailability(project, options, context, figures, out);
  if (options.importance) out.json.emplace_back("importance", std::move(importance));
  if (options.cutSets) addCutSets(project, *structure, life, options, context, out);
  if (options.target) {
    const std::vector<double> requirements =
        allocate(project, compileAsRunning(project, context.stop), *options.target);
    Table table =
        requirementTable(project, *structure, life.inputsAt(options.at.back()), *options.target, requirements);
    table.title = say("%1 at %2", table.title, asUsage(options.at.back()));
    out.json.emplace_back("requirements", rowsValue(table, context.wording));
    out.tables.push_back(std::move(table));
    out.json.emplace_back("allocation", byComponent(project, requirements));
  }

  context.tell(out.warnings);
  if (context.json) {
    out.json.emplace_back("warnings", sentences(out.warnings, context.wording));
    std::cout << writeJson(out.json);
  } else {
    std::cout << alignedText(figures, context.wording);
    for (const Table& table : out.tables) std::cout << titledText(table, context.wording);
  }
  return kDone;
}

}  // namespace roundhouse::cli
