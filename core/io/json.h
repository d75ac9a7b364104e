#pragma once

#include <functional>
#include <string>

#include "core/schema/problem.h"
#include "core/schema/value.h"

namespace roundhouse {

inline constexpr std::size_t kDeepestJson = 400;

/// Is offered each item of a list that lies two keys below the top. What it takes is left out of the list.
using ItemTaker = std::function<bool(std::string_view outerKey, std::string_view innerKey, const Value& item)>;

/// Throws BadInput, with the line and column, for broken JSON, a key given twice, or nesting past the limit.
Value parseJson(std::string_view text, const Place& place, const ItemTaker& take = {});

/// Appends the text as a JSON string.
void appendQuoted(std::string& out, std::string_view text);

/// Indented, with whatever fits on one line kept on one line. Infinities become the strings "inf" and "-inf".
std::string writeJson(const Value& value);

}  // namespace roundhouse
