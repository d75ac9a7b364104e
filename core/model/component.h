#pragma once

#include "core/model/life_law.h"
#include "core/model/made_up.h"
#include "core/model/on_failure.h"
#include "core/model/repair_times.h"

namespace roundhouse {

/// The id under which a plan names a component's own `replace`.
inline constexpr std::string_view kGenuine = "genuine";

struct Work {
  double cost = 0;
  double hours = 0;
  std::optional<double> labour;
  Record extra;
  static const Schema& schema();
  bool operator==(const Work&) const = default;
};

template <class T>
Field labourField() {
  return field("labour", &T::labour, say("Labour"), say("The hours of all the people who work on it, added up."))
      .in(Unit::Hours)
      .from(0)
      .upTo(1e6)
      .emptyMeans(say("as its hours"));
}

template <class T>
Field wordsField() {
  return field("words", &T::words, say("Words in orders"),
               say("Phrases that name it in a work order, beside its name."))
      .emptyMeans(say("only its name"))
      .advanced();
}

struct Spare {
  std::string id;
  double cost = 0;
  double lifeFactor = 1;
  double age = 0;
  std::optional<int> stock;
  Record extra;
  static const Schema& schema();
  bool operator==(const Spare&) const = default;
};

struct Service {
  double cost = 0;
  double hours = 0;
  std::vector<double> ageKept;
  std::vector<double> hazardGrowth;
  double costGrowth = 0;
  double wearLeft = 0;
  double driftGrowth = 0;
  std::optional<double> labour;
  Record extra;
  static const Schema& schema();
  bool operator==(const Service&) const = default;
};

struct HumanError {
  double probability = 0;
  double detection = 0;
  double lifeFactor = 1;
  Record extra;
  static const Schema& schema();
  bool operator==(const HumanError&) const = default;
};

struct Defects {
  double rate = 0.01;
  LifeLaw delay;
  double detection = 1;
  double inspectionCost = 0;
  double repairCost = 0;
  Record extra;
  static const Schema& schema();
  bool operator==(const Defects&) const = default;
};

/// A stretch of a part's past, in one set of conditions.
struct PastUsage {
  double usage = 0;
  std::string conditions;
  Record extra;
  static const Schema& schema();
  bool operator==(const PastUsage&) const = default;
};

/// What tells a component's own keys from its part's. Only inheritance.cpp looks inside.
struct Inheritance {
  Value offer;                        ///< The part's keys, as they were when the component took them.
  std::vector<std::string> restated;  ///< Own keys that say no more than would hold without them.
  bool operator==(const Inheritance&) const = default;
};

/// A position in the system, and what is fitted there today. The members hold the values in effect, whether they are
/// its own or come from its `part`.
struct Component {
  std::string id;
  std::string name;
  std::optional<LifeLaw> life;
  std::string lifeSource;
  double age = 0;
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
  std::optional<LifeLaw> startingLife;  ///< What it was given when it was added, for want of data.
  bool byMeter2 = false;
  std::vector<std::string> words;
  std::string part;  ///< The id of a Part; empty if it has none.
  Inheritance inheritance;
  std::optional<int> lifeFailures;  ///< How many its life was fitted to.
  MadeUp madeUp;
  std::vector<LawUncertainty> lifeUncertainty;  ///< Of its law, or of each of that law's modes.
  bool mendedRunning = false;
  std::optional<RepairTimes> repairTimes;
  std::optional<double> repairSpread;
  std::optional<double> spareWait;
  Record extra;

  /// What its failures lead to, unless a study says otherwise.
  OnFailure failurePolicy() const { return onFailure.value_or(service ? OnFailure::Patch : OnFailure::Replace); }
  /// What a failure takes in all, the new part included.
  Work failureWork() const { return failure.value_or(replace.value_or(Work{})); }
  /// What its spares are stocked by: its part, or else itself.
  const std::string& stockId() const { return part.empty() ? id : part; }
  const std::string& label() const { return name.empty() ? id : name; }
  static const Schema& schema();
  bool operator==(const Component&) const = default;
};

}  // namespace roundhouse
