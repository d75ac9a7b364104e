#include "app/cli/arguments.h"

#include "app/cli/shared_flags.h"
#include "core/schema/date.h"
#include "core/system/analysis.h"

namespace roundhouse::cli {
namespace {

class CommandLine {
 public:
  /// Declaring a command takes as long as a small study, so `run` does without the others.
  CommandLine(Context& context, std::string_view command) : context_(context) {
    app_.set_version_flag("--version", "roundhouse-cli " ROUNDHOUSE_VERSION);
    app_.require_subcommand(1);
    // On Windows too, /depot/fleet.csv is a file.
    app_.allow_windows_style_options(false);
    app_.footer("Exit status: 0 done; 2 bad input; 3 no plan meets the requirements.");
    declareRun();
    if (command == "run") return;
    declareSimulate();
    declareRecord();
    declareIncident(declare("incident", "Enter what has gone wrong today, and show what moves, costs and risks.",
                            incident_, reportIncident),
                    incident_);

    declareReview();
    declareAnalyze();

    declareFit();
    declareLearn(
        declare("learn",
                "Add work orders and readings to a project's history, and derive ages, due dates and lives from it.",
                learn_, learnFromTables),
        learn_);
    declareImports();
  }

  int run(int argc, char** argv, const std::function<int(const Command&)>& carryOut) {
    try {
      app_.parse(argc, argv);
    } catch (const CLI::ParseError& fault) {
      return app_.exit(fault) == 0 ? kDone : kBadInput;
    }
    return carryOut(command_);
  }

 private:
  template <class Options>
  CLI::App& declare(const std::string& name, const std::string& help, const Options& options,
                    int (*command)(const Options&, Context&)) {
    CLI::App& sub = *app_.add_subcommand(name, help);
    sub.add_flag("--json", context_.json, "Print one JSON object, at full precision");
    sub.callback([this, &options, command] {
      command_ = [&options, command](Context& context) { return command(options, context); };
    });
    return sub;
  }

  void declareRun() {
    CLI::App& sub =
        declare("run", "Run a study and print its plan. Ctrl+C prints the best plan so far.", run_, runStudy);
    declareStudy(sub, run_);
    declareInputs(sub, run_);
    sub.add_option("--csv", run_.csv, "Also write the main table as CSV")->option_text("OUT");
    sub.add_option("--table", run_.table, "With --csv: another of the tables, by its key in the JSON")
        ->option_text("KEY");
    sub.add_option("--use-design", run_.useDesign, "Write the project with the design built into it")
        ->option_text("OUT");
    sub.add_option("--issue", run_.issue, "Write the project with the timetable stored as given to the workshop")
        ->option_text("OUT")
        ->excludes("--use-design", "--scenario", "--fresh", "--fleet");
    sub.add_flag("--all", run_.all, "Also work out trade-offs, sweeps and comparisons, and print every table");
    sub.add_flag("--compare", run_.compare, "Also plan each of the project's scenarios, side by side");
    sub.add_option("--against", run_.against,
                   "Also judge this other study's plan under the same conditions, and compare the totals")
        ->option_text("ID");
    sub.add_flag("--sweep", run_.sweep, "Also give the cost at targets around the study's");
    sub.add_flag("--limits", run_.limits, "Also give what another bay, mechanic or spare unit would save a timetable");
    sub.add_flag(
        "--uncertainty", run_.uncertainty,
        "Also give the range of the total that the fitted laws leave, and whose data are most worth improving");
    sub.add_flag("--morning", run_.morning, "Also give what is overdue, in the depot and due soon, and what to order");
    sub.add_flag("--board", run_.board, "Also give a timetable by day and bay");
    sub.add_flag("--day-plan", run_.dayPlan, "Also give who does what, when and in which bay. It has people's names");
    sub.add_flag("--budget", run_.budget, "Also give a timetable's budget by month, type and part");
    sub.add_option("--unit-page", run_.unitPage, "Also give this unit's due dates, visits, parts and history")
        ->option_text("ID");
    sub.add_option("--period", run_.period,
                   "Of a timetable, give only this-week, next-week, issued, four-weeks, this-month, next-month, "
                   "quarter or year")
        ->option_text("NAME");
    sub.add_option_function<std::string>(
           "--today", [this](const std::string& day) { run_.today = fromIsoDate(day); },
           "Plan from this day on, and count --morning and --period from it")
        ->check(dateRefusal)
        ->option_text("DATE");
    sub.add_option("--xlsx", run_.xlsx, "Also write every table as a workbook")->option_text("OUT");
    sub.add_option("--ics", run_.ics, "Also write a timetable's visits as iCalendar")->option_text("OUT");
    sub.add_option("--work-orders", run_.workOrders,
                   "Also write a timetable's tasks and jobs as work orders, in CSV or .xlsx")
        ->option_text("OUT");
    declareScope(sub, run_.scope, "Of a timetable, give only");
  }

