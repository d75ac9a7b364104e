#include <QtWidgets>

#include "tests/ui/window_fixture.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class DataPage : public Window {
 protected:
  DataPage() {
    Project bare = converter();
    bare.fleet.clear();
    openProject(bare);
    click("dataPageButton");
  }
  std::string status() {
    waitFor([&] { return textOf("importStatus") != "Reading…"; });
    return textOf("importStatus");
  }
  void importFile(const std::string& bytes, const std::function<void()>& inDialog) {
    answerFileDialog(scratch.write("table.csv", bytes));
    onDialog([&](QWidget&) { inDialog(); });
    click("importButton");
  }
  void confirm() {
    status();
    if (!find("confirmImport")->isEnabled()) throw std::runtime_error(status());
    click("confirmImport");
  }
};

TEST_F(DataPage, AsksWhatIsAmbiguousRemembersTheMappingAndImportsInOneStep) {
  const std::string headers = "Wagon;odometer;daily_usage;M111\n";
  importFile(headers + "A;1.250;400;10\n", [&] {
    EXPECT_THAT(status(), HasSubstr("answer what is marked"));
    EXPECT_FALSE(find("confirmImport")->isEnabled());
    choose("column_unit", "Wagon");
    status();
    choose("decimal", "1.250,5");
    confirm();
  });
  ASSERT_EQ(project().fleet.size(), 1);
  EXPECT_EQ(project().fleet[0].odometer, 1250);
  EXPECT_EQ(undoStack().count(), 1);
  importFile(headers + "A;4000;400;0\nB;9;400;9\n", [&] { confirm(); });
  EXPECT_THAT(textOf("importSummary"), HasSubstr("New: 1. Already in the fleet: 1."));
  EXPECT_THAT(find<QTableView>("changes")->model()->index(0, 1).data().toString().toStdString(),
              HasSubstr("younger now: Rectifier 1.1"));
  press(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(project().fleet.size(), 1);
}

TEST_F(DataPage, ABadTableListsItsCellsAndChangesNothing) {
  importFile("unit,odometer,daily_usage\nA,lots,1\nB,1,few\n", [&] {
    EXPECT_THAT(status(), HasSubstr("cannot be imported"));
    EXPECT_EQ(find<QListWidget>("importProblems")->count(), 2);
    press(Qt::Key_Escape);
  });
  EXPECT_EQ(undoStack().count(), 0);
}

TEST_F(DataPage, AHistoryFromTheClipboardBecomesALawAndAFleet) {
  Dice dice(1);
  QString log = "unit\tposition\todometer\tevent\n";
  for (int unit = 0; unit < 150; ++unit) {
    for (double at = 0; (at += std::round(Life(Weibull{5e5, 4}).ageAtFailed(dice.real(0, 1)))) < 1e6;)
      log += QString("U%1\tInverter 2.1\t%2\tfailure\n").arg(unit).arg(at, 0, 'f', 0);
    log += QString("U%1\t\t1000000\treading\n").arg(unit);
  }
  QApplication::clipboard()->setText(log);
  onDialog([&](QWidget&) { confirm(); });
  click("importClipboardButton");
  waitFor([&] { return find("useLaw")->isEnabled(); });
  EXPECT_THAT(textOf("fitMeaning"), HasSubstr("wears out"));
  click("useLaw");
  const Component& inverter = project().components[6];
  EXPECT_NEAR(std::get<Weibull>(inverter.life.value()).shape, 4, 0.5);
  EXPECT_THAT(inverter.lifeSource, AllOf(HasSubstr("the clipboard"), HasSubstr("survivors: 150")));
  click("useAges");
  EXPECT_EQ(project().fleet.size(), 150);
  EXPECT_TRUE(project().fleet[0].ages.contains("M221"));
}

TEST_F(DataPage, AFitIsKeptAddedToAskedComparedAndPrinted) {
  const auto fitted = [&] { waitFor([&] { return find("useLaw")->isEnabled(); }); };
  importFile("km,status\n100,F\n150,F\n170,F\n220,F\n260,F\n", [&] { confirm(); });
  importFile("km,status\n900,F\n1200,F\n1400,F\n1700,F\n", [&] { confirm(); });
  fitted();
  choose("confidence", "90%");
  press(Qt::Key_S, Qt::ControlModifier);
  answerFileDialog(scratch / "project.roundhouse");
  press(Qt::Key_O, Qt::ControlModifier);
  click("dataPageButton");
  showTab("dataTabs", "Lifetimes");
  fitted();
  EXPECT_THAT(textOf("fitSource"), HasSubstr("Failures: 4"));
  EXPECT_EQ(find<QComboBox>("confidence")->currentText(), "90%");

  answerFileDialog(scratch.write("more.csv", "km,status\n2000,F\n2100,S\n"));
  onDialog([&](QWidget&) { confirm(); });
  click("addRecords");
  fitted();
  EXPECT_EQ(textOf("fitSource"), "Failures: 5. Survivors: 1.");
  type("askUsage", "500");
  type("askAge", "800");
  EXPECT_EQ(find<QTableView>("answers")->model()->rowCount(), 4);
  choose("fitPlot", "Compared with another group");
  waitFor([&] { return textOf("fitVerdict") != "Fitting…"; });
  EXPECT_THAT(textOf("fitVerdict"), testing::StartsWith("table.csv (2) lasts"));
  answerFileDialog(scratch / "fit.pdf");
  press(Qt::Key_E, Qt::ControlModifier);
  EXPECT_THAT(textOfPdf(scratch / "fit.pdf"),
              AllOf(HasSubstr("B10 life"), HasSubstr("more from 800"), HasSubstr("times as long")));

  click("deleteFit");
  fitted();
  EXPECT_EQ(project().fits.size(), 1);
  EXPECT_EQ(textOf("fitSource"), "Failures: 5. Survivors: 0.");
}

TEST_F(DataPage, FailureModesBecomeOneLawWhoseUncertaintyReachesThePlan) {
  Dice dice(1);
  std::string table = "km,Failure mode\n";
  for (int part = 0; part < 60; ++part) {
    const double seal = Life(Weibull{2e6, 1}).ageAtFailed(dice.real(0, 1));
    const double bearing = Life(Weibull{1e6, 4}).ageAtFailed(dice.real(0, 1));
    table += std::to_string(std::lround(std::min(seal, bearing))) + (seal < bearing ? ",seal\n" : ",bearing\n");
  }
  importFile(table, [&] { confirm(); });
  waitFor([&] { return find("useLaw")->isEnabled(); });
  click("failureFree");
  waitFor([&] { return find("useLaw")->isEnabled(); });
  choose("fitTarget", "Rectifier 1.1");
  click("useLaw");
  EXPECT_EQ(std::get<Modes>(project().components[0].life.value()).modes.size(), 2);
  click("planPageButton");
  press(Qt::Key_F5);
  settle();
  showView("Uncertainty");
  waitFor([&] { return window.workspace().findings(ui::Look::Uncertainty).isCurrent(); });
  EXPECT_THAT(textOf("notes"), HasSubstr("Rectifier 1.1"));
  answerFileDialog(scratch / "report.pdf");
  useMenu("exportPdf");
  waitFor([&] { return std::filesystem::exists(scratch / "report.pdf"); });
  EXPECT_THAT(textOfPdf(scratch / "report.pdf"), AllOf(HasSubstr("Uncertainty of the lives"), HasSubstr("bearing (")));
}

TEST_F(DataPage, ALogShowsWhetherTheUnitsAreGettingWorse) {
  std::string log = "unit,odometer,event\n";
  for (const std::string unit : {"A", "B", "C", "D"}) {
    for (const char* row : {",500,failure\n", ",700,failure\n", ",850,failure\n", ",950,failure\n", ",1000,reading\n"})
      log += unit + row;
  }
  importFile(log, [&] { confirm(); });
  showTab("dataTabs", "Trend");
  waitFor([&] { return window.findChild<QWidget*>("trendSource")->isVisible(); });
  EXPECT_THAT(textOf("notes"), HasSubstr("getting worse"));
}

TEST_F(DataPage, WearReadingsBecomeADegradationLaw) {
  importFile("unit,km,wear\nA,0,0\nA,100,1\nA,200,4\n", [&] { confirm(); });
  waitFor([&] { return find("useLaw")->isEnabled(); });
  type("wearThreshold", "50");
  click("useLaw");
  EXPECT_TRUE(project().components.back().life == LifeLaw(Degradation{50, 0.02, 0.1}));
}

TEST_F(DataPage, ALawForAComponentThatInheritsItsLifeGoesToThePart) {
  window.workspace().document().edit({}, [](Project& in) {
    in.parts = {{.id = "motor", .name = "Door motor"}};
    in.components.push_back({.id = "d1", .part = "motor"});
    in.components.push_back({.id = "d2", .part = "motor"});
  });
  importFile("component,time\nmotor,100\nmotor,130\nmotor,170\nmotor,220\nmotor,260\n", [&] { confirm(); });
  waitFor([&] { return find("useLaw")->isEnabled(); });
  click("useLaw");
  EXPECT_THAT(textOf("fitDone"), HasSubstr("the part Door motor"));
  EXPECT_TRUE(project().parts[0].life && project().components.back().life == project().parts[0].life);
}

TEST_F(DataPage, SavesABlankTemplate) {
  answerFileDialog(scratch / "blank");
  useMenu("template_fleet");
  EXPECT_THAT(scratch.read("blank.csv"), HasSubstr("unit,odometer (km),daily_usage (km),M111 (km)"));
}

}  // namespace
}  // namespace roundhouse::test
