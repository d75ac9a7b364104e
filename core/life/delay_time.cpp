#include "core/life/delay_time.h"

#include "core/numeric/calculus.h"

namespace roundhouse {

double failuresPerRate(const Life& delay, double detection, double interval, double from, double to) {
  constexpr int kMostTerms = 5000;
  const auto failed = [&](double age) { return delay.chance(age).fails; };
  double total = 0;
  double missed = 1;
  for (int n = 0; n < kMostTerms && missed > 1e-13 * total / interval; ++n) {
    // Once the delay has surely run out, every later term is the same, and their weights sum to `missed`.
    if (delay.chance(n * interval + from).works < 1e-13) return total + missed * (to - from);
    total += detection * missed * integrate(failed, {n * interval + from, n * interval + to}, 1e-9);
    missed *= 1 - detection;
  }
  return total + missed * (to - from) * failed(kMostTerms * interval);
}

}  // namespace roundhouse
