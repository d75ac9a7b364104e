#include "app/cli/shared_flags.h"

namespace roundhouse::cli {

void declareLearn(CLI::App& sub, LearnCommandOptions& options) {
  const auto each = [&](const std::string& flag, const std::string& value, const std::string& help,
                        const std::function<void(const std::string&)>& take) {
    return sub
        .add_option_function<std::vector<std::string>>(
            flag, [take](const std::vector<std::string>& all) { std::ranges::for_each(all, take); }, help)
        ->allow_extra_args(false)
        ->option_text(value);
  };
  const auto tables = [&](const std::string& flag, const std::string& help, const LearnCommandOptions::File& like) {
    each(flag, "TABLE", help,
         [&options, like](const std::string& path) { options.files.emplace_back(like).path = path; });
  };
  const auto phrases = [&](const std::string& flag, const std::string& help, Verdict verdict) {
    const auto take = [&options, verdict](const std::string& text) {
      const std::size_t mark = verdict == Verdict::SameAs ? std::min(text.rfind('='), text.size()) : text.size();
      options.learn.namings.push_back({text.substr(0, mark), verdict, text.substr(std::min(mark + 1, text.size()))});
    };
    each(flag, verdict == Verdict::SameAs ? "PHRASE=NAME" : "PHRASE", help, take)->group("Naming the work");
  };
  sub.add_option("PROJECT", options.project,
                 "The project. If there is no such file yet, --output may name it to start one")
      ->required();
  tables("--fleet", "A list of the units, with their types and the days on which they entered service",
         {.kind = "units"});
  tables("--work-orders", "Work orders. Each of these flags may be given several times", {.kind = "work_orders"});
  tables("--planned", "Work orders that are all planned work", {.kind = "work_orders", .allFailures = false});
  tables("--failures", "Work orders that are all failures", {.kind = "work_orders", .allFailures = true});
  tables("--readings", "Meter readings: unit, date and odometer", {.kind = "readings"});
  sub.add_option("--law", options.learn.law,
                 "The law to fit; by default a Weibull, or with under five failures an exponential")
      ->transform(CLI::IsMember({"weibull", "erlang", "lognormal", "exponential"}, CLI::ignore_case));
  sub.add_flag("--replace-laws", options.learn.replaceLaws,
               "Take each fit, even over a typed law or one from more failures");
  sub.add_flag("--trend", options.trend, "Also tell whether the fleet, and each part, fails more often as it runs on");
  sub.add_option("--output", options.output, "Write the changed project here; it may be the same file")
      ->option_text("FILE");
  sub.add_flag("--accept", options.accept, "Take the suggestion for each phrase that no other flag names")
      ->group("Naming the work");
  phrases("--part", "Make this phrase of the orders a part", Verdict::Part);
  phrases("--task", "Make this phrase a task", Verdict::Task);
  phrases("--merge", "Make this phrase another name of a component, a task or a phrase", Verdict::SameAs);
  each("--means", "PHRASE=WORDS", "Read a word of your own as these, such as \"WP=water pump\"",
       [&options](const std::string& text) {
         const std::size_t mark = std::min(text.find('='), text.size());
         options.synonyms.push_back({text.substr(0, mark), text.substr(std::min(mark + 1, text.size()))});
       })
      ->group("Naming the work");
  sub.add_option("--orders", options.orders,
                 "List the orders that have these words, and how each was read; \"\" for all")
      ->option_text("WORDS")
      ->group("Naming the work");
  each("--correct", "ORDER=READING",
       "Read one order, given as NUMBER or UNIT@DATE and perhaps @WORD, as this: planned or failure, and components, "
       "tasks or other. With no reading, it is read as it was exported",
       [&options](const std::string& text) { options.corrections.push_back(text); })
      ->group("Naming the work");
  declareReading(sub, options.reading);
}

}  // namespace roundhouse::cli
