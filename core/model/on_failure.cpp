#include "core/model/on_failure.h"

namespace roundhouse {

const std::vector<Choice>& choicesOf(OnFailure /*type*/) {
  static const std::vector<Choice> choices{
      {"leave", say("Left failed")}, {"patch", say("Patched")}, {"replace", say("Replaced")}};
  return choices;
}

}  // namespace roundhouse
