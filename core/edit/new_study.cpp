#include "core/edit/new_study.h"

#include <cmath>

#include "core/history/events.h"
#include "core/life/life.h"
#include "core/life/starters.h"
#include "core/model/editing.h"
#include "core/model/study_inputs.h"
#include "core/schema/date.h"
#include "core/system/analysis.h"

namespace roundhouse {
namespace {

template <class Options>
const Options* firstOf(const Project& project) {
  for (const Study& study : project.studies) {
    if (const auto* options = std::get_if<Options>(&study.method)) return options;
  }
  return nullptr;
}

/// The nearest of 1, 2, 2.5 and 5 times a power of ten.
double roundSpacing(double spacing) {
  const double power = std::pow(10, std::floor(std::log10(spacing)));
  const auto distance = [&](double step) { return std::abs(std::log(step * power / spacing)); };
  return roughly(power * std::ranges::min({1.0, 2.0, 2.5, 5.0, 10.0}, {}, distance));
}

/// Stops that come several times in the shortest life that matters, over some lives of a typical part.
void suit(StopsStudy& study, const Project& project, double life) {
  constexpr double kStopsInShortLife = 8;
  constexpr double kLivesAhead = 2;
  constexpr double kFewestStops = 16;
  constexpr double kMostStopsAtFirst = 60;
  double shortest = life;
  for (const Component& component : project.components) {
    if (const double mean = component.life && component.replace ? Life(*component.life).mean() : 0; mean > 0)
      shortest = std::min(shortest, mean);
  }
  study.every = roundSpacing(std::max(shortest / kStopsInShortLife, kLivesAhead * life / kMostStopsAtFirst));
  study.horizon = std::max(kFewestStops, std::round(kLivesAhead * life / *study.every)) * *study.every;
  study.minimise = Minimise::TotalCost;
  // Failed parts are mended at once, so everything works on leaving a stop.
  study.measure = Measure::PerInterval;
}

void suit(CalendarStudy& study, const Project& project, double life) {
  study.horizon = 2 * life;
  if (const auto* plan = firstOf<StopsStudy>(project)) {
    std::tie(study.horizon, study.measure, study.mission) = std::tie(plan->horizon, plan->measure, plan->mission);
    std::tie(study.conditions, study.stopCost) = std::tie(plan->conditions, plan->stopCost);
    study.onFailure = plan->onFailure;
  }
  study.groups = {{study.horizon / 4}};
  for (const Component& component : project.components) {
    if (component.replace) study.groups[0].components.push_back(component.id);
  }
}

std::string firstComponent(const Project& project) {
  return project.components.empty() ? std::string() : project.components.front().id;
}

Mission missionFor(const Project& project, double life) {
  const auto* readiness = firstOf<ReadinessStudy>(project);
  return readiness ? readiness->mission : Mission{roughly(life / 20)};
}

void suit(BreakStudy& study, const Project& project, double life) {
  constexpr double kFailedWhenNew = 0.05;
  study.mission = missionFor(project, life);
  study.target = 0.9;
  // As long a mission as leaves the target just within reach.
  Project renewed = systemOf(project);
  for (Component& part : renewed.components)
    std::tie(part.age, part.history, part.failed) = std::tuple(0, std::vector<PastUsage>(), false);
  try {
    const double length =
        SystemLife(renewed, compileForAnalysis(renewed), findById(renewed.conditions, study.mission.conditions))
            .usageAtFailed(kFailedWhenNew);
    if (length > 0 && std::isfinite(length)) study.mission.length = roughly(length);
  } catch (const BadInput&) {
    return;  // The study will say what the diagram lacks.
  }
}

void suit(ReadinessStudy& study, const Project& project, double life) {
  study.mission = missionFor(project, life);
  study.horizon = 2 * life;
}

template <class Options>
  requires requires(Options study) { study.current; }
void suit(Options& study, const Project& project, double /*life*/) {
  study.component = firstComponent(project);
}

void suit(GroupingStudy& study, const Project& /*project*/, double life) {
  study.horizon = 3 * life;
  study.solver = GroupingSolver::Free;
}

void suit(OverhaulStudy& study, const Project& project, double life) {
  study.component = firstComponent(project);
  study.horizon = roughly(1.5 * life);
}

void suit(RedundancyStudy& study, const Project& /*project*/, double life) {
  study.missionLength = roughly(life / 5);
  study.limits = {{"cost", 100}};
}

/// Today, unless the fleet has been read since.
std::string firstDayFor(const Project& project) {
  std::string day = isoDate(std::max(today(), lastDayOnRecord(project)));
  for (const FleetUnit& unit : project.fleet) day = std::max(day, unit.readOn);
  return day;
}

/// The days of the week on which planned work is hardly ever finished; with few orders, the weekend.
std::vector<Weekday> closedDaysOf(const History& history) {
  constexpr double kFewestOrders = 30;
  constexpr double kShareOfBusiest = 0.2;
  const int since = lastDayOf(history.units()).value_or(0) - 2 * static_cast<int>(kDaysInYear);
  std::array<double, kDaysInWeek> orders{};
  for (const WorkOrder& order : history.orders())
    orders[weekdayOf(order.day)] += !order.failure && order.day > since ? 1 : 0;
  std::vector<Weekday> closed;
  for (int day = 0; day < kDaysInWeek; ++day) {
    if (orders[day] < kShareOfBusiest * std::ranges::max(orders)) closed.push_back(static_cast<Weekday>(day));
  }
  // Orders that are booked on one or two days of the week do not say when the work was done.
  constexpr std::size_t kMostClosed = 3;
  if (std::reduce(orders.begin(), orders.end()) < kFewestOrders || closed.size() > kMostClosed)
    return {Weekday::Saturday, Weekday::Sunday};
  return closed;
}

/// Half a shift's downtime; or where that has no price, half of the cheapest task.
double usualNightCost(const Project& project, double shiftHours) {
  constexpr double kWithoutPrices = 100;
  if (project.downtimeCostPerHour > 0) return roughly(project.fullCost(0, shiftHours / 2));
  std::optional<double> cheapest;
  for (const Task& task : project.tasks) {
    if (task.cost > 0) cheapest = std::min(cheapest.value_or(task.cost), task.cost);
  }
  return roughly(cheapest.value_or(kWithoutPrices) / 2);
}

void suit(FleetStudy& study, const Project& project, double /*life*/) {
  constexpr std::size_t kUnitsToABay = 25;
  study.start = firstDayFor(project);
  std::tie(study.measure, study.shareBays) = std::pair(Measure::PerInterval, true);
  study.overnightCost = usualNightCost(project, study.shiftHours);
  study.bays = 1 + static_cast<int>(project.fleet.size() / kUnitsToABay);
  study.closedOn = closedDaysOf(project.history);
}

void suit(UnknownStudy& /*study*/, const Project& /*project*/, double /*life*/) {}

}  // namespace

Study newStudy(const Project& project, std::string_view method, const Wording& wording) {
  Study study{.id = freshId(std::string(method),
                            [&](const std::string& id) { return findById(project.studies, id) != nullptr; }),
              .method = decodeAlternative<Method>(method, Record{}).value()};
  std::visit([&](auto& options) { suit(options, project, typicalLife(project)); }, study.method);
  study.name = wording.text(study.methodSchema().label);
  for (int copy = 2; std::ranges::count(project.studies, study.name, &Study::name) > 0; ++copy)
    study.name = wording.text(say("%1 (%2)", study.methodSchema().label, copy));
  return study;
}

}  // namespace roundhouse
