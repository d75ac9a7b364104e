#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace roundhouse {

class Value;
using List = std::vector<Value>;
/// Keys keep the order in which they were written.
using Record = std::vector<std::pair<std::string, Value>>;

/// A tree with JSON's shape. Files, forms and validation exchange the project in this form.
class Value {
 public:
  // NOLINTBEGIN(google-explicit-constructor): a Value is written like the literal that it holds.
  Value() = default;
  Value(bool flag) : data_(flag) {}
  Value(double number) : data_(number) {}
  Value(int number) : data_(static_cast<double>(number)) {}
  Value(std::size_t number) : data_(static_cast<double>(number)) {}
  Value(const char* text) : data_(std::string(text)) {}
  Value(std::string text) : data_(std::move(text)) {}
  Value(List list) : data_(std::move(list)) {}
  Value(Record record) : data_(std::move(record)) {}
  // NOLINTEND(google-explicit-constructor)

  template <class Range>
  static Value listOf(const Range& items) {
    return List(items.begin(), items.end());
  }

  bool isNull() const { return std::holds_alternative<std::monostate>(data_); }
  bool isFlag() const { return std::holds_alternative<bool>(data_); }
  bool isNumber() const { return std::holds_alternative<double>(data_); }
  bool isText() const { return std::holds_alternative<std::string>(data_); }
  bool isList() const { return std::holds_alternative<List>(data_); }
  bool isRecord() const { return std::holds_alternative<Record>(data_); }

  /// A value of another type reads as false, zero or empty.
  bool flag() const { return isFlag() && std::get<bool>(data_); }
  double number() const { return isNumber() ? std::get<double>(data_) : 0; }
  const std::string& text() const;
  const List& list() const;
  const Record& record() const;

  /// A value of another type becomes an empty list or record first.
  List& editList();
  Record& editRecord();

  /// Null where the key is absent.
  const Value& operator[](std::string_view key) const;
  Value* find(std::string_view key);
  /// Setting null removes the key.
  void set(std::string_view key, Value value);

  /// The text, or a number as it would be typed: ids such as 7 are often written without quotes.
  std::string asName() const;

  bool operator==(const Value& other) const;

 private:
  std::variant<std::monostate, bool, double, std::string, List, Record> data_;
};

/// The shortest digits that read back as the same number, with a full stop whatever the locale.
std::string exactDigits(double number);

}  // namespace roundhouse
