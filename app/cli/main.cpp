#include <atomic>
#include <csignal>
#include <future>
#include <iostream>

#include <CLI/CLI.hpp>

#include "app/cli/command.h"
#include "core/system/analysis.h"

namespace roundhouse::cli {
namespace {

std::atomic<bool> interrupted = false;

/// The first Ctrl+C asks the command to wind up; a second ends the process.
extern "C" void onInterrupt(int signal) {
  interrupted = true;
  std::signal(signal, SIG_DFL);
}

int carryOut(const std::function<int(Context&)>& command, Context& context) {
  std::stop_source stop;
  context.stop = stop.get_token();
  std::signal(SIGINT, onInterrupt);
  std::future<int> status = std::async(std::launch::async, command, std::ref(context));
  while (status.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
    if (interrupted) stop.request_stop();
  }
  try {
    const int code = status.get();
    if (std::cout.flush()) return code;
    std::cerr << "error: the output could not be written\n";
    return kBadInput;
  } catch (const BadInput& bad) {
    context.tell(bad.problems());
    return kBadInput;
  } catch (const Cancelled&) {
    std::cerr << "stopped before there was any result\n";
    return kInterrupted;
  }
}

CLI::Validator number(const std::string& range, bool (*holds)(double)) {
  const auto refusal = [=](const std::string& text) {
    double value = 0;
    return CLI::detail::lexical_cast(text, value) && std::isfinite(value) && holds(value) ? "" : "must be a number " + range + ", not " + text;
  };
  return {refusal, ""};
}

class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", "roundhouse-cli " ROUNDHOUSE_VERSION);
    app_.require_subcommand(1);
    app_.footer("Exit status: 0 done; 2 bad input; 3 no plan meets the requirements.");
    declareRun();
    declareAnalyze();
  }

  int run(int argc, char** argv) {
    try {
      app_.parse(argc, argv);
    } catch (const CLI::ParseError& fault) {
      return app_.exit(fault) == 0 ? kDone : kBadInput;
    }
    return carryOut(command_, context_);
  }

 private:
  template <class Options>
  CLI::App& declare(const std::string& name, const std::string& help, const Options& options, int (*command)(const Options&, Context&)) {
    CLI::App& sub = *app_.add_subcommand(name, help);
    sub.add_flag("--json", context_.json, "Print one JSON object, at full precision");
    sub.callback([this, &options, command] { command_ = [&options, command](Context& context) { return command(options, context); }; });
    return sub;
  }

  void declareRun() {
    CLI::App& sub = declare("run", "Run a study and print its plan. Ctrl+C prints the best plan so far.", run_, runStudy);
    sub.add_option("FILE", run_.file, "The project")->required();
    sub.add_option("--study", run_.study, "The study's id; the first by default")->option_text("ID");
    sub.add_option("--time-limit", run_.timeLimit, "Hand back the best plan after this long; by default the study's own limit, or 10")
        ->check(number("above 0", [](double x) { return x > 0; }))->option_text("SECONDS");
    sub.add_option("--csv", run_.csv, "Also write the main table as CSV")->option_text("OUT");
    sub.add_flag("--all", run_.all, "Print every table, not only the main one");
  }

  void declareAnalyze() {
    CLI::App& sub = declare("analyze", "The reliability of the system, left alone from today.", analyze_, analyze);
    sub.add_option("FILE", analyze_.file, "The project")->required();
    sub.add_option("--at", analyze_.at, "The usages from today to report on")->required()->delimiter(',')->allow_extra_args(false)
        ->check(number("from 0", [](double x) { return x >= 0; }))->option_text("USAGE[,USAGE...]");
    sub.add_option("--conditions", analyze_.conditions, "The conditions in which it runs")->option_text("ID");
    sub.add_flag("--importance", analyze_.importance, "How much each component matters at each usage");
    sub.add_flag("--cut-sets", analyze_.cutSets, "The smallest sets of components whose failure fails the system");
    sub.add_option("--max-order", analyze_.maxOrder, "The largest cut sets to find; 4 by default")->check(CLI::Range(1, kHighestCutOrder))->option_text("N");
    sub.add_option("--target", analyze_.target, "Share this reliability out among the components")
        ->check(number("between 0 and 1", [](double x) { return x > 0 && x < 1; }))->option_text("R");
  }

  CLI::App app_{"Roundhouse finds the cheapest maintenance schedule that keeps a fleet reliable.", "roundhouse-cli"};
  Context context_;
  std::function<int(Context&)> command_;
  RunOptions run_;
  AnalyzeOptions analyze_;
};

}  // namespace
}  // namespace roundhouse::cli

int main(int argc, char** argv) {
  try {
    return roundhouse::cli::CommandLine().run(argc, argv);
  } catch (const std::exception& fault) {
    std::cerr << "error: " << fault.what() << '\n';
    return roundhouse::cli::kFailed;
  }
}
