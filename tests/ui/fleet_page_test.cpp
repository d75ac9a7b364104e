#include <QtWidgets>

#include "core/io/project_file.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"
#include "tests/ui/window_fixture.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class FleetPage : public Window {
 protected:
  ui::GanttView* gantt() { return find<ui::GanttView>("fleetGantt"); }
  const Evaluation& timetable() { return *window.workspace().plan().result()->evaluation; }
  const Visit& firstVisit(const std::string& unit) {
    return timetable().unit(indexById(project().fleet, unit)).visits.at(0);
  }
  void show(const Project& source) {
    openProject(source);
    click("fleetPageButton");
    settle();
    if (!source.fleet.empty()) showView("Whole plan");
  }
  void acceptDialog(const std::function<void()>& before = {}) {
    onDialog([this, before](QWidget& dialog) {
      if (before) before();
      click("accept");
      const QLabel* refusal = dialog.findChild<QLabel*>("refusal");
      waitFor([&] { return !dialog.isVisible() || refusal->isVisible(); });
      if (dialog.isVisible()) throw std::runtime_error(textOf("refusal"));
    });
  }
  void exportTo(const QString& command, const std::string& name, const std::function<void()>& chooseScope = {}) {
    acceptDialog(chooseScope);
    answerFileDialog(scratch / name);
    useMenu(command);
    waitFor([&] { return QFile::exists(ui::qt(scratch / name)); });
  }
};

TEST_F(FleetPage, ImportPlanDragPinPlanAgainSaveReopenAndExport) {
  Project bare = converter();
  bare.fleet.clear();
  show(bare);
  answerFileDialog(ROUNDHOUSE_SOURCE "/resources/examples/fleet.csv");
  onDialog([this](QWidget& dialog) {
    QPushButton* import = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    waitFor([&] { return import->isEnabled(); });
    QTest::mouseClick(import, Qt::LeftButton);
  });
  click("importFleetButton");
  settle();
  showView("Whole plan");
  EXPECT_EQ(textOf("figure_unit_count"), "80");

  const std::string unit = gantt()->gantt().rows[5].label.toStdString();
  const int day = firstVisit(unit).day;
  drag(gantt()->viewport(), gantt()->pointOf(5, day + 0.5), gantt()->pointOf(5, day - 4.5));
  EXPECT_EQ(firstVisit(unit).day, day - 5);
  click("pinMarkButton");
  settle();
  click("optimiseRestButton");
  settle();
  EXPECT_TRUE(firstVisit(unit).pinned);
  EXPECT_EQ(firstVisit(unit).day, day - 5);
  EXPECT_THAT(textOf("verdict"), HasSubstr("Everything fits"));
  const std::vector<int> days = visitDays(*window.workspace().plan().result());

  press(Qt::Key_S, Qt::ControlModifier);
  press(Qt::Key_N, Qt::ControlModifier);
  answerFileDialog(scratch / "project.roundhouse");
  press(Qt::Key_O, Qt::ControlModifier);
  press(Qt::Key_5, Qt::ControlModifier);
  settle();
  EXPECT_EQ(visitDays(*window.workspace().plan().result()), days);

  exportTo("exportTable", "all.xlsx");
  EXPECT_THAT(scratch.read("all.xlsx"), HasSubstr("xl/workbook.xml"));
  type("search", ui::qt(unit));
  exportTo("exportCalendar", "one.ics");
  EXPECT_THAT(scratch.read("one.ics"), AllOf(HasSubstr(unit), Not(HasSubstr("L-0080"))));
  exportTo("exportPdf", "month.pdf", [this] {
    click("document_full");
    choose("scopeUnits", "All");
    choose("scopePeriod", "A quarter");
  });
  EXPECT_THAT(textOfPdf(scratch / "month.pdf"),
              AllOf(HasSubstr("Timetable, "), HasSubstr("What to order"), HasSubstr("Job sheet"), HasSubstr("Done by"),
                    Not(HasSubstr("Dec 2029"))));
}

TEST_F(FleetPage, TheFiguresAndTheBrokenLimitFollowADragWhichEscapeCancels) {
  show(depotOf({{"A", 0, 10, {{"a", 250}}}}));
  const std::string lowest = textOf("figure_min_reliability");
  const Chart before = find<ui::ChartView>("unitCurve")->chart();
  drag(gantt()->viewport(), gantt()->pointOf(0, 20.5), gantt()->pointOf(0, 30.5), false);
  EXPECT_EQ(textOf("figure_min_reliability"), "84.67%");
  EXPECT_THAT(textOf("verdict"), HasSubstr("cannot reach its first stop"));
  EXPECT_NE(find<ui::ChartView>("unitCurve")->chart().series[0].y, before.series[0].y);
  QTest::keyClick(gantt(), Qt::Key_Escape);
  EXPECT_EQ(textOf("figure_min_reliability"), lowest);
  EXPECT_EQ(undoStack().count(), 0);
}

