#include <utility>

#include "core/plan/crews.h"
#include "core/solve/breaks/break_choices.h"
#include "core/solve/breaks/break_figures.h"
#include "core/solve/knapsack/trade_off.h"
#include "core/solve/methods.h"
#include "core/solve/schedule_report.h"

namespace roundhouse {
namespace {

/// The break at 0, and then the mission itself as the one interval.
Setting missionSetting(const BreakStudy& study) {
  return {.horizon = study.mission.length,
          .stops = {Stop::withWindow(0, study.windowHours)},
          .measure = Measure::PerInterval,
          .mission = study.mission,
          .conditions = study.mission.conditions,
          .target = study.target,
          .crews = study.crews,
          .onMission = true,
          .ownLimits = false};
}

class BreakRun {
 public:
  BreakRun(const BreakStudy& study, const Control& control, Result& result)
      : study_(study),
        control_(control),
        result_(result),
        project_(*result.project),
        deadline_(control, study.timeLimit),
        setting_(missionSetting(study)),
        program_(prepareToPlan(setting_, control, result)),
        measure_(project_, setting_),
        parts_(FittedPart::allFittedIn(project_)) {
    setting_.pin(result.study().whatIf.pins);
  }

  void run() {
    const BreakChoices::Answer answer = ask(study_.target, study_.budget, study_.windowHours);
    if (!answer.proven) result_.ending = deadline_.interruption();
    answer.bundle ? report(*answer.bundle, answer) : explain(answer.proven);
    if (!control_.extras) return;
    Deadline brief(control_, 1);
    const BreakChoices all = choices({.window = study_.windowHours, .crews = study_.crews}, brief);
    const auto bestWithin = [&](double budget, Deadline& deadline) -> std::optional<TradeOff> {
      const std::optional<Bundle> bundle = all.best({}, budget, deadline).bundle;
      return bundle ? std::optional(TradeOff{bundle->cost, bundle->chance.works}) : std::nullopt;
    };
    const auto pick = [](TradeOff point) { return Record{{"target", {}}, {"budget", point.cost}}; };
    reportFront(walkFront(0, bestWithin, control_.stop),
                answer.bundle ? TradeOff{answer.bundle->cost, answer.bundle->chance.works} : TradeOff{},
                {say("Cost"), Unit::Money}, pick, result_);
    if (study_.target && !result_.charts.empty())
      result_.charts.front().levels.push_back({say("Target %1", asProbability(*study_.target)), *study_.target});
    result_.chartLeads = !result_.charts.empty();
  }

 private:
  Chance chanceOf(const FittedPart& part) const { return measure_.after(part, setting_.horizon); }

  BreakChoices choices(const BreakLimits& limits, Deadline& deadline) const {
    return {*program_,
            parts_,
            [this](const FittedPart& part) { return chanceOf(part); },
            [this](const Component& component, const Job* job) { return setting_.stops[0].permits(component, job); },
            limits,
            deadline};
  }

  BreakChoices::Answer ask(std::optional<double> target, std::optional<double> budget, std::optional<double> window) {
    return choices({target, budget, window, study_.crews}, deadline_).best(target, budget, deadline_);
  }

  void report(const Bundle& bundle, const BreakChoices::Answer& answer) {
    Actions plan;
    for (const auto& [component, job] : bundle.jobs) plan.push_back(job.on(project_.components[component], 0));
    Schedule schedule = Schedule::of(project_, program_, setting_, std::move(plan));
    assignCrews(schedule.evaluation, study_.crews, schedule.plan);
    const Evaluation evaluation = schedule.evaluation;
    reportSchedule(std::move(schedule), result_);
    result_.figures = breakFigures(project_, result_.schedule.value());
    result_.tables.back() = alternatives(bundle);
    if (answer.proven) result_.status = Status::Optimal;
    if (answer.bound && study_.target)
      result_.setBound(evaluation.cost, answer.proven ? evaluation.cost : *answer.bound);
    if (answer.bound && !study_.target)
      result_.setReliabilityBound(evaluation.lowest.works, answer.proven ? 0 : *answer.bound);
  }

