#include "core/solve/fleet/router.h"

#include "core/plan/crews.h"

namespace roundhouse::fleet {
namespace {

using Reason = Anchor::Reason;

/// How many earlier days are tried for a visit that would keep the unit from its next one.
constexpr int kMostRetreats = 6;

}  // namespace

Router::Router(const UnitProblem& problem, const Room& room, std::span<const Demand> setWork)
    : problem_(problem), room_(room), setWork_(setWork), days_(problem.depot.study.days) {
  if (problem.depot.study.every && problem.diary.cancelled.empty()) longestGap_ = problem.depot.study.everyDays;
  if (problem.holdsReliability) slots_ = problem.evaluator.programOf(problem.unit)->workspace();
}

const Appointment* Router::nextPinned(const Label& label) const {
  for (std::size_t k = label.appointment; k < problem_.diary.appointments.size(); ++k) {
    if (problem_.diary.appointments[k].pinned) return &problem_.diary.appointments[k];
  }
  return nullptr;
}

DutySet Router::dutiesAskedAt(int slot) const {
  const Appointment* appointment = problem_.diary.appointmentAt(slot);
  DutySet asked = 0;
  for (std::size_t duty = 0; appointment && duty < problem_.duties.size(); ++duty) {
    const Task* task = problem_.duties[duty].task;
    if (task && std::ranges::count(appointment->tasks, task->id) > 0) asked |= DutySet{1} << duty;
  }
  return asked;
}

bool Router::isAskedAt(int slot, int position) const {
  const Appointment* appointment = problem_.diary.appointmentAt(slot);
  return appointment && std::ranges::count(appointment->replaces, problem_.positions[position].component->id) > 0;
}

Label Router::root() {
  Label label{.freeSlot = problem_.firstSlot,
              .cost = problem_.settledCost,
              .states = std::vector<int>(problem_.duties.size() + problem_.positions.size())};
  findDeadlines(label);
  return label;
}

std::vector<Anchor> Router::anchorsOf(const Label& label) const {
  std::vector<Anchor> anchors;
  const Appointment* pinned = nextPinned(label);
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
  for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty) {
    note(limitOf(label, duty), limit);
    if (limitOf(label, duty) >= firstDay && limitOf(label, duty) < days_)
      due = std::min(due, std::max(firstDay, standingOf(label, duty).due));
  }
  const bool extraVisits = !problem_.depot.study.every;
  for (std::size_t position = 0; extraVisits && position < problem_.positions.size(); ++position)
    note(partLimitOf(label, position), partLimit);
  if (extraVisits) note(label.safeUntil, partLimit);
  const auto add = [&](int slot, Reason reason) {
    const bool reachable = slot >= label.freeSlot && slot <= problem_.lastSlot && (!pinned || slot < pinned->slot);
    const auto same = [&](const Anchor& other) { return other.slot == slot && other.reason == reason; };
    if (reachable && std::ranges::none_of(anchors, same)) anchors.push_back({slot, reason});
  };
  if (overdue) add(first, Reason::Overdue);
  if (partLimit < std::min(limit, days_)) add(problem_.lastOpenBy(partLimit), Reason::Part);
  if (limit < days_) {
    add(problem_.lastOpenBy(std::min(due, limit)), Reason::Duty);
    add(problem_.lastOpenBy(limit), Reason::Duty);
  }
  for (const Appointment& appointment : std::span(problem_.diary.appointments).subspan(label.appointment)) {
    if (appointment.pinned) break;
    if (dayOf(appointment.slot) <= limit) add(appointment.slot, Reason::Appointment);
  }
  if (pinned) anchors.push_back({pinned->slot, Reason::Appointment});
  return anchors;
}

int Router::windowAt(const Label& from, int slot) const {
  if (!problem_.depot.study.every) return -1;
  const std::vector<Window>& windows = problem_.diary.windows;
  if (const Appointment* pinned = nextPinned(from); pinned && pinned->slot == slot)
    return static_cast<int>(
        std::ranges::find_if(windows, [&](const Window& window) { return window.pinned && window.latest == slot; }) -
        windows.begin());
  return standingOf(from, 0).window;
}

std::vector<const Decision*> Router::pinsAt(const Label& from, int slot) const {
  const Diary& diary = problem_.diary;
  if (diary.stopPins.empty() && diary.jobRules.empty()) return {};
  const int window = windowAt(from, slot);
  return diary.pinsFor(dayOf(slot), window < 0 ? std::nullopt : std::optional(diary.windows[window].stop));
}

bool Router::allows(const Label& from, int slot, Fit fit) const {
  const Position& position = problem_.positions[fit.position];
  const Position::Fitting& fitting = position.fittings[fit.fitting];
  if (fit.fitting == 0 && position.genuineOnlyByTask) return false;
  for (const Decision* pin : pinsAt(from, slot)) {
    if (pin->component != position.component->id) continue;
    const bool covered = pin->covers(fitting.job.on(*position.component, 0));
    if (!pin->forbidden || covered) return covered != pin->forbidden;
  }
  return std::ranges::all_of(fitting.shelves, [&](int shelf) { return room_.sparesLeft(shelf, dayOf(slot)) > 0; });
}

