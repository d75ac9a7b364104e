// Work orders as SAP, Maximo, Fleetio and home-made sheets have them.

#include <array>

#include "core/io/date_text.h"
#include "core/io/import/imports.h"
#include "core/io/import/meanings.h"
#include "core/io/import/order_words.h"
#include "core/schema/date.h"
#include "core/text/naming.h"

namespace roundhouse {
namespace {

constexpr std::string_view kPlaceNames =
    "functionalloc functionallocation funcloc technplatz technischerplatz location ";

/// SAP heads the order's text, the equipment's name and the location's all "Description". A name follows what it is of,
/// and is the same whenever that is.
int pickOrderText(const std::vector<int>& columns, const std::vector<Header>& headers, const Sample& rows) {
  const auto isObject = [&](int column) {
    return isAmong(headers[column].names[0], std::string(kUnitNames).append(kPlaceNames));
  };
  const auto goesWith = [&](int column, int object) {
    std::map<std::string_view, std::string_view> names;
    const bool agree = std::ranges::all_of(rows, [&](const auto& row) {
      return names.try_emplace(row[object], row[column]).first->second == row[column];
    });
    return agree && names.size() < rows.size();
  };
  return std::ranges::min(columns, {}, [&](int column) {
    bool isName = false;
    for (int object = 0; object < std::ssize(headers); ++object)
      isName = isName || (isObject(object) && goesWith(column, object));
    return std::pair(isName, column > 0 && isObject(column - 1));
  });
}

int pickFirst(const std::vector<int>& columns, const std::vector<Header>& /*headers*/, const Sample& /*rows*/) {
  return columns.front();
}

bool isProse(std::string_view cell) {
  const std::vector<Word> words = wordsOf(cell);
  return std::ranges::count_if(
             words, [](const Word& word) { return word.folded.find_first_of("0123456789") == std::string::npos; }) > 1;
}

/// Or one of SAP's order types, such as PM01.
bool isKindOfOrder(std::string_view cell) {
  return (cell.size() == 4 && cell.starts_with("PM") && cell[2] >= '0' && cell[2] <= '9') ||
         (cell.find(' ') == std::string_view::npos && isFailureKind(cell));
}

Meaning dispensable(Meaning meaning) {
  meaning.dispensable = true;
  return meaning;
}

/// Which unit, when, and what was done.
std::vector<Meaning> meaningsOfTheWork(const Project& project) {
  using enum Meaning::Type;
  return {
      loggedUnitMeaning(project, std::string(kPlaceNames) + "einheit"),
      {.key = "date",
       .label = say("Finished on"),
       .type = Date,
       .names = "actualfinish actfinish actualfinishdate actfinishdate actualend actualenddate actualcompletiondate "
                "completedat completedon resolvedat resolvedon dateresolved "
                "completiondate datecompleted completeddate completed completion finished finishdate datefinished "
                "finishedon finish "
                "donedate datedone doneon done workorderfinishdate datetimefinished datetimecompleted datetimeclosed "
                "enddate dateout closedat closedon closeddate "
                "dateclosed closedate "
                "malfunctend malfunctionend completndate istende erledigtam fertigam abgeschlossenam abschlussdatum "
                "stoerungsende "
                "完成日期 完工日期 完成时间 竣工日期",
       .required = true,
       .recognises = [](std::string_view cell) { return readDate(cell).isDate() && !readNumber(cell).isNumber(); },
       .mayBeEmpty = true,
       .unless = "started reference"},
      {"started", say("Date, or started on"), Date,
       std::string(kDateNames) +
           "servicedate workdate jobdate repairdate dateofservice dateofwork dateofrepair "
           "failuredate dateoffailure breakdowndate "
           "actualstart actstart actualstartdate startedat started startdate datestarted start "
           "workorderbegindate datetimeopen datetimeopened datein malfunctstart "
           "malfunctionstart bscstartdate basicfindate basicfinishdate basfindate basstartdate "
           "basicstartdate notifdate notificationdate "
           "reportdate reporteddate datereported reportedon reportedat issuedat issuedate opened dateopened "
           "opendate createdon createdat createdate "
           "datecreated invoicedate iststart istanfang eckende eckendtermin eckstart "
           "eckstarttermin stoerungsbeginn meldungsdatum "
           "ausfalldatum 维修日期 开始日期 报修日期 故障日期"},
      {.key = "text",
       .label = say("Description"),
       .names = "workdone workperformed workcarriedout workdescription jobdescription orderdescription ordertext "
                "wodescription "
                "repairdescription taskdescription taskdesc jobdesc workdesc servicedescription shorttext description "
                "desc work job details text action "
                "repair fault defect "
                "problem reasforrepairdesc notes note comments comment remarks kurztext auftragstext beschreibung "
                "arbeit arbeiten "
                "taetigkeit massnahme "
                "bezeichnung bemerkung 维修内容 工作内容 作业内容 故障描述 描述 内容 备注",
       .required = true,
       .recognises = isProse,
       .mayBeEmpty = true,
       .unless = "component title",
       .picks = pickOrderText},
      {.key = "kind",
       .label = say("Planned or failure"),
       .names = "kind ordertype worktype wotype workordertype jobtype maintenancetype repairtype repairpriorityclass "
                "priorityclass "
                "repairreason reasonforrepair notifictntype notificationtype notiftype type typ category event reason "
                "auftragsart "
                "meldungsart art 工单类型 维修类型 维修类别 类型",
       .recognises = isKindOfOrder,
       .picks = pickFirst},
      {.key = "component",
       .label = say("Part or task"),
       .names = "component comp position part partname partreplaced replacedpart servicetasks servicetask tasks task "
                "objectpart assembly "
                "system failureclass bauteil komponente teil objektteil baugruppe 部件 更换部件 零件 维修项目"},
  };
}

std::vector<Meaning> meaningsOfDetails() {
  using enum Meaning::Type;
  return {
      dispensable({.key = "odometer",
                   .label = say("Odometer"),
                   .type = Odometer,
                   .names = std::string(kOdometerNames) + "km miles"}),
      {"status", say("Status"), Text,
       "status orderstatus workorderstatus wostatus jobstatus systemstatus sysstatus state completed done closed "
       "erledigt zustand 状态 "
       "工单状态"},
      dispensable({"number", say("Order number"), Text,
                   "uniqueworkorderno order ordernumber orderno orderid workorder workordernumber workorderno "
                   "workorderid wonum wo wono "
                   "wonumber woid jobno jobnumber "
                   "jobcard notification number reference ref no nr id auftrag auftragsnummer "
                   "auftragsnr meldung 工单号 工单编号 单号"}),
      dispensable({"cost", say("Cost"), Number,
                   "totalcost totalcosts totalactcosts totalactualcosts totalactualcost acttotalcost actualtotalcost "
                   "actualcost actualcosts "
                   "totalamount netcost costnet netamount kostennetto nettokosten nettobetrag cost costs total amount "
                   "istkosten summeistkosten gesamtkosten kosten betrag 总费用 "
                   "费用 金额 成本"}),
      dispensable(
          {"parts_cost", say("Cost of parts"), Number,
           "partscost partcost materialcost actmatcost actualmaterialcost partssubtotal materialkosten 材料费"}),
      dispensable({"labour_cost", say("Cost of labour"), Number,
                   "labourcost laborcost actlabcost actuallaborcost laborsubtotal lohnkosten 工时费 人工费"}),
      dispensable({"labour", say("Labour"), Hours,
                   "labourhours laborhours labourhrs laborhrs manhrs hoursworked labourtime actlabhrs actuallaborhours "
                   "actualwork labortime manhours workhours hours "
                   "hrs istarbeit "
                   "arbeitsstunden arbeitsstd arbeitszeit stunden 工时"}),
      dispensable({"hours", say("Hours out of service"), Hours,
                   "downtime downtimehours downtimehrs hoursoffroad breakdowndur breakdownduration duration "
                   "ausfalldauer ausfallzeit standzeit dauer 停运时间"}),
      dispensable({"due", say("Due by"), Date,
                   "duedate due dueon dueby datedue requiredby requiredend requiredenddate targetfinish targcompdate "
                   "targetdate deadline faellig faelligam gewende 截止日期 要求完成日期"}),
      {"grounds", say("Off the road"), Text,
       "vor offroad offtheroad vehicleoffroad grounded grounds grounding stillgelegt 停运"},
      {"serial", say("Serial number"), Text,
       "partserial partserialno partserialnumber serialfitted fittedserial newserial serialon serial serialno "
       "serialnumber seriennummer 序列号"},
      {"supplier", say("Supplier"), Text,
       "supplier suppliername vendor vendorname contractor garage performedby serviceprovider lieferant dienstleister "
       "fremdfirma werkstatt 供应商 承修单位"},
      {"title", say("Summary"), Text, "summary title subject betreff 标题"},
      dispensable({"reference", say("Reference date"), Date, "referencedate refdate referenzdatum"}),
      {"parent", say("Parent order"), Text, "parent parentwo parentworkorder parentorder"},
      {"is_task", say("Marked as a step"), Text, "istask"},
      {"user_status", say("Second status"), Text, "userstatus anwenderstatus anwstatus"},
      {"cancelled", say("Marked as cancelled"), Text,
       "cancelled canceled void deleted deletionflag storniert storno 作废"},
      {"failed", say("Marked as a failure"), Text,
       "breakdown failure failed unplanned unscheduled roadcall ausfall 是否故障"},
      {"planned", say("Marked as planned"), Text, "planned scheduled preventive pm geplant 是否计划"},
  };
}

std::vector<Meaning> orderMeanings(const Project& project) {
  std::vector<Meaning> meanings = meaningsOfTheWork(project);
  std::ranges::move(meaningsOfDetails(), std::back_inserter(meanings));
  return meanings;
}

/// Tells the failures from the planned work.
class OrderKinds {
 public:
  OrderKinds(Records& records, const ReadOptions& options)
      : records_(records), column_(records["kind"]), all_(options.allFailures) {
    if (all_) return;
    std::vector<std::string> unknown;
    for (const std::string& word : column_.words) {
      const auto listed = [&](const std::vector<std::string>& words) {
        return std::ranges::count(words, folded(word), folded) > 0;
      };
      byWord_.push_back(listed(options.failureWords)    ? true
                        : listed(options.survivorWords) ? false
                                                        : isFailureKind(word));
      if (!byWord_.back()) unknown.push_back(word);
    }
    const bool marked = records["failed"].present() || records["planned"].present();
    const Place place{.area = Area::File, .id = records.fileName, .column = column_.header};
    if (!marked && unknown.size() == byWord_.size()) all_ = kindOfWholeTable();
    if (marked || (unknown.empty() && column_.present())) return;
    if (all_) {
      records.note(warning("no_kind", place,
                           *all_ ? say("by the table's name or headers, every order was read as a failure")
                                 : say("by the table's name or headers, every order was read as planned work")));
    } else if (unknown.empty()) {
      records.note(warning("no_kind", place,
                           say("no column says whether an order was planned, so those whose text speaks of a fault "
                               "were read as failures")));
    } else if (unknown.size() == byWord_.size()) {
      records.note(error("choose_words", place,
                         say("say which of these mean a failure, and which do not: %1", nameList(unknown, 20))));
    } else {
      records.note(
          warning("choose_words", place,
                  say("orders of these kinds were read as failures only where their text speaks of a fault: %1",
                      nameList(unknown, 20))));
    }
  }

