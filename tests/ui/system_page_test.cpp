#include <QtWidgets>

#include "core/drawing/graph_form.h"
#include "core/io/project_file.h"
#include "core/system/analysis.h"
#include "tests/ui/window_fixture.h"
#include "ui/diagram/diagram_view.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class SystemPage : public Window {
 protected:
  SystemPage() { click("systemPageButton"); }

  ui::DiagramView& view() { return *find<ui::DiagramView>("diagram"); }
  ui::DiagramScene& scene() { return *dynamic_cast<ui::DiagramScene*>(view().scene()); }
  /// The node that shows a component or sub-diagram, or else the node with this id.
  ui::NodeItem& node(const std::string& id) {
    for (const Node& own : scene().graph().nodes) {
      if (own.block == Block{id}) return *scene().node(own.id);
    }
    return *scene().node(id);
  }
  QPoint at(QPointF point) { return view().mapFromScene(point); }
  void select(std::initializer_list<std::string> ids) {
    view().setFocus();
    press(Qt::Key_Escape);
    for (const std::string& id : ids)
      QTest::mouseClick(view().viewport(), Qt::LeftButton, Qt::ControlModifier, at(node(id).pos()));
  }
  void dragIn(const QString& entry, QPoint to) {
    auto* list = find<QListWidget>("palette");
    QListWidgetItem* item = list->findItems(entry, Qt::MatchStartsWith).at(0);
    list->scrollToItem(item);
    drag(list->viewport(), list->visualItemRect(item).center(),
         list->viewport()->mapFromGlobal(view().viewport()->mapToGlobal(to)));
  }
  void wire(const std::string& from, const std::string& to) {
    drag(view().viewport(), at(node(from).port(1)), at(node(to).pos()));
  }
  QPoint freeSpot() { return {view().width() / 2, view().height() - 30}; }
  double reliability(double usage) {
    return SystemLife(project(), compileForAnalysis(project()), nullptr).chance(usage).works;
  }
  void waitForFigures(const std::string& text) {
    const auto shown = [&] { return textOf("systemFigures").find(text) != std::string::npos; };
    if (!QTest::qWaitFor(shown, 30'000)) throw std::runtime_error(text + " is not in " + textOf("systemFigures"));
  }
};

TEST_F(SystemPage, DrawsTheTractionConverterFromNothing) {
  dragIn("New block", freeSpot());
  press(Qt::Key_P);
  select({"C1", "C2"});
  press(Qt::Key_S);
  press(Qt::Key_P);
  press(Qt::Key_A, Qt::ControlModifier);
  press(Qt::Key_P);
  press(Qt::Key_P);
  select({"C5", "C6"});
  press(Qt::Key_S);
  press(Qt::Key_P);
  const Project model = converter();
  ASSERT_EQ(project().components.size(), 8);
  for (std::size_t i = 0; i < 8; ++i) {
    const auto& law = std::get<Weibull>(model.components[i].life.value());
    select({project().components[i].id});
    press(Qt::Key_F2);
    type("renamer", ui::qt(model.components[i].name));
    type("scale", QString::number(law.scale, 'f', 0));
    type("shape", QString::number(law.shape));
  }
  EXPECT_EQ(project().components[7].name, "Inverter 2.2");
  EXPECT_NEAR(reliability(500000), 0.9946519837350338, 1e-14);
  waitForFigures(Wording("km", "").text(asUsage(SystemLife(model, compileForAnalysis(model), nullptr).mean())));
  EXPECT_EQ(textOf("problemCount"), "Problems: 8") << "their costs are still made up";
}

TEST_F(SystemPage, WiresAreDraggedAndARefusedOneSaysWhy) {
  dragIn("New block", freeSpot());
  dragIn("New block", freeSpot());
  EXPECT_TRUE(node("C2").look().faulty);
  // The other two are the blocks' made-up lives.
  EXPECT_EQ(textOf("problemCount"), "Problems: 3");
  wire("in", "C2");
  wire("C2", "out");
  EXPECT_FALSE(node("C2").look().faulty);
  EXPECT_THAT(minimalCutSets(*compileForAnalysis(project()), 2, 10).sets, testing::ElementsAre(std::vector{0, 1}));
  const int steps = undoStack().count();
  wire("C2", "in");
  EXPECT_THAT(textOf("diagramRefusal"), HasSubstr("Nothing can lead into In"));
  EXPECT_EQ(undoStack().count(), steps);
}

TEST_F(SystemPage, ADropOnAWireGoesInSeriesAndEscapeCancelsADrag) {
  dragIn("New block", freeSpot());
  dragIn("New block", at((node("C1").port(1) + node("out").port(-1)) / 2));
  EXPECT_EQ(minimalCutSets(*compileForAnalysis(project()), 1, 10).sets.size(), 2);
  const QPointF home = node("C2").pos();
  drag(view().viewport(), at(home), at(home + QPointF(0, 60)), false);
  EXPECT_NE(node("C2").pos(), home);
  QTest::keyClick(&view(), Qt::Key_Escape);
  QTest::mouseRelease(view().viewport(), Qt::LeftButton, {}, at(home + QPointF(0, 60)));
  EXPECT_EQ(node("C2").pos(), home);
  EXPECT_EQ(undoStack().count(), 2);
  drag(view().viewport(), at(home), at(home + QPointF(3, 62)));
  EXPECT_EQ(node("C2").pos(), home + QPointF(0, 60));
  EXPECT_EQ(undoStack().count(), 3);
}

TEST_F(SystemPage, VotesStandbyAndSubDiagrams) {
  dragIn("New block", freeSpot());
  press(Qt::Key_V);
  EXPECT_THAT(english(window.workspace().problems()), HasSubstr("needs 2 of only 1"));
  EXPECT_TRUE(parseProject(projectText(project()), "") == project());
  select({"C1"});
  press(Qt::Key_P);
  press(Qt::Key_C);
  type("switch", "90");
  EXPECT_THAT(projectText(project()), HasSubstr(R"("active": ["C2"], "spares": ["C2-S1"], "switch": 0.9)"));
  dragIn("Sub-diagram", at(node("out").port(-1) - QPointF(20, 0)));
  press(Qt::Key_Return);
  dragIn("C1", freeSpot());
  EXPECT_TRUE(node("C1").look().repeated);
  dragIn("Sub-diagram 1", freeSpot());
  EXPECT_THAT(textOf("diagramRefusal"), HasSubstr("contains itself"));
  press(Qt::Key_Backspace);
  EXPECT_EQ(scene().graph().nodes.size(), 4);
  EXPECT_EQ(minimalCutSets(*compileForAnalysis(project()), 2, 10).sets.size(), 2);
}

TEST_F(SystemPage, RandomEditsUndoToTheIdenticalFile) {
  openExample("traction-converter");
  click("systemPageButton");
  const std::string original = projectText(project());
  Dice dice(5);
  const std::vector<Qt::Key> keys{Qt::Key_S, Qt::Key_P, Qt::Key_V,      Qt::Key_C,    Qt::Key_T,
                                  Qt::Key_W, Qt::Key_L, Qt::Key_Delete, Qt::Key_Right};
  const std::vector<Qt::Key> withControl{Qt::Key_C, Qt::Key_V, Qt::Key_D, Qt::Key_Down, Qt::Key_Z, Qt::Key_Y};
  for (int step = 0; step < 250; ++step) {
    const auto anyNode = [&] {
      return scene().graph().nodes.empty() ? std::string("in") : dice.pick(scene().graph().nodes).id;
    };
    const int steps = undoStack().index();
    dice.oneIn(3) ? select({anyNode(), anyNode()}) : select({anyNode()});
    if (dice.oneIn(6)) {
      wire(anyNode(), anyNode());
    } else {
      dice.oneIn(3) ? press(dice.pick(withControl), Qt::ControlModifier) : press(dice.pick(keys));
    }
    ASSERT_LE(undoStack().index(), steps + 1);
    ASSERT_TRUE(parseProject(projectText(project()), "") == project());
  }
  EXPECT_GT(undoStack().index(), 60);
  while (undoStack().canUndo()) press(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(projectText(project()), original);
}

TEST_F(SystemPage, TheTableTakesTypingAndAPasteAsOneStep) {
  showTab("systemTabs", "Components");
  QApplication::clipboard()->setText(
      "Id\tName\tPart\tLaw\tScale\n007\t\"Pump, \"\"big\"\"\"\t\t\t1,250,000\nM\tMotor\t\tErlang\n");
  click("componentsPasteButton");
  ASSERT_EQ(project().components.size(), 2);
  EXPECT_EQ(project().components[0].id + project().components[0].name, "007Pump, \"big\"");
  EXPECT_EQ(std::get<Weibull>(project().components[0].life.value()).scale, 1250000);
  EXPECT_EQ(undoStack().count(), 1);

  auto* table = find<QTableView>("components");
  EXPECT_THAT(table->model()->index(1, 3).data().toString().toStdString(), HasSubstr("Erlang: Stages 3"));
  QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(table->model()->index(0, 5)).center());
  QApplication::clipboard()->setText("-1\t5\n2\tabout 9\n");
  press(Qt::Key_V, Qt::ControlModifier);
  EXPECT_THAT(textOf("componentsRefusal"), AllOf(HasSubstr("Row 1, column Shape"), HasSubstr("\"about 9\"")));
  EXPECT_EQ(undoStack().count(), 1);
  press(Qt::Key_4);
  press(Qt::Key_Return);
  waitFor([&] { return undoStack().count() == 2; });
  EXPECT_EQ(textOf("shape"), "4");
}

TEST_F(SystemPage, ComponentsTakeTheirValuesFromAPart) {
  const auto clickCell = [&](const QString& name, int row, int column) {
    auto* table = find<QTableView>(name);
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(row, column)).center());
  };
  const auto costOf = [&](std::size_t index) { return project().components.at(index).replace.value().cost; };
  showTab("systemTabs", "Parts");
  QApplication::clipboard()->setText("motor\tDoor motor\t\t200,000\t3\t400\n");
  click("partsPasteButton");
  showTab("systemTabs", "Components");
  QApplication::clipboard()->setText("d1\t\tmotor\t\t\t\t\nd2\tRear\tmotor\t\t\t\t50\t1000\nd3\n");
  click("componentsPasteButton");
  EXPECT_EQ(costOf(0), 400);
  EXPECT_EQ(costOf(1), 1000);

  clickCell("components", 2, 0);
  choose("part", "Door motor");
  EXPECT_THAT(textOf("inherited"), HasSubstr("From the part: Name, Life, Replacement."));
  click("replace");
  EXPECT_TRUE(find<QCheckBox>("replace")->isChecked());
  type("cost", "450");
  EXPECT_THAT(textOf("inherited"), HasSubstr("Name, Life."));
  click("replace");
  EXPECT_EQ(costOf(2), 400);

  showTab("systemTabs", "Parts");
  clickCell("parts", 0, 1);
  EXPECT_THAT(textOf("lawFigures"), HasSubstr("178,596"));
  const int steps = undoStack().count();
  type("cost", "500");
  EXPECT_THAT((std::vector{costOf(0), costOf(1), costOf(2)}), testing::ElementsAre(500, 1000, 500));
  EXPECT_EQ(undoStack().count(), steps + 1);

  // The inspector follows the row that is highlighted, though that row has not changed.
  showTab("systemTabs", "Components");
  EXPECT_EQ(window.workspace().selection().area, Area::Component);
  const QAbstractItemModel& cells = *find<QTableView>("components")->model();
  const int scale = 4;
  const int cost = 7;
  EXPECT_TRUE(cells.index(1, scale).data(Qt::FontRole).value<QFont>().italic());
  EXPECT_FALSE(cells.index(1, cost).data(Qt::FontRole).value<QFont>().italic());
  showTab("systemTabs", "Parts");
  window.workspace().select({});
  clickCell("parts", 0, 1);
  EXPECT_EQ(window.workspace().selection().area, Area::Part);

  click("life");
  showTab("systemTabs", "Diagram");
  press(Qt::Key_F8);
  auto* problems = find<QListWidget>("problems");
  ASSERT_EQ(problems->count(), 1);
  QTest::mouseClick(problems->viewport(), Qt::LeftButton, {}, problems->visualItemRect(problems->item(0)).center());
  EXPECT_EQ(find<QTableView>("parts")->currentIndex().row(), 0);
  EXPECT_TRUE(find("life")->hasFocus());
  EXPECT_TRUE(parseProject(projectText(project()), "") == project());
}

