#pragma once

#include "core/schema/clock.h"
#include "core/schema/codec.h"

// Who works in the depot, and when.

namespace roundhouse {

enum class Weekday : std::uint8_t { Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday };
const std::vector<Choice>& choicesOf(Weekday /*type*/);

struct DaysAway {
  std::string from;
  std::string to;  ///< Included.
  Record extra;

  static const Schema& schema();
  bool operator==(const DaysAway&) const = default;
};

struct Person {
  std::string id;
  std::vector<std::string> shift{"08:00", "16:00"};
  std::vector<Weekday>
      days;  ///< Empty for each on which the depot is open. A night shift is of the day that it begins.
  std::vector<std::string> skills;
  std::vector<DaysAway> away;
  Record extra;

  /// From the midnight before it begins. Empty if the shift cannot be read.
  Minutes shiftMinutes() const;
  bool worksOn(Weekday day) const { return days.empty() || std::ranges::count(days, day) > 0; }
  /// On a day number on which the depot is open.
  bool isThereOn(int day) const;
  /// Anyone has the empty skill. Case and spacing do not count.
  bool has(std::string_view skill) const;

  /// From "06:00-14:00", and from "Mon-Fri", "Mo, Di, Do" or "周一至周五". Each returns why it cannot, or nothing.
  Message setShift(std::string_view text);
  Message setDays(std::string_view text);

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const Person&) const = default;
};

/// The minutes that any of them covers, in order.
std::vector<Minutes> unionOf(std::vector<Minutes> shifts);
double hoursOf(const std::vector<Minutes>& shifts);
/// A working day of these hours where no people are named: from 08:00, unless it is too long for that.
Minutes usualOpening(double hours);

}  // namespace roundhouse