  bool isFailure(std::size_t record, const WorkOrder& order) const {
    if (all_) return *all_;
    const auto flag = [&](const char* key) { return flagIn(records_[key].text(record)); };
    if (flag("failed") == true) return true;
    if (const std::optional<bool> byKind =
            column_.has(record) ? byWord_[static_cast<std::size_t>(column_.numbers[record])] : std::nullopt)
      return *byKind;
    if (const std::optional<bool> planned = flag("planned")) return !*planned;
    // An empty cell in a column of ticks is no tick.
    if (records_["failed"].present() && !records_["failed"].has(record)) return false;
    if (records_["planned"].present() && !records_["planned"].has(record)) return true;
    return flag("failed").value_or(records_["failed"].has(record) || text::speaksOf(text::Role::Failed, order.text));
  }

 private:
  std::optional<bool> kindOfWholeTable() const {
    const auto speaksOfFaults = [&](const char* key) {
      return hasWordAmong(records_[key].header,
                          "failure breakdown fault defect malfunct malfunction ausfalldatum stoerungsbeginn 故障");
    };
    if (std::ranges::any_of(std::array{"date", "started", "text"}, speaksOfFaults)) return true;
    // "Service history" and "Repairs" are often all the work.
    const std::string name =
        records_.fileName.substr(records_.fileName.find_last_of("/\\") + 1) + " " + records_.found.sheet;
    const bool failures = hasWordAmong(name,
                                       "failure failures breakdown breakdowns defects faults corrective unplanned "
                                       "roadcalls iw29 ausfaelle stoerungen pannen 故障");
    const bool planned = hasWordAmong(name, "planned preventive preventative pm scheduled geplant");
    return failures != planned ? std::optional(failures) : std::nullopt;
  }

