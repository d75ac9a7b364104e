#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/schema/message.h"

namespace roundhouse {

/// A word that is translated for people and fixed for programs, such as "replace".
struct Term {
  std::string key;
  Message label;
};

/// A number is in its column's unit, and a quantity in its own.
using Cell = std::variant<std::monostate, double, std::string, Message, Term, Quantity>;

struct Column {
  std::string key;  ///< The header in a spreadsheet.
  Message label;
  Unit unit = Unit::None;
  Message help;
};

/// Results in rows. The terminal, spreadsheets, the window and the PDF all show these.
struct Table {
  std::string key;
  Message title;
  std::vector<Column> columns;
  std::vector<std::vector<Cell>> rows;
  bool repeats = false;  ///< It only lists a chart's points or the reasons again, so a report leaves it out.

  bool isNumeric(std::size_t column) const;
  /// The cell of a row in the column with this key; null if there is none.
  const Cell* cell(std::size_t row, std::string_view column) const;
  /// The column must be there.
  void dropColumn(std::string_view column);
};

/// A headline result.
struct Figure {
  std::string key;
  Message label;
  Quantity quantity;
  bool lowerIsBetter = true;
  std::optional<std::pair<double, double>> interval;  ///< The 95% one, of a simulated figure.
  Message remark;
};

/// The cell's number with its unit, if it has one.
std::optional<Quantity> quantityOf(const Cell& cell, Unit unit);

class Wording;
std::string cellText(const Cell& cell, Unit unit, const Wording& wording);

template <class T>
Cell cellOf(const std::optional<T>& number) {
  return number ? Cell(static_cast<double>(*number)) : Cell();
}

inline Cell cellOf(const std::string& text) {
  return text.empty() ? Cell() : Cell(text);
}

/// Drops the columns that no row fills.
Table withoutEmptyColumns(Table table);

/// Cuts a longer table short, and says so in its title.
Table firstRows(Table table, std::size_t most);

}  // namespace roundhouse