  void declareReview() {
    CLI::App& sub =
        declare("review", "Look back, by default over a year: tasks on time, spending, and which units to replace.",
                review_, lookBack);
    sub.add_option("FILE", review_.file, "The project")->required();
    declareScope(sub, review_.scope, "Look back only on");
    sub.add_option("--xlsx", review_.xlsx, "Also write every table as a workbook")->option_text("OUT");
  }

  static void declareScope(CLI::App& sub, Scope& scope, const std::string& only) {
    for (auto [flag, end] : {std::pair("--from", &scope.from), {"--to", &scope.to}}) {
      sub.add_option_function<std::string>(
             flag, [day = end](const std::string& date) { *day = fromIsoDate(date).value(); }, only + " these days")
          ->check(dateRefusal)
          ->option_text("DATE");
    }
    sub.add_option("--units", scope.units, only + " these units")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->option_text("ID,...");
  }

  void declareSimulate() {
    CLI::App& sub = declare("simulate", "Live through a study's plan many times, with failures drawn at random.",
                            simulate_, simulate);
    declareStudy(sub, simulate_);
    declareInputs(sub, simulate_);
    const auto option = [&]<class T>(const std::string& flag, const T& /*type*/, const std::string& key,
                                     const std::string& help) {
      return sub.add_option_function<T>(
          flag, [this, key](const T& value) { simulate_.options.emplace_back(key, value); }, help);
    };
    option("--runs", 0.0, "runs", "By default the project's, or up to 10,000")->option_text("N");
    option("--seed", 0.0, "seed", "By default the project's, or 1")->option_text("N");
    option("--on-failure", std::string(), "on_failure",
           "What becomes of a failed part; by default, what the study or each part says")
        ->option_text("leave|patch|replace");
    option("--other-delays", 0.0, "other_delays",
           "Delays from other causes for each unit of usage, for the fault share")
        ->option_text("RATE");
    sub.add_option("--threads", simulate_.threads, "All cores by default; the figures do not depend on it")
        ->check(CLI::Range(1, 256))
        ->option_text("N");
    sub.add_option("--csv", simulate_.csv, "Also write the estimates as CSV")->option_text("OUT");
    sub.add_option("--xlsx", simulate_.xlsx, "Also write the plan and the estimates as a workbook")->option_text("OUT");
  }

