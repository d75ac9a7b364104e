#include "core/plan/evaluator.h"

#include <cassert>
#include <map>

#include "core/numeric/parallel.h"
#include "core/plan/depot/bookings.h"
#include "core/plan/depot/limits.h"
#include "core/system/availability.h"

namespace roundhouse {
namespace {

Evaluation sumOf(std::vector<std::shared_ptr<const UnitEvaluation>> units) {
  Evaluation whole{.units = std::move(units)};
  for (const auto& unit : whole.units) {
    whole.ledger += unit->ledger;
    if (unit->lowest.fails > whole.lowest.fails) whole.lowest = unit->lowest;
    whole.violations.insert(whole.violations.end(), unit->violations.begin(), unit->violations.end());
  }
  return whole;
}

}  // namespace

Evaluator::Evaluator(std::shared_ptr<const Project> project, Setting setting, const std::stop_token& stop)
    : project_(std::move(project)), setting_(std::move(setting)) {
  if (project_->components.empty())
    throw BadInput(unfinished("missing", {.area = Area::Project}, say("there are no components to plan for yet")));
  systems_ = {std::make_shared<const UnitSystem>(*project_, stop)};
  tieParts();
  priceParts();
}

Evaluator::Evaluator(std::shared_ptr<const Project> project, const Study& study, const std::stop_token& stop)
    : project_(std::move(project)),
      depot_(std::make_shared<const fleet::Depot>(*project_, study)),
      setting_(depot_->sharedSetting()) {
  if (project_->components.empty() && project_->tasks.empty() && depot_->madeTasks.empty())
    throw BadInput(
        unfinished("missing", {.area = Area::Project}, say("there are no components or tasks to plan for yet")));
  auto booked = fleet::byUnit(*depot_, depot_->study.issued);
  const auto held = fleet::byUnit(*depot_, study.whatIf.visits);
  for (std::size_t unit = 0; unit < unitCount(); ++unit)
    std::ranges::copy(held[unit], std::back_inserter(booked[unit]));
  booked_ = std::make_shared<const decltype(booked)>(std::move(booked));
  systems_.resize(depot_->builds.size());
  for (std::size_t unit = 0; unit < unitCount(); ++unit) {
    std::shared_ptr<const UnitSystem>& system = systems_[buildOf(unit)];
    const fleet::Build& build = depot_->builds[buildOf(unit)];
    if (!system)
      system = std::make_shared<const UnitSystem>(
          build.components.empty() ? Project() : systemFor(*project_, build.type), stop);
  }
  tieParts();
  priceParts();
}

Evaluator Evaluator::withSetting(Setting setting) const {
  assert(!depot_);
  Evaluator other = *this;
  other.setting_ = std::move(setting);
  other.tieParts();
  other.priceParts();
  return other;
}

Evaluator Evaluator::assuming(OnFailure onFailure) const {
  Evaluator other = *this;
  other.setting_.onFailure = onFailure;
  other.priceParts();
  return other;
}

void Evaluator::tieParts() {
  auto ties = std::make_shared<std::vector<std::vector<Ties>>>(unitCount());
  ties_ = ties;
  for (std::size_t unit = 0; unit < unitCount(); ++unit) {
    if (systemOf(unit).structure().empty()) continue;
    const std::string& conditions = depot_ ? depot_->conditionsOf(depot_->units[unit]) : setting_.conditions;
    (*ties)[unit] = systemOf(unit).tiesOf(partsOf(unit), horizonOf(unit), findById(project_->conditions, conditions));
  }
}

bool Evaluator::isSearchedExactly() const {
  if (setting_.sinceAction || (!setting_.target && !setting_.onMission)) return true;
  for (std::size_t unit = 0; unit < unitCount(); ++unit) {
    if (systemOf(unit).structure().empty()) continue;
    // A timetable's tables read a group from its running part's fitting, as if it might already be on its spare.
    if ((depot_ && setting_.measure == Measure::PerInterval) || !systemOf(unit).isSearchedExactly(partsOf(unit)))
      return false;
  }
  return true;
}

Evaluator::Outages Evaluator::outagesOf(std::size_t unit, const std::string& conditions) const {
  Outages outages(project_->components.size());
  const UnitSystem& system = systemOf(unit);
  if (!system.asRunning()) return outages;
  const std::vector<FittedPart> parts = partsOf(unit);
  const LongRun run = longRunOf(*project_, *system.asRunning(), parts, findById(project_->conditions, conditions));
  const auto policyOf = [this](const FittedPart& part) {
    return setting_.onFailure.value_or(part.component->failurePolicy());
  };
  const bool isExact = mendsIndependently(*project_, parts, system.structure()) &&
                       std::ranges::all_of(parts, [&](const FittedPart& part) {
                         return policyOf(part) == OnFailure::Replace ||
                                (policyOf(part) == OnFailure::Patch && !part.component->mendedRunning);
                       });
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const LongRun::Block& own = run.blocks[i];
    if (parts[i].component->mendedRunning && policyOf(parts[i]) != OnFailure::Leave)
      outages[parts[i].component - project_->components.data()] =
          Outage{own.failures > 0 ? project_->hoursPerUsage * own.downtime / own.failures : 0, own.uptime,
                 isExact && own.failures > 0};
  }
  return outages;
}