Fits Router::pinnedFits(const Label& from, int slot) const {
  Fits fits;
  for (const Decision* pin : pinsAt(from, slot)) {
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

Demand Router::demandOf(const Label& from, int slot, const Bundle& bundle, const Fits& fits) const {
  if (const int window = setWork_.empty() ? -1 : windowAt(from, slot); window >= 0) return setWork_[window];
  Demand demand = bundle.demand;
  const bool shared = problem_.depot.study.crews > 1 && fits.size() > 1;
  std::vector<double> hours;
  for (const Fit& fit : fits) {
    const Job& job = problem_.positions[fit.position].fittings[fit.fitting].job;
    demand.labour += job.labour.value_or(job.hours);
    if (shared) hours.push_back(job.hours);
    if (!shared) demand.hours += job.hours;
  }
  if (shared) demand.hours += timetable(hours, problem_.depot.study.crews).length;
  return demand;
}

int Router::earliestSlotOf(const Label& from, const Bundle& bundle) const {
  int earliest = 0;
  for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty) {
    // A stop that the limit on days brings forward takes its whole window along.
    const Duty::Standing& standing = standingOf(from, duty);
    if (has(bundle.chosen, duty))
      earliest = std::max(earliest, standing.earliest - (standing.limit - limitOf(from, duty)));
  }
  return std::max(from.freeSlot, problem_.depot.workdays.firstSlotFrom(earliest));
}

bool Router::admits(const Label& from, int slot, const Bundle& bundle, const Fits& fits, const Demand& demand) const {
  if (const Appointment* pinned = nextPinned(from)) {
    if (slot == pinned->slot) {
      const DutySet asked = dutiesAskedAt(slot);
      const Fits wanted = pinnedFits(from, slot);
      if ((asked & ~bundle.covered) != 0 || (problem_.depot.study.every && bundle.chosen != 0)) return false;
      if (!std::ranges::all_of(wanted, [&](const Fit& fit) { return std::ranges::count(fits, fit) > 0; })) return false;
      return ((bundle.chosen & ~asked) == 0 && fits.size() == wanted.size()) || room_.fits(demand, slot);
    }
    if (slot + problem_.depot.workdays.slotsFor(demand.hours) > pinned->slot) return false;
  }
  if (problem_.depot.study.every && bundle.chosen == 0) return false;
  return room_.fits(demand, slot) && problem_.isOpen(slot) && slot >= earliestSlotOf(from, bundle) &&
         std::ranges::all_of(fits, [&](const Fit& fit) { return allows(from, slot, fit); });
}

double Router::penaltyBy(const Label& label, int until) const {
  double days = std::max(0, std::min(until, problem_.hopelessFrom) - std::max(label.safeUntil, label.day));
  for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty)
    days += problem_.duties[duty].risk * std::max(0, until - std::max(limitOf(label, duty), label.day));
  for (std::size_t position = 0; position < problem_.positions.size(); ++position)
    days += problem_.positions[position].risk * std::max(0, until - std::max(partLimitOf(label, position), label.day));
  return label.penalty + problem_.weights.late * problem_.risk * days;
}

void Router::extend(const Label& from, int slot, const Bundle& bundle, const Fits& fits, double hours, Label& to) {
  const int day = dayOf(slot);
  to = from;
  to.penalty = penaltyBy(from, day);
  const std::vector<Appointment>& appointments = problem_.diary.appointments;
  for (; to.appointment < appointments.size() && appointments[to.appointment].slot <= slot; ++to.appointment) {
    const Appointment& appointment = appointments[to.appointment];
    const auto isAsked = [&](int position) { return isAskedAt(slot, position); };
    const auto changed =
        std::ranges::count_if(fits, isAsked, &Fit::position) + std::ranges::count_if(bundle.renewed, isAsked);
    if (appointment.slot < slot || (dutiesAskedAt(slot) & ~bundle.covered) != 0 ||
        changed < std::ssize(appointment.replaces))
      to.penalty += problem_.weights.kept;
  }
  to.cost += bundle.cost;
  int due = kNoDay;
  for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty) {
    if (!has(bundle.covered, duty)) continue;
    due = std::min(due, standingOf(from, duty).due);
    to.states[duty] = problem_.duties[duty].after(from.states[duty], day);
  }
  if (due < kNoDay) to.penalty += problem_.weights.early * std::abs(due - day);
  const auto change = [&](int p, int fitting) {
    const Position& position = problem_.positions[p];
    Position::State& state = to.states[problem_.duties.size() + p];
    // A part that has failed is charged as a failure, unless it is changed on the first day.
    to.cost += day > 0 ? position.failuresBy(state, day) : 0;
    state = position.stateAfter(fitting, day);
  };
  for (const int position : bundle.renewed) change(position, 0);
  for (const Fit& fit : fits) {
    to.cost += problem_.positions[fit.position].fittings[fit.fitting].cost;
    change(fit.position, fit.fitting);
  }
  std::tie(to.day, to.freeSlot, to.atStart) = std::tuple(day, slot + problem_.depot.workdays.slotsFor(hours), false);
  findDeadlines(to);
}