  void declareRecord() {
    CLI::App& sub = declare("record", "Record a unit's next visit as done, or a failure, and plan the rest again.",
                            record_, recordEntry);
    LogEntry& entry = record_.entry;
    declareStudy(sub, record_);
    sub.add_option("--unit", entry.unit, "The unit")->required()->option_text("ID");
    sub.add_option("--output", record_.output, "Write the changed project here; it may be the same file")
        ->required()
        ->option_text("FILE");
    sub.add_option("--date", entry.date, "By default the visit's day, or today for a failure")
        ->check(dateRefusal)
        ->option_text("DATE");
    sub.add_option("--odometer", entry.odometer, "The reading on that day")
        ->check(number("from 0", [](double x) { return x >= 0; }))
        ->option_text("USAGE");
    sub.add_option("--failed", entry.failed, "The component that failed; without a job it stays failed")
        ->option_text("ID");
    for (const auto& [flag, kind] : {std::pair("--replaced", ActionKind::Replace),
                                     {"--serviced", ActionKind::Service},
                                     {"--repaired", ActionKind::Repair}}) {
      const auto take = [this, done = kind](const std::vector<std::string>& jobs) {
        record_.ownJobs = true;
        for (const std::string& job : jobs) {
          const std::size_t mark = std::min(job.rfind('='), job.size());
          record_.entry.actions.push_back(
              {.component = job.substr(0, mark), .kind = done, .spare = job.substr(std::min(mark + 1, job.size()))});
        }
      };
      sub.add_option_function<std::vector<std::string>>(flag, take, "A job that was done, in place of those planned")
          ->allow_extra_args(false)
          ->option_text(kind == ActionKind::Replace ? "ID[=SPARE]" : "ID");
    }
    sub.add_option("--tasks", entry.tasks, "The tasks that were done, in place of those planned")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->option_text("ID,...");
    sub.add_option("--open-work", entry.openWork, "The open work that was done, in place of that planned")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->option_text("ID,...");
    sub.add_flag("--no-jobs", record_.ownJobs, "None of the planned jobs was done");
    sub.add_flag("--earlier-done", record_.earlierDone, "The visits planned before that day were done as planned");
    sub.add_flag("--no-plan", record_.noPlan,
                 "Only write the entry: plan nothing, and take only the work that is named")
        ->excludes("--earlier-done");
  }

  void declareAnalyze() {
    CLI::App& sub = declare("analyze", "The reliability of the system, left alone from today.", analyze_, analyze);
    sub.add_option("FILE", analyze_.file, "The project")->required();
    sub.add_option("--at", analyze_.at, "The usages from today to report on")
        ->required()
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(number("from 0", [](double x) { return x >= 0; }))
        ->option_text("USAGE[,USAGE...]");
    sub.add_option("--conditions", analyze_.conditions, "The conditions in which it runs")->option_text("ID");
    sub.add_flag("--importance", analyze_.importance, "How much each component matters at each usage");
    sub.add_flag("--cut-sets", analyze_.cutSets, "The smallest sets of components whose failure fails the system");
    sub.add_option("--max-order", analyze_.maxOrder, "The largest cut sets to find; 4 by default")
        ->check(CLI::Range(1, kHighestCutOrder))
        ->option_text("N");
    sub.add_option("--target", analyze_.target, "Share this reliability out among the components, at the last usage")
        ->check(number("between 0 and 1", [](double x) { return x > 0 && x < 1; }))
        ->option_text("R");
  }

