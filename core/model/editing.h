// Changes that reach across a project, so that no id is left pointing at nothing.
#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// Lets `change` rewrite or empty each id that refers to something, except those within diagrams.
void changeReferences(Project& project, const ReferenceVisitor& change);

/// Makes whatever names `from` name `to` instead, or drops the reference if `to` is empty. The item itself is left
/// alone. Refers::Component also covers the names of diagrams, which stand in the same places. Components that
/// lose their part keep its values as their own.
void redirect(Project& project, Refers kind, const std::string& from, const std::string& to);

/// Throws BadInput if the name is empty or taken.
void renameDiagram(Project& project, const std::string& from, const std::string& to);

/// Removes a node. Its neighbours are joined up where no other wire would be left to them: a series stays a series.
void removeNode(Graph& graph, const std::string& id);

/// `stem` with the lowest number that gives an id not `taken`.
std::string freshId(const std::string& stem, const std::function<bool(const std::string&)>& taken);

/// An id that no component and no diagram has.
std::string freshComponentId(const Project& project, const std::string& stem);

}  // namespace roundhouse
