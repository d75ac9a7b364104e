// A unit's events are lived through in order of their days, whatever their source and whenever they came. A statement
// outranks what came before it, and work outranks the statements before that.
#include "core/history/unit_state.h"

#include "core/history/lives.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// Two ages that are this many days' usage apart may be of the same part.
constexpr double kSamePartDays = 14;
/// Of a week's usage, until a unit's own readings say more.
constexpr double kUsualWeeklySpread = 0.15;

/// Without the last digits that sums of tenths leave, since the planner sees every digit of a unit's figures.
double withoutNoise(double reading) {
  constexpr double kSteps = 1e6;
  return std::round(std::max(0.0, reading) * kSteps) / kSteps;
}

/// The mean age of a part that has been in place for at least `least`, on a unit that has run `most`. Either it is the
/// first, with the weight R(most); or it was fitted t ago, as parts are at the rate 1 / mean life, with the weight
/// R(t).
double likelyAge(const Component& component, double least, double most) {
  constexpr int kSteps = 64;
  if (!component.life || most <= least) return most;
  const Life life(*component.life);
  const double mean = life.mean();
  if (life.isFixed() || !std::isfinite(mean) || mean <= 0) return most;
  const auto survival = [&](double age) { return std::exp(-life.hazardAfter(least, age - least)); };
  const double step = std::min(most - least, 4 * mean) / kSteps;
  double weight = survival(most);
  double moment = weight * most;
  for (int k = 0; k < kSteps; ++k) {
    const double age = least + (k + 0.5) * step;
    weight += survival(age) * step / mean;
    moment += survival(age) * step / mean * age;
  }
  return weight > 0 ? moment / weight : least;
}

FittedPart partWith(const Component& component, double age, const std::vector<PartState>& parts) {
  const PartState* known = findById(parts, component.id);
  const PartState state = known ? *known : PartState();
  return {.component = &component,
          .age = age,
          .ageAfterAction = state.ageAfterAction,
          .lifeFactor = state.lifeFactor,
          .hazardFactor = state.hazardFactor,
          .services = state.services,
          .failed = state.failed};
}

class StateReader {
 public:
  StateReader(const Events& events, std::size_t unit, const UnitTimeline& own, int day)
      : events_(events),
        project_(events.project),
        row_(project_.fleet[unit]),
        own_(own),
        now_(own.momentOn(day)),
        state_{row_} {}

  UnitState read() {
    state_.readOn = isoDate(now_.day);
    state_.odometer = now_.usage == row_.odometer ? row_.odometer : withoutNoise(now_.usage);
    if (!own_.meter2.empty()) state_.meter2 = withoutNoise(now_.meter2);
    std::tie(state_.dailyUsage, state_.dailyMeter2, state_.season) =
        std::tie(own_.dailyUsage, own_.dailyMeter2, own_.calendar.season);
    if (own_.hasLeft) std::tie(state_.silentSince, state_.outOfService) = std::pair(own_.lastHeardOf, true);
    std::tie(state_.jobsDone, state_.visitsMade, state_.openWork) = std::tie(own_.jobs, own_.visits, own_.openWork);
    state_.stopsCountFrom = state_.listed = std::ranges::find_if(own_.statements, &Stated::isRow)->when;
    state_.parts.clear();
    state_.lastVisit.clear();
    state_.guessed.clear();
    const VehicleType* type = findById(project_.types, row_.type);
    for (const Component* component : project_.componentsOf(type)) readPosition(*component);
    readTasks(project_.tasksOf(type));
    readStops();
    readHabits();
    return std::move(state_);
  }

 private:
  enum class Knowledge : std::uint8_t { None, Guess, Sure };

  /// Takes a stated age, unless the part that is on record says more. Returns whether it has.
  bool restate(Replay& replay, const Stated& stated, Knowledge known) const {
    const Component& component = replay.component;
    const double age = stated.ages.at(component.id);
    const double leeway = kSamePartDays * (component.byMeter2 ? own_.dailyMeter2.value_or(0) : own_.dailyUsage);
    const double usage = stated.when.on(component);
    const FittedPart old = replay.part.value();
    const bool isListed = stated.isRow || stated.source == Source::List;
    // A list may have been drawn up before the last fitting was booked.
    if (isListed && replay.fitted && usage - age < replay.fitted->on(component) - leeway && old.age < age - leeway)
      return false;
    const bool isNew = known != Knowledge::Sure || age == 0 || usage - age > inPlaceAt_;
    if (!stated.isRow && stated.source == Source::List && !isNew) {
      // A list gives the usage since the fitting, which is not the age of a part with a story or in hard conditions.
      if (old != FittedPart{&component, old.age} || old.pace(replay.conditions) != 1) return false;
    }
    replay.part = partWith(component, age, stated.parts);
    if (isNew) replay.fitted.reset();
    return true;
  }

