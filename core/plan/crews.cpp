#include "core/plan/crews.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>

namespace roundhouse {
namespace {

/// The longest time of which every job is a multiple, such as a quarter of an hour; 0 if there is none.
double commonGrain(std::span<const double> hours) {
  constexpr double kTicksInHour = 600;  // Both minutes and hundredths are whole in these.
  constexpr double kMostTicks = 1e7;
  constexpr double kRounding = 1e-14;
  std::int64_t common = 0;
  for (const double job : hours) {
    const double ticks = job * kTicksInHour;
    if (ticks > kMostTicks || std::abs(ticks - std::round(ticks)) > kRounding * ticks) return 0;
    common = std::gcd(common, std::llround(ticks));
  }
  return static_cast<double>(common) / kTicksInHour;
}

class BinSearch {
 public:
  BinSearch(std::span<const double> hours, int crews)
      : hours_(hours), order_(hours.size()), crewOf_(hours.size()), crews_(crews), grain_(commonGrain(hours)) {
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(order_, std::greater(), [&](std::size_t job) { return hours[job]; });
    total_ = std::accumulate(hours.begin(), hours.end(), 0.0);
  }

  Packing into(double window) {
    window_ = window + kHourTolerance;
    // No crew can use the end of a window that is less than a grain. Counting it as room would only prolong the search.
    if (grain_ > 0) window_ = std::min(window_, std::floor(window_ / grain_) * grain_ + kHourTolerance);
    if (!order_.empty() && hours_[order_.front()] > window_) return Packing::No;
    longestFirst();
    if (*std::ranges::max_element(loads_) <= window_) return Packing::Yes;
    loads_.assign(crews_, 0);
    tries_ = 0;
    if (place(0, total_)) return Packing::Yes;
    return tries_ > kMostTries ? Packing::Unknown : Packing::No;
  }

  void longestFirst() {
    loads_.assign(crews_, 0);
    for (const std::size_t job : order_) {
      const auto idlest = std::ranges::min_element(loads_);
      crewOf_[job] = static_cast<int>(idlest - loads_.begin());
      *idlest += hours_[job];
    }
  }

  Timetable result() const {
    Timetable table{.shifts = std::vector<Shift>(hours_.size())};
    std::vector<double> free(crews_);
    for (const std::size_t job : order_) {
      table.shifts[job] = {crewOf_[job] + 1, free[crewOf_[job]]};
      table.length = std::max(table.length, free[crewOf_[job]] += hours_[job]);
    }
    return table;
  }

 private:
  static constexpr int kMostTries = 300'000;

  bool place(std::size_t next, double left) {
    if (next == order_.size()) return true;
    if (++tries_ > kMostTries) return false;
    double room = 0;
    for (const double load : loads_) room += window_ - load >= hours_[order_.back()] ? window_ - load : 0;
    if (room < left - kHourTolerance) return false;
    const std::size_t job = order_[next];
    // Jobs of equal length are interchangeable, and so are crews with equal loads.
    const int first = next > 0 && hours_[order_[next - 1]] == hours_[job] ? crewOf_[order_[next - 1]] : 0;
    for (int crew = first; crew < crews_; ++crew) {
      const double load = loads_[crew];
      if (load + hours_[job] > window_ || std::find(&loads_[first], &loads_[crew], load) != &loads_[crew]) continue;
      loads_[crew] += hours_[job];
      crewOf_[job] = crew;
      if (place(next + 1, left - hours_[job])) return true;
      loads_[crew] = load;
    }
    return false;
  }

  std::span<const double> hours_;
  std::vector<std::size_t> order_;
  std::vector<int> crewOf_;
  std::vector<double> loads_;
  int crews_;
  double grain_;
  double total_ = 0;
  double window_ = 0;
  int tries_ = 0;
};

}  // namespace

Packing fitsWindow(std::span<const double> hours, int crews, double window) {
  double total = 0;
  double longest = 0;
  for (const double job : hours) {
    total += job;
    longest = std::max(longest, job);
  }
  window += kHourTolerance;
  if (longest > window || total > crews * window) return Packing::No;
  // Handing each job to the idlest crew never ends later than this.
  if (std::cmp_less_equal(hours.size(), crews) || (total - longest) / crews + longest <= window) return Packing::Yes;
  return BinSearch(hours, crews).into(window - kHourTolerance);
}

Timetable timetable(std::span<const double> hours, int crews, std::optional<double> window) {
  constexpr double kJustShorter = 1 - 1e-7;
  BinSearch packing(hours, crews);
  packing.longestFirst();
  Timetable best = packing.result();
  if (window && best.length > *window && packing.into(*window) == Packing::Yes) best = packing.result();
  while (crews > 1 && best.length > 0 &&
         packing.into(best.length * kJustShorter - 2 * kHourTolerance) == Packing::Yes) {
    best = packing.result();
  }
  return best;
}

}  // namespace roundhouse
