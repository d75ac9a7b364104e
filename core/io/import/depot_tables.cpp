// The depot's own lists: tasks, vehicle types, when each task was last done, dated changes, stock and orders.

#include <set>

#include "core/edit/new_study.h"
#include "core/edit/statements.h"
#include "core/io/import/imports.h"
#include "core/io/import/record_rows.h"
#include "core/io/number_text.h"
#include "core/text/clauses.h"

namespace roundhouse {
namespace {

using FieldColumns = std::vector<FieldColumn>;

constexpr std::string_view kTaskNames =
    "task taskid service servicetype code wartung wartungsart frist fristart 保养 保养项目 修程";
constexpr std::string_view kNameNames = "description bezeichnung beschreibung 名称";
constexpr std::string_view kPartNames =
    "partid partno partnumber item article teil teilenummer artikel ersatzteil 零件 备件 配件";

constexpr std::string_view kStockedNames = "komponente bauteil 部件 description name partname bezeichnung 名称";

const FieldColumns& taskColumns() {
  static const FieldColumns columns{
      {"id", kTaskNames, true},
      {"name", kNameNames},
      {"every", "interval everykm intervalkm km miles distance intervall alle 周期 里程周期 间隔里程"},
      {"every_days",
       "days intervaldays orafter weeks everyweeks intervalweeks years everyyears intervalyears tage intervalltage "
       "wochen intervallwochen jahre 天数 周期天数 周期天"},
      {"every_months", "months intervalmonths oraftermonths monate intervallmonate 周期月 月数"},
      {"every_meter_2",
       "enginehours everyenginehours intervalenginehours oronthesecondmeter betriebsstunden 发动机小时"},
      {"cost", "price kosten preis 费用 成本"},
      {"hours", "duration bayhours dauer stunden 工时 时长"},
      {"labour", "labor labourhours laborhours manhours arbeitsstunden personenstunden 人工时"},
      {"includes", "include contains enthaelt beinhaltet 包含"},
      {"tolerance", "toleranz 容差"},
      {"fixed_grid", "fixed grid festesraster 固定周期"},
      {"renews", "replaces erneuert 更换部件"},
      {"needs", "equipment ausruestung benoetigt 设备"},
      {"statutory", "legal legalrequirement requiredbylaw gesetzlich 法定"},
      {"skill", "trade qualification qualifikation 技能"},
      {"outside", "byasupplier external outsourced extern fremdleistung 委外"},
      {"due_at", "intimeuntil"},
      {"keeps_date_days", "keepsitsdatewithin"}};
  return columns;
}

const FieldColumns& typeColumns() {
  static const FieldColumns columns{{"id", "type vehicletype class typ fahrzeugtyp baureihe 车型", true},
                                    {"name", kNameNames},
                                    {"tasks", "services wartungen fristen 保养项目"},
                                    {"components", "parts komponenten bauteile 部件"},
                                    {"diagram", "diagramm 框图"},
                                    {"on_road", "ontheroad peak peakhours einsatzzeiten 运营时段"}};
  return columns;
}

const FieldColumns& doneColumns() {
  static const FieldColumns columns{{"date", "lastdone doneon datedone lastdate datum zuletzt 日期 上次日期"},
                                    {"odometer", kOdometerNames},
                                    {"meter_2", "enginehours secondmeter betriebsstunden 发动机小时"}};
  return columns;
}

const FieldColumns& changeColumns() {
  static const FieldColumns columns{{"from", "start firstday von beginn 开始 开始日期", true},
                                    {"to", "until end lastday bis ende 结束 结束日期", true},
                                    {"bays", "stellplaetze 台位"},
                                    {"crew_hours", "crew crewhoursaday staffhours personalstunden 班组工时"},
                                    {"labour_hours", "labour labor laborhours labouraday arbeitsstunden 人工时"},
                                    {"needed_in_service", "needed imeinsatzbenoetigt 运用需求"},
                                    {"most_in_depot", "mostinthedepot 最多在段"},
                                    {"note", "reason comment grund bemerkung 备注"}};
  return columns;
}

const FieldColumns& stockColumns() {
  static const FieldColumns columns{
      {"part", kPartNames},
      {"component", kStockedNames},
      {"spare", "kind"},
      {"on_hand",
       "stock instock ontheshelf qtyinstock quantityinstock qtyonhand quantityonhand stockqty stocklevel quantity qty "
       " bestand lagerbestand 库存",
       true},
      {"lead_days", "leadtime leadtimedays lieferzeit 交货期 提前期"}};
  return columns;
}

const FieldColumns& orderColumns() {
  static const FieldColumns columns{
      {"part", kPartNames},
      {"component", kStockedNames},
      {"spare", "kind"},
      {"count", "ordered quantity qty number menge anzahl 数量", true},
      {"date", "arriveson arrives arrival deliverydate duedate liefertermin lieferdatum 到货日期", true}};
  return columns;
}

std::vector<std::string> headersOf(const Schema& schema, const FieldColumns& columns, const Project& project) {
  std::vector<std::string> headers;
  for (const FieldColumn& column : columns) {
    const std::string key(column.key);
    headers.push_back(schema.field(key)->unit == Unit::Usage ? withUnit(key, project) : key);
  }
  return headers;
}

Value rowOver(Value known, Records& records, std::size_t record, const Schema& schema, const FieldColumns& columns,
              const Project& project) {
  for (const FieldColumn& column : columns) takeField(records, record, *schema.field(column.key), project, known);
  return known;
}

Table noChanges(Message what) {
  return {"changes", say("What changed"), {{"item", std::move(what)}, {"change", say("Change")}}};
}

std::optional<text::Interval> intervalCalled(std::string_view cell) {
  return text::intervalIn(text::Lexicon().tokensOf(cell));
}

/// A column of intervals in words, such as "Weekly" and "6 months", which may have distances among them.
Meaning periodMeaning() {
  return {.key = "period",
          .label = say("Interval in words"),
          .names = "interval frequency periodicity period howoften intervall turnus 周期 频率",
          .recognises = [](std::string_view cell) {
            return intervalCalled(cell) && intervalCalled(cell)->period < text::Period::Hour;
          }};
}

void takePeriod(Records& records, std::size_t record, const Project& project, Value& task) {
  const Values& column = records["period"];
  if (!column.has(record)) return;
  const std::optional<text::Interval> interval = intervalCalled(column.text(record));
  if (interval && interval->period < text::Period::Hour) {
    constexpr std::array kEach{1, 7, 1, 12};
    const bool inDays = interval->period < text::Period::Month;
    task.set(inDays ? "every_days" : "every_months",
             interval->count * kEach.at(static_cast<std::size_t>(interval->period)));
    return task.set(inDays ? "every_months" : "every_days", {});
  }
  const NumberReading reading = readNumber(column.text(record));
  const std::optional<UsageUnit> own = usageUnitNamed(reading.unit.empty() ? project.usageUnit : reading.unit);
  const std::optional<UsageUnit> wanted = usageUnitNamed(project.usageUnit);
  if (!reading.isNumber() || (own && wanted && own->dimension != wanted->dimension))
    return records.refuse(record, column, say("\"%1\" is not a number in this column's unit", column.text(record)));
  task.set("every",
           std::max(reading.withPoint, reading.withComma).value() * (own && wanted ? own->size / wanted->size : 1));
}

/// Adds the items, or updates those with the same id or name. An empty cell leaves a value as it is.
template <class Item>
void mergeItems(Import& import, std::vector<Item>& items, Refers kind, const FieldColumns& columns) {
  Records& records = import.records;
  const std::size_t before = items.size();
  // All are there before any is filled in, since one may name another further down.
  std::vector<std::string> ids;
  for (std::size_t r = 0; r < records.size(); ++r) {
    const std::string& text = records["id"].text(r);
    const std::string known = idCalled(import.project.value(), kind, text);
    if (!text.empty() && std::ranges::count(ids, known.empty() ? text : known) > 0)
      records.refuse(r, records["id"], say("\"%1\" is listed twice", text));
    ids.push_back(known.empty() ? text : known);
    if (known.empty() && !text.empty()) items.push_back({.id = text, .name = records["name"].text(r)});
  }
  import.changes = noChanges(Item::schema().label);
  for (std::size_t r = 0; r < records.size(); ++r) {
    Item* item = findById(items, ids[r]);
    if (!item) continue;
    Value value = rowOver(encode(*item), records, r, Item::schema(), columns, import.project.value());
    value.set("id", ids[r]);
    takePeriod(records, r, import.project.value(), value);
    // An interval in months takes the place of one in days, and the reverse, unless the table has both.
    for (const auto& [given, other] : {std::pair("every_months", "every_days"), {"every_days", "every_months"}}) {
      if (kind == Refers::Task && records[given].has(r) && !records[other].present()) value.set(other, {});
    }
    const bool isNew = item >= items.data() + before;
    if (const Item old = std::exchange(*item, decode<Item>(value)); isNew || old != *item)
      import.changes.rows.push_back({item->label(), isNew ? say("new") : say("changed")});
  }
  import.summary = say("Rows read: %1. New: %2.", records.size(), items.size() - before);
}

void interpretDone(const Project& project, const ReadOptions& /*options*/, Import& import) {
  Records& records = import.records;
  const UnitIndex units(project.fleet);
  const Field task = Field{.key = "task", .kind = Kind::Text}.naming(Refers::Task);
  std::map<std::size_t, std::map<std::string, LastDone>> latest;
  for (std::size_t r = 0; r < records.size(); ++r) {
    Value named;
    takeField(records, r, task, project, named);
    const int unit = units.find(records["unit"].text(r));
    if (unit < 0 && records["unit"].has(r))
      records.refuse(r, records["unit"], say("The fleet has no unit \"%1\"", records["unit"].text(r)));
    const auto done = decode<LastDone>(rowOver(Record{}, records, r, LastDone::schema(), doneColumns(), project));
    if (done == LastDone()) records.refuse(r, records["task"], say("the row has neither a date nor a reading"));
    if (unit < 0 || named["task"].isNull()) continue;
    // Of several rows for the same task, the latest counts.
    LastDone& known = latest[unit][named["task"].text()];
    if (std::tie(known.date, known.odometer) <= std::tie(done.date, done.odometer)) known = done;
  }
  takeDone(import.project.emplace(project), latest);
  import.changes = noChanges(say("Unit"));
  const Events before(project);
  for (const auto& [u, tasks] : latest) {
    const FleetUnit known = lastKnownState(before, u);
    std::vector<std::string> names;
    for (const auto& [id, done] : tasks) {
      if (!known.done.contains(id) || known.done.at(id) != done) names.push_back(findById(project.tasks, id)->label());
    }
    if (!names.empty()) import.changes.rows.push_back({project.fleet[u].id, nameList(names)});
  }
  import.summary = say("Rows read: %1. Units changed: %2.", records.size(), import.changes.rows.size());
}

/// The part or the component that a row names, in either column; a stores' list has its own numbers beside the names.
Record stockedIn(const Records& records, std::size_t record, const Project& project) {
  for (const std::string_view key : {"part", "component"}) {
    const std::string part = idCalled(project, Refers::Part, records[key].text(record));
    const std::string component = idCalled(project, Refers::Component, records[key].text(record));
    if (!part.empty() && (key == "part" || component.empty())) return {{"part", part}};
    if (!component.empty()) return {{"component", component}};
  }
  return {};
}

/// The table takes the place of one of a timetable's lists.
template <class Item>
void replaceList(const Project& project, const ReadOptions& options, Import& import,
                 std::vector<Item> FleetStudy::* list, const FieldColumns& columns) {
  Records& records = import.records;
  import.project = project;
  if (std::ranges::count(project.studies, FleetStudy::schema().key, &Study::methodKey) == 0)
    import.project->studies.push_back(newStudy(project, FleetStudy::schema().key));
  Study& study = studyFor(*import.project, options, FleetStudy::schema().key);
  std::vector<Item>& items = std::get<FleetStudy>(study.method).*list;
  items.clear();
  import.changes = noChanges(Item::schema().label);
  for (std::size_t r = 0; r < records.size(); ++r) {
    const Record stocked = stockedIn(records, r, project);
    FieldColumns own = columns;
    if (!stocked.empty())
      std::erase_if(own, [](const FieldColumn& column) { return isAmong(column.key, "part component"); });

    const Value value = rowOver(stocked, records, r, Item::schema(), own, project);
    const std::string name = value["part"].text() + value["component"].text() + value["from"].text();
    if (name.empty() && !records.isRefused(r))
      records.refuse(r, records[columns.front().key], say("it must name a part or a component"));
    items.push_back(decode<Item>(value));
    import.changes.rows.push_back({name, say("new")});
  }
  import.summary = say("This list of \"%1\" is replaced. Rows read: %2.", study.label(), items.size());
}

template <class Item, const FieldColumns& (*ColumnsOf)()>
TableKind kindOf(std::string_view key, Message label, Message help,
                 void (*interpret)(const Project&, const ReadOptions&, Import&)) {
  return {key,
          std::move(label),
          std::move(help),
          [](const Project&) {
            std::vector<Meaning> meanings = meaningsOf(Item::schema(), ColumnsOf());
            if (std::is_same_v<Item, Task>) meanings.push_back(periodMeaning());
            return meanings;
          },
          interpret,
          [](const Project& project) { return headersOf(Item::schema(), ColumnsOf(), project); }};
}

TableKind doneKind() {
  return {"done",
          say("Tasks last done"),
          say("A row for each task of each unit, with the date or the reading at which it was last done."),
          [](const Project&) {
            std::vector<Meaning> meanings = meaningsOf(LastDone::schema(), doneColumns());
            meanings.insert(
                meanings.begin(),
                {unitMeaning(true), {"task", say("Task"), Meaning::Type::Text, std::string(kTaskNames), true}});
            return meanings;
          },
          interpretDone,
          [](const Project& project) {
            return std::vector<std::string>{"unit", "task", "date", withUnit("odometer", project)};
          }};
}

}  // namespace

std::vector<TableKind> depotKinds() {
  return {kindOf<Task, taskColumns>(
              "tasks", say("Tasks"), say("A row for each recurring task, with its intervals, its cost and its hours."),
              [](const Project& project, const ReadOptions&, Import& import) {
                mergeItems(import, import.project.emplace(project).tasks, Refers::Task, taskColumns());
              }),
          kindOf<VehicleType, typeColumns>(
              "types", say("Vehicle types"), say("A row for each type, with its tasks and its components."),
              [](const Project& project, const ReadOptions&, Import& import) {
                mergeItems(import, import.project.emplace(project).types, Refers::Type, typeColumns());
              }),
          doneKind(),
          kindOf<LimitChange, changeColumns>(
              "changes", say("Dated changes"), say("A row for each period with other bays, labour or units needed."),
              [](const Project& project, const ReadOptions& options, Import& import) {
                replaceList(project, options, import, &FleetStudy::changes, changeColumns());
              }),
          kindOf<Stock, stockColumns>("stock", say("Spares in stock"),
                                      say("A row for each part, with the number on the shelf and its lead time."),
                                      [](const Project& project, const ReadOptions& options, Import& import) {
                                        replaceList(project, options, import, &FleetStudy::stock, stockColumns());
                                      }),
          kindOf<SparesOrder, orderColumns>(
              "orders", say("Orders placed"),
              say("A row for each order of spares, with its number and the day on which it arrives."),
              [](const Project& project, const ReadOptions& options, Import& import) {
                replaceList(project, options, import, &FleetStudy::orders, orderColumns());
              })};
}

}  // namespace roundhouse
