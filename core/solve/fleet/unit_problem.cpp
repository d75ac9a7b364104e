#include "core/solve/fleet/unit_problem.h"

#include "core/plan/depot/limits.h"

namespace roundhouse::fleet {
namespace {

constexpr int kDaysOfRisk = 28;

double chanceOfFailingSoon(const Evaluator& evaluator, std::size_t unit, const Running& running) {
  const Depot& depot = *evaluator.depot();
  const ReliabilityMeasure measure(
      depot.project, {.measure = Measure::PerInterval, .conditions = depot.conditionsOf(depot.units[unit])});
  std::vector<Chance> chances;
  for (const FittedPart& part : evaluator.partsOf(unit))
    chances.push_back(readingForSearch(measure, part, kDaysOfRisk * running.usagePace()));
  return evaluator.programOf(unit)->evaluate(chances).fails;
}

}  // namespace

UnitProblem::UnitProblem(const Evaluator& judge, std::size_t index, const Fixings& own, const Penalties& charges,
                         Aim aim, const Deadline* deadline)
    : evaluator(judge),
      depot(*judge.depot()),
      unit(index),
      fixings(own),
      penalties(charges),
      vehicle(depot.units[index]),
      running(*vehicle.running),
      visitsForParts(fleet::visitsForParts(depot, vehicle)),
      firstSlot(depot.workdays.firstSlotFrom(vehicle.freeFrom)),
      lastSlot(depot.workdays.lastSlotBy(depot.study.days - 1)),
      stopCost(aim.minimise == Minimise::TotalCost ? depot.fullStopCost() : depot.study.stopCost),
      nightCost(aim.minimise == Minimise::TotalCost ? depot.study.overnightCost : 0),
      risk(1 + chanceOfFailingSoon(evaluator, unit, running)),
      nothing{.cost = stopCost, .demand = depot.demandOf(vehicle, std::vector<std::string>())} {
  addObligations(aim);
  if (!visitsForParts) bringFirstStopForward();
  relaxLimits(aim.relaxedUntil);
  if (aim.choosesJobs) addPositions(aim, deadline);
  if (holdsReliability) findHopelessDay();
}

bool UnitProblem::isOpen(int slot) const {
  return depot.capacity.most(slot, Capacity::kUnits) >= 1 && !running.isOut(depot.workdays.dayOf(slot)) &&
         (depot.capacity.most(slot, Capacity::kBays) > 0 || depot.study.stopHours == 0) &&
         std::ranges::count(fixings.forbiddenSlots, slot) == 0;
}

int UnitProblem::lastOpenBy(int day) const {
  int slot = std::min(lastSlot, depot.workdays.lastSlotBy(day));
  while (slot >= firstSlot && !isOpen(slot)) --slot;
  return slot;
}

int UnitProblem::lastPossibleBy(int day) const {
  int slot = lastOpenBy(day);
  for (const FixedVisit& fixed : fixings.visits) {
    if (fixed.pinned && depot.workdays.dayOf(fixed.slot) <= day) slot = std::max(slot, fixed.slot);
  }
  return slot;
}

int UnitProblem::firstOpenFrom(int slot) const {
  while (slot <= lastSlot && !isOpen(slot)) ++slot;
  return slot;
}

bool UnitProblem::isRipe(const Activity::Window& window, int slot) const {
  return window.earliest <= depot.workdays.dayOf(slot) ||
         (window.safe < depot.study.days && lastOpenBy(window.safe) <= slot);
}

/// With no visit before its first stop, a unit must come in for that while it still holds.
void UnitProblem::bringFirstStopForward() {
  if (activities.empty() || activities[0].task != depot.stop) return;
  Activity::Window& first = activities[0].windows[0];
  const auto comesBefore = [&](const Visit& visit) { return visit.pinned && visit.day < first.limit; };
  if (first.limit <= 0 || first.limit >= depot.study.days || std::ranges::any_of(fixings.visits, comesBefore)) return;
  const int opens = depot.workdays.dayOf(depot.workdays.firstSlotFrom(first.earliest));
  first.due = first.limit = std::min(first.limit, std::max(opens, evaluator.lastSafeDay(unit, first.limit)));
  first.safe = std::min(first.safe, first.limit);
}

Activity UnitProblem::activityOf(const Obligation& own, Aim aim) const {
  const Task& task = *own.task;
  const TaskClock& clock = own.clock;
  const bool total = aim.minimise == Minimise::TotalCost;
  const int days = depot.study.days;
  Activity activity{.task = &task,
                    .clock = &clock,
                    .priceOfTolerance = total && task.tolerance ? dailyPriceOfLateness(depot, own) : 0,
                    .firstDay = depot.workdays.dayOf(0)};
  const double runDown = total ? ownCostOf(depot.project, task) : 0;
  const int last = clock.lastState(days);
  activity.windows.reserve(last + 1);
  for (int state = 0; state <= last; ++state) {
    const int due = clock.due(state);
    const int limit = task.tolerance ? clock.limit(state) : due;
    activity.windows.push_back({clock.earliest(state), due, aim.keepsMargins ? clock.safe(state) : limit, limit,
                                runDown * clock.runDown(state, days)});
    if (!clock.countsTimes() && !task.tolerance && !task.keepsDateDays) continue;
    const int from = std::clamp(clock.keepsDateFrom(state), 0, days);
    const int reached = clock.after(state, std::min(from, days - 1));
    const bool isSettled = reached == clock.after(state, std::clamp(limit, 0, days - 1));
    activity.keptDates.push_back({from, isSettled ? std::min(reached, last) : -1});
  }
  const bool comesFirst = own.comesFirst();
  activity.risk = std::clamp(clock.used(0, 0), 1.0, kHighestRisk) + (comesFirst ? kRiskOfStatutoryTask : 0);
  activity.weights = {penalties.margin * (comesFirst ? kWeightOfStatutoryMargin : 1),
                      penalties.late * activity.risk * risk};
  return activity;
}

/// Otherwise a plan would do the task in time, and once more for the fixed visit's sake. Nor is a margin reason enough
/// to add to the days that the workshop has its sheets for.
void UnitProblem::waiveMargins(Activity& activity, const Obligation& own) const {
  const int afterIssued = depot.workdays.dayOf(depot.workdays.firstSlotFrom(fixings.issuedUntil + 1));
  if (fixings.issuedUntil >= 0 && !own.clock.isOnce() && afterIssued <= own.clock.tenable(0))
    activity.waivedUntil = afterIssued;
  own.follow(fixings.visits, [&](TaskClock::State state, const Visit& visit) {
    if (visit.day > own.clock.safe(state) && visit.day <= own.clock.limit(state))
      activity.waivedUntil = std::max(activity.waivedUntil, visit.day);
  });
  for (Activity::Window& window : activity.windows)
    window.safe = std::max(window.safe, std::min(window.limit, activity.waivedUntil));
}

void UnitProblem::addObligations(Aim aim) {
  const Project& project = depot.project;
  std::vector<std::pair<std::size_t, const Obligation*>> owed;
  for (const Obligation& own : vehicle.obligations) {
    const auto asksForIt = [&](const Visit& visit) { return std::ranges::count(visit.tasks, own.task->id) > 0; };
    if (!own.task->recurs() && !own.clock.isOnce() && std::ranges::none_of(fixings.visits, asksForIt)) continue;
    // The evaluator names a task that fits on no day. It must not hold up the others.
    const Demand demand = depot.demandOf(vehicle, std::vector{own.task->id});
    if (depot.capacity.couldTake(demand, depot.workdays.slotsFor(demand.hours), lastSlot))
      owed.emplace_back(coveredBy(*own.task, project.tasks).size(), &own);
  }
  if (owed.size() > kMostActivities)
    throw BadInput(
        error("limit", {Area::Unit, vehicle.id},
              say("it has %1 tasks and pieces of open work, and the limit is %2", owed.size(), kMostActivities)));
  std::ranges::stable_sort(owed, std::greater(), [](const auto& entry) { return entry.first; });
  activities.reserve(owed.size());
  for (const auto& [size, own] : owed) waiveMargins(activities.emplace_back(activityOf(*own, aim)), *own);
  std::vector<double> costs;
  for (Activity& outer : activities) {
    const Task& task = *outer.task;
    const int nights = depot.workdays.slotsFor(task.hours) - 1;
    costs.push_back(nights * nightCost +
                    (aim.minimise == Minimise::TotalCost ? project.fullCost(task.cost, task.hours) : task.cost));
    WorkPackage& single = singles.emplace_back(WorkPackage{ActivitySet().set(singles.size()),
                                                           {},
                                                           stopCost + costs.back(),
                                                           nights,
                                                           depot.demandOf(vehicle, std::vector{task.id})});
    for (const Task* covered : coveredBy(task, project.tasks)) {
      const auto activity = std::ranges::find(activities, covered, &Activity::task);
      if (activity != activities.end()) single.covered.set(outer.covers.emplace_back(activity - activities.begin()));
    }
  }
  const std::vector<double> prices = sharesOf(costs);
  for (std::size_t a = 0; a < prices.size(); ++a) activities[a].price = prices[a];
  if (activities.empty()) return;
  const auto gapOf = [](const Activity& activity) {
    return activity.windows.size() < 2 || !activity.task->recurs()
               ? kNoDay
               : activity.windows[1].due - (activity.task->isOnGrid() ? activity.windows[0].due : 0);
  };
  pacemaker = std::ranges::min_element(activities, {}, gapOf) - activities.begin();
  activities[pacemaker].price += stopCost;
  usualGap = std::max(1, gapOf(activities[pacemaker]));
}

double UnitProblem::weighDelays(const UnitEvaluation& plan,
                                const std::function<DelayWeights(std::size_t)>& weightsOf) const {
  double sum = 0;
  for (const Delay& delay : plan.delays) {
    const auto activity = std::ranges::find(activities, delay.task, &Activity::task);
    const bool isMissed = delay.until == depot.study.days && delay.limit < depot.study.days;
    if (activity != activities.end())
      sum += weightsOf(activity - activities.begin())
                 .between(std::max(delay.safe, std::min(delay.limit, activity->waivedUntil)), delay.limit, 0,
                          isMissed ? Penalties::whenMissed(depot) : delay.until);
  }
  return sum;
}

std::vector<double> UnitProblem::sharesOf(std::span<const double> wholes) const {
  std::vector<double> shares(wholes.begin(), wholes.end());
  for (std::size_t outer = 0; outer < shares.size(); ++outer) {
    for (const std::size_t inner : activities[outer].covers) {
      if (inner != outer) shares[outer] = std::min(shares[outer], std::max(0.0, wholes[outer] - wholes[inner]));
    }
  }
  double affordable = 1;
  for (std::size_t outer = 0; outer < shares.size(); ++outer) {
    double sum = 0;
    for (const std::size_t inner : activities[outer].covers) sum += shares[inner];
    if (sum > 0) affordable = std::min(affordable, wholes[outer] / sum);
  }
  for (double& share : shares) share *= affordable;
  return shares;
}

void UnitProblem::relaxLimits(int day) {
  for (Activity& activity : activities) {
    for (Activity::Window& window : activity.windows)
      std::tie(window.safe, window.limit) = std::pair(std::max(window.safe, day), std::max(window.limit, day));
  }
}

std::vector<int> UnitProblem::daysForJobs() const {
  const bool onlyInWindows = !visitsForParts && activities.size() == 1 && activities[0].task->isOnGrid();
  std::vector<int> days;
  for (int slot = firstSlot; slot <= lastSlot; ++slot) {
    const int day = depot.workdays.dayOf(slot);
    const auto holdsIt = [&](const Activity::Window& stop) {
      return stop.earliest <= day && (day <= stop.limit || slot == firstSlot);
    };
    if (fixings.at(slot) || (isOpen(slot) && (!onlyInWindows || std::ranges::any_of(activities[0].windows, holdsIt))))
      days.push_back(day);
  }
  return days;
}

void UnitProblem::addPositions(Aim aim, const Deadline* deadline) {
  const std::vector<FittedPart> fitted = evaluator.partsOf(unit);
  holdsReliability =
      aim.holdsReliability && (depot.study.target || std::ranges::any_of(fitted, [](const FittedPart& part) {
                                 return part.component->minReliability.has_value();
                               }));
  const std::vector<int> days = daysForJobs();
  std::vector<Actions> renewals;
  renewals.reserve(activities.size());
  for (const Activity& activity : activities) renewals.push_back(depot.renewalsOf(vehicle, {activity.task->id}));
  const PositionInputs inputs{evaluator, unit, running, aim.minimise, holdsReliability, days, aim.relaxedUntil};
  for (std::size_t part = 0; part < fitted.size(); ++part) {
    if (deadline && deadline->expired()) throw Cancelled();
    const Component& component = *fitted[part].component;
    const auto renewsIt = [&](const Actions& actions) {
      return std::ranges::count(actions, component.id, &Action::component) > 0;
    };
    const bool renewed = std::ranges::any_of(renewals, renewsIt);
    const auto namesIt = [&](const Decision& pin) { return pin.component == component.id; };
    const bool needed =
        holdsReliability || renewed || fitted[part].failed ||
        std::ranges::any_of(fixings.jobRules, namesIt, &JobRule::decision) ||
        std::ranges::any_of(fixings.visits, [&](const FixedVisit& visit) { return visit.replaces(component.id); });
    if (aim.minimise == Minimise::PlannedCost && !needed && !component.maxAge) continue;
    Position position = tabulate(inputs, fitted[part], part);
    leastPartCost += leastCostOf(inputs, position, fitted[part], renewed);
    hasOtherJobs = hasOtherJobs || renewed || component.service || (fitted[part].failed && component.repair);
    if (!needed && position.bestDay[0] == kNoDay) {
      settledCost += position.toGo[0];
      continue;
    }
    for (std::size_t activity = 0; activity < activities.size(); ++activity) {
      if (renewsIt(renewals[activity])) singles[activity].renewed.push_back(static_cast<int>(positions.size()));
    }
    positions.push_back(std::move(position));
  }
}

void UnitProblem::findHopelessDay() {
  const Program& program = *evaluator.programOf(unit);
  std::vector<Chance> slots = program.workspace();
  for (int day = 1; day <= depot.study.days && hopelessFrom == kNoDay; ++day) {
    bool holds = true;
    for (const Position& position : positions) {
      Chance& best = slots[position.part] = position.chanceAt(0, day - 1, day);
      for (int fitting = position.genuineOnlyByTask ? 1 : 0; fitting < std::ssize(position.fittings); ++fitting)
        best = std::ranges::min(best, position.chanceAt(position.stateAfter(fitting, day - 1), day - 1, day), {},
                                &Chance::fails);
      holds = holds && best.works >= position.component->minReliability.value_or(0);
    }
    if (!holds || program.run(slots).works < depot.study.target.value_or(0)) hopelessFrom = day;
  }
}

WorkPackage UnitProblem::with(WorkPackage package, std::size_t activity) const {
  const WorkPackage& single = singles[activity];
  package.chosen |= single.chosen;
  package.covered |= single.covered;
  package.cost += single.cost - nothing.cost;
  package.demand.add(single.demand, nothing.demand);
  package.nights += single.nights;

  for (const int position : single.renewed) {
    if (std::ranges::count(package.renewed, position) == 0) package.renewed.push_back(position);
  }
  return package;
}

std::vector<WorkPackage> UnitProblem::everyPackage(std::size_t most) const {
  std::vector<WorkPackage> packages{nothing};
  for (std::size_t activity = 0; activity < activities.size(); ++activity) {
    for (std::size_t known = packages.size(), b = 0; b < known; ++b) {
      if (!packages[b].covered[activity]) packages.push_back(with(packages[b], activity));
    }
    if (packages.size() > most) return {};
  }
  return packages;
}

}  // namespace roundhouse::fleet