  const Records& records_;
  const Values& column_;
  std::optional<bool> all_;
  std::vector<std::optional<bool>> byWord_;
};

/// A credit or a placeholder of 0 says nothing.
std::optional<double> figureIn(const Values& column, std::size_t record) {
  const double number = column.number(record, 0);
  return number > 0 && number <= kLargestFigure ? std::optional(number) : std::nullopt;
}

class OrderReader {
 public:
  OrderReader(Records& records, const ReadOptions& options)
      : records_(records), drawnOn_(options.asOf.value_or(today())), kinds_(records, options) {
    std::vector<std::string> unknown;
    for (const std::string& word : status_.words) {
      const auto isAmongThese = [&](const std::vector<std::string>& words) {
        return std::ranges::count(words, folded(word), folded) > 0;
      };
      states_.push_back(isAmongThese(options.doneWords)      ? OrderState::Done
                        : isAmongThese(options.notDoneWords) ? OrderState::Cancelled
                                                             : stateCalled(word));
      if (!states_.back() && !folded(word).empty()) unknown.push_back(word);
    }
    if (!unknown.empty())
      records.note(
          error("choose_status", {.area = Area::File, .id = records.fileName, .column = status_.header},
                say("say which of these mean that the work was done, and which do not: %1", nameList(unknown, 20))));
    for (std::size_t r = 0; r < records.size() && parent_.present(); ++r) recordOf_.emplace(number_.text(r), r);
  }

