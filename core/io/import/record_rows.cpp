#include "core/io/import/record_rows.h"

#include "core/model/validation.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

constexpr double kRounding = 1e-9;

Meaning::Type typeOf(const Field& field) {
  using enum Meaning::Type;
  if (field.unit == Unit::Date) return Date;
  if (field.kind != Kind::Number && field.kind != Kind::Whole) return Text;
  if (field.unit == Unit::Usage) return Usage;
  if (field.unit == Unit::Hours) return Hours;
  if (field.unit == Unit::Days) return Days;
  return field.unit == Unit::Share ? Share : Number;
}

}  // namespace

std::vector<Meaning> meaningsOf(const Schema& schema, std::span<const FieldColumn> columns) {
  std::vector<Meaning> meanings;
  for (const FieldColumn& column : columns) {
    const Field& field = *schema.field(column.key);
    meanings.push_back({std::string(column.key), field.label, typeOf(field),
                        folded(column.key) + " " + std::string(column.names), column.required});
  }
  return meanings;
}

void takeField(Records& records, std::size_t record, const Field& field, const Project& project, Value& into) {
  const Values& column = records[field.key];
  if (!column.has(record)) return;
  if (field.unit == Unit::Date)
    return into.set(field.key, isoDate(static_cast<int>(std::floor(column.numbers[record]))));
  // Years are no whole number of days.
  if (const double days = std::floor(column.numbers[record] + kRounding);
      field.unit == Unit::Days && refusalOf(days, field).empty())
    return into.set(field.key, days);
  if (typeOf(field) != Meaning::Type::Text) return takeNumber(records, record, field.key, field, into);
  const std::string& text = column.text(record);
  if (field.kind == Kind::Flag) {
    const std::optional<bool> flag = flagIn(text);
    return flag ? into.set(field.key, *flag)
                : records.refuse(record, column, say("\"%1\" is neither yes nor no", text));
  }
  // A name may have a comma in it.
  const bool isOneName = field.kind != Kind::Names || !idCalled(project, field.refers, text).empty();
  List ids;
  for (const std::string& name : isOneName ? std::vector<std::string>{text} : namesIn(text)) {
    const std::string id = field.refers == Refers::Nothing ? name : idCalled(project, field.refers, name);
    if (id.empty()) return records.refuse(record, column, nothingCalled(field.refers, name));
    ids.emplace_back(id);
  }
  into.set(field.key, field.kind == Kind::Names ? Value(ids) : ids.front());
}

}  // namespace roundhouse
