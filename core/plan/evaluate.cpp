#include "core/plan/evaluate.h"

#include <map>
#include <unordered_map>

#include "core/plan/crews.h"

namespace roundhouse {
namespace {

Place placeOf(const Component& component) {
  return {.area = Area::Component, .id = component.id};
}

class Replay {
 public:
  Replay(const Project& project, const Program& program, const Setting& setting, const Actions& plan,
         std::vector<FittedPart> fitted)
      : program_(program),
        setting_(setting),
        plan_(plan),
        measure_(project, setting),
        parts_(std::move(fitted)),
        slots_(program.workspace()),
        beyondLimits_(parts_.size()) {
    for (std::size_t i = 0; i < parts_.size(); ++i) indexOf_[project.components[i].id] = i;
    result_.outcomes.resize(plan.size());
  }

  Evaluation run() {
    std::map<double, std::pair<Stop, std::vector<std::size_t>>> stops{{0, {}}};
    for (const Stop& stop : setting_.stops) stops[stop.at].first = stop;
    for (std::size_t i = 0; i < plan_.size(); ++i) {
      const double at = plan_[i].at;
      if (at < 0 || at > setting_.horizon)
        refuse(plan_[i], say("its action at %1 lies outside the horizon", asUsage(at)));
      stops[at].first.at = at;
      stops[at].second.push_back(i);
    }
    for (auto entry = stops.begin(); entry != stops.end(); ++entry) {
      Interval interval{.stop = entry->second.first,
                        .end = std::next(entry) == stops.end() ? setting_.horizon : std::next(entry)->first};
      work(interval, entry->second.second);
      travel(interval);
      result_.cost += interval.cost;
      result_.hours += interval.hours;
      if (interval.atEnd.fails > result_.lowest.fails) result_.lowest = interval.atEnd;
      result_.intervals.push_back(std::move(interval));
    }
    return std::move(result_);
  }

 private:
  [[noreturn]] static void refuse(const Action& action, Message why) {
    throw BadInput(error("impossible_action", {.area = Area::Component, .id = action.component}, std::move(why)));
  }

  void breach(std::string_view code, Place place, Message message) {
    result_.breaches.push_back(warning(code, std::move(place), std::move(message)));
  }

  void act(Interval& interval, std::size_t index) {
    const Action& action = plan_[index];
    const auto found = indexOf_.find(action.component);
    if (found == indexOf_.end()) refuse(action, say("the plan names it, but the project has no such component"));
    FittedPart& part = parts_[found->second];
    const Component& component = *part.component;
    const std::optional<Job> job = jobFor(component, action);
    if (!job || !part.takes(*job)) {
      refuse(action, action.spare == kGenuine
                         ? say("it is to be replaced, but has no cost of replacement")
                         : say("the plan's action at %1 is not one that it can take", asUsage(action.at)));
    }
    if (!interval.stop.allows(component)) {
      breach("not_allowed", placeOf(component),
             say("the stop at %1 is not one at which it may be worked on", asUsage(action.at)));
    }
    if (job->spare && ++used_[job->spare] - 1 == job->spare->stock) {
      breach("out_of_stock", placeOf(component),
             say("the spare \"%1\" runs out at %2", job->spare->id, asUsage(action.at)));
    }
    result_.outcomes[index] = {found->second, result_.intervals.size(), job->cost, job->hours, part.age};
    interval.cost += job->cost;
    part = part.after(*job);
  }

  void work(Interval& interval, const std::vector<std::size_t>& actions) {
    if (actions.empty()) return;
    std::vector<double> hours;
    for (const std::size_t index : actions) {
      act(interval, index);
      hours.push_back(result_.outcomes[index].hours);
    }
    const std::optional<double> limit = interval.stop.hourLimit();
    interval.jobs = actions.size();
    interval.cost += setting_.stopCost;
    interval.hours = timetable(hours, setting_.crews, limit).length;
    if (limit && interval.isLate()) {
      breach("over_hours", {},
             say("The work at %1 takes %2, and the stop allows %3", asUsage(interval.stop.at), asHours(interval.hours),
                 asHours(*limit)));
    }
  }

