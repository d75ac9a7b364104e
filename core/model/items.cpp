#include "core/model/items.h"

#include <utility>

#include "core/model/editing.h"
#include "core/model/inheritance.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

template <class P, class Work>
decltype(auto) withItems(P& project, Area area, Work work) {
  switch (area) {
    case Area::Part: return work(project.parts);
    case Area::Conditions: return work(project.conditions);
    case Area::Cause: return work(project.commonCauses);
    case Area::Role: return work(project.roles);
    case Area::Study: return work(project.studies);
    case Area::Unit: return work(project.fleet);
    case Area::Scenario: return work(project.scenarios);
    case Area::Task: return work(project.tasks);
    case Area::Type: return work(project.types);
    case Area::OpenWork: return work(project.openWork);
    default: return work(project.components);
  }
}

Refers referenceTo(Area area) {
  if (area == Area::Part) return Refers::Part;
  if (area == Area::Component) return Refers::Component;
  if (area == Area::Conditions) return Refers::Conditions;
  if (area == Area::Unit) return Refers::Unit;
  if (area == Area::Task) return Refers::Task;
  if (area == Area::Type) return Refers::Type;
  return area == Area::Role ? Refers::Role : Refers::Nothing;
}

bool isSetting(const Field& field) {
  return field.kind != Kind::Records && !field.isUnseen;
}

template <class Item>
void takeValue(Item& item, const Value& value, const Project& /*project*/) {
  item = decode<Item>(value);
}

void takeValue(FleetUnit& unit, const Value& value, const Project& /*project*/) {
  const FleetUnit before = std::exchange(unit, decode<FleetUnit>(value));
  std::erase_if(unit.guessed,
                [&](const std::string& id) { return !unit.ages.contains(id) || unit.ages.at(id) != before.ageOf(id); });
  std::erase_if(unit.done, [](const auto& entry) { return entry.second == LastDone(); });
}

/// Nothing if the unit is not one of time.
std::optional<double> hoursIn(const std::string& unit) {
  constexpr double kHoursInDay = 24;
  if (isAmong(folded(unit), "h hr hrs hour hours std stunde stunden bh 小时")) return 1;
  if (isAmong(folded(unit), "d day days tag tage 天 日")) return kHoursInDay;
  return std::nullopt;
}

/// For a law that has been typed over. The uncertainty and the source of one that was never fitted stay.
template <class Item>
void forgetFit(Item& item) {
  if (!std::exchange(item.lifeFailures, std::nullopt)) return;
  item.lifeUncertainty.clear();
  item.lifeSource.clear();
}

void takeValue(Part& part, const Value& value, const Project& /*project*/) {
  const Part before = std::exchange(part, decode<Part>(value));
  if (part.life != part.startingLife) part.startingLife.reset();
  if (before.life && part.life != before.life) forgetFit(part);
}

void takeValue(Component& component, const Value& value, const Project& project) {
  const Component before = std::exchange(component, editedComponent(component, value, project.parts));
  if (before.life && component.life != before.life && !inheritsKey(component, "life")) forgetFit(component);
  if (component.life != component.startingLife && !inheritsKey(component, "starting_life"))
    component.startingLife.reset();
}

}  // namespace

const Schema& schemaOfItems(Area area) {
  const std::vector<Field>& fields = Project::schema().fields;
  return *std::ranges::find_if(fields, [&](const Field& field) {
            return field.schema && field.schema->area == area;
          })->schema;
}

std::size_t itemCount(const Project& project, Area area) {
  return withItems(project, area, [](const auto& items) { return items.size(); });
}

const std::string& itemId(const Project& project, Area area, std::size_t index) {
  return withItems(project, area, [&](const auto& items) -> const std::string& { return items[index].id; });
}

int itemIndex(const Project& project, Area area, std::string_view id) {
  return withItems(project, area, [&](const auto& items) { return indexById(items, id); });
}

Value itemValue(const Project& project, Area area, std::size_t index) {
  return withItems(project, area, [&](const auto& items) { return encode(items[index]); });
}

void storeItem(Project& project, Area area, std::size_t index, const Value& value) {
  const Schema& schema = schemaOfItems(area);
  const std::string id = value[schema.fields.front().key].asName();
  const std::string old = index < itemCount(project, area) ? itemId(project, area, index) : id;
  const Place place{.area = area, .id = old};
  Problems problems;
  check(value, schema, place, problems);
  refuseAny(Severity::Error, problems);
  if (id != old && itemIndex(project, area, id) >= 0)
    throw BadInput(error("duplicate_id", place, say("\"%1\" is already taken", id)));
  withItems(project, area, [&]<class Item>(std::vector<Item>& items) {
    takeValue(index < items.size() ? items[index] : items.emplace_back(), value, project);
  });
  if (id != old && referenceTo(area) != Refers::Nothing) redirect(project, referenceTo(area), old, id);
  if (area == Area::Part) inheritFromParts(project);
}

void removeItem(Project& project, Area area, std::size_t index) {
  const std::string id = itemId(project, area, index);
  withItems(project, area, [&](auto& items) { items.erase(items.begin() + static_cast<std::ptrdiff_t>(index)); });
  if (referenceTo(area) != Refers::Nothing) redirect(project, referenceTo(area), id, {});
}

void removeSystem(Project& project) {
  project.diagrams.clear();
  project.components.clear();
  project.commonCauses.clear();
  changeReferences(project, [](Refers refers, std::string& id, const Place&) {
    if (refers == Refers::Component || refers == Refers::Diagram) id.clear();
  });
}

Value settingsValue(const Project& project) {
  Value value = Record{};
  for (const Field& field : Project::schema().fields) {
    if (isSetting(field) || field.key == "roles") value.set(field.key, field.get(&project));
  }
  return value;
}

void storeSettings(Project& project, const Value& value) {
  Problems problems;
  check(value, Project::schema(), {.area = Area::Project}, problems);
  refuseAny(Severity::Error, problems);
  const Project blank;
  const std::pair usageBefore{project.usageUnit, project.hoursPerUsage};
  for (const Field& field : Project::schema().fields) {
    if (isSetting(field)) field.set(&project, value[field.key].isNull() ? field.get(&blank) : value[field.key]);
  }
  if (project.usageUnit != usageBefore.first && project.hoursPerUsage == usageBefore.second)
    project.hoursPerUsage = hoursIn(project.usageUnit).value_or(project.hoursPerUsage);
  const List& roles = value["roles"].list();
  for (std::size_t i = project.roles.size(); i-- > 0 && roles.size() < project.roles.size();) {
    if (std::ranges::count(roles, encode(project.roles[i])) == 0) removeItem(project, Area::Role, i);
  }
  for (std::size_t i = 0; i < roles.size(); ++i) storeItem(project, Area::Role, i, roles[i]);
}

}  // namespace roundhouse
