#pragma once

#include "core/model/component.h"

namespace roundhouse {

/// A kind of part in the catalogue. The components that name it take its values: see inheritance.h.
struct Part {
  std::string id;
  std::string name;
  std::optional<LifeLaw> life;
  std::string lifeSource;
  std::optional<double> age;
  std::vector<PastUsage> history;
  bool failed = false;
  std::optional<double> mtbf;
  std::vector<std::string> functions;
  std::optional<double> minReliability;
  std::optional<double> maxAge;
  std::optional<Work> replace;
  std::optional<Work> failure;
  std::optional<Work> repair;
  std::vector<Spare> spares;
  std::optional<Service> service;
  std::optional<HumanError> humanError;
  std::optional<Defects> defects;
  std::optional<OnFailure> onFailure;
  std::optional<LifeLaw> startingLife;
  bool byMeter2 = false;
  std::vector<std::string> words;
  std::optional<int> lifeFailures;
  MadeUp madeUp;
  std::vector<LawUncertainty> lifeUncertainty;
  bool mendedRunning = false;
  std::optional<RepairTimes> repairTimes;
  std::optional<double> repairSpread;
  std::optional<double> spareWait;
  Record extra;

  const std::string& label() const { return name.empty() ? id : name; }
  static const Schema& schema();
  bool operator==(const Part&) const = default;
};

}  // namespace roundhouse
