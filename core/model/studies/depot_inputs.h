#pragma once

#include "core/schema/codec.h"

// What a depot has to work with, beyond its usual bays and hours.

namespace roundhouse {

/// Other limits for some days. What it leaves out stays as it is.
struct LimitChange {
  std::string from;
  std::string to;  ///< Included.
  std::optional<int> bays;
  std::optional<double> labourHours;
  std::optional<int> mostInDepot;
  std::optional<int> neededInService;
  std::map<std::string, double> mostByType;
  std::map<std::string, double> neededByType;
  std::map<std::string, double> equipment;
  std::string note;
  std::optional<double> crewHours;
  Record extra;

  static const Schema& schema();
  bool operator==(const LimitChange&) const = default;
};

/// The depot's shelf for one kind of spare. It names a part, or a component.
struct Stock {
  std::string component;
  std::string spare;  ///< Empty for the genuine part.
  int onHand = 0;
  std::optional<int> leadDays;
  std::string part;
  std::string countedOn;  ///< In the morning; empty for the timetable's first day.
  Record extra;

  static const Schema& schema();
  bool operator==(const Stock&) const = default;
};

/// Spares that have been ordered already.
struct SparesOrder {
  std::string part;
  std::string component;
  std::string spare;
  int count = 1;
  std::string date;  ///< Of their arrival.
  Record extra;

  static const Schema& schema();
  bool operator==(const SparesOrder&) const = default;
};

/// The limits beside the bays that a study has, and that a change or a scenario may set otherwise.
template <class T>
std::vector<Field> limitFields(const Message& whenEmpty) {
  return {field("crew_hours", &T::crewHours, say("Crew hours a day"),
                say("People's hours on a working day, for all work: six mechanics on eight hours give 48. The plan "
                    "leaves room for breakdowns, other work and absence."))
              .in(Unit::Hours)
              .from(0)
              .upTo(1e9)
              .emptyMeans(whenEmpty),
          field("labour_hours", &T::labourHours, say("Most planned labour"),
                say("A limit on the people's hours a day that planned work may take."))
              .in(Unit::Hours)
              .from(0)
              .upTo(1e9)
              .emptyMeans(whenEmpty)
              .advanced(),
          field("needed_in_service", &T::neededInService, say("Needed in service"),
                say("This many units must have no planned work on any one day."))
              .from(0)
              .upTo(1e6)
              .emptyMeans(whenEmpty),
          field("most_in_depot", &T::mostInDepot, say("Most in the depot"),
                say("At most this many units have planned work on any one day."))
              .from(0)
              .upTo(1e6)
              .emptyMeans(whenEmpty)};
}

template <class T>
std::vector<Field> limitFieldsByName(const Message& whenEmpty) {
  return {field("needed_by_type", &T::neededByType, say("Needed, by type"),
                say("This many units of the type must have no planned work on any one day."))
              .naming(Refers::Type)
              .from(0)
              .upTo(1e6)
              .emptyMeans(whenEmpty)
              .advanced(),
          field("most_by_type", &T::mostByType, say("Most in, by type"),
                say("At most this many units of the type have planned work on any one day."))
              .naming(Refers::Type)
              .from(0)
              .upTo(1e6)
              .emptyMeans(whenEmpty)
              .advanced(),
          field("equipment", &T::equipment, say("Equipment"),
                say("How many the depot has of what tasks need, as in: lathe 1; pit 2. Each works a bay's hours."))
              .from(0)
              .upTo(1e6)
              .advanced()};
}

}  // namespace roundhouse
