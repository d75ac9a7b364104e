// The project's lists (parts, components, studies, units and so on) handled alike, for forms and tables.
#pragma once

#include "core/model/project.h"

namespace roundhouse {

const Schema& schemaOfItems(Area area);
std::size_t itemCount(const Project& project, Area area);
const std::string& itemId(const Project& project, Area area, std::size_t index);
/// -1 if there is none.
int itemIndex(const Project& project, Area area, std::string_view id);
/// Of a component, the values in effect: storeItem works out which are its own.
Value itemValue(const Project& project, Area area, std::size_t index);

/// Replaces an item, or adds one at the end. References follow a change of id. Throws BadInput.
void storeItem(Project& project, Area area, std::size_t index, const Value& value);
/// References to the item go with it.
void removeItem(Project& project, Area area, std::size_t index);

/// Removes every component and diagram, and the references to them.
void removeSystem(Project& project);

/// The project's own settings, without its lists.
Value settingsValue(const Project& project);
void storeSettings(Project& project, const Value& value);

}  // namespace roundhouse
