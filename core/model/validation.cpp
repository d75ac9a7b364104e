#include "core/model/validation.h"

#include <unordered_set>

#include "core/model/inheritance.h"

namespace roundhouse {
namespace {

using Ids = std::unordered_set<std::string>;

template <class Item>
Ids uniqueIds(const std::vector<Item>& items, Area area, Problems& problems) {
  Ids ids;
  for (const Item& item : items) {
    if (!ids.insert(item.id).second) {
      problems.push_back(error("duplicate_id", {.area = area, .id = item.id}, say("this id is used twice")));
    }
  }
  return ids;
}

/// The faults within the keys of a part or a component that it `states` itself.
template <class Item, class States>
void checkStatedKeys(const Item& item, const Place& place, const States& states, Problems& problems) {
  if (item.life && states("life")) {
    checkLaw(*item.life, place.inside("life"), problems);
    if (item.life == item.startingLife) {
      problems.push_back(warning(
          "starting_value", place.inside("life"),
          say("this is still a made-up starting value; type the life in or fit it to records, and check the cost")));
    }
  }
  if (!item.madeUp.empty() && states("made_up") && item.life != item.startingLife)
    warnOfMadeUp(item.madeUp, encode(item), Item::schema(), place, problems);
  if (item.defects && states("defects")) checkLaw(item.defects->delay, place.inside("defects.delay"), problems);
  if (item.spares.empty() || !states("spares")) return;
  Ids spares{std::string(kGenuine)};
  for (const Spare& spare : item.spares) {
    if (!spares.insert(spare.id).second) {
      problems.push_back(error("duplicate_id", place.inside("spares"),
                               spare.id == kGenuine ? say("\"genuine\" is the name of the component's own replacement")
                                                    : say("the spare \"%1\" is listed twice", spare.id)));
    }
  }
}

Problem missingLife(const Place& place) {
  return unfinished("missing", place.inside("life"), say("it has no life law yet; type one in, or fit one to records"));
}

void checkPart(const Part& part, const std::vector<Component>& components, Problems& problems) {
  const Place place{.area = Area::Part, .id = part.id};
  const auto needsItsLife = [&](const Component& own) { return own.part == part.id && inheritsKey(own, "life"); };
  if (!part.life && std::ranges::any_of(components, needsItsLife)) problems.push_back(missingLife(place));
  checkStatedKeys(part, place, [](std::string_view) { return true; }, problems);
}

void checkComponent(const Component& component, Problems& problems) {
  const Place place{.area = Area::Component, .id = component.id};
  const auto states = [&](std::string_view key) { return !inheritsKey(component, key); };
  if (!component.life && states("life")) problems.push_back(missingLife(place));
  checkStatedKeys(component, place, states, problems);
}

}  // namespace

Message nothingCalled(Refers kind, const std::string& name) {
  switch (kind) {
    case Refers::Part: return say("there is no part \"%1\"", name);
    case Refers::Conditions: return say("there are no conditions \"%1\"", name);
    case Refers::Role: return say("there is no role \"%1\"", name);
    case Refers::Task: return say("there is no task \"%1\"", name);
    case Refers::Type: return say("there is no vehicle type \"%1\"", name);
    case Refers::Diagram: return say("there is no diagram \"%1\"", name);
    default: return say("there is no component \"%1\"", name);
  }
}

Problems validate(const Project& project) {
  Problems problems;
  const Place top{.area = Area::Project};
  Value value = encode(project);
  check(value, Project::schema(), top, problems);
  // What follows relies on the ranges, such as a spacing above zero.
  if (!atLeast(Severity::Error, problems).empty()) return problems;

  const std::map<Refers, Ids> ids{{Refers::Part, uniqueIds(project.parts, Area::Part, problems)},
                                  {Refers::Component, uniqueIds(project.components, Area::Component, problems)},
                                  {Refers::Conditions, uniqueIds(project.conditions, Area::Conditions, problems)},
                                  {Refers::Role, uniqueIds(project.roles, Area::Role, problems)},
                                  {Refers::Task, uniqueIds(project.tasks, Area::Task, problems)},
                                  {Refers::Type, uniqueIds(project.types, Area::Type, problems)}};
  uniqueIds(project.studies, Area::Study, problems);
  uniqueIds(project.fleet, Area::Unit, problems);
  uniqueIds(project.openWork, Area::OpenWork, problems);
  uniqueIds(project.commonCauses, Area::Cause, problems);
  uniqueIds(project.scenarios, Area::Scenario, problems);
  visitReferences(value, Project::schema(), top, [&](Refers refers, std::string& id, const Place& place) {
    const auto known = ids.find(refers);
    if (refers == Refers::Diagram ? !project.diagram(id) && id != kSystemDiagram
                                  : known != ids.end() && !known->second.contains(id))
      problems.push_back(error("unknown_id", place, nothingCalled(refers, id)));
  });
  for (const Part& part : project.parts) checkPart(part, project.components, problems);
  for (const Component& component : project.components) checkComponent(component, problems);
  checkDiagrams(project, problems);
  checkCommonCauses(project, problems);
  checkFleet(project, problems);
  for (const Study& study : project.studies) {
    std::visit([&](const auto& options) { options.check(study.place(), problems); }, study.method);
  }
  return problems;
}

void refuseBadDates(const Project& project) {
  Problems problems = validate(project);
  std::erase_if(problems,
                [](const Problem& problem) { return problem.code != "bad_date" && problem.place.key != "closed_on"; });
  refuseAny(Severity::Unfinished, problems);
}

Problems concerning(const Problems& problems, std::string_view studyId) {
  Problems found = problems;
  std::erase_if(
      found, [&](const Problem& problem) { return problem.place.area == Area::Study && problem.place.id != studyId; });
  return found;
}

}  // namespace roundhouse
