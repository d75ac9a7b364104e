#include "core/fit/life_data.h"

namespace roundhouse {

double LifeData::failures() const {
  double total = 0;
  for (const LifeRecord& life : lives) total += life.high < kStillRunning ? life.count : 0;
  return total;
}

double LifeData::survivors() const {
  double total = 0;
  for (const LifeRecord& life : lives) total += life.high < kStillRunning ? 0 : life.count;
  return total;
}

}  // namespace roundhouse