TEST_F(SystemPage, EveryLawIsEditedInTheInspectorAndASliderDragIsOneStep) {
  dragIn("New block", freeSpot());
  QWidget* slider = find("shapeSlider");
  drag(slider, slider->rect().center(), slider->rect().center() + QPoint(40, 0));
  EXPECT_GT(std::get<Weibull>(project().components[0].life.value()).shape, 2.5);
  EXPECT_EQ(undoStack().count(), 2);
  choose("law", "Erlang");
  click("bathtub");
  EXPECT_TRUE(std::get<Erlang>(project().components[0].life.value()).bathtub);
  choose("law", "Degradation");
  click("shocks");
  click("peck");
  type("healing", "1e-6");
  EXPECT_EQ(std::get<Degradation>(project().components[0].life.value()).shocks.value().healing, 1e-6);
  choose("law", "Exponential");
  type("rate", "0.001");
  EXPECT_THAT(textOf("lawFigures"), AllOf(HasSubstr("1,000 km"), HasSubstr("105 km")));
}

TEST_F(SystemPage, TheTypedUsageStaysThroughEditsWithACommonCauseAndAWarmSpare) {
  dragIn("New block", freeSpot());
  choose("law", "Exponential");
  type("rate", "0.001");
  view().setFocus();
  press(Qt::Key_P);
  EXPECT_TRUE(project().components.at(1).life == project().components[0].life);
  type("at", "500");
  waitForFigures("84.52%");
  select({"C1", "C2"});
  press(Qt::Key_G);
  waitForFigures("82.63% (was 84.52%)");
  type("share", "100");
  waitForFigures("Reliability 60.65%");
  EXPECT_EQ(node("C1").look().causes, "a");
  press(Qt::Key_Z, Qt::ControlModifier);
  press(Qt::Key_Z, Qt::ControlModifier);
  select({"C2"});
  press(Qt::Key_C);
  type("dormant", "100");
  waitForFigures("Reliability 93.91%");
  EXPECT_EQ(textOf("at"), "500");
  choose("analysisTopic", "Requirements");
  type("target", "99.9");
  const QAbstractItemModel& needs = *find<QTableView>("requirements")->model();
  waitFor([&] { return needs.index(0, 2).data().toString().startsWith("94."); });
}

