#pragma once

#include "core/history/events.h"

// Parts that are taken out of one position and fitted to another, as their serial numbers show.
namespace roundhouse {

/// One part's time in one position.
struct Posting {
  std::string serial;
  double order = 0;              ///< Among that part's postings.
  std::optional<double> length;  ///< Nothing if its beginning is not known.
  bool failed = false;           ///< Then it comes back overhauled, if at all.
  const Posting* goesOnFrom = nullptr;
  std::optional<double> carried = 0;  ///< The usage that it brought along; nothing if that is not known.
};

/// Works out which each goes on from, and what it brought along.
void carryUsage(std::vector<Posting>& postings);

/// See Events::carriedUsage.
std::unordered_map<const WorkOrder*, double> usageCarriedBySerials(const Events& events);

}  // namespace roundhouse