  void read(std::size_t r, RowsByUnit& rows) {
    if (records_.isRefused(r)) return;
    // The steps of one of Maximo's orders are lines of that order, and of its day.
    const auto parent = parent_.has(r) && flagIn(records_["is_task"].text(r)) != false ? recordOf_.find(parent_.text(r))
                                                                                       : recordOf_.end();
    const std::size_t head =
        parent == recordOf_.end() || unit_.text(parent->second) != unit_.text(r) ? r : parent->second;
    const Values& date = finished_.has(head) ? finished_ : started_.has(head) ? started_ : reference_;
    const std::string& title = title_.text(r);
    WorkOrder order{.unit = unit_.text(r),
                    .day = static_cast<int>(std::floor(date.number(head, 0))),
                    .text = title.empty() || text_.text(r).empty() || title == text_.text(r)
                                ? std::max(title, text_.text(r))
                                : title + "; " + text_.text(r),
                    .part = part_.text(r),
                    .number = number_.text(head),
                    .odometer = odometer_.number(r, 0) > 1 ? figureIn(odometer_, r) : std::nullopt,
                    .cost = costIn(r),
                    .labour = figureIn(labour_, r),
                    .hours = figureIn(hours_, r),
                    .serial = serial_.text(r),
                    .supplier = supplier_.text(r)};
    order.state = stateOf(r, order);
    if (order.unit.empty() || (!date.has(head) && (order.state != OrderState::Open || order.text.empty()))) {
      records_.leaveOut(records_.rows[r], order.unit.empty() ? say("the order is for no unit, so it is left out")
                                                             : say("the row has no date, so it is left out"));
      return;
    }
    if (order.state == OrderState::Cancelled) records_.leaveOut(records_.rows[r], say("the order was cancelled"));
    if (order.state == OrderState::Open) {
      if (!date.has(head)) order.day = drawnOn_;
      if (due_.has(r)) order.due = static_cast<int>(std::floor(due_.numbers[r]));
      order.grounds =
          flagIn(records_["grounds"].text(r)) == true || hasWordAmong(status_.text(r), "vor offroad grounded");
    }
    order.failure = kinds_.isFailure(r, order);
    UnitHistory& unit = rows[order.unit];
    (order.state == OrderState::Done ? unit.orders : unit.undone).push_back(std::move(order));
  }

