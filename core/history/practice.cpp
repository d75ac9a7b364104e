#include "core/history/practice.h"

#include <array>
#include <cmath>
#include <numeric>

#include "core/life/starters.h"
#include "core/numeric/statistics.h"
#include "core/text/naming.h"

namespace roundhouse {
namespace {

/// Of the gaps between two times that a task is done, so many are taken to have been within its limit.
constexpr double kShareOnTime = 0.9;
constexpr int kDaysOfTodaysPrices = 3 * 365;
constexpr std::size_t kEnoughOrders = 10;
/// A figure that is this many times the median, or so much less, is a slip or another job.
constexpr double kFarFromMedian = 5;

std::optional<double> meanOf(const std::vector<const WorkOrder*>& orders, std::optional<double> WorkOrder::* figure) {
  std::vector<double> values;
  for (const WorkOrder* order : orders) {
    if (order->*figure > 0) values.push_back((order->*figure).value_or(0));
  }
  if (values.empty()) return std::nullopt;
  const double median = medianOf(values);
  std::erase_if(values,
                [&](double value) { return value > kFarFromMedian * median || value * kFarFromMedian < median; });
  return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

Price priceFrom(std::vector<const WorkOrder*> orders, int asOf) {
  const auto isOld = [&](const WorkOrder* order) { return order->day < asOf - kDaysOfTodaysPrices; };
  if (orders.size() - std::ranges::count_if(orders, isOld) >= kEnoughOrders) std::erase_if(orders, isOld);
  Price price{meanOf(orders, &WorkOrder::cost), meanOf(orders, &WorkOrder::hours), meanOf(orders, &WorkOrder::labour),
              orders.size()};
  if (!price.hours) std::swap(price.hours, price.labour);
  if (price.cost) price.cost = *price.cost < 10 ? roughly(*price.cost) : std::round(*price.cost);
  for (std::optional<double>* hours : {&price.hours, &price.labour}) {
    if (*hours) *hours = std::clamp(std::round(**hours * 10) / 10, 0.1, 1e4);
  }
  return price;
}

struct Gaps {
  std::vector<double> usage, days, meter2;

  void add(const Moment& from, const Moment& to) {
    usage.push_back(to.usage - from.usage);
    days.push_back(to.day - from.day);
    meter2.push_back(to.meter2 - from.meter2);
  }
};

/// From each time that one of these tasks was done to the next time that one of those was.
Gaps gapsBetween(const Timeline& timeline, const std::vector<int>& these, const std::vector<int>& those) {
  Gaps gaps;
  for (const UnitTimeline& unit : timeline.timelines) {
    std::vector<Moment> open;
    for (const Happening& done : unit.tasks) {
      if (std::ranges::count(those, done.item) > 0) {
        for (const Moment& from : open) {
          if (done.when.day > from.day || these != those) gaps.add(from, done.when);
        }
        open.clear();
      }
      if (std::ranges::count(these, done.item) > 0) open.push_back(done.when);
    }
  }
  return gaps;
}

/// The spread of the middle half, as a share of the median.
double spreadOf(const std::vector<double>& values) {
  const double median = medianOf(values);
  return median > 0 ? (quantileOf(values, 0.75) - quantileOf(values, 0.25)) / median : kStillRunning;
}

/// The gaps between two times that one task was done, of those in which the other was done.
Gaps gapsAcross(const Timeline& timeline, int task, int other) {
  Gaps gaps;
  for (const UnitTimeline& unit : timeline.timelines) {
    std::optional<Moment> last;
    bool between = false;
    for (const Happening& done : unit.tasks) {
      between = between || done.item == other;
      if (done.item != task) continue;
      if (last && between) gaps.add(*last, done.when);
      std::tie(last, between) = std::pair(done.when, false);
    }
  }
  return gaps;
}

/// A task is included in a rarer one that is no cheaper if it is skipped for that, and then not done for most of its
/// interval. Were the two independent, a fifth of the gaps after the other would be shorter than a fifth of that.
bool isIncluded(const Timeline& timeline, int inner, int outer, const Gaps& own) {
  constexpr std::size_t kLeastGaps = 5;
  constexpr double kMostOfInterval = 0.65;
  constexpr double kSkipped = 1.6;
  const Gaps across = gapsAcross(timeline, inner, outer);
  const Gaps outers = gapsBetween(timeline, {outer}, {outer});
  if (across.days.size() < kLeastGaps || outers.days.empty()) return false;
  const bool byUsage = medianOf(own.usage) > 0;
  const auto shortOf = [&](const Gaps& gaps) { return quantileOf(byUsage ? gaps.usage : gaps.days, 0.2); };
  const auto skipsBy = [&](const std::vector<double> Gaps::* clock) {
    return quantileOf(across.*clock, 0.2) >= kSkipped * quantileOf(own.*clock, 0.2);
  };
  const std::optional<double> outerCost = priceOf(timeline, outer).cost;
  return skipsBy(&Gaps::usage) && skipsBy(&Gaps::days) &&
         shortOf(gapsBetween(timeline, {outer}, {inner})) >= kMostOfInterval * shortOf(own) &&
         shortOf(outers) >= kMostOfInterval * 2 * shortOf(own) &&
         (!outerCost || outerCost >= priceOf(timeline, inner).cost);
}

/// The longest gap that was on time. One of nearly twice the median hides a time that the orders do not show.
double longestOnTime(std::vector<double> gaps) {
  constexpr double kOneIsMissing = 1.7;
  const double median = medianOf(gaps);
  if (median > 0) std::erase_if(gaps, [&](double gap) { return gap > kOneIsMissing * median; });
  return quantileOf(gaps, kShareOnTime);
}

/// Work is done a little before its limit, and limits are round. `round` is in order.
double limitOf(const std::vector<double>& gaps, std::span<const double> round) {
  constexpr double kMostLate = 1.04;
  constexpr double kMostEarly = 1.15;
  const double upper = longestOnTime(gaps);
  const auto limit = std::ranges::lower_bound(round, upper / kMostLate);
  return limit != round.end() && *limit <= upper * kMostEarly ? *limit : roughly(upper);
}

double usageLimitOf(const std::vector<double>& gaps) {
  std::array round{1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 4.5, 5.0, 6.0, 7.5, 8.0, 9.0, 10.0};
  const double power = std::pow(10, std::floor(std::log10(longestOnTime(gaps))));
  for (double& limit : round) limit = roughly(limit * power);
  return limitOf(gaps, round);
}

int dayLimitOf(const std::vector<double>& gaps) {
  constexpr std::array kRound{7.0,  14.0,  21.0,  28.0,  42.0,  56.0,   70.0,
                              90.0, 120.0, 182.0, 365.0, 730.0, 1095.0, 1461.0};
  constexpr double kNearlyRound = 1.06;
  const double limit = limitOf(gaps, kRound);
  const double upper = longestOnTime(gaps);
  // Seven weeks are not eight.
  const double weeks = kDaysInWeek * std::round(medianOf(gaps) / kDaysInWeek);
  const bool isWeeks = limit > kNearlyRound * upper && std::abs(medianOf(gaps) - weeks) <= 1 && upper <= weeks + 2;
  return std::max(1, static_cast<int>(std::lround(isWeeks ? weeks : limit)));
}

/// In days; nothing if it goes by a meter.
std::optional<double> daysOf(const text::Interval& interval) {
  constexpr std::array kDays{1.0, 7.0, kDaysInMonth, 365.25};
  const auto period = static_cast<std::size_t>(interval.period);
  return period < kDays.size() ? std::optional(interval.count * kDays.at(period)) : std::nullopt;
}

/// The longest interval that the law allows and the depot's prompter quarter keeps, or else the shortest.
void takeLegalInterval(const text::LegalTest& test, const Gaps& gaps, std::optional<double> named, TaskHabit& habit) {
  constexpr double kMostEarly = 1.12;
  const double kept = std::min(named.value_or(kStillRunning) + 1,
                               gaps.days.empty() ? named.value_or(0) + 1 : kMostEarly * quantileOf(gaps.days, 0.25));
  const std::vector<int>& allowed = test.weeks.empty() ? test.months : test.weeks;
  int chosen = allowed.front();
  for (const int count : allowed)
    chosen = count * (test.weeks.empty() ? kDaysInMonth : kDaysInWeek) <= kept ? count : chosen;
  if (test.weeks.empty()) habit.everyMonths = chosen;
  if (!test.weeks.empty()) habit.everyDays = chosen * kDaysInWeek;
}

/// Returns whether the law or the task's own name has settled its interval.
bool takeStatedInterval(const Task& task, const Gaps& gaps, TaskHabit& habit) {
  constexpr double kBorneOut = 0.3;
  const text::LegalTest* test = nullptr;
  std::optional<text::Interval> named;
  for (const std::string& phrase : task.words.empty() ? std::vector{task.label()} : task.words) {
    if (!test && task.statutory) test = text::legalTestIn(phrase);
    if (!named) named = text::intervalIn(text::Lexicon().tokensOf(phrase));
  }
  const std::optional<double> days = named ? daysOf(*named) : std::nullopt;
  if (test) takeLegalInterval(*test, gaps, days, habit);
  if (test || !named) return test != nullptr;
  const auto bearOut = [](const std::vector<double>& own, double interval) {
    return !own.empty() && std::abs(quantileOf(own, 0.4) / interval - 1) <= kBorneOut;
  };
  if (days && (gaps.days.empty() || bearOut(gaps.days, *days))) {
    habit.everyDays = static_cast<int>(*days);
  } else if (!days && bearOut(gaps.usage, named->count)) {
    habit.every = named->count;
  } else if (!days && bearOut(gaps.meter2, named->count)) {
    habit.everyMeter2 = named->count;
  }
  return habit.everyDays || habit.everyMeter2;
}

/// Parts each group where one type's orders cost or take half as much again as another's.
std::vector<std::vector<int>> partedByPrice(const Timeline& timeline, int task,
                                            const std::vector<std::vector<int>>& groups) {
  constexpr std::size_t kLeastPriced = 3;
  constexpr double kOtherPrice = 1.5;
  const Project& project = timeline.project;
  std::vector<std::vector<const WorkOrder*>> orders(project.types.size());
  for (std::size_t u = 0; u < timeline.timelines.size(); ++u) {
    const int type = indexById(project.types, project.fleet[u].type);
    for (const Happening& done : timeline.timelines[u].tasks) {
      if (done.item == task && type >= 0 && done.order && done.alone) orders[type].push_back(done.order);
    }
  }
  std::vector<Price> prices(orders.size());
  for (std::size_t type = 0; type < orders.size(); ++type) {
    if (orders[type].size() >= kLeastPriced) prices[type] = priceFrom(orders[type], timeline.asOf);
  }
  const auto differ = [](std::optional<double> a, std::optional<double> b) {
    return a && b && std::max(*a, *b) > kOtherPrice * std::min(*a, *b);
  };
  std::vector<std::vector<int>> parted;
  for (std::vector<int> group : groups) {
    std::ranges::stable_sort(group, std::greater(), [&](int type) { return prices[type].orders; });
    const auto first = std::ssize(parted);
    for (const int type : group) {
      const auto like = std::find_if(parted.begin() + first, parted.end(), [&](const std::vector<int>& own) {
        return !differ(prices[type].cost, prices[own.front()].cost) &&
               !differ(prices[type].hours, prices[own.front()].hours);
      });
      (like == parted.end() ? parted.emplace_back() : *like).push_back(type);
    }
  }
  return parted;
}

}  // namespace

Price priceOf(const Timeline& timeline, const LifeGroup& group, bool failures) {
  std::vector<const WorkOrder*> orders;
  for (const UnitTimeline& unit : timeline.timelines) {
    for (const int component : group.components) {
      for (const Happening& job : unit.jobsOn(component)) {
        if (job.order && job.alone && job.failure == failures) orders.push_back(job.order);
      }
    }
  }
  return priceFrom(std::move(orders), timeline.asOf);
}

Price priceOf(const Timeline& timeline, int task) {
  std::vector<const WorkOrder*> orders;
  for (const UnitTimeline& unit : timeline.timelines) {
    for (const Happening& done : unit.tasks) {
      if (done.item == task && done.order && done.alone) orders.push_back(done.order);
    }
  }
  return priceFrom(std::move(orders), timeline.asOf);
}

std::vector<std::vector<int>> typesByPractice(const Timeline& timeline, int task) {
  constexpr std::size_t kLeastGaps = 8;
  constexpr double kSteady = 0.15;
  constexpr double kOtherInterval = 1.2;
  const Project& project = timeline.project;
  std::vector<Gaps> gaps(project.types.size());
  for (std::size_t u = 0; u < timeline.timelines.size(); ++u) {
    const int type = indexById(project.types, project.fleet[u].type);
    const Moment* last = nullptr;
    for (const Happening& done : timeline.timelines[u].tasks) {
      if (done.item != task || type < 0) continue;
      if (last) gaps[type].add(*last, done.when);
      last = &done.when;
    }
  }
  // Only the shorter gaps count, since a task is skipped for any that includes it.
  const auto unsteadiness = [](const std::vector<double>& own) {
    return quantileOf(own, 0.4) / quantileOf(own, 0.1) - 1;
  };
  std::vector<std::pair<double, int>> intervals;
  std::vector<std::vector<int>> groups(1);
  for (int type = 0; type < std::ssize(gaps); ++type) {
    if (std::ranges::count(project.types[type].tasks, project.tasks[task].id) == 0) continue;
    const Gaps& own = gaps[type];
    if (own.usage.size() >= kLeastGaps && unsteadiness(own.usage) < std::min(kSteady, unsteadiness(own.days))) {
      intervals.emplace_back(quantileOf(own.usage, 0.25), type);
    } else {
      groups.front().push_back(type);
    }
  }
  std::ranges::sort(intervals);
  double shortest = intervals.empty() ? 0 : intervals.front().first;
  for (const auto& [interval, type] : intervals) {
    if (interval > kOtherInterval * shortest) {
      groups.emplace_back();
      shortest = interval;
    }
    groups.back().push_back(type);
  }
  return partedByPrice(timeline, task, groups);
}

TaskHabit habitOf(const Timeline& timeline, int task) {
  constexpr std::size_t kLeastForSecondLimit = 5;
  constexpr double kEarly = 0.8;
  constexpr double kSteady = 0.1;
  const std::vector<Task>& tasks = timeline.project.tasks;
  const Gaps own = gapsBetween(timeline, {task}, {task});
  TaskHabit habit;
  std::vector<int> doing;
  for (int other = 0; other < std::ssize(tasks); ++other) {
    const bool covered = covers(tasks[other].id, tasks[task].id, tasks);
    const bool found = !covered && !own.days.empty() && !covers(tasks[task].id, tasks[other].id, tasks) &&
                       isIncluded(timeline, task, other, own);
    if (found) habit.includedIn.push_back(other);
    if (found || covered) doing.push_back(other);
  }
  const Gaps gaps = gapsBetween(timeline, doing, doing);
  if (takeStatedInterval(tasks[task], gaps, habit) || gaps.days.empty()) return habit;
  // Of the clocks, the one that it goes by is the steadiest.
  if (!habit.every && spreadOf(gaps.days) <= std::min(spreadOf(gaps.usage), spreadOf(gaps.meter2))) {
    habit.everyDays = dayLimitOf(gaps.days);
    return habit;
  }
  if (!habit.every && spreadOf(gaps.meter2) < spreadOf(gaps.usage)) {
    habit.everyMeter2 = usageLimitOf(gaps.meter2);
    return habit;
  }
  const double every = habit.every ? *habit.every : habit.every.emplace(usageLimitOf(gaps.usage));
  // Units that run little show a limit in days too, by coming in early and after the same time.
  std::vector<double> early;
  for (std::size_t i = 0; i < gaps.days.size(); ++i) {
    if (gaps.usage[i] < kEarly * every) early.push_back(gaps.days[i]);
  }
  if (early.size() >= kLeastForSecondLimit && spreadOf(early) < kSteady &&
      medianOf(early) >= (1 - kSteady) * quantileOf(gaps.days, 0.98))
    habit.everyDays = dayLimitOf(early);
  return habit;
}

}  // namespace roundhouse
