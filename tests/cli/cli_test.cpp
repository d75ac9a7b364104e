#include <gmock/gmock.h>

#include "core/io/project_file.h"
#include "tests/cli/process.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string converterFile() {
  return examplePath("traction-converter").string();
}

TEST(Cli, PrintsThePlanAsATableAsJsonAndAsCsv) {
  const Scratch scratch;
  const Finished table = cli({"run", converterFile(), "--csv", scratch / "plan.csv"});
  EXPECT_EQ(table.status, 0);
  EXPECT_THAT(table.out, AllOf(HasSubstr("494,000 CNY"), HasSubstr("Proven"), HasSubstr("Inverter 2.2")));
  EXPECT_EQ(std::ranges::count(scratch.read("plan.csv"), '\n'), 14);
  const Value json = cli({"run", converterFile(), "--study", "optimal", "--json"}).json();
  EXPECT_EQ(json["status"].text(), "optimal");
  EXPECT_EQ(json["bound"].number(), 494000);
  EXPECT_EQ(json["plan"].list().size(), 13);
  EXPECT_EQ(json["plan"].list()[0]["action"].text(), "replace");
  EXPECT_TRUE(json["warnings"].isList());
}

TEST(Cli, ShowsAnIncidentBeforeItIsAcceptedAndLaysOutTheDay) {
  const Scratch scratch;
  const std::string saved = textToSave(depotWithPeople());
  const std::string file = scratch.write("p.roundhouse", saved);
  const Finished tried = cli({"incident", "off", file, "--person", "Ann"});
  EXPECT_THAT(tried.out, AllOf(HasSubstr("Ann is away from 2027-01-04"), HasSubstr("Visits that move")));
  EXPECT_EQ(scratch.read("p.roundhouse"), saved);
  EXPECT_EQ(cli({"incident", "breakdown", file, "--text", "112 leaks", "--at", "10:00", "--output", file}).status, 0);
  EXPECT_THAT(cli({"run", file, "--day-plan", "--to", "2027-01-04"}).out,
              testing::ContainsRegex("10:00 +13:00 +\\w+ +[12] +112"));
  EXPECT_EQ(cli({"incident", "defect", file, "--text", "leaks"}).status, 2);
}

TEST(Cli, LearnsADepotFromItsExportsAndPlansIt) {
  const Scratch scratch;
  Dice dice(2);
  const Exports exports = exportsOf(dice, 12, 5);
  const std::string project = scratch / "new.roundhouse";
  const Value proposed = cli({"learn", project, "--fleet", scratch.write("f.csv", exports.fleet), "--work-orders",
                              scratch.write("o.csv", exports.orders), "--readings",
                              scratch.write("r.csv", exports.readings), "--output", project, "--json"})
                             .json();
  EXPECT_EQ(proposed["proposals"].list().at(0)["phrase"].text(), "Service");
  EXPECT_EQ(proposed["units"].list().at(3)["odometer"].number(), exports.odometers[3]);
  const Value named =
      cli({"learn", project, "--accept", "--ignore-words", "water pump", "--output", project, "--json"}).json();
  EXPECT_EQ(named["parts"].record().size(), 1);
  EXPECT_TRUE(named["parts"]["pads"]["in_use"].flag());
  EXPECT_GT(cli({"run", project, "--work-orders", scratch / "out.csv", "--json"}).json()["visits"].list().size(), 50);
  EXPECT_THAT(scratch.read("out.csv"), HasSubstr(",PM,planned,Annual test,Annual test,"));
  EXPECT_THAT(cli({"learn", project, "--readings", scratch.write("bad.csv", "unit,date,odometer\n1000,soon,5\n")}).err,
              AllOf(HasSubstr("row 2, column date"), HasSubstr("--skip-bad-rows")));
}

TEST(Cli, CorrectsOneOrder) {
  const Scratch scratch;
  const std::string project = scratch / "new.roundhouse";
  cli({"learn", project, "--part", "Pump", "--output", project, "--work-orders",
       scratch.write("o.csv",
                     "number,unit,date,odometer,kind,description\n1,7,2020-01-01,1000,PM,Pump\n"
                     "2,7,2020-01-31,4000,failure,Pump\n3,7,2020-03-01,7000,failure,Pump guard\n")});
  const Value learned = cli({"learn", project, "--correct", "3=other", "--json"}).json();
  EXPECT_EQ(learned["parts"]["pump"]["failures"].number(), 1);
  EXPECT_EQ(learned["units"].list().at(0)["ages"]["pump"].number(), 3000);
}

