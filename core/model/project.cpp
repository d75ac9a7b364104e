#include "core/model/project.h"

#include <set>

#include "core/model/inheritance.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

// A file holds only the components' own keys, and may have the two lists in either order.

Field partsField() {
  Field declared = field("parts", &Project::parts, say("Parts"), {}).unseen();
  declared.set = [](void* owner, const Value& value) {
    auto& project = *static_cast<Project*>(owner);
    project.parts = decode<std::vector<Part>>(value);
    inheritFromParts(project);
  };
  return declared;
}

Field componentListField() {
  Field declared = field("components", &Project::components, say("Components"), {}).unseen();
  declared.get = [](const void* owner) {
    List list;
    std::ranges::transform(static_cast<const Project*>(owner)->components, std::back_inserter(list), ownValue);
    return Value(std::move(list));
  };
  declared.set = [](void* owner, const Value& value) {
    auto& project = *static_cast<Project*>(owner);
    project.components.clear();
    project.components.reserve(value.list().size());
    for (const Value& own : value.list()) project.components.push_back(componentFrom(own, project.parts));
  };
  return declared;
}

}  // namespace

const Schema& Role::schema() {
  static const Schema declared = declare<Role>({
      .label = say("Role"),
      .fields =
          {
              field("id", &Role::id, say("Role"), say("What missions call this role, such as reconnaissance."))
                  .required(),
              field("functions", &Role::functions, say("Functions"), say("The functions that the role needs.")),
          },
      .area = Area::Role,
  });
  return declared;
}

const Schema& IssuedBudget::schema() {
  static const Schema declared = declare<IssuedBudget>({
      .fields = {field("from", &IssuedBudget::from, {}, {}).in(Unit::Date).required(),
                 field("to", &IssuedBudget::to, {}, {}).in(Unit::Date).required(),
                 field("amount", &IssuedBudget::amount, {}, {}).from(0).required()},
  });
  return declared;
}

const Schema& Project::schema() {
  static const Schema
      declared =
          declare<Project>(
              {
                  .label = say("Project"),
                  .fields =
                      {
                          field("name", &Project::name, say("Name"), say("The title of reports.")),
                          field("usage_unit", &Project::usageUnit, say("Unit of usage"),
                                say("What lives and intervals are counted in, such as km, h or day. Changing it "
                                    "converts no "
                                    "figures.")),
                          field("hours_per_usage", &Project::hoursPerUsage, say("Running hours"),
                                say("How many hours one unit of usage takes. It is needed for availability."))
                              .in(Unit::HoursPerUsage)
                              .above(0),
                          field("currency", &Project::currency, say("Currency"), say("What costs are counted in.")),
                          field("downtime_cost_per_hour", &Project::downtimeCostPerHour, say("Cost of downtime"),
                                say("What an hour out of service costs."))
                              .in(Unit::MoneyPerHour)
                              .from(0),
                          field("usage_per_year", &Project::usagePerYear, say("Usage a year"),
                                say("How much one unit runs in a year. It serves to state savings by the year."))
                              .in(Unit::Usage)
                              .above(0)
                              .emptyMeans(say("as the fleet")),
                          field("repairers", &Project::repairers, say("Repairers"),
                                say("How many parts of one unit can be mended at once while it runs. The others wait "
                                    "their turn."))
                              .from(1)
                              .upTo(1e6)
                              .emptyMeans(say("no limit")),
                          field("capital_budget", &Project::capitalBudget, say("Capital budget"),
                                say("What may be spent on new units in a year, after selling the old."))
                              .in(Unit::Money)
                              .from(0)
                              .upTo(1e15)
                              .emptyMeans(say("no limit")),
                          field("note", &Project::note, say("Note"),
                                say("Where the figures come from. It is printed in reports.")),
                          partsField(),
                          componentListField(),
                          field("common_causes", &Project::commonCauses, say("Common causes"), {}).unseen(),
                          field("analysis", &Project::analysis, {}, {}).unseen(),
                          field("tasks", &Project::tasks, say("Tasks"), {}).unseen(),
                          field("types", &Project::types, say("Vehicle types"), {}).unseen(),
                          field(
                              "ignore_words", &Project::ignoreWords, say("Other work"),
                              say("Phrases in work orders that name no part and no task, such as \"alternator belt\"."))
                              .emptyMeans(say("none"))
                              .advanced(),
                          field("vocabulary", &Project::vocabulary, say("Your own words"),
                                say("What words in your work orders mean."))
                              .advanced(),
                          field("conditions", &Project::conditions, say("Conditions"), {}).unseen(),
                          field("roles", &Project::roles,
                                say("Roles"), say("Names for the sets of functions that missions need.")),
                          field("studies", &Project::studies, say("Studies"), {}).unseen(),
                          field("scenarios", &Project::scenarios, say("Scenarios"), {}).unseen(),
                          field("simulation", &Project::simulation, say("Simulation"), {}).unseen(),
                          field("fleet", &Project::fleet, say("Fleet"), {}).unseen(),
                          field("open_work", &Project::openWork, say("Open work"), {}).unseen(),
                          field("statements", &Project::statements, {}, {}).unseen(),
                          field("log", &Project::log, {}, {}).unseen(),
                          field("orders_until", &Project::ordersUntil, {}, {}).in(Unit::Date).unseen(),
                          field("depot_id", &Project::depotId, {}, {}).unseen(),
                          field("budgets", &Project::budgets, {}, {}).unseen(),
                          field("corrections", &Project::corrections, {}, {}).unseen(),
                          field("mappings", &Project::mappings, {}, {}).unseen(),
                          field("fits", &Project::fits, {}, {}).unseen(),
                      },
              });
  return declared;
}

