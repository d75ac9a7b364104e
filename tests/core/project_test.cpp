#include <gmock/gmock.h>

#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/table_text.h"
#include "core/model/editing.h"
#include "core/model/items.h"
#include "core/model/validation.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string fileWith(const std::string& keys) {
  return R"({"format": "roundhouse", "version": 1, )" + keys + "}";
}
const char* const kPump = R"("components": [{"id": "pump", "life": {"law": "weibull", "scale": 10, "shape": 2}}])";

std::string refusalOfFile(const std::string& text) {
  return refusal([&] { parseProject(text, "x.roundhouse"); });
}

TEST(ProjectFile, ExamplesSurviveASave) {
  for (const char* name :
       {"traction-converter", "tracked-vehicle", "locomotive", "trackside-relay", "plant-redundancy"}) {
    const Project project = example(name);
    EXPECT_TRUE(parseProject(projectText(project), "") == project) << name;
    EXPECT_THAT(english(validate(project)), Not(HasSubstr("is not known"))) << name;
  }
}

TEST(ProjectFile, UnknownKeysAndMethodsAreNamedAndKept) {
  const Project project = parseProject(fileWith(R"("colour": [1, {"a": null}],
      "components": [{"id": 7, "maker": "Ü", "life": {"law": "fixed", "reliability": 1, "why": true}}],
      "diagrams": {"system": {"graph": {"nodes": [{"id": "n", "block": 7, "tint": 3}], "edges": [["in", "n"], ["n", "out"]]}}},
      "studies": [{"id": "s", "method": "astrology", "sign": "Leo"}])"),
                                       "");
  EXPECT_THAT(english(validate(project)), AllOf(HasSubstr("\"colour\""), HasSubstr("Component 7: the key \"maker\""),
                                                HasSubstr("\"why\""), HasSubstr("\"tint\""), HasSubstr("astrology")));
  EXPECT_THAT(projectText(project), AllOf(HasSubstr(R"("colour": [1, {"a": null}])"), HasSubstr(R"("maker": "Ü")"),
                                          HasSubstr(R"("why": true)"), HasSubstr(R"("tint": 3)"),
                                          HasSubstr(R"("method": "astrology", "sign": "Leo")")));
}

TEST(ProjectFile, EachFaultIsNamedWithItsPlace) {
  const std::string pump = kPump;
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "x.roundhouse: the file is empty"},
      {"{\n  \"format\": oops}", "broken at line 2, column 13"},
      {"[]", "not a Roundhouse project"},
      {R"({"format": "roundhouse", "version": 4})", "newer Roundhouse"},
      {std::string(5000, '['), "nested more than 400"},
      {fileWith(R"("components": [{"id": "a", "age": 1, "age": 2}])"), "components[1]: the key \"age\" is given twice"},
      {fileWith(R"("components": [{"id": "a", "life": {"law": "weibull", "scale": 1, "shape": -2}}])"),
       "Component a, life.shape: must be more than 0, not -2"},
      {fileWith(R"("components": [{"id": "a", "life": {"law": "weibull", "scale": "9"}}])"),
       "life.scale: must be a number, not \"9\""},
      {fileWith(R"("components": [{"id": "a", "life": {"law": "gauss"}}])"), "must be one of weibull, exponential"},
      {fileWith(R"("components": [{"id": "a"}, {"id": "a"}])"), "Component a: this id is used twice"},
      {fileWith(R"("conditions": [{"id": "c", "temperature_c": 298}])"), "Celsius"},
      {fileWith(R"("conditions": [{"id": "c", "humidity_percent": 0.5}])"), "write 50, not 0.5"},
      {fileWith(pump + R"(, "diagrams": {"system": {"series": ["pump", "valve"]}})"),
       "Diagram system: there is no component or diagram \"valve\""},
      {fileWith(pump + R"(, "diagrams": {"system": "a", "a": {"series": ["pump", "system"]}})"),
       "contains itself: system, a, system"},
      {fileWith(pump + R"(, "diagrams": {"top": "pump"})"), "must be called \"system\""},
      {fileWith(pump + R"(, "diagrams": {"system": {"graph": {"nodes": [], "edges": [["in", "x"]]}}})"),
       "a wire names \"x\""},
      {fileWith(R"("studies": [{"id": "s", "method": "stops", "horizon": 9, "every": 1, "target": 99.5}])"),
       "Study s, target: must be less than 1"},
      {fileWith(
           R"("studies": [{"id": "s", "method": "calendar", "horizon": 9, "groups": [{"every": 1, "components": ["x"]}]}])"),
       "Study s, groups[1].components: there is no component \"x\""},
  };
  for (const auto& [text, expected] : cases) EXPECT_THAT(refusalOfFile(text), HasSubstr(expected));
}

