#pragma once

#include <cstdint>
#include <span>

#include "core/schema/text.h"

namespace roundhouse {

/// What a word of a work order does, in English, German or Chinese.
enum class WordRole : std::uint8_t {
  Name,     ///< Any that is not known.
  Renewal,  ///< "replaced"
  Fault,    ///< "broken"
  Care,     ///< "adjusted", which renews nothing.
  Routine,  ///< "service"
  Filler,
};

std::vector<WordRole> rolesOf(std::span<const Word> words);
bool speaksOfRenewal(std::string_view text);
/// For an order that has no kind of its own.
bool speaksOfFailure(std::string_view text);

/// Whether two names have the same words in any order, as "Service A" and "A service" have.
bool areSameWords(std::string_view a, std::string_view b);
/// Whether they are of the same side or number, and end in like words: "turbo" and "turbocharger", "battery" and
/// "starter batteries", "front pads" and "front brakes".
bool mayBeSamePart(std::string_view a, std::string_view b);
/// Without its numbers and its left or right: "Door motor" for "Door 1 motor".
std::string withoutPosition(std::string_view name);

}  // namespace roundhouse
