#pragma once

#include "core/model/studies/fleet.h"
#include "core/plan/depot/windows.h"

namespace roundhouse::fleet {

class Bays {
 public:
  Bays(int count, const Workdays& workdays) : count_(count), load_(workdays.size()) {}

  /// The latest start that has a bay free all along, or else the one that overbooks least.
  int bestStart(const Window& window, int length) const;
  /// In how many of the slots there is no room for this many more.
  int clashes(int start, int length, int more = 1) const;
  /// With -1, cancels.
  void book(int start, int length, int units = 1);
  /// The slots of units that have no bay.
  int excess() const;

 private:
  int count_;
  std::vector<int> load_;
};

}  // namespace roundhouse::fleet
