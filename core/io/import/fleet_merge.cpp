// Brings a project's fleet up to date with a newer list.
#include "core/edit/first_day.h"
#include "core/history/lives.h"
#include "core/history/unit_state.h"
#include "core/io/import/imports.h"
#include "core/io/import/unit_columns.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

Message whatChanged(const Project& project, const FleetUnit& before, const FleetUnit& now) {
  std::vector<Message> facts;
  if (now.odometer != before.odometer)
    facts.push_back(now.odometer > before.odometer
                        ? say("ran %1", asUsage(now.odometer - before.odometer))
                        : say("the odometer went back by %1", asUsage(before.odometer - now.odometer)));
  if (now.dailyUsage != before.dailyUsage)
    facts.push_back(say("daily usage from %1 to %2", before.dailyUsage, now.dailyUsage));
  if (now.conditions != before.conditions) facts.push_back(say("Conditions %1", now.conditions));
  if (now.lastVisit != before.lastVisit)
    facts.push_back(say("%1: %2", say("Last visit"), asDate(fromIsoDate(now.lastVisit).value())));
  for (const char* key : {"type", "done", "out_of_service", "out_from", "out_until", "in_service", "read_on", "meter_2",
                          "daily_meter_2"}) {
    const Field& field = *FleetUnit::schema().field(key);
    if (field.get(&now) != field.get(&before)) facts.push_back(field.label);
  }
  if (now.nextStop && now.nextStop <= now.odometer)
    facts.push_back(say("still owes its stop at %1", asUsage(*now.nextStop)));
  std::vector<std::string> renewed;
  for (const auto& [id, age] : now.ages) {
    if (before.ages.contains(id) && age < before.ages.at(id))
      renewed.push_back(findById(project.components, id)->label());
  }
  if (!renewed.empty()) facts.push_back(say("younger now: %1", nameList(renewed)));
  return facts.empty() ? say("ages") : verbatim(facts);
}

/// A list gives the distance since a part was fitted. Where the part is the same as before and has a story of its own,
/// such as a service, a used spare or hard conditions, its effective age runs on instead. Returns whether any part is a
/// new one.
bool mergeAges(const Project& project, const FleetUnit& before, const std::map<std::string, double>& listed,
               FleetUnit& own) {
  bool anyRenewed = false;
  for (const Component& component : project.components) {
    const std::string& id = component.id;
    const double run = std::max(
        0.0, component.byMeter2 ? own.meter2.value_or(0) - before.meter2.value_or(0) : own.odometer - before.odometer);
    const FittedPart old = partIn(before, component);
    const Conditions* conditions = conditionsOfUnit(project, before);
    if (before.ages.contains(id)) own.ages[id] = withoutNoise(old.aged(run, conditions).age);
    const auto age = listed.find(id);
    if (age == listed.end()) continue;
    const bool isSame = age->second >= run && (!old.failed || age->second >= old.age);
    const bool hasStory = (findById(before.parts, id) && !old.failed) || (run > 0 && old.pace(conditions) != 1);
    if (isSame && hasStory && before.ages.contains(id) && age->second > 0) continue;
    if (age->second < old.age) std::erase_if(own.parts, [&](const PartState& part) { return part.id == id; });
    anyRenewed = anyRenewed || age->second < run;
    own.ages[id] = age->second;
    own.markAsStated(id);
  }
  return anyRenewed;
}

}  // namespace

Table mergeFleet(Project& project, const std::vector<FleetUnit>& units, const Records& records) {
  Table changes{"changes", say("What changed"), {{"unit", say("Unit")}, {"change", say("Change")}}};
  std::map<std::string, std::size_t> unseen;
  for (std::size_t i = 0; i < project.fleet.size(); ++i) unseen[project.fleet[i].id] = i;
  for (const FleetUnit& unit : units) {
    const auto known = unseen.extract(unit.id);
    if (!known) {
      project.fleet.push_back(unit);
      changes.rows.push_back({unit.id, say("new")});
      continue;
    }
    FleetUnit& own = project.fleet[known.mapped()];
    const FleetUnit before = own;
    mergeUnitColumns(records, unit, own);
    if (!unit.conditions.empty()) own.conditions = unit.conditions;
    if (!unit.lastVisit.empty()) own.lastVisit = unit.lastVisit;
    std::tie(own.odometer, own.dailyUsage) = std::tie(unit.odometer, unit.dailyUsage);
    const bool anyRenewed = mergeAges(project, before, unit.ages, own);
    if (!anyRenewed && own.lastVisit <= before.lastVisit) {
      owePassedWork(project, before, own);
    } else if (own.nextStop <= own.odometer) {
      own.nextStop.reset();
    }
    if (own != before) changes.rows.push_back({unit.id, whatChanged(project, before, own)});
  }
  for (const auto& entry : unseen) changes.rows.push_back({entry.first, say("not in this table; kept as it was")});
  return changes;
}

}  // namespace roundhouse
