#include "app/cli/shared_flags.h"

#include "core/schema/date.h"

namespace roundhouse::cli {

CLI::Validator number(const std::string& range, bool (*holds)(double)) {
  const auto refusal = [=](const std::string& text) {
    double value = 0;
    return CLI::detail::lexical_cast(text, value) && std::isfinite(value) && holds(value)
               ? ""
               : "must be a number " + range + ", not " + text;
  };
  return {refusal, ""};
}

std::string dateRefusal(const std::string& day) {
  return fromIsoDate(day) ? "" : "must be a date such as 2027-01-04";
}

void declareReading(CLI::App& sub, ReadOptions& options) {
  const auto add = [&](const std::string& flag, const std::string& value, const std::string& help,
                       const std::function<void(const std::string&)>& take) {
    return sub.add_option_function<std::string>(flag, take, help)->option_text(value)->group("Reading tables");
  };
  const auto words = [](const std::string& list) { return CLI::detail::split(list, ','); };
  add("--sheet", "NAME", "A workbook's sheet, by name or number",
      [&](const std::string& name) { options.sheet = name; });
  add("--encoding", "NAME", "Such as utf-8, windows-1252 or gb18030",
      [&](const std::string& name) { options.encoding = name; });
  add("--separator", "CHAR", "One character, or tab", [&](const std::string& text) {
    options.separator = text == "tab" ? '\t' : text[0];
  })->check([](const std::string& text) {
    return text == "tab" || text.size() == 1 ? "" : "must be one character, or tab";
  });
  add("--header-row", "N", "The row of the headers; 0 if there is none", [&](const std::string& text) {
    options.headerRow = std::stoi(text);
  })->check(CLI::Range(0, 10000));
  add("--decimal", "point|comma", "The decimal mark", [&](const std::string& mark) {
    options.decimalMark = mark == "comma" || mark == "," ? ',' : '.';
  })->check(CLI::IsMember({"point", "comma", ".", ","}));
  add("--date-order", "dmy|mdy", "Whether the day or the month comes first", [&](const std::string& order) {
    options.dayFirst = order == "dmy";
  })->check(CLI::IsMember({"dmy", "mdy"}));
  add("--usage-unit", "UNIT", "The unit of all usage in the table, whatever its headers say",
      [&](const std::string& unit) { options.fileUnit = unit; });
  add("--as-of", "DATE", "The day of the odometer readings, as YYYY-MM-DD", [&](const std::string& day) {
    options.asOf = fromIsoDate(day);
  })->check(dateRefusal);
  add("--failure-words", "WORD,...", "Status words that mean a failure",
      [&options, words](const std::string& list) { options.failureWords = words(list); });
  add("--survivor-words", "WORD,...", "Status words that mean no failure",
      [&options, words](const std::string& list) { options.survivorWords = words(list); });
  add("--done-words", "WORD,...", "Statuses of work orders that mean that the work was done",
      [&options, words](const std::string& list) { options.doneWords = words(list); });
  add("--not-done-words", "WORD,...", "Those that mean that it was not",
      [&options, words](const std::string& list) { options.notDoneWords = words(list); });
  add("--ignore-words", "PHRASE,...", "Phrases by which a log's rows or work orders are other work",
      [&options, words](const std::string& list) { options.ignoreWords = words(list); });
  sub.add_flag("--skip-bad-rows", options.skipBadRows, "Leave out the rows that have faults, and name them")
      ->group("Reading tables");
  const auto columns = [&](const std::vector<std::string>& pairs) {
    for (const std::string& pair : pairs)
      options.columns[pair.substr(0, pair.find('='))] = pair.substr(pair.find('=') + 1);
  };
  sub.add_option_function<std::vector<std::string>>("--column", columns,
                                                    "The column with this meaning, by header or number; empty for none")
      ->allow_extra_args(false)
      ->option_text("MEANING=HEADER")
      ->group("Reading tables");
}

void declareStudy(CLI::App& sub, StudyOptions& options) {
  sub.add_option("FILE", options.file, "The project")->required();
  sub.add_option("--study", options.study, "The study's id; the first by default")->option_text("ID");
  sub.add_option("--time-limit", options.timeLimit,
                 "Hand back the best plan after this long; by default the study's own limit, or 10")
      ->check(number("above 0", [](double x) { return x > 0; }))
      ->option_text("SECONDS");
}

void declareInputs(CLI::App& sub, StudyOptions& options) {
  sub.add_option("--scenario", options.scenario, "Plan afresh in one of the project's scenarios")->option_text("NAME");
  sub.add_flag("--fresh", options.fresh, "Set the planner's own edits aside, and optimise around the pins");
  sub.add_option("--fleet", options.fleet.file, "A fleet list to plan for, in place of the project's own")
      ->option_text("TABLE");
  declareReading(sub, options.fleet.reading);
}

}  // namespace roundhouse::cli
