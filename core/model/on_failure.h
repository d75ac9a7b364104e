#pragma once

#include "core/schema/codec.h"

namespace roundhouse {

/// What becomes of a part that fails in service.
enum class OnFailure : std::uint8_t {
  Leave,    ///< It stays dead until the plan works on it or the system fails.
  Patch,    ///< It runs on at once, at the same age.
  Replace,  ///< A new one is fitted at once.
};
const std::vector<Choice>& choicesOf(OnFailure /*type*/);

template <class T>
Field onFailureField(Message whenEmpty) {
  return field("on_failure", &T::onFailure, say("A failed part is"),
               say("Left: it stays failed until the plan works on it or the system fails. Patched: it runs on at "
                   "once, at the same age. Replaced: a new one is fitted at once."))
      .emptyMeans(std::move(whenEmpty));
}

/// For a study, whose choice stands for every part.
template <class T>
Field onFailureOfAllField() {
  return onFailureField<T>(say("As each part says"));
}

}  // namespace roundhouse