std::vector<Economics> Evaluator::economicsIn(const std::string& conditions, const Outages& outages) const {
  double longest = setting_.horizon;
  double longestOnMeter2 = setting_.horizon;
  for (std::size_t unit = 0; depot_ && unit < unitCount(); ++unit) {
    const FleetUnit& own = depot_->units[unit];
    if (depot_->conditionsOf(own) != conditions) continue;
    longest = std::max(longest, horizonOf(unit));
    longestOnMeter2 = std::max(longestOnMeter2, own.dailyMeter2.value_or(0) * depot_->study.days);
  }
  std::vector<Economics> all;
  all.reserve(project_->components.size());
  for (const Component& component : project_->components)
    all.emplace_back(*project_, component, findById(project_->conditions, conditions),
                     setting_.onFailure.value_or(component.failurePolicy()),
                     component.byMeter2 ? longestOnMeter2 : longest, outages[all.size()]);
  return all;
}

void Evaluator::priceParts() {
  auto prices = std::make_shared<Prices>(Prices{economicsIn(
      setting_.conditions, depot_ ? Outages(project_->components.size()) : outagesOf(0, setting_.conditions))});
  economics_ = prices;
  if (!depot_) {
    prices->kinds.push_back(prices->all);
    prices->kindOf.push_back(0);
    return;
  }
  std::map<std::string_view, std::vector<Economics>> byConditions{{setting_.conditions, prices->all}};
  std::map<std::pair<std::size_t, std::string_view>, std::size_t> kinds;
  for (const fleet::Vehicle& unit : depot_->units) {
    const std::string& conditions = depot_->conditionsOf(unit);
    const auto [kind, isNew] = kinds.try_emplace({unit.build, conditions}, kinds.size());
    prices->kindOf.push_back(kind->second);
    if (!isNew) continue;
    if (!byConditions.contains(conditions))
      byConditions[conditions] = economicsIn(conditions, Outages(project_->components.size()));
    // What a repair while running costs depends on the build's diagram.
    const std::vector<Economics> ofBuild = systemOf(unit.index).asRunning()
                                               ? economicsIn(conditions, outagesOf(unit.index, conditions))
                                               : byConditions[conditions];
    std::vector<Economics>& own = prices->kinds.emplace_back();
    for (const Component* component : depot_->buildOf(unit).components) {
      const std::ptrdiff_t index = component - project_->components.data();
      own.push_back(ofBuild[index]);
      if (component->mendedRunning && (conditions == setting_.conditions || own.back().isSimulated()))
        prices->all[index] = own.back();
    }
  }
}

