#pragma once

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
  double timeOf(std::size_t event) const { return times_[leaves_ + event]; }

  void set(std::size_t event, double time) {
    std::size_t node = leaves_ + event;
    if (times_[node] == time) return;
    for (times_[node] = time; node > 1; node /= 2) {
      const std::size_t left = node & ~std::size_t{1};
      const std::size_t winner = left + static_cast<std::size_t>(times_[left + 1] < times_[left]);
      times_[node / 2] = times_[winner];
      winners_[node / 2] = winners_[winner];
    }
  }

 private:
  std::size_t leaves_;
  std::vector<double> times_;
  std::vector<std::size_t> winners_;
};

}  // namespace roundhouse
