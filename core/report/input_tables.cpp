#include "core/report/input_tables.h"

#include "core/life/fitted_part.h"
#include "core/schema/date.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

Message describeRecord(const Value& record, const Schema& schema) {
  std::vector<Message> parts;
  if (const Schema* chosen = schema.alternative(record[schema.tag].text())) parts.push_back(chosen->label);
  for (const Field* field : schema.fieldsOf(record)) {
    if (!record[field->key].isNull())
      parts.push_back(say("%1: %2", field->label, describeValue(record[field->key], *field)));
  }
  return verbatim(parts);
}

Cell namesIn(const Value& value, const Field& field, const Project& project) {
  std::vector<Message> names;
  for (const Value& id : value.list()) {
    const Task* task = field.refers == Refers::Task ? findById(project.tasks, id.text()) : nullptr;
    const Component* component = field.refers == Refers::Component ? findById(project.components, id.text()) : nullptr;
    names.push_back(verbatim(task ? task->label() : component ? component->label() : id.text()));
  }
  return verbatim(names);
}

/// A column for each field of the records that the components have under this key, and a row for each record.
Table recordsTable(const Project& project, const Field& field) {
  Table table{std::string(field.key), field.label, {{"component", say("Component")}}};
  for (const Field& own : field.schema->fields) table.columns.push_back({std::string(own.key), own.label});
  for (const Component& component : project.components) {
    const Value value = field.get(&component);
    for (const Value& record : value.isRecord() ? List{value} : value.list()) {
      std::vector<Cell>& row = table.rows.emplace_back(std::vector<Cell>{component.label()});
      for (const Field& own : field.schema->fields)
        row.push_back(record[own.key].isNull() ? Cell() : Cell(describeValue(record[own.key], own)));
    }
  }
  return withoutEmptyColumns(std::move(table));
}

/// A row for each item, and a column for each field that any of them fills.
Table itemsTable(const Project& project, std::string key, Message title, const Schema& schema, const Value& items) {
  Table table{std::move(key), std::move(title), {}, std::vector<std::vector<Cell>>(items.list().size())};
  for (const Field& field : schema.fields) {
    if (field.isUnseen || isAmong(field.key, "words made_up")) continue;
    table.columns.push_back({std::string(field.key), field.label});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      const Value& value = items.list()[row][field.key];
      table.rows[row].push_back(value.isNull()              ? Cell()
                                : field.kind == Kind::Names ? namesIn(value, field, project)
                                                            : Cell(describeValue(value, field)));
    }
  }
  return withoutEmptyColumns(std::move(table));
}

Table standbyTable(const Project& project) {
  Table table{"standby",
              say("Standby groups"),
              {{"active", say("Running")},
               {"spares", say("Waiting")},
               {"switch", say("Switch"), Unit::Probability},
               {"dormant", say("Ageing while waiting"), Unit::Share}}};
  const auto namesOf = [&](const std::vector<std::string>& ids) {
    std::vector<Message> names;
    names.reserve(ids.size());
    for (const std::string& id : ids) {
      const Component* own = findById(project.components, id);
      names.push_back(verbatim(own ? own->label() : id));
    }
    return verbatim(names);
  };
  const std::function<void(const Block&)> visit = [&](const Block& block) {
    if (const auto* group = std::get_if<Standby>(&block.form))
      table.rows.push_back({namesOf(group->active), namesOf(group->spares), group->switchReliability, group->dormant});
    for (const Block* child : childrenOf(block)) visit(*child);
  };
  for (const Diagram& diagram : project.diagrams) visit(diagram.block);
  return table;
}

}  // namespace

Message describeValue(const Value& value, const Field& field) {
  if (value.isNull()) return field.whenEmpty;
  if (value.isNumber()) return verbatim(Quantity{value.number(), field.unit});
  if (value.isFlag()) return value.flag() ? say("yes") : say("no");
  if (const auto day = field.unit == Unit::Date ? fromIsoDate(value.text()) : std::nullopt)
    return verbatim(asDate(*day));
  if (value.isText()) {
    const auto choice = std::ranges::find(field.choices, value.text(), &Choice::key);
    return choice == field.choices.end() ? verbatim(value.text()) : choice->label;
  }
  if (value.isRecord() && field.schema) return describeRecord(value, *field.schema);
  std::vector<Message> parts;
  for (const Value& item : value.list()) parts.push_back(describeValue(item, field));
  for (const auto& [name, number] : value.record()) parts.push_back(say("%1: %2", name, describeValue(number, field)));
  return parts.empty() ? say("nothing") : verbatim(parts);
}