  /// For each job, what else could be done to the same part with the rest unchanged.
  Table alternatives(const Bundle& bundle) const {
    Table table{"alternatives",
                study_.target ? say("Other spares that would meet the target") : say("Other spares within the budget"),
                {{"component", say("Component")},
                 {"planned", say("Planned")},
                 {"instead", say("Instead")},
                 {"cost", say("Cost of the break"), Unit::Money},
                 {"reliability", say("Mission reliability"), Unit::Probability}}};
    std::vector<Chance> slots = program_->workspace();
    for (std::size_t i = 0; i < parts_.size(); ++i) slots[i] = chanceOf(parts_[i]);
    for (const auto& [i, job] : bundle.jobs) slots[i] = chanceOf(parts_[i].after(job));
    for (std::size_t j = 0; j < bundle.jobs.size(); ++j) {
      const auto& [i, planned] = bundle.jobs[j];
      const Component& component = project_.components[i];
      std::vector<double> hours = bundle.hours();
      for (const Job& other : jobsFor(component)) {
        if (other == planned || !parts_[i].takes(other)) continue;
        const Chance chosen = std::exchange(slots[i], chanceOf(parts_[i].after(other)));
        const Chance whole = program_->run(slots);
        slots[i] = chosen;
        hours[j] = other.hours;
        const double cost = bundle.cost - planned.cost + other.cost;
        if (!meets(whole, study_.target.value_or(0)) || cost > study_.budget.value_or(cost)) continue;
        if (study_.windowHours && fitsWindow(hours, study_.crews, *study_.windowHours) != Packing::Yes) continue;
        table.rows.push_back({Term{component.id, verbatim(component.label())}, describe(planned.on(component, 0)),
                              describe(other.on(component, 0)), cost, whole.works});
      }
    }
    return table;
  }

  /// Each timetable found sets the window for the next try, until nothing fits.
  std::optional<double> shortestWindow() {
    std::optional<double> shortest;
    for (double tooShort = study_.windowHours.value(); !deadline_.expired();) {
      const bool close = shortest && *shortest - tooShort < 0.05 * *shortest;
      const std::optional<double> window = !shortest ? shortest
                                           : close   ? *shortest * (1 - 1e-6)
                                                     : (tooShort + *shortest) / 2;
      const std::optional<Bundle> bundle = ask(study_.target, study_.budget, window).bundle;
      if (!bundle && (close || !window)) break;
      bundle ? shortest = timetable(bundle->hours(), study_.crews, window).length : tooShort = *window;
    }
    return shortest;
  }

  void explain(bool proven) {
    result_.status = Status::Infeasible;
    result_.blank = Schedule::of(project_, program_, setting_, {});
    const Place place = result_.study().place();
    const std::optional<Bundle> best = ask({}, study_.budget, study_.windowHours).bundle;
    if (!best && (setting_.stops[0].pins.empty() || deadline_.stop().stop_requested())) throw Cancelled();
    if (!best) {
      result_.reasons = {error("no_plan", place, say("the pinned jobs do not fit the budget or the window"))};
      return;
    }
    const Quantity target = asProbability(study_.target.value());
    result_.reasons = {error("no_plan", place,
                             proven
                                 ? say("no work within the limits reaches %1; the best that does fit gives %2", target,
                                       asProbability(best->chance.works))
                                 : say("no work that reaches %1 was found in the time allowed; the best found gives %2",
                                       target, asProbability(best->chance.works)))};
    result_.details.emplace_back("best_reliability", best->chance.works);
    const auto remedy = [&](Message message) { result_.reasons.push_back(warning("remedy", {}, std::move(message))); };
    if (const std::optional<double> window = study_.windowHours ? shortestWindow() : std::nullopt) {
      remedy(
          say("Lengthen the window to %1, the shortest in which these crews can reach the target", asHours(*window)));
      result_.details.emplace_back("shortest_window", *window);
    }
    if (const auto dearer = study_.budget ? ask(study_.target, {}, study_.windowHours).bundle : std::nullopt)
      remedy(say("Raise the budget to %1", asMoney(dearer->cost)));
    if (result_.reasons.size() == 1) {
      const std::optional<Bundle> utmost = ask({}, {}, {}).bundle;
      if (utmost && !meets(utmost->chance, *study_.target))
        remedy(say("Even with no limit on hours or money the best is %1: lower the target, or shorten the mission",
                   asProbability(utmost->chance.works)));
      if (utmost && meets(utmost->chance, *study_.target)) remedy(say("Raise both the budget and the window"));
    }
  }

  const BreakStudy& study_;
  const Control& control_;
  Result& result_;
  const Project& project_;
  Deadline deadline_;
  Setting setting_;
  std::shared_ptr<const Program> program_;
  ReliabilityMeasure measure_;
  std::vector<FittedPart> parts_;
};

}  // namespace

void solve(const BreakStudy& study, const Control& control, Result& result) {
  BreakRun(study, control, result).run();
}

}  // namespace roundhouse