  void travel(Interval& interval) {
    const double run = interval.end - interval.stop.at;
    interval.parts = parts_;
    for (std::size_t i = 0; i < parts_.size(); ++i) slots_[i] = measure_.after(parts_[i], 0);
    interval.atStart = program_.run(slots_);
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      slots_[i] = measure_.after(parts_[i], run);
      if (!measure_.withinOwnLimits(parts_[i], run, slots_[i]) && !beyondLimits_[i]) {
        beyondLimits_[i] = true;
        breach("own_limit", placeOf(*parts_[i].component),
               say("by %1 it is past its own limit on age or reliability", asUsage(interval.end)));
      }
      parts_[i] = measure_.aged(parts_[i], run);
    }
    interval.atEnd = program_.run(slots_);
    if (setting_.target && interval.atEnd.fails > (1 - *setting_.target) * (1 + 1e-9)) {
      breach("below_target", {},
             say("Reliability falls to %1 at %2, below the target of %3", asProbability(interval.atEnd.works),
                 asUsage(interval.end), asProbability(*setting_.target)));
    }
  }

  const Program& program_;
  const Setting& setting_;
  const Actions& plan_;
  ReliabilityMeasure measure_;
  std::vector<FittedPart> parts_;
  std::vector<Chance> slots_;
  std::vector<bool> beyondLimits_;
  std::unordered_map<std::string_view, std::size_t> indexOf_;
  std::unordered_map<const Spare*, int> used_;
  Evaluation result_;
};

}  // namespace

bool Interval::isLate() const {
  return hours > stop.hourLimit().value_or(hours) + kHourTolerance;
}

Evaluation evaluate(const Project& project, const Program& program, const Setting& setting, const Actions& plan) {
  return evaluate(project, program, setting, plan, FittedPart::allFittedIn(project));
}

Evaluation evaluate(const Project& project, const Program& program, const Setting& setting, const Actions& plan,
                    std::vector<FittedPart> fitted) {
  return Replay(project, program, setting, plan, std::move(fitted)).run();
}

Problems dropImpossible(Actions& plan, std::vector<FittedPart> fitted, double horizon) {
  std::ranges::stable_sort(plan, {}, &Action::at);
  Problems dropped;
  Actions kept;
  for (Action& action : plan) {
    const auto part = std::ranges::find(fitted, action.component,
                                        [](const FittedPart& own) -> const std::string& { return own.component->id; });
    const std::optional<Job> job = part == fitted.end() ? std::nullopt : jobFor(*part->component, action);
    if (job && part->takes(*job) && action.at <= horizon) {
      *part = part->after(*job);
      kept.push_back(std::move(action));
    } else {
      dropped.push_back(warning("impossible_action", {Area::Component, action.component},
                                say("your job at %1 cannot be done any more, and is left out", asUsage(action.at))));
    }
  }
  plan = std::move(kept);
  return dropped;
}

Trace trace(const Project& project, const Program& program, const Setting& setting, const Evaluation& evaluation,
            int points) {
  const ReliabilityMeasure measure(project, setting);
  Trace trace{.parts = std::vector<std::vector<Chance>>(project.components.size())};
  for (const Interval& interval : evaluation.intervals) {
    const double length = interval.end - interval.stop.at;
    const int steps = length > 0 ? std::max(2, static_cast<int>(std::ceil(points * length / setting.horizon))) : 1;
    for (int step = 0; step <= steps; ++step) {
      const double run = length * step / steps;
      trace.usage.push_back(step == steps ? interval.end : interval.stop.at + run);
      for (std::size_t i = 0; i < trace.parts.size(); ++i)
        trace.parts[i].push_back(measure.after(interval.parts[i], run));
    }
  }
  trace.system = program.evaluateCurves(trace.parts, trace.usage.size());
  return trace;
}

std::vector<Chance> partsAt(const Project& project, const Setting& setting, const Evaluation& evaluation,
                            double usage) {
  const ReliabilityMeasure measure(project, setting);
  const auto found = std::ranges::lower_bound(evaluation.intervals, usage, {}, &Interval::end);
  const Interval& interval = found == evaluation.intervals.end() ? evaluation.intervals.back() : *found;
  std::vector<Chance> chances;
  chances.reserve(interval.parts.size());
  for (const FittedPart& part : interval.parts)
    chances.push_back(measure.after(part, std::max(0.0, usage - interval.stop.at)));
  return chances;
}

void assignCrews(const Evaluation& evaluation, int crews, Actions& plan) {
  for (std::size_t first = 0; first < plan.size();) {
    const Interval& interval = evaluation.intervals[evaluation.outcomes[first].interval];
    std::vector<double> hours(interval.jobs);
    for (std::size_t i = 0; i < hours.size(); ++i) hours[i] = evaluation.outcomes[first + i].hours;
    for (const Shift& shift : timetable(hours, crews, interval.stop.hourLimit()).shifts) plan[first++].shift = shift;
  }
}

}  // namespace roundhouse
