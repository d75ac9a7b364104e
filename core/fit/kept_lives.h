#pragma once

#include "core/fit/fit.h"
#include "core/model/project.h"

namespace roundhouse {

/// Of one fit, once those that are alike have been counted together. More would slow every edit.
inline constexpr std::size_t kMostKeptRecords = 100'000;

/// Adds the records to the project's fit of this name, or to a new one. Groups go by their names; one without a name
/// joins a fit's only group. Throws BadInput beyond the limit.
void keepLives(Project& project, const std::string& id, const std::vector<LifeData>& more);

/// Keeps the records as a fit of their own, unless the project has just these under this name. Returns its id, which is
/// the name with a number if that was taken.
std::string keepAsNewFit(Project& project, const std::string& name, const std::vector<LifeData>& lives);
/// Throws BadInput if its columns do not agree.
std::vector<LifeData> livesOf(const KeptFit& kept);

inline FitOptions optionsOf(const KeptFit& kept) {
  return {.shape = kept.shape, .confidence = kept.confidence, .alsoWeibull3 = kept.failureFree};
}

}  // namespace roundhouse
