#include "core/plan/evaluator.h"

#include <cassert>

#include "core/numeric/parallel.h"
#include "core/plan/depot/limits.h"
#include "core/system/structure.h"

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
  compileSystem(stop);
  priceParts();
}

Evaluator::Evaluator(std::shared_ptr<const Project> project, const FleetStudy& study, const std::stop_token& stop)
    : project_(std::move(project)),
      depot_(std::make_shared<const fleet::Depot>(*project_, study)),
      setting_(depot_->sharedSetting()) {
  compileSystem(stop);
  priceParts();
}

Evaluator Evaluator::withSetting(Setting setting) const {
  assert(!depot_);
  Evaluator other = *this;
  other.setting_ = std::move(setting);
  other.priceParts();
  return other;
}

Evaluator Evaluator::assuming(OnFailure onFailure) const {
  Evaluator other = *this;
  other.setting_.onFailure = onFailure;
  other.priceParts();
  return other;
}

void Evaluator::compileSystem(const std::stop_token& stop) {
  if (project_->components.empty())
    throw BadInput(unfinished("missing", {.area = Area::Project}, say("there are no components to plan for yet")));
  Structure structure = compile(*project_, Spares::Hot, stop);
  hasStandby_ = !structure.groups.empty();
  program_ = std::make_shared<const Program>(std::move(structure.program));
}

void Evaluator::priceParts() {
  std::map<std::string, double> longestRuns;
  for (std::size_t unit = 0; unit < unitCount(); ++unit) {
    double& longest = longestRuns[depot_ ? depot_->conditionsOf(project_->fleet[unit]) : setting_.conditions];
    longest = std::max(longest, horizonOf(unit));
  }
  economics_.clear();
  for (const auto& [conditions, longest] : longestRuns) {
    std::vector<Economics>& own = economics_[conditions];
    for (const Component& component : project_->components)
      own.emplace_back(*project_, component, findById(project_->conditions, conditions),
                       setting_.onFailure.value_or(component.failurePolicy()), longest);
  }
}

std::vector<FittedPart> Evaluator::partsOf(std::size_t unit) const {
  if (depot_) return depot_->partsOf(project_->fleet[unit]);
  std::vector<FittedPart> parts = FittedPart::allFittedIn(*project_);
  for (FittedPart& part : parts) part = setting_.fromNew ? FittedPart::newIn(*part.component) : part;
  return parts;
}

std::span<const Economics> Evaluator::economicsOf(std::size_t unit) const {
  return economics_.at(depot_ ? depot_->conditionsOf(project_->fleet[unit]) : setting_.conditions);
}

double Evaluator::usageAt(std::size_t unit, const Visit& visit) const {
  return depot_ ? depot_->usageBy(project_->fleet[unit], visit.day) : visit.stop;
}

double Evaluator::horizonOf(std::size_t unit) const {
  return depot_ ? depot_->usageBy(project_->fleet[unit], depot_->study.days) : setting_.horizon;
}

Schedule Evaluator::follow(std::size_t unit, Setting setting, Actions actions) const {
  setting.onFailure = setting_.onFailure;
  Schedule schedule{project_, program_, std::move(setting), partsOf(unit), std::move(actions)};
  schedule.follow();
  return schedule;
}

Schedule Evaluator::scheduleOf(std::size_t unit, const UnitPlan& plan) const {
  Actions actions;
  for (const Visit& visit : plan.visits) {
    for (const Action& action : visit.actions) actions.emplace_back(action).at = usageAt(unit, visit);
  }
  return follow(unit, depot_ ? depot_->settingOf(project_->fleet[unit], plan.visits) : setting_, std::move(actions));
}

UnitEvaluation Evaluator::summarise(std::size_t unit, UnitPlan plan, const Schedule& schedule) const {
  UnitEvaluation own{.skipped = std::move(plan.skipped),
                     .edited = plan.edited,
                     .lowest = schedule.lowest,
                     .violations = schedule.violations};
  own.visits.reserve(plan.visits.size());
  for (Visit& visit : plan.visits) {
    const double at = usageAt(unit, visit);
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
    const int lastDay = depot_ ? depot_->lastDayOf(visit.day, interval->hours()) : 0;
    own.visits.push_back({std::move(visit), lastDay, interval->cost, project_->fullCost(0, interval->pricedHours),
                          interval->hours(), onArrival});
  }
  if (depot_) fleet::checkDays(*depot_, own);
  for (Violation& violation : own.violations) violation.unit = unit;
  return own;
}

UnitEvaluation Evaluator::check(std::size_t unit, UnitPlan plan) const {
  const Schedule schedule = scheduleOf(unit, plan);
  UnitEvaluation own = summarise(unit, std::move(plan), schedule);
  own.ledger = plannedLedger(schedule);
  return own;
}

std::shared_ptr<const UnitEvaluation> Evaluator::evaluateUnit(std::size_t unit, UnitPlan plan) const {
  plan.assignIds();
  const Schedule schedule = scheduleOf(unit, plan);
  UnitEvaluation own = summarise(unit, std::move(plan), schedule);
  own.ledger = fullLedger(schedule, economicsOf(unit), unit, unitCount());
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
  if (depot_) fleet::checkSharedLimits(*depot_, whole);
  return whole;
}

Evaluation Evaluator::evaluateAlone(std::size_t unit, UnitPlan plan) const {
  return sumOf({evaluateUnit(unit, std::move(plan))});
}

int Evaluator::lastSafeDay(std::size_t unit, int day) const {
  const FleetUnit& own = project_->fleet[unit];
  Setting setting = depot_->settingOf(own, {});
  const auto safe = [&](int days) {
    setting.horizon = depot_->usageBy(own, days);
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
