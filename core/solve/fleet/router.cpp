#include "core/solve/fleet/router.h"

#include "core/plan/crews.h"

namespace roundhouse::fleet {
namespace {

using Reason = Anchor::Reason;

/// How many earlier days are tried for a visit that would keep the unit from its next one.
constexpr int kMostRetreats = 6;

}  // namespace

Router::Router(const UnitProblem& problem, const ResidualCapacity& room, std::span<const Demand> setWork)
    : problem_(problem), room_(room), setWork_(setWork), days_(problem.depot.study.days) {
  asked_.resize(problem.fixings.visits.size());
  for (std::size_t activity = 0; activity < problem.activities.size(); ++activity) {
    once_[activity] = problem.activities[activity].clock->isOnce();
    for (std::size_t k = 0; k < asked_.size(); ++k)
      asked_[k][activity] =
          std::ranges::count(problem.fixings.visits[k].tasks, problem.activities[activity].task->id) > 0;
  }
  if (problem.holdsReliability) slots_ = problem.evaluator.programOf(problem.unit)->workspace();
}

const FixedVisit* Router::nextPinned(const Label& label) const {
  for (std::size_t k = label.nextFixed; k < problem_.fixings.visits.size(); ++k) {
    if (problem_.fixings.visits[k].pinned) return &problem_.fixings.visits[k];
  }
  return nullptr;
}

ActivitySet Router::activitiesAskedAt(int slot) const {
  const FixedVisit* fixed = problem_.fixings.at(slot);
  return fixed ? asked_[fixed - problem_.fixings.visits.data()] : ActivitySet();
}

bool Router::isAskedAt(int slot, int position) const {
  const FixedVisit* fixed = problem_.fixings.at(slot);
  return fixed && fixed->replaces(problem_.positions[position].component->id);
}

Label Router::root() {
  Label label{.freeSlot = problem_.firstSlot,
              .cost = problem_.settledCost,
              .states = std::vector<int>(problem_.activities.size() + problem_.positions.size())};
  findDeadlines(label);
  return label;
}

std::vector<Anchor> Router::anchorsOf(const Label& label) const {
  std::vector<Anchor> anchors;
  const FixedVisit* pinned = nextPinned(label);
  const int first = problem_.firstOpenFrom(label.freeSlot);
  const int firstDay = first > problem_.lastSlot ? days_ : dayOf(first);
  int due = kNoDay;
  int limit = kNoDay;
  int partLimit = kNoDay;
  bool overdue = false;
  const auto note = [&](int day, int& soonest) {
    overdue = overdue || day < firstDay;
    if (day >= firstDay) soonest = std::min(soonest, day);
  };
  for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
    note(safeDayOf(label, activity), limit);
    if (safeDayOf(label, activity) >= firstDay && safeDayOf(label, activity) < days_)
      due = std::min(due, std::max(firstDay, windowOf(label, activity).due));
  }

  for (std::size_t position = 0; problem_.visitsForParts && position < problem_.positions.size(); ++position)
    note(partLimitOf(label, position), partLimit);
  if (problem_.visitsForParts) note(label.safeUntil, partLimit);
  const auto add = [&](int slot, Reason reason) {
    const bool reachable = slot >= label.freeSlot && slot <= problem_.lastSlot && (!pinned || slot < pinned->slot);
    const auto same = [&](const Anchor& other) { return other.slot == slot && other.reason == reason; };
    if (reachable && std::ranges::none_of(anchors, same)) anchors.push_back({slot, reason});
  };
  if (overdue) add(first, Reason::Overdue);
  if (partLimit < std::min(limit, days_)) add(problem_.lastOpenBy(partLimit), Reason::Part);
  if (limit < days_) {
    add(problem_.lastOpenBy(std::min(due, limit)), Reason::Due);
    add(problem_.lastOpenBy(limit), Reason::Due);
  }
  for (const FixedVisit& fixed : std::span(problem_.fixings.visits).subspan(label.nextFixed)) {
    if (fixed.pinned) break;
    if (dayOf(fixed.slot) <= limit) add(fixed.slot, Reason::Fixed);
  }
  if (pinned) anchors.push_back({pinned->slot, Reason::Fixed});
  return anchors;
}

double Router::priceOf(int slot, Fit fit) const {
  const Position& position = problem_.positions[fit.position];
  const Position::Fitting& fitting = position.fittings[fit.fitting];
  if (fit.fitting == 0 && position.genuineOnlyByTask) return kNoLimit;
  for (const Decision* pin : problem_.fixings.pinsFor(dayOf(slot))) {
    if (pin->component != position.component->id) continue;
    const bool covered = pin->covers(fitting.job.on(*position.component, 0));
    if (!pin->forbidden || covered) return covered != pin->forbidden ? 0 : kNoLimit;
  }
  double price = 0;
  for (const int shelf : fitting.shelves) price += room_.priceOfSpare(shelf, dayOf(slot));
  return price;
}

