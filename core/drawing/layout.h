#pragma once

#include "core/model/block.h"

namespace roundhouse {

inline constexpr double kGrid = 10;
inline constexpr double kColumnGap = 40;
inline constexpr double kRowGap = 16;
inline constexpr Point kEndSize{44, 26};

/// Width and height. A node's position is its centre.
Point sizeOf(const Node& node);
Point snapped(Point point);

/// Places everything in columns from left to right, with few crossings and with parallel branches centred.
void layOut(Graph& graph);
/// Puts In and Out either side of nodes that have their positions.
void placeEnds(Graph& graph);

}  // namespace roundhouse
