#pragma once

#include <string>

#include "core/schema/message.h"

namespace roundhouse {

/// Turns messages and figures into text, in a project's units. English, unless a subclass says otherwise.
class Wording {
 public:
  Wording() = default;
  Wording(std::string usageUnit, std::string currency)
      : usageUnit_(std::move(usageUnit)), currency_(std::move(currency)) {}
  Wording(const Wording&) = default;
  Wording(Wording&&) = default;
  Wording& operator=(const Wording&) = default;
  Wording& operator=(Wording&&) = default;
  virtual ~Wording() = default;

  std::string text(const Message& message) const;
  /// "1,250,000 km", "99.53%".
  std::string text(Quantity quantity) const;
  /// The figure for a place whose heading names the unit. Per cent signs stay.
  std::string figure(Quantity quantity) const;
  std::string unitName(Unit unit) const;
  /// "Cost (CNY)".
  std::string heading(const Message& label, Unit unit) const;
  /// The same over numbers that are written as they are held, as in a workbook.
  std::string headingOfHeld(const Message& label, Unit unit) const;
  /// What a value is multiplied by to be shown: a cost is given by the year or by 1,000 km, and held by the day or the
  /// km.
  double scaleOf(Unit unit) const;

 protected:
  virtual std::string translate(std::string_view pattern) const { return std::string(pattern); }
  virtual std::string decimalMark() const { return "."; }
  virtual std::string groupMark() const { return ","; }
  virtual std::string listMark() const { return ", "; }
  virtual std::string dateText(int day, bool monthOnly) const;
  /// Plain digits with the decimal mark, and if `grouped` the marks between thousands.
  std::string localised(std::string_view digits, bool grouped) const;

 private:
  std::string heldUnitName(Unit unit) const;
  std::string fixed(double value, int decimals, bool trim) const;
  std::string significant(double value, int digits) const;

  std::string argumentText(const Argument& argument) const;

  std::string usageUnit_;
  std::string currency_;
};

inline bool isDate(Unit unit) {
  return unit == Unit::Date || unit == Unit::Month;
}

/// Whether the unit is held as a fraction and shown in per cent.
inline bool shownInPercent(Unit unit) {
  return unit == Unit::Probability || unit == Unit::Share;
}

}  // namespace roundhouse
