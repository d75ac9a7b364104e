#include <QSignalSpy>
#include <QtWidgets>

#include "core/edit/design_from_diagram.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/model/study_inputs.h"
#include "core/system/analysis.h"
#include "tests/support/depots.h"
#include "tests/ui/window_fixture.h"
#include "ui/diagram/diagram_items.h"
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
      case 0: return openPage(dice.whole(2, 5));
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
        return click(dice.oneIn(2) && hasVisits() ? "recordVisitButton" : "recordFailureButton");
      case 9:
      case 10: return typeSomething();
      case 11: return settle();
      default: return workTheGantt();
    }
  }

  /// A control that is missing fails the test, unless a run has just ended and taken it away.
  void takeSteps(const std::function<void()>& oneStep) {
    for (int count = 0; count < 12 && !HasFatalFailure(); ++count) {
      const bool wasRunning = plan().isRunning();
      try {
        oneStep();
      } catch (const std::runtime_error& fault) {
        ASSERT_TRUE(wasRunning && !plan().isRunning()) << fault.what();
        ASSERT_THAT(fault.what(), testing::StartsWith("no visible widget"));
      }
    }
  }

  void openPage(int number) {
    const std::array<const char*, 6> landmarks{"", "at", "dataTabs", "views", "views", "views"};
    press(static_cast<Qt::Key>(Qt::Key_0 + number), Qt::ControlModifier);
    ASSERT_NE(anyShown<QWidget>({landmarks.at(number - 1)}), nullptr) << "on page " << number;
  }

  /// The result is that of a fresh run, on the screen too. Only a study that a fresh run refuses may have none.
  void expectCurrentResult() {
    if (!plan().refusal().empty()) {
      EXPECT_THROW(runStudy(project(), plan().studyId()), BadInput);
      return;
    }
    ASSERT_TRUE(plan().result() && !plan().isStale());
    const Result& shown = *plan().result();
    const Result fresh = runStudy(project(), plan().studyId());
    const auto mainTable = [](const Result& result) {
      return rowsValue(result.tables.empty() ? Table() : result.tables[0], {});
    };
    ASSERT_EQ(mainTable(shown), mainTable(fresh));
    for (const Figure& figure : fresh.figures) {
      const QString name = "figure_" + ui::qt(figure.key);
      if (!fresh.depot && isAmong(figure.key, "total_cost reliability") && anyShown<QWidget>({name})) {
        EXPECT_THAT(textOf(name), testing::HasSubstr(window.workspace().document().words().text(figure.quantity)));
      }
    }
  }

  void workTheDiagram() {
    auto* view = anyShown<QGraphicsView>({"diagram"});
    if (!view) return;
    QList<QGraphicsItem*> blocks = view->scene()->items();
    blocks.removeIf([](QGraphicsItem* item) { return dynamic_cast<ui::NodeItem*>(item) == nullptr; });
    view->setFocus();
    press(Qt::Key_Escape);
    for (int count = dice.whole(1, 2); count > 0; --count)
      QTest::mouseClick(view->viewport(), Qt::LeftButton, Qt::ControlModifier,
                        view->mapFromScene(dice.pick(blocks)->pos()));
    const std::array keys{Qt::Key_S, Qt::Key_P, Qt::Key_C, Qt::Key_G, Qt::Key_V, Qt::Key_W, Qt::Key_L, Qt::Key_Delete};
    press(dice.pick(keys));
  }

  void stepAsAnEngineer() {
    const std::array pages{2, 2, 3, 6};
    const QStringList texts{"5", "30", "90", "250", "-1", ""};
    switch (dice.whole(0, 11)) {
      case 0: return openPage(dice.pick(pages));
      case 1: return press(dice.oneIn(3) ? Qt::Key_Y : Qt::Key_Z, Qt::ControlModifier);
      case 2:
        if (auto* tabs = anyShown<QTabBar>())
          QTest::mouseClick(tabs, Qt::LeftButton, {},
                            tabs->tabRect(dice.whole(0, dice.oneIn(2) ? 0 : tabs->count() - 1)).center());
        return;
      case 3:
      case 4:
        if (auto* line = anyShown<QLineEdit>({"at", "share", "dormant", "location", "mission_length", "target"}))
          type(line->objectName(), dice.pick(texts));
        return;
      case 5:
        if (auto* button = anyShown<QAbstractButton>({"designOnDiagramButton", "useDesignButton", "addScenarioButton"}))
          click(button->objectName());
        return;
      default: return workTheDiagram();
    }
  }

  void expectCurrentAnalysis() {
    openPage(2);
    type("at", "200");
    std::string reliability;
    try {
      reliability = Wording().text(
          asProbability(SystemLife(project(), compileForAnalysis(project()), nullptr).chance(200).works));
    } catch (const BadInput&) {
      return waitFor([&] { return textOf("systemFigures").empty(); });
    }
    waitFor([&] { return textOf("systemFigures").starts_with("Reliability " + reliability); });
  }

  bool hasVisits() { return plan().result() && plan().result()->depot && !visitDays(*plan().result()).empty(); }

  const ui::StudyRunner& plan() { return window.workspace().plan(); }

  Dice dice{GetParam()};
};

