#include "core/edit/learned_figures.h"

#include <cassert>
#include <ranges>

#include "core/fit/use_fit.h"
#include "core/history/intake.h"
#include "core/history/suppliers.h"
#include "core/history/vocabulary.h"
#include "core/life/starters.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

constexpr int kWorthOfTypedLaw = 10;
constexpr double kStartingCost = 1000;
constexpr double kStartingTaskCost = 100;
constexpr double kStartingHours = 1;

/// A change that costs as much as a failure is never planned, so no saving rests on a price that is not known.
Work standInForChange(const PartReview& review) {
  return {review.failure.cost.value_or(kStartingCost), review.failure.hours.value_or(kStartingHours)};
}

Work standInForFailure(const Component& component) {
  return component.replace.value_or(Work{kStartingCost, kStartingHours});
}

/// Without a failure, half of one is the usual guess.
LifeLaw standInForLaw(const PartReview& review, double typical) {
  return Weibull{roughly(std::max(2 * review.exposure, typical)), 1};
}

/// Sets a figure that is missing or made up to what the orders say, or else marks its stand-in.
void fillIn(double& figure, bool isThere, const std::optional<double>& learned, double standIn, const std::string& path,
            MadeUp& madeUp) {
  if (isThere && !(learned && isMadeUp(figure, path, madeUp))) return;
  figure = learned.value_or(standIn);
  if (learned) madeUp.erase(path);
  if (!learned) madeUp[path] = figure;
}

void fillInWork(std::optional<Work>& work, const Price& price, const Work& standIn, const std::string& key,
                MadeUp& madeUp) {
  const bool isThere = work.has_value();
  Work& own = isThere ? *work : work.emplace(Work{.labour = price.labour});
  fillIn(own.cost, isThere, price.cost, standIn.cost, key + ".cost", madeUp);
  fillIn(own.hours, isThere, price.hours, standIn.hours, key + ".hours", madeUp);
}

/// For a job or a task. A figure that is neither made up nor what the orders gave before is the planner's, and stays.
template <class Priced>
void followPrice(Priced& own, const Price& before, const Price& after, const Work& standIn, const std::string& prefix,
                 MadeUp& madeUp) {
  if (before.cost == own.cost || isMadeUp(own.cost, prefix + "cost", madeUp))
    fillIn(own.cost, false, after.cost, standIn.cost, prefix + "cost", madeUp);
  if (before.hours == own.hours || isMadeUp(own.hours, prefix + "hours", madeUp))
    fillIn(own.hours, false, after.hours, standIn.hours, prefix + "hours", madeUp);
  if (before.labour && before.labour == own.labour) own.labour = after.labour;
}

void followPart(Project& project, const PartReview& before, const PartReview& after) {
  const double typical = typicalLife(project);
  changeByPart(project, project.components[after.group.components.front()], [&](Component& component) {
    if (after.failures < before.failures && outweighsLaw(before, component, false)) {
      useLaw(component, standInForLaw(after, typical), {});
      component.startingLife = component.life;
    }
    if (before.planned == after.planned && before.failure == after.failure) return;
    if (component.replace)
      followPrice(*component.replace, before.planned, after.planned, standInForChange(after), "replace.",
                  component.madeUp);
    if (component.failure)
      followPrice(*component.failure, before.failure, after.failure, standInForFailure(component), "failure.",
                  component.madeUp);
  });
}

/// How often each type's orders name each item, and how many orders it has in all. The tasks follow the components.
struct TypeCounts {
  std::vector<std::vector<double>> items;
  std::vector<double> orders;

  TypeCounts(const Events& events, const std::function<bool(const WorkOrder&)>& counts)
      : orders(events.project.types.size()) {
    const Project& project = events.project;
    items.assign(project.components.size() + project.tasks.size(), orders);
    OrderNames names(events.vocabulary, events.corrections);
    for (std::size_t u = 0; u < events.units.size(); ++u) {
      const int type = indexById(project.types, project.fleet[u].type);
      for (const UnitHistory* rows : type < 0 ? std::span<const UnitHistory* const>() : events.units[u].exported) {
        for (const WorkOrder& order : rows->orders | std::views::filter(counts)) {
          const Named& named = names[order];
          ++orders[type];
          for (const int component : named.components) ++items[component][type];
          for (const int component : std::views::join(named.oneOf)) ++items[component][type];
          for (const int task : named.tasks) ++items[project.components.size() + task][type];
        }
      }
    }
  }

  /// One order in a type that should by rights have had very many is a slip.
  bool has(std::size_t item, std::size_t type) const {
    constexpr double kSlips = 0.02;
    const std::vector<double>& counts = items[item];
    double rate = 0;
    double among = 0;
    for (std::size_t other = 0; other < counts.size(); ++other) {
      rate += counts[other];
      among += counts[other] > 0 ? orders[other] : 0;
    }
    const double expected = among > 0 ? orders[type] * rate / among : 0;
    return counts[type] > kSlips * expected;
  }
};

