#include "core/io/json.h"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

namespace roundhouse {
namespace {

using Json = nlohmann::json;

// NOLINTBEGIN(readability-identifier-naming): the names are those of the library's SAX interface.
class Builder {
 public:
  Builder(std::string_view text, const Place& place, const ItemTaker& take) : text_(text), place_(place), take_(take) {}

  bool null() { return put({}); }
  bool boolean(bool flag) { return put(flag); }
  bool number_integer(std::int64_t number) { return put(static_cast<double>(number)); }
  bool number_unsigned(std::uint64_t number) { return put(static_cast<double>(number)); }
  bool number_float(double number, const std::string& /*digits*/) { return put(number); }
  bool string(std::string& text) { return put(text); }
  static bool binary(Json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Record{}); }
  bool start_array(std::size_t /*size*/) { return open(std::exchange(spare_, {})); }
  bool end_array() { return close(); }

  bool key(std::string& name) {
    open_.back().editRecord().emplace_back(std::move(name), Value());
    return true;
  }

  bool end_object() {
    keys_.clear();
    for (const auto& entry : open_.back().record()) keys_.emplace_back(entry.first);
    std::ranges::sort(keys_);
    if (const auto twice = std::ranges::adjacent_find(keys_); twice != keys_.end()) {
      throw BadInput(error("broken_json", path(), say("the key \"%1\" is given twice", *twice)));
    }
    return close();
  }

  [[noreturn]] bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& fault) {
    const std::string_view before = text_.substr(0, std::min(std::max<std::size_t>(position, 1) - 1, text_.size()));
    const std::size_t column = before.size() - (before.rfind('\n') + 1) + 1;
    std::string cause = fault.what();
    const std::size_t dash = cause.find(" - ");
    cause = cause.substr(dash == std::string::npos ? cause.find("] ") + 2 : dash + 3);
    cause = cause.substr(0, cause.find("; last read"));
    throw BadInput(error("broken_json", place_,
                         say("the JSON is broken at line %1, column %2: %3",
                             asExact(static_cast<double>(std::ranges::count(before, '\n') + 1)),
                             asExact(static_cast<double>(column)), cause.substr(0, 200))));
  }

  Value result;

 private:
  Place path() const {
    Place place = place_;
    for (std::size_t i = 0; i + 1 < open_.size(); ++i) {
      place = place.inside(open_[i].isList() ? "[" + std::to_string(open_[i].list().size() + 1) + "]"
                                             : open_[i].record().back().first);
    }
    return place;
  }

  bool isTaken(const Value& item) const {
    return open_.size() == 3 && take_ && open_[0].isRecord() && open_[1].isRecord() && open_[2].isList() &&
           take_(open_[0].record().back().first, open_[1].record().back().first, item);
  }

  bool put(Value value) {
    if (open_.empty()) {
      result = std::move(value);
    } else if (isTaken(value)) {
      spare_ = std::move(value.editList());
      spare_.clear();
    } else if (open_.back().isList()) {
      open_.back().editList().push_back(std::move(value));
    } else {
      open_.back().editRecord().back().second = std::move(value);
    }
    return true;
  }

  bool open(Value container) {
    if (open_.size() >= kDeepestJson)
      throw BadInput(error("limit", place_, say("it is nested more than %1 levels deep", kDeepestJson)));
    open_.push_back(std::move(container));
    return true;
  }

  bool close() {
    Value done = std::move(open_.back());
    open_.pop_back();
    return put(std::move(done));
  }

  std::string_view text_;
  const Place& place_;
  const ItemTaker& take_;
  List spare_;  // The room of the last item that was taken, for the next.
  std::vector<Value> open_;
  std::vector<std::string_view> keys_;
};
// NOLINTEND(readability-identifier-naming)

constexpr std::size_t kLineWidth = 110;

std::string quote(const std::string& text) {
  std::string out;
  appendQuoted(out, text);
  return out;
}

bool isNested(const Value& value) {
  return value.isList() || value.isRecord();
}

std::string scalar(const Value& value) {
  if (value.isText()) return quote(value.text());
  if (value.isFlag()) return value.flag() ? "true" : "false";
  if (value.isNull() || std::isnan(value.number())) return "null";
  if (std::isinf(value.number())) return value.number() > 0 ? "\"inf\"" : "\"-inf\"";
  return exactDigits(value.number());
}

/// Writes on one line where `indent` is null, and then gives up once the text is longer than `limit`.
bool write(const Value& value, const std::string* indent, std::size_t limit, std::string& out) {
  if (!isNested(value)) {
    out += scalar(value);
    return out.size() <= limit;
  }
  const std::size_t start = out.size();
  const std::size_t count = value.list().size() + value.record().size();
  if (indent && (!indent->empty() || count == 0)) {
    if (write(value, nullptr, start + kLineWidth, out)) return true;
    out.resize(start);
  }
  const std::string inner = indent ? *indent + "  " : "";
  out += value.isList() ? '[' : '{';
  for (std::size_t i = 0; i < count; ++i) {
    if (i > 0) out += indent ? "," : ", ";
    if (indent) out.append("\n").append(inner);
    if (value.isRecord()) out.append(quote(value.record()[i].first)).append(": ");
    if (!write(value.isList() ? value.list()[i] : value.record()[i].second, indent ? &inner : nullptr, limit, out))
      return false;
  }
  if (indent) out.append("\n").append(*indent);
  out += value.isList() ? ']' : '}';
  return out.size() <= limit;
}

}  // namespace

void appendQuoted(std::string& out, std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; })) {
    out.append(1, '"').append(text).push_back('"');
  } else {
    out.append(Json(text).dump(-1, ' ', false, Json::error_handler_t::replace));
  }
}

Value parseJson(std::string_view text, const Place& place, const ItemTaker& take) {
  Builder builder(text, place, take);
  Json::sax_parse(text.begin(), text.end(), &builder);
  return std::move(builder.result);
}

std::string writeJson(const Value& value) {
  std::string out;
  const std::string top;
  write(value, &top, SIZE_MAX, out);
  return out + '\n';
}

}  // namespace roundhouse