TEST_F(FleetPage, VisitsAreMovedAddedDeletedAndForbiddenFromTheKeyboard) {
  show(depotOf({{"A", 0, 10}}));
  gantt()->setFocus();
  press(Qt::Key_Right);
  press(Qt::Key_Left, Qt::ControlModifier);
  press(Qt::Key_Left, Qt::ControlModifier);
  EXPECT_EQ(firstVisit("A").day, 18);
  press(Qt::Key_Insert);
  EXPECT_THAT(visitDays(*window.workspace().plan().result()), testing::ElementsAre(18, 25));
  press(Qt::Key_Delete);
  press(Qt::Key_F);
  settle();
  EXPECT_TRUE(timetable().unit(0).visits.empty());
  while (undoStack().canUndo()) press(Qt::Key_Z, Qt::ControlModifier);
  settle();
  EXPECT_EQ(firstVisit("A").day, 20);
}

TEST_F(FleetPage, RowsAreFilteredAndAUnitOpensItsOwnPlan) {
  show(converter());

  choose("unitOrder", "Most at risk");
  choose("unitFilter", "In trouble");
  EXPECT_TRUE(gantt()->gantt().rows.empty());
  choose("unitFilter", "All");
  type("search", "l-0002");
  ASSERT_EQ(gantt()->gantt().rows.size(), 1);
  const double cost = timetable().unit(1).ledger.work;
  QString title;
  onDialog([&](QWidget& dialog) {
    showTab("unitViews", "Work on its parts");
    find("gantt")->setFocus();
    QTest::keyClick(find("gantt"), Qt::Key_Down);
    press(Qt::Key_Insert);
    title = dialog.windowTitle();
    press(Qt::Key_Escape);
  });
  QTest::mouseClick(gantt()->viewport(), Qt::LeftButton, {}, gantt()->pointOf(0, 50));
  QTest::mouseDClick(gantt()->viewport(), Qt::LeftButton, {}, gantt()->pointOf(0, 50));
  waitFor([&] { return !title.isEmpty(); });
  EXPECT_EQ(title, "Unit L-0002");
  EXPECT_EQ(timetable().unit(1).ledger.work, cost + 38000);
}

TEST_F(FleetPage, AVisitAndAFailureAreRecordedAndUndone) {
  show(depotOf({{"A", 0, 10, {{"a", 200}}}, {"B", 0, 5}}));
  const Project before = project();
  acceptDialog([this] { find<QLineEdit>("recordOdometer")->setText("190"); });
  useMenu("recordVisit");
  settle();
  EXPECT_EQ(stateOf(project()).odometer, 190);
  EXPECT_EQ(stateOf(project()).ageOf("a"), 0);
  acceptDialog([this] {
    choose("recordUnit", "B");
    find<QLineEdit>("recordDate")->clear();
    QTest::keyClicks(find("recordDate"), "24 Jan 2027");
  });
  useMenu("recordFailure");
  settle();
  EXPECT_EQ(project().log.back().failed, "a");
  EXPECT_EQ(project().fleet[1].ageOf("a"), 0);
  press(Qt::Key_Z, Qt::ControlModifier);
  press(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(project(), before);
}

TEST_F(FleetPage, HolidaysAreTypedAsDaysAndRanges) {
  show(depotOf({{"A", 0, 10}}));
  click("depotSettingsButton");
  type("holidays", "22/01/2027 - 24/01/2027; 2027-02-01, Feb 3, 2027");
  settle();
  EXPECT_THAT(std::get<FleetStudy>(project().studies[0].method).holidays,
              testing::ElementsAre("2027-01-22", "2027-01-23", "2027-01-24", "2027-02-01", "2027-02-03"));
  EXPECT_EQ(textOf("holidays"), "22/01/2027 - 24/01/2027; 01/02/2027; 03/02/2027");
  EXPECT_EQ(firstVisit("A").day, 17);
}

TEST_F(FleetPage, NamesPrintAsTheyWereTyped) {
  FleetStudy study = shortTimetable();
  study.bays = 4;
  show(depotOf({{"=A1+1", 0, 10}, {"<b>x</b>", 0, 10}, {"和谐号", 0, 10}, {"Größe", 0, 10}}, study));
  exportTo("exportPdf", "names.pdf", [this] { choose("scopePeriod", "The whole plan"); });
  EXPECT_THAT(textOfPdf(scratch / "names.pdf"),
              AllOf(HasSubstr("=A1+1"), HasSubstr("<b>x</b>"), HasSubstr("和谐号"), HasSubstr("Größe")));
}

}  // namespace
}  // namespace roundhouse::test
