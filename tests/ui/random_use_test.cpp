#include <QtWidgets>

#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/model/study_inputs.h"
#include "tests/support/depots.h"
#include "tests/ui/window_fixture.h"
#include "ui/plots/board_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::test {
namespace {

Project projectForRandomUse() {
  FleetStudy timetable = shortTimetable();
  timetable.days = 100;
  Project project = depotOf({{"A", 0, 10}, {"B", 50, 8}, {"C", 120, 9}, {"idle", 10, 0}}, timetable);
  project.components.push_back(weibullPart("b", 1500, 2, 60, 2));
  project.components[0].service = Service{.cost = 20, .hours = 1, .ageKept = {0.5}};
  project.studies.push_back(
      {.id = "stops", .method = StopsStudy{.target = 0.85, .horizon = 1000, .every = 200, .timeLimit = 600}});
  project.studies.push_back(
      {.id = "calendar", .method = CalendarStudy{.horizon = 1000, .groups = {{300, {"a", "b"}}}}});
  project.studies.push_back(
      {.id = "ready", .method = ReadinessStudy{.horizon = 1000, .mission = {100}, .timeLimit = 600}});
  project.scenarios = {{.id = "strict", .target = 0.95}};
  project.simulation = {.runs = 50};
  return project;
}

class RandomUse : public Window, public testing::WithParamInterface<unsigned> {
 protected:
  RandomUse() { dismissOtherDialogs = true; }

  template <class Widget>
  Widget* anyShown(const QStringList& names = {}) {
    QList<Widget*> widgets = window.findChildren<Widget*>();
    widgets.removeIf([&](const Widget* own) {
      return !own->isVisible() || !own->isEnabled() || (!names.isEmpty() && !names.contains(own->objectName()));
    });
    return widgets.isEmpty() ? nullptr : dice.pick(widgets);
  }

  void workTheBoard(ui::BoardView& board) {
    if (board.board().cards.empty()) return click(dice.oneIn(3) ? "previousWeekButton" : "nextWeekButton");
    board.setFocus();
    drag(board.viewport(), board.pointOfCard(dice.whole(0, static_cast<int>(board.board().cards.size()) - 1)),
         board.pointOfColumn(dice.whole(-1, 7)), false);
    if (dice.oneIn(4)) press(Qt::Key_Z, Qt::ControlModifier);
    if (dice.oneIn(4)) settle();
    QTest::mouseRelease(board.viewport(), Qt::LeftButton);
    const std::array keys{Qt::Key_P, Qt::Key_F, Qt::Key_Insert, Qt::Key_Delete, Qt::Key_Right, Qt::Key_PageDown};
    for (int count = dice.whole(0, 3); count > 0; --count) press(dice.pick(keys));
  }

  void workTheGantt() {
    if (auto* board = anyShown<ui::BoardView>()) return workTheBoard(*board);
    auto* gantt = anyShown<ui::GanttView>({"gantt", "fleetGantt"});
    if (!gantt || gantt->gantt().rows.empty()) return;
    const int row = dice.whole(0, static_cast<int>(gantt->gantt().rows.size()) - 1);
    const std::vector<ui::Gantt::Mark>& marks = gantt->gantt().rows[row].marks;
    const QPoint from = gantt->pointOf(row, marks.empty() ? 0 : dice.pick(marks).at);
    const QPoint to = from + QPoint(dice.oneIn(2) ? 0 : dice.whole(-250, 250), 0);
    gantt->setFocus();
    drag(gantt->viewport(), from, to, false);
    // Things go on happening in the middle of a drag.
    if (dice.oneIn(4)) press(dice.oneIn(2) ? Qt::Key_Z : Qt::Key_R, Qt::ControlModifier);
    if (dice.oneIn(4)) settle();
    QTest::mouseRelease(gantt->viewport(), Qt::LeftButton, {}, to);
    const std::array keys{Qt::Key_P, Qt::Key_F, Qt::Key_Insert, Qt::Key_Delete, Qt::Key_Right, Qt::Key_Down};
    for (int count = dice.whole(0, 3); count > 0; --count) press(dice.pick(keys));
    if (dice.oneIn(3)) press(dice.oneIn(2) ? Qt::Key_Left : Qt::Key_Right, Qt::ControlModifier);
  }

