#pragma once

#include <optional>
#include <string>

#include "core/solve/day/free_time.h"

// One day's visits as a scheduling problem. Minutes count from the midnight before the plan's first day.

namespace roundhouse::day {

inline constexpr int kNoBay = -1;
inline constexpr int kNobody = -1;

/// A piece of work that asks for the same people and equipment throughout.
struct Operation {
  std::string work;  ///< The id of a task or a component; empty for the stop itself.
  bool isOnPart = false;
  int minutes = 0;  ///< It lasts at least so many open ones.
  int labour = 0;
  std::vector<int> able;       ///< The people who may do it, those with the fewest skills first.
  std::vector<int> equipment;  ///< Kinds, among the shop's.
};

/// What one unit is to have done in one bay, one operation after the other.
struct Order {
  std::vector<Operation> operations;
  Minutes begins;  ///< Within these.
  int deadline = 0;
  std::vector<Minutes> onRoad;       ///< It is in no bay then.
  std::optional<Minutes> wholeDays;  ///< It has its bay for these, where bays are not shared.
  int urgency = 0;                   ///< The higher goes first.
  bool isPinned = false;
  int bay = kNoBay;
  int person = kNobody;

  int minutes() const;
};

struct Shop {
  FreeTime open;
  std::vector<FreeTime> bays;
  std::vector<FreeTime> people;  ///< Without any, work only takes its time.
  std::vector<std::vector<FreeTime>> equipment;
};

/// One person's unbroken time on one operation; or without a person, the operation's own.
struct Stretch {
  int operation = 0;
  int person = kNobody;
  Minutes time;
};

struct Placement {
  int bay = kNoBay;  ///< If it has none, it could not begin on its day or never ends.
  Minutes time;
  std::vector<Stretch> stretches;

  bool meets(const Order& order) const { return bay != kNoBay && time.to <= order.deadline; }
};

/// Places each order, and takes what they use out of the shop. As few as it can find miss their deadlines.
std::vector<Placement> schedule(Shop& shop, std::span<const Order> orders);

}  // namespace roundhouse::day
