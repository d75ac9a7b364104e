#pragma once

#include "core/model/made_up.h"
#include "core/model/on_failure.h"
#include "core/model/studies/depot_inputs.h"
#include "core/model/studies/people.h"
#include "core/model/studies/shared_options.h"
#include "core/model/what_if.h"

namespace roundhouse {

enum class FleetSolver : std::uint8_t { Optimal, WhenDue };
const std::vector<Choice>& choicesOf(FleetSolver /*type*/);

struct FleetStudy {
  std::string start;
  int days = 365;
  std::optional<double> every;  ///< With `everyDays` and `earlyDays`, a task in place of the project's.
  std::optional<double> target;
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
  Minimise minimise = Minimise::TotalCost;
  FleetSolver solver = FleetSolver::Optimal;
  double stopCost = 0;
  bool shareBays = false;
  std::optional<double> labourHours;
  std::optional<int> mostInDepot;
  std::optional<int> neededInService;
  std::map<std::string, double> mostByType;
  std::map<std::string, double> neededByType;
  std::map<std::string, double> equipment;
  std::vector<LimitChange> changes;
  std::vector<SparesOrder> orders;
  double serviceLevel = 0.95;
  double onTime = 0.98;
  std::optional<double> crewHours;
  double overnightCost = 0;
  std::vector<Person> people;  ///< If there are any, they stand in for `crewHours` and `shiftHours`.
  MadeUp madeUp;
  std::vector<StoredVisit>
      issued;  ///< What the workshop has been given. Those that were dropped since are `Cancelled`.
  Record extra;

  /// The depot is not closed, and if it has people, one of them works.
  bool opensOn(Weekday day) const;
  /// Where nothing varies and nobody is named, it is a study of hours, whose days need not work out minute by minute.
  bool isToWorkBy() const { return solver == FleetSolver::Optimal && (onTime > 0 || !people.empty()); }
  /// How long a bay works on an ordinary day, and the people's hours on an average one.
  double usualDayHours() const;
  std::optional<double> usualCrewHours() const;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const FleetStudy&) const = default;
};

}  // namespace roundhouse
