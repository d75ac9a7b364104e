#include "core/solve/fleet/when_due.h"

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
    const bool due = (window.due <= day + kDaysGrouped || problem.activities[activity].clock->isOnce()) &&
                     problem.isRipe(window, anchor.slot) && window.limit < problem.depot.study.days;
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
    while (fit.fitting < std::ssize(problem.positions[p].fittings) && !router.allows(anchor.slot, fit)) ++fit.fitting;
    if (fit.fitting < std::ssize(problem.positions[p].fittings)) all.fits.push_back(fit);
    if (fit.fitting == std::ssize(problem.positions[p].fittings)) fit.fitting = 0;
    singles.push_back({problem.nothing, {fit}});
  }
  singles.insert(singles.begin(), std::move(all));
  if (anchor.reason == Anchor::Reason::Fixed) singles.push_back(std::move(least));
  return singles;
}

/// How late and how far from its fixed visits the plan is bound to be, if all that is left is done on its next free
/// day.
double troubleOf(const Router& router, const Label& label) {
  return std::floor(router.penaltyBy(label, router.nextDayOf(label)) / (router.problem().penalties.kept / 2));
}

}  // namespace

UnitPlan routeWhenDue(Router& router) {
  std::vector<Arc> arcs;
  for (Label label = router.root();;) {
    std::optional<std::pair<Arc, Label>> best;
    for (const Anchor& anchor : router.anchorsOf(label)) {
      for (const Option& option : optionsAt(router, label, anchor)) {
        if (option.package.chosen.none() && option.fits.empty() && anchor.reason != Anchor::Reason::Fixed) continue;
        router.place(label, anchor, option.package, option.fits, [&](const Arc& arc, const Label& next) {
          if (!best || troubleOf(router, next) < troubleOf(router, best->second)) best = {arc, next};
        });
        if (best && troubleOf(router, best->second) <= troubleOf(router, label)) break;
      }
    }
    if (!best) return router.planOf(arcs);
    arcs.push_back(std::move(best->first));
    label = std::move(best->second);
  }
}

}  // namespace roundhouse::fleet
