#pragma once

#include "core/schema/schema.h"

namespace roundhouse {

/// How the time of a repair varies about its mean.
enum class RepairTimes : std::uint8_t { Fixed, Exponential, Lognormal };

inline const std::vector<Choice>& choicesOf(RepairTimes /*type*/) {
  static const std::vector<Choice> choices{
      {"fixed", say("Always the same")}, {"exponential", say("Exponential")}, {"lognormal", say("Lognormal")}};
  return choices;
}

}  // namespace roundhouse
