#include <numeric>
#include <set>

#include "core/numeric/calculus.h"
#include "core/numeric/parallel.h"
#include "core/solve/breaks/break_choices.h"
#include "core/solve/breaks/break_figures.h"
#include "core/solve/methods.h"
#include "core/solve/schedule_report.h"

namespace roundhouse {
namespace {

Setting readinessSetting(const ReadinessStudy& study) {
  return {.horizon = study.horizon,
          .stops = {Stop::withWindow(0, study.windowHours)},
          .measure = Measure::Mission,
          .mission = study.mission,
          .conditions = study.conditions,
          .target = study.lower,
          .crews = study.crews,
          .upper = study.upper,
          .ownLimits = false};
}

constexpr double kNoBreak = std::numeric_limits<double>::max();

struct Campaign {
  Schedule schedule;
  std::optional<Problem> obstacle;
  bool exact = true;
};

Campaign followThresholds(const Project& project, const std::shared_ptr<const Program>& program,
                          const ReadinessStudy& study, const std::vector<Decision>& pins, Deadline& deadline) {
  Campaign campaign;
  Setting setting = readinessSetting(study);
  const ReliabilityMeasure measure(project, setting);
  std::vector<FittedPart> parts = FittedPart::allFittedIn(project);
  std::vector<Chance> slots = program->workspace();
  std::map<const Spare*, int> used;
  const auto surplus = [&](double run) {
    for (std::size_t i = 0; i < parts.size(); ++i) slots[i] = measure.after(parts[i], run);
    return (1 - study.lower) - program->run(slots).fails;
  };
  Stop stop;
  const auto choose = [&](std::optional<double> target, std::optional<double> window) {
    const auto offered = [&](const Component& component, const Job* job) {
      return stop.permits(component, job) && (!job || !job->spare || job->spare->stock != used[job->spare]);
    };
    const BreakChoices choices(
        *program, parts, [&](const FittedPart& part) { return measure.after(part, 0); }, offered,
        {target, {}, window, study.crews}, deadline);
    BreakChoices::Answer answer = choices.best(target, {}, deadline);
    campaign.exact = campaign.exact && answer.proven;
    return std::move(answer.bundle);
  };
  Actions plan;
  std::set<double> pinned;
  for (const Decision& pin : pins) {
    if (!pin.forbidden) pinned.insert(pin.at.value_or(0));
  }
  for (double now = 0;;) {
    // Young parts can grow more reliable, so the first fall to the threshold is looked for step by step.
    const std::vector<double> runs = evenlySpaced(0, study.horizon - now, 129);
    const auto below = std::ranges::find_if(runs, [&](double run) { return surplus(run) < 0; });
    if (below == runs.end() && pinned.empty()) break;
    double run = below == runs.end()     ? kNoBreak
                 : below == runs.begin() ? 0
                                         : rootBetween(surplus, *(below - 1), *below);
    // Pinned jobs that come before the threshold are done alone.
    const double pin = pinned.empty() ? kNoBreak : *pinned.begin();
    const bool due = below != runs.end() && (now + run < pin || samePoint(now + run, pin));
    if (!due) run = pin - now;
    for (FittedPart& part : parts) part = measure.aged(part, run);
    now = due ? now + run : pin;
    if (samePoint(now, pin)) pinned.erase(pinned.begin());
    stop.pins.clear();
    std::ranges::copy_if(pins, std::back_inserter(stop.pins),
                         [&](const Decision& own) { return samePoint(now, own.at.value_or(0)); });
    const double wanted = due ? study.upper : study.lower;
    std::optional<Bundle> work = choose(wanted, study.windowHours);
    if (!work && study.windowHours) work = choose(wanted, {});
    if (!work || setting.stops.size() > kMostStops) {
      campaign.obstacle =
          work ? error("limit", {},
                       say("by %1 it has needed more than the limit of %2 breaks", asUsage(now), kMostStops))
               : error("no_plan", {},
                       say("no work at %1 lifts the mission's reliability to %2; the best is %3", asUsage(now),
                           asProbability(study.upper), asProbability(choose({}, {}).value_or(Bundle{}).chance.works)));
      break;
    }
    if (now > 0) setting.stops.push_back(Stop::withWindow(now, study.windowHours));
    for (const auto& [i, job] : work->jobs) {
      plan.push_back(job.on(project.components[i], now));
      parts[i] = parts[i].after(job);
      ++used[job.spare];
    }
  }
  campaign.schedule = Schedule::of(project, program, std::move(setting), std::move(plan));
  assignCrews(campaign.schedule.evaluation, study.crews, campaign.schedule.plan);
  return campaign;
}

/// The same study in each of the project's conditions and roles, and each calendar judged by this study's mission.
Table sideBySide(const Project& project, const ReadinessStudy& study, const Result& result, const Control& control) {
  constexpr std::size_t kMostVariants = 24;
  std::vector<std::pair<Message, ReadinessStudy>> variants{{say("This study"), study}};
  const auto inConditions = [&](const std::string& id, Message name) {
    ReadinessStudy other = study;
    other.conditions = other.mission.conditions = id;
    if (other != study) variants.emplace_back(std::move(name), std::move(other));
  };
  inConditions("", say("As rated"));
  for (const Conditions& conditions : project.conditions)
    inConditions(conditions.id, say("Conditions %1", conditions.id));
  for (const Role& role : project.roles) {
    ReadinessStudy other = study;
    std::tie(other.mission.role, other.mission.functions) = std::pair(role.id, std::vector<std::string>());
    if (other != study) variants.emplace_back(say("Role %1", role.id), std::move(other));
  }
  variants.resize(std::min(variants.size(), kMostVariants));
  const std::shared_ptr<const Program> program = result.schedule.value().program;
  Table table{
      "side_by_side", say("Side by side"), {{"case", say("Case")}}, std::vector<std::vector<Cell>>(variants.size())};
  for (const Figure& figure : result.figures) table.columns.push_back({figure.key, figure.label, figure.quantity.unit});
  const auto rowOf = [&](const Message& name, const Schedule& schedule) {
    std::vector<Cell> row{name};
    for (const Figure& figure : readinessFigures(project, schedule, study.lower))
      row.emplace_back(figure.quantity.value);
    return row;
  };
  const Control quiet{.stop = control.stop};
  parallelFor(variants.size(), [&](std::size_t i) {
    Deadline brief(quiet, 1);
    const Campaign campaign =
        i == 0 ? Campaign{*result.schedule} : followThresholds(project, program, variants[i].second, {}, brief);
    table.rows[i] = rowOf(campaign.obstacle ? say("%1 (cannot be kept ready)", variants[i].first) : variants[i].first,
                          campaign.schedule);
  });
  for (const Study& other : project.studies) {
    const auto* calendar = std::get_if<CalendarStudy>(&other.method);
    const auto few = [&](const CalendarGroup& group) {
      return study.horizon / group.every <= kMostStops && std::ranges::all_of(group.components, [&](const auto& id) {
               return findById(project.components, id)->replace.has_value();
             });
    };
    if (!calendar || !std::ranges::all_of(calendar->groups, few)) continue;
    Setting setting = readinessSetting(study);
    const Actions plan = calendarPlan(project, calendar->groups, study.horizon);
    for (const Action& action : plan) {
      if (action.at > setting.stops.back().at) setting.stops.push_back(Stop::withWindow(action.at, study.windowHours));
    }
    table.rows.push_back(rowOf(verbatim(other.label()), Schedule::of(project, program, setting, plan)));
  }
  return table;
}

void reportSpares(const Project& project, const ReadinessStudy& study, Result& result) {
  constexpr std::size_t kMostSeries = 5;
  const Schedule& schedule = result.schedule.value();
  const double period = study.period.value_or(study.horizon / 8);
  const std::size_t periods = multiplesBefore(study.horizon, period).size() + 1;
  std::map<std::pair<std::size_t, std::string>, std::vector<double>> needs;
  Table table{"spares",
              say("Spares needed"),
              {{"from", say("From"), Unit::Usage},
               {"to", say("To"), Unit::Usage},
               {"component", say("Component")},
               {"spare", say("Spare")},
               {"count", say("Needed"), Unit::Count}}};
  for (std::size_t i = 0; i < schedule.plan.size(); ++i) {
    const Action& action = schedule.plan[i];
    if (action.kind != ActionKind::Replace) continue;
    ++needs.try_emplace({schedule.evaluation.outcomes[i].component, action.spare}, periods)
          .first->second[std::min(periods - 1, static_cast<std::size_t>(action.at / period))];
  }
  Chart chart{say("Spares by period"), {say("Up to"), Unit::Usage}, {say("Spares"), Unit::Count}};
  for (std::size_t p = 0; p < periods; ++p) {
    const double end = std::min(study.horizon, static_cast<double>(p + 1) * period);
    chart.categories.push_back(verbatim(end));
    for (const auto& [spare, counts] : needs) {
      const Component& component = project.components[spare.first];
      if (counts[p] > 0)
        table.rows.push_back({static_cast<double>(p) * period, end, Term{component.id, verbatim(component.label())},
                              spareTerm(spare.second), counts[p]});
    }
  }
  for (const auto& [spare, counts] : needs) {
    const std::string& name = project.components[spare.first].label();
    chart.series.push_back({spare.second == kGenuine ? verbatim(name) : say("%1 (%2)", name, spare.second),
                            {},
                            counts,
                            Chart::Style::Bars});
  }
  std::ranges::stable_sort(chart.series, std::greater(),
                           [](const Chart::Series& series) { return std::reduce(series.y.begin(), series.y.end()); });
  for (; chart.series.size() > kMostSeries + 1; chart.series.pop_back()) {
    std::ranges::transform(chart.series[kMostSeries].y, chart.series.back().y, chart.series[kMostSeries].y.begin(),
                           std::plus());
    chart.series[kMostSeries].name = say("Others");
  }
  result.tables.push_back(std::move(table));
  if (!needs.empty()) result.charts.push_back(std::move(chart));
}

}  // namespace

void solve(const ReadinessStudy& study, const Control& control, Result& result) {
  const Project& project = *result.project;
  Deadline deadline(control, study.timeLimit);
  Campaign campaign = followThresholds(project, prepareToPlan(readinessSetting(study), control, result), study,
                                       result.study().whatIf.pins, deadline);
  // Late breaks are part of the answer, and are marked in it.
  std::erase_if(campaign.schedule.evaluation.breaches,
                [](const Problem& breach) { return breach.code == "over_hours"; });
  reportSchedule(std::move(campaign.schedule), result);
  result.figures = readinessFigures(project, result.schedule.value(), study.lower);
  result.tables[1].title = say("Breaks");
  if (campaign.exact)
    result.claim = say("Each break is the cheapest for itself; a plan that looks ahead can cost less");
  if (!campaign.exact) result.ending = deadline.interruption();
  if (campaign.obstacle) {
    campaign.obstacle->place = result.study().place();
    result.status = Status::Infeasible;
    result.reasons = {*campaign.obstacle,
                      warning("remedy", {}, say("Lower the thresholds, shorten the mission, or stock more spares"))};
  }
  result.assumptions.push_back(say(
      "A break that no choice of work fits into its window takes the cheapest work regardless, and counts as late."));
  reportSpares(project, study, result);
  if (control.extras) result.tables.push_back(sideBySide(project, study, result, control));
}

}  // namespace roundhouse
