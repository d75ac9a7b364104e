// Which readings to believe. They are put in order of their days, and the best chain through them is found by dynamic
// programming. Each reading in the chain is worth 1. A step from one to the next is free if the meter could have run
// so, and is otherwise taken for a replaced meter, at a price. So a lone slip is left out, and a drop that lasts is
// kept.

#include "core/history/meter.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <ranges>

#include "core/numeric/statistics.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

using Point = Meter::Point;

/// No unit runs this many times its usual pace from one reading to the next, unless it has a busy season.
constexpr double kMostPaces = 5;
/// A meter that was new since the last reading shows at most this many.
constexpr double kMostPacesFromZero = 1.5;
/// An order may carry the reading of the day on which it was opened.
constexpr double kStaleDays = 4;
constexpr double kRecentDays = 91;
constexpr double kShortestSlope = 4;
/// The longest run of readings that can be left out.
constexpr std::size_t kLookBack = 60;

// What a step costs, in readings.
constexpr double kNewMeter = 0.9;
constexpr double kMuchLowerMeter = 1.5;
constexpr double kOtherMeter = 4.5;
constexpr double kUnevenness = 0.05;

/// By day. Within a day by value, unless the meter was replaced on it.
std::vector<std::size_t> orderOf(std::span<const Point> readings, double mostInDay) {
  std::vector<std::size_t> order(readings.size());
  std::iota(order.begin(), order.end(), 0);
  if (!std::ranges::is_sorted(readings, {}, &Point::day))
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return readings[i].day; });
  const auto value = [&](std::size_t i) { return readings[i].value; };
  for (auto first = order.begin(); first != order.end();) {
    const auto end =
        std::find_if(first, order.end(), [&](std::size_t i) { return readings[i].day != readings[*first].day; });
    const auto [low, high] = std::ranges::minmax_element(first, end, {}, value);
    if (end - first > 1 && value(*high) - value(*low) <= mostInDay) std::ranges::stable_sort(first, end, {}, value);
    first = end;
  }
  return order;
}

/// The highest pace that several steps in a row keep up, and that the meter never takes back: that of a busy season.
double sustainedPaceOf(std::span<const Point> readings) {
  constexpr std::size_t kSteps = 4;
  double highest = 0;
  for (std::size_t end = kSteps; end < readings.size(); ++end) {
    double least = readings[end].value <= readings.back().value ? std::numeric_limits<double>::max() : 0;
    for (std::size_t k = end + 1 - kSteps; k <= end && least > highest; ++k)
      least = std::min(
          least, (readings[k].value - readings[k - 1].value) / std::max(1.0, readings[k].day - readings[k - 1].day));
    highest = std::max(highest, least);
  }
  return highest;
}

class ChainFinder {
 public:
  ChainFinder(double pace, double fastest) : pace_(pace), fastest_(fastest) {}

  double fastest() const { return fastest_; }

  bool follows(const Point& before, const Point& after) const {
    const double gain = after.value - before.value;
    return gain >= 0 && (fastest_ <= 0 || gain <= fastest_ * (after.day - before.day + 1));
  }

  bool startsAnew(const Point& before, const Point& after) const {
    return after.value < before.value && after.value <= kMostPacesFromZero * pace_ * (after.day - before.day + 1);
  }

  /// The positions of the points that are kept, in order.
  std::vector<std::size_t> find(std::span<const Point> points) const {
    std::vector<double> worth(points.size(), 1);
    std::vector<double> bestSoFar(points.size());
    std::vector<std::size_t> previous(points.size(), SIZE_MAX);
    for (std::size_t j = 0; j < points.size(); ++j) {
      for (std::size_t i = j; i-- > 0;) {
        if (j - i > kLookBack || bestSoFar[i] + 1 <= worth[j]) break;
        if (const double own = worth[i] + 1 - costOfStep(points[i], points.subspan(j)); own > worth[j])
          std::tie(worth[j], previous[j]) = std::pair(own, i);
      }
      bestSoFar[j] = std::max(worth[j], j > 0 ? bestSoFar[j - 1] : 0);
    }
    std::vector<std::size_t> chain;
    for (std::size_t j = std::ranges::max_element(worth) - worth.begin(); j != SIZE_MAX; j = previous[j])
      chain.push_back(j);
    std::ranges::reverse(chain);
    return chain;
  }