  void declareFit() {
    CLI::App& sub =
        declare("fit", "Fit life laws to a table of lives, a maintenance history or wear readings.", fit_, fit);
    sub.add_option("TABLE", fit_.table.file, "CSV, TSV or .xlsx. It is not needed with --kept");
    sub.add_option("--law", fit_.fit.law,
                   "Only this law; by default four, ranked by AICc. weibull3 has a failure-free period")
        ->transform(CLI::IsMember({"weibull", "weibull3", "erlang", "lognormal", "exponential"}, CLI::ignore_case));
    sub.add_option(
           "--shape", fit_.fit.shape,
           "Fix the Weibull shape, or with --law erlang the stages. Without failures it gives a bound on the scale")
        ->check(number("above 0", [](double x) { return x > 0; }))
        ->option_text("X");
    sub.add_option("--confidence", fit_.fit.confidence, "Of the bounds; 0.95 by default")
        ->check(number("between 0 and 1", [](double x) { return x > 0 && x < 1 - 1e-12; }))
        ->option_text("P");
    CLI::Option* history = sub.add_flag("--history", fit_.history, "The table is a log of events by unit and position");
    sub.add_flag("--wear", fit_.wear, "The table holds wear readings: fit drift and diffusion")->excludes(history);
    sub.add_flag("--inspections", fit_.inspections,
                 "The table holds inspections and failures: fit the defects' rate, delay and detection")
        ->excludes(history)
        ->excludes("--wear");
    sub.add_flag("--services", fit_.services, "With --history: fit what a service does, together with a Weibull life")
        ->needs(history);
    sub.add_flag("--trend", fit_.trend,
                 "The table is a log of units that are repaired: tell whether they are getting worse")
        ->excludes("--wear")
        ->excludes("--inspections")
        ->excludes("--services");
    sub.add_option("--threshold", fit_.threshold, "With --wear: the reading at which a part has failed")
        ->check(number("above 0", [](double x) { return x > 0; }))
        ->option_text("X");
    sub.add_option("--only", fit_.only, "Fit only this component or position")->option_text("NAME");
    sub.add_option("--project", fit_.table.project, "Convert usage to this project's unit")->option_text("FILE");
    sub.add_option("--kept", fit_.kept,
                   "Fit the records that the project keeps under this name, with those of the table")
        ->needs("--project")
        ->option_text("NAME");
    sub.add_option("--output", fit_.output, "Write the project with the table's records added to those")
        ->needs("--kept")
        ->option_text("FILE");
    sub.add_option("--at", fit_.asked.usage, "Also give the reliability at this usage")
        ->check(number("above 0", [](double x) { return x > 0; }))
        ->option_text("USAGE");
    sub.add_option("--age", fit_.asked.age, "Also give the chance that a part of this age lasts --at more")
        ->needs("--at")
        ->check(number("from 0", [](double x) { return x >= 0; }))
        ->option_text("USAGE");
    sub.add_option("--reliability", fit_.asked.reliability, "Also give the life at this reliability")
        ->check(number("between 0 and 1", [](double x) { return x > 0 && x < 1; }))
        ->option_text("R");
    sub.add_option("--compare", fit_.compare, "Tell whether two groups differ; --group names their column")
        ->delimiter(',')
        ->expected(2)
        ->option_text("A,B");
    for (const std::string key : {"time", "status", "count", "entry", "upper", "unit", "component", "value", "fitted",
                                  "removed", "serial", "mode"}) {
      sub.add_option_function<std::string>(
             key == "component" ? "--component,--position,--group" : "--" + key,
             [this, key](const std::string& column) { fit_.table.reading.columns[key] = column; },
             "The " + key + " column, by header or number")
          ->option_text("COLUMN")
          ->group("Columns");
    }
    declareReading(sub, fit_.table.reading);
  }

  void declareImports() {
    CLI::App& fleet = declare("fleet", "Show a fleet table as it is read.", fleet_, showFleet);
    fleet.add_option("TABLE", fleet_.file, "CSV, TSV or .xlsx")->required();
    fleet.add_option("--project", fleet_.project, "The project whose components the ages are of")
        ->required()
        ->option_text("FILE");
    declareReading(fleet, fleet_.reading);

    std::string kinds;
    for (const TableKind& kind : tableKinds()) kinds += (kinds.empty() ? "" : ", ") + std::string(kind.key);
    CLI::App& import = declare("import", "Read a table into a project, and show what changes.", import_, importTable);
    CLI::App& blank = declare("template", "Print a blank table as CSV.", import_, printTemplate);
    for (CLI::App* sub : {&import, &blank}) {
      sub->add_option("KIND", import_.kind, "One of " + kinds)->required();
      sub->add_option("--project", import_.table.project, "The project")->required(sub == &import)->option_text("FILE");
    }
    import.add_option("TABLE", import_.table.file, "CSV, TSV or .xlsx")->required();
    import
        .add_option("--study", import_.table.reading.study,
                    "The study that a catalogue, regions, changes, stock or orders are for")
        ->option_text("ID");
    import.add_option("--output", import_.output, "Write the changed project here; it may be the same file")
        ->option_text("FILE");
    declareReading(import, import_.table.reading);
  }

  CLI::App app_{"Roundhouse finds the cheapest maintenance schedule that keeps a fleet reliable.", "roundhouse-cli"};
  Context& context_;
  Command command_;
  RunOptions run_;
  SimulateOptions simulate_;
  RecordOptions record_;
  IncidentOptions incident_;
  ReviewOptions review_;
  AnalyzeOptions analyze_;
  FitCommandOptions fit_;
  LearnCommandOptions learn_;
  TableOptions fleet_;
  ImportOptions import_;
};

}  // namespace

int parseAndRun(int argc, char** argv, Context& context, const std::function<int(const Command&)>& carryOut) {
  return CommandLine(context, argc > 1 ? argv[1] : "").run(argc, argv, carryOut);
}

}  // namespace roundhouse::cli
