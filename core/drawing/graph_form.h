#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// The same block as one flat graph, whose nodes hold only ids and standby groups. It is laid out unless every node
/// already has a position.
Graph drawnForm(const Block& block);

/// The drawn form of a diagram. For a project without diagrams, the system is its components in series.
Graph drawnDiagram(const Project& project, const std::string& name);

/// Turns the diagram into its drawn form, so that it can be edited.
Graph& editableDiagram(Project& project, const std::string& name);

/// The system first, then the other diagrams.
std::vector<std::string> diagramNames(const Project& project);

}  // namespace roundhouse
