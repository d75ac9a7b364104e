#include "core/edit/learn.h"

#include <set>

#include "core/edit/first_day.h"
#include "core/edit/learned_changes.h"
#include "core/edit/learned_figures.h"
#include "core/edit/new_study.h"
#include "core/fit/use_fit.h"
#include "core/history/corrections.h"
#include "core/history/unit_state.h"
#include "core/model/validation.h"
#include "core/numeric/parallel.h"
#include "core/report/depot/doubts.h"
#include "core/schema/date.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

/// With no fleet list, the units are those that the history names.
void addUnitsOfHistory(Project& project) {
  std::set<std::string> keys;
  for (const UnitHistory& rows : project.history.units()) {
    if (keys.insert(unitKeyOf(rows.id)).second) project.fleet.push_back({rows.id});
  }
}

/// Whether nothing says how far any unit runs, and no figure has been typed in a unit of usage.
bool mustCountDays(const Project& project) {
  const auto runs = [](const FleetUnit& unit) { return unit.odometer > 0 || unit.dailyUsage > 0; };
  const auto hasLaw = [](const Component& component) {
    return component.life && component.life != component.startingLife;
  };
  return project.history.orderCount() > 0 && !project.history.hasOdometers() &&
         std::ranges::none_of(project.fleet, runs) &&
         std::ranges::none_of(project.statements, [](const Statement& own) { return own.dailyUsage > 0; }) &&
         (project.usageUnit.empty() ||
          (std::ranges::none_of(project.components, hasLaw) &&
           std::ranges::none_of(project.tasks, [](const Task& task) { return task.every.has_value(); })));
}

class Learner {
 public:
  Learner(const Project& before, Arrived arrived, const LearnOptions& options, const Wording& wording)
      : before_(before),
        options_(options),
        wording_(wording),
        counts_(arrived.counts),
        hasOrders_(arrived.hasOrders),
        learned_{std::move(arrived.project)} {}

  Learned learn(const std::stop_token& stop) {
    refuseBadDates(project_);
    if (project_.fleet.empty()) addUnitsOfHistory(project_);
    if (!project_.countsDays() && mustCountDays(project_)) {
      constexpr double kHoursInDay = 24;
      std::tie(project_.usageUnit, project_.hoursPerUsage) = std::pair("days", kHoursInDay);
      learned_.warnings.push_back(
          warning("no_meters", {}, say("No table has a meter reading, so lives are counted in days until one has")));
    }
    const int asOf = learned_.asOf = options_.asOf.value_or(dayToLearnUpTo());
    applyNamings(project_, options_.namings);
    correctOrders(stop);
    equipTypes(project_, before_);
    chooseMeters(project_, before_.components.size());
    moveTimetables();
    std::optional<Timeline> read(std::in_place, project_, asOf);
    if (splitTasksByType(project_, *read, before_.tasks.size())) read.emplace(project_, asOf);
    const Timeline& timeline = *read;
    learned_.leftOut = timeline.leftOut;
    append(learned_.warnings, timeline.remarks);
    learned_.parts = reviewParts(timeline, options_.law, stop);
    if (project_.history.orderCount() > 0) takeFigures(timeline);
    if (project_.types != before_.types) shareStatutoryTasks(project_, before_, timeline);
    if (project_.studies.empty() && !project_.fleet.empty() &&
        (!project_.components.empty() || !project_.tasks.empty()))
      addTimetable();
    learned_.units.resize(project_.fleet.size());
    parallelFor(learned_.units.size(), [&](std::size_t u) {
      learned_.units[u] = static_cast<FleetUnit&&>(stateOn(timeline, u, timeline.timelines[u], asOf));
    });
    learned_.changes = changesOf(before_, timeline, learned_.units);
    learned_.unnamed = unnamedOrders(before_, timeline);
    learned_.summary = summaryOf(counts_, options_.corrections.size(), asOf);
    warnOfGaps(timeline);
    refuseAny(Severity::Error, validate(project_));
    return std::move(learned_);
  }

 private:
  /// A correction says nothing of the days since the last export, so it leaves a timetable's first day where it is.
  int dayToLearnUpTo() const {
    int day = usualAsOf(lastDayOf(project_.history.units()));
    if (options_.corrections.empty() || !project_.history.isSameAs(before_.history)) return day;
    for (const Study& study : project_.studies) {
      if (const auto* timetable = std::get_if<FleetStudy>(&study.method))
        day = std::min(day, fromIsoDate(timetable->start).value());
    }
    return std::max(day, lastDayOf(project_.history.units()).value_or(day));
  }

  Lessons lessons(const std::stop_token& stop) const {
    const Timeline timeline(project_, learned_.asOf);
    Lessons found{reviewParts(timeline, options_.law, stop)};
    for (int t = 0; t < std::ssize(project_.tasks); ++t) found.tasks.push_back(priceOf(timeline, t));
    return found;
  }

