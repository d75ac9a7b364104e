#include "core/history/unit_state.h"

#include <cmath>

#include "core/history/lives.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// Two ages that are this many days' usage apart may be of the same part.
constexpr double kSamePartDays = 14;

/// By how many days the task ran over; 0 if it did not, or if that was beyond its tolerance.
int daysOverrun(const Task& task, const LastDone& last, const FleetUnit& unit, const Moment& when) {
  constexpr double kRounding = 1e-9;
  double days = 0;
  bool tolerated = true;
  const auto count = [&](std::optional<double> every, std::optional<double> from, double now, double daily) {
    if (!every || !from || daily <= 0) return;
    const double excess = now - *from - *every;
    days = std::max(days, std::ceil(excess / daily - kRounding));
    tolerated = tolerated && excess <= *every * (task.tolerance.value_or(0) + kRounding);
  };
  count(task.every, last.odometer, when.usage, unit.dailyUsage);
  count(task.everyMeter2, last.meter2, when.meter2, unit.dailyMeter2.value_or(0));
  count(task.everyDays, fromIsoDate(last.date), when.day, 1);
  return tolerated && !task.fixedGrid ? static_cast<int>(std::min(days, kDaysInYear)) : 0;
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

class StateReader {
 public:
  StateReader(const Timeline& timeline, std::size_t unit, int day)
      : timeline_(timeline),
        project_(timeline.project),
        index_(unit),
        stated_(project_.fleet[unit]),
        own_(timeline.units[unit]),
        now_(own_.momentOn(day)),
        unit_(stated_) {}

  FleetUnit read() {
    if (!own_.meter.empty()) {
      unit_.odometer = std::round(std::max(0.0, now_.usage) * 10) / 10;
      unit_.readOn = isoDate(now_.day);
    }
    if (!own_.meter2.empty()) unit_.meter2 = std::round(std::max(0.0, now_.meter2) * 10) / 10;
    const VehicleType* type = findById(project_.types, stated_.type);
    for (const Component* component : project_.componentsOf(type)) {
      if (!(component->byMeter2 ? own_.meter2 : own_.meter).empty()) readAge(*component);
    }
    readTasks(project_.tasksOf(type));
    return std::move(unit_);
  }

 private:
  /// Where the meter stood when the ages were stated. A list may show a replaced meter, or none.
  double meterWhenStated(const Component& component) const {
    constexpr double kEstimatedDays = 90;
    const double listed = component.byMeter2 ? stated_.meter2.value_or(0) : stated_.odometer;
    const double then = own_.momentOn(own_.statedOn.value_or(now_.day)).on(component);
    const bool isTotal = listed > 0 && (!own_.statedOn || then - listed <= kEstimatedDays * dailyOf(component));
    return isTotal ? listed : then;
  }

  double dailyOf(const Component& component) const {
    return component.byMeter2 ? stated_.dailyMeter2.value_or(0) : stated_.dailyUsage;
  }

  void readAge(const Component& component) {
    const std::string& id = component.id;
    const Conditions* conditions = conditionsOfUnit(project_, stated_);
    const Replay replayed =
        replay(timeline_, index_, static_cast<int>(&component - project_.components.data()), now_.day);
    const bool wasGuessed = std::ranges::count(stated_.guessed, id) > 0;
    const bool isStated = stated_.ages.contains(id) && std::ranges::count(stated_.learned, id) == 0;
    const double statedAt = meterWhenStated(component);
    FittedPart part = partIn(stated_, component).aged(now_.on(component) - statedAt, conditions);
    const bool isNewer = replayed.part && (replayed.fitted.on(component) > statedAt || part.age < 0 ||
                                           replayed.part->age < part.age - kSamePartDays * dailyOf(component));
    unit_.markAsStated(id);
    if (replayed.part && (!isStated || wasGuessed || isNewer)) {
      part = *replayed.part;
      unit_.learned.push_back(id);
    } else if (isStated) {
      if (wasGuessed) unit_.guessed.push_back(id);
    } else if (timeline_.logStart) {
      const double total = std::max(0.0, now_.on(component));
      const double watched =
          own_.lastHeardOf ? now_.on(component) - own_.momentOn(*timeline_.logStart).on(component) : 0;
      part.age = likelyAge(component, std::clamp(watched, 0.0, total), total);
      unit_.guessed.push_back(id);
    } else if (!stated_.ages.contains(id)) {
      return;
    }
    part.age = std::round(std::max(0.0, part.age) * 10) / 10;
    unit_.ages[id] = part.age;
    storePart(unit_, part);
  }

  void readTasks(const std::vector<const Task*>& tasks) {
    FleetUnit logged{.dailyUsage = stated_.dailyUsage, .meter2 = unit_.meter2, .dailyMeter2 = stated_.dailyMeter2};
    if (own_.newOn && *own_.newOn <= now_.day) {
      for (const Task* task : tasks)
        logged.done[task->id] = {isoDate(*own_.newOn), 0, unit_.meter2 ? std::optional(0.0) : std::nullopt};
    }
    for (const Happening& done : own_.tasks) {
      if (done.when.day <= now_.day) markDone(logged, project_.tasks[done.item], project_.tasks, done.when);
    }
    std::erase_if(unit_.done, [](const auto& entry) { return entry.second.learned; });
    for (auto& [id, done] : logged.done) {
      done.learned = true;
      if (done.odometer)
        done.odometer = own_.meter.empty() ? std::nullopt : std::optional(std::round(*done.odometer * 10) / 10);
      const auto known = unit_.done.find(id);
      if (known == unit_.done.end() || !stands(known->second, done)) unit_.done[id] = done;
    }
  }

  /// Whether what the planner has given is later.
  bool stands(const LastDone& stated, const LastDone& logged) const {
    return stated.date.empty() ? stated.odometer > logged.odometer
                               : stated.date > logged.date && stated.date <= isoDate(now_.day);
  }

  const Timeline& timeline_;
  const Project& project_;
  std::size_t index_;
  const FleetUnit& stated_;
  const UnitTimeline& own_;
  Moment now_;
  FleetUnit unit_;
};

}  // namespace

