#include <QtWidgets>

#include <gmock/gmock.h>

#include "core/edit/first_day.h"
#include "core/edit/issue.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"
#include "tests/support/histories.h"
#include "tests/ui/window_fixture.h"
#include "ui/plots/board_view.h"
#include "ui/report/batch_report.h"
#include "ui/report/report.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class HistoryInWindow : public Window {
 protected:
  std::string statusOf(const char* name) {
    waitFor([&] { return textOf(name) != "Reading…"; });
    return textOf(name);
  }

  void takeIn() {
    if (const std::string status = statusOf("learnStatus"); !find("confirmLearn")->isEnabled())
      throw std::runtime_error(status);
    click("confirmLearn");
  }

  std::string cellsOf(const char* name) {
    const QAbstractItemModel* model = find<QTableView>(name)->model();
    waitFor([&] { return model->rowCount() > 0; });
    QString text;
    for (int row = 0; row < model->rowCount(); ++row) {
      for (int column = 0; column < model->columnCount(); ++column)
        text += model->index(row, column).data().toString() + "|";
    }
    return text.toStdString();
  }

  static std::vector<std::string> busFiles() {
    const std::filesystem::path folder = examplePath("bus-depot").parent_path();
    return {folder / "bus-fleet.csv", folder / "bus-work-orders.csv", folder / "bus-readings.csv"};
  }

  /// The week to 11 January 2027, in which every planned visit but the first was made.
  std::vector<std::string> furtherWeek(const Result& timetable) {
    const int monday = timetable.depot->start + 7;
    std::string orders = "Work order,Fleet number,Date,Odometer,Type,Description,Cost,Labour hours\n";
    const std::vector<Arrival> visits = arrivalsIn(timetable, {.to = monday - 1});
    for (const auto& [unit, visit] : std::span(visits).subspan(1)) {
      const std::string start = "," + unit->id + "," + isoDate(timetable.depot->start + visit->day) + ",,PM,";
      for (const std::string& task : visit->tasks) orders += start + findById(project().tasks, task)->name + ",,\n";
      for (const Action& job : visit->actions)
        orders += start + "Replace " + findById(project().components, job.component)->label() + ",,\n";
    }
    std::string readings = "unit,odometer,date\n";
    for (const FleetUnit& unit : project().fleet)
      readings +=
          unit.id + "," + exactDigits(std::round(unit.odometer + 7 * unit.dailyUsage)) + "," + isoDate(monday) + "\n";
    return {scratch.write("orders.csv", orders), scratch.write("readings.csv", readings)};
  }
};

