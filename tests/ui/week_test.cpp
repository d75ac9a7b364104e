#include <QtWidgets>

#include "tests/support/depots.h"
#include "tests/ui/window_fixture.h"
#include "ui/plots/board_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

class WeekInWindow : public Window {
 protected:
  /// The tasks fall due on the first Friday.
  void show(int units) {
    Project depot = depotWithTasks({{.id = "A", .name = "Oil change", .everyDays = 30, .cost = 100, .hours = 4}}, units,
                                   taskTimetable(60));
    for (FleetUnit& unit : depot.fleet) unit.done["A"].date = "2026-12-09";
    depot.fleet[0].id = "A very long number 0001";
    optionsOf(depot).labourHours = 8;
    optionsOf(depot).closedOn = {Weekday::Saturday, Weekday::Sunday};
    openProject(depot);
    settle();
    showView("Week");
    while (find("previousWeekButton")->isEnabled()) click("previousWeekButton");
  }
  ui::BoardView& board() { return *find<ui::BoardView>("weekBoard"); }
  std::string cards() {
    settle();
    std::string text;
    for (const ui::Board::Card& card : board().board().cards)
      text += std::to_string(card.column) + card.unit.right(1).toStdString() + (card.trouble ? "!" : "") +
              (card.dimmed ? "- " : " ");
    return text;
  }
};

TEST_F(WeekInWindow, ACardIsDraggedWithItsLoadAndEscapePutsItBack) {
  show(1);
  ASSERT_EQ(cards(), "41 ");
  EXPECT_EQ(board().board().days.size(), 5);
  EXPECT_EQ(board().board().cards[0].unit, "A very long number 0001");
  drag(board().viewport(), board().pointOfCard(0), board().pointOfColumn(1), false);
  EXPECT_EQ(board().board().days[1].load + ", " + board().board().days[4].load, "4 of 8 h, 0 of 8 h");
  QTest::keyClick(&board(), Qt::Key_Escape);
  EXPECT_EQ(cards(), "41 ");
  EXPECT_EQ(undoStack().count(), 0);

  drag(board().viewport(), board().pointOfCard(0), board().pointOfColumn(2));
  EXPECT_EQ(cards(), "21 ");
  board().setFocus();
  for (int day = 0; day < 3; ++day) press(Qt::Key_Right, Qt::ControlModifier);
  EXPECT_THAT(textOf("weekTitle"), HasSubstr("11 Jan 2027"));
  EXPECT_EQ(cards(), "01! ");
  EXPECT_THAT(textOf("verdict"), HasSubstr("to be done by 8 Jan 2027"));
}

TEST_F(WeekInWindow, OneSearchNarrowsTheBoardTheChartAndTheTables) {
  show(2);
  type("search", "q");
  EXPECT_EQ(cards(), "41- 4Q ");
  showView("Whole plan");
  EXPECT_EQ(find<ui::GanttView>("fleetGantt")->gantt().rows.size(), 1);
  showDetail("Visits");
  EXPECT_EQ(find<QTableView>("table_plan")->model()->rowCount(), 2);
  type("search", "oil");
  EXPECT_EQ(find<QTableView>("table_plan")->model()->rowCount(), 4);
}

TEST_F(WeekInWindow, TheChartStaysPutAfterARecord) {
  show(4);
  showView("Whole plan");
  auto* chart = find<ui::GanttView>("fleetGantt");
  const auto labels = [&] {
    QStringList all;
    for (const ui::Gantt::Row& row : chart->gantt().rows) all << row.label;
    return all.join(',');
  };
  chart->setWindow(10, 20);
  const QString before = labels();
  const double from = chart->gantt().start.value() + chart->scale().from;
  onDialog([this](QWidget&) { click("accept"); });
  useMenu("recordVisit");
  settle();
  ASSERT_EQ(project().log.size(), 1);
  EXPECT_EQ(labels(), before);
  EXPECT_NEAR(chart->gantt().start.value() + chart->scale().from, from, 0.01);
}

TEST_F(WeekInWindow, NoPageHasMoreThanOneRowOfTabs) {
  openProject(converter());
  press(Qt::Key_F5);
  for (int page = 1; page < 6; ++page) {
    press(static_cast<Qt::Key>(Qt::Key_1 + page), Qt::ControlModifier);
    settle();
    EXPECT_LE(std::ranges::count_if(window.findChildren<QTabBar*>(), &QWidget::isVisible), 1) << page;
  }
}

}  // namespace

}  // namespace roundhouse::test