const Diagram* Project::diagram(std::string_view diagramName) const {
  const auto found = std::ranges::find(diagrams, diagramName, &Diagram::name);
  return found == diagrams.end() ? nullptr : &*found;
}

Diagram* Project::diagram(std::string_view diagramName) {
  const auto found = std::ranges::find(diagrams, diagramName, &Diagram::name);
  return found == diagrams.end() ? nullptr : &*found;
}

Block Project::systemBlock() const {
  if (const Diagram* top = diagram(kSystemDiagram)) return top->block;
  Series all;
  for (const Component& component : components) all.of.push_back({component.id});
  return {std::move(all)};
}

Block Project::blockOf(const VehicleType* type) const {
  if (!type) return systemBlock();
  if (const Diagram* own = diagram(type->diagram)) return own->block;
  Series all;
  for (const Component* component : componentsOf(type)) all.of.push_back({component->id});
  return {std::move(all)};
}

std::vector<const Component*> Project::componentsOf(const VehicleType* type) const {
  std::vector<const Component*> own;
  for (const Component& component : components) {
    if (!type || std::ranges::count(type->components, component.id) > 0) own.push_back(&component);
  }
  return own;
}

std::vector<const Task*> Project::tasksOf(const VehicleType* type) const {
  std::set<const Task*> own;
  for (const Task& task : tasks) {
    if (type && std::ranges::count(type->tasks, task.id) == 0) continue;
    for (const Task* covered : coveredBy(task, tasks)) own.insert(covered);
  }
  return {own.begin(), own.end()};
}

bool Project::usesMeter2() const {
  return std::ranges::any_of(components, &Component::byMeter2) ||
         std::ranges::any_of(tasks, [](const Task& task) { return task.everyMeter2.has_value(); });
}

bool Project::countsDays() const {
  return isAmong(folded(usageUnit), "day days d tag tage 天");
}

const Bathtub* sharedBathtub(const Project& project, const Standby& group) {
  const Bathtub* shared = nullptr;
  for (const auto* members : {&group.active, &group.spares}) {
    for (const std::string& id : *members) {
      const Component* member = findById(project.components, id);
      const auto* erlang = member && member->life ? std::get_if<Erlang>(&*member->life) : nullptr;
      if (!erlang || !erlang->bathtub || (shared && *shared != *erlang->bathtub)) return nullptr;
      shared = &*erlang->bathtub;
    }
  }
  return shared;
}

Value byComponent(const Project& project, const std::vector<double>& numbers) {
  Record record;
  for (std::size_t i = 0; i < numbers.size(); ++i) record.emplace_back(project.components[i].id, numbers[i]);
  return record;
}

Value encodeProject(const Project& project) {
  Value value = encode(project);
  Record& record = value.editRecord();
  auto place = std::ranges::find(record, "components", &Record::value_type::first);
  if (place == record.end()) {
    place =
        std::ranges::find_if(record, [](const auto& entry) { return entry.second.isList() && entry.first != "parts"; });
    place = record.emplace(place, "components", List{});
  }
  Record diagrams;
  for (const Diagram& diagram : project.diagrams) diagrams.emplace_back(diagram.name, encodeBlock(diagram.block));
  if (!diagrams.empty()) record.emplace(place + 1, "diagrams", std::move(diagrams));

  return value;
}

Project decodeProject(const Value& value) {
  const Place top{.area = Area::Project};
  Problems problems;

  check(value, Project::schema(), top, problems);
  const Value& blocks = value["diagrams"];
  if (!blocks.isNull() && !blocks.isRecord()) {
    problems.push_back(
        error("wrong_type", top.inside("diagrams"), say("must be %1, not %2", say("an object"), quoted(blocks))));
  }
  std::vector<Diagram> diagrams;
  for (const auto& [name, block] : blocks.record()) {
    diagrams.push_back({name, decodeBlock(block, {.area = Area::Diagram, .id = name}, problems)});
  }
  refuseAny(Severity::Error, problems);
  auto project = decode<Project>(value);
  project.diagrams = std::move(diagrams);

  std::erase_if(project.extra, [](const auto& entry) { return entry.first == "diagrams"; });
  return project;
}

}  // namespace roundhouse