Fits Router::pinnedFits(int slot) const {
  Fits fits;
  for (const Decision* pin : problem_.fixings.pinsFor(dayOf(slot))) {
    for (int p = 0; !pin->forbidden && p < std::ssize(problem_.positions); ++p) {
      const Position& position = problem_.positions[p];
      const auto fitting = std::ranges::find_if(position.fittings, [&](const Position::Fitting& own) {
        return pin->covers(own.job.on(*position.component, 0));
      });
      if (fitting != position.fittings.end() && std::ranges::count(fits, p, &Fit::position) == 0)
        fits.push_back({p, static_cast<int>(fitting - position.fittings.begin())});
    }
  }
  return fits;
}

Demand Router::demandOf(const Label& from, const WorkPackage& package, const Fits& fits) const {
  Demand demand = package.demand;
  if (from.stops < setWork_.size() && package.chosen[0]) {
    demand.hours += setWork_[from.stops].hours;
    demand.labour += setWork_[from.stops].labour;
  }
  const bool shared = problem_.depot.study.crews > 1 && fits.size() > 1;
  std::vector<double> hours;
  for (const Fit& fit : fits) {
    const Position& position = problem_.positions[fit.position];
    const Position::Fitting& fitting = position.fittings[fit.fitting];
    const Job& job = position.stopsUnit && stateOf(from, fit.position) == 0 ? fitting.afterFailure : fitting.job;
    demand.labour += job.labour.value_or(job.hours);
    if (shared) hours.push_back(job.hours);
    if (!shared) demand.hours += job.hours;
  }
  if (shared) demand.hours += timetable(hours, problem_.depot.study.crews).length;
  return demand;
}

int Router::earliestSlotOf(const Label& from, const WorkPackage& package) const {
  int earliest = 0;
  for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
    if (package.chosen[activity]) earliest = std::max(earliest, windowOf(from, activity).earliest);
  }
  return std::max(from.freeSlot, problem_.depot.workdays.firstSlotFrom(earliest));
}

double Router::priceOf(const Label& from, int slot, const WorkPackage& package, const Fits& fits,
                       const Demand& demand) const {
  if (const FixedVisit* pinned = nextPinned(from)) {
    if (slot == pinned->slot) {
      const ActivitySet asked = activitiesAskedAt(slot);
      const Fits wanted = pinnedFits(slot);
      const auto isFitted = [&](const Fit& fit) { return std::ranges::count(fits, fit) > 0; };
      if ((asked & ~package.covered).any() || !std::ranges::all_of(wanted, isFitted)) return kNoLimit;
      const double price = room_.priceOf(demand, slot);
      return price >= kNoLimit && (package.chosen & ~asked).none() && fits.size() == wanted.size() ? 0 : price;
    }
    if (slot + problem_.depot.workdays.slotsFor(demand.hours) > pinned->slot) return kNoLimit;
  }
  const FixedVisit* fixed = problem_.fixings.at(slot);
  if (!problem_.visitsForParts && package.chosen.none() && !fixed) return kNoLimit;
  double price = room_.priceOf(demand, slot);
  if (price >= kNoLimit || !problem_.isOpen(slot)) return kNoLimit;
  // A task with no interval is only done where it is asked for.
  const bool isAsked = fixed && package.chosen == activitiesAskedAt(slot) && problem_.visitsForParts;
  if (!isAsked && slot < earliestSlotOf(from, package)) return kNoLimit;
  for (const Fit& fit : fits) price += priceOf(slot, fit);
  return price;
}

double Router::penaltyBy(const Label& label, int until) const {
  const Penalties& penalties = problem_.penalties;
  double penalty = penalties.lateness(1, label.safeUntil, label.day, std::min(until, problem_.hopelessFrom));

  for (std::size_t position = 0; position < problem_.positions.size(); ++position)
    penalty += penalties.lateness(problem_.positions[position].risk, partLimitOf(label, position), label.day, until);
  penalty *= problem_.risk;
  for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
    const Activity::Window& window = windowOf(label, activity);
    penalty += problem_.activities[activity].weights.between(window.safe, window.limit, label.day, until);
  }
  return label.penalty + penalty;
}

