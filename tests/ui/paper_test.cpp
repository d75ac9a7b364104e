#include <QtWidgets>

#include "core/io/project_file.h"
#include "core/report/run.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/ui/window_fixture.h"
#include "ui/report/batch_report.h"
#include "ui/report/report.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Paper : public Window {
 protected:
  QStringList pagesOf(const std::string& path) { return ui::qt(textOfPdf(path)).split('\f', Qt::SkipEmptyParts); }
  QStringList printed(const Project& source, ui::BatchReport batch) {
    batch.file = ui::qt(scratch.write("p.roundhouse", projectText(source)));
    batch.pdf = ui::qt(scratch / "p.pdf");
    EXPECT_NE(batch.write(), 2);
    return pagesOf(scratch / "p.pdf");
  }
  QStringList printed(const std::function<void(ui::Pages&)>& fill) {
    const QPageLayout layout = ui::reportLayout(QPageSize::A4);
    ui::Pages pages(layout, "Test", {});
    fill(pages);
    pages.newPage();
    ui::writePdf(pages, layout, "Test", ui::qt(scratch / "t.pdf"));
    return pagesOf(scratch / "t.pdf");
  }
};

TEST_F(Paper, AMonthOfBusesIsOnePageAndFourSheetsGoOnEachOfTheRest) {
  const int first = fromIsoDate("2027-03-01").value();
  const QStringList pages =
      printed(example("bus-depot"),
              {.timeLimit = 1, .scope = {first, first + 30}, .document = "workshop", .without = {"spares", "days"}});
  EXPECT_THAT(pages.at(0).toStdString(),
              AllOf(HasSubstr("Mon 1 Mar"), HasSubstr("Wed 31 Mar"), Not(HasSubstr("Parts to have ready"))));
  EXPECT_EQ(pages.at(1).count("Job sheet"), 4);
  EXPECT_THAT(pages.join("").toStdString(), HasSubstr("Visits: " + std::to_string(pages.join("").count("Job sheet"))));
}

TEST_F(Paper, TheSheetOfALateStatutoryTestBansItsUnit) {
  Project source = depotWithTasks({{.id = "test", .everyDays = 365, .cost = 50, .hours = 1}}, 2, taskTimetable(10));
  source.tasks[0].statutory = true;
  source.fleet[0].done["test"].date = "2026-01-01";
  source.fleet[1].done["test"].date = "2026-01-08";
  const QString sheets = printed(source, {.document = "workshop", .without = {"spares"}}).last();
  EXPECT_EQ(sheets.count("Job sheet"), 2);
  EXPECT_EQ(sheets.count("until this statutory task is done"), 1);
}

TEST_F(Paper, OnlyTheChosenPagesArePrintedAndTheyKeepTheirNumbers) {
  const QPageLayout layout = ui::reportLayout(QPageSize::A4);
  ui::Pages pages(layout, "Test", {});
  for (const char* title : {"Alpha", "Beta", "Gamma", "Delta"}) {
    pages.table({"t", verbatim(title), {{"n", verbatim("N")}}, {{1.0}}});
    pages.newPage();
  }
  {
    QPdfWriter writer(ui::qt(scratch / "t.pdf"));
    writer.setPageLayout(layout);
    ASSERT_TRUE(pages.print(writer, QPageRanges::fromString("2,4-9")));
  }
  const QStringList chosen = pagesOf(scratch / "t.pdf");
  ASSERT_EQ(chosen.size(), 2);
  EXPECT_THAT(chosen[0].toStdString(), AllOf(HasSubstr("Beta"), HasSubstr("Page 2 of 4")));
  EXPECT_THAT(chosen[1].toStdString(), AllOf(HasSubstr("Delta"), HasSubstr("Page 4 of 4")));
}

TEST_F(Paper, NoTableEndsOnAPageOfAFewLinesOrLosesAColumn) {
  for (int rows = 30; rows < 48; ++rows) {
    Table table{"t", verbatim("Long"), {{"n", verbatim("N")}}};
    for (int row = 0; row < rows; ++row) table.rows.push_back({"row " + std::to_string(row)});
    const QStringList pages = printed([&](ui::Pages& own) { own.table(table); });
    EXPECT_EQ(pages.join("").count("row "), rows);
    EXPECT_GT(pages.back().count("row "), 6) << rows;
  }
  Table wide{"t", verbatim("Wide"), {}, {{}}};
  for (int column = 0; column < 40; ++column) {
    wide.columns.push_back({"c", verbatim("Heading" + std::to_string(column))});
    wide.rows[0].emplace_back(1e6 + column);
  }
  const QString text = printed([&](ui::Pages& own) { own.table(wide); }).join("");
  for (int column = 1; column < 40; ++column)
    EXPECT_EQ(text.count(QLocale().toString(1'000'000 + column)), 1) << column;
}

TEST_F(Paper, OneMonthGetsNoChartOfOneBarAndOnlyItsOwnTroubles) {
  Project depot =
      depotWithTasks({{.id = "A", .name = "Oil", .everyDays = 15, .cost = 100, .hours = 2}}, 1, taskTimetable(80));
  depot.fleet[0].done["A"].date = "2026-11-01";
  EXPECT_THAT(printed(depot, {.document = "manager"}).at(0).toStdString(),
              AllOf(HasSubstr("overdue"), HasSubstr("Cost by month")));
  const int first = fromIsoDate("2027-02-01").value();
  for (const char* document : {"manager", "full"}) {
    EXPECT_THAT(printed(depot, {.scope = {first, first + 27}, .document = document}).join("").toStdString(),
                AllOf(Not(HasSubstr("overdue")), Not(HasSubstr("Cost by month"))));
  }
}

TEST_F(Paper, ADiagramIsPrintedWithoutAStudy) {
  openProject(projectOf({weibullPart("pump", 1000, 1)}));
  answerFileDialog(scratch / "system.pdf");
  press(Qt::Key_E, Qt::ControlModifier);
  waitFor([&] { return QFile::exists(ui::qt(scratch / "system.pdf")); });
  // With a constant failure rate, a tenth has failed by -1000 ln 0.9.
  EXPECT_THAT(textOfPdf(scratch / "system.pdf"),
              AllOf(HasSubstr("Block diagram"), HasSubstr("1,000"), HasSubstr("105")));
}

TEST_F(Paper, NoExampleRaisesAWarning) {
  for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.roundhouse"})) {
    const Project source = example(file.completeBaseName().toStdString());
    for (const Study& study : source.studies) {
      const Result result = run(std::make_shared<const Project>(source), study.id, {.timeLimit = 0.5});
      Problems warnings = result.warnings;
      std::erase_if(warnings, [&](const Problem& problem) {
        return problem.place.key == "time_limit" || (problem.code == "no_layout" && result.ending == Ending::TimeLimit);
      });
      EXPECT_EQ(ui::Words()(warnings), "") << study.id;
    }
  }
}

}  // namespace

}  // namespace roundhouse::test
