#pragma once

#include <memory>

#include "core/plan/depot_plan.h"
#include "core/plan/evaluate.h"
#include "core/schema/chart.h"
#include "core/schema/table.h"
#include "core/solve/control.h"

namespace roundhouse {

enum class Status : std::uint8_t { Optimal, Feasible, Infeasible };
const std::vector<Choice>& choicesOf(Status /*type*/);

/// A plan with what it is judged by and what it comes to.
struct Schedule {
  std::shared_ptr<const Program> program;
  Setting setting;
  Actions plan;
  Evaluation evaluation;
  std::vector<FittedPart> fitted;  ///< The parts before any work.

  static Schedule of(const Project& project, std::shared_ptr<const Program> program, Setting setting, Actions plan);
};

/// What a study comes to, in one form for every method, so that one terminal, window and report can show them all.
struct Result {
  std::shared_ptr<const Project> project;  ///< As it was run; the schedule refers to it.
  std::string studyId;

  Status status = Status::Feasible;
  Ending ending = Ending::Finished;
  std::optional<Quantity> bound;  ///< No answer is better than this.
  std::optional<double> gap;      ///< Between the answer and the bound, as a share of the answer.
  Message claim;                  ///< What an answer that is neither proven nor bounded amounts to.
  Problems reasons;               ///< Why there is no answer, and what would help.
  Problems warnings;

  std::optional<Schedule> schedule;
  std::optional<Schedule> blank;  ///< Where no plan was found, an empty one, so that the planner's own can be judged.
  std::shared_ptr<const DepotPlan> depot;
  Scope scope;  ///< The part of the timetable that the figures and tables are of.
  std::vector<Figure> figures;
  std::vector<Table> tables;  ///< The first is the main one.
  std::vector<Chart> charts;
  bool chartLeads = false;  ///< The first chart says more than the schedule does.
  /// What the schedule is of, where that is not the whole project.
  std::shared_ptr<const Project> shown;
  /// The project as it would be if the answer were built.
  std::shared_ptr<const Project> proposal;
  /// Set if the plan is the planner's own: the solver's, with figures of the same kind.
  std::shared_ptr<const Result> unedited;
  /// Set if this is one unit of a fleet's result.
  std::shared_ptr<const Result> fleet;
  std::size_t unit = 0;
  std::vector<Message> assumptions;
  Record details;  ///< The method's own JSON keys, beyond its figures and plan.

  const Study& study() const { return *findById(project->studies, studyId); }
  const Project& planned() const { return shown ? *shown : *project; }
  const Figure* figure(std::string_view key) const;
  /// How far the answer can be trusted, in a few words.
  Message verdict() const;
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
};

}  // namespace roundhouse
