#include "core/io/history_file.h"

#include <charconv>

#include "core/io/json.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

constexpr std::string_view kOrdersKey = "work_orders";
constexpr std::string_view kReadingsKey = "readings";
constexpr std::string_view kOrderForm =
    "unit, date, planned|failure, text, part, number, odometer, cost, labour, hours, serial, exported, "
    "done|open|cancelled, due, grounds, supplier";
constexpr std::string_view kReadingForm = "unit, date, odometer, meter_2, later readings";
constexpr std::array<std::string_view, 2> kOrderKinds{"planned", "failure"};
constexpr std::array<std::string_view, 3> kOrderStates{"", "open", "cancelled"};
/// A unit with more readings has them packed into rows of kPackedReadings, which take a quarter of the room.
constexpr std::size_t kMostPlainReadings = 400;
constexpr std::size_t kPackedReadings = 100;

Place placeOfHistory() {
  return {.area = Area::Project, .key = std::string(kHistoryKey)};
}

bool isFigure(double number) {
  return number >= 0 && number <= kLargestFigure;
}

/// Hands out a row's cells in turn, and notes whether each was of the kind that was asked for.
class RowCells {
 public:
  explicit RowCells(const Value& row) : cells_(row.list()) {}

  std::string text() {
    const Value& cell = next();
    require(cell.isNull() || cell.isText() || cell.isNumber());
    return cell.asName();
  }

  std::optional<double> number() {
    const Value& cell = next();
    require(cell.isNull() || (cell.isNumber() && isFigure(cell.number())));
    return cell.isNumber() ? std::optional(cell.number()) : std::nullopt;
  }

  std::optional<int> dayIfAny() {
    const Value& cell = next();
    if (cell.isNull() || (cell.isText() && cell.text().empty())) return std::nullopt;
    const std::optional<int> day = fromIsoDate(cell.text());
    require(day.has_value());
    return day;
  }

  int day() {
    const std::optional<int> day = dayIfAny();
    require(day.has_value());
    return day.value_or(0);
  }

  bool failure() {
    const std::string& kind = next().text();
    require(std::ranges::count(kOrderKinds, kind) > 0);
    return kind == kOrderKinds[1];
  }

  OrderState state() {
    const std::string name = text();
    const auto* const found = std::ranges::find(kOrderStates, name == "done" ? "" : name);
    require(found != kOrderStates.end());
    return sound_ ? static_cast<OrderState>(found - kOrderStates.begin()) : OrderState::Done;
  }

  bool flag() {
    const Value& cell = next();
    require(cell.isNull() || cell.isFlag());
    return cell.flag();
  }

  void require(bool condition) { sound_ = sound_ && condition; }
  bool areSound() const { return sound_ && taken_ >= cells_.size(); }

 private:
  const Value& next() {
    static const Value none;
    return taken_++ < cells_.size() ? cells_[taken_ - 1] : none;
  }

  const List& cells_;
  std::size_t taken_ = 0;
  bool sound_ = true;
};

/// Reads "days:odometer/meter_2 ...", where the days count from the reading before, and either meter may be left out.
bool unpack(std::string_view packed, std::vector<Reading>& readings) {
  constexpr int kMostDays = 1'000'000;
  const auto take = [&](auto& number) {
    const auto [end, fault] = std::from_chars(packed.data(), packed.data() + packed.size(), number);
    packed.remove_prefix(end - packed.data());
    return fault == std::errc();
  };
  const auto skip = [&](char mark) {
    const bool isThere = packed.starts_with(mark);
    packed.remove_prefix(isThere ? 1 : 0);
    return isThere;
  };

  while (!packed.empty()) {
    Reading reading;
    if (!take(reading.day) || reading.day < 0 || reading.day > kMostDays || !skip(':')) return false;
    if (take(reading.odometer) && !isFigure(reading.odometer)) return false;
    if (skip('/') && !(take(reading.meter2) && isFigure(reading.meter2))) return false;
    reading.day += readings.back().day;
    if (reading.day > kMostDays || !(skip(' ') || packed.empty())) return false;
    readings.push_back(reading);
  }
  return fromIsoDate(isoDate(readings.back().day)).has_value();
}

std::string packed(std::span<const Reading> readings) {
  std::string text;
  for (std::size_t k = 1; k < readings.size(); ++k) {
    text.append(k > 1 ? " " : "").append(std::to_string(readings[k].day - readings[k - 1].day)).push_back(':');
    if (readings[k].odometer >= 0) text.append(exactDigits(readings[k].odometer));
    if (readings[k].meter2 >= 0) text.append("/").append(exactDigits(readings[k].meter2));
  }
  return text;
}

