#include <gmock/gmock.h>

#include "core/io/import/imports.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class DepotImport : public testing::Test {
 protected:
  DepotImport() { project.usageUnit = "km"; }
  /// Returns its errors. The kind must be the one that is guessed.
  std::string take(std::string_view kind, const std::string& bytes) {
    EXPECT_EQ(guessKind(bytes, project).key, kind);
    const Import import = tableKind(kind).read(bytes, "t", project, {});
    if (!import.records.failed()) project = import.project.value();
    return english(atLeast(Severity::Error, import.records.problems));
  }

  Project project = projectOf({weibullPart("Motor", 9e5, 3), weibullPart("Pump", 9e5, 3)});
};

TEST_F(DepotImport, ADepotIsBuiltFromItsTables) {
  EXPECT_EQ(
      take("tasks",
           "Service;Name;Interval (km);Days;Cost;Duration (min);Includes;Tolerance;Fixed grid;Required by law\n"
           "B;Large service;30.000;;450,50;300;small service;;no;\nA;Small service;10.000;90;160;120;;10%;x;yes\n"),
      "");
  EXPECT_EQ(project.tasks[0],
            (Task{.id = "B", .name = "Large service", .every = 30'000, .cost = 450.5, .hours = 5, .includes = {"A"}}));
  EXPECT_EQ(std::tie(project.tasks[1].everyDays, project.tasks[1].tolerance, project.tasks[1].fixedGrid),
            std::tuple(90, 0.1, true));
  EXPECT_TRUE(project.tasks[1].statutory);
  EXPECT_EQ(take("types", "Type,Name,Tasks,Components\nd,\"Diesel, 12 m\",\"A, B\",Motor; Pump\ne,Electric,A,Motor\n"),
            "");
  EXPECT_THAT(project.types[0].components, ElementsAre("Motor", "Pump"));
  EXPECT_EQ(take("fleet",
                 "unit,type,odometer,daily_usage,Motor,Pump,A date,A km,Out until\n"
                 "1,\"diesel, 12 m\",50000,200,10,20,2026-12-01,45000,\n2,e,9000,100,30,,2026-11-01,,2027-02-01\n"),
            "");
  EXPECT_EQ(std::tie(project.fleet[0].type, project.fleet[1].outUntil), std::tuple("d", "2027-02-01"));
  EXPECT_EQ(project.fleet[0].done["A"], (LastDone{"2026-12-01", 45'000}));
  EXPECT_EQ(take("done", "Unit,Task,Date,Odometer\n1,Large service,2026-10-01,40000\n1,B,2026-03-01,10000\n"), "");
  EXPECT_EQ(project.fleet[0].done["B"], (LastDone{"2026-10-01", 40'000}));
  EXPECT_EQ(take("changes", "From,To,Bays,Reason\n2027-04-05,2027-04-24,1,New floor\n"), "");
  EXPECT_EQ(take("stock", "Part,In stock,Lead time\nPump,4,21\n"), "");
  EXPECT_EQ(take("orders", "Part,Quantity,Delivery date\npump,6,2027-02-01\n"), "");
  const FleetStudy& study = optionsOf(project);
  EXPECT_THAT(study.changes,
              ElementsAre(LimitChange{.from = "2027-04-05", .to = "2027-04-24", .bays = 1, .note = "New floor"}));
  EXPECT_THAT(study.stock, ElementsAre(Stock{.component = "Pump", .onHand = 4, .leadDays = 21}));
  EXPECT_THAT(study.orders, ElementsAre(SparesOrder{.component = "Pump", .count = 6, .date = "2027-02-01"}));
  EXPECT_FALSE(study.every);
}

TEST_F(DepotImport, IntervalsGoByTheirUnitsAndStockByItsDescription) {
  EXPECT_EQ(take("tasks", "Code,Interval (km),Interval (days),Interval (engine hours),Cost\nA,10000,90,500,1\n"), "");
  EXPECT_EQ(std::tie(project.tasks[0].every, project.tasks[0].everyDays, project.tasks[0].everyMeter2),
            std::tuple(1e4, 90, 500.0));
  EXPECT_EQ(take("tasks", "Service,Every (km),Every (months),Hours\nA,20000,3,2\nT,,12,4\n"), "");
  EXPECT_EQ(std::tie(project.tasks[0].every, project.tasks[0].everyDays, project.tasks[0].everyMonths,
                     project.tasks[1].everyMonths),
            std::tuple(2e4, std::optional<int>(), 3, 12));
  EXPECT_EQ(take("tasks", "Service,Km,Weeks,Hours\nA,30000,6,2\nT,,1 year,4\n"), "");
  EXPECT_EQ(std::tie(project.tasks[0].every, project.tasks[0].everyDays, project.tasks[1].everyDays),
            std::tuple(3e4, 42, 365));
  project.tasks.clear();
  EXPECT_EQ(take("stock", "Part No,Description,Qty in stock,Lead time (weeks)\nBR-220,Pump,2,3\n"), "");
  EXPECT_THAT(optionsOf(project).stock, ElementsAre(Stock{.component = "Pump", .onHand = 2, .leadDays = 21}));
  EXPECT_FALSE(optionsOf(project).every);
}

TEST_F(DepotImport, AColumnThatIsNotUnderstoodIsNamed) {
  const Import import = tableKind("tasks").read("task,every,Starts\nA,100,40\n", "t", project, {});
  EXPECT_THAT(english(import.records.problems), HasSubstr("these columns were not used: Starts"));
}

TEST_F(DepotImport, ABadCellIsNamedAndNothingIsChanged) {
  EXPECT_THAT(take("tasks", "task,every,cost,includes\nA,100,5,Z\nB,-1,5,\nA,1,1,\n"),
              testing::AllOf(HasSubstr("row 2, column includes: there is no task \"Z\""),
                             HasSubstr("row 3, column every: must be more than 0"),
                             HasSubstr("row 4, column task: \"A\" is listed twice")));
  EXPECT_THAT(take("stock", "part,on_hand,lead_days\nValve,1,2\n"),
              HasSubstr("row 2, column part: there is no part \"Valve\""));
  EXPECT_TRUE(project.tasks.empty() && project.studies.empty());
}

}  // namespace

}  // namespace roundhouse::test
