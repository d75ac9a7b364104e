#include "core/model/studies/depot_inputs.h"

namespace roundhouse {
namespace {

template <class T>
std::vector<Field> spareFields() {
  return {field("part", &T::part, say("Part"),
                say("What the spares are. All the components that take this part draw on them."))
              .naming(Refers::Part)
              .emptyMeans(say("None")),
          field("component", &T::component, say("Component"),
                say("What the spares are for, if the component names no part."))
              .naming(Refers::Component)
              .emptyMeans(say("None")),
          field("spare", &T::spare, say("Spare"), say("The id of one of the component's other spares."))
              .emptyMeans(say("genuine"))};
}

}  // namespace

const Schema& LimitChange::schema() {
  static const Schema declared = declare<LimitChange>({
      .label = say("Change"),
      .fields = joined(
          {{field("from", &LimitChange::from, say("From"), say("The first day of the change."))
                .in(Unit::Date)
                .required(),
            field("to", &LimitChange::to, say("To"), say("The last day of the change.")).in(Unit::Date).required(),
            field("bays", &LimitChange::bays, say("Bays"), say("How many units the depot can hold at once."))
                .from(0)
                .upTo(1e6)
                .emptyMeans(say("unchanged"))},
           limitFields<LimitChange>(say("unchanged")),
           limitFieldsByName<LimitChange>(say("unchanged")),
           {field("note", &LimitChange::note, say("Note"), say("Why the limits differ on these days."))}}),
  });
  return declared;
}

const Schema& Stock::schema() {
  static const Schema declared = declare<Stock>({
      .label = say("Stock"),
      .fields =
          joined({spareFields<Stock>(),
                  {field("on_hand", &Stock::onHand, say("On the shelf"),
                         say("How many were counted. What has been fitted or delivered since is allowed for."))
                       .from(0)
                       .required(),
                   field("counted_on", &Stock::countedOn, say("Counted on"), say("The morning of the count."))
                       .in(Unit::Date)
                       .emptyMeans(say("the plan's first day")),
                   field("lead_days", &Stock::leadDays, say("Lead time"),
                         say("Until an order placed on the first day can arrive, the plan makes do with the shelf."))
                       .in(Unit::Days)
                       .from(0)
                       .upTo(3000)
                       .emptyMeans(say("as other spares"))}}),
      .goesWithReferences = true,
  });
  return declared;
}

const Schema& SparesOrder::schema() {
  static const Schema declared = declare<SparesOrder>({
      .label = say("Order"),
      .fields =
          joined({spareFields<SparesOrder>(),
                  {field("count", &SparesOrder::count, say("Number"), say("How many have been ordered."))
                       .from(0)
                       .upTo(1e6)
                       .required(),
                   field("date", &SparesOrder::date, say("Arrives on"), say("From this day they are on the shelf."))
                       .in(Unit::Date)
                       .required()}}),
      .goesWithReferences = true,
  });
  return declared;
}

}  // namespace roundhouse