/// Writes one list. A row is a list too, since keys would double the file. Empty cells at its end are left out.
class RowWriter {
 public:
  explicit RowWriter(std::string& text) : text_(text) {}

  template <class... Cells>
  void row(const Cells&... cells) {
    text_.append(text_.ends_with('[') ? "\n      [" : ",\n      [");
    (cell(cells), ...);
    text_.resize(filledTo_);
    text_.push_back(']');
  }

 private:
  void cell(std::string_view text) {
    appendQuoted(text_, text);
    close(!text.empty());
  }
  void cell(std::optional<double> number) {
    text_.append(number >= 0 ? exactDigits(*number) : "null");
    close(number >= 0);
  }
  void cell(double number) { cell(std::optional(number)); }
  void cell(bool flag) {
    text_.append(flag ? "true" : "false");
    close(flag);
  }
  void close(bool isFilled) {
    if (isFilled) filledTo_ = text_.size();
    text_.append(", ");
  }

  std::string& text_;
  std::size_t filledTo_ = 0;
};

}  // namespace

bool HistoryDecoder::take(std::string_view list, const Value& row) {
  if (list != kOrdersKey && list != kReadingsKey) return false;
  RowCells cells(row);
  std::string unit = cells.text();
  cells.require(!unit.empty());
  UnitHistory& own = rows_[unit];
  if (list == kOrdersKey) {
    own.orders.push_back({std::move(unit), cells.day(), cells.failure(), cells.text(), cells.text(), cells.text(),
                          cells.number(), cells.number(), cells.number(), cells.number(), cells.text(),
                          cells.dayIfAny(), cells.state(), cells.dayIfAny(), cells.flag(), cells.text()});
  } else {
    own.readings.push_back(
        {cells.day(), cells.number().value_or(Reading::kNotRead), cells.number().value_or(Reading::kNotRead)});
    cells.require(unpack(cells.text(), own.readings));
  }
  const std::size_t number = ++(list == kOrdersKey ? orders_ : readings_);
  if (cells.areSound()) return true;
  throw BadInput(error("wrong_type", placeOfHistory().inside(list).inside("[" + std::to_string(number) + "]"),
                       say("must be a list of: %1", list == kOrdersKey ? kOrderForm : kReadingForm)));
}

History HistoryDecoder::finish(const Value& rest) && {
  if (!rest.isNull() && !rest.isRecord())
    throw BadInput(error("wrong_type", placeOfHistory(), say("must be %1, not %2", say("an object"), quoted(rest))));
  for (const auto& [key, list] : rest.record()) {
    // It could not be kept.
    if (key != kOrdersKey && key != kReadingsKey)
      throw BadInput(error("unknown_choice", placeOfHistory(),
                           say("must be one of %1, not %2", "work_orders, readings", quoted(Value(key)))));
    if (!list.isNull() && !list.isList())
      throw BadInput(
          error("wrong_type", placeOfHistory().inside(key), say("must be %1, not %2", say("a list"), quoted(list))));
  }
  return History(std::move(rows_).take());
}

void appendHistory(std::string& text, const History& history) {
  const auto dateOf = [](std::optional<int> day) { return day ? isoDate(*day) : std::string(); };
  constexpr std::size_t kAmpleForOrder = 200;
  constexpr std::size_t kAmpleForReading = 20;
  text.reserve(text.size() + kAmpleForOrder * history.orderCount() + kAmpleForReading * history.readingCount());
  RowWriter rows(text);
  text.append("{\n    \"").append(kOrdersKey).append("\": [");
  for (const UnitHistory& unit : history.units()) {
    for (const std::vector<WorkOrder>* list : {&unit.orders, &unit.undone}) {
      for (const WorkOrder& order : *list)
        rows.row(unit.id, isoDate(order.day), kOrderKinds.at(order.failure ? 1 : 0), order.text, order.part,
                 order.number, order.odometer, order.cost, order.labour, order.hours, order.serial,
                 dateOf(order.exported), kOrderStates.at(static_cast<std::size_t>(order.state)), dateOf(order.due),
                 order.grounds, order.supplier);
    }
  }
  text.append("\n    ],\n    \"").append(kReadingsKey).append("\": [");
  for (const UnitHistory& unit : history.units()) {
    const std::size_t inRow = unit.readings.size() > kMostPlainReadings ? kPackedReadings : 1;
    for (std::span<const Reading> rest = unit.readings; !rest.empty();) {
      const std::span<const Reading> row = rest.first(std::min(inRow, rest.size()));
      rows.row(unit.id, isoDate(row.front().day), row.front().odometer, row.front().meter2, packed(row));
      rest = rest.subspan(row.size());
    }
  }
  text.append("\n    ]\n  }");
}

}  // namespace roundhouse
