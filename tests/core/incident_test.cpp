#include <gmock/gmock.h>

#include "core/edit/first_day.h"
#include "core/edit/incidents.h"
#include "core/edit/issue.h"
#include "core/edit/replanning.h"
#include "core/edit/unit_names.h"
#include "core/report/depot/board.h"
#include "core/report/depot/issued.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

class Incidents : public testing::Test {
 protected:
  using enum Incident::Kind;

  Incidents() {
    Project project = depotWithPeople();
    issue(project, runStudy(project, "depot"), {.to = kFirstDay + 13});
    plan(project);
    first = arrivalsIn(*now, {}).front().unit->id;
  }

  void plan(const Project& project) { now = std::make_shared<const Result>(runStudy(project, "depot")); }
  Replanning enter(const Incident& incident) {
    Replanning done =
        replan(*now->project, now, [&](Project& project) { return enterIncident(project, *now, incident); }, {});
    now = done.timetable;
    return done;
  }
  const CostedVisit& nextVisitOf(const std::string& unit) const {
    return now->evaluation->unit(indexById(now->project->fleet, unit)).visits.at(0);
  }
  std::vector<std::string> comingDays() const {
    std::vector<std::string> days;
    for (const auto& [unit, visit] : arrivalsIn(*now, {.to = kFirstDay + 13}))
      days.push_back(unit->id + " " + std::to_string(visit->day));
    return days;
  }

  static inline const int kFirstDay = fromIsoDate("2027-01-04").value();
  std::shared_ptr<const Result> now;
  std::string first;  // The unit that comes in first.
};

TEST_F(Incidents, AUnitThatDidNotComeStillOwesItsWorkAndIsNotConfirmedWithTheRest) {
  const Visit before = nextVisitOf(first);
  const Replanning done = enter({.kind = DidNotCome, .units = first});
  EXPECT_GT(nextVisitOf(first).day, before.day);
  EXPECT_THAT(nextVisitOf(first).tasks, testing::IsSupersetOf(before.tasks));
  EXPECT_TRUE(done.isGrave);
  EXPECT_THAT(english(std::get<Message>(*done.consequences.tables[0].cell(0, "work"))),
              testing::HasSubstr("Statutory"));
  EXPECT_EQ(changedArrivals(*now).front().unit->id, first);

  Project project = *now->project;
  moveFirstDay(project, kFirstDay + before.day + 1);
  plan(project);
  for (const IssuedVisit& own : unconfirmedVisitsOf(*now->depot)) EXPECT_NE(own.unit->id, first);
}

TEST_F(Incidents, WhatWasAcceptedIsPlannedAgainFromTheFileAlone) {
  enter({.kind = PersonOff, .person = "ann", .until = "2027-01-06"});
  enter({.kind = Breakdown, .text = "112 will not start", .hours = 6});
  const std::vector<std::string> accepted = comingDays();
  plan(*now->project);
  EXPECT_THAT(comingDays(), testing::UnorderedElementsAreArray(accepted));
  for (const BoardDay& day : boardOf(*now, {0, 2})) {
    for (const BoardEntry& entry : day.entries)
      EXPECT_THAT(peopleOf(*now, entry), testing::Not(testing::Contains("Ann")));
  }
}

TEST_F(Incidents, ABreakdownTakesABayFromItsHourAndLeavesWhatHasBegun) {
  const std::vector<BoardEntry> before = boardOf(*now, {0, 0})[0].entries;
  ASSERT_FALSE(before.empty());
  enter({.kind = Breakdown, .units = "112", .text = "Air leak", .at = "9:15"});
  const std::vector<BoardEntry> after = boardOf(*now, {0, 0})[0].entries;
  const auto entryOf = [&](std::size_t unit) { return *std::ranges::find(after, unit, &BoardEntry::unit); };
  EXPECT_EQ(clockText(entryOf(11).time), "09:15–12:15");
  EXPECT_EQ(entryOf(before[0].unit).time.from, before[0].time.from);
  EXPECT_EQ(entryOf(before[0].unit).bay, before[0].bay);
}

TEST_F(Incidents, WorkThatGoesToSomeoneElseOnTheSameDayIsNamed) {
  const BoardEntry entry = boardOf(*now, {0, 0})[0].entries.at(0);
  const std::string unit = now->depot->units[entry.unit].id;
  const Replanning done = enter({.kind = PersonOff, .person = peopleOf(*now, entry).at(0)});
  EXPECT_THAT(english(done.consequences.notes.at(1)),
              testing::AllOf(testing::HasSubstr("someone else"), testing::HasSubstr(unit + " (")));
}

