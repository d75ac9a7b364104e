#pragma once

#include "core/schema/chart.h"
#include "core/schema/table.h"
#include "core/system/cut_sets.h"
#include "core/system/system_life.h"

namespace roundhouse {

inline constexpr int kHighestCutOrder = 50;
inline constexpr std::size_t kMostCutSetsListed = 10'000;

/// Checks the project and compiles its diagram with cold spares. Throws BadInput.
std::shared_ptr<const Structure> compileForAnalysis(const Project& project, const std::stop_token& stop = {});

/// What a structure's input is called: a component's id or name, or a standby group's members, as in "A+B".
std::string inputName(const Project& project, const Structure& structure, std::size_t input, bool byId);

/// The inputs that stand for themselves: members of a standby group are left to their group.
std::vector<std::size_t> independentInputs(const Project& project, const Structure& structure);

/// The usage over which the system's curve is worth drawing, rounded to a few digits.
double interestingSpan(const SystemLife& life, const std::stop_token& stop = {});

/// The system's curve over those of its least reliable inputs; `chosen`, if it is a component's index, stands out.
Chart systemChart(const Project& project, const Structure& structure, const std::vector<double>& usages,
                  const SystemLife::Curves& curves, int chosen);

/// One row for each independent input, the most critical first.
Table importanceTable(const Project& project, const Structure& structure, const SystemLife& life, double usage,
                      const std::stop_token& stop = {});
/// Within an order, the likeliest at this usage first.
Table cutSetTable(const Project& project, const Structure& structure, const CutSets& cuts,
                  const std::vector<Chance>& inputs);
Table allocationTable(const Project& project, const std::vector<double>& requirements);

}  // namespace roundhouse
