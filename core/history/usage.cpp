#include "core/history/usage.h"

#include <Eigen/Core>

#include "core/schema/date.h"

namespace roundhouse {

std::vector<Spell> absencesOf(const FleetUnit& unit) {
  if (unit.outOfService) return {{-kNoDay, kNoDay}};
  std::vector<Spell> absences;
  if (const std::optional<int> entered = fromIsoDate(unit.inService)) absences.push_back({-kNoDay, *entered});
  if (unit.outFrom.empty() && unit.outUntil.empty()) return absences;
  const Spell out{fromIsoDate(unit.outFrom).value_or(-kNoDay), fromIsoDate(unit.outUntil).value_or(kNoDay - 1) + 1};
  if (!absences.empty() && out.from <= absences.front().back)
    return {{-kNoDay, std::max(out.back, absences.front().back)}};
  absences.push_back(out);
  return absences;
}

std::optional<Season> seasonOf(const Meter& meter) {
  constexpr int kYear = 365;
  constexpr int kDaysShortAllowed = 31;
  constexpr double kLeastCorrelation = 0.8;
  constexpr double kLeastSwing = 0.5;  // Between the busiest and the quietest month, as a share of the mean.
  if (meter.empty() || meter.lastRead() - meter.first().day < 2 * kYear - kDaysShortAllowed) return std::nullopt;
  using Months = Eigen::Array<double, std::tuple_size_v<Season>, 1>;
  std::array<Months, 2> years{Months::Zero(), Months::Zero()};
  Months days = Months::Zero();
  for (int year = 0; year < 2; ++year) {
    days.setZero();
    const int end = static_cast<int>(meter.lastRead()) - year * kYear;
    for (int day = end - kYear, next = 0; day < end; day = next) {
      next = std::min(end, lastOfMonth(day) + 1);
      years[year][monthOf(day)] += meter.at(next) - meter.at(day);
      days[monthOf(day)] += next - day;
    }
    years[year] /= days;
  }
  const Months last = years[0] - years[0].mean();
  const Months before = years[1] - years[1].mean();
  const Months both = years[0] + years[1];
  const double mean = (both * days).sum() / kYear;
  if ((last * before).sum() <= kLeastCorrelation * std::sqrt(last.square().sum() * before.square().sum()) ||
      both.maxCoeff() - both.minCoeff() <= kLeastSwing * mean)
    return std::nullopt;
  Season season{};
  Months::Map(season.data()) = both / mean;
  return season;
}

double UsageCalendar::shareOn(int day) const {
  if (std::ranges::any_of(idle, [day](const Spell& period) { return period.holds(day); })) return 0;
  return season ? (*season)[monthOf(day)] : 1;
}

double UsageCalendar::daysRun(int from, int to) const {
  if (to < from) return -daysRun(to, from);
  double run = 0;
  // The share is the same up to the next edge of a month or a period.
  for (int day = from, next = 0; day < to; day = next) {
    next = season ? std::min(to, lastOfMonth(day) + 1) : to;
    for (const Spell& period : idle)
      next = std::min(next, period.from > day ? period.from : period.back > day ? period.back : to);
    run += shareOn(day) * (next - day);
  }
  return run;
}

}  // namespace roundhouse
