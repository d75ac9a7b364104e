#include "core/model/open_work.h"

#include "core/model/task.h"

namespace roundhouse {

std::vector<std::string> OpenWork::allUnits() const {
  std::vector<std::string> all = units;
  if (!unit.empty() && std::ranges::count(all, unit) == 0) all.push_back(unit);
  return all;
}

const Schema& OpenWork::schema() {
  static const Schema declared = declare<OpenWork>({
      .label = say("Open work"),
      .fields = joined(
          {{field("id", &OpenWork::id, say("Number"), say("A work order with this number closes it.")).required(),
            field("text", &OpenWork::text, say("Description"), say("What the job sheet says is to be done.")),
            field("unit", &OpenWork::unit, say("Unit"), {}).naming(Refers::Unit).unseen(),
            field("units", &OpenWork::units, say("Units"), say("Each of these needs it once.")).naming(Refers::Unit),
            field("cost", &OpenWork::cost, say("Cost"), say("Parts and labour, for one unit."))
                .in(Unit::Money)
                .from(0)
                .upTo(1e15),
            field("hours", &OpenWork::hours, say("Hours"), say("How long it holds a bay."))
                .in(Unit::Hours)
                .from(0)
                .upTo(1e5),
            labourField<OpenWork>(),
            field("from", &OpenWork::from, say("Not before"), say("The first day on which it can be done."))
                .in(Unit::Date),
            field("due", &OpenWork::due, say("Due by"),
                  say("Without a day, it goes with the unit's next visit, within four weeks."))
                .in(Unit::Date),
            field("renews", &OpenWork::renews, say("Renews"), {}).naming(Refers::Component).advanced(),
            field("grounds", &OpenWork::grounds, say("Off the road"), say("The unit may not run until it is done."))},
           whoDoesItFields<OpenWork>()}),
      .area = Area::OpenWork,
  });
  return declared;
}

}  // namespace roundhouse
