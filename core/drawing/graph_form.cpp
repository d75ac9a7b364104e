#include "core/drawing/graph_form.h"

#include <set>

#include "core/drawing/layout.h"

namespace roundhouse {
namespace {

bool isLeaf(const Block& block) {
  return std::holds_alternative<std::string>(block.form) || std::holds_alternative<Standby>(block.form);
}

class Flattener {
 public:
  using Ends = std::vector<std::string>;

  /// Adds the block after `from`, and returns the nodes of which any one being reached means that it is passed.
  Ends add(const Block& block, Ends from) {
    if (isLeaf(block)) return {node(from, block)};
    if (const auto* series = std::get_if<Series>(&block.form)) {
      for (const Block& child : series->of) from = add(child, from);
      return series->of.empty() ? Ends() : from;
    }
    from = {single(from)};
    if (const auto* inner = std::get_if<Graph>(&block.form)) return addGraph(*inner, from.front());
    const auto* vote = std::get_if<Vote>(&block.form);
    Ends ends;
    for (const Block* child : childrenOf(block)) {
      const Ends own = add(*child, from);
      if (vote) ends.push_back(own == from ? node(own) : single(own));
      if (!vote) ends.insert(ends.end(), own.begin(), own.end());
    }
    return vote ? Ends{node(ends, {}, vote->need)} : ends;
  }

  Graph finish(const Ends& ends) {
    for (const std::string& end : ends) graph_.edges.push_back({end, std::string(kOut)});
    std::set<Edge> seen;
    std::erase_if(graph_.edges, [&](const Edge& edge) { return !seen.insert(edge).second; });
    return std::move(graph_);
  }

 private:
  std::string node(const Ends& from, std::optional<Block> block = {}, int need = 1) {
    std::string id = "n" + std::to_string(graph_.nodes.size() + 1);
    graph_.nodes.push_back({id, std::move(block), need});
    for (const std::string& end : from) graph_.edges.push_back({end, id});
    return id;
  }

  std::string single(const Ends& ends) { return ends.size() == 1 ? ends.front() : node(ends); }

  Ends addGraph(const Graph& inner, const std::string& from) {
    std::map<std::string, std::pair<std::string, std::string>> ports{{std::string(kIn), {"", from}}};
    for (const Node& own : inner.nodes) {
      const bool plain = !own.block || isLeaf(*own.block);
      const std::string entry = node({}, plain ? own.block : std::nullopt, own.need);
      ports[own.id] = {entry, plain ? entry : single(add(*own.block, {entry}))};
    }
    Ends ends;
    for (const Edge& edge : inner.edges) {
      if (edge.from == kOut || edge.to == kIn) continue;
      if (edge.to == kOut) ends.push_back(ports.at(edge.from).second);
      if (edge.to != kOut) graph_.edges.push_back({ports.at(edge.from).second, ports.at(edge.to).first});
    }
    return ends;
  }

  Graph graph_;
};

}  // namespace

Graph drawnForm(const Block& block) {
  const auto* own = std::get_if<Graph>(&block.form);
  Graph graph;
  if (own && std::ranges::all_of(childrenOf(block), [](const Block* child) { return isLeaf(*child); })) {
    graph = *own;
  } else {
    Flattener flattener;
    graph = flattener.finish(flattener.add(block, {std::string(kIn)}));
  }
  if (graph.nodes.empty() || std::ranges::any_of(graph.nodes, [](const Node& node) { return !node.position; })) {
    if (!graph.nodes.empty() || !graph.in || !graph.out) layOut(graph);
  } else if (!graph.in || !graph.out) {
    placeEnds(graph);
  }
  return graph;
}

Graph drawnDiagram(const Project& project, const std::string& name) {
  const Diagram* diagram = project.diagram(name);
  return drawnForm(diagram ? diagram->block : project.systemBlock());
}

Graph& editableDiagram(Project& project, const std::string& name) {
  Graph graph = drawnDiagram(project, name);
  Diagram* diagram = project.diagram(name);
  if (!diagram) diagram = &project.diagrams.emplace_back(Diagram{name, {}});
  return diagram->block.form.emplace<Graph>(std::move(graph));
}

std::vector<std::string> diagramNames(const Project& project) {
  std::vector<std::string> names{std::string(kSystemDiagram)};
  for (const Diagram& diagram : project.diagrams) {
    if (diagram.name != kSystemDiagram) names.push_back(diagram.name);
  }
  return names;
}

}  // namespace roundhouse
