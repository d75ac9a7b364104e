#pragma once

#include <map>

#include "core/model/project.h"

namespace roundhouse {

/// Finds the corrections of a project's orders. The project must outlive it.
class Corrections {
 public:
  explicit Corrections(const Project& project);

  const Project& project() const { return project_; }
  /// Null if the order has none.
  const Correction* of(const WorkOrder& order) const;
  bool isFailure(const WorkOrder& order) const;
  /// A warning for each one whose order has since been moved, reworded or withdrawn.
  Problems lapsed() const;

 private:
  const Project& project_;
  std::multimap<int, const Correction*> byDay_;
};

/// Each takes the place of any that its order has; one that changes nothing only takes that away. Throws BadInput.
void applyCorrections(Project& project, const std::vector<Correction>& corrections);

}  // namespace roundhouse
