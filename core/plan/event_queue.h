#pragma once

#include <algorithm>
#include <bit>
#include <limits>
#include <vector>

namespace roundhouse {

/// The next time of each of a fixed set of events, as a tournament tree.
class EventQueue {
 public:
  static constexpr double kNever = std::numeric_limits<double>::infinity();

  explicit EventQueue(std::size_t events)
      : leaves_(std::bit_ceil(events)), times_(2 * leaves_, kNever), winners_(2 * leaves_) {
    for (std::size_t event = 0; event < leaves_; ++event) winners_[leaves_ + event] = event;
  }

  double firstTime() const { return times_[1]; }
  std::size_t first() const { return winners_[1]; }

  void set(std::size_t event, double time) {
    std::size_t node = leaves_ + event;
    if (times_[node] == time) return;
    for (times_[node] = time; node > 1; node /= 2) {
      // Without a branch, which would be mispredicted half the time.
      const double rival = times_[node ^ 1U];
      event ^= (event ^ winners_[node ^ 1U]) & -static_cast<std::size_t>(rival < time);
      times_[node / 2] = time = std::min(rival, time);
      winners_[node / 2] = event;
    }
  }

 private:
  std::size_t leaves_;
  std::vector<double> times_;
  std::vector<std::size_t> winners_;
};

}  // namespace roundhouse