 private:
  std::optional<double> costIn(std::size_t r) const {
    if (cost_.present()) return figureIn(cost_, r);
    const double sum =
        figureIn(records_["parts_cost"], r).value_or(0) + figureIn(records_["labour_cost"], r).value_or(0);
    return sum > 0 ? std::optional(std::min(sum, kLargestFigure)) : std::nullopt;
  }

  /// Without a status, an order that is not finished is open, unless its cost or its hours have been booked.
  OrderState stateOf(std::size_t r, const WorkOrder& order) const {
    if (flagIn(records_["cancelled"].text(r)) == true ||
        (records_["user_status"].has(r) && stateCalled(records_["user_status"].text(r)) == OrderState::Cancelled))
      return OrderState::Cancelled;
    if (const auto stated = status_.has(r) ? states_[static_cast<std::size_t>(status_.numbers[r])] : std::nullopt)
      return *stated;
    return anyFinished_ && !finished_.has(r) && !order.cost && !order.labour ? OrderState::Open : OrderState::Done;
  }

  Records& records_;
  const Values& unit_ = records_["unit"];
  const Values& finished_ = records_["date"];
  const Values& started_ = records_["started"];
  const Values& text_ = records_["text"];
  const Values& part_ = records_["component"];
  const Values& number_ = records_["number"];
  const Values& odometer_ = records_["odometer"];
  const Values& status_ = records_["status"];
  const Values& cost_ = records_["cost"];
  const Values& labour_ = records_["labour"];
  const Values& hours_ = records_["hours"];
  const Values& title_ = records_["title"];
  const Values& reference_ = records_["reference"];
  const Values& parent_ = records_["parent"];
  std::unordered_map<std::string_view, std::size_t> recordOf_;
  const Values& due_ = records_["due"];
  const Values& serial_ = records_["serial"];
  const Values& supplier_ = records_["supplier"];

  int drawnOn_;
  bool anyFinished_ = std::ranges::any_of(finished_.numbers, [](double day) { return !std::isnan(day); });
  OrderKinds kinds_;
  std::vector<std::optional<OrderState>> states_;
};

void interpretOrders(const Project& /*project*/, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  if (records["text"].words.empty() && records["title"].words.empty() && records["component"].words.empty())
    records.note(warning("no_text", {Area::File, records.fileName},
                         say("no order says what was done, so none of them renews anything")));
  OrderReader reader(records, options);
  RowsByUnit rows;
  for (std::size_t r = 0; r < records.size(); ++r) reader.read(r, rows);
  import.batch = std::move(rows).take();
  std::size_t done = 0;
  std::ptrdiff_t failures = 0;
  std::ptrdiff_t open = 0;
  for (const UnitHistory& unit : import.batch) {
    done += unit.orders.size();
    failures += std::ranges::count(unit.orders, true, &WorkOrder::failure);
    open += std::ranges::count(unit.undone, OrderState::Open, &WorkOrder::state);
  }
  import.summary = say("Work orders: %1, of which failures: %2.", done, failures);
  if (open > 0) import.summary = say("%1 Still open: %2.", import.summary, open);
}

}  // namespace

TableKind workOrdersKind() {
  return {"work_orders", say("Work orders"),
          say("A row for each order: the unit, the date, planned or failure, and what was done."), orderMeanings,
          interpretOrders,
          [](const Project& project) {
            return std::vector<std::string>{
                "order", "unit", "date", "kind", "description", withUnit("odometer", project), "cost", "labour hours"};
          },
          // A table of its own kind has a column of tasks or of positions too.
          [](const Records& records) {
            // Any list may have dates and words, and a fleet list has each unit once.
            const auto guessed =
                static_cast<int>(std::ranges::count(records.problems, "guessed_column", &Problem::code));
            return -guessed * (records["unit"].words.size() == records.size() ? 6 : 1) +
                   (records["text"].present() || records["title"].present() ? 0 : -2) +
                   (records["started"].present() && !records["date"].present() ? 1 : 0);
          }};
}

}  // namespace roundhouse
