#include "core/schema/schema.h"

#include <algorithm>
#include <cmath>

namespace roundhouse {

bool Field::appliesTo(const Value& record) const {
  if (shownWithKey.empty()) return true;
  return shownWithValue.empty() ? !record[shownWithKey].isNull() : record[shownWithKey].text() == shownWithValue;
}

Field& Field::in(Unit measuredIn) {
  unit = measuredIn;
  return *this;
}

Field& Field::above(double low) {
  range.low = low;
  range.lowOpen = true;
  return *this;
}

Field& Field::from(double low) {
  range.low = low;
  range.lowOpen = false;
  return *this;
}

Field& Field::below(double high) {
  range.high = high;
  range.highOpen = true;
  return *this;
}

Field& Field::upTo(double high) {
  range.high = high;
  range.highOpen = false;
  return *this;
}

Field& Field::naming(Refers target) {
  refers = target;
  return *this;
}

Field& Field::emptyMeans(Message meaning) {
  whenEmpty = std::move(meaning);
  return *this;
}

Field& Field::hinting(Message mistake) {
  hint = std::move(mistake);
  return *this;
}

Field& Field::required() {
  isRequired = true;
  return *this;
}

Field& Field::advanced() {
  isAdvanced = true;
  return *this;
}

Field& Field::unseen() {
  isUnseen = true;
  return *this;
}

Field& Field::shownWith(std::string_view otherKey, std::string_view value) {
  shownWithKey = otherKey;
  shownWithValue = value;
  return *this;
}

const Schema* Schema::alternative(std::string_view name) const {
  const auto found = std::ranges::find(alternatives, name, &Schema::key);
  return found == alternatives.end() ? nullptr : *found;
}

std::vector<const Field*> Schema::fieldsOf(const Value& record) const {
  std::vector<const Field*> all;
  all.reserve(fields.size());
  for (const Field& own : fields) all.push_back(&own);
  if (const Schema* chosen = tag.empty() ? nullptr : alternative(record[tag].text())) {
    for (const Field& inner : chosen->fields) all.push_back(&inner);
  }
  return all;
}

const Field* Schema::field(std::string_view name) const {
  const auto found = std::ranges::find(fields, name, &Field::key);
  return found == fields.end() ? nullptr : &*found;
}

}  // namespace roundhouse
