#pragma once

#include <memory>
#include <ranges>
#include <span>
#include <unordered_map>

#include "core/schema/codec.h"

namespace roundhouse {

/// Of an odometer, a cost or hours in the history.
inline constexpr double kLargestFigure = 1e12;

enum class OrderState : std::uint8_t { Done, Open, Cancelled };

/// One line of a work order, as the depot's export has it. What it was is read from its words whenever that is needed,
/// so that better words improve the whole history.
struct WorkOrder {
  std::string unit;
  int day = 0;
  bool failure = false;
  std::string text;
  std::string part;  ///< The cell of a column of parts or tasks.
  std::string number;
  std::optional<double> odometer;
  std::optional<double> cost;
  std::optional<double> labour;
  std::optional<double> hours;  ///< Out of service.
  std::string serial;           ///< Of the part that was fitted.
  std::optional<int> exported;  ///< The last day of the newest export that has it.
  OrderState state = OrderState::Done;
  std::optional<int> due;
  bool grounds = false;
  std::string supplier;

  bool operator==(const WorkOrder&) const = default;
};

/// For an order that gives none.
inline constexpr double kUsualOrderHours = 1;

/// Its part and its text, as one.
std::string wordsOfOrder(const WorkOrder& order);

/// How the planner says that one order is to be read. It is kept apart from the order, so that it outlasts the next
/// export that repeats it. What it leaves open is read from the order.
struct Correction {
  std::string unit;
  std::string date;
  std::string words;  ///< See wordsOfOrder.
  std::optional<bool> failure;
  std::vector<std::string> components;
  std::vector<std::string> tasks;
  bool otherWork = false;  ///< It names nothing, whatever its words.
  Record extra;

  /// One for this order, which changes nothing yet.
  static Correction of(const WorkOrder& order);
  bool namesWork() const { return otherWork || !components.empty() || !tasks.empty(); }
  bool isForSameOrderAs(const Correction& other) const;
  static const Schema& schema();
  bool operator==(const Correction&) const = default;
};

/// What a unit's meters showed. At least one of them is given.
struct Reading {
  static constexpr double kNotRead = -1;

  int day = 0;
  double odometer = kNotRead;
  double meter2 = kNotRead;

  bool operator==(const Reading&) const = default;
};

/// What the exports have under one spelling of a unit's id. Each list is in order of its days.
struct UnitHistory {
  std::string id;
  std::vector<WorkOrder> orders;  ///< Those that are done.
  std::vector<WorkOrder> undone;  ///< Open or cancelled.
  std::vector<Reading> readings;

  /// Puts the rows in order, and each order in the list for its state.
  void sort();
  /// Adds the rows of another spelling, unsorted.
  void absorb(const UnitHistory& other);
  bool operator==(const UnitHistory&) const = default;
};

/// A project's work orders and readings. It is immutable, and its copies share their rows, so that its size matters
/// neither to an edit nor to undo.
class History {
 public:
  History() = default;
  explicit History(std::vector<UnitHistory> units);

  std::span<const UnitHistory> units() const { return units_ ? *units_ : std::span<const UnitHistory>(); }
  /// Those that are done, unit by unit.
  auto orders() const { return units() | std::views::transform(&UnitHistory::orders) | std::views::join; }
  std::size_t orderCount() const;
  std::size_t readingCount() const;
  bool hasOdometers() const;
  bool empty() const { return !units_; }
  /// Whether the two share their rows, which is quicker to tell than whether they are equal.
  bool isSameAs(const History& other) const { return units_ == other.units_; }
  History withUnitRenamed(const std::string& from, const std::string& to) const;

  bool operator==(const History& other) const { return isSameAs(other) || std::ranges::equal(units(), other.units()); }

 private:
  std::shared_ptr<const std::vector<UnitHistory>> units_;
};

/// Gathers rows by their unit's spelling, in the order in which the units first come.
class RowsByUnit {
 public:
  UnitHistory& operator[](const std::string& id);
  std::vector<UnitHistory> take() && { return std::move(units_); }

 private:
  std::vector<UnitHistory> units_;
  std::unordered_map<std::string, std::size_t> indices_;
};

/// What a unit's id has in common with other systems' spellings of it, in another case or with zeros before it.
std::string unitKeyOf(std::string_view id);

/// A depot's own word for one that the reader of work orders knows.
struct Synonym {
  std::string phrase;
  std::string means;
  Record extra;

  static const Schema& schema();
  bool operator==(const Synonym&) const = default;
};

/// How a table with these headers was read, so that next week's needs no questions.
struct Mapping {
  std::vector<std::string> headers;
  std::string kind;
  std::vector<std::string> columns;  ///< Each as "meaning=header".
  std::vector<std::string> failureWords;
  std::vector<std::string> survivorWords;
  std::string usageUnit;
  std::optional<bool> dayFirst;
  std::optional<bool> decimalComma;
  std::vector<std::string> doneWords;
  std::vector<std::string> notDoneWords;
  Record extra;

  static const Schema& schema();
  bool operator==(const Mapping&) const = default;
};

}  // namespace roundhouse