TEST_F(Incidents, AnOverrunLengthensItsVisitAndIsClosedWithIt) {
  const CostedVisit before = nextVisitOf(first);
  enter({.kind = Overrun, .units = first, .hours = 1.5});
  EXPECT_EQ(nextVisitOf(first).day, before.day);
  EXPECT_DOUBLE_EQ(nextVisitOf(first).hours, before.hours + 1.5);
  Project project = *now->project;
  moveFirstDay(project, kFirstDay + before.day + 1);
  plan(project);
  enter({.kind = Done, .units = "all"});
  EXPECT_TRUE(openWorkTable(*now).rows.empty());
  EXPECT_TRUE(unconfirmedVisitsOf(*now->depot).empty());
  EXPECT_THAT(nextVisitOf(first).tasks, testing::Not(testing::Contains(before.tasks.at(0))));
}

TEST_F(Incidents, AUnitThatWaitsForPartsIsFinishedWhenTheyCome) {
  const Visit before = nextVisitOf(first);
  enter({.kind = WaitsForParts, .units = first, .until = "2027-01-09"});
  EXPECT_EQ(nextVisitOf(first).day, 7);
  EXPECT_THAT(nextVisitOf(first).tasks, testing::IsSupersetOf(before.tasks));
}

TEST_F(Incidents, ACampaignCostsItsWorkAndTheBacklogIsInCrewWeeks) {
  const Replanning done = enter({.kind = Campaign, .units = "101-112", .text = "Recall", .hours = 2, .cost = 50});
  EXPECT_NEAR(findByKey(done.consequences.figures, "extra_cost")->quantity.value, 12 * 50, 200);
  enter({.kind = Defect, .text = "Brakes pull on 107", .grounds = true});
  const Table backlog = openWorkTable(*now);
  ASSERT_EQ(backlog.rows.size(), 13);
  EXPECT_EQ(std::get<std::string>(backlog.rows[0][0]), "107");
  // The three people work 96 hours a week.
  EXPECT_EQ(english(backlog.title), "Open work: 25 h, or 0.26 crew-weeks");
}

TEST_F(Incidents, WithoutPeopleAnAbsenceTakesAShiftOffTheCrew) {
  Project project = depotWithPeople();
  std::tie(optionsOf(project).people, optionsOf(project).crewHours) = std::pair(std::vector<Person>(), 24);
  optionsOf(project).changes = {{.from = "2027-01-05", .to = "2027-01-05", .crewHours = 16}};
  plan(project);
  enter({.kind = PersonOff, .until = "2027-01-06"});
  for (int slot = 0; slot < 4; ++slot)
    EXPECT_EQ(now->depot->capacity.crewIn(slot), (std::array{16, 8, 16, 24}.at(slot)));
}

TEST_F(Incidents, AreRefusedWithTheirCause) {
  const auto why = [&](const Incident& incident) { return refusal([&] { enter(incident); }); };
  EXPECT_THAT(why({.kind = Defect, .text = "101 hit 102"}), testing::HasSubstr("Name one unit"));
  EXPECT_THAT(why({.kind = Defect, .units = "101"}), testing::HasSubstr("Say what is to be done"));
  EXPECT_THAT(why({.kind = Campaign, .units = "101, 999", .text = "x"}), testing::HasSubstr("no unit \"999\""));
  EXPECT_THAT(why({.kind = PersonOff, .person = "Dora"}), testing::HasSubstr("depot's people"));
  EXPECT_THAT(why({.kind = Overrun, .units = first, .hours = -1}), testing::HasSubstr("more than 0"));
}

TEST(UnitNames, AreNumbersRegistrationsTypesAndRanges) {
  Project project{
      .fleet = {
          {.id = "B-9"}, {.id = "B-10"}, {.id = "B-11", .registration = "AB12 CDE"}, {.id = "007", .type = "van"}}};
  project.types = {{.id = "van", .name = "Van, small"}};
  EXPECT_THAT(unitsNamed(project, "B-9-B-10"), testing::ElementsAre(0, 1));
  EXPECT_THAT(unitsNamed(project, "ab12 cde; Van, small"), testing::ElementsAre(2, 3));
  EXPECT_THAT(unitsNamed(project, "7 b-10\nB-9"), testing::ElementsAre(0, 1, 3));
  EXPECT_THAT(unitsQuoted(project, "Wiper of AB12 CDE smears"), testing::ElementsAre(2));
  const Project lettered{.fleet = {{.id = "B101"}, {.id = "B102"}, {.id = "B109"}, {.id = "V2"}, {.id = "T102"}}};
  EXPECT_THAT(unitsQuoted(lettered, "109 pulls left, 2 warning lights, 102 bar"), testing::ElementsAre(2));
  EXPECT_THAT(unitsNamed(lettered, "101-109"), testing::ElementsAre(0, 1, 2));
}

}  // namespace
}  // namespace roundhouse::test