/// Each paragraph is the step of docs/tutorial.md with its number.
TEST_F(HistoryInWindow, TheTutorialStepByStep) {
  const auto print = [&](const char* name, const std::function<void()>& choices) {
    onDialog([&](QWidget&) {
      choices();
      click("accept");
    });
    answerFileDialog(scratch / name);
    click("exportPdfButton");
    waitFor([&] { return QFile::exists(ui::qt(scratch / name)); });
    settle();
    return textOfPdf(scratch / name);
  };
  // The first timetable: 1, 2 and 3.
  for (const std::string& path : busFiles())
    std::filesystem::copy(path, scratch / std::filesystem::path(path).filename().string());
  onDialog([&](QWidget& dialog) {
    dynamic_cast<QFileDialog&>(dialog).setDirectory(ui::qt(scratch / ""));
    find<QLineEdit>("fileNameEdit")->setCompleter(nullptr);
    type("fileNameEdit", R"("bus-fleet.csv" "bus-work-orders.csv" "bus-readings.csv")");
  });
  onDialog([&](QWidget&) {
    statusOf("learnStatus");
    find<QLineEdit>("learnDay")->setText("2027-01-04");  // Whatever today is.
    takeIn();
  });
  click("startFromFilesButton");
  settle();
  EXPECT_EQ(textOf("figure_overdue"), "0");
  // 4.
  click("changeBaysButton");
  QTest::keyClicks(QApplication::focusWidget(), "2\r");
  type("crew_hours", "16");
  settle();
  const std::shared_ptr<const Result> first = window.workspace().plan().result();
  EXPECT_EQ(std::pair(first->depot->study.bays, first->depot->study.crewHours.value_or(0)), std::pair(2, 16.0));
  EXPECT_ANY_THROW(find("changeBaysButton"));
  for (const auto& unit : first->evaluation->units) {
    const auto isRepeat = [](const Visit& one, const Visit& next) {
      return !one.tasks.empty() && one.tasks == next.tasks && next.day - one.day < 7;
    };
    EXPECT_EQ(std::ranges::adjacent_find(unit->visits, isRepeat), unit->visits.end())
        << "a visit that had to move is made once";
  }
  // 5.
  showView("Week");
  auto* board = find<ui::BoardView>("weekBoard");
  while (find("previousWeekButton")->isEnabled()) click("previousWeekButton");
  const ui::Board::Card card = board->board().cards.at(0);
  EXPECT_THAT(board->board().days[card.column].load.toStdString(), HasSubstr(" in reserve"));
  // 6.
  const std::string week = print("week.pdf", [] {});
  EXPECT_THAT(
      week, AllOf(HasSubstr("Bay 2"), HasSubstr(card.unit.toStdString()), HasSubstr("Findings"), HasSubstr("Diesel")));
  EXPECT_THAT(week.substr(week.find('\f')), HasSubstr("Job sheet"));
  // 7.
  answerFileDialog(scratch / "depot.roundhouse");
  press(Qt::Key_S, Qt::ControlModifier);
  EXPECT_FALSE(window.isWindowModified());
  const auto firstWeekOf = [](const Result& result) {
    std::set<std::pair<std::string, int>> visits;
    for (const auto& [unit, visit] : arrivalsIn(result, {.to = result.depot->start + 6}))
      visits.emplace(unit->id, visit->day);
    return visits;
  };
  EXPECT_EQ(firstWeekOf(runStudy(readProject(scratch / "depot.roundhouse"), first->studyId)), firstWeekOf(*first))
      << "what was printed stays";

  // Monday: 1 and 2.
  drop(furtherWeek(*first), [&] { takeIn(); });
  EXPECT_EQ(window.workspace().plan().result()->depot->study.start, "2027-01-11");
  // 3.
  EXPECT_THAT(cellsOf("table_due_soon"), HasSubstr("service"));
  // 4.
  showView("Week");
  while (find("previousWeekButton")->isEnabled()) click("previousWeekButton");
  EXPECT_THAT(print("next.pdf", [] {}), HasSubstr("From 11 Jan 2027 to 17 Jan 2027"));

  // Look further: 1 and 2.
  const ui::Board::Card last = board->board().cards.back();
  drag(board->viewport(), board->pointOfCard(board->board().cards.size() - 1), board->pointOfColumn(last.column - 1));
  click("pinMarkButton");
  settle();
  click("optimiseRestButton");
  settle();
  EXPECT_TRUE(std::ranges::any_of(board->board().cards, [&](const ui::Board::Card& own) {
    return own.unit == last.unit && own.pinned && own.column < last.column;
  }));
  // 3.
  bool looked = false;
  onDialog([&](QWidget&) {
    looked = true;
    EXPECT_THAT(cellsOf("table_unit_dues"), HasSubstr("Annual test"));
    showTab("unitViews", "History");
    EXPECT_THAT(cellsOf("table_unit_history"), HasSubstr("2024"));
    press(Qt::Key_Escape);
  });
  QTest::mouseClick(board->viewport(), Qt::LeftButton, {}, board->pointOfCard(0));
  QTest::mouseDClick(board->viewport(), Qt::LeftButton, {}, board->pointOfCard(0));
  waitFor([&] { return looked && !QApplication::activeModalWidget(); });
  // 4.
  showView("Budget");
  const std::string summary = print("manager.pdf", [&] { click("document_manager"); });
  EXPECT_THAT(summary.substr(0, summary.find('\f')),
              AllOf(HasSubstr(textOf("figure_budget")), HasSubstr("Saved a year"), HasSubstr("Cost by month")));
  EXPECT_THAT(summary, AllOf(HasSubstr("Budget by type"), HasSubstr("Assumptions")));
}

