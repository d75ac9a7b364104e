#include "core/solve/fleet/when_due.h"

#include "core/numeric/parallel.h"

namespace roundhouse::fleet {
namespace {

struct Option {
  WorkPackage package;
  Fits fits;
};

/// All that is due by about then in one visit; then each item in a visit of its own, in case that is too long.
std::vector<Option> optionsAt(const Router& router, const Label& label, Anchor anchor) {
  const UnitProblem& problem = router.problem();
  const int day = router.dayOf(anchor.slot);

  const ActivitySet asked = router.activitiesAskedAt(anchor.slot);
  Option least{problem.nothing, router.pinnedFits(anchor.slot)};
  Option all = least;
  std::vector<Option> singles;
  for (std::size_t activity = 0; activity < problem.activities.size(); ++activity) {
    const Activity::Window& window = router.windowOf(label, activity);
    const bool due =
        (std::min(window.due, window.safe) <= day + kDaysGrouped || problem.activities[activity].clock->isOnce()) &&
        problem.isRipe(window, anchor.slot) && window.safe < problem.depot.study.days;
    if (asked[activity] && !least.package.covered[activity]) least.package = problem.with(least.package, activity);
    if ((due || asked[activity]) && !all.package.covered[activity]) all.package = problem.with(all.package, activity);
    if (due) singles.push_back({problem.singles[activity], least.fits});
  }
  for (int p = 0; p < std::ssize(problem.positions); ++p) {
    // Between stops there is no other visit at which it could be changed.
    const int next = problem.visitsForParts || problem.activities.empty()
                         ? day + kDaysGrouped + 1
                         : problem.activities[0].windows[problem.activities[0].after(label.states[0], day)].due;
    if (router.partLimitOf(label, p) >= std::min(next, problem.depot.study.days)) continue;
    if (std::ranges::count(all.fits, p, &Fit::position) + std::ranges::count(all.package.renewed, p) > 0) continue;
    Fit fit{p, 0};
    while (fit.fitting < std::ssize(problem.positions[p].fittings) && router.priceOf(anchor.slot, fit) >= kNoLimit)
      ++fit.fitting;
    if (fit.fitting < std::ssize(problem.positions[p].fittings)) all.fits.push_back(fit);
    if (fit.fitting == std::ssize(problem.positions[p].fittings)) fit.fitting = 0;
    singles.push_back({problem.nothing, {fit}});
  }
  singles.insert(singles.begin(), std::move(all));
  if (anchor.reason == Anchor::Reason::Fixed) singles.push_back(std::move(least));
  return singles;
}

void changeAsUsual(const UnitProblem& problem, std::span<const std::optional<double>> ages, UnitPlan& plan) {
  const Depot& depot = problem.depot;
  for (const FittedPart& part : problem.evaluator.partsOf(problem.unit)) {
    const Component& component = *part.component;
    const std::optional<double> usual = ages[&component - depot.project.components.data()];
    if (!usual || !component.replace) continue;
    const auto usageBy = [&](int day) { return problem.running.usageBy(day) * part.meterPace; };
    double fittedAt = -part.age;
    for (auto visit = plan.visits.begin(); visit != plan.visits.end(); ++visit) {
      const int next =
          visit + 1 == plan.visits.end() ? visit->day + std::min(problem.usualGap, depot.study.days) : visit[1].day;
      const bool isChanged =
          std::ranges::count(visit->actions, component.id, &Action::component) +
              std::ranges::count(depot.renewalsOf(problem.vehicle, visit->tasks), component.id, &Action::component) >
          0;
      if (!isChanged && (usageBy(visit->day) + usageBy(next)) / 2 - fittedAt < *usual) continue;
      if (!isChanged) visit->actions.push_back(Job{}.on(component, 0));
      fittedAt = usageBy(visit->day);
    }
  }
}

/// How late and how far from its fixed visits the plan is bound to be, if all that is left is done on its next free
/// day.
double troubleOf(const Router& router, const Label& label) {
  return std::floor(router.penaltyBy(label, router.nextDayOf(label)) / (router.problem().penalties.kept / 2));
}

}  // namespace

Plan followPractice(const Evaluator& evaluator, const Penalties& penalties,
                    std::span<const std::optional<double>> ages) {
  const Depot& depot = *evaluator.depot();
  const Prices free(depot, penalties);
  const ResidualCapacity room = ResidualCapacity::unlimited(depot, free);
  Plan practice{std::vector<UnitPlan>(depot.units.size())};
  parallelFor(depot.units.size(), [&](std::size_t u) {
    const Fixings none(depot, depot.units[u], {});
    const UnitProblem problem(evaluator, u, none, penalties, {}, nullptr);
    Router router(problem, room);
    changeAsUsual(problem, ages, practice.units[u] = routeWhenDue(router));
  });
  return practice;
}

UnitPlan routeWhenDue(Router& router) {
  std::vector<Arc> arcs;
  for (Label label = router.root();;) {
    std::optional<std::pair<Arc, Label>> best;
    for (const Anchor& anchor : router.anchorsOf(label)) {
      for (const Option& option : optionsAt(router, label, anchor)) {
        if (option.package.chosen.none() && option.fits.empty() && anchor.reason != Anchor::Reason::Fixed) continue;
        const auto take = [&](int slot, const Label& next) {
          if (!best || troubleOf(router, next) < troubleOf(router, best->second))
            best = {{slot, option.package.chosen, option.fits}, next};
        };
        router.place(label, anchor, option.package, option.fits, router.demandOf(label, option.package, option.fits),
                     take);
        if (best && troubleOf(router, best->second) <= troubleOf(router, label)) break;
      }
    }
    if (!best) return router.planOf(arcs);
    arcs.push_back(std::move(best->first));
    label = std::move(best->second);
  }
}

}  // namespace roundhouse::fleet