/// Whether the type has the task, or one that goes by the same words at another interval.
bool hasLikeOf(const Project& project, const VehicleType& type, const Task& task) {
  return std::ranges::any_of(project.tasksOf(&type), [&](const Task* own) {
    return own == &task ? std::ranges::count(type.tasks, task.id) > 0 || task.recurs()
                        : std::ranges::find_first_of(own->words, task.words) != own->words.end();
  });
}

}  // namespace

void equipTypes(Project& project, const Project& before) {
  if (project.types.empty() || project.history.orderCount() == 0) return;
  const auto typeOf = [](const Project& own, std::size_t unit) {
    return unit < own.fleet.size() ? own.fleet[unit].type : std::string();
  };
  const bool readsAnew = project.components != before.components || project.tasks != before.tasks ||
                         std::ranges::any_of(std::views::iota(std::size_t{0}, project.fleet.size()),
                                             [&](std::size_t u) { return typeOf(project, u) != typeOf(before, u); });
  const Events events(project);
  const KnownOrders known(before.history);
  const TypeCounts fresh(events, [&](const WorkOrder& order) { return readsAnew || !known.has(order); });
  std::optional<TypeCounts> all;
  const auto gains = [&](std::size_t item, std::size_t type) {
    if (fresh.items[item][type] == 0) return false;
    if (!all && !readsAnew) all.emplace(events, [](const WorkOrder& /*order*/) { return true; });
    return (all ? *all : fresh).has(item, type);
  };
  for (std::size_t t = 0; t < project.types.size(); ++t) {
    VehicleType& type = project.types[t];
    for (std::size_t c = 0; c < project.components.size(); ++c) {
      if (std::ranges::count(type.components, project.components[c].id) == 0 && gains(c, t))
        type.components.push_back(project.components[c].id);
    }
    for (std::size_t k = 0; k < project.tasks.size(); ++k) {
      if (!hasLikeOf(project, type, project.tasks[k]) && gains(project.components.size() + k, t))
        type.tasks.push_back(project.tasks[k].id);
    }
  }
}

void chooseMeters(Project& project, std::size_t firstNewComponent) {
  if (firstNewComponent >= project.components.size()) return;
  std::vector<std::array<bool, 2>> goesBy(project.components.size());
  const Events events(project);
  for (std::size_t u = 0; u < project.fleet.size(); ++u) {
    for (const Component* component : project.componentsOf(findById(project.types, project.fleet[u].type)))
      goesBy[component - project.components.data()].at(events.units[u].hasOnlyMeter2() ? 1 : 0) = true;
  }
  for (std::size_t c = firstNewComponent; c < project.components.size(); ++c) {
    if (goesBy[c] == std::array{false, true})
      changeByPart(project, project.components[c], [](Component& own) { own.byMeter2 = true; });
  }
}

void shareStatutoryTasks(Project& project, const Project& before, const Timeline& timeline) {
  constexpr double kIntervalsToShow = 1.25;
  const auto wasSettled = [&](const VehicleType& type, const Task& task) {
    const VehicleType* old = findById(before.types, type.id);
    return old && !old->tasks.empty() && findById(before.tasks, task.id);
  };
  std::vector<int> watched(project.types.size(), -1);
  for (const FleetUnit& unit : project.fleet) {
    const int from = std::max(fromIsoDate(unit.inService), timeline.logStart).value_or(timeline.asOf);
    if (const int type = indexById(project.types, unit.type); type >= 0)
      watched[type] = std::max({watched[type], timeline.asOf - from, 0});
  }
  for (const Task& task : project.tasks) {
    const double interval = task.everyDays.value_or(static_cast<int>(task.everyMonths.value_or(12) * kDaysInYear / 12));
    std::vector<VehicleType*> young;
    std::size_t having = 0;
    std::size_t inUse = 0;
    for (std::size_t t = 0; t < project.types.size() && task.statutory; ++t) {
      if (watched[t] < 0) continue;
      ++inUse;
      if (hasLikeOf(project, project.types[t], task)) {
        ++having;
      } else if (watched[t] < kIntervalsToShow * interval && !wasSettled(project.types[t], task)) {
        young.push_back(&project.types[t]);
      }
    }
    for (VehicleType* type : having > 0 && having + young.size() == inUse ? young : std::vector<VehicleType*>())
      type->tasks.push_back(task.id);
  }
}