std::vector<FittedPart> Evaluator::partsOf(std::size_t unit) const {
  std::vector<FittedPart> parts = depot_ ? depot_->partsOf(depot_->units[unit]) : FittedPart::allFittedIn(*project_);
  const std::vector<Ties>& ties = (*ties_)[unit];
  for (int i = 0; i < std::ssize(parts); ++i) {
    if (setting_.fromNew) parts[i] = FittedPart::newIn(*parts[i].component);
    parts[i].duty = systemOf(unit).structure().plannedDuty(i);
    if (!ties.empty() && (ties[i].group || ties[i].keptShare < 1)) parts[i].ties = &ties[i];
  }
  return parts;
}

std::vector<double> Evaluator::usagesAt(std::size_t unit, const UnitPlan& plan) const {
  const std::shared_ptr<const fleet::Running> running =
      depot_ ? depot_->runningWith(depot_->units[unit], plan.visits) : nullptr;
  std::vector<double> usages;
  usages.reserve(plan.visits.size());
  for (const Visit& visit : plan.visits) usages.push_back(running ? running->usageBy(visit.day) : visit.stop);
  return usages;
}

UnitPlan Evaluator::priced(std::size_t unit, UnitPlan plan) const {
  std::vector<std::string> failed = depot_ ? depot_->units[unit].vitalFailures : std::vector<std::string>();
  for (Visit& visit : plan.visits) {
    for (Action& action : visit.actions)
      action.afterFailure = std::erase(failed, action.component) > 0 && action.kind == ActionKind::Replace;
    for (const Action& renewal : failed.empty() ? Actions() : renewalsAt(unit, visit))
      std::erase(failed, renewal.component);
  }
  return plan;
}

double Evaluator::horizonOf(std::size_t unit) const {
  return depot_ ? depot_->units[unit].running->usageBy(depot_->study.days) : setting_.horizon;
}

Schedule Evaluator::follow(std::size_t unit, Setting setting, Actions actions) const {
  setting.onFailure = setting_.onFailure;
  Schedule schedule{project_, systems_[buildOf(unit)], std::move(setting), partsOf(unit), std::move(actions)};
  schedule.follow();
  return schedule;
}

Actions Evaluator::renewalsAt(std::size_t unit, const Visit& visit) const {
  if (visit.tasks.empty()) return {};
  Actions renewals = depot_->renewalsOf(depot_->units[unit], visit.tasks);
  std::erase_if(renewals, [&](const Action& renewal) {
    return std::ranges::count(visit.actions, renewal.component, &Action::component) > 0;
  });
  return renewals;
}

Schedule Evaluator::scheduleOf(std::size_t unit, const UnitPlan& plan) const {
  const std::shared_ptr<const fleet::Running> running =
      depot_ ? depot_->runningWith(depot_->units[unit], plan.visits) : nullptr;
  Actions actions;
  for (const Visit& visit : plan.visits) {
    const double at = running ? running->usageBy(visit.day) : visit.stop;
    for (const Action& action : visit.actions) actions.emplace_back(action).at = at;
    for (const Action& renewal : renewalsAt(unit, visit)) actions.emplace_back(renewal).at = at;
  }
  return follow(unit, running ? depot_->settingOf(depot_->units[unit], *running, plan.visits) : setting_,
                std::move(actions));
}

UnitEvaluation Evaluator::summarise(std::size_t unit, UnitPlan plan, const Schedule& schedule) const {
  UnitEvaluation own{.forbidden = std::move(plan.forbidden),
                     .edited = plan.edited,
                     .lowest = schedule.lowest,
                     .violations = schedule.violations,
                     .running = depot_ ? depot_->runningWith(depot_->units[unit], plan.visits) : nullptr};
  own.visits.reserve(plan.visits.size());
  for (Visit& visit : plan.visits) {
    const double at = depot_ ? own.running->usageBy(visit.day) : visit.stop;
    for (Action& action : visit.actions) action.at = at;
    const auto interval =
        std::ranges::lower_bound(schedule.intervals, at, {}, [](const Interval& one) { return one.stop.at; });
    assert(interval != schedule.intervals.end() && interval->stop.at == at);
    const Chance onArrival =
        interval == schedule.intervals.begin()
            ? follow(
                  unit,
                  {.measure = setting_.measure, .mission = setting_.mission, .conditions = schedule.setting.conditions},
                  {})
                  .intervals[0]
                  .atStart
            : std::prev(interval)->atEnd;
    CostedVisit& costed = own.visits.emplace_back(CostedVisit{std::move(visit), 0, interval->cost,
                                                              project_->fullCost(0, interval->pricedHours),
                                                              interval->hours(), onArrival});
    if (!depot_) continue;
    costed.lastDay = depot_->lastDayOf(costed.day, costed.hours);
    costed.demand = depot_->demandOf(depot_->units[unit], costed);
    costed.renewals = renewalsAt(unit, costed);
  }
  if (depot_) own.ledger = {fleet::checkDays(*depot_, depot_->units[unit], own)};
  for (Violation& violation : own.violations) violation.unit = unit;
  return own;
}

