#pragma once

#include "core/schema/codec.h"

namespace roundhouse {

/// A named set of changes to the inputs, under which any study can be run again.
struct Scenario {
  std::string id;
  std::optional<double> target;
  std::optional<double> usageFactor;
  std::optional<int> bays;
  std::string conditions;
  std::optional<double> temperatureC;
  std::optional<double> humidityPercent;
  std::map<std::string, double> lifeFactor;
  std::map<std::string, double> price;
  std::optional<double> labourHours;
  std::optional<int> mostInDepot;
  std::optional<int> neededInService;
  std::map<std::string, double> intervalFactor;
  std::map<std::string, double> partLifeFactor;
  std::map<std::string, double> partPrice;
  std::map<std::string, double> limits;
  std::optional<double> missionLength;
  std::optional<double> priceFactor;
  std::map<std::string, double> optionPrice;  ///< By "subsystem/option".
  std::optional<double> crewHours;
  Record extra;
  static const Schema& schema();
  bool operator==(const Scenario&) const = default;
};

}  // namespace roundhouse
