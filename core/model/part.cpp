#include "core/model/part.h"

#include "core/model/part_fields.h"

namespace roundhouse {

const Schema& Part::schema() {
  static const Schema declared = [] {
    std::vector<Field> fields = withPartFields<Part>({
        field("id", &Part::id, say("Id"), say("What components call this part.")).required(),
        field("name", &Part::name, say("Name"), say("Components with no name of their own go by this one.")),
    });
    // Positions seldom share an age.
    std::ranges::find(fields, "age", &Field::key)->advanced();
    return declare<Part>({.label = say("Part"), .fields = std::move(fields), .area = Area::Part});
  }();
  return declared;
}

}  // namespace roundhouse
