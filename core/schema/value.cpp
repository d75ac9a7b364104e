#include "core/schema/value.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace roundhouse {
namespace {

template <class T, class Variant>
const T& heldOrEmpty(const Variant& data) {
  static const T empty{};
  const T* held = std::get_if<T>(&data);
  return held ? *held : empty;
}

}  // namespace

const std::string& Value::text() const {
  return heldOrEmpty<std::string>(data_);
}
const List& Value::list() const {
  return heldOrEmpty<List>(data_);
}
const Record& Value::record() const {
  return heldOrEmpty<Record>(data_);
}

List& Value::editList() {
  return isList() ? std::get<List>(data_) : data_.emplace<List>();
}
Record& Value::editRecord() {
  return isRecord() ? std::get<Record>(data_) : data_.emplace<Record>();
}

const Value& Value::operator[](std::string_view key) const {
  static const Value null;
  for (const auto& [name, value] : record()) {
    if (name == key) return value;
  }
  return null;
}

Value* Value::find(std::string_view key) {
  if (!isRecord()) return nullptr;
  for (auto& [name, value] : editRecord()) {
    if (name == key) return &value;
  }
  return nullptr;
}

void Value::set(std::string_view key, Value value) {
  if (value.isNull()) {
    std::erase_if(editRecord(), [&](const auto& entry) { return entry.first == key; });
  } else if (Value* held = find(key)) {
    *held = std::move(value);
  } else {
    editRecord().emplace_back(key, std::move(value));
  }
}

std::string Value::asName() const {
  return isNumber() ? exactDigits(number()) : text();
}

bool Value::operator==(const Value& other) const {
  return data_ == other.data_;
}

std::string exactDigits(double number) {
  std::array<char, 64> buffer{};
  const double size = std::abs(number);
  const bool plain = size == 0 || (size >= 1e-4 && size < 1e15);
  const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, format).ptr};
}

}  // namespace roundhouse
