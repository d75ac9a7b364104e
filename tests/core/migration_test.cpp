#include <gmock/gmock.h>

#include "core/io/project_file.h"
#include "tests/support/histories.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

Project openVersion(const std::string& version, const std::string& keys, Problems* lesser = nullptr) {
  return parseProject(R"({"format": "roundhouse", "version": )" + version + ", " + keys + "}", "x", lesser);
}

TEST(Migration, AKeyCountsWhateverTheVersionAndAnUnknownOneIsKept) {
  Problems problems;
  const Project project = openVersion("1", R"("usage_per_year": 9, "tasks_v1": "see the board")", &problems);
  EXPECT_EQ(project.usagePerYear, 9);
  EXPECT_THAT(english(problems), HasSubstr("tasks_v1"));
  EXPECT_THAT(projectText(project), HasSubstr(R"("tasks_v1": "see the board")"));
}

TEST(Migration, TheCountOfFailuresIsTakenOutOfTheSource) {
  const auto countIn = [](const std::string& version, const std::string& source) {
    return openVersion(version,
                       R"("components": [{"id": "a", "life": {"law": "exponential", "rate": 1}, "life_source": ")" +
                           source + "\"}]")
        .components[0]
        .lifeFailures;
  };
  EXPECT_EQ(countIn("1", "Fitted to lives (2).csv (failures: 1,077, survivors: 1,200)"), 1077);
  EXPECT_EQ(countIn("2", "拟合（故障：77，未故障：12）"), 77);
  EXPECT_EQ(countIn("1", "The maker (page 7)"), std::nullopt);
  EXPECT_EQ(countIn("3", "Fitted (failures: 77, survivors: 1)"), std::nullopt);
}

TEST(Migration, WhatWasLearnedIsDerivedAgainAndGoesWithItsOrder) {
  const Project project = readProject(ROUNDHOUSE_SOURCE "/tests/formats/version-2-history.roundhouse");
  EXPECT_TRUE(project.fleet[0].ages.empty() && project.fleet[0].done.empty());
  const FleetUnit unit = stateOf(project);
  EXPECT_EQ(std::tuple(unit.odometer, unit.ages.at("front"), unit.done.at("A").date, unit.done.at("A").odometer),
            std::tuple(52'000, 2000, "2026-12-28", 50'600));
  EXPECT_THAT(unit.guessed, testing::ElementsAre("pump"));
}

TEST(Migration, WorkThatWasRecordedDoesNotCountASecondTime) {
  const Project project = openVersion(
      "2",
      R"("components": [{"id": "a", "life": {"law": "exponential", "rate": 0.001}, "replace": {"cost": 1}, "service": {"cost": 1, "age_factor": 0.5}}],
      "fleet": [{"unit": "7", "odometer": 900, "daily_usage": 10, "ages": {"a": 200}, "parts": [{"component": "a", "services": 1}]}, {"unit": "8", "daily_usage": 10}],
      "log": [{"unit": "7", "date": "2027-01-04", "actions": [{"component": "a", "action": "service"}]}, {"unit": "8", "date": "2027-01-04", "actions": [{"component": "a"}]}],
      "studies": [{"id": "f", "method": "fleet", "start": "2027-01-04", "days": 9, "bays": 1, "stock": [{"component": "a", "on_hand": 3}],
                   "what_if": {"visits": [{"unit": "7", "date": "2027-01-08", "hold": "kept", "replaces": ["a"]}]}}])");
  EXPECT_EQ(std::pair(stateOf(project).ages.at("a"), stateOf(project).parts.at(0).services), std::pair(200.0, 1));
  EXPECT_EQ(runStudy(project, "f").depot->shelves.at(0).onHand, 3);
  EXPECT_EQ(project.studies[0].whatIf.visits[0].actions.at(0).component, "a");
}

TEST(Migration, AVersion1SimulationLeftFailedPartsInPlace) {
  EXPECT_EQ(openVersion("1", R"("simulation": {})").simulation->onFailure, OnFailure::Leave);
  EXPECT_EQ(openVersion("1", R"("simulation": {"on_failure": "patch"})").simulation->onFailure, OnFailure::Patch);
  EXPECT_FALSE(openVersion("2", R"("simulation": {})").simulation->onFailure);
}

TEST(Migration, BrokenFilesAndUnknownVersionsAreRefused) {
  for (const char* keys : {R"("components": 3)", R"("components": [3])", R"("simulation": 3)"})
    EXPECT_THAT(refusal([&] { openVersion("1", keys); }), HasSubstr("not 3"));
  for (const char* version : {"0", "1.5", "\"2\"", "null"})
    EXPECT_THAT(refusal([&] { openVersion(version, R"("name": "")"); }), HasSubstr("\"version\" must be 3"));
  EXPECT_THAT(refusal([] { openVersion("4", R"("name": "")"); }), HasSubstr("newer Roundhouse"));
}

}  // namespace
}  // namespace roundhouse::test