TEST(Cli, GivesTheMorningTheBoardAndTheBudgetOfAPeriod) {
  const Scratch scratch;
  const std::string file = scratch.write(
      "p.roundhouse", projectText(depotWithTasks({{.id = "A", .everyDays = 15, .cost = 100, .hours = 2}}, 1)));
  const Value tables = cli({"run", file, "--today", "2027-01-12", "--period", "next-week", "--morning", "--board",
                            "--budget", "--unit-page", "P", "--json"})
                           .json()["tables"];
  EXPECT_EQ(tables["due_soon"].list().at(0)["due"].text(), "2027-01-18");
  EXPECT_EQ(tables["board"].list().size(), 1);
  EXPECT_EQ(tables["budget"].list().at(0)["value"].number(), 110);
  EXPECT_EQ(tables["unit_visits"].list().size(), 3);
  EXPECT_THAT(cli({"run", file, "--period", "soon"}).err, HasSubstr("no period \"soon\""));
  EXPECT_EQ(cli({"run", converterFile(), "--budget"}).status, 2);
}

TEST(Cli, SetsTheTotalAgainstAnotherStudys) {
  const Value json = cli({"run", converterFile(), "--study", "total", "--against", "calendar", "--json"}).json();
  const Value& ledger = json["ledger"];
  EXPECT_NEAR(ledger["work"].number() + ledger["downtime"].number() + ledger["failures"].number() +
                  ledger["life_used"].number(),
              json["bound"].number(), 1e-6);
  EXPECT_GT(json["against"]["total_cost"].number(), ledger["total"].number());
  EXPECT_THAT(cli({"run", converterFile(), "--against", "calendar"}).out,
              AllOf(HasSubstr("left in place"), HasSubstr("912,000"), HasSubstr("Difference")));
  EXPECT_THAT(cli({"run", converterFile(), "--against", "depot"}).err, HasSubstr("cannot be compared"));
}

TEST(Cli, SimulatesTheSameOnAnyNumberOfThreads) {
  const auto with = [](const std::string& threads) {
    return cli({"simulate", converterFile(), "--study", "calendar", "--runs", "500", "--seed", "4", "--other-delays",
                "1e-6", "--threads", threads, "--json"});
  };
  const Value json = with("1").json();
  EXPECT_EQ(with("3").json(), json);
  for (const char* key : {"availability", "failures", "replacement_rate", "fault_share", "cost"}) {
    EXPECT_LE(json["bounds"][key].list().at(0).number(), json[key].number()) << key;
    EXPECT_GE(json["bounds"][key].list().at(1).number(), json[key].number()) << key;
  }
  EXPECT_THAT(cli({"simulate", converterFile(), "--runs", "0"}).err, HasSubstr("runs: must be at least 2"));
}

TEST(Cli, RecordsAVisitAndExportsPartOfTheTimetable) {
  const Scratch scratch;
  const std::string file = scratch / "depot.roundhouse";
  EXPECT_EQ(cli({"record", converterFile(), "--unit", "L-0001", "--date", "2027-01-04", "--failed", "M111",
                 "--replaced", "M111", "--output", file})
                .status,
            0);
  EXPECT_EQ(stateOf(readProject(file)).ageOf("M111"), 0);
  const Value json = cli({"run", file, "--study", "depot", "--units", "L-0001", "--to", "2027-12-31", "--ics",
                          scratch / "v.ics", "--xlsx", scratch / "v.xlsx", "--json"})
                         .json();
  EXPECT_EQ(json["visits"].list().size(), 1);
  EXPECT_THAT(scratch.read("v.ics"), HasSubstr("SUMMARY:L-0001: Stop at 625\\,000 km"));
  EXPECT_THAT(scratch.read("v.xlsx"), testing::StartsWith("PK"));
}

TEST(Cli, PlansTasksAgainstTodaysPracticePricesTheLimitsAndRecordsTasks) {
  const Scratch scratch;
  const std::string file = scratch.write(
      "depot.roundhouse",
      projectText(depotWithTasks({{.id = "A", .everyDays = 15, .cost = 100, .hours = 2},
                                  {.id = "B", .everyDays = 300, .cost = 500, .hours = 5, .includes = {"A"}}},
                                 3)));
  const Value json = cli({"run", file, "--json"}).json();
  EXPECT_EQ(json["status"].text(), "optimal");
  EXPECT_EQ(json["visits"].list().size(), 6);
  EXPECT_EQ(json["visits"].list()[0]["tasks"].list().at(0).text(), "A");
  EXPECT_NEAR(json["when_due"]["total"].number() - json["total_cost"].number(), json["saving"].number(), 1e-6);
  EXPECT_THAT(cli({"run", file, "--limits"}).out, HasSubstr("Another bay"));

  const std::string unit = json["visits"].list()[0]["unit"].text();
  EXPECT_EQ(cli({"record", file, "--unit", unit, "--date", "2027-01-10", "--tasks", "B", "--output", file}).status, 0);
  EXPECT_THAT(scratch.read("depot.roundhouse"), HasSubstr(R"("tasks": ["B"])"));
  EXPECT_THAT(cli({"record", file, "--unit", unit, "--tasks", "Z", "--output", file}).err, HasSubstr("\"Z\""));
}

