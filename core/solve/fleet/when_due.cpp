#include "core/solve/fleet/when_due.h"

namespace roundhouse::fleet {
namespace {

struct Errand {
  Bundle bundle;
  Fits fits;
};

/// All that is due by about then in one visit; then each item in a visit of its own, in case that is too long.
std::vector<Errand> errandsAt(const Router& router, const Label& label, Anchor anchor) {
  const UnitProblem& problem = router.problem();
  const int day = router.dayOf(anchor.slot);
  const Appointment* pinned = router.nextPinned(label);
  const bool isPinnedStop = problem.depot.study.every && pinned && pinned->slot == anchor.slot;
  const DutySet asked = router.dutiesAskedAt(anchor.slot);
  Errand least{problem.nothing, router.pinnedFits(label, anchor.slot)};
  Errand all = least;
  std::vector<Errand> singles;
  for (std::size_t duty = 0; duty < problem.duties.size() && !isPinnedStop; ++duty) {
    const Duty::Standing& standing = router.standingOf(label, duty);
    const bool due = problem.depot.study.every || (standing.due <= day + kDaysGrouped && standing.earliest <= day &&
                                                   standing.limit < problem.depot.study.days);
    if (has(asked, duty) && !has(least.bundle.covered, duty)) least.bundle = problem.with(least.bundle, duty);
    if ((due || has(asked, duty)) && !has(all.bundle.covered, duty)) all.bundle = problem.with(all.bundle, duty);
    if (due) singles.push_back({problem.singles[duty], least.fits});
  }
  for (int p = 0; p < std::ssize(problem.positions); ++p) {
    // Between stops there is no other visit at which it could be changed.
    const int next =
        problem.depot.study.every && !isPinnedStop
            ? problem.duties[0]
                  .standings[std::min<std::size_t>(label.states[0] + 1, problem.duties[0].standings.size() - 1)]
                  .due
            : day + kDaysGrouped + 1;
    if (router.partLimitOf(label, p) >= std::min(next, problem.depot.study.days)) continue;
    if (std::ranges::count(all.fits, p, &Fit::position) + std::ranges::count(all.bundle.renewed, p) > 0) continue;
    Fit fit{p, 0};
    while (fit.fitting < std::ssize(problem.positions[p].fittings) && !router.allows(label, anchor.slot, fit))
      ++fit.fitting;
    if (fit.fitting < std::ssize(problem.positions[p].fittings)) all.fits.push_back(fit);
    if (fit.fitting == std::ssize(problem.positions[p].fittings)) fit.fitting = 0;
    singles.push_back({problem.nothing, {fit}});
  }
  singles.insert(singles.begin(), std::move(all));
  if (anchor.reason == Anchor::Reason::Appointment) singles.push_back(std::move(least));
  return singles;
}

/// How late and how far from its appointments the plan is bound to be, if all that is left is done on its next free
/// day.
double troubleOf(const Router& router, const Label& label) {
  return std::floor(router.penaltyBy(label, router.nextDayOf(label)) / (router.problem().weights.kept / 2));
}

}  // namespace

UnitPlan routeWhenDue(Router& router) {
  std::vector<Call> calls;
  for (Label label = router.root();;) {
    std::optional<std::pair<Call, Label>> best;
    for (const Anchor& anchor : router.anchorsOf(label)) {
      for (const Errand& errand : errandsAt(router, label, anchor)) {
        if (errand.bundle.chosen == 0 && errand.fits.empty() && anchor.reason != Anchor::Reason::Appointment) continue;
        router.place(label, anchor, errand.bundle, errand.fits, [&](const Call& call, const Label& next) {
          if (!best || troubleOf(router, next) < troubleOf(router, best->second)) best = {call, next};
        });
        if (best && troubleOf(router, best->second) <= troubleOf(router, label)) break;
      }
    }
    if (!best) return router.planOf(calls);
    calls.push_back(std::move(best->first));
    label = std::move(best->second);
  }
}

}  // namespace roundhouse::fleet
