#include "core/model/plan.h"

namespace roundhouse {

const std::vector<Choice>& choicesOf(ActionKind /*type*/) {
  static const std::vector<Choice> choices{
      {"replace", say("Replace")}, {"service", say("Service")}, {"repair", say("Repair")}};
  return choices;
}

}  // namespace roundhouse
