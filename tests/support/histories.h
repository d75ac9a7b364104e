#pragma once

#include "core/io/import/history_tables.h"
#include "tests/support/samples.h"

// Histories whose truth is known.

namespace roundhouse::test {

/// A depot's three exports, and what is true of it. Each unit gets a service every 10,000 km and a test every year. Its
/// pads and its pump fail by known laws, and pads that reach 80,000 km are changed at the next service.
struct Exports {
  static constexpr double kPadScale = 90'000;
  static constexpr double kPadShape = 4;
  static constexpr double kPumpScale = 200'000;
  static constexpr double kPumpShape = 2;

  std::string fleet, orders, readings;
  int lastDay = 0;
  std::size_t orderCount = 0;
  std::vector<double> odometers;  ///< On the last day.
  std::vector<double> padAges;
};

/// Half of the units are older than the log. Some readings have a digit too many, and some meters are replaced.
Exports exportsOf(Dice& dice, int units, int years);

/// Reads tables of any of the three kinds into the project, and learns. Throws BadInput.
Learned learnFrom(const Project& project, const std::vector<std::string>& tables, const LearnOptions& options = {},
                  const ReadOptions& reading = {});
/// As the fleet list shows it.
FleetUnit stateOf(const Project& project, std::size_t unit = 0);
/// As learnFrom, taking every suggestion.
Learned learnAccepting(const Project& project, const std::vector<std::string>& tables);

}  // namespace roundhouse::test