  void typeSomething() {
    const QStringList texts{"1", "2", "80", "95", "150", "900", "0", "-1", "x", ""};
    if (auto* line = anyShown<QLineEdit>({"target", "every", "horizon", "bays", "scale", "shape", "cost", "id", "days",
                                          "every_days", "unit", "daily_usage"})) {
      const QString text = dice.pick(texts);
      // Dozens of stops, with every sequence of services, would only make the test slow.
      const QString name = line->objectName();
      const bool tooMany = (name == "every" && text.toInt() > 0 && text.size() < 3) ||
                           (name == "days" && text == "900") || (name == "daily_usage" && text.toInt() > 2);
      if (!tooMany) type(name, name == "every_days" && text.size() == 1 ? "30" : text);
    }
  }

  void step() {
    switch (dice.whole(0, 15)) {
      case 0: return press(static_cast<Qt::Key>(Qt::Key_1 + dice.whole(1, 4)), Qt::ControlModifier);
      case 1: return press(Qt::Key_F5);
      case 2: return press(Qt::Key_F5, Qt::ShiftModifier);
      case 3: return press(Qt::Key_Z, Qt::ControlModifier);
      case 4: return press(dice.oneIn(2) ? Qt::Key_Y : Qt::Key_R, Qt::ControlModifier);
      case 5:
        press(Qt::Key_S, Qt::ControlModifier);
        ASSERT_EQ(scratch.read("project.roundhouse"), projectText(project()));
        ASSERT_EQ(readProject(scratch / "project.roundhouse"), project());
        return;
      case 6:
        if (auto* box = anyShown<QComboBox>({"study", "unitOrder", "unitFilter", "measure", "baseline"});
            box && box->count() > 0)
          choose(box->objectName(), box->itemText(dice.whole(0, box->count() - 1)));
        return;
      case 7:
        if (auto* tabs = anyShown<QTabBar>({"views"}))
          QTest::mouseClick(tabs, Qt::LeftButton, {},
                            tabs->tabRect(dice.whole(0, dice.oneIn(2) ? 2 : tabs->count() - 1)).center());
        return;
      case 8:
        settle();
        if (!anyShown<QToolButton>({"recordFailureButton"})) return;
        onDialog([this](QWidget& dialog) {
          click("accept");
          dialog.close();
        });
        return click(dice.oneIn(2) && !visitDays(*window.workspace().plan().result()).empty() ? "recordVisitButton"
                                                                                              : "recordFailureButton");
      case 9:
      case 10: return typeSomething();
      case 11: return settle();
      default: return workTheGantt();
    }
  }

  Dice dice{GetParam()};
};

TEST_P(RandomUse, LosesNothingAndShowsWhatAFreshRunGives) {
  const Project original = projectForRandomUse();
  openProject(original);
  for (int round = 0; round < 12; ++round) {
    for (int count = 0; count < 12; ++count) {
      try {
        step();
      } catch (const std::runtime_error& fault) {
        // A result can arrive, and take a control away, just as it is reached for.
        ASSERT_THAT(fault.what(), testing::StartsWith("no visible widget"));
      }
    }
    press(static_cast<Qt::Key>(Qt::Key_4 + round % 2), Qt::ControlModifier);
    press(Qt::Key_F5);
    settle();
    if (anyShown<QWidget>({"figure_on_time"})) showView(dice.oneIn(2) ? "Week" : "Timetable");
    workTheGantt();
    settle();
    const ui::StudyRunner& plan = window.workspace().plan();
    // After a change a timetable builds on the one before, so it is compared once Run has planned it afresh.
    if (plan.result() && plan.result()->depot && !plan.isStale()) {
      ASSERT_TRUE(sameInputs(*plan.result()->project, project(), plan.studyId()));
      press(Qt::Key_F5);
    }
    settle();
    if (plan.result() && !plan.isStale()) {
      ASSERT_EQ(rowsValue(plan.result()->tables.empty() ? Table() : plan.result()->tables[0], {}), [&] {
        const Result fresh = runStudy(project(), plan.studyId());
        return rowsValue(fresh.tables.empty() ? Table() : fresh.tables[0], {});
      }());
    }
  }
  EXPECT_GT(undoStack().count(), 5);
  undoStack().setIndex(0);
  EXPECT_EQ(project(), original);
}

/// ROUNDHOUSE_SEEDS asks for more.
INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse,
                         testing::Range(1U, 1U + std::max(4, qEnvironmentVariableIntValue("ROUNDHOUSE_SEEDS"))));

}  // namespace
}  // namespace roundhouse::test
