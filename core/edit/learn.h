#pragma once

#include "core/history/intake.h"
#include "core/history/proposals.h"
#include "core/history/review.h"
#include "core/report/result.h"
#include "core/schema/wording.h"

namespace roundhouse {

/// A project with new tables in its fleet list and its history, from which nothing has been derived yet.
struct Arrived {
  Project project;
  IntakeCounts counts;
  bool hasOrders = false;  ///< One of the tables was of work orders, if only an empty one.
};

struct LearnOptions {
  std::optional<int> asOf;  ///< By default `usualAsOf`.
  std::string law;          ///< See reviewParts.
  std::vector<Naming> namings;
  bool replaceLaws = false;  ///< Even by fits to fewer failures.

  std::vector<Correction> corrections;  ///< See applyCorrections.
};

struct Learned {
  Project project;
  int asOf = 0;
  std::vector<PartReview> parts;
  std::vector<FleetUnit> units;  ///< On that day.
  Problems leftOut;
  Problems warnings;
  Table changes;
  Table unnamed;  ///< See unnamedOrders.
  Message summary;
};

/// The last day of the history; or today, if that is only some days later.
int usualAsOf(std::optional<int> lastDay);

/// Derives the parts' laws from the whole history, fills in what the parts, tasks and types lack, and moves the
/// timetables' first day on. `wording` is for the text
/// that is stored. Throws BadInput and Cancelled.
Learned learn(const Project& before, Arrived arrived, const LearnOptions& options, const Wording& wording,
              const std::stop_token& stop = {});

}  // namespace roundhouse
