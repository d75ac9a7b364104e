#include "core/model/action.h"

#include "core/schema/codec.h"

namespace roundhouse {

const std::vector<Choice>& choicesOf(ActionKind /*type*/) {
  static const std::vector<Choice> choices{
      {"replace", say("Replace")}, {"service", say("Service")}, {"repair", say("Repair")}};
  return choices;
}

Record jobRecord(const Action& action) {
  Record record{{"component", action.component}, {"action", encode(action.kind)}};
  if (!action.spare.empty()) record.emplace_back("spare", action.spare);
  return record;
}

}  // namespace roundhouse
