#include "core/io/import/unit_columns.h"

#include <ranges>
#include <set>

#include "core/history/vocabulary.h"
#include "core/io/import/imports.h"
#include "core/io/import/record_rows.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

constexpr std::string_view kDoneOnWords =
    "date last lastdone doneon done lastdate datum letzte letzter zuletzt 日期 上次";
constexpr std::string_view kDoneAtWords = "odometer km at doneat lastkm mileage kmstand kilometerstand 里程";
constexpr std::string_view kDoneAtMeter2Words = "meter2 enginehours betriebsstunden";

/// A released list may have a column of types that means nothing to a project without any.
std::vector<FieldColumn> columnsFor(const Project& project) {
  std::vector<FieldColumn> columns{
      {"in_service",
       "inservicesince inservicedate dateinservice enteredservice commissioned commissioningdate startupdate "
       "installdate "
       "installationdate deliverydate firstregistered firstregistration dateregistered registrationdate regdate "
       "registered inbetriebnahme inbetriebab erstzulassung "
       "投用日期 投运日期"},
      {"registration",
       "reg regno regnumber registrationnumber vrm plate numberplate licenseplate licenceplate kennzeichen 车牌号 "
       "车牌"},
      {"purchase_price",
       "purchasecost pricenew newprice replacementcost acquisitioncost acquisitionvalue anschaffungspreis "
       "anschaffungswert neupreis kaufpreis 购置价 原值"},
      {"resale_value", "resale residualvalue marketvalue tradeinvalue restwert zeitwert 残值"},
      {"out_of_service", "outforgood withdrawn retired ausgemustert stillgelegt 停用 报废"},
      {"out_from", "outofservicefrom offroadfrom offtheroadfrom  abgestelltab 停运开始"},
      {"out_until", "outofserviceuntil outofserviceto offroaduntil offroadto offtheroaduntil  abgestelltbis 停运结束"}};
  if (!project.types.empty()) columns.push_back({"type", "vehicletype model class typ fahrzeugtyp baureihe 车型"});
  if (project.usesMeter2()) {
    columns.insert(
        columns.end(),
        {{"meter_2", "secondmeter enginehours motorstunden 发动机小时"},
         {"daily_meter_2", "secondmeteraday enginehoursperday dailyenginehours motorstundenprotag 日均发动机小时"}});
  }
  return columns;
}

bool isOffTheRoad(std::string_view status) {
  return hasWordAmong(status, "vor offroad offtheroad grounded");
}

bool isOutStatus(std::string_view status) {
  return hasWordAmong(
      status,
      "sold scrapped retired disposed withdrawn archived inactive decommissioned outofservice notinservice "
      "writtenoff stolen transferred stored sorn verkauft verschrottet ausgemustert stillgelegt abgemeldet inaktiv "
      "ausserbetrieb 报废 出售 停用 封存");
}

}  // namespace

void noteStatuses(Records& records, const std::vector<FleetUnit>& units) {
  const Values& status = records["status"];
  const Place place{.area = Area::File, .id = records.fileName, .column = status.header};
  std::vector<std::string> out;
  for (const FleetUnit& unit : units) {
    if (unit.outOfService && status.present()) out.push_back(unit.id);
  }
  if (!out.empty())
    records.note(warning("out_of_service", place,
                         say("these are out of service, and are left out of every timetable: %1", nameList(out, 20))));
  std::vector<std::string> unknown = status.words;
  std::erase_if(unknown, [](const std::string& word) {
    return isOutStatus(word) || isOffTheRoad(word) ||
           hasWordAmong(word,
                        "active inservice operating operational available running ok aktiv "
                        "inbetrieb imeinsatz 在用 在役 运营 正常");
  });
  if (!unknown.empty())
    records.note(warning("unknown_status", place,
                         say("units with these are taken to be in service: %1", nameList(unknown, 20))));
}

std::string headersFor(const std::string& id, const std::string& name, std::string_view words) {
  std::string names;
  for (const auto piece : std::views::split(words, ' ')) {
    const std::string_view word(piece.begin(), piece.end());
    for (const std::string& own : std::set{folded(id), folded(name)})
      names.append(own).append(word).append(" ").append(word).append(own).append(" ");
  }
  return names;
}

std::vector<Meaning> unitMeanings(const Project& project) {
  using enum Meaning::Type;
  std::vector<Meaning> meanings = meaningsOf(FleetUnit::schema(), columnsFor(project));
  for (const char* key : {"in_service", "purchase_price", "resale_value"})
    std::ranges::find(meanings, key, &Meaning::key)->dispensable = true;
  meanings.push_back(
      {"status", say("Status"), Text, "status vehiclestatus assetstatus unitstatus state zustand 状态 车辆状态"});
  constexpr std::string_view kExpiryWords =
      "expiry expires expirydate expiration due duedate next nextdue validuntil until faellig bis naechste 到期 到期日 "
      "有效期";
  for (const Task& task : project.tasks) {
    if (task.goesByCalendar())
      meanings.push_back({.key = "expires:" + task.label(),
                          .label = say("%1 expires on", task.label()),
                          .type = Date,
                          .names = headersFor(task.id, task.label(), kExpiryWords),
                          .dispensable = true});
  }
  for (const text::LegalTest& test : text::legalTests()) {
    Meaning expiry{.key = "expires:" + test.names.front(),
                   .label = say("%1 expires on", test.names.front()),
                   .type = Date,
                   .dispensable = true};
    for (const std::string& name : test.names) expiry.names += headersFor(name, name, kExpiryWords);
    if (!test.months.empty() && std::ranges::count(meanings, expiry.key, &Meaning::key) == 0)
      meanings.push_back(std::move(expiry));
  }
  for (const Task& task : project.tasks) {
    const auto headers = [&](std::string_view words) { return headersFor(task.id, task.label(), words); };
    meanings.push_back({"done_on:" + task.id, say("%1 done on", task.label()), UsageOrDate,
                        headers(kDoneOnWords) + folded(task.label()), false, task.id + " date"});
    meanings.push_back({"done_at:" + task.id, say("%1 done at", task.label()), Usage, headers(kDoneAtWords), false,
                        task.id + " odometer"});
    if (task.everyMeter2)
      meanings.push_back({"done_at_2:" + task.id, say("%1, second meter", task.label()), Number,
                          headers(kDoneAtMeter2Words), false, task.id + " meter_2"});
  }
  return meanings;
}

