#include <QtWidgets>

#include "core/edit/new_study.h"
#include "core/io/project_file.h"
#include "tests/ui/window_fixture.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class PlanPage : public Window {
 protected:
  void runConverter() {
    openExample("traction-converter");
    click("runButton");
    settle();
  }
  const StopsStudy& study() { return std::get<StopsStudy>(project().studies[0].method); }
  ui::GanttView& gantt() { return *find<ui::GanttView>("gantt"); }
};

TEST_F(PlanPage, OpensEditsAShapeRunsUndoesAndExports) {
  runConverter();
  EXPECT_EQ(textOf("figure_cost"), "494,000 CNY");
  EXPECT_EQ(textOf("remark_cost"), "against 912,000");
  EXPECT_THAT(textOf("verdict"), HasSubstr("Proven"));

  QTest::mouseClick(gantt().viewport(), Qt::LeftButton, {}, gantt().pointOf(6, 60000));
  type("shape", "9");
  settle();
  EXPECT_EQ(std::get<Weibull>(project().components[6].life.value()).shape, 9);
  const double cost = figureOf(runStudy(project(), "optimal"), "cost");
  EXPECT_NE(cost, 494000);
  EXPECT_EQ(textOf("figure_cost"), Wording("", "CNY").text(asMoney(cost)));

  press(Qt::Key_Z, Qt::ControlModifier);
  settle();
  EXPECT_EQ(textOf("shape"), "1.21");
  EXPECT_EQ(textOf("figure_jobs"), "13");
  EXPECT_FALSE(window.isWindowModified());

  answerFileDialog(scratch / "plan");
  useMenu("exportPdf");
  EXPECT_THAT(textOfPdf(scratch / "plan.pdf"),
              AllOf(HasSubstr("494,000 CNY"), HasSubstr("Inverter 2.2"), HasSubstr("Target 99.50%"),
                    HasSubstr("Jobs at each stop"), HasSubstr("Block diagram"), HasSubstr("Page 1 of ")));
}

TEST_F(PlanPage, TotalsAreComparedUnderTheAssumptionThatTheStudyStates) {
  runConverter();
  EXPECT_THAT(textOf("remark_total_cost"), testing::StartsWith("−"));
  choose("on_failure", "Replaced");
  settle();
  EXPECT_THAT(textOf("remark_total_cost"), testing::StartsWith("+"));
  choose("study", "Least total");
  settle();
  EXPECT_THAT(textOf("remark_total_cost"), testing::StartsWith("−"));
  showDetail("Total cost");
  const QAbstractItemModel* ledger = find<QTableView>("table_ledger")->model();
  EXPECT_EQ(ledger->index(0, 2).data().toString(), "912,000");

  EXPECT_EQ(find<ui::ChartView>("chart")->chart().series.size(), 4);
  answerFileDialog(scratch / "plan");
  useMenu("exportPdf");
  EXPECT_THAT(textOfPdf(scratch / "plan.pdf"),
              AllOf(HasSubstr(textOf("figure_total_cost")), HasSubstr("replaced at once"), HasSubstr("Life used"),
                    HasSubstr("Cost over time"), HasSubstr("By part")));
}

TEST_F(PlanPage, ChangingTheTargetPlansAgainAndABadOneIsRefused) {
  runConverter();
  type("target", "99.9");
  settle();
  EXPECT_EQ(study().target, 0.999);
  EXPECT_EQ(textOf("figure_jobs"), "16");
  type("target", "150");
  EXPECT_THAT(textOf("refusal"), HasSubstr("less than"));
  EXPECT_EQ(study().target, 0.999);
  press(Qt::Key_Escape);
  EXPECT_EQ(textOf("target"), "99.9");
}

TEST_F(PlanPage, WithNoPlanItSaysWhatWouldHelp) {
  runConverter();
  type("every", "1,000,000");
  settle();
  EXPECT_THAT(textOf("advice"), AllOf(HasSubstr("from 0 km to 1,000,000 km"), HasSubstr("Stop more often")));
}

TEST_F(PlanPage, StopClassesAreEditedInTheFormAndShownOnTheAxis) {
  runConverter();
  click("add_classesButton");
  type("hours", "4");
  settle();
  ASSERT_EQ(study().classes.size(), 1);
  EXPECT_EQ(study().classes[0].hours, 4);
  EXPECT_EQ(gantt().gantt().guides[1].label, "Class 1");
  EXPECT_EQ(std::to_string(window.workspace().plan().result()->schedule->stopsWithWork()), textOf("figure_jobs"));
}

