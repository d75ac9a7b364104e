#include "core/model/studies/stops.h"

#include <cmath>

namespace roundhouse {
namespace {

Problem tooManyStops(const Place& place, double count) {
  return unfinished("limit", place,
                    say("this gives %1 stops, and the limit is %2; space them further apart or shorten the horizon",
                        Quantity{std::ceil(count), Unit::Count}, kMostStops));
}

}  // namespace

const std::vector<Choice>& choicesOf(StopsSolver /*type*/) {
  static const std::vector<Choice> choices{{"optimal", say("Cheapest overall")},
                                           {"stop_by_stop", say("Stop by stop")},
                                           {"allocation_rule", say("Allocation rule")}};
  return choices;
}

std::vector<double> multiplesBefore(double horizon, double step) {
  std::vector<double> points;
  for (int k = 1; k * step < horizon * (1 - kUsageTolerance); ++k) points.push_back(k * step);
  return points;
}

bool StopClass::allows(const std::string& component) const {
  return !components || std::ranges::count(*components, component) > 0;
}

const Schema& StopClass::schema() {
  static const Schema declared = declare<StopClass>({
      .label = say("Stop class"),
      .fields =
          {
              field("name", &StopClass::name, say("Class"), say("A short name for the chart's axis, such as III."))
                  .required(),
              field("every", &StopClass::every, say("Every"),
                    say("Where several classes fall due, the rarest applies."))
                  .in(Unit::Usage)
                  .above(0)
                  .required(),
              field("hours", &StopClass::hours, say("Hours"),
                    say("The most time that the work at such a stop may take."))
                  .in(Unit::Hours)
                  .from(0)
                  .emptyMeans(say("no limit")),
              field("components", &StopClass::components, say("May change"),
                    say("What may be worked on at such a stop."))
                  .naming(Refers::Component)
                  .emptyMeans(say("anything")),
          },
  });
  return declared;
}

const Schema& StopsStudy::schema() {
  static const Schema declared = declare<StopsStudy>({
      .key = "stops",
      .label = say("What to change at each stop"),
      .help = say("The work at the planned stops that costs least, and keeps any target that is set."),
      .fields =
          {
              minimiseField<StopsStudy>(),
              field("target", &StopsStudy::target, say("Target"),
                    say("The system's reliability must be at least this at the end of every interval."))
                  .probability()
                  .above(0)
                  .below(1)
                  .emptyMeans(say("none")),
              horizonField<StopsStudy>(),
              field("every", &StopsStudy::every, say("A stop every"), say("The spacing of the planned stops."))
                  .in(Unit::Usage)
                  .above(0)
                  .emptyMeans(say("by class")),
              field("at", &StopsStudy::at, say("Or stops at"), say("Irregular stops, in place of a fixed spacing."))
                  .in(Unit::Usage)
                  .from(0)
                  .advanced(),
              measureField<StopsStudy>(),
              missionField<StopsStudy>().shownWith("measure", "mission"),
              field("solver", &StopsStudy::solver, say("Solver"),
                    say("Cheapest overall looks ahead to the horizon. The other two are rules that look one interval "
                        "ahead.")),
              stopCostField<StopsStudy>(),
              field("classes", &StopsStudy::classes, say("Stop classes"),
                    say("Kinds of stop, each with its own limit on hours and its own list of what may be changed.")),
              crewsField<StopsStudy>().advanced(),
              field("max_services", &StopsStudy::maxServices, say("Most services"),
                    say("How often a part may be serviced before it must be replaced."))
                  .from(0)
                  .emptyMeans(say("no limit"))
                  .advanced(),
              conditionsField<StopsStudy>(),
              onFailureOfAllField<StopsStudy>(),
              timeLimitField<StopsStudy>(),
          },
  });
  return declared;
}

std::vector<double> StopsStudy::stops() const {
  std::vector<double> points{0};
  const auto add = [&](const std::vector<double>& more) { points.insert(points.end(), more.begin(), more.end()); };
  if (!at.empty()) {
    add(at);
  } else if (every) {
    add(multiplesBefore(horizon, *every));
  } else {
    for (const StopClass& stopClass : classes) add(multiplesBefore(horizon, stopClass.every));
  }
  std::erase_if(points, [&](double point) { return point >= horizon; });
  std::ranges::sort(points);
  const auto same = [](double a, double b) { return b - a <= kUsageTolerance * b; };
  points.erase(std::unique(points.begin(), points.end(), same), points.end());
  return points;
}

const StopClass* StopsStudy::classAt(double usage) const {
  const StopClass* highest = nullptr;
  for (const StopClass& stopClass : classes) {
    if (isMultiple(usage, stopClass.every) && (!highest || stopClass.every >= highest->every)) highest = &stopClass;
  }
  return highest;
}

void StopsStudy::check(const Place& place, Problems& problems) const {
  checkMeasure(measure, mission, place, problems);
  if (!target && (minimise == Minimise::PlannedCost || solver != StopsSolver::Optimal)) {
    problems.push_back(
        unfinished("missing", place.inside("target"),
                   solver == StopsSolver::Optimal
                       ? say("the least planned work is none at all: give a target, or make the total cost least")
                       : say("this rule works towards a target, so it needs one")));
  }
  if (at.empty() && !every && classes.empty()) {
    problems.push_back(unfinished("missing", place.inside("every"),
                                  say("say where the stops lie: give their spacing, a list of them, or stop classes")));
    return;
  }
  double closest = every.value_or(horizon);
  for (const StopClass& stopClass : classes) closest = every ? closest : std::min(closest, stopClass.every);
  const bool hopeless = at.empty() && horizon / closest > kMostStops + 1;
  const std::vector<double> points = hopeless ? std::vector<double>() : stops();
  if (hopeless || points.size() > kMostStops) {
    problems.push_back(tooManyStops(place.inside(at.empty() ? "every" : "at"),
                                    hopeless ? horizon / closest : static_cast<double>(points.size())));
    return;
  }
  if (!at.empty() && every) {
    problems.push_back(
        warning("unused", place.inside("every"), say("the list of stops is used, and the spacing is not")));
  }
  if (std::ranges::any_of(at, [&](double point) { return point > horizon; })) {
    problems.push_back(warning("unused", place.inside("at"), say("stops beyond the horizon are left out")));
  }
  for (const StopClass& stopClass : classes) {
    if (at.empty() && every && !isMultiple(stopClass.every, *every)) {
      problems.push_back(warning("class_between_stops", place.inside("classes"),
                                 say("class %1 comes every %2, which falls between the stops every %3", stopClass.name,
                                     asUsage(stopClass.every), asUsage(*every))));
    }
  }
}

const Schema& CalendarGroup::schema() {
  static const Schema declared = declare<CalendarGroup>({
      .label = say("Group"),
      .fields =
          {
              field("every", &CalendarGroup::every, say("Every"), say("How often this group is changed."))
                  .in(Unit::Usage)
                  .above(0)
                  .required(),
              field("components", &CalendarGroup::components, say("Components"), say("What is changed each time."))
                  .naming(Refers::Component)
                  .required(),
          },
  });
  return declared;
}

const Schema& CalendarStudy::schema() {
  static const Schema declared = declare<CalendarStudy>({
      .key = "calendar",
      .label = say("Change by the calendar"),
      .help = say("Fixed groups at fixed intervals: the baseline that other plans are compared with."),
      .fields =
          {
              horizonField<CalendarStudy>(),
              field("groups", &CalendarStudy::groups, say("Groups"), say("What is changed, and how often.")),
              measureField<CalendarStudy>(),
              missionField<CalendarStudy>().shownWith("measure", "mission"),
              stopCostField<CalendarStudy>(),
              conditionsField<CalendarStudy>(),
              onFailureOfAllField<CalendarStudy>().advanced(),
          },
  });
  return declared;
}

void CalendarStudy::check(const Place& place, Problems& problems) const {
  checkMeasure(measure, mission, place, problems);
  for (const CalendarGroup& group : groups) {
    if (horizon / group.every > kMostStops)
      problems.push_back(tooManyStops(place.inside("groups"), horizon / group.every));
  }
}

}  // namespace roundhouse
