#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QScopeGuard>
#include <QTest>

#include <gmock/gmock.h>

#include "core/report/depot/board.h"
#include "core/report/depot/issued.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/ui/window_fixture.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::test {
namespace {

class Tuesday : public Window {
 protected:
  const Result& timetable() { return *window.workspace().plan().result(); }
  ui::GanttView& day() { return *find<ui::GanttView>("dayGantt"); }

  /// A button, what is typed, and Accept once the consequences show. Returns those.
  std::string report(const QString& button, const std::vector<std::pair<QString, QString>>& fields = {}) {
    const int steps = undoStack().count();
    std::string shown;
    onDialog([&](QWidget& dialog) {
      for (const auto& [name, text] : fields) QTest::keyClicks(find(name), text);
      waitFor([&] { return std::ranges::any_of(dialog.findChildren<QLabel*>("figure_moved"), &QWidget::isVisible); });
      shown = dialog.findChild<QLabel*>("consequences")->text().toStdString();
      click("accept");
    });
    click(button + "Button");
    EXPECT_EQ(undoStack().count(), steps + 1);
    EXPECT_FALSE(window.workspace().plan().isStale());
    return shown;
  }

  void nextMorning() {
    pinToday(today() + 1);
    press(Qt::Key_F5);
    settle();
  }
};

TEST_F(Tuesday, AWeekInWhichEverythingGoesWrongLosesNoWork) {
  using testing::HasSubstr;
  const auto restore = qScopeGuard([before = today()] { pinToday(before); });
  pinToday(fromIsoDate("2027-01-04").value());
  openProject(depotWithPeople());
  settle();
  EXPECT_THAT(printDocument("workshop"), testing::AllOf(HasSubstr("By person"), HasSubstr("Ann"), HasSubstr("06:00")));

  nextMorning();
  EXPECT_THAT(report("incident_done"), HasSubstr("Recorded as done"));
  EXPECT_THAT(report("incident_off"), HasSubstr("Ann is away"));
  const std::string absent = arrivalsIn(timetable(), {}).front().unit->id;
  EXPECT_THAT(report("incident_did-not-come"), HasSubstr("Unit " + absent + " does not come in"));
  EXPECT_THAT(report("incident_breakdown", {{"incidentText", "112 will not start"}}), HasSubstr("off the road"));
  const std::string changes = printDocument("changes");
  EXPECT_THAT(changes, testing::AllOf(HasSubstr("112 will not start"), HasSubstr("Job sheet")));
  EXPECT_TRUE(
      std::ranges::none_of(changedArrivals(timetable()), [](const Arrival& own) { return own.visit->day < 4; }));

  nextMorning();
  report("incident_done");
  EXPECT_THAT(report("incident_overrun"), HasSubstr("takes 2 h more"));
  EXPECT_THAT(report("incident_defect", {{"incidentText", "Wiper of 110 smears"}}), HasSubstr("for 110"));
  EXPECT_THAT(report("incident_campaign", {{"incidentText", "Recall"}, {"incidentUnits", "101-112"}}),
              HasSubstr("101, 102"));
  printDocument("changes");

  nextMorning();
  report("incident_done");
  EXPECT_THAT(report("incident_waits"), HasSubstr("stands outside"));
  report("recordVisit");
  EXPECT_EQ(english(timetable().reasons), "");
  std::size_t recalls = std::ranges::count_if(
      project().log, [](const LogEntry& own) { return std::ranges::count(own.openWork, "RH-4") > 0; });
  const Table backlog = openWorkTable(timetable());
  for (const std::vector<Cell>& row : backlog.rows) recalls += std::get<std::string>(row[1]) == "RH-4" ? 1 : 0;
  EXPECT_EQ(recalls, 12);
}

TEST_F(Tuesday, AVisitIsDraggedToAnotherHourAndBayAndGetsANote) {
  using testing::HasSubstr;
  openProject(depotWithPeople());
  settle();
  showView("Day");
  while (find("previousDayButton")->isEnabled()) click("previousDayButton");
  const double at = day().gantt().rows[0].marks.at(0).at;
  drag(day().viewport(), day().pointOf(0, at + 30), day().pointOf(1, at + 150));
  ASSERT_EQ(undoStack().count(), 1);
  click("inspectVisitButton");
  EXPECT_THAT(textOf("about"), testing::AllOf(HasSubstr("Bay 2, 08:00"), HasSubstr("People: "),
                                              HasSubstr("Why this day: Safety check is due on")));
  day().setFocus();
  press(Qt::Key_Right, Qt::ControlModifier);
  EXPECT_THAT(textOf("about"), HasSubstr("Bay 2, 08:15"));
  type("note", "Keys at the gate");
  click("releaseHourButton");
  EXPECT_THAT(textOf("about"), HasSubstr("Bay 1, 06:00"));
  choose("dayRows", "By person");
  EXPECT_EQ(day().gantt().rows[2].label, "Cem");
  EXPECT_THAT(printDocument("workshop"), HasSubstr("Note: Keys at the gate"));
}

TEST_F(Tuesday, PeopleArePastedIntoTheirTable) {
  openProject(depotWithTasks({{.id = "A", .everyDays = 30, .hours = 1}}, 1));
  settle();
  press(Qt::Key_3, Qt::ControlModifier);
  showTab("dataTabs", "People");
  QApplication::clipboard()->setText("Ann\t6-14\tMon-Wed\thv\t2027-01-18 - 2027-01-20\nBen\t22:00-06:00\t\t\t");
  find("people")->setFocus();
  press(Qt::Key_V, Qt::ControlModifier);
  using enum Weekday;
  EXPECT_EQ(std::get<FleetStudy>(project().studies[0].method).people,
            (std::vector<Person>{
                {"Ann", {"06:00", "14:00"}, {Monday, Tuesday, Wednesday}, {"hv"}, {{"2027-01-18", "2027-01-20"}}},
                {"Ben", {"22:00", "06:00"}}}));
}

}  // namespace
}  // namespace roundhouse::test
