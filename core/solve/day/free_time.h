#pragma once

#include <algorithm>
#include <cassert>
#include <span>
#include <vector>

#include "core/schema/clock.h"

namespace roundhouse::day {

/// A minute that no layout reaches.
inline constexpr int kNever = 1'000'000'000;

/// When a bay, a person or a piece of equipment is free: stretches in order, which do not touch.
class FreeTime {
 public:
  FreeTime() = default;
  explicit FreeTime(Minutes all) : free_{all} {}

  /// The stretches that end after this minute.
  std::span<const Minutes> after(int minute) const {
    return {std::ranges::upper_bound(free_, minute, {}, &Minutes::to), free_.end()};
  }
  /// The stretch that holds this minute, or else the next.
  Minutes next(int minute) const { return after(minute).empty() ? Minutes{kNever, kNever} : after(minute).front(); }
  /// The minute by which so many free ones have passed from `from` on.
  int advance(int from, int minutes) const {
    if (minutes == 0) return from;
    for (const Minutes own : after(from)) {
      const int begin = std::max(from, own.from);
      if (own.to - begin >= minutes) return begin + minutes;
      minutes -= own.to - begin;
    }
    return kNever;
  }

  /// It must not begin before the last stretch does.
  void append(Minutes more) {
    assert(free_.empty() || free_.back().from <= more.from);
    if (free_.empty() || free_.back().to < more.from) free_.push_back(more);
    free_.back().to = std::max(free_.back().to, more.to);
  }
  void take(Minutes busy) {
    if (busy.length() <= 0) return;
    const auto first = std::ranges::upper_bound(free_, busy.from, {}, &Minutes::to);
    const auto last = std::ranges::lower_bound(first, free_.end(), busy.to, {}, &Minutes::from);
    if (first == last) return;
    const Minutes before{first->from, busy.from};
    const Minutes behind{busy.to, std::prev(last)->to};
    auto place = free_.erase(first, last);
    if (behind.length() > 0) place = free_.insert(place, behind);
    if (before.length() > 0) free_.insert(place, before);
  }

 private:
  std::vector<Minutes> free_;
};

}  // namespace roundhouse::day
