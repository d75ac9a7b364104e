// Ties the model's structs to their schemas: `field` declares a key, `encode` and `decode` convert by those keys.
#pragma once

#include <algorithm>
#include <map>
#include <optional>

#include "core/schema/schema.h"

namespace roundhouse {

/// How a member's type is stored. `decode` takes a value that has passed `check`.
template <class T>
struct Codec;

template <class T>
Value encode(const T& item) {
  return Codec<T>::encode(item);
}

template <class T>
T decode(const Value& value) {
  return Codec<T>::decode(value);
}

/// False, empty text and empty lists are left out. Keys of `extra`, which nobody declared, follow the declared ones.
Value encodeFields(const std::vector<Field>& fields, const void* owner, const Record& extra);
Record decodeFields(const std::vector<Field>& fields, void* owner, const Value& record);

template <class T>
concept Declared = requires(T item) {
  T::schema();
  item.extra;
};

template <Declared T>
struct Codec<T> {
  static void describe(Field& field) {
    field.kind = Kind::Record;
    field.schema = &T::schema();
  }
  static Value encode(const T& item) { return encodeFields(T::schema().fields, &item, item.extra); }
  static T decode(const Value& value) {
    T item;
    item.extra = decodeFields(T::schema().fields, &item, value);
    return item;
  }
};

template <class T, Kind Stored>
struct NumberCodec {
  static void describe(Field& field) { field.kind = Stored; }
  static Value encode(T number) { return number; }
  static T decode(const Value& value) { return static_cast<T>(value.number()); }
};
template <>
struct Codec<double> : NumberCodec<double, Kind::Number> {};
template <>
struct Codec<int> : NumberCodec<int, Kind::Whole> {};

template <>
struct Codec<bool> {
  static void describe(Field& field) { field.kind = Kind::Flag; }
  static Value encode(bool flag) { return flag; }
  static bool decode(const Value& value) { return value.flag(); }
};

template <>
struct Codec<std::string> {
  static void describe(Field& field) { field.kind = Kind::Text; }
  static Value encode(const std::string& text) { return text; }
  static std::string decode(const Value& value) { return value.asName(); }
};

/// An enumeration is stored as the key of its choice; `choicesOf` lists them in the order of the enumerators.
template <class T>
  requires std::is_enum_v<T>
struct Codec<T> {
  static void describe(Field& field) {
    field.kind = Kind::Choice;
    field.choices = choicesOf(T{});
  }
  static Value encode(T item) { return std::string(choicesOf(item)[static_cast<std::size_t>(item)].key); }
  static T decode(const Value& value) {
    const std::vector<Choice>& choices = choicesOf(T{});
    return static_cast<T>(std::ranges::find(choices, value.text(), &Choice::key) - choices.begin());
  }
};

template <class T>
  requires std::is_enum_v<T>
const Message& labelOf(T item) {
  return choicesOf(item)[static_cast<std::size_t>(item)].label;
}

template <class T>
struct Codec<std::optional<T>> {
  static void describe(Field& field) {
    Codec<T>::describe(field);
    field.isOptional = true;
  }
  static Value encode(const std::optional<T>& item) { return item ? Codec<T>::encode(*item) : Value(); }
  static std::optional<T> decode(const Value& value) {
    if (value.isNull()) return std::nullopt;
    return Codec<T>::decode(value);
  }
};

template <class T>
struct Codec<std::vector<T>> {
  static void describe(Field& field) {
    Codec<T>::describe(field);
    field.kind = field.schema ? Kind::Records : field.kind == Kind::Number ? Kind::Numbers : Kind::Names;
  }
  static Value encode(const std::vector<T>& items) {
    List list;
    list.reserve(items.size());
    for (const T& item : items) list.push_back(Codec<T>::encode(item));
    return list;
  }
  static std::vector<T> decode(const Value& value) {
    if (!value.isList()) return {Codec<T>::decode(value)};
    std::vector<T> items;
    items.reserve(value.list().size());
    for (const Value& item : value.list()) items.push_back(Codec<T>::decode(item));
    return items;
  }
};

template <>
struct Codec<std::map<std::string, double>> {
  static void describe(Field& field) { field.kind = Kind::NumberByName; }
  static Value encode(const std::map<std::string, double>& numbers) { return Record(numbers.begin(), numbers.end()); }
  static std::map<std::string, double> decode(const Value& value) {
    std::map<std::string, double> numbers;
    for (const auto& [name, number] : value.record()) numbers[name] = number.number();
    return numbers;
  }
};

template <Declared T>
struct Codec<std::map<std::string, T>> {
  static void describe(Field& field) {
    field.kind = Kind::RecordByName;
    field.schema = &T::schema();
  }
  static Value encode(const std::map<std::string, T>& items) {
    Record record;
    for (const auto& [name, item] : items) record.emplace_back(name, Codec<T>::encode(item));
    return record;
  }
  static std::map<std::string, T> decode(const Value& value) {
    std::map<std::string, T> items;
    for (const auto& [name, item] : value.record()) items[name] = Codec<T>::decode(item);
    return items;
  }
};

/// The alternative of a variant whose schema has this key, decoded; nothing if there is none.
template <class Variant, std::size_t Index = 0>
std::optional<Variant> decodeAlternative(std::string_view key, const Value& fields) {
  if constexpr (Index == std::variant_size_v<Variant>) {
    return std::nullopt;
  } else {
    using T = std::variant_alternative_t<Index, Variant>;
    if (T::schema().key == key) return Variant(decode<T>(fields));
    return decodeAlternative<Variant, Index + 1>(key, fields);
  }
}

template <class... Ts>
std::vector<const Schema*> schemasOf(const std::variant<Ts...>& /*variant*/) {
  std::vector<const Schema*> schemas{&Ts::schema()...};
  std::erase_if(schemas, [](const Schema* schema) { return schema->key.empty(); });
  return schemas;
}

template <class Owner, class T>
Field field(std::string_view key, T Owner::* member, Message label, Message help) {
  Field declared{.key = key, .label = std::move(label), .help = std::move(help)};
  Codec<T>::describe(declared);
  declared.get = [member](const void* owner) { return encode(static_cast<const Owner*>(owner)->*member); };
  declared.set = [member](void* owner, const Value& value) { static_cast<Owner*>(owner)->*member = decode<T>(value); };
  return declared;
}

inline std::vector<Field> joined(std::initializer_list<std::vector<Field>> groups) {
  std::vector<Field> all;
  for (const std::vector<Field>& group : groups) all.insert(all.end(), group.begin(), group.end());
  return all;
}

/// Completes a schema with the defaults, which are the struct's own initialisers.
template <class T>
Schema declare(Schema schema) {
  const T blank{};
  schema.defaults = encodeFields(schema.fields, &blank, {});
  return schema;
}

}  // namespace roundhouse
