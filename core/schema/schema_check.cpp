// The walks over a record that its schema makes possible: checking it, and finding the ids in it.
#include <algorithm>
#include <cmath>

#include "core/schema/date.h"
#include "core/schema/schema.h"
#include "core/schema/wording.h"

namespace roundhouse {
namespace {

Place placeOfItem(const Value& item, const Schema& schema, const Place& list, std::size_t index) {
  if (schema.area == Area::None) return list.inside("[" + std::to_string(index + 1) + "]");
  const std::string id = item[schema.fields.front().key].asName();
  return {.area = schema.area, .id = id.empty() ? "#" + std::to_string(index + 1) : id};
}

Problem wrongType(const Place& place, const Message& wanted, const Value& value) {
  return error("wrong_type", place, say("must be %1, not %2", wanted, quoted(value)));
}

void checkNumber(const Value& value, const Field& field, const Place& place, Problems& problems) {
  if (!value.isNumber()) {
    problems.push_back(wrongType(place, say("a number"), value));
  } else if (Message refusal = refusalOf(value.number(), field); !refusal.empty()) {
    problems.push_back(error("out_of_range", place, std::move(refusal)));
  }
}

Problem unknownChoice(const Place& place, const std::vector<std::string>& keys, const Value& value) {
  return error("unknown_choice", place, say("must be one of %1, not %2", nameList(keys, 20), quoted(value)));
}

void checkName(const Value& value, const Field& field, const Place& place, Problems& problems) {
  if (!value.isText() && !value.isNumber()) {
    problems.push_back(wrongType(place, say("text"), value));
  } else if (!field.choices.empty() && std::ranges::count(field.choices, value.text(), &Choice::key) == 0) {
    std::vector<std::string> keys;
    keys.reserve(field.choices.size());
    for (const Choice& choice : field.choices) keys.emplace_back(choice.key);
    problems.push_back(unknownChoice(place, keys, value));
  } else if (field.isRequired && value.asName().empty()) {
    problems.push_back(error("missing", place, say("must not be empty")));
  } else if (field.unit == Unit::Date && !value.asName().empty() && !fromIsoDate(value.text())) {
    problems.push_back(
        unfinished("bad_date", place, say("\"%1\" is not a date such as %2", value.asName(), "2027-01-04")));
  }
}

void checkField(const Value& value, const Field& field, const Place& place, Problems& problems) {
  switch (field.kind) {
    case Kind::Number:
    case Kind::Whole: checkNumber(value, field, place, problems); break;
    case Kind::Flag:
      if (!value.isFlag()) problems.push_back(wrongType(place, say("true or false"), value));
      break;
    case Kind::Text:
    case Kind::Choice: checkName(value, field, place, problems); break;
    case Kind::Numbers:
      if (!value.isList()) checkNumber(value, field, place, problems);
      for (const Value& item : value.list()) checkNumber(item, field, place, problems);
      break;
    case Kind::Names:
      if (!value.isList()) problems.push_back(wrongType(place, say("a list"), value));
      for (const Value& item : value.list()) checkName(item, field, place, problems);
      break;
    case Kind::NumberByName:
      if (!value.isRecord()) problems.push_back(wrongType(place, say("an object with a number for each id"), value));
      for (const auto& [name, item] : value.record()) checkNumber(item, field, place.inside(name), problems);
      break;
    case Kind::RecordByName:
      if (!value.isRecord()) problems.push_back(wrongType(place, say("an object"), value));
      for (const auto& [name, item] : value.record()) check(item, *field.schema, place.inside(name), problems);
      break;
    case Kind::Record: check(value, *field.schema, place, problems); break;
    case Kind::Records:
      if (!value.isList()) problems.push_back(wrongType(place, say("a list"), value));
      for (std::size_t i = 0; i < value.list().size(); ++i) {
        check(value.list()[i], *field.schema, placeOfItem(value.list()[i], *field.schema, place, i), problems);
      }
      break;
  }
}

/// Whether the record's tag names an alternative whose keys are known.
bool checkTag(const Value& record, const Schema& schema, const Place& place, Problems& problems) {
  const Value& tag = record[schema.tag];
  if (schema.alternative(tag.text())) return true;
  if (schema.keepsUnknownAlternatives && !tag.text().empty()) return false;
  std::vector<std::string> keys;
  keys.reserve(schema.alternatives.size());
  for (const Schema* alternative : schema.alternatives) keys.emplace_back(alternative->key);
  problems.push_back(unknownChoice(place.inside(schema.tag), keys, tag));
  return false;
}

void visitName(Value& name, const Field& field, const Place& place, const ReferenceVisitor& visit) {
  std::string id = name.asName();
  if (!id.empty()) visit(field.refers, id, place);
  name = id;
}

}  // namespace

Message refusalOf(double number, const Field& field) {
  const Range& range = field.range;
  if (!std::isfinite(number)) return say("must be a finite number");
  if (field.kind == Kind::Whole && (number != std::floor(number) || std::abs(number) > 2e9)) {
    return say("must be a whole number up to %1, not %2", 2'000'000'000, asExact(number));
  }
  if (range.holds(number)) return {};
  // A file holds 0.995 where a form shows 99.5%, so both are given.
  const auto shown = [&](double x) {
    return shownInPercent(field.unit) && x != 0 ? say("%1 (%2)", asExact(x), Quantity{x * 100, Unit::Percent})
                                                : verbatim(asExact(x));
  };
  Message refusal;
  if (number <= range.low) {
    refusal = range.lowOpen ? say("must be more than %1, not %2", shown(range.low), shown(number))
                            : say("must be at least %1, not %2", shown(range.low), shown(number));
  } else {
    refusal = range.highOpen ? say("must be less than %1, not %2", shown(range.high), shown(number))
                             : say("must be at most %1, not %2", shown(range.high), shown(number));
  }
  return field.hint.empty() ? refusal : say("%1. %2", refusal, field.hint);
}

Message quoted(const Value& value) {
  if (value.isText()) return say("\"%1\"", value.text());
  if (value.isNumber()) return verbatim(asExact(value.number()));
  if (value.isFlag()) return verbatim(value.flag() ? "true" : "false");
  if (value.isNull()) return say("nothing");
  return value.isList() ? say("a list") : say("an object");
}

Problem unknownKey(const Place& place, const std::string& key) {
  return warning("unknown_key", place, say("the key \"%1\" is not known; it is kept, and has no effect", key));
}

void check(const Value& record, const Schema& schema, const Place& place, Problems& problems) {
  if (!record.isRecord()) {
    problems.push_back(wrongType(place, say("an object"), record));
    return;
  }
  const bool keysKnown = schema.tag.empty() || checkTag(record, schema, place, problems);
  const std::vector<const Field*> fields = schema.fieldsOf(record);
  for (const Field* field : fields) {
    if (const Value& value = record[field->key]; !value.isNull()) {
      checkField(value, *field, place.inside(field->key), problems);
    } else if (field->isRequired) {
      problems.push_back(error("missing", place.inside(field->key), say("is missing")));
    }
  }
  for (const auto& entry : record.record()) {
    if (keysKnown && entry.first != schema.tag && std::ranges::count(fields, entry.first, &Field::key) == 0) {
      if (schema.takesAmounts && entry.second.isNumber()) {
        checkNumber(entry.second, Field{}.from(0).upTo(1e15), place.inside(entry.first), problems);
      } else if (schema.takesAmounts && (entry.first == "cost" || entry.first == "weight" || entry.first == "volume")) {
        problems.push_back(wrongType(place.inside(entry.first), say("a number"), entry.second));
      } else {
        problems.push_back(unknownKey(place, entry.first));
      }
    }
  }
}

bool visitReferences(Value& record, const Schema& schema, const Place& place, const ReferenceVisitor& visit) {
  bool whole = true;
  for (const Field* field : schema.fieldsOf(record)) {
    Value* value = record.find(field->key);
    if (!value || value->isNull() || (field->refers == Refers::Nothing && !field->schema)) continue;
    const Place inner = place.inside(field->key);
    if (field->kind == Kind::Record) {
      visitReferences(*value, *field->schema, inner, visit);
    } else if (field->kind == Kind::Records) {
      List& items = value->editList();
      for (std::size_t i = 0; i < items.size(); ++i) {
        const bool kept =
            visitReferences(items[i], *field->schema, placeOfItem(items[i], *field->schema, inner, i), visit);
        if (!kept && field->schema->goesWithReferences) items[i] = {};
      }
      std::erase(items, Value());
    } else if (field->kind == Kind::Names) {
      for (Value& name : value->editList()) visitName(name, *field, inner, visit);
      std::erase(value->editList(), Value(""));
    } else if (field->kind == Kind::NumberByName || field->kind == Kind::RecordByName) {
      for (auto& entry : value->editRecord()) visit(field->refers, entry.first, inner);
      std::erase_if(value->editRecord(), [](const auto& entry) { return entry.first.empty(); });
    } else {
      visitName(*value, *field, inner, visit);
      whole = whole && !value->text().empty();
    }
  }
  return whole;
}

}  // namespace roundhouse