TEST(Cli, RunsAndComparesScenarios) {
  const Scratch scratch;
  Project project = converter();
  project.scenarios = {{.id = "free", .price = {{"M111", 0}}}};
  const std::string file = scratch.write("p.roundhouse", projectText(project));
  const double cost = cli({"run", file, "--scenario", "free", "--json"}).json()["cost"].number();
  EXPECT_LT(cost, 494000);
  EXPECT_EQ(cli({"run", file, "--compare", "--json"}).json()["tables"]["scenarios"].list().at(1)["cost"].number(),
            cost);
  EXPECT_THAT(cli({"run", file, "--scenario", "other"}).err, HasSubstr("no scenario \"other\""));
}

TEST(Cli, AFullDiskIsReported) {
  if (!std::filesystem::exists("/dev/full")) GTEST_SKIP();
  for (const char* flag : {"--csv", "--xlsx", "--ics"}) {
    const Finished finished = cli({"run", converterFile(), "--study", "depot", flag, "/dev/full"});
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, HasSubstr("No space left"));
  }
}

TEST(Cli, HasHelpAndAVersion) {
  EXPECT_THAT(cli({"run", "--help"}).out, HasSubstr("--time-limit"));
  EXPECT_EQ(cli({"--version"}).out, "roundhouse-cli " ROUNDHOUSE_VERSION "\n");
}

TEST(Cli, BadInputExitsWith2AndNamesTheCause) {
  const Scratch scratch;
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"run", scratch / "none.roundhouse"}, "none.roundhouse: it cannot be read"},
      {{"run", converterFile(), "--study", "best"}, "no study \"best\"; the project has optimal"},
      {{"run", converterFile(), "--csv", scratch / "no/plan.csv"}, "cannot be written"},
      {{"run", converterFile(), "--time-limit", "-1"}, "above 0"},
      {{"analyze", converterFile(), "--at", "nan"}, "--at"},
      {{"analyze", converterFile(), "--at", "1", "--conditions", "moon"}, "moon"},
      {{}, "subcommand"},
  };
  for (const auto& [arguments, cause] : cases) {
    const Finished finished = cli(arguments);
    EXPECT_EQ(finished.status, 2) << cause;
    EXPECT_THAT(finished.err, HasSubstr(cause));
  }
}

TEST(Cli, NoPlanExitsWith3) {
  const Scratch scratch;
  Project project = converter();
  std::get<StopsStudy>(project.studies[0].method).every = 1e6;
  const Finished finished = cli({"run", scratch.write("p", projectText(project)), "--json"});
  EXPECT_EQ(finished.status, 3);
  EXPECT_EQ(finished.json()["status"].text(), "infeasible");
  EXPECT_EQ(finished.json()["failing_interval"]["to"].number(), 1e6);
  EXPECT_THAT(finished.err, HasSubstr("Stop more often"));
}

#ifndef _WIN32
TEST(Cli, CtrlCPrintsTheBestPlanSoFar) {
  const Finished finished = cli(
      {"run", examplePath("tracked-vehicle").string(), "--study", "look_ahead", "--time-limit", "500", "--json"}, true);
  EXPECT_EQ(finished.status, 0);
  EXPECT_EQ(finished.json()["ended"].text(), "stopped");
  EXPECT_GE(finished.json()["min_reliability"].number(), 0.8);
}
#endif

TEST(Cli, AnalyzesTheSystem) {
  const Value json =
      cli({"analyze", "--at", "0,500000", converterFile(), "--importance", "--cut-sets", "--target", "0.995", "--json"})
          .json();
  EXPECT_EQ(json["reliability"].list()[0].number(), 1);
  EXPECT_NEAR(json["reliability"].list()[1].number(), 0.99465198373, 1e-10);
  EXPECT_EQ(json["importance"].list()[1].list().size(), 8);
  EXPECT_EQ(json["cut_sets"].list().size(), 4);
  EXPECT_NEAR(json["allocation"]["M111"].number(), 0.9354, 1e-4);
}

}  // namespace
}  // namespace roundhouse::test