Change Router::changeAt(int slot, const WorkPackage& package, const Fits& fits) const {
  const FixedVisit* fixed = problem_.fixings.at(slot);
  if (!fixed) return problem_.fixings.changeOf(dayOf(slot), nullptr, true, true);
  const auto isAsked = [&](int position) { return isAskedAt(slot, position); };
  const auto fitted = std::ranges::count_if(fits, isAsked, &Fit::position);
  const bool hasAll = (activitiesAskedAt(slot) & ~package.covered).none() &&
                      fitted + std::ranges::count_if(package.renewed, isAsked) >=
                          std::ranges::count(fixed->actions, ActionKind::Replace, &Action::kind);
  return problem_.fixings.changeOf(
      dayOf(slot), fixed, hasAll,
      (package.chosen & ~activitiesAskedAt(slot) & ~once_).any() || fitted < std::ssize(fits));
}

void Router::extend(const Label& from, int slot, const WorkPackage& package, const Fits& fits, double hours,
                    Label& to) {
  const int day = dayOf(slot);
  ++steps_;
  to = from;
  to.penalty = penaltyBy(from, day);
  const std::vector<FixedVisit>& fixedVisits = problem_.fixings.visits;
  for (; to.nextFixed < fixedVisits.size() && fixedVisits[to.nextFixed].slot <= slot; ++to.nextFixed) {
    if (fixedVisits[to.nextFixed].slot < slot) to.penalty += problem_.penalties.of(Change::Breaks);
  }
  to.penalty += problem_.penalties.visit + problem_.penalties.of(changeAt(slot, package, fits));
  to.stops += !problem_.visitsForParts && package.chosen[0] ? 1 : 0;
  const int length = problem_.depot.workdays.slotsFor(hours);
  const int nights = length - (from.wasIn && slot == from.freeSlot ? 0 : 1);
  to.cost += package.cost + problem_.nightCost * (nights - package.nights);
  int due = kNoDay;
  for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
    if (!package.covered[activity]) continue;
    // Open work goes with the first visit that can take it.
    if (once_[activity]) to.penalty += problem_.penalties.early * day / days_;
    const Activity::Window& window = windowOf(from, activity);
    if (!once_[activity]) due = std::min({due, window.due, window.safe});
    to.cost += problem_.activities[activity].costOfTolerance(window, day);
    to.states[activity] = problem_.activities[activity].after(from.states[activity], day);
  }
  if (due < kNoDay) to.penalty += problem_.penalties.early * std::abs(due - day);
  const auto change = [&](int p, int fitting) {
    const Position& position = problem_.positions[p];
    Position::State& state = to.states[problem_.activities.size() + p];
    // A part that has failed is charged as a failure, unless it is changed on the first day.
    to.cost += day > 0 ? position.failuresBy(state, day) : 0;
    state = position.stateAfter(fitting, day);
  };
  for (const int position : package.renewed) change(position, 0);
  for (const Fit& fit : fits) {
    const Position& position = problem_.positions[fit.position];
    to.cost += position.fittings[fit.fitting].cost;
    if (position.stopsUnit && stateOf(from, fit.position) == 0) to.cost += position.fittings[fit.fitting].costOfFailure;
    change(fit.position, fit.fitting);
  }
  std::tie(to.day, to.freeSlot, to.wasIn) = std::tuple(day, slot + length, true);
  findDeadlines(to);
}

void Router::findDeadlines(Label& label) {
  const int next = nextDayOf(label);
  label.deadline = days_;
  for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
    if (const int limit = safeDayOf(label, activity); limit >= next) label.deadline = std::min(label.deadline, limit);
  }
  label.safeUntil = kNoDay;
  int unsafe = std::min(label.deadline, problem_.hopelessFrom - 1);
  if (!problem_.holdsReliability || unsafe <= label.day || isSafe(label, unsafe)) return;
  pressed_ = true;
  label.safeUntil = label.day - 1;
  while (unsafe - label.safeUntil > 1) {
    const int middle = (label.safeUntil + unsafe + 1) / 2;
    (isSafe(label, middle) ? label.safeUntil : unsafe) = middle;
  }
  label.safeUntil = problem_.running.deferred(label.safeUntil);
}

Chance Router::chanceAt(const Label& label, int day) {
  for (std::size_t p = 0; p < problem_.positions.size(); ++p) {
    const Position& position = problem_.positions[p];
    slots_[position.part] = position.chanceAt(stateOf(label, p), label.day, day);
  }
  return problem_.evaluator.programOf(problem_.unit)->run(slots_);
}

