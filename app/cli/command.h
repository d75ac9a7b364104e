#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <string>

#include "core/edit/incidents.h"
#include "core/fit/fit.h"
#include "core/io/import/history_tables.h"
#include "core/io/import/imports.h"
#include "core/io/platform_files.h"
#include "core/report/fit_report.h"
#include "core/report/result.h"
#include "core/schema/problem.h"
#include "core/schema/wording.h"

namespace roundhouse::cli {

/// Arguments are UTF-8. On Windows, a path that is made from a plain string would take them for another encoding.
inline std::filesystem::path pathOf(const std::string& argument) {
  return std::u8string(argument.begin(), argument.end());
}

inline constexpr int kDone = 0;
inline constexpr int kFailed = 1;
inline constexpr int kBadInput = 2;
inline constexpr int kNoPlan = 3;
inline constexpr int kInterrupted = 130;

/// What a command has besides its own options.
struct Context {
  bool json = false;
  std::stop_token stop;  ///< Ctrl+C.
  Wording wording;       ///< A command sets this once it knows the project's units.

  void tell(const Problems& problems) const;
  /// Takes the project's units, and says if its encoding was guessed. Throws BadInput.
  Project load(const std::string& file);
  /// To be taken before a project is read that is to be written here, so that no other writer's change is lost.
  WriteLock lock(const std::string& output) const;
};

struct AnalyzeOptions {
  std::string file;
  std::vector<double> at;
  std::string conditions;
  bool importance = false;
  bool cutSets = false;
  int maxOrder = 4;
  std::optional<double> target;
};

/// A table to read, and how.
struct TableOptions {
  std::string file;
  std::string project;
  ReadOptions reading;

  Project loadProject(Context& context) const;
  /// Tells of any warnings but those whose codes are among the words of `beside`. Throws BadInput.
  Import read(std::string_view kind, const Project& into, Context& context, std::string_view beside = {}) const;
};

/// A study to run, and on what.
struct StudyOptions {
  std::string file;
  std::string study;
  TableOptions fleet;
  std::optional<double> timeLimit;
  std::string scenario;
  bool fresh = false;
  std::optional<int> today;

  /// Tells of any warnings. Throws BadInput.
  Result run(Context& context, bool extras) const;
  /// Throws BadInput if one of these would be written over an input, or over another of them.
  void checkOutputs(const std::vector<std::string>& outputs) const;
};

struct RunOptions : StudyOptions {
  std::string csv;
  std::string table;
  std::string xlsx;
  std::string ics;
  std::string workOrders;
  std::string useDesign;
  std::string issue;
  Scope scope;
  bool all = false;
  bool compare = false;
  std::string against;
  bool sweep = false;
  bool limits = false;
  bool uncertainty = false;
  std::string period;

  bool morning = false;
  bool board = false;
  bool dayPlan = false;
  bool budget = false;
  std::string unitPage;
};

struct SimulateOptions : StudyOptions {
  Record options;  ///< Keys of SimulationOptions, in place of the project's.
  unsigned threads = 0;
  std::string csv;
  std::string xlsx;
};

struct RecordOptions : StudyOptions {
  LogEntry entry;
  bool ownJobs = false;  ///< The entry's, in place of those that were planned.
  bool earlierDone = false;
  bool noPlan = false;
  std::string output;
};

struct IncidentOptions : StudyOptions {
  Incident incident;
  std::string output;
};

struct ReviewOptions {
  std::string file;
  Scope scope;
  std::string xlsx;
};

struct FitCommandOptions {
  TableOptions table;
  FitOptions fit;
  bool history = false;
  bool wear = false;
  bool inspections = false;
  bool services = false;
  bool trend = false;
  std::optional<double> threshold;
  std::string only;
  LifeQuestions asked;
  std::vector<std::string> compare;
  std::string kept;  ///< The name of one of the project's fits.
  std::string output;
};

struct ImportOptions {
  std::string kind;
  TableOptions table;
  std::string output;
};

struct LearnCommandOptions {
  struct File {
    std::string path;
    std::string kind;
    std::optional<bool> allFailures;
  };
  std::string project;
  std::vector<File> files;
  ReadOptions reading;
  LearnOptions learn;
  std::vector<std::string> corrections;  ///< See readCorrection.
  std::vector<Synonym> synonyms;
  std::optional<std::string> orders;  ///< The words by which orders are to be listed.
  bool accept = false;
  bool trend = false;
  std::string output;
};

/// Each command returns its exit status, and throws BadInput.
int runStudy(const RunOptions& options, Context& context);

int simulate(const SimulateOptions& options, Context& context);
int recordEntry(const RecordOptions& options, Context& context);
int reportIncident(const IncidentOptions& options, Context& context);
int lookBack(const ReviewOptions& options, Context& context);
int analyze(const AnalyzeOptions& options, Context& context);

int fit(const FitCommandOptions& options, Context& context);
int learnFromTables(const LearnCommandOptions& options, Context& context);
int showFleet(const TableOptions& options, Context& context);
int importTable(const ImportOptions& options, Context& context);
int printTemplate(const ImportOptions& options, Context& context);

}  // namespace roundhouse::cli