std::vector<std::string> unitHeaders(const Project& project) {
  std::vector<std::string> headers;
  if (!project.types.empty()) headers.emplace_back("type");
  if (project.usesMeter2()) headers.insert(headers.end(), {"meter_2", "daily_meter_2"});
  for (const Task& task : project.tasks) {
    headers.push_back(task.id + " date");
    if (task.every) headers.push_back(withUnit(task.id + " odometer", project));
    if (task.everyMeter2) headers.push_back(task.id + " meter_2");
  }
  return headers;
}

void readUnitColumns(Records& records, std::size_t record, const Project& project, FleetUnit& unit) {
  for (const auto& [key, column] : records.values) {
    if (!column.has(record)) continue;
    const double number = column.numbers[record];
    const auto dateOf = [number] { return isoDate(static_cast<int>(std::floor(number))); };
    if (key == "date") {
      unit.readOn = dateOf();
    } else if (key == "status") {
      unit.outOfService = unit.outOfService || isOutStatus(column.text(record));
    } else if (key.starts_with("done_")) {
      LastDone& done = unit.done[key.substr(key.find(':') + 1)];
      if (column.dates) done.date = dateOf();
      if (!column.dates) (key.starts_with("done_at_2") ? done.meter2 : done.odometer) = number;
    } else if (isAmong(key,
                       "type registration in_service out_of_service out_from out_until meter_2 daily_meter_2 "
                       "purchase_price resale_value")) {
      const Field& field = *FleetUnit::schema().field(key);
      Value cell;
      takeField(records, record, field, project, cell);
      if (!cell[key].isNull()) field.set(&unit, cell[key]);
    }
  }
}

void takeExpiries(const Records& records, std::size_t record, Project& project, FleetUnit& unit) {
  for (const auto& [key, column] : records.values) {
    if (!key.starts_with("expires:") || !column.has(record)) continue;
    const std::string name = key.substr(key.find(':') + 1);
    const text::LegalTest* test = text::legalTestIn(name);
    const FleetUnit* known = unit.type.empty() ? findById(project.fleet, unit.id) : nullptr;
    VehicleType* type = findById(project.types, known ? known->type : unit.type);
    const auto isIt = [&](const Task& task) {
      return task.goesByCalendar() && (task.label() == name || (test && text::legalTestIn(task.label()) == test));
    };
    const std::vector<const Task*> own = project.tasksOf(type);
    const auto mine = std::ranges::find_if(own, [&](const Task* task) { return isIt(*task); });
    auto any = std::ranges::find_if(project.tasks, isIt);
    // With the shortest interval that the law allows, the day that it gives is right whichever applies.
    if (any == project.tasks.end() && test && !findById(project.tasks, name))
      any = project.tasks.insert(any, {.id = name,
                                       .name = name,
                                       .hours = 1,
                                       .statutory = true,
                                       .words = {name},
                                       .madeUp = {{"cost", 0}, {"hours", 1}},
                                       .everyMonths = test->months.front()});
    if (any == project.tasks.end()) continue;
    const Task& task = mine == own.end() ? *any : **mine;
    if (type && mine == own.end()) type->tasks.push_back(task.id);
    const int expiry = static_cast<int>(std::floor(column.numbers[record]));
    constexpr int kLongestMonth = 31;
    int done = expiry - task.everyDays.value_or(0);
    if (task.everyMonths) {
      for (done = expiry - kLongestMonth * *task.everyMonths; endOfMonths(done + 1, *task.everyMonths) <= expiry;)
        ++done;
    }
    unit.done[task.id] = {isoDate(done)};
  }
}

void takeOffRoad(const Records& records, std::size_t record, const FleetUnit& unit, Project& project) {
  if (!records["status"].present()) return;
  const std::string& status = records["status"].text(record);
  const std::string id = "VOR " + unit.id;
  if (!isOffTheRoad(status)) std::erase_if(project.openWork, [&](const OpenWork& work) { return work.id == id; });
  if (isOffTheRoad(status) && !findById(project.openWork, id))
    project.openWork.push_back(
        {.id = id, .text = status, .unit = unit.id, .hours = 1, .from = unit.readOn, .grounds = true});
}

void mergeUnitColumns(const Records& records, const FleetUnit& read, FleetUnit& unit) {
  for (const auto text : {&FleetUnit::type, &FleetUnit::registration, &FleetUnit::inService, &FleetUnit::conditions}) {
    if (!(read.*text).empty()) unit.*text = read.*text;
  }
  for (const auto amount : {&FleetUnit::purchasePrice, &FleetUnit::resaleValue}) {
    if (read.*amount) unit.*amount = read.*amount;
  }
  // A unit that is back has empty cells in these.
  if (records["out_of_service"].present() || records["status"].present()) unit.outOfService = read.outOfService;
  if (records["out_from"].present()) unit.outFrom = read.outFrom;
  if (records["out_until"].present()) unit.outUntil = read.outUntil;
}

}  // namespace roundhouse
