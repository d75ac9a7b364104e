#include "core/io/import/history_tables.h"

#include <array>
#include <climits>

#include "core/fit/use_fit.h"
#include "core/model/inheritance.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostMappings = 20;

const Mapping* mappingFor(const Project& project, const TableKind& kind, const std::vector<std::string>& glances,
                          const ReadOptions& options) {
  for (const std::string& glance : project.mappings.empty() ? std::vector<std::string>() : glances) {
    const std::vector<std::string> headers =
        readRecords(glance, {}, kind.meanings(project), {}, {.headerRow = options.headerRow, .mostRows = 1}).headers;
    const auto found = std::ranges::find_if(project.mappings, [&](const Mapping& mapping) {
      return mapping.kind == kind.key && mapping.headers == headers;
    });
    if (found != project.mappings.end()) return &*found;
  }
  return nullptr;
}

void recall(const Mapping& mapping, const std::vector<Meaning>& meanings, ReadOptions& options) {
  for (const std::string& pair : mapping.columns) {
    const std::string meaning = pair.substr(0, pair.find('='));
    if (std::ranges::count(meanings, meaning, &Meaning::key) > 0)
      options.columns.try_emplace(meaning, pair.substr(std::min(pair.size(), meaning.size() + 1)));
  }
  if (options.failureWords.empty() && options.survivorWords.empty())
    std::tie(options.failureWords, options.survivorWords) = std::tie(mapping.failureWords, mapping.survivorWords);
  options.doneWords.insert(options.doneWords.end(), mapping.doneWords.begin(), mapping.doneWords.end());
  options.notDoneWords.insert(options.notDoneWords.end(), mapping.notDoneWords.begin(), mapping.notDoneWords.end());
  if (options.fileUnit.empty()) options.fileUnit = mapping.usageUnit;
}

/// A short table may not show its order of dates or its decimal mark, where a long one did.
Import readRemembering(const Project& project, const HistoryTable& table, TablesRead::One& read,
                       const std::stop_token& stop) {
  const TableKind& kind = *read.kind;
  ReadOptions& options = read.options;
  const Mapping* mapping =
      project.mappings.empty() ? nullptr : mappingFor(project, kind, glancesAt(*table.bytes), options);
  if (mapping) recall(*mapping, kind.meanings(project), options);
  Import import = kind.read(*table.bytes, table.name, project, options, {stop});
  const auto asks = [&](std::string_view code) {
    return mapping && std::ranges::count(import.records.problems, code, &Problem::code) > 0;
  };
  const bool knowsOrder = asks("choose_date_order") && mapping->dayFirst;
  const bool knowsMark = asks("choose_decimal_mark") && mapping->decimalComma;
  if (knowsOrder) options.dayFirst = mapping->dayFirst;
  if (knowsMark) options.decimalMark = mapping->decimalComma == true ? ',' : '.';
  return knowsOrder || knowsMark ? kind.read(*table.bytes, table.name, project, options, {stop}) : std::move(import);
}

void remember(const TablesRead::One& read, const Records& records, std::vector<Mapping>& mappings) {
  const ReadOptions& options = read.options;
  auto known = std::ranges::find_if(mappings, [&](const Mapping& mapping) {
    return mapping.kind == read.kind->key && mapping.headers == records.headers;
  });
  if (known == mappings.end()) known = mappings.insert(mappings.end(), {records.headers, std::string(read.kind->key)});
  for (const auto& [words, kept] :
       {std::pair(&options.doneWords, &known->doneWords), {&options.notDoneWords, &known->notDoneWords}}) {
    const std::set<std::string> distinct(words->begin(), words->end());
    kept->assign(distinct.begin(), distinct.end());
  }
  known->columns.clear();
  for (const auto& [meaning, column] : options.columns)
    known->columns.push_back(std::string(meaning).append("=").append(column));
  std::tie(known->failureWords, known->survivorWords, known->usageUnit) =
      std::tie(options.failureWords, options.survivorWords, options.fileUnit);
  if (const std::optional<bool> dayFirst = options.dayFirst ? options.dayFirst : records.found.dayFirst)
    known->dayFirst = dayFirst;
  if (const std::optional<char> mark = options.decimalMark ? options.decimalMark : records.found.decimalMark)
    known->decimalComma = mark == ',';
  if (mappings.size() > kMostMappings) mappings.erase(mappings.begin());
}

/// What the cost's header or its first cell names; empty if neither does.
std::string currencyOf(const Records& records) {
  const Values& cost = records["cost"];
  const std::string text =
      cost.present() && !records.sample.empty() ? cost.header + " " + records.sample.front()[cost.column] : "";
  for (const auto& [sign, name] : {std::pair("€", "EUR"),
                                   {"£", "GBP"},
                                   {"元", "CNY"},
                                   {"$", "$"},
                                   {"EUR", "EUR"},
                                   {"GBP", "GBP"},
                                   {"USD", "USD"},
                                   {"CHF", "CHF"}}) {
    if (text.find(sign) != std::string::npos) return name;
  }
  return {};
}