TEST_F(SystemPage, ANewBlocksMadeUpFiguresCanBeAccepted) {
  dragIn("New block", freeSpot());
  ASSERT_FALSE(project().components.at(0).madeUp.empty());
  click("made_up");
  EXPECT_TRUE(project().components[0].madeUp.empty());
}

TEST_F(SystemPage, AVoteDroppedWhereBranchesJoinTakesThemAll) {
  dragIn("New block", freeSpot());
  press(Qt::Key_P);
  press(Qt::Key_P);
  dragIn("Vote", at(node("out").port(-1) - QPointF(10, 0)));
  EXPECT_EQ(minimalCutSets(*compileForAnalysis(project()), 2, 10).sets.size(), 3);
}

TEST_F(SystemPage, ADesignStartsFromTheDiagramAndComesBackWithTheSameReliability) {
  openExample("traction-converter");
  click("systemPageButton");
  type("at", "600000");
  click("designOnDiagramButton");
  type("cost", "400000");
  press(Qt::Key_F5);
  settle();
  const std::string designed = textOf("figure_reliability");
  EXPECT_EQ(window.workspace().plan().result()->status, Status::Optimal);
  showView("Scenarios");
  click("addScenarioButton");
  type("mission_length", "700000");
  EXPECT_THROW(find("bays"), std::runtime_error);
  EXPECT_EQ(project().scenarios.back().missionLength, 700000);
  settle();
  click("useDesignButton");
  waitForFigures("Reliability " + designed);
  EXPECT_GT(project().components.size(), 8);
  EXPECT_EQ(scene().graph().nodes.size(), drawnDiagram(converter(), "system").nodes.size());
}