UnitEvaluation Evaluator::check(std::size_t unit, UnitPlan plan, Minimise minimise) const {
  plan = priced(unit, std::move(plan));
  const Schedule schedule = scheduleOf(unit, plan);
  UnitEvaluation own = summarise(unit, std::move(plan), schedule);
  const Costs planned = plannedLedger(schedule);
  if (minimise == Minimise::PlannedCost) {
    own.ledger = {{.work = planned.work}};
  } else {
    own.ledger.Costs::operator+=(unplannedCosts(schedule, economicsOf(unit)) += planned);
  }
  return own;
}

std::shared_ptr<const UnitEvaluation> Evaluator::evaluateUnit(std::size_t unit, UnitPlan plan) const {
  plan = priced(unit, std::move(plan));
  if (depot_) fleet::identify(*depot_, depot_->units[unit], (*booked_)[unit], plan.visits);
  for (Visit& visit : depot_ ? std::span<Visit>() : plan.visits) visit.id = exactDigits(visit.stop);
  const Schedule schedule = scheduleOf(unit, plan);
  UnitEvaluation own = summarise(unit, std::move(plan), schedule);
  own.ledger += fullLedger(schedule, economicsOf(unit), unit, unitCount());
  return std::make_shared<const UnitEvaluation>(std::move(own));
}

Evaluation Evaluator::evaluate(Plan plan) const {
  assert(plan.units.size() == unitCount());
  std::vector<Revision> all;
  all.reserve(plan.units.size());
  for (UnitPlan& own : plan.units) all.push_back({all.size(), std::move(own)});
  return revise({}, std::move(all));
}

Evaluation Evaluator::revise(const Evaluation& known, std::vector<Revision> revisions) const {
  auto units = known.units;
  units.resize(unitCount());
  parallelFor(revisions.size(), [&](std::size_t r) {
    units[revisions[r].unit] = evaluateUnit(revisions[r].unit, std::move(revisions[r].plan));
  });
  assert(std::ranges::count(units, nullptr) == 0);
  Evaluation whole = sumOf(std::move(units));
  if (!depot_) return whole;
  whole.taken = known.units.empty() ? depot_->takenByStays : known.taken;
  for (const Revision& revision : revisions) {
    if (!known.units.empty()) fleet::book(*depot_, known.unit(revision.unit), -1, whole.taken);
    fleet::book(*depot_, whole.unit(revision.unit), 1, whole.taken);
  }
  fleet::checkSharedLimits(*depot_, whole);
  return whole;
}

Evaluation Evaluator::evaluateAlone(std::size_t unit, UnitPlan plan) const {
  return sumOf({evaluateUnit(unit, std::move(plan))});
}

int Evaluator::lastSafeDay(std::size_t unit, int day) const {
  const fleet::Vehicle& own = depot_->units[unit];
  Setting setting = depot_->settingOf(own, *own.running, {});
  const auto safe = [&](int days) {
    setting.horizon = own.running->usageBy(days);
    return std::ranges::none_of(follow(unit, setting, {}).violations, &Violation::isBreach);
  };
  if (safe(day)) return day;
  int low = -1;
  while (day - low > 1) {
    const int middle = (low + day) / 2;
    (safe(middle) ? low : day) = middle;
  }
  return low;
}

}  // namespace roundhouse
