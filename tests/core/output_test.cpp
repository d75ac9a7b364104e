#include <gmock/gmock.h>

#include "core/edit/issue.h"
#include "core/edit/records.h"
#include "core/io/calendar_output.h"
#include "core/io/import/imports.h"
#include "core/io/result_output.h"
#include "core/io/table_text.h"
#include "core/io/workbook_output.h"
#include "core/io/zip_archive.h"
#include "core/report/depot/depot_report.h"
#include "core/report/depot/timetable.h"
#include "core/report/depot/work_orders.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

Result oddlyNamedFleet() {
  FleetStudy study = shortTimetable();
  study.bays = 4;
  std::string lengthy;
  for (int i = 0; i < 20; ++i) lengthy += "机车";
  return runStudy(
      depotOf({{"=A1+1", 0, 10}, {"<b>x</b>_x0041_", 0, 10}, {"Köln, Süd;\n2", 0, 10}, {lengthy, 100, 10}}, study),
      "depot");
}

TEST(Output, AWorkbookHasRealDatesAndNumbersAndOnlyText) {
  ZipArchive book(resultWorkbook(oddlyNamedFleet(), {}, {}));
  // 24 January 2027 is Excel's day 46,411.
  EXPECT_THAT(book.read("xl/worksheets/sheet1.xml", 1e6).value(),
              AllOf(ContainsRegex(R"(<c r="A3" s="."><v>46411</v>)"), ContainsRegex(R"(<c r="D3" s="."><v>200</v>)"),
                    HasSubstr(R"(t="inlineStr"><is><t>=A1+1<)"), HasSubstr("&lt;b&gt;x&lt;/b&gt;_x005F_x0041_"),
                    HasSubstr(R"(state="frozen")"), HasSubstr(R"(customWidth="1")"), Not(HasSubstr("<f>"))));
  EXPECT_THAT(book.read("xl/styles.xml", 1e6).value(), HasSubstr(R"(numFmtId="14")"));
  EXPECT_THAT(book.read("xl/workbook.xml", 1e6).value(), AllOf(HasSubstr("\"Visits\""), HasSubstr("\"Summary\"")));
}

TEST(Output, SheetNamesAndCellsKeepWithinWhatExcelTakes) {
  std::string lengthy;
  for (int i = 0; i < 40'000; ++i) lengthy += "机";
  std::vector<Table> tables;
  for (const std::string& title :
       std::vector<std::string>{"Öl 3", "Öl", "öL", "", "'a/b'", "history", lengthy, lengthy})
    tables.push_back({"t", verbatim(title), {{"text", say("Name")}}, {{lengthy}, {std::string("a\x01z")}}});
  ZipArchive book(workbookBytes(tables, {}));
  const std::string sheets = book.read("xl/workbook.xml", 1e6).value();
  const auto characters = [&](std::size_t count) { return lengthy.substr(0, 3 * count); };
  for (const std::string& name :
       std::vector<std::string>{"Öl", "öL 4", " 4", " a b ", "history 6", characters(31), characters(29) + " 8"})
    EXPECT_THAT(sheets, HasSubstr("name=\"" + name + "\""));
  const std::string cells = book.read("xl/worksheets/sheet1.xml", 1e6).value();
  EXPECT_TRUE(cells.find(">" + characters(32'767) + "<") != std::string::npos);
  EXPECT_TRUE(cells.find(">az<") != std::string::npos);
  tables[0].columns.resize(16'385);
  EXPECT_THAT(refusal([&] { workbookBytes(tables, {}); }), HasSubstr("holds 16,384 columns"));
}

TEST(Output, CsvHasIsoDatesAMarkForExcelAndNoFormulas) {
  EXPECT_THAT(csvText(oddlyNamedFleet().tables[0], {}),
              AllOf(testing::StartsWith("\xEF\xBB\xBF"), HasSubstr("2027-01-24,2027-01-24,'=A1+1,200,0,4,0,\r\n")));
}

TEST(Output, ACalendarIsFoldedEscapedAndEndsOnTheDayAfter) {
  const std::string text = calendarText(
      oddlyNamedFleet(), {}, std::chrono::sys_days(std::chrono::year(2027) / 1 / 2) + std::chrono::seconds(3723));
  EXPECT_THAT(
      text, AllOf(HasSubstr("DTSTAMP:20270102T010203Z\r\nDTSTART;VALUE=DATE:20270124\r\nDTEND;VALUE=DATE:20270125\r\n"),
                  HasSubstr("SUMMARY:Köln\\, Süd\\;\\n2: Stop at 200\r\n"), HasSubstr("\r\n ")));
  for (std::size_t first = 0, end = 0; first < text.size(); first = end + 2) {
    end = text.find("\r\n", first);
    EXPECT_LE(end - first, 75);
    EXPECT_FALSE(text[first] == ' ' && (static_cast<unsigned char>(text[first + 1]) & 0xC0U) == 0x80U);
  }
  EXPECT_THAT(refusal([] { calendarText(runStudy(converter(), "calendar"), {}); }),
              HasSubstr("Only the depot's timetable"));
}

TEST(Output, AVisitKeepsItsUidThroughRenamingReadingsAndEarlierVisits) {
  Project project = depotWithTasks({{.id = "A", .every = 100, .cost = 10, .hours = 1}}, 1);
  const auto uidsOf = [](const Project& own) {
    const std::string text = calendarText(runStudy(own, "depot"), {});
    std::vector<std::string> uids;
    for (std::size_t at = 0; (at = text.find("UID:", at + 1)) != std::string::npos;)
      uids.push_back(text.substr(at, text.find('\r', at) - at));
    return uids;
  };
  const std::vector<std::string> first = uidsOf(project);
  Result issued = runStudy(project, "depot");
  issued.scope.to = issued.depot->start;
  issue(project, issued, issued.scope);
  project.name = "Renamed";
  project.fleet[0].odometer += 15;
  EXPECT_EQ(uidsOf(project).at(1), first.at(1));
  const Result timetable = runStudy(project, "depot");
  record(project, timetable, visitAsPlanned(timetable, 0), false);
  EXPECT_EQ(uidsOf(project).at(0), first.at(1));
}

TEST(Output, PlannedWorkGoesOutAsOrdersThatDoNotComeBackAsDone) {
  const Project project = depotWithTasks({{.id = "A", .name = "A service", .every = 100, .cost = 10, .hours = 1}}, 1);
  const Table orders = workOrdersOf(runStudy(project, "depot"));
  const std::string text = csvText(orders, {});
  EXPECT_THAT(text, AllOf(HasSubstr("reference,visit,unit,start,finish,type,status,code,description,"),
                          HasSubstr("/A/2,"), HasSubstr(",PM,planned,A,A service,")));
  const Import back = workOrdersKind().read(text, "t", project, {});
  EXPECT_EQ(History(back.batch).orderCount(), 0);
}

TEST(Output, AScopeNarrowsTheFiguresAndTheTables) {
  Result result = oddlyNamedFleet();
  reportDepot(result, {.to = result.depot->start + 15});
  EXPECT_EQ(figureOf(result, "visit_count"), 1);
  reportDepot(result, {.units = {"=A1+1"}});
  EXPECT_EQ(resultValue(result)["visits"].list().size(), 1);
  EXPECT_THAT(refusal([&] { reportDepot(result, {.units = {"Z"}}); }), HasSubstr("no unit \"Z\""));
}

}  // namespace
}  // namespace roundhouse::test
