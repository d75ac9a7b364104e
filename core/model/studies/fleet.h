#pragma once

#include "core/model/on_failure.h"
#include "core/model/studies/shared_options.h"

namespace roundhouse {

enum class Weekday : std::uint8_t { Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday };
const std::vector<Choice>& choicesOf(Weekday /*type*/);

/// The depot's shelf for one kind of spare.
struct Stock {
  std::string component;
  std::string spare;  ///< Empty for the genuine part.
  int onHand = 0;
  std::optional<int> leadDays;
  Record extra;
  static const Schema& schema();
  bool operator==(const Stock&) const = default;
};

struct FleetStudy {
  std::string start;
  int days = 365;
  double every = 1000;
  double target = 0.9;
  Measure measure = Measure::SinceNew;
  std::optional<Mission> mission;
  int bays = 1;
  int earlyDays = 0;
  double stopHours = 0;
  double shiftHours = 8;
  std::vector<Weekday> closedOn;
  std::vector<std::string> holidays;
  int leadDays = 0;
  int crews = 1;
  std::string conditions;
  std::optional<double> timeLimit;
  std::optional<int> everyDays;
  std::vector<Stock> stock;
  int keepDays = 28;
  std::optional<OnFailure> onFailure;
  Record extra;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const FleetStudy&) const = default;
};

}  // namespace roundhouse
