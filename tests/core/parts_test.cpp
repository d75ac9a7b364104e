#include <gmock/gmock.h>

#include "core/drawing/graph_edit.h"
#include "core/drawing/graph_form.h"
#include "core/fit/use_fit.h"
#include "core/io/import/imports.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/model/editing.h"
#include "core/model/inheritance.h"
#include "core/model/items.h"
#include "core/model/study_inputs.h"
#include "core/model/validation.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

Project version2With(const std::string& keys) {
  return parseProject(R"({"format": "roundhouse", "version": 2, )" + keys + "}", "x");
}

/// Two doors take the motor, and one of them has its own price. The lamp has no part.
class Parts : public testing::Test {
 protected:
  Project project = version2With(R"(
      "components": [{"id": "d1", "part": "motor", "words": ["door 1"]},
                     {"id": "d2", "name": "Rear", "part": "motor", "age": 50, "replace": {"cost": 9}},
                     {"id": "lamp", "age": 7, "life": {"law": "exponential", "rate": 1}, "mtbf": 3, "repair": {"cost": 2}}],
      "parts": [{"id": "motor", "name": "Motor", "life": {"law": "weibull", "scale": 100, "shape": 2},
                 "life_source": "Guess", "max_age": 80, "replace": {"cost": 5, "hours": 2}}])");

  void TearDown() override {
    EXPECT_EQ(english(atLeast(Severity::Error, validate(project))), "");
    EXPECT_TRUE(parseProject(projectText(project), "") == project) << projectText(project);
  }

  void setKey(Area area, std::size_t index, std::string_view key, const std::string& json) {
    Value value = itemValue(project, area, index);
    value.set(key, parseJson(json, {}));
    storeItem(project, area, index, value);
  }

  std::string ownKeys(std::size_t index) const {
    std::string keys;
    const Value own = ownValue(project.components.at(index));
    for (const auto& entry : own.record()) keys += (keys.empty() ? "" : " ") + entry.first;
    return keys;
  }
};

TEST_F(Parts, OwnKeysOverrideThePartsEachAsAWhole) {
  EXPECT_EQ(project.components[0].name, "Motor");
  EXPECT_TRUE(project.components[0].replace == (Work{5, 2}));
  EXPECT_EQ(project.components[1].name, "Rear");
  EXPECT_TRUE(project.components[1].replace == (Work{9, 0}));
  EXPECT_TRUE(project.components[1].life == LifeLaw(Weibull{100, 2}));
  EXPECT_EQ(ownKeys(0), "id part words");
  EXPECT_EQ(ownKeys(1), "id name part age replace");
  EXPECT_EQ(english(atLeast(Severity::Error, validate(systemOf(project)))), "");
}

TEST_F(Parts, AStatedKeyStaysOwnEvenIfItIsEmptyOrThePartsValue) {
  project =
      version2With(R"("parts": [{"id": "p", "name": "P", "failed": true, "mtbf": 4, "max_age": 9, "functions": ["f"]}],
      "components": [{"id": "c", "part": "p", "name": "", "age": 0, "failed": false, "mtbf": 4, "max_age": null, "functions": []}])");
  setKey(Area::Part, 0, "mtbf", "6");
  setKey(Area::Part, 0, "age", "6");
  const Component& own = project.components[0];
  EXPECT_TRUE(own.name.empty() && own.age == 0 && !own.failed && own.mtbf == 4 && !own.maxAge && own.functions.empty());
  EXPECT_EQ(ownKeys(0), "id name part age failed mtbf functions max_age");
}

TEST_F(Parts, AnEditOfThePartReachesThoseThatDoNotOverrideIt) {
  setKey(Area::Part, 0, "replace", R"({"cost": 6})");
  setKey(Area::Part, 0, "max_age", "null");
  EXPECT_EQ(project.components[0].replace->cost, 6);
  EXPECT_EQ(project.components[1].replace->cost, 9);
  EXPECT_FALSE(project.components[1].maxAge);
}

TEST_F(Parts, AnEditOverridesAndClearingGoesBack) {
  const Project before = project;
  setKey(Area::Component, 0, "max_age", "70");
  setKey(Area::Component, 0, "life", R"({"law": "exponential", "rate": 2})");
  EXPECT_EQ(ownKeys(0), "id part life life_source words max_age");
  EXPECT_EQ(project.components[0].lifeSource, "");
  setKey(Area::Component, 0, "max_age", "null");
  setKey(Area::Component, 0, "life", "null");
  setKey(Area::Component, 0, "replace", R"({"cost": 5})");
  EXPECT_TRUE(project == before);
}

TEST_F(Parts, AMemberChangedInPlaceIsAnOverride) {
  project.components[0].replace->cost = 1;
  project.components[0].maxAge.reset();
  EXPECT_EQ(ownKeys(0), "id part words max_age replace");
}

