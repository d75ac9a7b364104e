#pragma once

#include "core/schema/codec.h"

namespace roundhouse {

/// Figures that were filled in for want of data, by the way down to them: {"replace.hours": 1}. A figure counts as made
/// up for as long as it has that value.
using MadeUp = std::map<std::string, double>;

bool isMadeUp(double figure, const std::string& path, const MadeUp& madeUp);

/// A figure of this item has been typed, so it is the planner's own even if it is the same.
void confirmTyped(Value& item, const std::string& path);

template <class T>
Field madeUpField() {
  return field("made_up", &T::madeUp, say("Guessed figures"),
               say("Some figures were filled in for want of data. Type over them, or accept them all."))
      .shownWith("made_up", "")
      .advanced();
}

/// Names the made-up figures that the item still has.
void warnOfMadeUp(const MadeUp& madeUp, const Value& item, const Schema& schema, const Place& place,
                  Problems& problems);

}  // namespace roundhouse