  void readPosition(const Component& component) {
    Replay replay = replayFrom(project_, row_, own_, component);
    Knowledge known = replay.part ? Knowledge::Sure : Knowledge::None;
    if (!replay.part) replay.part = FittedPart{&component};
    inPlaceAt_ = replay.now.on(component);
    std::span<const Happening> jobs = own_.jobsOn(static_cast<int>(&component - project_.components.data()));
    const auto workBefore = [&](int day) {
      for (; !jobs.empty() && jobs.front().when.day < day; jobs = jobs.subspan(1)) {
        replay.take(jobs.front());
        if (jobs.front().renews()) known = Knowledge::Sure;
        inPlaceAt_ = replay.now.on(component);
      }
    };
    for (const Stated& stated : own_.statements) {
      const bool hasAge = stated.ages.contains(component.id);
      if (!hasAge && !findById(stated.parts, component.id)) continue;
      workBefore(stated.when.day + (stated.afterWork ? 1 : 0));
      replay.runTo(stated.when);
      const bool isGuess = stated.isRow && std::ranges::count(row_.guessed, component.id) > 0;
      if (!hasAge) replay.part = partWith(component, replay.part.value().age, stated.parts);
      if (hasAge && !(isGuess && known == Knowledge::Sure) && restate(replay, stated, known))
        known = isGuess ? Knowledge::Guess : Knowledge::Sure;
      inPlaceAt_ = replay.now.on(component);
    }
    workBefore(kNoDay);
    FittedPart part = replay.part.value();
    // The day may lie before that of the figures.
    if (now_.day < replay.now.day || now_.on(component) > replay.now.on(component))
      part = part.aged(now_.on(component) - replay.now.on(component), replay.conditions);
    if (known == Knowledge::None && events_.logStart && !(component.byMeter2 ? own_.meter2 : own_.meter).empty()) {
      const double total = std::max(0.0, now_.on(component));
      const double watched = own_.lastHeardOf ? total - own_.momentOn(*events_.logStart).on(component) : 0;
      part.age = std::round(likelyAge(component, std::clamp(watched, 0.0, total), total));
      known = Knowledge::Guess;
    }
    state_.ages.erase(component.id);
    if (known != Knowledge::None || part.services > 0) state_.ages[component.id] = withoutNoise(part.age);
    if (known == Knowledge::Guess) state_.guessed.push_back(component.id);
    const PartState story{component.id,  part.lifeFactor,     part.hazardFactor,
                          part.services, part.ageAfterAction, part.failed};
    if (story != PartState{component.id}) state_.parts.push_back(story);
  }

  /// What a statement leaves out is reckoned from the rest.
  TaskDone completed(int task, const LastDone& stated, const Moment& then) const {
    TaskDone done{task, fromIsoDate(stated.date), stated.odometer, stated.meter2};
    const auto reckonDay = [&](std::optional<double> reading, double now, double daily) {
      if (!done.day && reading && daily > 0)
        done.day = then.day + static_cast<int>(std::clamp<double>(std::round((*reading - now) / daily), -kFurthestDay,
                                                                  kFurthestDay));
    };
    reckonDay(done.odometer, then.usage, own_.dailyUsage);
    reckonDay(done.meter2, then.meter2, own_.dailyMeter2.value_or(0));
    if (!done.day) return done;
    const Moment when = own_.momentOn(*done.day);
    return {task, done.day, done.odometer.value_or(std::max(0.0, when.usage)),
            done.meter2.value_or(std::max(0.0, when.meter2))};
  }

  void readTasks(const std::vector<const Task*>& tasks) {
    std::vector<std::pair<TaskDone, const LastDone*>> all;
    for (const Task* task : tasks) {
      const int index = static_cast<int>(task - project_.tasks.data());
      // The law may ask for a first test at any age, so only a record will do.
      if (own_.newOn && !task->statutory) all.push_back({{index, own_.newOn, 0, 0}, nullptr});
      const auto last = std::find_if(own_.statements.rbegin(), own_.statements.rend(),
                                     [&](const Stated& stated) { return stated.done.contains(task->id); });
      if (last != own_.statements.rend())
        all.emplace_back(completed(index, last->done.at(task->id), last->when), &last->done.at(task->id));
    }
    for (const Happening& done : own_.tasks)
      all.push_back({{done.item, done.when.day, done.when.usage, done.when.meter2, true}, nullptr});
    std::ranges::stable_sort(all, {}, [](const auto& entry) { return entry.first.day; });

    std::vector<const std::pair<TaskDone, const LastDone*>*> latest(project_.tasks.size());
    state_.tasksDone.reserve(all.size());
    for (const auto& entry : all) {
      state_.tasksDone.push_back(entry.first);
      latest[entry.first.task] = &entry;
    }
    std::erase(latest, nullptr);
    std::ranges::sort(latest);
    for (const auto* entry : latest) {
      const auto& [done, stated] = *entry;
      const Task& task = project_.tasks[done.task];
      const LastDone last =
          stated ? *stated
                 : LastDone{isoDate(done.day.value()),
                            own_.meter.empty() ? std::nullopt : std::optional(withoutNoise(done.odometer.value())),
                            own_.meter2.empty() ? std::nullopt : std::optional(withoutNoise(done.meter2.value()))};
      for (const Task* covered : stated ? std::vector{&task} : coveredBy(task, project_.tasks))
        state_.done[covered->id] = last;
    }
  }

