#include "ui/data/depot_sheets.h"

#include "core/edit/new_study.h"
#include "core/edit/statements.h"
#include "core/history/unit_state.h"
#include "core/io/import/meanings.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"
#include "ui/forms/record_form.h"

namespace roundhouse::ui {
namespace {

using SheetColumns = std::vector<SheetModel::Column>;

SheetColumns columnsOf(const Schema& schema, std::initializer_list<std::string_view> keys, const Project& project) {
  SheetColumns columns;
  for (const std::string_view key : keys)
    columns.push_back(columnOf(schema, {key}, {project.usageUnit, project.currency}));
  return columns;
}

void addColumns(SheetColumns& columns, const SheetColumns& more) {
  columns.insert(columns.end(), more.begin(), more.end());
}

/// One value of the record of when the task was last done.
SheetModel::Column doneColumn(const Task& task, const std::string& key, const Message& title, const Words& words) {
  SheetModel::Column column = columnOf(FleetUnit::schema(), {"done", key}, words, title);
  const Field* field = column.fields.back();
  column.computed = [=, id = task.id](const Value& row) { return toText(row["done"][id][key], *field, words); };
  column.take = [=, id = task.id](Value& row, const QString& text) {
    Value all = row["done"].record();
    Value own = all[id].record();
    own.set(key, fromText(text, *field, words));
    all.set(id, own.record().empty() ? Value() : own);
    row.set("done", all);
  };
  return column;
}

SheetColumns fleetColumns(const Project& project) {
  const Schema& schema = FleetUnit::schema();
  const Words words(project.usageUnit, project.currency);
  SheetColumns columns = columnsOf(schema, {"unit", "odometer", "daily_usage"}, project);
  if (!project.types.empty()) columns.insert(columns.begin() + 1, columnOf(schema, {"type"}, words));
  if (project.usesMeter2()) addColumns(columns, columnsOf(schema, {"meter_2", "daily_meter_2"}, project));
  if (project.tasks.empty()) addColumns(columns, columnsOf(schema, {"conditions", "last_visit", "next_stop"}, project));
  for (const Task& task : project.tasks) {
    columns.push_back(doneColumn(task, "date", say("%1\ndone on", task.label()), words));
    if (task.every) columns.push_back(doneColumn(task, "odometer", say("%1\ndone at", task.label()), words));
    if (task.everyMeter2) columns.push_back(doneColumn(task, "meter_2", say("%1\nsecond meter", task.label()), words));
  }
  for (const Component& component : project.components) {
    const Message title = say("Age of\n%1", component.label());
    SheetModel::Column& column = columns.emplace_back(columnOf(schema, {"ages"}, words, title));
    column.name = component.id;
    column.isGuess = [id = Value(component.id)](const Value& row) {
      return std::ranges::count(row["guessed"].list(), id) > 0;
    };
    if (component.byMeter2) column.title = words(say("%1 (%2)", title, say("Second meter")));
  }
  addColumns(columns, columnsOf(schema, {"out_from", "out_until", "out_of_service", "read_on", "in_service"}, project));
  if (!project.tasks.empty()) addColumns(columns, columnsOf(schema, {"conditions"}, project));
  addColumns(columns, columnsOf(schema, {"purchase_price", "resale_value"}, project));
  return columns;
}

/// A single column for what a row of spares is of: a part, or a component that names none.
SheetModel::Column stockIdColumn(const Schema& schema, Document& document) {
  SheetModel::Column column = columnOf(schema, {"part"}, {});
  column.computed = [&document](const Value& row) {
    const Part* part = findById(document.project().parts, row["part"].text());
    const Component* component = findById(document.project().components, row["component"].text());
    return qt(part ? part->label() : component ? component->label() : std::string());
  };
  column.take = [&document](Value& row, const QString& text) {
    const std::string part = idCalled(document.project(), Refers::Part, text.toStdString());
    const std::string component = idCalled(document.project(), Refers::Component, text.toStdString());
    if (part.empty() && component.empty())
      throw BadInput(error("unknown_id", {}, say("there is no part \"%1\"", text.toStdString())));
    row.set("part", part.empty() ? Value() : part);
    row.set("component", part.empty() ? component : Value());
  };
  return column;
}

/// A column that is typed as text, which `set` reads into the person or says why it cannot.
SheetModel::Column personColumn(std::string_view key, const std::function<QString(const Person&)>& show,
                                const std::function<Message(Person&, const QString&)>& set) {
  SheetModel::Column column = columnOf(Person::schema(), {key}, {});
  column.computed = [show](const Value& row) { return show(decode<Person>(row)); };
  column.take = [set](Value& row, const QString& text) {
    auto person = decode<Person>(row);
    if (Message refusal = set(person, text); !refusal.empty())
      throw BadInput(error("wrong_type", {}, std::move(refusal)));
    row = encode(person);
  };
  return column;
}

QString weekdaysText(const Person& person) {
  const auto nameOf = [](Weekday day) { return QLocale().dayName(static_cast<int>(day) + 1, QLocale::ShortFormat); };
  QStringList items;
  for (std::size_t first = 0, last = 0; first < person.days.size(); first = ++last) {
    while (last + 1 < person.days.size() &&
           static_cast<int>(person.days[last + 1]) == static_cast<int>(person.days[last]) + 1)
      ++last;
    items << (last > first ? nameOf(person.days[first]) + "–" : QString()) + nameOf(person.days[last]);
  }
  return items.join(", ");
}

SheetColumns peopleColumns(const Project& project) {
  const Field* dates = FleetStudy::schema().field("holidays");
  SheetColumns all = columnsOf(Person::schema(), {"id"}, project);
  all.push_back(personColumn(
      "shift", [](const Person& own) { return qt(clockText(own.shiftMinutes())); },
      [](Person& own, const QString& text) { return own.setShift(text.toStdString()); }));
  all.push_back(personColumn("days", weekdaysText,
                             [](Person& own, const QString& text) { return own.setDays(text.toStdString()); }));
  addColumns(all, columnsOf(Person::schema(), {"skills"}, project));
  all.push_back(personColumn(
      "away",
      [dates](const Person& own) {
        QStringList ranges;
        for (const DaysAway& away : own.away) {
          const auto textOf = [&](const std::string& date) { return toText(date, *dates, {}); };
          ranges << textOf(away.from) + (away.to == away.from ? QString() : " - " + textOf(away.to));
        }
        return ranges.join("; ");
      },
      [dates](Person& own, const QString& text) {
        own.away.clear();
        const Value days = fromText(text, *dates, {});
        for (const Value& day : days.list()) {
          if (own.away.empty() || isoDate(fromIsoDate(own.away.back().to).value() + 1) != day.text())
            own.away.push_back({day.text()});
          own.away.back().to = day.text();
        }
        return Message();
      }));
  return all;
}

template <class Item>
Sheet* makeListSheet(Workspace& workspace, std::vector<Item> FleetStudy::* list,
                     const std::function<SheetColumns(const Project&)>& columns, const QString& name,
                     const QString& addText, const QString& whenEmpty) {
  const auto itemsOf = [&workspace, list](const Project& project) {
    const Study* study = timetableOf(project, workspace.plan().studyId());
    return study ? std::span(std::get<FleetStudy>(study->method).*list) : std::span<const Item>();
  };
  const auto editable = [&workspace, list](Project& project) -> std::vector<Item>& {
    Study* known = timetableOf(project, workspace.plan().studyId());
    Study& study =
        known ? *known
              : project.studies.emplace_back(newStudy(project, FleetStudy::schema().key, workspace.document().words()));
    return std::get<FleetStudy>(study.method).*list;
  };
  SheetModel::Source source{
      .columns = columns,
      .count = [=](const Project& project) { return itemsOf(project).size(); },
      .row = [=](const Project& project, std::size_t row) { return encode(itemsOf(project)[row]); },
      .store =
          [=](Project& project, std::size_t row, const Value& value) {
            std::vector<Item>& items = editable(project);
            (row < items.size() ? items[row] : items.emplace_back()) = decode<Item>(value);
          },
      .remove =
          [=](Project& project, std::size_t row) {
            editable(project).erase(editable(project).begin() + static_cast<std::ptrdiff_t>(row));
          },
      .starter =
          [=](const Project& project) {
            const std::span<const Item> items = itemsOf(project);
            return starterRecord(Item::schema(), encode(std::vector(items.begin(), items.end())).list(), project);
          }};
  auto* sheet = new Sheet(workspace.document(), std::move(source), name, addText, whenEmpty);
  const auto refresh = [&workspace, sheet] {
    const Study* study = timetableOf(workspace.project(), workspace.plan().studyId());
    sheet->setCaption(study ? tx("For the timetable “%1”", study->label()) : QString());
  };
  QObject::connect(&workspace.plan(), &StudyRunner::studyChanged, &sheet->model(), &SheetModel::refresh);
  QObject::connect(&workspace.plan(), &StudyRunner::studyChanged, sheet, refresh);
  QObject::connect(&workspace.document(), &Document::changed, sheet, refresh);
  return sheet;
}

}  // namespace

Sheet* makeFleetSheet(Document& document) {
  SheetModel::Source source = SheetModel::Source::of(Area::Unit);
  source.columns = fleetColumns;
  source.store = storeUnit;
  // The rows of one project share its events.
  struct Shown {
    std::shared_ptr<const Project> project;
    std::optional<Events> events;
  };
  source.row = [&document, shown = std::make_shared<Shown>()](const Project& project, std::size_t row) {
    if (&project != &document.project()) return encode(lastKnownState(Events(project), row));
    if (std::exchange(shown->project, document.snapshot()) != document.snapshot()) shown->events.emplace(project);
    return encode(lastKnownState(shown->events.value(), row));
  };
  return new Sheet(document, std::move(source), "fleet", tx("Add a unit"),
                   tx("Import your fleet list, or add the units one by one."));
}

Sheet* makeTypeSheet(Document& document) {
  SheetModel::Source source = SheetModel::Source::of(Area::Type);
  source.columns = [](const Project& project) {
    return columnsOf(VehicleType::schema(),
                     {"id", "name", "tasks", "components", "diagram", "on_road", "purchase_price"}, project);
  };
  return new Sheet(document, std::move(source), "types", tx("Add a type"),
                   tx("If your units differ, add a row for each type, with its tasks and its components. Without "
                      "types, every unit has all of them."));
}

Sheet* makeTaskSheet(Document& document) {
  SheetModel::Source source = SheetModel::Source::of(Area::Task);
  source.columns = [](const Project& project) {
    return columnsOf(Task::schema(),
                     {"id", "name", "every", "every_days", "cost", "hours", "labour", "includes", "tolerance",
                      "fixed_grid", "renews", "needs", "every_meter_2", "statutory", "every_months", "due_at",
                      "keeps_date_days", "skill", "outside"},
                     project);
  };
  return new Sheet(document, std::move(source), "tasks", tx("Add a task"),
                   tx("Add a row for each service or test that must be done again and again, or paste rows from a "
                      "spreadsheet in the order of these columns."));
}

Sheet* makeOpenWorkSheet(Document& document) {
  SheetModel::Source source = SheetModel::Source::of(Area::OpenWork);
  source.columns = [](const Project& project) {
    return columnsOf(OpenWork::schema(),
                     {"id", "text", "units", "due", "grounds", "cost", "hours", "labour", "from", "skill", "outside"},
                     project);
  };
  source.row = [](const Project& project, std::size_t row) {
    OpenWork work = project.openWork[row];
    std::tie(work.units, work.unit) = std::pair(work.allUnits(), std::string());
    return encode(work);
  };
  return new Sheet(document, std::move(source), "openWork", tx("Add a job"),
                   tx("Add a row for each one-off job or campaign. The open orders of your exports need none: they are "
                      "planned by themselves, and listed under Today."));
}

Sheet* makePeopleSheet(Workspace& workspace) {
  return makeListSheet(workspace, &FleetStudy::people, peopleColumns, "people", tx("Add a person"),
                       tx("Add a row for each mechanic, or paste rows of name, shift, days, skills and days away. Each "
                          "job then gets a person, and a bay is open while someone is there."));
}

Sheet* makeChangeSheet(Workspace& workspace) {
  const auto columns = [](const Project& project) {
    const Schema& schema = LimitChange::schema();
    SheetColumns all = columnsOf(
        schema, {"from", "to", "bays", "crew_hours", "labour_hours", "needed_in_service", "most_in_depot", "note"},
        project);
    if (std::ranges::any_of(project.tasks, [](const Task& task) { return !task.needs.empty(); }))
      addColumns(all, columnsOf(schema, {"equipment"}, project));
    for (const VehicleType& type : project.types)
      all.emplace_back(columnOf(schema, {"needed_by_type"}, {}, say("Needed:\n%1", type.label()))).name = type.id;
    return all;
  };
  return makeListSheet(workspace, &FleetStudy::changes, columns, "limitChanges", tx("Add a change"),
                       tx("Add a row for each period with other limits, such as a bay that is shut or a mechanic on "
                          "leave. Empty cells leave a limit as it is."));
}

Sheet* makeStockSheet(Workspace& workspace) {
  const auto columns = [&document = workspace.document()](const Project& project) {
    SheetColumns all{stockIdColumn(Stock::schema(), document)};
    addColumns(all, columnsOf(Stock::schema(), {"on_hand", "lead_days", "spare", "counted_on"}, project));
    // A count that is typed is a new one.
    all[1].take = [field = all[1].fields.back()](Value& row, const QString& text) {
      row.set("on_hand", fromText(text, *field, {}));
      row.set("counted_on", {});
    };
    return all;
  };
  return makeListSheet(
      workspace, &FleetStudy::stock, columns, "stock", tx("Add a part"),
      tx("Add a row for each part that you keep in stock. Parts that are not listed can be had in any number."));
}

Sheet* makeOrderSheet(Workspace& workspace) {
  const auto columns = [&document = workspace.document()](const Project& project) {
    SheetColumns all{stockIdColumn(SparesOrder::schema(), document)};
    addColumns(all, columnsOf(SparesOrder::schema(), {"count", "date", "spare"}, project));
    return all;
  };
  return makeListSheet(workspace, &FleetStudy::orders, columns, "orders", tx("Add an order"),
                       tx("Add a row for each order of spares that is on its way."));
}

}  // namespace roundhouse::ui
