#include <gmock/gmock.h>

#include "core/io/calendar_output.h"
#include "core/io/result_output.h"
#include "core/io/table_text.h"
#include "core/io/zip_archive.h"
#include "core/report/depot_report.h"
#include "core/report/timetable.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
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
              AllOf(HasSubstr(R"(<c r="A3" s="2"><v>46411</v>)"), HasSubstr(R"(<c r="D3" s="6"><v>200</v>)"),
                    HasSubstr(R"(t="inlineStr"><is><t xml:space="preserve">=A1+1<)"),
                    HasSubstr("&#60;b&#62;x&#60;/b&#62;_x005F_x0041_"), Not(HasSubstr("<f>"))));
  EXPECT_THAT(book.read("xl/workbook.xml", 1e6).value(), AllOf(HasSubstr("\"Visits\""), HasSubstr("\"Summary\"")));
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
