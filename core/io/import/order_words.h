#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/model/history.h"

// The words that work-order systems have for the state and the kind of an order.

namespace roundhouse {

/// Nothing for a status that is not known. SAP's has several codes, of which the furthest counts.
std::optional<OrderState> stateCalled(std::string_view status);
/// Whether an order of this kind is a failure; nothing if the word is not known. SAP's PM01 and its like are not, since
/// each company gives them its own meaning.
std::optional<bool> isFailureKind(std::string_view kind);

}  // namespace roundhouse