double withoutNoise(double reading) {
  constexpr double kSteps = 1e6;
  return std::round(reading * kSteps) / kSteps;
}

FittedPart partIn(const FleetUnit& unit, const Component& component) {
  const PartState* known = findById(unit.parts, component.id);
  const PartState state = known ? *known : PartState();
  return {.component = &component,
          .age = unit.ageOf(component.id, component.byMeter2),
          .ageAfterAction = state.ageAfterAction,
          .lifeFactor = state.lifeFactor,
          .hazardFactor = state.hazardFactor,
          .services = state.services,
          .failed = state.failed};
}

void storePart(FleetUnit& unit, const FittedPart& part) {
  const std::string& id = part.component->id;
  if (unit.ages.contains(id) || part.age != unit.ageOf(id, part.component->byMeter2))
    unit.ages[id] = withoutNoise(part.age);
  const PartState* old = findById(unit.parts, id);
  PartState state{id,
                  part.lifeFactor,
                  part.hazardFactor,
                  part.services,
                  part.ageAfterAction,
                  part.failed,
                  old ? old->extra : Record()};
  std::erase_if(unit.parts, [&](const PartState& other) { return other.id == id; });
  if (state != PartState{id}) unit.parts.push_back(std::move(state));
}

void markDone(FleetUnit& unit, const Task& task, const std::vector<Task>& tasks, const Moment& when) {
  const std::string date = isoDate(when.day);
  for (const Task* covered : coveredBy(task, tasks)) {
    LastDone& done = unit.done[covered->id];
    if (done.date > date && !covered->fixedGrid) continue;
    const int overrun = covered->tolerance ? daysOverrun(*covered, done, unit, when) : 0;
    int from = when.day - overrun;
    if (const std::optional<int> last = fromIsoDate(done.date); last && covered->fixedGrid && covered->everyDays)
      from = *last + *covered->everyDays *
                         static_cast<int>(std::lround(static_cast<double>(from - *last) / *covered->everyDays));
    done.date = isoDate(from);
    done.odometer = withoutNoise(std::max(0.0, when.usage - overrun * unit.dailyUsage));
    if (unit.meter2) done.meter2 = std::max(0.0, when.meter2 - overrun * unit.dailyMeter2.value_or(0));
  }
}

FleetUnit unitOn(const Timeline& timeline, std::size_t unit, int day) {
  return StateReader(timeline, unit, day).read();
}

}  // namespace roundhouse