TEST_P(RandomUse, LosesNothingAndShowsWhatAFreshRunGives) {
  const Project original = projectForRandomUse();
  openProject(original);
  const QSignalSpy edits(&undoStack(), &QUndoStack::indexChanged);
  for (int round = 0; round < 12; ++round) {
    ASSERT_NO_FATAL_FAILURE(takeSteps([this] { step(); }));
    openPage(4 + round % 2);
    press(Qt::Key_F5);
    settle();
    if (anyShown<QWidget>({"figure_overdue"})) showView(dice.oneIn(2) ? "Week" : "Whole plan");
    workTheGantt();
    settle();
    // After a change a timetable builds on the one before, so it is compared once Run has planned it afresh.
    if (plan().result() && plan().result()->depot && !plan().isStale()) {
      ASSERT_TRUE(sameInputs(*plan().result()->project, project(), plan().studyId()));
      press(Qt::Key_F5);
    }
    settle();
    ASSERT_NO_FATAL_FAILURE(expectCurrentResult());
  }
  EXPECT_GT(edits.count(), 5);
  undoStack().setIndex(0);
  EXPECT_EQ(project(), original);
}

TEST_P(RandomUse, OnTheDiagramAndItsDesignsToo) {
  Project original =
      projectOf({weibullPart("a", 900, 2, 3), weibullPart("b", 700, 1.5, 2), weibullPart("c", 1100, 3, 4)},
                R"({"series": ["a", {"parallel": ["b", "c"]}]})");
  original.studies = {designFromDiagram(original, "system", 200)};
  openProject(original);
  const QSignalSpy edits(&undoStack(), &QUndoStack::indexChanged);
  for (int round = 0; round < 5; ++round) {
    expectCurrentAnalysis();
    ASSERT_NO_FATAL_FAILURE(takeSteps([this] { stepAsAnEngineer(); }));
    openPage(6);
    press(Qt::Key_F5);
    settle();
    ASSERT_NO_FATAL_FAILURE(expectCurrentResult());
    press(Qt::Key_S, Qt::ControlModifier);
    ASSERT_EQ(readProject(scratch / "project.roundhouse"), project());
  }
  EXPECT_GT(edits.count(), 2);
  undoStack().setIndex(0);
  EXPECT_EQ(project(), original);
}

/// ROUNDHOUSE_SEEDS asks for more.
INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse,
                         testing::Range(1U, 1U + std::max(4, qEnvironmentVariableIntValue("ROUNDHOUSE_SEEDS"))));

}  // namespace
}  // namespace roundhouse::test
