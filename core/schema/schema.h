#pragma once

#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "core/schema/problem.h"
#include "core/schema/value.h"

namespace roundhouse {

struct Schema;

enum class Kind : std::uint8_t {
  Number,
  Whole,
  Flag,
  Text,
  Choice,
  Numbers,
  Names,
  NumberByName,
  Record,
  Records,
  RecordByName
};

/// What the text of a field, or the keys of a NumberByName or a RecordByName, must be the id of.
enum class Refers : std::uint8_t { Nothing, Part, Component, Conditions, Role, Unit, Task, Type, Diagram };

struct Range {
  double low = -std::numeric_limits<double>::infinity();
  double high = std::numeric_limits<double>::infinity();
  bool lowOpen = false;
  bool highOpen = false;

  bool holds(double x) const { return (lowOpen ? x > low : x >= low) && (highOpen ? x < high : x <= high); }
};

struct Choice {
  std::string_view key;
  Message label;
};

/// One key of the project file, declared once. Validation, the file and the forms all work from this.
struct Field {
  std::string_view key;
  Message label;
  Message help;
  Kind kind = Kind::Number;
  Unit unit = Unit::None;
  Range range;
  Refers refers = Refers::Nothing;
  std::vector<Choice> choices;
  const Schema* schema = nullptr;  ///< Of the records that it holds.
  Message whenEmpty;               ///< What leaving it out means.
  Message hint;                    ///< Added to a refusal: the usual mistake.
  bool isOptional = false;         ///< May be absent without having a default.
  bool isRequired = false;
  bool isAdvanced = false;
  bool isUnseen = false;  ///< Forms leave it out, since it is edited elsewhere.
  std::string_view
      shownWithKey;  ///< The field applies only while this key has `shownWithValue`, or if that is empty any.
  std::string_view shownWithValue;
  std::function<Value(const void*)> get;
  std::function<void(void*, const Value&)> set;

  bool appliesTo(const Value& record) const;

  Field& in(Unit measuredIn);
  Field& above(double low);
  Field& from(double low);
  Field& below(double high);
  Field& upTo(double high);
  Field& probability() { return in(Unit::Probability).from(0).upTo(1); }
  Field& share() { return in(Unit::Share).from(0).upTo(1); }
  Field& naming(Refers target);
  Field& emptyMeans(Message meaning);
  Field& hinting(Message mistake);
  Field& required();
  Field& advanced();
  Field& unseen();
  Field& shownWith(std::string_view otherKey, std::string_view value);
};

/// The fields of a record. With a `tag`, the value under that key picks an alternative, whose fields follow.
struct Schema {
  std::string_view key;
  Message label;
  Message help;
  std::vector<Field> fields;
  Value defaults;  ///< A new record, which is valid wherever the defaults alone can be.
  std::string_view tag;
  Message tagLabel;
  std::vector<const Schema*> alternatives;
  bool keepsUnknownAlternatives = false;
  bool takesAmounts = false;        ///< Any other key with a number is an amount of a resource of that name.
  bool goesWithReferences = false;  ///< A record in a list is removed together with anything that it names.
  Area area = Area::None;           ///< Set where a record is a place of its own, named by its first field.

  const Schema* alternative(std::string_view name) const;
  std::vector<const Field*> fieldsOf(const Value& record) const;
  const Field* field(std::string_view name) const;
};

/// Reports wrong types, values out of range, missing keys and (as warnings) unknown keys.
void check(const Value& record, const Schema& schema, const Place& place, Problems& problems);

/// The refusal for a number that the field cannot hold; empty if it can.
Message refusalOf(double number, const Field& field);

/// Calls `visit` for each id in the record that refers to something. It may change the id; an emptied id is removed.
/// The result is whether every text field of the record itself has kept its id.
using ReferenceVisitor = std::function<void(Refers, std::string& id, const Place&)>;
bool visitReferences(Value& record, const Schema& schema, const Place& place, const ReferenceVisitor& visit);

/// A value as a message quotes it.
Message quoted(const Value& value);
Problem unknownKey(const Place& place, const std::string& key);

}  // namespace roundhouse
