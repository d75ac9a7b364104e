// The one table reader's questions and answers. Every import says what its columns mean, and gets them typed.
#pragma once

#include <cmath>
#include <functional>
#include <map>
#include <stop_token>

#include "core/io/header_text.h"
#include "core/schema/problem.h"

namespace roundhouse {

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
  bool mayBeEmpty = false;  ///< A required column's cells must otherwise be filled.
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
  std::string study;                ///< The one that a table is for, if it belongs to a study.
  std::size_t mostRows = SIZE_MAX;  ///< For a glance at the first rows.
  std::optional<int> asOf;          ///< The day of the odometer readings.
};

struct Steering {
  std::stop_token stop;
  std::function<void(double)> progress;
};

struct Values {
  int column = -1;  ///< In the file, from 0.
  std::string header;
  bool dates = false;
  std::vector<double> numbers;  ///< NaN for an empty cell. For text, the index of its word.
  std::vector<std::string> words;

  bool present() const { return column >= 0; }
  bool has(std::size_t row) const { return present() && !std::isnan(numbers[row]); }
  double number(std::size_t row, double otherwise) const { return has(row) ? numbers[row] : otherwise; }
  const std::string& text(std::size_t row) const;
};

struct Records {
  std::string fileName;
  ReadOptions found;  ///< What was used, guesses included.
  std::vector<std::string> sheets;
  std::vector<std::string> headers;
  std::vector<std::vector<std::string>> sample;  ///< The first rows' cells as they stand.

  std::vector<int> rows;  ///< The file's own number for each record.
  std::map<std::string, Values, std::less<>> values;
  Problems problems;

  std::size_t size() const { return rows.size(); }
  const Values& operator[](std::string_view meaning) const;
  Place placeOf(std::size_t record, const Values& column) const;
  /// Notes a bad cell. Past some hundreds they are only counted.
  void refuse(std::size_t record, const Values& column, Message why);
  void note(Problem problem);
  bool failed() const;

 private:
  std::size_t unlisted_ = 0;
};

/// Reads CSV, TSV or .xlsx. Usage is converted to `usageUnit`, if that is a known one. Nothing is thrown but Cancelled:
/// faults are in `problems`, and what was found out so far is there for a preview.
Records readRecords(std::string bytes, const std::string& fileName, const std::vector<Meaning>& meanings,
                    const std::string& usageUnit, const ReadOptions& options, const Steering& steering = {});

}  // namespace roundhouse