  void correctOrders(const std::stop_token& stop) {
    if (options_.corrections.empty()) return;
    const Lessons uncorrected = lessons(stop);
    applyCorrections(project_, options_.corrections);
    followCorrections(project_, uncorrected, lessons(stop));
  }

  void takeFigures(const Timeline& timeline) {
    std::vector<std::string> unpriced;
    for (const PartReview& review : learned_.parts) {
      const auto component = [&]() -> const Component& { return project_.components[review.group.components.front()]; };
      const std::optional<int> behind = failuresBehind(component());
      const bool isNew = !component().replace;
      fillInPart(project_, review);
      if (isNew && component().replace && !review.planned.cost) unpriced.push_back(review.group.label);
      if (!review.fitted) continue;
      if (options_.replaceLaws || outweighsLaw(review, component(), before_.history.orderCount() == 0)) {
        takeLaw(project_, review, learned_.asOf, wording_);
        continue;
      }
      learned_.warnings.push_back(
          warning("law_kept", {},
                  behind ? say("%1 keeps its law, which rests on more failures (%2) than the history has (%3)",
                               review.group.label, *behind, review.failures)
                         : say("%1 keeps the law that was typed, though the history has failures to fit one to (%2)",
                               review.group.label, review.failures)));
    }
    if (!unpriced.empty())
      learned_.warnings.push_back(warning(
          "unpriced", {},
          say("No order shows what a planned change of these costs, so they are left to fail until you type that: %1",
              nameList(unpriced))));
    if (const std::vector<std::string> timed = fillInTasks(project_, timeline); !timed.empty())
      learned_.warnings.push_back(warning("habit", {},
                                          say("These have the intervals at which they have been done, and include what "
                                              "has been skipped for them; check both against your rules: %1",
                                              nameList(timed))));
  }

  void moveTimetables() {
    if (hasOrders_) project_.ordersUntil = std::max(project_.ordersUntil, isoDate(learned_.asOf));
    // A unit that has just come into the fleet list is not of an earlier first day.
    for (FleetUnit& unit : std::span(project_.fleet).subspan(before_.fleet.size())) {
      if (unit.readOn.empty()) unit.readOn = isoDate(learned_.asOf);
    }
    for (Study& study : counts_.newOrders > 0 ? project_.studies : std::span<Study>()) {
      if (std::holds_alternative<FleetStudy>(study.method)) pinEdits(study);
    }
    moveFirstDay(project_, learned_.asOf);
  }

  void addTimetable() {
    Study& study = project_.studies.emplace_back(newStudy(project_, FleetStudy::schema().key));
    auto& timetable = std::get<FleetStudy>(study.method);
    timetable.start = isoDate(learned_.asOf);
    timetable.madeUp = {{"bays", timetable.bays}};
    study.name = wording_.text(say("Timetable"));
  }

  void warnOfGaps(const Timeline& timeline) {
    std::vector<std::string> idle;
    std::vector<std::string> left;
    for (std::size_t u = 0; u < learned_.units.size(); ++u) {
      const FleetUnit& unit = learned_.units[u];
      if (unit.dailyUsage <= 0 && !unit.dailyMeter2 && !unit.outOfService) idle.push_back(unit.id);
      if (timeline.timelines[u].hasLeft) left.push_back(unit.id);
    }
    if (!left.empty()) learned_.warnings.push_back(warning("silent", {}, describeSilence(left)));
    if (!idle.empty())
      learned_.warnings.push_back(
          warning("no_pace", {},
                  say("No readings say how much these run, so they are taken to stand still: %1", nameList(idle))));
    for (const VehicleType& type : project_.types) {
      if (type.components.empty() && type.tasks.empty() && (!project_.components.empty() || !project_.tasks.empty()))
        learned_.warnings.push_back(warning("missing", {Area::Type, type.id, "tasks"},
                                            say("no order says what it has; give it its tasks and components")));
    }
  }

  const Project& before_;
  const LearnOptions& options_;
  const Wording& wording_;
  IntakeCounts counts_;
  bool hasOrders_;
  Learned learned_;
  Project& project_ = learned_.project;
};

}  // namespace

int usualAsOf(std::optional<int> lastDay) {
  constexpr int kDaysOfAnExport = 14;
  const int last = lastDay.value_or(today());
  return last < today() && last + kDaysOfAnExport >= today() ? today() : last;
}

Learned learn(const Project& before, Arrived arrived, const LearnOptions& options, const Wording& wording,
              const std::stop_token& stop) {
  return Learner(before, std::move(arrived), options, wording).learn(stop);
}

}  // namespace roundhouse
