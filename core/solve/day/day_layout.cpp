#include "core/solve/day/day_layout.h"

#include <cmath>
#include <numeric>

#include "core/plan/crews.h"

namespace roundhouse::day {
namespace {

using fleet::Capacity;

/// Work that would run on for more working days than these is left without a bay.
constexpr int kSlotsOfOverrun = 3;

int minutesOf(double hours) {
  constexpr double kLongest = 1e7;
  return static_cast<int>(std::lround(std::clamp(hours * kMinutesInHour, 0.0, kLongest)));
}

std::vector<Minutes> shiftsOf(const FleetStudy& study) {
  std::vector<Minutes> shifts(study.people.size());
  std::ranges::transform(study.people, shifts.begin(), &Person::shiftMinutes);
  return shifts;
}

std::vector<Minutes> openingWith(const fleet::Depot& depot, std::span<const Minutes> shifts, int slot) {
  const int day = depot.workdays.dayOf(slot);
  std::vector<Minutes> there;
  for (std::size_t p = 0; p < shifts.size(); ++p) {
    if (depot.study.people[p].isThereOn(depot.start + day)) there.push_back(shifts[p].after(day * kMinutesInDay));
  }
  if (!shifts.empty()) return unionOf(std::move(there));
  return {usualOpening(depot.workdays.dayHours()).after(day * kMinutesInDay)};
}

/// The longest that the shop is open without a break, outside these hours.
int longestBetween(std::span<const Minutes> opening, std::span<const Minutes> onRoad) {
  FreeTime time;
  for (const Minutes open : opening) time.append(open);
  for (const Minutes road : onRoad) time.take(road);
  int longest = 0;
  for (const Minutes own : time.after(0)) longest = std::max(longest, own.length());
  return longest;
}

Minutes spanBetween(std::span<const Minutes> opening, std::span<const Minutes> next) {
  if (opening.empty()) return {};
  const bool overlaps = !next.empty() && next.front().from < opening.back().to;
  return {opening.front().from, overlaps ? next.front().from : opening.back().to};
}

std::vector<Order> ordersOf(std::span<const LaidVisit> visits) {
  std::vector<Order> orders;
  for (const LaidVisit& own : visits) {
    if (!own.isOutside()) orders.push_back(own.order);
  }
  return orders;
}

}  // namespace

std::vector<Minutes> openingOf(const fleet::Depot& depot, int slot) {
  return openingWith(depot, shiftsOf(depot.study), slot);
}

Minutes spanOf(const fleet::Depot& depot, int slot) {
  return spanBetween(openingOf(depot, slot), openingOf(depot, std::min(slot + 1, depot.workdays.size() - 1)));
}

DayLayout::DayLayout(const fleet::Depot& depot, std::vector<const UnitEvaluation*> plans, const WhatIf& whatIf,
                     int lastDay)
    : depot_(depot), plans_(std::move(plans)), whatIf_(whatIf), shifts_(shiftsOf(depot.study)) {
  arrivals_.resize(depot.workdays.lastSlotBy(std::min(lastDay, depot.study.days - 1)) + 1);
  for (const fleet::Stay& stay : arrivals_.empty() ? std::span<const fleet::Stay>() : depot.stays) {
    if (const int unit = indexById(depot.project.fleet, stay.unit); unit >= 0 && stay.left.hours > 0)
      arrivals_.front().push_back({static_cast<std::size_t>(unit)});
  }
  for (std::size_t u = 0; u < plans_.size(); ++u) {
    for (int v = 0; v < std::ssize(plans_[u]->visits); ++v) {
      if (const int slot = depot.slotFor(plans_[u]->visits[v].day); slot < std::ssize(arrivals_))
        arrivals_[slot].push_back({u, v, slot});
    }
  }
  for (const fleet::Build& build : depot.builds) {
    onRoad_.emplace_back();
    for (const std::string& hours : build.type ? std::span(build.type->onRoad) : std::span<const std::string>())
      onRoad_.back().push_back(minutesIn(hours).value());
  }
  // No more bays or pieces of equipment can be in use than there are units, unless a pin names them.
  int mostUsed = static_cast<int>(plans_.size() + depot.stays.size());
  for (const VisitDetail& detail : whatIf.details) mostUsed = std::max(mostUsed, detail.bay.value_or(0));
  const auto poolOf = [&](int resource) {
    int count = 0;
    for (int slot = 0; slot < depot.workdays.size(); ++slot)
      count = std::max(count, depot.capacity.countIn(slot, resource));
    return std::vector(std::min(count, mostUsed), FreeTime({0, kNever}));
  };
  shop_.bays = poolOf(Capacity::kBays);
  shop_.people.resize(shifts_.size());
  for (const fleet::Resource& own : depot.capacity.resources()) {
    const int resource = static_cast<int>(shop_.equipment.size());
    shop_.equipment.push_back(own.kind == fleet::Resource::Kind::Equipment ? poolOf(resource)
                                                                           : std::vector<FreeTime>());
  }
}

void DayLayout::openUpTo(int slot) {
  for (int next = static_cast<int>(openings_.size()); next <= std::min(slot, depot_.workdays.size() - 1); ++next) {
    const int day = depot_.workdays.dayOf(next);
    for (std::size_t p = 0; p < shifts_.size(); ++p) {
      if (depot_.study.people[p].isThereOn(depot_.start + day))
        shop_.people[p].append(shifts_[p].after(day * kMinutesInDay));
    }
    for (const Minutes open : openings_.emplace_back(openingWith(depot_, shifts_, next))) {
      shop_.open.append(open);
      const auto shut = [&](std::vector<FreeTime>& pool, int resource) {
        for (std::size_t k = depot_.capacity.countIn(next, resource); k < pool.size(); ++k) pool[k].take(open);
      };
      shut(shop_.bays, Capacity::kBays);
      for (int kind = 0; kind < std::ssize(shop_.equipment); ++kind) {
        if (!shop_.equipment[kind].empty()) shut(shop_.equipment[kind], kind);
      }
    }
  }
}

std::vector<int> DayLayout::peopleWith(std::span<const std::string> skills) const {
  const std::vector<Person>& people = depot_.study.people;
  std::vector<int> able;
  for (int p = 0; p < std::ssize(people); ++p) {
    if (std::ranges::all_of(skills, [&](const std::string& skill) { return people[p].has(skill); })) able.push_back(p);
  }
  std::ranges::stable_sort(able, {}, [&](int p) { return people[p].skills.size(); });
  return able;
}

void DayLayout::addOperations(const CostedVisit& visit, Order& order) const {
  std::vector<Operation>& all = order.operations;
  for (const std::string& id : visit.tasks) {
    const Task& task = depot_.task(id);
    for (const fleet::TaskStep& step : task.outside ? std::vector<fleet::TaskStep>() : depot_.stepsOf(task)) {
      Operation& own = all.emplace_back(
          Operation{id, false, minutesOf(step.hours), minutesOf(step.labour), peopleWith(step.skills)});
      for (const std::string& needed : step.needs)
        own.equipment.push_back(depot_.capacity.indexOf(fleet::Resource::Kind::Equipment, needed));
    }
  }
  // What few can do goes first, so that the unit does not wait in its bay for them.
  std::ranges::stable_sort(all, {},
                           [](const Operation& own) { return std::pair(own.able.size(), own.equipment.empty()); });
  std::vector<Job> jobs;
  std::vector<double> hours;
  for (const Action& action : visit.actions) {
    jobs.push_back(jobFor(*findById(depot_.project.components, action.component), action).value_or(Job{}));
    hours.push_back(jobs.back().hours);
  }
  // Where crews work side by side, the jobs share the time that the timetable gives them all.
  const double sum = std::reduce(hours.begin(), hours.end());
  const double share = sum > 0 ? timetable(hours, depot_.study.crews).length / sum : 1;
  for (std::size_t k = 0; k < jobs.size(); ++k)
    all.push_back({visit.actions[k].component, true, minutesOf(share * hours[k]),
                   minutesOf(jobs[k].labour.value_or(hours[k])), peopleWith({})});
  const int stop = minutesOf(depot_.study.stopHours);
  if (stop > 0 || all.empty()) all.push_back({{}, false, stop, stop, peopleWith({})});
  // Rounding must not make it longer than the timetable has it.
  std::ranges::max_element(all, {}, &Operation::minutes)->minutes -=
      std::max(0, order.minutes() - minutesOf(depot_.capacity.hoursInBay(visit.demand)));
}

void DayLayout::pin(const VisitDetail& detail, int slot, Order& order) const {
  order.isPinned = true;
  const int midnight = depot_.workdays.dayOf(slot) * kMinutesInDay;
  if (const std::optional<int> minute = minuteIn(detail.from)) {
    // The small hours belong to the night shift that began the day before.
    const bool isNight = midnight + *minute < order.begins.from && midnight + *minute + kMinutesInDay < order.begins.to;
    order.begins.from = std::max(order.begins.from, midnight + *minute + (isNight ? kMinutesInDay : 0));
    order.onRoad.clear();
  }
  if (detail.bay && *detail.bay <= depot_.capacity.countIn(slot, Capacity::kBays)) order.bay = *detail.bay - 1;
  const int person = indexById(depot_.study.people, detail.person);
  if (person >= 0 && depot_.study.people[person].isThereOn(depot_.start + depot_.workdays.dayOf(slot)))
    order.person = person;
}

Order DayLayout::orderOf(const LaidVisit& own) const {
  const fleet::Vehicle& unit = depot_.units[own.unit];
  const CostedVisit* visit = own.visit < 0 ? nullptr : &plans_[own.unit]->visits[own.visit];
  Order order;
  int lastDay = 0;
  if (!visit) {
    const fleet::Stay& stay = *std::ranges::find_if(
        depot_.stays, [&](const fleet::Stay& other) { return other.unit == unit.id && other.left.hours > 0; });
    order.operations = {
        {{}, false, minutesOf(stay.left.hours), minutesOf(stay.left.labour.value_or(0)), peopleWith({})}};
    std::tie(order.isPinned, lastDay) = std::pair(true, stay.lastDay);
  } else if (visit->demand.outside <= 0 || depot_.capacity.hoursInBay(visit->demand) > 0) {
    addOperations(*visit, order);
    lastDay = visit->lastDay;
  }
  const std::vector<Minutes>& opening = openings_[own.slot];
  if (order.operations.empty() || opening.empty()) return order;
  const int lastSlot = std::max(own.slot, depot_.slotFor(lastDay));
  order.begins = spanBetween(opening, openings_[own.slot + 1]);
  order.deadline =
      openings_[lastSlot].empty()
          ? depot_.workdays.dayOf(lastSlot) * kMinutesInDay
          : spanBetween(openings_[lastSlot], openings_[std::min<std::size_t>(lastSlot + 1, openings_.size() - 1)]).to;
  if (!depot_.study.shareBays) order.wholeDays = {order.begins.from, order.deadline};
  if (!visit) return order;
  bool isGrounded = false;
  for (const fleet::Obligation& owed : unit.obligations) {
    if (!owed.comesFirst() || !owed.isDoneAt(*visit)) continue;
    isGrounded = isGrounded || owed.grounds;
    order.urgency = isGrounded ? 2 : 1;
  }
  const int day = depot_.workdays.dayOf(own.slot);
  for (const Minutes road : isGrounded ? std::span<const Minutes>() : onRoad_[unit.build]) {
    for (const int other : {day - 1, day, day + 1}) order.onRoad.push_back(road.after(other * kMinutesInDay));
  }
  if (order.minutes() > longestBetween(opening, order.onRoad)) order.onRoad.clear();
  if (const VisitDetail* detail = whatIf_.detailOf(unit.id, visit->id);
      detail && detail->hasPins() && depot_.dayOf(detail->date) == day)
    pin(*detail, own.slot, order);
  return order;
}

std::vector<LaidVisit> DayLayout::next() {
  std::vector<LaidVisit> visits = std::move(arrivals_[slot_]);
  int lastDay = depot_.workdays.dayOf(slot_);
  for (const LaidVisit& own : visits) {
    lastDay = std::max(lastDay,
                       own.visit < 0 ? depot_.units[own.unit].freeFrom : plans_[own.unit]->visits[own.visit].lastDay);
  }
  openUpTo(depot_.slotFor(lastDay) + kSlotsOfOverrun);
  const Minutes past{-kNever, depot_.workdays.dayOf(slot_++) * kMinutesInDay};
  if (visits.empty()) return visits;
  shop_.open.take(past);
  for (std::vector<FreeTime>* pool : {&shop_.bays, &shop_.people}) {
    for (FreeTime& own : *pool) own.take(past);
  }
  for (std::vector<FreeTime>& pool : shop_.equipment) {
    for (FreeTime& own : pool) own.take(past);
  }
  for (LaidVisit& own : visits) own.order = orderOf(own);
  morning_ = shop_;
  std::vector<Placement> placements = schedule(shop_, ordersOf(visits));
  auto placement = placements.begin();
  for (LaidVisit& own : visits) {
    if (!own.isOutside()) own.placement = std::move(*placement++);
  }
  return visits;
}

bool DayLayout::fitsWithout(std::span<const LaidVisit> visits, std::size_t index) const {
  std::vector<LaidVisit> rest(visits.begin(), visits.end());
  rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(index));
  Shop shop = morning_;
  const std::vector<Order> orders = ordersOf(rest);
  return std::ranges::equal(schedule(shop, orders), orders, &Placement::meets);
}

}  // namespace roundhouse::day