TEST_F(SystemPage, ADesignTakesAnOptionBesideTheChosenRowAndAsksBeforeItDropsAnAge) {
  Project aged = projectOf({weibullPart("a", 900, 2, 3), weibullPart("b", 700, 2, 2)});
  aged.components[0].age = 300;
  openProject(aged);
  click("systemPageButton");
  type("at", "100");
  click("designOnDiagramButton");
  auto* table = find<QTableView>("catalogue");
  QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(table->model()->index(0, 0)).center());
  click("catalogueAddButton");
  EXPECT_EQ(std::get<RedundancyStudy>(project().studies[0].method).subsystems[0].options.size(), 2);
  EXPECT_EQ(table->currentIndex().row(), 1);
  press(Qt::Key_F5);
  settle();
  answerMessage("Cancel");
  click("useDesignButton");
  EXPECT_THAT(lastMessage, HasSubstr("age of a to 0"));
  EXPECT_EQ(project().components, aged.components);
  answerMessage("Use it");
  click("useDesignButton");
  EXPECT_EQ(project().components[0].age, 0);
}

TEST_F(SystemPage, AnalysisFollowsTheCursorAndTheDiagramExports) {
  openExample("traction-converter");
  click("systemPageButton");
  waitForFigures("one in ten");
  auto* curve = find<ui::ChartView>("systemCurve");
  QTest::mouseClick(curve->findChild<QWidget*>("canvas"), Qt::LeftButton, {}, {curve->width() - 2, 80});
  const double end = curve->chart().x.high.value();
  waitForFigures(Wording().text(asProbability(reliability(end))));
  EXPECT_EQ(node("M221").look().shade, ui::Theme::kShades - 1);
  choose("analysisTopic", "Cut sets");
  click("findCutSets");
  waitFor([&] { return find<QTableView>("cutSets")->model()->rowCount() == 4; });
  for (const char* name : {"d.svg", "d.png"}) {
    answerFileDialog(scratch / name);
    useMenu("exportPicture");
  }
  EXPECT_THAT(scratch.read("d.svg"), HasSubstr("Rectifier 1.1"));
  EXPECT_GT(QImage(ui::qt(scratch / "d.png")).width(), 800);
}

TEST_F(Window, AvailabilityIsShownWithItsAssumptionAndPrinted) {
  openProject(projectOf({runningPart("a", 0.01, 25), runningPart("b", 0.01, 25)}, R"({"parallel": ["a", "b"]})"));
  click("systemPageButton");
  waitFor([&] { return !textOf("systemFigures").empty(); });
  choose("analysisTopic", "Availability");
  waitFor([&] { return textOf("availabilityNotes") != "Working…"; });
  EXPECT_THAT(textOf("availabilityFigures"), testing::StartsWith("Availability, mended while running: 96"));
  EXPECT_NO_THROW(find("availabilityCurve"));
  answerFileDialog(scratch / "system.pdf");
  press(Qt::Key_E, Qt::ControlModifier);
  waitFor([&] { return std::filesystem::exists(scratch / "system.pdf"); });
  EXPECT_THAT(textOfPdf(scratch / "system.pdf"), testing::HasSubstr("Downtime by part"));
}

}  // namespace
}  // namespace roundhouse::test