std::vector<Table> componentTables(const Project& project) {
  Table sources{
      "sources", say("Source of the law"), {{"component", say("Component")}, {"source", say("Source of the law")}}};
  Table table{"components",
              say("Components"),
              {{"component", say("Id")},
               {"name", say("Name")},
               {"life", say("Life")},
               {"age", say("Age"), Unit::Usage},
               {"cost", say("Replacement"), Unit::Money},
               {"hours", say("Work"), Unit::Hours},
               {"failure_cost", say("Failure"), Unit::Money},
               {"failure_hours", say("Its repair"), Unit::Hours},
               {"min_reliability", say("Lowest reliability"), Unit::Probability},
               {"max_age", say("Highest age"), Unit::Usage},
               {"other", say("Also")}}};
  for (const Component& component : project.components) {
    const Value value = encode(component);
    std::vector<Message> other;
    for (const char* key : {"failed", "on_failure"}) {
      const Field& field = *Component::schema().field(key);
      if (!value[key].isNull()) other.push_back(say("%1 (%2)", field.label, describeValue(value[key], field)));
    }
    const auto& replace = component.replace;
    table.rows.push_back(
        {component.id, cellOf(component.name), component.life ? Cell(summaryOf(*component.life)) : Cell(),
         FittedPart::fittedIn(component, project).age, replace ? Cell(replace->cost) : Cell(),
         replace ? Cell(replace->hours) : Cell(), component.failure ? Cell(component.failure->cost) : Cell(),
         component.failure ? Cell(component.failure->hours) : Cell(), cellOf(component.minReliability),
         cellOf(component.maxAge), other.empty() ? Cell() : Cell(verbatim(other))});
    if (!component.lifeSource.empty()) sources.rows.push_back({component.label(), component.lifeSource});
  }
  std::vector<Table> tables{withoutEmptyColumns(std::move(table)), std::move(sources)};
  for (const char* key : {"spares", "service", "repair", "human_error", "defects"})
    tables.push_back(recordsTable(project, *Component::schema().field(key)));
  tables.push_back(standbyTable(project));
  tables.push_back(
      itemsTable(project, "common_causes", say("Common causes"), CommonCause::schema(), encode(project.commonCauses)));
  std::erase_if(tables, [](const Table& own) { return own.rows.empty(); });
  return tables;
}

std::vector<Table> taskTables(const Project& project) {
  std::vector<Table> tables{
      itemsTable(project, "tasks", say("Tasks"), Task::schema(), encode(project.tasks)),
      itemsTable(project, "types", say("Vehicle types"), VehicleType::schema(), encode(project.types))};
  std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
  return tables;
}

Table catalogueTable(const RedundancyStudy& study) {
  const std::vector<std::string> resources = study.resources();
  Table table{"catalogue",
              say("Catalogue"),
              {{"subsystem", say("Subsystem")},
               {"max_units", say("Most units"), Unit::Count},
               {"option", say("Option")},
               {"life", say("Life")}}};
  for (const std::string& name : resources) table.columns.push_back({name, verbatim(name)});
  for (const Subsystem& subsystem : study.subsystems) {
    const std::size_t first = table.rows.size();
    const auto add = [&](Cell option, Message life, const Record& amounts) {
      const bool opens = table.rows.size() == first;
      table.rows.push_back({opens ? Cell(subsystem.id) : Cell(), opens ? Cell(1.0 * subsystem.maxUnits) : Cell(),
                            std::move(option), std::move(life)});
      for (const std::string& name : resources) table.rows.back().emplace_back(amountOf(amounts, name));
    };
    for (const CatalogueOption& option : subsystem.options) add(option.id, summaryOf(option.life), option.extra);
    if (const auto& changeover = subsystem.changeover)
      add(say("Switch"), verbatim(asProbability(changeover->reliability)), changeover->extra);
  }
  return table;
}

Table optionsTable(const Study& study) {
  Table table{"options", say("The study"), {{"option", say("Option")}, {"value", say("Value")}}};
  const Value options = encode(study);
  for (const Field& field : study.methodSchema().fields) {
    const Value& value = options[field.key];
    if (value.isNull() || !field.appliesTo(options)) continue;
    if (field.schema == &Subsystem::schema() || field.isUnseen) continue;
    if (field.kind == Kind::Records) {
      for (const Value& item : value.list()) table.rows.push_back({field.schema->label, describeValue(item, field)});
    } else {
      table.rows.push_back({field.label, describeValue(value, field)});
    }
  }
  return table;
}

}  // namespace roundhouse
