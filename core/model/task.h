#pragma once

#include "core/model/component.h"

namespace roundhouse {

/// Up to when a task is in time once its days or months have run out.
enum class DueAt : std::uint8_t { Day, WeekEnd, MonthEnd };
const std::vector<Choice>& choicesOf(DueAt /*type*/);

/// Recurring work that must be done. It falls due by whichever of its limits comes first.
struct Task {
  std::string id;
  std::string name;
  std::optional<double> every;
  std::optional<int> everyDays;
  double cost = 0;  ///< With the tasks that it includes, as are its hours and its labour.
  double hours = 0;
  std::optional<double> labour;
  std::vector<std::string> includes;
  std::optional<double> everyMeter2;
  bool fixedGrid = false;
  std::optional<double> tolerance;
  bool statutory = false;
  std::vector<std::string> renews;
  std::vector<std::string> needs;
  std::vector<std::string> words;
  MadeUp madeUp;
  std::optional<int> everyMonths;
  std::optional<DueAt> dueAt;
  std::optional<int> keepsDateDays;
  std::optional<int> earlyDays;
  std::string skill;
  bool outside = false;  ///< A supplier does it, so it takes the unit, and no bay or labour.
  Record extra;

  bool goesByCalendar() const { return everyDays || everyMonths; }
  bool recurs() const { return every || everyMeter2 || goesByCalendar(); }
  /// The law counts from the test itself, so no grid may leave a statutory task longer.
  bool isOnGrid() const { return fixedGrid && !statutory; }
  const std::string& label() const { return name.empty() ? id : name; }
  static const Schema& schema();
  bool operator==(const Task&) const = default;
};

template <class T>
std::vector<Field> whoDoesItFields() {
  return {
      field("skill", &T::skill, say("Skill"), say("Only people with this skill may do it.")).emptyMeans(say("anyone")),
      field("outside", &T::outside, say("By a supplier"),
            say("It takes the unit for its hours, but no bay and none of your people."))};
}

/// What the units of one build have in common.
struct VehicleType {
  std::string id;
  std::string name;
  std::vector<std::string> components;
  std::vector<std::string> tasks;
  std::string diagram;              ///< Empty: its components are in series.
  std::vector<std::string> onRoad;  ///< Hours of each day, such as "07:00-09:00", in which no visit is to hold it.
  std::optional<double> purchasePrice;
  Record extra;

  const std::string& label() const { return name.empty() ? id : name; }
  static const Schema& schema();
  bool operator==(const VehicleType&) const = default;
};

/// The task and all that it includes, at any depth, each once. Ids that name no task are passed over.
std::vector<const Task*> coveredBy(const Task& task, const std::vector<Task>& tasks);

/// Whether doing the task `outer` does `inner` too; false if there is no task `outer`.
bool covers(const std::string& outer, const std::string& inner, const std::vector<Task>& tasks);

}  // namespace roundhouse