TEST_F(HistoryInWindow, FromThreeExportsToATimetableAndThenAFurtherWeek) {
  drop(busFiles(), [&] {
    EXPECT_THAT(statusOf("learnStatus"), HasSubstr("new work orders: 4,010, new readings: 3,680"));
    EXPECT_EQ(find<QComboBox>("naming Rear pads")->currentText(), "The same as Rear brakes");
    choose("naming Door 1 motor", "Other work");
    // Whatever today is.
    find<QLineEdit>("learnDay")->setText("2027-01-04");
    takeIn();
  });
  EXPECT_EQ(undoStack().count(), 1);
  EXPECT_EQ(std::tuple(project().fleet.size(), project().types.size(), project().tasks.size()), std::tuple(60, 3, 7));
  EXPECT_FALSE(findById(project().components, "door_1_motor"));
  ASSERT_TRUE(find("figure_overdue"));
  const std::shared_ptr<const Result> first = window.workspace().plan().result();
  const std::size_t planned = arrivalsIn(*first, {.to = first->depot->start + 6}).size();
  ASSERT_GE(planned, 2);
  window.workspace().document().edit({}, [&](Project& own) { issue(own, *first, {.to = first->depot->start + 20}); });
  settle();
  drop(furtherWeek(*first), [&] {
    statusOf("learnStatus");
    EXPECT_THAT(cellsOf("learnChanges"),
                AllOf(HasSubstr("are closed: " + std::to_string(planned - 1) + " of " + std::to_string(planned)),
                      HasSubstr("was missed")));
    takeIn();
  });
  const std::shared_ptr<const Result> second = window.workspace().plan().result();
  EXPECT_EQ(second->depot->study.start, "2027-01-11");
  std::set<std::pair<std::string, int>> now;
  for (const auto& [unit, visit] : arrivalsIn(*second, {})) now.emplace(unit->id, visit->day + 7);
  const std::vector<Arrival> coming =
      arrivalsIn(*first, {.from = second->depot->start, .to = second->depot->start + 13});
  const auto kept = std::ranges::count_if(
      coming, [&](const Arrival& arrival) { return now.contains({arrival.unit->id, arrival.visit->day}); });
  EXPECT_GE(10 * kept, 7 * std::ssize(coming)) << "the next weeks move as little as they must";
  press(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(project().history.orderCount(), 4010);
  click("dataPageButton");
  showTab("dataTabs", "History");
  EXPECT_THAT(cellsOf("historyLives"), HasSubstr("Rear brakes|77,000|yes|Sure, to within 4%|147|"));
  EXPECT_THAT(cellsOf("hindsight"), HasSubstr("as forecast"));
  choose("historyTopic", "Work orders");
  type("historySearch", "153 alternator");
  waitFor([&] { return find<QTableView>("historyOrders")->model()->rowCount() < 20; });
  EXPECT_THAT(cellsOf("historyOrders"), HasSubstr("|153|Failure|Road call: alternator u/s|Alternator|"));
}

TEST_F(HistoryInWindow, SeveralPhrasesAreNamedWithOneKeyAndTheFilesGiveTheUnitOfUsage) {
  useMenu("new");
  std::string orders = "unit,date,odometer (miles),kind,description,cost\n";
  for (const char* day : {"2026-11-02,100", "2026-12-01,900"})
    for (const char* work : {"Widget,900", "Gadget,500", "Gizmo,100"})
      orders.append("7,").append(day).append(",breakdown,").append(work).append("\n");
  drop({scratch.write("orders.csv", orders)}, [&] {
    statusOf("learnStatus");
    showTab("learnTabs", "Name the work (3)");
    auto* table = find<QTableWidget>("namings");
    const auto choose = [&](int row, Qt::KeyboardModifiers keys) {
      QTest::mouseClick(table->viewport(), Qt::LeftButton, keys, table->visualItemRect(table->item(row, 0)).center());
    };
    choose(0, {});
    QTest::keyClick(table, Qt::Key_P);
    choose(0, {});
    choose(1, Qt::ShiftModifier);
    QTest::keyClick(table, Qt::Key_M);
    QTest::keyClick(table, Qt::Key_I);
    takeIn();
  });
  EXPECT_THAT(project().components.at(0).words, testing::ElementsAre("Widget", "Gadget"));
  EXPECT_THAT(project().ignoreWords, testing::ElementsAre("Gizmo"));
  EXPECT_EQ(project().usageUnit, "miles");
}

TEST_F(HistoryInWindow, AFileWithFaultsIsSettledInPlaceAndAFailureNeedsNoTimetable) {
  Project bare = projectOf({weibullPart("pump", 50'000, 2)});
  bare.usageUnit = "km";
  openProject(bare);
  drop({scratch.write("r.csv", "unit,date,odometer\n7,2026-12-01,1000\n7,soon,1\n7,2026-12-31,4000\n")}, [&] {
    EXPECT_THAT(statusOf("learnStatus"), HasSubstr("cannot be read as it is"));
    onDialog([&](QWidget&) {
      statusOf("importStatus");
      click("skipBadRows");
      statusOf("importStatus");
      click("confirmImport");
    });
    click("settleFile0Button");
    takeIn();
  });
  ASSERT_EQ(project().fleet.size(), 1);
  EXPECT_EQ(stateOf(project()).dailyUsage, 100);
  onDialog([&](QWidget&) { type("recordDate", "2027-01-10"); });
  useMenu("recordFailure");
  EXPECT_EQ(std::pair(stateOf(project()).odometer, stateOf(project()).ageOf("pump")), std::pair(5000.0, 0.0));
  EXPECT_THAT(refusal([&] { window.workspace().document().checkExport(ui::qt(scratch / "r.csv")); }),
              HasSubstr("would be lost"));
}

TEST_F(HistoryInWindow, ALawFromMoreFailuresIsReplacedOnlyAfterAQuestion) {
  Project typed = projectOf({weibullPart("pump", 50'000, 2)});
  typed.usageUnit = "km";
  typed.components[0].lifeFailures = 77;
  openProject(
      learnFrom(typed,
                {"unit,date,odometer,kind,description\n7,2020-01-01,1000,PM,pump\n7,2020-01-31,4000,failure,pump\n"})
          .project);
  click("dataPageButton");
  EXPECT_THAT(cellsOf("historyLives"), HasSubstr("A guess: too few have failed|1|0|no|"));
  find("historyLives")->setFocus();
  press(Qt::Key_Down);
  answerMessage("Cancel");
  click("useHistoryFitButton");
  EXPECT_THAT(lastMessage, HasSubstr("more failures (77) than this fit does (1)"));
  EXPECT_EQ(project().components[0].lifeFailures, 77);
  answerMessage("Replace");
  click("useHistoryFitButton");
  EXPECT_EQ(project().components[0].lifeFailures, 1);
}

TEST_F(HistoryInWindow, OneMisreadOrderIsCorrectedAndPutBack) {
  Project typed = projectOf({weibullPart("pump", 50'000, 2)});
  typed.usageUnit = "km";
  typed.components[0].name = "Pump";
  openProject(learnFrom(typed, {"unit,date,odometer,kind,description\n7,2020-01-01,1000,PM,Pump\n"
                                "7,2020-01-31,4000,failure,Oil pump\n"})
                  .project);
  click("dataPageButton");
  choose("historyTopic", "Work orders");
  const auto correctLatest = [&](const std::function<void()>& choices) {
    cellsOf("historyOrders");
    auto* orders = find<QTableView>("historyOrders");
    QTest::mouseClick(orders->viewport(), Qt::LeftButton, {},
                      orders->visualRect(orders->model()->index(0, 1)).center());
    onDialog([&](QWidget&) {
      choices();
      click("accept");
    });
    onDialog([&](QWidget&) { takeIn(); });
    click("correctOrderButton");
    showTab("dataTabs", "History");
  };
  EXPECT_EQ(stateOf(project()).ages.at("pump"), 0);
  correctLatest([&] {
    auto* work = find<QListWidget>("correctedWork");
    work->setFocus();
    work->setCurrentRow(0);
    press(Qt::Key_Space);
  });
  EXPECT_EQ(stateOf(project()).ages.at("pump"), 3000);
  waitFor([&] { return cellsOf("historyOrders").find("other work (corrected)") != std::string::npos; });
  correctLatest([&] { click("asExported"); });
  EXPECT_TRUE(project().corrections.empty());
  EXPECT_EQ(stateOf(project()).ages.at("pump"), 0);
}

class HistoryInRandomUse : public HistoryInWindow, public testing::WithParamInterface<unsigned> {
 protected:
  void openTopic(const char* topic) {
    click("dataPageButton");
    showTab("dataTabs", "History");
    choose("historyTopic", topic);
  }

  void correctAnyOrder() {
    openTopic("Work orders");
    cellsOf("historyOrders");
    onDialog([&](QWidget&) {
      auto* work = find<QListWidget>("correctedWork");
      work->setFocus();
      work->setCurrentRow(dice.whole(0, work->count() - 1));
      press(Qt::Key_Space);
      if (dice.oneIn(2)) choose("correctedKind", dice.oneIn(2) ? "Planned" : "Failure");
      if (dice.oneIn(6)) click("asExported");
      click("accept");
    });
    onDialog([&](QWidget&) { takeIn(); });
    auto* orders = find<QTableView>("historyOrders");
    orders->setCurrentIndex(orders->model()->index(dice.whole(0, orders->model()->rowCount() - 1), 0));
    click("correctOrderButton");
  }

  void step(const std::string& orders) {
    switch (dice.whole(0, 5)) {
      case 0: return press(dice.oneIn(3) ? Qt::Key_Y : Qt::Key_Z, Qt::ControlModifier);
      case 1: return drop({orders}, [&] { takeIn(); });
      default: return correctAnyOrder();
    }
  }

  Dice dice{GetParam()};
};

TEST_P(HistoryInRandomUse, GivesWhatItsCorrectionsGiveWhenMadeAtOnce) {
  const Exports exports = exportsOf(dice, 3, 2);
  Project original = learnAccepting({.usageUnit = "km"}, {exports.fleet, exports.orders, exports.readings}).project;
  // A task keeps the first interval that it gets, so a missing one would depend on the order of the corrections.
  for (Task& task : original.tasks) {
    if (!task.recurs()) task.everyDays = 365;
  }
  followTheCalendar(original);
  openProject(original);
  const std::string orders = scratch.write("orders.csv", exports.orders);
  for (int round = 0; round < 10; ++round) {
    step(orders);
    for (std::size_t t = 0; t < original.tasks.size(); ++t) {
      ASSERT_EQ(project().tasks.at(t).every, original.tasks[t].every);
      ASSERT_EQ(project().tasks.at(t).everyDays, original.tasks[t].everyDays);
    }
    const Learned fresh = learnFrom(original, {}, {.corrections = project().corrections});
    ASSERT_EQ(writeJson(encode(project().components)), writeJson(encode(fresh.project.components)));
    ASSERT_EQ(writeJson(encode(project().tasks)), writeJson(encode(fresh.project.tasks)));
    ASSERT_EQ(writeJson(encode(project().fleet)), writeJson(encode(fresh.project.fleet)));
    openTopic("Lives");
    for (const PartReview& part : fresh.parts) {
      const std::string counts = "|" + std::to_string(part.failures) + "|" + std::to_string(part.survivors) + "|";
      waitFor([&] { return cellsOf("historyLives").find(counts) != std::string::npos; });
    }
    press(Qt::Key_S, Qt::ControlModifier);
    ASSERT_EQ(readProject(scratch / "project.roundhouse"), project());
  }
  EXPECT_GT(undoStack().count(), 0);
  undoStack().setIndex(0);
  EXPECT_EQ(project(), original);
}

/// ROUNDHOUSE_SEEDS asks for more.
INSTANTIATE_TEST_SUITE_P(Seeds, HistoryInRandomUse,
                         testing::Range(1U, 1U + std::max(3, qEnvironmentVariableIntValue("ROUNDHOUSE_SEEDS"))));

TEST_F(HistoryInWindow, AutosaveWritesTheHistoryOnceAndThePdfShowsIt) {
  Dice dice(4);
  const Exports exports = exportsOf(dice, 8, 5);
  const Project learned =
      learnAccepting({.usageUnit = "km"}, {exports.fleet, exports.orders, exports.readings}).project;
  openProject(learned);
  const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
  const auto saved = [&](const char* pattern) {
    const QFileInfoList files = folder.entryInfoList({pattern});
    return files.isEmpty() ? QDateTime() : files.front().lastModified();
  };
  std::vector<QDateTime> times;
  for (const char* name : {"One", "Two"}) {
    const QDateTime before = saved("*.roundhouse");
    window.workspace().document().edit("Rename", [&](Project& project) { project.name = name; });
    waitFor([&] { return saved("*.roundhouse") != before; });
    times.push_back(saved("*.history"));
  }
  EXPECT_TRUE(times[0].isValid() && times[0] == times[1]);
  ASSERT_NE(ui::BatchReport({.file = ui::qt(scratch / "project.roundhouse"),
                             .pdf = ui::qt(scratch / "r.pdf"),
                             .scope = {.to = exports.lastDay + 20}})
                .write(),
            2);
  EXPECT_THAT(textOfPdf(scratch / "r.pdf"),
              AllOf(HasSubstr("Lives from the history"), HasSubstr("Last year's failures:")));
}

}  // namespace
}  // namespace roundhouse::test