bool countsDaysForWantOfMeters(const Project& project) {
  const auto isLearned = [](const Component& own) { return own.lifeFailures || own.life == own.startingLife; };
  return project.countsDays() && project.history.orderCount() > 0 && !project.history.hasOdometers() &&
         std::ranges::all_of(project.components, isLearned) &&
         std::ranges::none_of(project.tasks, [](const Task& task) { return task.every.has_value(); });
}

/// Lives in days are of no use beside a meter, so they are learned again.
void settleUnitOfUsage(const Project& before, Project& next) {
  if (!next.history.hasOdometers() || next.countsDays()) {
    next.usageUnit = before.usageUnit;
    return;
  }
  next.hoursPerUsage = Project().hoursPerUsage;
  for (const LifeGroup& group : lifeGroupsOf(next)) {
    changeByPart(next, next.components[group.components.front()], [](Component& component) {
      std::tie(component.life, component.startingLife, component.lifeFailures) =
          std::tuple(std::nullopt, std::nullopt, std::nullopt);
    });
  }
}

/// If failures and planned work come from tables that begin years apart, the lives in between have gaps.
void warnOfUnevenStart(const std::vector<Batch>& batches, const Project& project, Problems& warnings) {
  std::array<std::optional<int>, 2> firstDay;
  for (const Batch& batch : batches) {
    std::array<std::optional<int>, 2> own;
    for (const WorkOrder& order : batch | std::views::transform(&UnitHistory::orders) | std::views::join) {
      std::optional<int>& first = own[order.failure ? 1 : 0];
      first = std::min(first.value_or(INT_MAX), order.day);
    }
    if (own[0] && own[1]) return;
    for (const std::size_t kind : {0U, 1U}) {
      if (own[kind]) firstDay[kind] = std::min(firstDay[kind].value_or(INT_MAX), own[kind].value());
    }
  }
  const auto [planned, failures] = firstDay;
  if (project.history.orderCount() == 0 && planned && failures && std::abs(*planned - *failures) > kDaysInYear)
    warnings.push_back(warning("uneven_start", {},
                               say("The planned work begins on %1 and the failures on %2. If work is missing in "
                                   "between, lives come out too long; export both from the same day",
                                   asDate(*planned), asDate(*failures))));
}

}  // namespace

const TableKind& guessKindRemembering(const std::string& bytes, const Project& project,
                                      bool (*among)(const TableKind&)) {
  const std::vector<std::string> glances = glancesAt(bytes);
  std::vector<const TableKind*> kinds;
  for (const TableKind& kind : tableKinds()) {
    if (isLearnedFrom(kind) && mappingFor(project, kind, glances, {})) return kind;
    if (!among || among(kind)) kinds.push_back(&kind);
  }
  return likeliestOf(kinds, glances, project);
}

TablesRead readHistoryTables(const Project& project, const std::vector<HistoryTable>& tables, std::optional<int> asOf,
                             const std::stop_token& stop) {
  TablesRead read{.arrived = {project}};
  Project& next = read.arrived.project;
  for (const HistoryTable& table : tables)
    read.tables.push_back(
        {table.kind ? table.kind : &guessKindRemembering(*table.bytes, project, isLearnedFrom), table.options});
  // A project that has counted in days for want of meters takes the unit of the first that come.
  const bool awaitsMeters = countsDaysForWantOfMeters(project);
  if (awaitsMeters) next.usageUnit.clear();
  const auto take = [&](std::size_t i) {
    TablesRead::One& one = read.tables[i];
    if (!one.options.asOf) one.options.asOf = asOf;
    read.arrived.hasOrders = read.arrived.hasOrders || one.kind->key == "work_orders";
    Import import = readRemembering(next, tables[i], one, stop);
    // A quiet week has its headers and nothing else.
    if (const Records& records = import.records;
        records.problems.size() == 1 && records.problems.front().code == "empty" && !records.headers.empty()) {
      import.records.problems.front().severity = Severity::Warning;
      import.summary = records.problems.front().message;
    }
    std::tie(one.summary, one.problems, one.failed) =
        std::tuple(import.summary, import.records.problems, import.records.failed());
    if (one.failed) return Batch();
    if (import.project) next = std::move(*import.project);
    if (next.usageUnit.empty()) next.usageUnit = import.records.found.fileUnit;
    if (next.currency.empty()) next.currency = currencyOf(import.records);
    append(read.leftOut, import.records.leftOut);
    remember(one, import.records, next.mappings);
    return std::move(import.batch);
  };
  const auto isList = [&](std::size_t i) { return read.tables[i].kind->key == "units"; };
  std::vector<Batch> batches;
  for (std::size_t i = 0; i < tables.size(); ++i) {
    if (!isList(i)) batches.push_back(take(i));
  }
  warnOfUnevenStart(batches, project, read.warnings);
  // A list's odometers without a date are of the last day of the rest, and give way to that day's own readings.

  for (Batch& batch : batches) takeIn(next, std::move(batch), asOf, read.arrived.counts);
  for (std::size_t i = 0; i < tables.size(); ++i) {
    if (!isList(i)) continue;
    read.tables[i].options.asOf = asOf.value_or(usualAsOf(lastDayOf(next.history.units())));
    take(i);
  }
  if (awaitsMeters) settleUnitOfUsage(project, next);
  return read;
}

}  // namespace roundhouse
