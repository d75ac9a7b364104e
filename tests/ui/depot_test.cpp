// A depot with types and tasks, from its tables to its paper.
#include <QtWidgets>

#include "tests/support/depots.h"
#include "tests/support/histories.h"
#include "tests/ui/window_fixture.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class DepotPages : public Window {
 protected:
  ui::GanttView* gantt() { return find<ui::GanttView>("fleetGantt"); }
  const Result& timetable() {
    settle();
    return *window.workspace().plan().result();
  }
  void show(const Project& source) {
    openProject(source);
    click("fleetPageButton");
    settle();
    showView("Whole plan");
  }
  void paste(const QString& tab, const QString& sheet, const QString& rows) {
    click("dataPageButton");
    showTab("dataTabs", tab);
    QApplication::clipboard()->setText(rows);
    find(sheet)->setFocus();
    press(Qt::Key_V, Qt::ControlModifier);
  }
  void useContextMenu(QPoint at, const QString& entry) {
    QTest::mouseClick(gantt()->viewport(), Qt::LeftButton, {}, at);
    bool used = false;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &window, [&] {
      auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
      if (!menu) return;
      menu->setActiveAction(menu->findChild<QAction*>(entry));
      QTest::keyClick(menu, menu->activeAction() ? Qt::Key_Return : Qt::Key_Escape);
      used = true;
    });
    watch.start(1);
    QContextMenuEvent event(QContextMenuEvent::Mouse, at, gantt()->viewport()->mapToGlobal(at));
    QApplication::sendEvent(gantt()->viewport(), &event);
    waitFor([&] { return used; });
  }
  void acceptDialog() {
    onDialog([this](QWidget&) { click("accept"); });
  }
  std::string report() {
    onDialog([this](QWidget&) {
      click("document_full");
      click("accept");
    });
    answerFileDialog(scratch / "report.pdf");
    useMenu("exportPdf");
    waitFor([&] { return QFile::exists(ui::qt(scratch / "report.pdf")); });
    return textOfPdf(scratch / "report.pdf");
  }

  Task minor{.id = "A", .name = "Oil change", .everyDays = 15, .cost = 100, .hours = 2};
  Task major{.id = "B", .name = "Overhaul", .everyDays = 300, .cost = 500, .hours = 5, .includes = {"A"}};
};

TEST_F(DepotPages, TheBusExampleIsPlannedWithinItsLimitsAndSaysWhatItSaves) {
  openExample("bus-depot");
  press(Qt::Key_F5);
  EXPECT_TRUE(timetable().evaluation->keepsEveryLimit());
  showView("Whole plan");
  EXPECT_EQ(gantt()->gantt().rows.size(), 60);
  EXPECT_GT(figureOf(timetable(), "saving"), 200'000);
  EXPECT_THAT(textOf("figure_saving"), HasSubstr(","));
}

TEST_F(DepotPages, PastedTasksTypesAndChangesMakeTheTimetable) {
  show(depotWithTasks({minor}, 1));
  ASSERT_EQ(diaryOf(timetable(), 0), "14 A; 29 A");
  paste("Tasks", "tasks", "T\tTest\t\t30\t50\t1\t\tOil change\n");
  ASSERT_EQ(project().tasks.size(), 2);
  EXPECT_THAT(project().tasks[1].includes, ElementsAre("A"));
  paste("Types", "types", "van\tVan\tOil change\n");
  ASSERT_EQ(project().types.size(), 1);
  EXPECT_THAT(project().types[0].tasks, ElementsAre("A"));
  for (int step = 0; step < 2; ++step) press(Qt::Key_Z, Qt::ControlModifier);
  ASSERT_EQ(project().tasks.size(), 1);

  paste("Dated changes", "limitChanges", "2027-01-17\t2027-01-18\t0\n");
  click("fleetPageButton");
  EXPECT_EQ(diaryOf(timetable(), 0), "12 A; 27 A");
}

TEST_F(DepotPages, PastedDatesAreReadInOneOrderAndOtherHeadersAreRefused) {
  show(depotWithTasks({minor}, 1));
  paste("Dated changes", "limitChanges", "From\tTo\tReason\n2027-01-17\t2027-01-18\tFloor\n");
  EXPECT_THAT(textOf("limitChangesRefusal"), HasSubstr("Import it"));
  paste("Dated changes", "limitChanges", "18/01/2027\t01/29/2027\t1\n");
  EXPECT_THAT(textOf("limitChangesRefusal"), HasSubstr("18/01/2027 has the day first, but 01/29/2027 the month"));
  paste("Dated changes", "limitChanges", "01/18/2027\t01/29/2027\t1\n02/08/2027\t02/12/2027\t1\n");
  EXPECT_EQ(std::get<FleetStudy>(project().studies[0].method).changes.at(1).from, "2027-02-08");
}

TEST_F(DepotPages, AVisitGetsAnotherTaskIsPinnedPrintedAndRecorded) {
  show(depotWithTasks({minor, major}, 1));
  useContextMenu(gantt()->pointOf(0, 14.5), "task_B");
  EXPECT_EQ(diaryOf(timetable(), 0), "14 B; 29 A");
  drag(gantt()->viewport(), gantt()->pointOf(0, 14.5), gantt()->pointOf(0, 11.5));
  EXPECT_THAT(textOf("verdict"), HasSubstr("later visits have to follow"));
  click("pinMarkButton");
  settle();
  click("optimiseRestButton");
  EXPECT_EQ(diaryOf(timetable(), 0), "11 B; 26 A");
  EXPECT_THAT(report(), AllOf(HasSubstr("Job sheet"), HasSubstr("Overhaul"), HasSubstr("Oil change")));

  acceptDialog();
  useMenu("recordVisit");
  EXPECT_EQ(stateOf(project()).done.at("B").date, "2027-01-15");
  EXPECT_EQ(diaryOf(timetable(), 0), "15 A; 30 A");
}

TEST_F(DepotPages, TheLimitsArePricedOnScreenAndOnPaper) {
  FleetStudy study = taskTimetable();
  study.shareBays = false;
  show(depotWithTasks({minor}, 3, study));
  showView("What the limits cost");
  waitFor([&] { return !window.workspace().findings(ui::Look::Limits).isRunning(); });
  // With one bay the units are early by 0, 1 and 2 days, at 100 for 15 days.
  EXPECT_THAT(textOf("figure_limits"), testing::StartsWith("20"));
  EXPECT_THAT(textOf("figure_bay"), testing::StartsWith("20"));
  EXPECT_THAT(report(), HasSubstr("Another bay"));
}

}  // namespace
}  // namespace roundhouse::test
