#include "core/solve/fleet/bays.h"

namespace roundhouse::fleet {

int Bays::clashes(int start, int length, int more) const {
  return static_cast<int>(std::count_if(load_.begin() + start, load_.begin() + start + length,
                                        [&](int load) { return load + more > count_; }));
}

int Bays::bestStart(const Window& window, int length) const {
  int best = window.latest;
  int fewest = length + 1;
  for (int start = window.latest; start >= window.earliest && fewest > 0; --start) {
    if (const int own = clashes(start, length); own < fewest) std::tie(best, fewest) = std::pair(start, own);
  }
  return best;
}

void Bays::book(int start, int length, int units) {
  for (int slot = start; slot < start + length; ++slot) load_[slot] += units;
}

int Bays::excess() const {
  int total = 0;
  for (const int load : load_) total += std::max(0, load - count_);
  return total;
}

}  // namespace roundhouse::fleet
