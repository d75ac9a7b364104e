#pragma once

#include "core/schema/codec.h"

namespace roundhouse {

/// A terrain, a climate or a way of working, and what it does to each component.
struct Conditions {
  std::string id;
  std::optional<double> temperatureC;
  std::optional<double> humidityPercent;
  std::map<std::string, double> lifeFactor;
  std::map<std::string, double> duty;
  Record extra;
  static const Schema& schema();
  bool operator==(const Conditions&) const = default;
};

/// Gives a field the unit and range of an air temperature or humidity, and names the usual slip.
Field temperature(Field field);
Field humidity(Field field);

}  // namespace roundhouse
