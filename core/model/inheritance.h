// How a component takes its values from its part. Its own keys override the part's, each as a whole.
//
// A Component always holds the values in effect, so `encode` gives those, and code that only reads need not know about
// parts. It also remembers what its part offered. Its own keys are those that differ from that, and those that it
// restates; so a member that is changed in place becomes an override.
#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// The component's own keys, as the file holds them. Null overrides a part's value with none.
Value ownValue(const Component& component);
/// The component with these own keys, which have passed `check`. A part that is not in `parts` offers nothing.
Component componentFrom(const Value& own, const std::vector<Part>& parts);

/// Whether the component leaves this key to a part, even to one that has no value for it.
bool inheritsKey(const Component& component, std::string_view key);
/// The fields for which the part gives the component a value.
std::vector<const Field*> inheritedFields(const Component& component);

/// Brings every component up to date. It must follow any change to `parts` that is made in place.
void inheritFromParts(Project& project);
/// Makes the values in effect the component's own, and forgets the part.
void detachFromPart(Component& component);

/// The component after an edit of `encode(before)`, which has passed `check`. A changed key becomes an override; one
/// that is cleared, or set to the part's value, goes back to the part. A newly chosen part replaces the component's
/// values with those that it has, except for what describes the position, such as the name and the age.
Component editedComponent(const Component& before, const Value& edited, const std::vector<Part>& parts);

}  // namespace roundhouse