TEST_F(Parts, ChoosingAPartTakesItsValuesAndDroppingItKeepsThem) {
  setKey(Area::Component, 2, "part", R"("motor")");
  EXPECT_EQ(ownKeys(2), "id part age repair");
  EXPECT_TRUE(project.components[2].life == project.parts[0].life);
  setKey(Area::Component, 2, "part", "null");
  setKey(Area::Part, 0, "max_age", "1");
  EXPECT_EQ(project.components[2].maxAge, 80);
}

TEST_F(Parts, RenamingIsFollowedAndDeletingLeavesTheValues) {
  setKey(Area::Part, 0, "id", R"("drive")");
  setKey(Area::Component, 0, "id", R"("front")");
  EXPECT_EQ(project.components[0].part, "drive");
  EXPECT_EQ(ownKeys(0), "id part words");
  Value expected = encode(project.components[0]);
  expected.set("part", {});
  removeItem(project, Area::Part, 0);
  EXPECT_EQ(ownValue(project.components[0]), expected);
}

TEST_F(Parts, TheCatalogueOutlivesTheSystem) {
  removeSystem(project);
  EXPECT_EQ(project.parts.size(), 1);
}

TEST_F(Parts, AFaultIsNamedOnceAndWhereItIsWritten) {
  const auto faults = [](const std::string& part) {
    std::string lesser;
    const std::string errors = refusal([&] {
      lesser = english(validate(version2With(
          R"("components": [{"id": "a", "part": "p"}, {"id": "b", "part": "p"}], "parts": [)" + part + "]")));
    });
    return errors + lesser;
  };
  const auto once = [](const std::string& text) {
    return AllOf(testing::StartsWith(text), Not(HasSubstr("Component")));
  };
  EXPECT_THAT(faults(R"({"id": "p", "max_age": -1})"), once("Part p, max_age: must be more than 0"));
  EXPECT_THAT(faults(R"({"id": "p"})"), once("Part p, life: it has no life law"));
  EXPECT_THAT(faults(R"({"id": "p", "spares": [{"id": "genuine", "cost": 1}]})"), once("Part p, spares"));
  EXPECT_THAT(faults(R"({"id": "p"}, {"id": "p"})"), once("Part p: this id is used twice"));
  EXPECT_THAT(faults(R"({"id": "q"})"), HasSubstr("Component a, part: there is no part \"p\""));
}

TEST_F(Parts, AFittedLawGoesToWhereTheLifeComesFrom) {
  const auto fitted = [](double scale) {
    return [scale](Component& component) { useLaw(component, Weibull{scale, 3}, "Records"); };
  };
  EXPECT_EQ(changeByPart(project, project.components[0], fitted(200)), project.parts.data());
  EXPECT_EQ(project.components[1].lifeSource, "Records");
  EXPECT_EQ(ownKeys(0), "id part words");
  setKey(Area::Component, 1, "life", R"({"law": "exponential", "rate": 2})");
  EXPECT_EQ(changeByPart(project, project.components[1], fitted(300)), nullptr);
  EXPECT_TRUE(project.components[0].life == LifeLaw(Weibull{200, 3}));
  inheritFromParts(project);
}

TEST_F(Parts, ATableNamesPartsAndOverridesOnlyWhatDiffers) {
  const TableKind& kind = tableKind("components");
  const Import import = kind.read("id,part,shape,cost\nd3,Motor,2,\nd4,motor,3,5\nlamp,motor,,8\n", "t", project, {});
  ASSERT_EQ(english(atLeast(Severity::Error, import.records.problems)), "");
  EXPECT_THAT(english(kind.read("id,part\nd3,rotor\n", "t", project, {}).records.problems),
              HasSubstr("row 2, column part: there is no part \"rotor\""));
  EXPECT_EQ(kind.read("part,cost\nrotor,1\n", "t", {}, {}).project.value().components.at(0).id, "rotor");
  project = import.project.value();
  EXPECT_EQ(ownKeys(3), "id part");
  EXPECT_TRUE(project.components[4].life == LifeLaw(Weibull{100, 3}));
  EXPECT_TRUE(inheritsKey(project.components[4], "replace"));
  EXPECT_TRUE(project.components[2].replace == (Work{8, 2}));
}

TEST_F(Parts, PastedBlocksBringTheirPartOrTakeTheOneThatIsThere) {
  const std::string system(kSystemDiagram);
  const Graph graph = drawnDiagram(project, system);
  NodeIds all;
  for (const Node& node : graph.nodes) all.insert(node.id);
  const Project copy = parseProject(projectText(copyNodes(project, graph, all)), "");
  Project other;
  pasteNodes(other, system, copy, {});
  EXPECT_TRUE(other.parts == project.parts && other.components == project.components);
  setKey(Area::Part, 0, "max_age", "60");
  pasteNodes(project, system, copy, {});
  EXPECT_EQ(project.parts.size(), 1);
  EXPECT_EQ(project.components.at(3).maxAge, 60);
}

}  // namespace
}  // namespace roundhouse::test