void Router::findDeadlines(Label& label) {
  const int next = nextDayOf(label);
  label.deadline = days_;
  for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty) {
    if (const int limit = limitOf(label, duty); limit >= next) label.deadline = std::min(label.deadline, limit);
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

int Router::firstLimitOf(const Label& from, const Bundle& bundle, const Fits& fits) const {
  const bool visitHelps = problem_.depot.measure == Measure::PerInterval || !fits.empty();
  int first = visitHelps ? from.safeUntil : kNoDay;
  for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty) {
    if (has(bundle.covered, duty)) first = std::min(first, limitOf(from, duty));
  }
  for (const Fit& fit : fits) first = std::min(first, partLimitOf(from, fit.position));
  for (const int position : bundle.renewed) first = std::min(first, partLimitOf(from, position));
  return first;
}

bool Router::blocksSomething(const Label& from, const Label& to) const {
  const int next = nextDayOf(to);
  for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty) {
    if (const int limit = limitOf(to, duty); limit < next && limit >= nextDayOf(from)) return true;
  }
  return false;
}

void Router::place(const Label& from, Anchor anchor, const Bundle& bundle, const Fits& fits,
                   const std::function<void(const Call&, const Label&)>& take) {
  const Demand demand = demandOf(from, anchor.slot, bundle, fits);
  const auto tryAt = [&](int slot) {
    if (!admits(from, slot, bundle, fits, demand)) return false;
    extend(from, slot, bundle, fits, demand.hours, scratch_);
    take(callOf(from, slot, bundle, fits), scratch_);
    return true;
  };
  if (anchor.reason == Reason::Appointment) {
    tryAt(anchor.slot);
    return;
  }
  const int limit = firstLimitOf(from, bundle, fits);
  if (anchor.reason == Reason::Overdue) {
    if (limit >= dayOf(anchor.slot)) return;
  } else {
    int found = 0;
    for (int slot = anchor.slot, first = earliestSlotOf(from, bundle); slot >= first && found < kMostRetreats; --slot) {
      if (!tryAt(slot)) continue;
      if (!blocksSomething(from, scratch_)) return;
      ++found;
    }
    if (found > 0 || (anchor.reason != Reason::Gain && problem_.lastOpenBy(limit) > anchor.slot)) return;
  }
  const Appointment* pinned = nextPinned(from);
  for (int slot = anchor.slot; slot <= (pinned ? pinned->slot - 1 : problem_.lastSlot); ++slot) {
    if (tryAt(slot)) return;
  }
}

Label Router::finish(Label label) const {
  label.penalty = penaltyBy(label, days_);
  label.penalty += problem_.weights.kept * static_cast<double>(problem_.diary.appointments.size() - label.appointment);
  const double missed = problem_.weights.late * problem_.risk * kDaysLateIfMissed;
  for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty) {
    label.cost += standingOf(label, duty).atEnd;
    if (limitOf(label, duty) < days_) label.penalty += missed * problem_.duties[duty].risk;
  }
  for (std::size_t position = 0; position < problem_.positions.size(); ++position) {
    label.cost += problem_.positions[position].costToEnd(stateOf(label, position));
    if (partLimitOf(label, position) < days_) label.penalty += missed * problem_.positions[position].risk;
  }
  return label;
}

UnitPlan Router::planOf(const std::vector<Call>& calls) const {
  const Diary& diary = problem_.diary;
  UnitPlan plan{.skipped = diary.cancelled};
  std::vector<bool> served(diary.windows.size());
  plan.visits.reserve(calls.size());
  for (const Call& call : calls) {
    const int day = dayOf(call.slot);
    const Appointment* appointment = diary.appointmentAt(call.slot);
    Visit& visit =
        plan.visits.emplace_back(Visit{.stop = appointment ? appointment->stop : problem_.running.odometerOn(day),
                                       .due = day,
                                       .day = day,
                                       .pinned = appointment && appointment->pinned});
    if (call.window >= 0) {
      const Window& window = diary.windows[call.window];
      std::tie(visit.stop, visit.due, visit.added) = std::tie(window.stop, window.due, window.added);
      served[call.window] = true;
    }
    for (std::size_t duty = 0; duty < problem_.duties.size(); ++duty) {
      if (has(call.chosen, duty) && problem_.duties[duty].task) visit.tasks.push_back(problem_.duties[duty].task->id);
    }
    Fits fits = call.fits;
    std::ranges::sort(fits, {}, &Fit::position);
    for (const Fit& fit : fits) {
      const Position& position = problem_.positions[fit.position];
      visit.actions.push_back(position.fittings[fit.fitting].job.on(*position.component, 0));
    }
  }
  for (std::size_t w = 0; w < served.size(); ++w) {
    if (const Window& window = diary.windows[w]; !served[w] && !window.added)
      plan.skipped.push_back({window.stop, window.due, window.due});
  }
  return plan;
}

}  // namespace roundhouse::fleet
