#include <QtWidgets>

#include "tests/ui/window_fixture.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// One part that holds 90% up to the age of 472, with stops every 200. It is changed once, at 400.
class WhatIfs : public Window {
 protected:
  WhatIfs() {
    Project one = projectOf({weibullPart("a", 1000, 3, 100)});
    one.studies = {{.id = "s", .method = StopsStudy{.target = 0.9, .horizon = 800, .every = 200}}};
    openProject(one);
    press(Qt::Key_F5);
    settle();
  }
  ui::GanttView* gantt() { return find<ui::GanttView>("gantt"); }
  std::vector<double> jobs() {
    settle();
    std::vector<double> at;
    for (const Action& action : window.workspace().plan().result()->schedule->actions) at.push_back(action.at);
    return at;
  }
  void look(const QString& title, ui::Look which) {
    showView(title);
    await(which);
  }
  void await(ui::Look which) {
    settle();
    waitFor([&] { return !window.workspace().findings(which).isRunning(); });
  }
  std::string report() {
    answerFileDialog(scratch / "report.pdf");
    useMenu("exportPdf");
    waitFor([&] { return QFile::exists(ui::qt(scratch / "report.pdf")); });
    return textOfPdf(scratch / "report.pdf");
  }
};

TEST_F(WhatIfs, ADragShowsItsFiguresAtOnceAndIsOneUndoStep) {
  drag(gantt()->viewport(), gantt()->pointOf(0, 400), gantt()->pointOf(0, 570), false);
  EXPECT_EQ(textOf("figure_min_reliability"), "80.57%");
  EXPECT_THAT(textOf("verdict"), HasSubstr("below the target"));
  EXPECT_NEAR(std::ranges::min(find<ui::ChartView>("curve")->chart().series[0].y), std::exp(-0.216), 1e-9);
  EXPECT_EQ(undoStack().count(), 0);
  QTest::mouseRelease(gantt()->viewport(), Qt::LeftButton, {}, gantt()->pointOf(0, 570));
  EXPECT_THAT(jobs(), testing::ElementsAre(600));
  EXPECT_THAT(report(), AllOf(HasSubstr("80.57%"), HasSubstr("Compared with the solver's plan"),
                              HasSubstr("Why each job is there")));
  press(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_THAT(jobs(), testing::ElementsAre(400));
  EXPECT_THAT(textOf("verdict"), HasSubstr("Proven"));
}

TEST_F(WhatIfs, FromTheKeyboardAJobIsExplainedMovedPinnedAndPlannedAround) {
  gantt()->setFocus();
  press(Qt::Key_Right);
  EXPECT_THAT(textOf("remark"), HasSubstr("Without it, 59.93%"));
  press(Qt::Key_Left, Qt::ControlModifier);
  press(Qt::Key_P);
  EXPECT_THAT(jobs(), testing::ElementsAre(200));
  press(Qt::Key_R, Qt::ControlModifier);
  EXPECT_THAT(jobs(), testing::ElementsAre(200, testing::AnyOf(400, 600)));
  EXPECT_THAT(textOf("verdict"), HasSubstr("with your pins"));
  useMenu("releasePins");
  EXPECT_THAT(jobs(), testing::ElementsAre(400));
}

TEST_F(WhatIfs, AJobIsForbiddenAddedAndDeleted) {
  QTest::mouseClick(gantt()->viewport(), Qt::LeftButton, {}, gantt()->pointOf(0, 400));
  click("forbidMarkButton");
  EXPECT_THAT(jobs(), testing::ElementsAre(200, 600));
  EXPECT_THAT(textOf("remark"), HasSubstr("Forbidden at 400"));
  QTest::mouseClick(gantt()->viewport(), Qt::LeftButton, {}, gantt()->pointOf(0, 40));
  QTest::mouseDClick(gantt()->viewport(), Qt::LeftButton, {}, gantt()->pointOf(0, 40));
  EXPECT_THAT(jobs(), testing::ElementsAre(0, 200, 600));
  click("removeMarkButton");
  EXPECT_THAT(jobs(), testing::ElementsAre(200, 600));
}

TEST_F(WhatIfs, AScenarioIsAddedComparedAndPrinted) {
  look("Scenarios", ui::Look::Scenarios);
  click("addScenarioButton");
  type("id", "Strict");
  type("target", "99");
  await(ui::Look::Scenarios);
  const QAbstractItemModel* table = find<QTableView>("table_scenarios")->model();
  EXPECT_EQ(table->index(1, 0).data().toString(), "Strict");
  EXPECT_EQ(table->index(1, 2).data().toString(), "300");
  EXPECT_EQ(find<ui::ChartView>("chart")->chart().series.size(), 2);
  look("Schedule", ui::Look::Scenarios);
  EXPECT_THAT(report(), AllOf(HasSubstr("Strict"), HasSubstr("Side by side")));
}

TEST_F(WhatIfs, AClickOnTheSweepSetsTheTarget) {
  look("Cost against the target", ui::Look::Sweep);
  QWidget* canvas = find("canvas");
  QTest::mouseClick(canvas, Qt::LeftButton, {}, {canvas->width() - 45, canvas->height() / 2});
  EXPECT_EQ(std::get<StopsStudy>(project().studies[0].method).target, 0.99);
}

TEST_F(WhatIfs, TheSimulationFollowsItsOptionsIntoTheReport) {
  look("Simulation", ui::Look::Simulation);
  choose("on_failure", "Patched");
  type("runs", "50000");
  await(ui::Look::Simulation);
  EXPECT_NEAR(std::stod(textOf("figure_failures")), 2 * 0.064, 0.006);
  EXPECT_THAT(report(), AllOf(HasSubstr(textOf("figure_failures")), HasSubstr("patched at once")));
}

}  // namespace
}  // namespace roundhouse::test