bool Router::isSafe(const Label& label, int day) {
  if (chanceAt(label, day).fails > 1 - problem_.depot.study.target.value_or(0)) return false;
  return std::ranges::all_of(problem_.positions, [this](const Position& position) {
    return slots_[position.part].works >= position.component->minReliability.value_or(0);
  });
}

int Router::firstLimitOf(const Label& from, const WorkPackage& package, const Fits& fits) const {
  const bool visitHelps = problem_.depot.measure == Measure::PerInterval || !fits.empty();
  int first = visitHelps ? from.safeUntil : kNoDay;
  for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
    if (package.covered[activity]) first = std::min(first, safeDayOf(from, activity));
  }
  for (const Fit& fit : fits) first = std::min(first, partLimitOf(from, fit.position));
  for (const int position : package.renewed) first = std::min(first, partLimitOf(from, position));
  return first;
}

bool Router::blocksSomething(const Label& from, const Label& to) const {
  const int next = nextDayOf(to);
  for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
    if (const int limit = safeDayOf(to, activity); limit < next && limit >= nextDayOf(from)) return true;
  }
  return false;
}

bool Router::placeAt(const Label& from, int slot, const WorkPackage& package, const Fits& fits, const Demand& demand,
                     const Take& take) {
  countLook();
  const double price = priceOf(from, slot, package, fits, demand);
  if (price >= kNoLimit) return false;
  extend(from, slot, package, fits, demand.hours, scratch_);
  scratch_.price += price;
  take(slot, scratch_);
  return true;
}

void Router::place(const Label& from, Anchor anchor, const WorkPackage& package, const Fits& fits, const Demand& demand,
                   const Take& take) {
  const auto tryAt = [&](int slot) { return placeAt(from, slot, package, fits, demand, take); };
  if (anchor.reason == Reason::Fixed) {
    tryAt(anchor.slot);
    return;
  }
  const int limit = firstLimitOf(from, package, fits);
  if (anchor.reason == Reason::Overdue) {
    if (limit >= dayOf(anchor.slot)) return;
  } else {
    int found = 0;
    for (int slot = anchor.slot, first = earliestSlotOf(from, package); slot >= first && found < kMostRetreats;
         --slot) {
      if (!tryAt(slot)) continue;
      if (!blocksSomething(from, scratch_)) return;
      ++found;
    }
    if (found > 0 || (anchor.reason != Reason::Gain && problem_.lastOpenBy(limit) > anchor.slot)) return;
  }
  const FixedVisit* pinned = nextPinned(from);
  for (int slot = anchor.slot; slot <= (pinned ? pinned->slot - 1 : problem_.lastSlot); ++slot) {
    if (tryAt(slot)) return;
  }
}

Label Router::finish(Label label) const {
  const Penalties& penalties = problem_.penalties;
  label.penalty = penaltyBy(label, days_) +
                  penalties.of(Change::Breaks) * static_cast<double>(problem_.fixings.visits.size() - label.nextFixed);
  const auto miss = [&](double risk, int limit) {
    if (limit < days_)
      label.penalty += problem_.risk * penalties.lateness(risk, limit, days_, Penalties::whenMissed(problem_.depot));
  };
  for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
    label.cost += windowOf(label, activity).atEnd;
    miss(problem_.activities[activity].risk, windowOf(label, activity).limit);
  }
  for (std::size_t position = 0; position < problem_.positions.size(); ++position) {
    label.cost += problem_.positions[position].costToEnd(stateOf(label, position));
    miss(problem_.positions[position].risk, partLimitOf(label, position));
  }
  return label;
}

UnitPlan Router::planOf(const std::vector<Arc>& arcs) const {
  const Fixings& fixings = problem_.fixings;
  UnitPlan plan{.forbidden = fixings.forbidden};
  plan.visits.reserve(arcs.size());
  for (const Arc& arc : arcs) {
    const int day = dayOf(arc.slot);
    const FixedVisit* fixed = fixings.at(arc.slot);
    Visit& visit = plan.visits.emplace_back(Visit{.stop = fixed ? fixed->stop : problem_.running.odometerOn(day),
                                                  .due = day,
                                                  .day = day,
                                                  .pinned = fixed && fixed->pinned});

    for (std::size_t activity = 0; activity < problem_.activities.size(); ++activity) {
      if (arc.chosen[activity]) visit.tasks.push_back(problem_.activities[activity].task->id);
    }
    Fits fits = arc.fits;
    std::ranges::sort(fits, {}, &Fit::position);
    for (const Fit& fit : fits) {
      const Position& position = problem_.positions[fit.position];
      visit.actions.push_back(position.fittings[fit.fitting].job.on(*position.component, 0));
    }
  }

  return plan;
}

}  // namespace roundhouse::fleet
