#pragma once

#include <climits>
#include <functional>

#include "core/schema/chart.h"
#include "core/schema/table.h"
#include "core/solve/control.h"

namespace roundhouse {

struct Appraisal;

/// A period and some units of a timetable. The default is all of it.
struct Scope {
  int from = INT_MIN;  ///< Day numbers, both included.
  int to = INT_MAX;
  std::vector<std::string> units;  ///< Empty for all.
  bool operator==(const Scope&) const = default;
};

/// The keys of the tables and charts that code looks for.
namespace key {
inline constexpr std::string_view kPlan = "plan";
inline constexpr std::string_view kLedger = "ledger";
inline constexpr std::string_view kCostOverTime = "cost_over_time";
inline constexpr std::string_view kTotalCost = "total_cost";
inline constexpr std::string_view kSaving = "saving";
inline constexpr std::string_view kEstimates = "estimates";
inline constexpr std::string_view kFailures = "failures";
}  // namespace key

/// The figure, table or chart with this key, or null.
template <class Items>
auto* findByKey(Items& items, std::string_view key) {
  const auto found = std::ranges::find_if(items, [&](const auto& item) { return item.key == key; });
  return found == items.end() ? nullptr : &*found;
}

/// What a study comes to, in one form for every method, so that one terminal, window and report can show them all.
struct Result {
  std::shared_ptr<const Project> project;  ///< As it was run.
  std::string studyId;
  Status status = Status::Feasible;
  Ending ending = Ending::Finished;
  std::optional<Quantity> bound;  ///< No answer is better than this.
  double objective = 0;           ///< The answer's figure that the bound is on.
  std::optional<double> gap;      ///< Between the answer and the bound, as a share of the answer.
  /// What has been proven; or what an answer that is neither proven nor bounded amounts to.
  Message claim;
  Problems reasons;  ///< Why there is no answer, and what would help.
  Problems warnings;

  /// Set for every method that makes plans, even where it found none, so that the planner's own can be judged.
  std::shared_ptr<const Evaluator> evaluator;
  /// Gives any plan of this study the method's own figures and tables, after those that all plans have.
  std::function<void(Result&)> describe;
  std::shared_ptr<const Evaluation> evaluation;  ///< Set if there is a plan.
  std::optional<Schedule> schedule;              ///< Set if that is the plan of one machine, or of one unit.
  std::shared_ptr<const fleet::Depot> depot;     ///< Set if it is a timetable.
  Scope scope;                                   ///< The part of the timetable that the figures and tables are of.
  std::optional<Ledger> ledger;                  ///< The plan's, within the scope.

  std::vector<Figure> figures;
  std::vector<Table> tables;  ///< In the order in which they are shown.
  std::vector<Chart> charts;
  bool chartLeads = false;  ///< The first chart says more than the schedule does.
  /// The project as it would be if the answer were built.
  std::shared_ptr<const Project> proposal;
  /// Builds the same answer into any project that has the same system.
  std::function<Project(Project)> build;
  /// Set if the plan is the planner's own: the solver's, with figures of the same kind.
  std::shared_ptr<const Result> unedited;
  /// Set for a timetable that is to beat today's practice: that, with its ledger and figures only.
  std::shared_ptr<const Result> whenDue;
  /// Set for a timetable: what its search has learned about the depot.
  std::shared_ptr<const Appraisal> appraisal;
  /// Set if this is one unit of a fleet's result.
  std::shared_ptr<const Result> fleet;
  std::size_t unit = 0;
  std::vector<Message> assumptions;
  Record details;  ///< The method's own JSON keys, beyond its figures and plan.

  const Study& study() const { return *findById(project->studies, studyId); }
  /// What the plan is of, which may be one component of the project.
  const Project& planned() const { return evaluator ? evaluator->project() : *project; }
  /// What it is set against unless another study is chosen; may be null.
  const std::shared_ptr<const Result>& ownRival() const { return unedited ? unedited : whenDue; }
  const Figure* figure(std::string_view key) const { return findByKey(figures, key); }
  const Table* table(std::string_view key) const { return findByKey(tables, key); }
  /// The plan's jobs or visits, or else the first of the method's own tables. Null if there are none.
  const Table* mainTable() const;
  /// How far the answer can be trusted, in a few words.
  Message verdict() const;
  /// `what` says which other answers have been ruled out, and by which measure.
  void prove(Message what);
  /// Records a bound on a cost, and the gap to it.
  void setBound(double cost, double least);
  /// The same for a reliability; the gap is a share of its unreliability.
  void setReliabilityBound(double reliability, double most);
};

/// What a look around a result comes to: its scenarios, its sweep or its simulation.
struct Findings {
  Message title;
  std::vector<Figure> figures;
  std::vector<Table> tables;
  std::vector<Chart> charts;
  std::vector<Message> notes;
  Ending ending = Ending::Finished;
};

}  // namespace roundhouse
