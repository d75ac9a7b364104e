#include "core/model/what_if.h"

#include "core/model/component.h"

namespace roundhouse {

Decision Decision::of(const Action& action, std::optional<double> at) {
  return {.at = at,
          .component = action.component,
          .kind = action.kind,
          .spare = action.spare == kGenuine ? std::string() : action.spare};
}

Action Decision::action(double usage) const {
  if (kind != ActionKind::Replace) return {usage, component, kind};
  return {usage, component, kind, spare.empty() ? std::string(kGenuine) : spare};
}

bool Decision::covers(const Action& other) const {
  if (other.component != component || other.kind != kind) return false;
  return (forbidden && spare.empty()) || other.spare == action(0).spare;
}

const Schema& Decision::schema() {
  static const Schema declared = declare<Decision>({
      .fields = {field("unit", &Decision::unit, say("Unit"), {}).naming(Refers::Unit),
                 field("at", &Decision::at, say("At"), {}).in(Unit::Usage).from(0),
                 field("component", &Decision::component, say("Component"), {}).naming(Refers::Component).required(),
                 field("action", &Decision::kind, say("Action"), {}),
                 field("spare", &Decision::spare, say("Spare"), {}),
                 field("forbidden", &Decision::forbidden, say("Forbidden"), {})},
      .goesWithReferences = true,
  });
  return declared;
}

const Schema& OwnUnit::schema() {
  static const Schema declared = declare<OwnUnit>({
      .fields = {field("unit", &OwnUnit::id, say("Unit"), {}).naming(Refers::Unit).required(),
                 field("visits", &OwnUnit::visits, say("Visits"), {})},
      .goesWithReferences = true,
  });
  return declared;
}

const std::vector<Choice>& choicesOf(Hold /*type*/) {
  static const std::vector<Choice> choices{
      {"pinned", say("Pinned")}, {"kept", say("Kept")}, {"cancelled", say("Forbidden")}, {"missed", say("Missed")}};
  return choices;
}

const Schema& StoredVisit::schema() {
  static const Schema declared = declare<StoredVisit>({
      .fields = {field("unit", &StoredVisit::unit, say("Unit"), {}).naming(Refers::Unit),
                 field("id", &StoredVisit::id, {}, {}),
                 field("stop", &StoredVisit::stop, say("For the stop at"), {}).in(Unit::Usage).from(0),
                 field("date", &StoredVisit::date, say("Date"), {}).in(Unit::Date).required(),
                 field("hold", &StoredVisit::hold, {}, {}), field("added", &StoredVisit::added, say("Extra visit"), {}),
                 field("tasks", &StoredVisit::tasks, say("Tasks"), {}).naming(Refers::Task),
                 field("open_work", &StoredVisit::openWork, say("Open work"), {}),
                 field("actions", &StoredVisit::actions, say("Jobs"), {}),
                 field("since", &StoredVisit::since, {}, {}).in(Unit::Date), field("late", &StoredVisit::late, {}, {})},
      .goesWithReferences = true,
  });
  return declared;
}

const Schema& VisitDetail::schema() {
  static const Schema declared = declare<VisitDetail>({
      .label = say("Visit"),
      .fields = {field("unit", &VisitDetail::unit, say("Unit"), {}).naming(Refers::Unit).unseen(),
                 field("visit", &VisitDetail::visit, {}, {}).unseen(),
                 field("date", &VisitDetail::date, say("Date"), {}).in(Unit::Date).unseen(),
                 field("note", &VisitDetail::note, say("Note"), say("It is printed on the job sheet.")),
                 field("from", &VisitDetail::from, say("Begins at"),
                       say("It begins at this time, or as soon after it as it can."))
                     .emptyMeans(say("any time")),
                 field("bay", &VisitDetail::bay, say("Bay"), say("It stands in this bay, if that is open."))
                     .from(1)
                     .upTo(1e6)
                     .emptyMeans(say("any bay")),
                 field("person", &VisitDetail::person, say("Person"),
                       say("Who does it, as far as shift and skills allow."))
                     .emptyMeans(say("anyone"))},
      .goesWithReferences = true,
  });
  return declared;
}

const VisitDetail* WhatIf::detailOf(const std::string& unit, const std::string& visit) const {
  const auto found =
      std::ranges::find_if(details, [&](const VisitDetail& own) { return own.unit == unit && own.visit == visit; });
  return found == details.end() ? nullptr : &*found;
}

void sortHolds(std::vector<StoredVisit>& holds) {
  std::ranges::sort(holds, {},
                    [](const StoredVisit& held) { return std::tie(held.date, held.unit, held.hold, held.id); });
}

const Schema& WhatIf::schema() {
  static const Schema declared = declare<WhatIf>({
      .fields = {field("plan", &WhatIf::plan, {}, {}), field("units", &WhatIf::units, {}, {}),
                 field("pins", &WhatIf::pins, {}, {}), field("visits", &WhatIf::visits, {}, {}),
                 field("details", &WhatIf::details, {}, {})},
  });
  return declared;
}

}  // namespace roundhouse
