#include <gmock/gmock.h>

#include "core/drawing/graph_edit.h"
#include "core/drawing/graph_form.h"
#include "core/drawing/layout.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

TEST(Drawing, TheDrawnFormMeansTheSameAndNothingOverlaps) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    Dice dice(seed);
    Project project = groupedSystem(dice, 5, 1);
    project.diagrams = {{"system", randomBlock(dice, project.components, 2)}};
    const std::vector<bool> truth = truthTable(project);
    const Graph& graph = editableDiagram(project, "system");
    ASSERT_EQ(truthTable(project), truth) << seed;
    for (const Node& a : graph.nodes) {
      for (const Node& b : graph.nodes) {
        const bool apart = std::abs(a.position->x - b.position->x) >= (sizeOf(a).x + sizeOf(b).x) / 2 ||
                           std::abs(a.position->y - b.position->y) >= (sizeOf(a).y + sizeOf(b).y) / 2;
        ASSERT_TRUE(apart || &a == &b) << seed;
      }
    }
  }
}

TEST(Drawing, APastedCopyIsMadeOfNewParts) {
  Project project = converter();
  const Graph graph = drawnDiagram(project, "system");
  const NodeIds pasted = pasteNodes(project, "system", copyNodes(project, graph, {"n1", "n2"}), {0, 500});
  EXPECT_EQ(pasted.size(), 2);
  ASSERT_EQ(project.components.size(), 10);
  EXPECT_EQ(project.components[8].id, "M111-1");
  EXPECT_EQ(project.components[8].name, "Rectifier 1.1 #2");
  EXPECT_TRUE(project.components[8].life == project.components[0].life);
}

}  // namespace
}  // namespace roundhouse::test
