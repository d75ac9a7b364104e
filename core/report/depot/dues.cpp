#include "core/report/depot/dues.h"

#include <algorithm>

#include "core/plan/depot/task_clock.h"
#include "core/report/depot/timetable.h"

namespace roundhouse {

std::vector<Due> duesOf(const Result& result, std::size_t unit, int day) {
  const std::vector<CostedVisit>& visits = result.evaluation->unit(unit).visits;
  const auto from = std::ranges::lower_bound(visits, day, {}, &CostedVisit::day);
  const std::span<const CostedVisit> made(visits.begin(), from);
  std::vector<Due> dues;
  for (const fleet::Obligation& own : result.depot->units[unit].obligations) {
    const fleet::TaskClock& clock = own.clock;
    const fleet::TaskClock::State state = own.follow(made, [](auto&&... /*done*/) {});
    const auto next = std::find_if(from, visits.end(), [&](const Visit& visit) { return own.isDoneAt(visit); });
    if (clock.due(state) < kNoDay)
      dues.push_back({&own, labelOf(*result.depot, own.task->id, clock.gridPoint(state)), clock.due(state),
                      clock.limit(state), next == visits.end() ? nullptr : &*next,
                      state == 0 && own.task->statutory && clock.isGuessed()});
  }
  std::ranges::stable_sort(dues, {}, &Due::day);
  return dues;
}

}  // namespace roundhouse
