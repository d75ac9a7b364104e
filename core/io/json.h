#pragma once

#include <string>

#include "core/schema/problem.h"
#include "core/schema/value.h"

namespace roundhouse {

inline constexpr std::size_t kDeepestJson = 400;

/// Throws BadInput, with the line and column, for broken JSON, a key given twice, or nesting past the limit.
Value parseJson(std::string_view text, const Place& place);

/// Indented, with whatever fits on one line kept on one line. Infinities become the strings "inf" and "-inf".
std::string writeJson(const Value& value);

}  // namespace roundhouse
