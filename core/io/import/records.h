// The one table reader's questions and answers. Every import says what its columns mean, and gets them typed.
#pragma once

#include <cmath>
#include <functional>
#include <map>
#include <set>
#include <stop_token>

#include "core/io/header_text.h"
#include "core/schema/problem.h"

namespace roundhouse {

/// The first rows of a table, as text.
using Sample = std::vector<std::vector<std::string>>;

/// What a column can mean.
struct Meaning {
  enum class Type : std::uint8_t {
    Text,
    Number,
    Share,        ///< 0.95 or 95%.
    Hours,        ///< Converted from minutes or days where it says so.
    Days,         ///< Converted from weeks, months or years where it says so.
    Usage,        ///< Converted to the project's unit.
    UsageOrDate,  ///< Whichever its cells are.
    Odometer,     ///< Usage that is never in thousandths, so that 18.186 is 18,186.
    DailyUsage,   ///< Also converted from so much a week, a month or a year.
    Measurement,  ///< As the sheet shows it, so that 2% is 2.
    Date,
  };
  std::string key;
  Message label;
  Type type = Type::Text;
  std::string names;  ///< Its usual headers, folded, separated by spaces, the likeliest first.
  bool required = false;
  std::string exactName;  ///< A header that wins over all others, such as a component's id.
  /// Recognises a column by a cell, where no header does.
  std::function<bool(std::string_view)> recognises;
  bool mayBeEmpty = false;   ///< A required column's cells must otherwise be filled.
  std::string unless;        ///< The meanings whose columns do in place of this required one, with spaces between.
  bool dispensable = false;  ///< A cell that cannot be read gets a warning, and counts as empty.
  bool takesBounds = false;  ///< A cell may be "<100", ">300" or "300+".
  /// Sheets with the same headers are one log, and one without this column is named after its value.
  bool spansSheets = false;
  /// The meaning that takes a figure whose row says that it is in hours, say, where the project counts km.
  std::string otherMeter;
  /// Which of several columns with the same header it is. Without this the planner is asked.
  std::function<int(const std::vector<int>& columns, const std::vector<Header>& headers, const Sample& rows)> picks;

  bool isUsage() const {
    return type == Type::Usage || type == Type::Odometer || type == Type::UsageOrDate || type == Type::DailyUsage;
  }
};

/// What the planner can settle in place of a guess. Empty means "work it out".
struct ReadOptions {
  std::string sheet;
  std::string encoding;
  std::optional<char> separator;
  std::optional<int> headerRow;  ///< 0 for none.
  std::optional<char> decimalMark;
  std::optional<bool> dayFirst;
  std::string fileUnit;                        ///< Of the usage in the file, whatever its headers say.
  std::map<std::string, std::string> columns;  ///< By meaning: a header, a number from 1, or empty for none.
  std::vector<std::string> failureWords;
  std::vector<std::string> survivorWords;
  std::string study;                     ///< The one that a table is for, if it belongs to a study.
  std::size_t mostRows = SIZE_MAX;       ///< For a glance at the first rows.
  std::optional<int> asOf;               ///< The day of the odometer readings.
  std::vector<std::string> ignoreWords;  ///< Phrases by which a log's rows are other work.
  std::optional<bool> allFailures;       ///< For work orders that are all of one kind.
  std::vector<std::string> doneWords;    ///< Statuses of work orders.
  std::vector<std::string> notDoneWords;
  bool skipBadRows = false;
  std::set<int> skippedRows;  ///< By the file's own numbers.
};

struct Steering {
  std::stop_token stop;
  std::function<void(double)> progress;
};

/// On which side of a cell's figure the true value lies.
enum class Side : std::uint8_t { At, Below, Above };

struct Values {
  int column = -1;  ///< In the file, from 0.
  std::string header;
  bool dates = false;
  std::vector<double> numbers;  ///< NaN for an empty cell. For text, the index of its word.
  std::vector<std::string> words;
  std::map<std::size_t, double> zones;  ///< By record, for the dates that have one: see DateReading.
  std::map<std::size_t, Side> sides;    ///< By record, for the figures that are only bounds.

  bool present() const { return column >= 0; }
  Side side(std::size_t row) const { return sides.contains(row) ? sides.at(row) : Side::At; }
  bool has(std::size_t row) const { return present() && !std::isnan(numbers[row]); }
  double number(std::size_t row, double otherwise) const { return has(row) ? numbers[row] : otherwise; }
  const std::string& text(std::size_t row) const;
  /// The same as `number`, but a date in a time zone is given in UTC, for the time between two.
  double instant(std::size_t row, double otherwise) const;
};

struct Records {
  std::string fileName;
  ReadOptions found;  ///< What was used, guesses included.
  std::vector<std::string> sheets;
  std::vector<std::string> headers;
  Sample sample;

  std::vector<int> rows;  ///< The file's own number for each record.
  std::map<std::string, Values, std::less<>> values;
  int measureColumn = -1;         ///< The one that gives each row's unit of measure.
  Problems problems;              ///< Of many that are alike, only the first few.
  Problems leftOut;               ///< Every row that was passed over, with the reason.
  std::set<int> badRows;          ///< Those with an error.
  std::set<int> placeholderRows;  ///< Those with a date that stands for none.

  std::size_t size() const { return rows.size(); }
  const Values& operator[](std::string_view meaning) const;
  Place placeOf(std::size_t record, const Values& column) const;
  /// Notes a bad cell.
  void refuse(std::size_t record, const Values& column, Message why);
  bool isRefused(std::size_t record) const { return badRows.contains(rows[record]); }
  bool isRefused(std::size_t record, const Values& column) const {
    return badCells_.contains({rows[record], column.column});
  }
  bool isPlaceholder(std::size_t record) const { return placeholderRows.contains(rows[record]); }
  void leaveOut(int row, Message why);
  void note(Problem problem);
  bool failed() const;
  bool isUsed(int column) const;
  /// Whether a required meaning has neither its column nor one that does in its place.
  bool lacks(const Meaning& meaning) const;
  /// Counts the problems that were not listed, and puts all in order. Nothing may be noted afterwards.
  void sumUp();

 private:
  struct Alike {
    std::size_t count = 0;
    Problem first;
    std::vector<std::string> rows;  ///< Some of those that are not listed.
  };
  std::map<std::pair<std::string, std::string_view>, Alike> alike_;  // By column and wording.
  std::set<std::pair<int, int>> badCells_;
};

/// The first rows of each visible sheet as tab-separated text, or the start of a text file.
std::vector<std::string> glancesAt(const std::string& bytes);

/// Reads CSV, TSV or .xlsx. Usage is converted to `usageUnit`, if that is a known one. Nothing is thrown but Cancelled:
/// faults are in `problems`, and what was found out so far is there for a preview.
Records readRecords(std::string bytes, const std::string& fileName, const std::vector<Meaning>& meanings,
                    const std::string& usageUnit, const ReadOptions& options, const Steering& steering = {});

}  // namespace roundhouse
