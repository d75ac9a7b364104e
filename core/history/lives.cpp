#include "core/history/lives.h"

#include "core/model/inheritance.h"

namespace roundhouse {

void Replay::runTo(const Moment& until, bool fails) {
  const double usage = std::max(0.0, until.on(component) - std::exchange(now, until).on(component));
  if (!part) return;
  const double entry = part->age;
  part = part->aged(usage, conditions);
  if (!part->failed && part->age > entry) lives.push_back({part->age, fails ? part->age : kStillRunning, entry});
  part->failed = part->failed || fails;
}

void Replay::take(const Happening& happening) {
  unplaced += !part && happening.failure ? 1 : 0;
  runTo(happening.when, happening.failure);
  if (!happening.job) return;
  const Job job{*happening.job, happening.spare};
  if (happening.renews()) {
    part = FittedPart{&component}.after(job).aged(happening.carried, conditions);
    fitted = now;
  } else if (part && part->takes(job) && (job.kind != ActionKind::Service || component.service)) {
    part = part->after(job);
  }
}

Replay replayFrom(const Project& project, const FleetUnit& unit, const UnitTimeline& own, const Component& component) {
  const Study* timetable = unit.conditions.empty() ? timetableOf(project) : nullptr;
  Replay replay{component, findById(project.conditions,
                                    timetable ? std::get<FleetStudy>(timetable->method).conditions : unit.conditions)};
  if (own.newOn) {
    replay.part = FittedPart{&component};
    replay.fitted = replay.now = own.momentOn(*own.newOn);
  }
  return replay;
}

std::vector<LifeGroup> lifeGroupsOf(const Project& project) {
  std::vector<LifeGroup> groups;
  std::map<std::string, std::size_t> groupOfPart;
  for (int c = 0; c < std::ssize(project.components); ++c) {
    const Component& component = project.components[c];
    const Part* part = inheritsKey(component, "life") ? findById(project.parts, component.part) : nullptr;
    if (!part) {
      groups.push_back({component.id, component.label(), {c}});
      continue;
    }
    const auto [entry, isNew] = groupOfPart.try_emplace(part->id, groups.size());
    if (isNew) groups.push_back({part->id, part->label()});
    groups[entry->second].components.push_back(c);
  }
  return groups;
}

std::vector<RepairData> repairsOf(const Timeline& timeline) {
  const Project& project = timeline.project;
  const std::vector<LifeGroup> groups = lifeGroupsOf(project);
  std::vector<RepairData> all(1);
  for (const LifeGroup& group : groups) all.push_back({group.label});
  for (std::size_t u = 0; u < project.fleet.size() && timeline.logStart; ++u) {
    const UnitTimeline& own = timeline.timelines[u];
    if (!own.lastHeardOf || own.meter.empty()) continue;
    // The day before, so that the log's first failure lies within.
    const WatchedUnit blank{
        std::max(0.0, own.momentOn(own.newOn.value_or(*timeline.logStart - 1)).usage),
        own.momentOn(project.fleet[u].outOfService || own.hasLeft ? *own.lastHeardOf : timeline.asOf).usage};
    if (blank.end <= blank.start) continue;
    WatchedUnit& whole = all.front().units.emplace_back(blank);
    const VehicleType* type = findById(project.types, project.fleet[u].type);
    const auto isFitted = [&](int component) {
      return !type || std::ranges::count(type->components, project.components[component].id) > 0;
    };
    for (std::size_t g = 0; g < groups.size(); ++g) {
      if (std::ranges::none_of(groups[g].components, isFitted)) continue;
      std::vector<double>& failures = all[g + 1].units.emplace_back(blank).failures;
      for (const int component : groups[g].components) {
        for (const Happening& job : own.jobsOn(component)) {
          if (job.failure && job.when.usage > blank.start) failures.push_back(std::min(job.when.usage, blank.end));
        }
      }
      whole.failures.insert(whole.failures.end(), failures.begin(), failures.end());
    }
  }
  return all;
}

GroupLives livesOf(const Timeline& timeline, const LifeGroup& group, int lastDay) {
  const Project& project = timeline.project;
  GroupLives found{{group.label}};
  for (std::size_t u = 0; u < project.fleet.size(); ++u) {
    const FleetUnit& unit = project.fleet[u];
    const UnitTimeline& own = timeline.timelines[u];
    if (!own.lastHeardOf) continue;
    const int end = unit.outOfService || own.hasLeft ? std::min(lastDay, *own.lastHeardOf) : lastDay;
    const VehicleType* type = findById(project.types, unit.type);
    for (const int index : group.components) {
      const Component& component = project.components[index];
      if ((type && std::ranges::count(type->components, component.id) == 0) ||
          (component.byMeter2 ? own.meter2 : own.meter).empty())
        continue;
      Replay replay = replayFrom(project, unit, own, component);
      for (const Happening& job : own.jobsOn(index)) {
        if (job.when.day <= end) replay.take(job);
      }
      replay.runTo(own.momentOn(end));
      found.data.lives.insert(found.data.lives.end(), replay.lives.begin(), replay.lives.end());
      found.unplaced += replay.unplaced;
    }
  }
  return found;
}

}  // namespace roundhouse
