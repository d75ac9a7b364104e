#include "core/model/made_up.h"

namespace roundhouse {

bool isMadeUp(double figure, const std::string& path, const MadeUp& madeUp) {
  const auto mark = madeUp.find(path);
  return mark != madeUp.end() && mark->second == figure;
}

void confirmTyped(Value& item, const std::string& path) {
  Value marks = item["made_up"];
  if (marks[path].isNull()) return;
  marks.set(path, {});
  item.set("made_up", marks.record().empty() ? Value() : marks);
}

void warnOfMadeUp(const MadeUp& madeUp, const Value& item, const Schema& schema, const Place& place,
                  Problems& problems) {
  // By the record that they are in, such as "replace".
  std::map<std::string, std::vector<Message>> figures;
  for (const auto& [path, number] : madeUp) {
    const std::size_t dot = path.find('.');
    const std::string within = dot == std::string::npos ? std::string() : path.substr(0, dot);
    const Field* outer = schema.field(within);
    const Schema* own = within.empty() ? &schema : outer ? outer->schema : nullptr;
    const Field* field = own ? own->field(path.substr(dot + 1)) : nullptr;
    if (field && (within.empty() ? item : item[within])[field->key] == Value(number))
      figures[within].push_back(say("%1 (%2)", field->label, Quantity{number, field->unit}));
  }
  for (const auto& [within, names] : figures)
    problems.push_back(warning("starting_value", within.empty() ? place : place.inside(within),
                               say("made up for want of data, and still to be confirmed: %1", names)));
}

}  // namespace roundhouse
