#include <gmock/gmock.h>

#include "core/schema/date.h"
#include "tests/support/histories.h"
#include "tests/ui/window_fixture.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::test {
namespace {

class ReviewTab : public Window {
 protected:
  ReviewTab() {
    Dice dice(1);
    const Exports exports = exportsOf(dice, 6, 3);
    Project depot = learnAccepting({.usageUnit = "km"}, {exports.fleet, exports.orders, exports.readings}).project;
    std::get<FleetStudy>(depot.studies.at(0).method).days = 60;
    pinToday(exports.lastDay);
    openProject(depot);
    settle();
    showView("Review");
    waitForReview();
  }
  ~ReviewTab() override { pinToday(before_); }

  void waitForReview() {
    waitFor([this] { return window.workspace().findings(ui::Look::Review).isCurrent(); });
  }

 private:
  int before_ = today();
};

TEST_F(ReviewTab, FollowsItsPeriodAndIsPrintedForTheManagerAndTheAuditor) {
  using testing::HasSubstr;
  EXPECT_EQ(find<QTabBar>("views")->count(), 6);
  EXPECT_THROW(find("inspector"), std::runtime_error);
  const std::string year = textOf("figure_spent");
  choose("reviewPeriod", "The last three months");
  waitForReview();
  EXPECT_NE(textOf("figure_spent"), year);
  EXPECT_THAT(printDocument("manager"), testing::AllOf(HasSubstr(textOf("figure_spent")), HasSubstr("Keep or replace"),
                                                       HasSubstr("Appendix"), HasSubstr("Oct 2023")));
  EXPECT_THAT(printDocument("audit"), testing::AllOf(HasSubstr("Statutory record"), HasSubstr("Annual test")));
}

TEST_F(ReviewTab, ItsBarsAreReadZoomedAndCopied) {
  auto* chart = find<ui::ChartView>("chart");
  QWidget* canvas = find("canvas");
  const auto readAt = [&](int x) {
    QTest::mouseClick(canvas, Qt::LeftButton, {}, {x, canvas->height() / 2});
    return chart->readOut();
  };
  const auto useEntry = [&](const QString& text) {
    QContextMenuEvent ask(QContextMenuEvent::Mouse, {1, 1}, chart->mapToGlobal(QPoint(1, 1)));
    QApplication::sendEvent(chart, &ask);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    const QList<QAction*> entries = menu->actions();
    QTest::mouseClick(menu, Qt::LeftButton, {},
                      menu->actionGeometry(*std::ranges::find(entries, text, &QAction::text)).center());
  };
  EXPECT_TRUE(readAt(1).startsWith("Jan 2023\nOn time: " + QString::number(chart->chart().series[0].y[0])));
  const QString last = readAt(canvas->width() - 25);
  useEntry("Zoom in");
  EXPECT_NE(readAt(canvas->width() - 25), last);
  useEntry("Copy the chart");
  EXPECT_EQ(QApplication::clipboard()->image().size(), 2 * chart->size());
}

TEST_F(ReviewTab, TypingAGuessedFigureConfirmsIt) {
  const FleetStudy guessed = std::get<FleetStudy>(project().studies[0].method);
  ASSERT_TRUE(guessed.madeUp.contains("bays"));
  click("depotSettingsButton");
  type("bays", QString::number(guessed.bays));
  EXPECT_FALSE(std::get<FleetStudy>(project().studies[0].method).madeUp.contains("bays"));
}

TEST_F(Window, AnExampleOpensWithItsPlanInThePresentWeek) {
  const auto restore = qScopeGuard([before = today()] { pinToday(before); });
  pinToday(fromIsoDate("2029-05-16").value());
  openExample("bus-depot");
  EXPECT_EQ(std::get<FleetStudy>(project().studies[0].method).start, "2029-05-14");
  settle();
  EXPECT_EQ(textOf("figure_overdue"), "0");
}

}  // namespace
}  // namespace roundhouse::test
