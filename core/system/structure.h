#pragma once

#include <stop_token>

#include "core/model/project.h"
#include "core/system/program.h"

namespace roundhouse {

/// About 1 GB of decision diagram.
inline constexpr std::size_t kMostDiagramNodes = 30'000'000;

enum class Spares : std::uint8_t {
  Cold,  ///< Exact: each standby group is one input, whose life the caller works out.
  Hot,   ///< Spares age as if they ran, which errs on the safe side and needs nothing but the components' chances.
};

struct StandbyGroup {
  std::vector<int> active;
  std::vector<int> spares;
  double switchReliability = 1;
  bool operator==(const StandbyGroup&) const = default;
};

/// A compiled diagram. The program's inputs are the project's components, followed, with cold spares, by the groups.
struct Structure {
  Program program;
  std::vector<std::uint32_t> levels;  ///< See CompiledCircuit.
  std::vector<StandbyGroup> groups;
};

/// The project must have passed validation. Throws BadInput for a diagram that needs more than `mostNodes`.
Structure compile(const Project& project, Spares spares, const std::stop_token& stop = {},
                  std::size_t mostNodes = kMostDiagramNodes);
/// The same for a unit of one type, with hot spares. The program's inputs are that type's components.
Structure compile(const Project& project, const VehicleType& type, const std::stop_token& stop);

}  // namespace roundhouse
