#include "core/plan/depot/vehicle.h"

namespace roundhouse::fleet {

const Obligation* Vehicle::obligation(std::string_view task) const {
  const auto found = std::ranges::find_if(obligations, [&](const Obligation& own) { return own.task->id == task; });
  return found == obligations.end() ? nullptr : &*found;
}

std::vector<Spell> Vehicle::standstillsWith(std::span<const Visit> visits,
                                            const std::function<bool(const Visit&, const std::string&)>& mends,
                                            int days) const {
  std::vector<Spell> all;
  const auto add = [&](int from, int back) {
    if (std::max(from, 0) < back) all.push_back({std::max(from, 0), back});
  };
  const auto dayOfFirst = [&](auto which) {
    const auto found = std::ranges::find_if(visits, which);
    return found == visits.end() ? days : found->day;
  };
  for (const std::string& part : vitalFailures)
    add(0, dayOfFirst([&](const Visit& visit) { return mends(visit, part); }));
  for (const Obligation& own : obligations) {
    if (own.grounds) add(0, dayOfFirst([&](const Visit& visit) { return own.isDoneAt(visit); }));
    // Nothing says that a test with no record has lapsed.
    const auto lapse = [&](TaskClock::State state, int until) {
      if (state > 0 || !own.clock.isGuessed()) add(own.clock.limit(state) + 1, until);
    };
    if (own.task->statutory)
      lapse(own.follow(visits, [&](TaskClock::State state, const Visit& visit) { lapse(state, visit.day); }), days);
  }
  std::ranges::sort(all, {}, &Spell::from);
  std::vector<Spell> apart;
  for (const Spell& period : all) {
    if (apart.empty() || apart.back().back < period.from) apart.push_back(period);
    apart.back().back = std::max(apart.back().back, period.back);
  }
  return apart;
}

}  // namespace roundhouse::fleet