 private:
  /// Whether the readings go on from the first of these at a likely pace, and do not come back to the old meter.
  bool lasts(const Point& before, std::span<const Point> rest) const {
    constexpr std::size_t kAhead = 8;
    constexpr double kSlowest = 0.2;
    const Point& after = rest.front();
    bool goesOn = false;
    for (const Point& later : rest.subspan(1, std::min(kAhead, rest.size() - 1))) {
      const double onOldMeter = before.value + pace_ * (later.day - before.day);
      const double onNewMeter = after.value + pace_ * (later.day - after.day);
      if (follows(before, later) && 3 * std::abs(later.value - onOldMeter) < std::abs(later.value - onNewMeter))
        return false;
      goesOn =
          goesOn || (follows(after, later) && later.value - after.value > kSlowest * pace_ * (later.day - after.day));
    }
    return goesOn;
  }

  /// To the first of the rest.
  double costOfStep(const Point& before, std::span<const Point> rest) const {
    const Point& after = rest.front();
    if (follows(before, after)) {
      const double surprise = std::abs(after.value - before.value - pace_ * (after.day - before.day));
      return surprise > 0 ? kUnevenness * surprise / (surprise + pace_ * kRecentDays) : 0;
    }
    if (!lasts(before, rest)) return kLookBack;
    if (2 * after.value >= before.value) return kOtherMeter;
    return startsAnew(before, after) ? kNewMeter : kMuchLowerMeter;
  }

  double pace_;
  double fastest_;
};

}  // namespace

std::optional<double> Meter::usualPaceOf(std::span<const Point> readings) {
  std::vector<Point> points(readings.begin(), readings.end());
  if (!std::ranges::is_sorted(points, {}, &Point::day)) std::ranges::stable_sort(points, {}, &Point::day);
  std::vector<double> slopes;
  slopes.reserve(2 * points.size());
  for (std::size_t i = 0, j = 0; i < points.size(); ++i) {
    while (j < points.size() && points[j].day < points[i].day + kShortestSlope) ++j;
    // With the next but one as well, a slip among three readings is outvoted.
    for (std::size_t k = j; k < std::min(j + 2, points.size()); ++k) {
      if (points[k].value > points[i].value)
        slopes.push_back((points[k].value - points[i].value) / (points[k].day - points[i].day));
    }
  }
  return slopes.empty() ? std::nullopt : std::optional(medianOf(std::move(slopes)));
}

Meter::Meter(std::span<const Point> readings, double pace, double fleetPace)
    : totalOf_(readings.size()), pace_(pace), recentPace_(pace) {
  if (readings.empty()) return;
  const ChainFinder finder(pace, std::max(kMostPaces * std::max(pace, fleetPace), 2 * sustainedPaceOf(readings)));
  const std::vector<std::size_t> order = orderOf(readings, finder.fastest());
  std::vector<Point> points(order.size());
  std::ranges::transform(order, points.begin(), [&](std::size_t i) { return readings[i]; });
  const std::vector<std::size_t> chain = finder.find(points);
  double offset = 0;
  totals_.reserve(chain.size() + 2);
  for (std::size_t k = 0; k < chain.size(); ++k) {
    const Point& point = points[chain[k]];
    if (k > 0 && !finder.follows(points[chain[k - 1]], point)) {
      const Point& before = points[chain[k - 1]];
      const double unseen =
          std::max(pace * (point.day - before.day), finder.startsAnew(before, point) ? point.value : 0);
      offset += before.value + std::round(unseen) - point.value;
      replacements_.push_back({order[chain[k - 1]], order[chain[k]]});
    }
    totalOf_[order[chain[k]]] = totals_.emplace_back(Point{point.day, point.value + offset}).value;
  }
  for (std::size_t j = 0, k = 0; j < points.size(); ++j) {
    while (k + 1 < chain.size() && chain[k + 1] <= j) ++k;
    if (j == chain[k]) continue;
    const double shown = at(points[j].day) - (totals_[k].value - points[chain[k]].value);
    if (std::abs(points[j].value - shown) > kStaleDays * pace) contradicted_.push_back({order[j], shown});
  }
  lastRead_ = last().day;
  recentDays_ = std::min(kRecentDays, last().day - first().day);
  if (recentDays_ > 0) recentPace_ = (last().value - at(last().day - recentDays_)) / recentDays_;
}