TEST_F(PlanPage, TheGanttZoomsAndTheCurveReadsOutUnderIt) {
  runConverter();
  drag(gantt().viewport(), gantt().pointOf(1, 900000), gantt().pointOf(1, 1000000));
  EXPECT_THAT(find<ui::ChartView>("curve")->readOut().toStdString(), HasSubstr("left in place: 99."));
  click("zoomInButton");
  EXPECT_NEAR(gantt().scale().to - gantt().scale().from, 2e6 / 1.5, 1);
  QTest::keyClick(&gantt(), Qt::Key_Right);
  const std::optional<int> mark = gantt().currentMark();
  type("search", "inverter 2");
  EXPECT_THAT(gantt().shownRows(), testing::ElementsAre(6, 7));
  EXPECT_EQ(gantt().currentRow(), -1);
  type("search", "");
  QTest::mouseClick(gantt().viewport(), Qt::LeftButton, {}, gantt().pointOf(1, gantt().gantt().rows[1].marks.at(0).at));
  ASSERT_EQ(gantt().currentMark(), mark);
  showDetail("Jobs");
  EXPECT_EQ(find<QTableView>("table_plan")->currentIndex().row(), mark);
}

TEST_F(PlanPage, StopKeepsTheBestPlanAndClosingDuringARunIsSafe) {
  Project vehicle = example("tracked-vehicle");
  std::get<StopsStudy>(findById(vehicle.studies, "look_ahead")->method).timeLimit = 1000;
  openProject(vehicle);
  choose("study", "Best plan");
  click("runButton");
  waitFor([&] { return textOf("progress").find("gap") != std::string::npos; });
  click("stopButton");
  settle();
  EXPECT_THAT(textOf("verdict"), HasSubstr("Stopped; "));
  click("runButton");
  EXPECT_TRUE(window.workspace().plan().isRunning());
  EXPECT_TRUE(window.close());
}

TEST_F(PlanPage, TheLedgerIsPrintedWholeWhereverItFallsAndTheKeyWorksFromAField) {
  for (int parts = 2; parts <= 6; ++parts) {
    Dice dice(1);
    Project project = groupedSystem(dice, parts, 1);
    project.studies = {newStudy(project, "calendar")};
    openProject(project);
    click("planPageButton");
    click("runButton");
    settle();
    find("name")->setFocus();
    const std::string path = scratch / (std::to_string(parts) + ".pdf");
    answerFileDialog(path);
    press(Qt::Key_E, Qt::ControlModifier);
    waitFor([&] { return QFile::exists(ui::qt(path)); });
    EXPECT_THAT(textOfPdf(path), AllOf(HasSubstr("Life used"), Not(HasSubstr("Total cost (continued)")))) << parts;
  }
}

TEST_F(PlanPage, LongChartsRunOverPagesAndNamesStayText) {
  Dice dice(1);
  Project large = groupedSystem(dice, 45, 2);
  large.components[0].name = "<b>x</b> 整流器 Größe";
  large.studies = {newStudy(large, "calendar")};
  const std::string file = scratch.write("large.roundhouse", projectText(large));
  ASSERT_EQ(QProcess::execute(ROUNDHOUSE_BIN "/roundhouse",
                              {ui::qt(file), "--pdf", ui::qt(scratch / "large.pdf"), "--paper", "letter"}),
            0);
  EXPECT_THAT(textOfPdf(scratch / "large.pdf"),
              AllOf(HasSubstr("Schedule (continued)"), HasSubstr("Jobs at each stop (continued)"),
                    HasSubstr("<b>x</b>"), HasSubstr("整流器"), HasSubstr("Größe"), HasSubstr("P90")));
  EXPECT_THAT(scratch.read("large.pdf"), AllOf(HasSubstr("792.000000 612.000000"), Not(HasSubstr("/Subtype /Image"))));
  EXPECT_EQ(QProcess::execute(ROUNDHOUSE_BIN "/roundhouse", {ui::qt(file), "--pdf", ui::qt(scratch / "no/such.pdf")}),
            2);
}

}  // namespace
}  // namespace roundhouse::test