TEST(ProjectFile, WhatIsUnfinishedOpensButDoesNotRun) {
  const Project project =
      parseProject(fileWith(std::string(kPump) + R"(, "diagrams": {"system": {"vote": {"need": 4, "of": ["pump"]}}},
      "studies": [{"id": "s", "method": "stops", "horizon": 1e12, "every": 1, "target": 0.9}])"),
                   "");
  EXPECT_THAT(refusal([&] { runStudy(project, "s"); }),
              AllOf(HasSubstr("needs 4 of only 1"), HasSubstr("the limit is 1,000")));
}

TEST(ProjectFile, IsReadInTheEncodingsThatEditorsSave) {
  const std::string text = fileWith(R"("name": "K#ln")");
  std::string wide = "\xFF\xFE";
  std::string latin = text;
  std::ranges::replace(latin, '#', '\xF6');
  for (const char byte : latin) wide.append({byte, '\0'});
  EXPECT_EQ(parseProject(wide, "").name, "Köln");
  EXPECT_EQ(parseProject(latin, "").name, "Köln");
  EXPECT_EQ(parseProject("\xEF\xBB\xBF" + text, "").name, "K#ln");
}

TEST(Files, AFailedWriteNamesThePathAndTheCause) {
  const Scratch scratch;
  EXPECT_THAT(refusal([&] { writeFile(scratch / "no/such.csv", "x"); }),
              AllOf(HasSubstr("such.csv"), HasSubstr("No such file")));
  EXPECT_THAT(refusal([&] { readFile(scratch.write("big", std::string(3'000'000, 'x')), 2'000'000); }),
              HasSubstr("limit of 2 MB"));
}

TEST(Editing, RenamingAndRemovingReachEveryReference) {
  Project project = converter();
  project.components[2].id = "renamed";
  redirect(project, Refers::Component, "M121", "renamed");
  removeItem(project, Area::Component, 7);
  EXPECT_THAT(projectText(project), AllOf(Not(HasSubstr("M121")), Not(HasSubstr("M222"))));
  EXPECT_EQ(english(atLeast(Severity::Error, validate(project))), "");
  EXPECT_EQ(figureOf(runStudy(project, "calendar"), "jobs"), 21);
}

TEST(Editing, AnOptionalSettingCanBeLeftEmpty) {
  Project project{.usagePerYear = 5};
  storeSettings(project, Record{{"name", "Depot"}});
  EXPECT_TRUE(project == Project{.name = "Depot"});
}

TEST(Editing, RemovingANodeClosesASeriesButDoesNotShortAParallel) {
  Graph graph{.nodes = {{"a"}, {"b"}, {"c"}, {"d"}},
              .edges = {{"in", "a"}, {"a", "b"}, {"a", "c"}, {"b", "d"}, {"c", "d"}, {"d", "out"}}};
  removeNode(graph, "b");
  EXPECT_EQ(graph.edges.size(), 4);
  removeNode(graph, "c");
  EXPECT_THAT(graph.edges, testing::UnorderedElementsAre(Edge{"in", "a"}, Edge{"a", "d"}, Edge{"d", "out"}));
}

TEST(Wording, FiguresReadAsAPlannerWritesThem) {
  const Wording wording("km", "EUR");
  EXPECT_EQ(wording.text(asUsage(1250000)), "1,250,000 km");
  EXPECT_EQ(wording.text(asMoney(912.3)), "912.30 EUR");
  EXPECT_EQ(wording.text(asProbability(0.995349)), "99.53%");
  EXPECT_EQ(wording.text(asProbability(0.999991)), "99.99910%");
  EXPECT_EQ(wording.text(Quantity{1.5e-18}), "1.5e-18");
  EXPECT_EQ(wording.text(say("%1 and %2", "%2", 3)), "%2 and 3");
}

TEST(Csv, UsersTextStaysText) {
  const Table table{"t", {}, {{"name"}, {"cost"}}, {{"=A1+1", -1.5}, {"a,\"b\"", {}}}};
  EXPECT_EQ(csvText(table, {}), "name,cost\r\n'=A1+1,-1.5\r\n\"a,\"\"b\"\"\",\r\n");
}

TEST(Settings, RunningHoursFollowAUnitOfTime) {
  Project project{.usageUnit = "km", .hoursPerUsage = 0.02};
  for (const auto& [unit, hours] : {std::pair("mi", 0.02), {"h", 1.0}, {"Tage", 24.0}}) {
    Value settings = settingsValue(project);
    settings.set("usage_unit", unit);
    storeSettings(project, settings);
    EXPECT_EQ(project.hoursPerUsage, hours) << unit;
  }
}

TEST(Items, ALawThatIsTypedOverNoLongerNamesItsFit) {
  Project project = projectOf({weibullPart("a", 1000, 2)});
  project.components[0].lifeSource = "Fitted to lives.csv";
  project.components[0].lifeFailures = 12;
  Value value = itemValue(project, Area::Component, 0);
  value.find("life")->set("shape", 3.0);
  storeItem(project, Area::Component, 0, value);
  EXPECT_EQ(project.components[0].lifeSource, "");
}

}  // namespace
}  // namespace roundhouse::test