bool splitTasksByType(Project& project, const Timeline& timeline, std::size_t firstNewTask) {
  // A unit without a type has every task, and would have them all.
  if (std::ranges::any_of(project.fleet, [](const FleetUnit& unit) { return unit.type.empty(); })) return false;
  const std::size_t known = project.tasks.size();
  for (std::size_t t = firstNewTask; t < known; ++t) {
    const std::vector<std::vector<int>> groups = typesByPractice(timeline, static_cast<int>(t));
    if (groups.size() < 2) continue;
    const Task whole = project.tasks[t];
    for (const std::vector<int>& group : groups) {
      std::string types;
      for (const int type : group) types.append(types.empty() ? " (" : "; ").append(project.types[type].label());
      Task own = whole;
      own.id = whole.id + types + ")";
      own.name = whole.label() + types + ")";
      for (const int type : group) std::ranges::replace(project.types[type].tasks, whole.id, own.id);
      const auto follow = [&](const FleetUnit* unit, std::map<std::string, LastDone>& done) {
        if (unit && done.contains(whole.id) && std::ranges::count(group, indexById(project.types, unit->type)) > 0)
          done[own.id] = done.extract(whole.id).mapped();
      };
      for (FleetUnit& unit : project.fleet) follow(&unit, unit.done);
      for (Statement& statement : project.statements) follow(findById(project.fleet, statement.unit), statement.done);
      (&group == groups.data() ? project.tasks[t] : project.tasks.emplace_back()) = std::move(own);
    }
  }
  return project.tasks.size() > known;
}

bool outweighsLaw(const PartReview& review, const Component& component, bool firstOrders) {
  const std::optional<int> behind = failuresBehind(component);
  return review.fitted && (behind || firstOrders) && review.failures >= behind.value_or(kWorthOfTypedLaw);
}

void takeLaw(Project& project, const PartReview& review, int asOf, const Wording& wording) {
  const Message source = say("Fitted to the work orders up to %1 (failures: %2, survivors: %3)", isoDate(asOf),
                             review.failures, review.survivors);
  changeByPart(project, project.components[review.group.components.front()], [&](Component& component) {
    useLaw(component, review.fitted.value().law, wording.text(source), review.failures, review.fitted->uncertainty);
  });
}

void fillInPart(Project& project, const PartReview& review) {
  const double typical = typicalLife(project);
  changeByPart(project, project.components[review.group.components.front()], [&](Component& component) {
    const bool isNew = !component.life && !component.replace;
    if (!component.life) component.startingLife = component.life = standInForLaw(review, typical);
    // A part that the planner has left without a replacement is not to be planned.
    if (component.replace || isNew)
      fillInWork(component.replace, review.planned, standInForChange(review), "replace", component.madeUp);
    if (component.failure || review.failure.cost || review.failure.hours)
      fillInWork(component.failure, review.failure, standInForFailure(component), "failure", component.madeUp);
  });
}

void followCorrections(Project& project, const Lessons& before, const Lessons& after) {
  assert(before.parts.size() == after.parts.size() && before.tasks.size() == after.tasks.size());
  for (std::size_t p = 0; p < after.parts.size(); ++p) followPart(project, before.parts[p], after.parts[p]);
  for (std::size_t t = 0; t < after.tasks.size(); ++t) {
    Task& task = project.tasks[t];
    // With no order left to price it, it has cost no less.
    if (before.tasks[t] != after.tasks[t] && after.tasks[t].orders > 0)
      followPrice(task, before.tasks[t], after.tasks[t], {kStartingTaskCost, kStartingHours}, "", task.madeUp);
  }
}

std::vector<std::string> fillInTasks(Project& project, const Timeline& timeline) {
  std::vector<std::pair<int, TaskHabit>> habits;
  const std::vector<bool> outside = tasksOfSuppliers(timeline);
  for (int t = 0; t < std::ssize(project.tasks); ++t) {
    Task& task = project.tasks[t];
    if (!task.recurs()) habits.emplace_back(t, habitOf(timeline, t));
    const bool isThere = task.cost > 0 || task.hours > 0 || task.recurs();
    if (isThere && task.madeUp.empty()) continue;
    const Price price = priceOf(timeline, t);
    if (!isThere) std::tie(task.labour, task.outside) = std::pair(price.labour, task.outside || outside[t]);
    fillIn(task.cost, isThere, price.cost, kStartingTaskCost, "cost", task.madeUp);
    fillIn(task.hours, isThere, price.hours, kStartingHours, "hours", task.madeUp);
  }
  std::vector<std::string> timed;
  for (const auto& [t, habit] : habits) {
    Task& task = project.tasks[t];
    std::tie(task.every, task.everyDays, task.everyMonths, task.everyMeter2) =
        std::tie(habit.every, habit.everyDays, habit.everyMonths, habit.everyMeter2);
    if (task.recurs()) timed.push_back(task.label());
    for (const int outer : habit.includedIn) {
      if (!covers(task.id, project.tasks[outer].id, project.tasks)) project.tasks[outer].includes.push_back(task.id);
    }
  }
  // A C service that includes the B need not name the A.
  for (const auto& [t, habit] : habits) {
    const std::string& id = project.tasks[t].id;
    for (const int outer : habit.includedIn) {
      std::vector<std::string>& includes = project.tasks[outer].includes;
      if (std::ranges::any_of(
              includes, [&](const std::string& other) { return other != id && covers(other, id, project.tasks); }))
        std::erase(includes, id);
    }
  }
  return timed;
}

}  // namespace roundhouse