  /// A list that shows a later visit or a new part speaks of a visit that no order may have shown.
  void readStops() {
    const Stated* before = nullptr;
    for (const Stated& stated : own_.statements) {
      if (stated.nextStop) std::tie(state_.nextStop, state_.stopsCountFrom) = std::pair(stated.nextStop, stated.when);
      const auto isNew = [&](const auto& age) { return age.second < stated.when.usage - before->when.usage; };
      if (before && stated.source == Source::List &&
          (stated.lastVisit > state_.lastVisit || std::ranges::any_of(stated.ages, isNew)))
        state_.visitsMade.push_back({stated.when});
      if (!stated.lastVisit.empty()) state_.lastVisit = stated.lastVisit;
      if (stated.odometer) before = &stated;
    }
    std::ranges::stable_sort(state_.visitsMade, {}, [](const PastVisit& visit) { return visit.when.day; });
  }

  void readHabits() {
    const Spell year = events_.yearBefore(now_.day);
    for (const PastOrder& past : own_.orders) {
      if (year.holds(past.order->day)) state_.lastYear.add(past);
    }
    const Meter& meter = own_.dailyUsage > 0 ? own_.meter : own_.meter2;
    state_.weeklySpread = meter.weeklySpread(kUsualWeeklySpread);
    state_.daysUnread = meter.empty() ? 0 : std::max(0, now_.day - static_cast<int>(meter.last().day));
  }

  const Events& events_;
  const Project& project_;
  const FleetUnit& row_;
  const UnitTimeline& own_;
  Moment now_;
  UnitState state_;
  double inPlaceAt_ = 0;  // The last reading at which the present part is known to have been in its position.
};

}  // namespace

void Outlays::add(const PastOrder& past) {
  // The hours out of service may be days of waiting; and more than a week's labour is a slip, or was not the crew's.
  constexpr double kMostLabourUnsaid = 8;
  constexpr double kMostLabour = 40;
  const WorkOrder& order = *past.order;
  Outlay& own = past.kind == PastOrder::Kind::Planned     ? planned
                : past.kind == PastOrder::Kind::Breakdown ? breakdowns
                                                          : other;
  own.cost += order.cost.value_or(0);
  own.squares += order.cost.value_or(0) * order.cost.value_or(0);
  own.labour +=
      std::min(kMostLabour, order.labour.value_or(std::min(kMostLabourUnsaid, order.hours.value_or(kUsualOrderHours))));
}

Outlays& Outlays::operator+=(const Outlays& more) {
  for (const auto kind : {&Outlays::planned, &Outlays::breakdowns, &Outlays::other}) {
    (this->*kind).cost += (more.*kind).cost;
    (this->*kind).squares += (more.*kind).squares;
    (this->*kind).labour += (more.*kind).labour;
  }
  return *this;
}

UnitState stateOn(const Events& events, std::size_t unit, const UnitTimeline& own, int day) {
  return StateReader(events, unit, own, day).read();
}

UnitState stateOn(const Events& events, std::size_t unit, int day) {
  OrderNames names(events.vocabulary, events.corrections);
  return stateOn(events, unit, timelineOf(events, names, unit, day), day);
}

std::vector<UnitState> fleetOn(const Events& events, int day) {
  std::vector<UnitState> fleet(events.units.size());
  forEachTimeline(events, day,
                  [&](std::size_t unit, const UnitTimeline& own) { fleet[unit] = stateOn(events, unit, own, day); });
  return fleet;
}

FleetUnit lastKnownState(const Events& events, std::size_t unit) {
  if (events.units[unit].empty()) return events.project.fleet[unit];
  int last = std::max(events.firstDay, events.lastDay).value_or(events.units[unit].listedOn);
  for (const LogEntry* entry : events.units[unit].records) last = std::max(last, fromIsoDate(entry->date).value());
  OrderNames names(events.vocabulary, events.corrections);
  const UnitTimeline own = timelineOf(events, names, unit, last);
  return static_cast<const FleetUnit&>(stateOn(events, unit, own, own.lastKnownOn()));
}

FittedPart partIn(const FleetUnit& unit, const Component& component) {
  return partWith(component, unit.ageOf(component.id, component.byMeter2), unit.parts);
}

std::optional<double> yearlyUsageOf(const Project& project) {
  if (project.usagePerYear || (project.history.empty() && project.statements.empty()))
    return yearlyUsageOf(project, project.fleet);
  return yearlyUsageOf(project, fleetOn(Events(project), lastDayOnRecord(project)));
}

}  // namespace roundhouse
