#include <utility>

#include "core/drawing/graph_edit.h"
#include "core/drawing/graph_form.h"
#include "core/drawing/layout.h"
#include "core/model/editing.h"
#include "core/model/inheritance.h"

namespace roundhouse {

Project copyNodes(const Project& project, const Graph& graph, const NodeIds& ids) {
  Graph part = graph;
  std::erase_if(part.nodes, [&](const Node& node) { return !ids.contains(node.id); });
  std::erase_if(part.edges,
                [&](const Edge& edge) { return !findById(part.nodes, edge.from) || !findById(part.nodes, edge.to); });
  Project copy{.conditions = project.conditions, .diagrams = {{std::string(kSystemDiagram), {std::move(part)}}}};
  for (std::size_t i = 0; i < copy.diagrams.size(); ++i) {
    forEachId(Block(copy.diagrams[i].block), [&](const std::string& id) {
      if (const Diagram* inner = project.diagram(id); inner && !copy.diagram(id)) copy.diagrams.push_back(*inner);
      if (const Component* own = findById(project.components, id); own && !findById(copy.components, id))
        copy.components.push_back(*own);
    });
  }
  std::ranges::copy_if(project.parts, std::back_inserter(copy.parts), [&](const Part& kind) {
    return std::ranges::count(copy.components, kind.id, &Component::part) > 0;
  });
  for (Conditions& conditions : copy.conditions) {
    for (auto* factors : {&conditions.lifeFactor, &conditions.duty}) {
      std::erase_if(*factors, [&](const auto& entry) { return !findById(copy.components, entry.first); });
    }
  }
  return copy;
}

NodeIds pasteNodes(Project& project, const std::string& diagram, Project copy, Point at) {
  editableDiagram(project, diagram);
  const auto taken = [](const Project& in, const std::string& id) {
    return findById(in.components, id) || in.diagram(id);
  };
  const auto rename = [&](const std::string& old) {
    if (!taken(project, old)) return old;
    const std::string stem = old.substr(0, old.find_last_not_of("0123456789") + 1);
    std::string id = freshId(stem.size() + 2 >= old.size() && !stem.empty() ? stem : old + "-",
                             [&](const std::string& other) { return taken(project, other) || taken(copy, other); });
    redirect(copy, Refers::Component, old, id);
    return id;
  };
  // NOLINTNEXTLINE(modernize-loop-convert): renaming replaces the list.
  for (std::size_t i = 0; i < copy.components.size(); ++i) {
    const std::string id = rename(std::string(copy.components[i].id));
    Component& component = copy.components[i];
    if (std::exchange(component.id, id) == id || component.name.empty()) continue;
    component.name = freshId(component.name + " #", [&](const std::string& name) {
      return name.ends_with("#1") || std::ranges::count(project.components, name, &Component::name) > 0;
    });
  }
  for (std::size_t i = 1; i < copy.diagrams.size(); ++i) {
    std::string name = rename(std::string(copy.diagrams[i].name));
    copy.diagrams[i].name = std::move(name);
  }
  project.components.insert(project.components.end(), copy.components.begin(), copy.components.end());
  // A part that the project already has stands for the copied one.
  for (const Part& kind : copy.parts) {
    if (!findById(project.parts, kind.id)) project.parts.push_back(kind);
  }
  inheritFromParts(project);
  project.diagrams.insert(project.diagrams.end(), copy.diagrams.begin() + 1, copy.diagrams.end());
  for (Conditions& conditions : copy.conditions) {
    Conditions* own = findById(project.conditions, conditions.id);
    if (!own) project.conditions.push_back(conditions);
    if (own) own->lifeFactor.merge(conditions.lifeFactor);
    if (own) own->duty.merge(conditions.duty);
  }

  Graph& graph = editableDiagram(project, diagram);
  const Graph part = drawnDiagram(copy, std::string(kSystemDiagram));
  Point corner{1e300, 1e300};
  for (const Node& node : part.nodes)
    corner = {std::min(corner.x, node.position.value().x), std::min(corner.y, node.position.value().y)};
  std::map<std::string, std::string> renamed;
  NodeIds added;
  for (Node node : part.nodes) {
    node.position = snapped({node.position.value().x - corner.x + at.x, node.position.value().y - corner.y + at.y});
    node.id = renamed[node.id] =
        freshId("n", [&](const std::string& id) { return findById(graph.nodes, id) != nullptr; });
    added.insert(node.id);
    graph.nodes.push_back(std::move(node));
  }
  for (const Edge& edge : part.edges) {
    if (renamed.contains(edge.from) && renamed.contains(edge.to))
      graph.edges.push_back({renamed[edge.from], renamed[edge.to]});
  }
  return added;
}

}  // namespace roundhouse