double Meter::at(double day) const {
  assert(!empty());
  if (day < first().day) return first().value - (first().day - day) * pace_;
  if (day >= last().day)
    return last().value + (day - last().day) * (recentDays_ < kRecentDays / 4 ? pace_ : recentPace_);
  const auto after = std::ranges::upper_bound(totals_, day, {}, &Point::day);
  const Point& before = after[-1];
  return std::lerp(before.value, after->value, (day - before.day) / (after->day - before.day));
}

std::optional<double> Meter::recentPace(double leastDays) const {
  return recentDays_ > 0 && recentDays_ >= leastDays ? std::optional(recentPace_) : std::nullopt;
}

// Usage is taken to be a random walk with drift, so the variance of a stretch goes with its length.
double Meter::weeklySpread(double usual) const {
  constexpr double kShortestStretch = kDaysInWeek;
  constexpr double kStretchesOfUsual = 4;
  constexpr double kDaysLookedAt = 182;
  if (empty()) return usual;
  std::vector<Point> ends{last()};
  for (const Point& point : totals_ | std::views::reverse) {
    if (point.day < last().day - kDaysLookedAt && ends.size() > kStretchesOfUsual) break;
    if (point.day <= ends.back().day - kShortestStretch) ends.push_back(point);
  }
  if (ends.size() < 3 || ends.front().value <= ends.back().value) return usual;
  const double pace = (ends.front().value - ends.back().value) / (ends.front().day - ends.back().day);
  double squares = kStretchesOfUsual * usual * usual;
  for (std::size_t k = 1; k < ends.size(); ++k) {
    const double days = ends[k - 1].day - ends[k].day;
    squares += std::pow((ends[k - 1].value - ends[k].value) / pace - days, 2) / (days * kDaysInWeek);
  }
  return std::sqrt(squares / (kStretchesOfUsual + static_cast<double>(ends.size() - 2)));
}

Message Meter::describe(const Slip& slip, std::span<const Point> readings) {
  const Point& reading = readings[slip.reading];
  return say("the odometer reading %1 on %2 is left out, since the others put it at about %3", asCount(reading.value),
             asDate(static_cast<int>(reading.day)), asCount(std::max(0.0, slip.expected)));
}

Message Meter::describe(const Change& change, std::span<const Point> readings) {
  return say("the odometer goes from %1 to %2 on %3; it is taken to have been replaced, and usage runs on",
             asCount(readings[change.before].value), asCount(readings[change.after].value),
             asDate(static_cast<int>(readings[change.after].day)));
}

bool Meter::couldStartOn(double day) const {
  constexpr double kDelivery = 30;
  return day <= first().day && (pace_ <= 0 || first().value <= 2 * pace_ * (first().day - day + kDelivery));
}

void Meter::restate(Point total) {
  std::erase_if(totals_, [&](const Point& old) { return old.day >= total.day || old.value > total.value; });
  for (std::optional<double>& old : totalOf_) {
    if (old > total.value) old.reset();
  }
  totals_.push_back(total);
}

void Meter::extendTo(Point total) {
  assert(empty() || total.day <= first().day || total.day >= last().day);
  totals_.insert(empty() || total.day <= first().day ? totals_.begin() : totals_.end(), total);
  if (pace_ <= 0 && last().day > first().day) pace_ = (last().value - first().value) / (last().day - first().day);
}

}  // namespace roundhouse
