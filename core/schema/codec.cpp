#include "core/schema/codec.h"

namespace roundhouse {

Value encodeFields(const std::vector<Field>& fields, const void* owner, const Record& extra) {
  Record record;
  record.reserve(fields.size() / 2 + extra.size() + 2);
  for (const Field& field : fields) {
    Value value = field.get(owner);
    const bool empty =
        value == Value(false) || value == Value("") || value == Value(List{}) || value == Value(Record{});
    if (value.isNull() || (empty && !field.isOptional && !field.isRequired)) continue;
    record.emplace_back(field.key, std::move(value));
  }
  record.insert(record.end(), extra.begin(), extra.end());
  return record;
}

Record decodeFields(const std::vector<Field>& fields, void* owner, const Value& record) {
  Record extra;
  for (const auto& entry : record.record()) {
    const auto field = std::ranges::find(fields, entry.first, &Field::key);
    if (field == fields.end()) {
      extra.push_back(entry);
    } else if (!entry.second.isNull()) {
      field->set(owner, entry.second);
    }
  }
  return extra;
}

}  // namespace roundhouse
