// Each working day some of the crew are away and unplanned jobs come in, which go first. The visits that are waiting
// are then begun in their turn while anyone has time left, unless their unit stays away. A unit's usage departs from
// its mean as far as it can after the visit's day is settled; what it does before that, planning again would take up.
#include "core/report/findings/lived.h"

#include <random>

#include <boost/random/binomial_distribution.hpp>
#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_01.hpp>

#include "core/report/depot/timetable.h"

namespace roundhouse {
namespace {

/// A visit, and the state of each obligation that it meets.
struct Appointment {
  const CostedVisit* visit = nullptr;
  std::vector<std::pair<const fleet::Obligation*, fleet::TaskClock::State>> meets;
};

std::vector<Appointment> appointmentsOf(const Result& result) {
  std::vector<Appointment> all;
  std::unordered_map<const CostedVisit*, std::size_t> indexOf;
  for (const Arrival& arrival : arrivalsIn(result, {})) {
    indexOf[arrival.visit] = all.size();
    all.push_back({arrival.visit});
  }
  for (const fleet::Vehicle& unit : result.depot->units) {
    for (const fleet::Obligation& own : unit.obligations) {
      own.follow(result.evaluation->unit(unit.index).visits,
                 [&](fleet::TaskClock::State state, const CostedVisit& visit) {
                   all[indexOf[&visit]].meets.emplace_back(&own, state);
                 });
    }
  }
  return all;
}

class LivedRun {
 public:
  LivedRun(const fleet::Depot& depot, std::uint64_t stream, Lived& lived)
      : depot_(depot), random_(stream), lived_(lived) {}

  void live(std::span<const Appointment> coming) {
    std::vector<const Appointment*> waiting;
    double owed = 0;
    for (int slot = 0; slot < depot_.workdays.size() && (!coming.empty() || !waiting.empty()); ++slot) {
      const int day = depot_.workdays.dayOf(slot);
      for (; !coming.empty() && coming.front().visit->day <= day; coming = coming.subspan(1))
        waiting.push_back(&coming.front());
      const double hours = hoursAtHand(slot);
      const double slip = hours < fleet::kNoLimit ? depot_.disruptions.staysAway : depot_.disruptions.slip;
      owed += unplannedHours();
      std::erase_if(waiting, [&](const Appointment* next) {
        if (owed >= hours || boost::random::uniform_01()(random_) < slip) return false;

        owed += next->visit->demand.labour;
        begin(*next, day);
        return true;
      });
      owed = std::max(0.0, owed - hours);
    }
  }

 private:
  double hoursAtHand(int slot) {
    const double crew = depot_.capacity.crewIn(slot);
    if (crew >= fleet::kNoLimit || depot_.disruptions.absence <= 0) return fleet::kNoLimit;
    const int people = static_cast<int>(std::clamp(std::round(crew / depot_.study.shiftHours), 1.0, 1e6));
    return crew * boost::random::binomial_distribution(people, 1 - depot_.disruptions.absence)(random_) / people;
  }

  double unplannedHours() {
    const double mean = depot_.disruptions.unplannedHours() / fleet::kHoursOfUnplannedJob;
    double hours = 0;
    for (int jobs = mean > 0 ? boost::random::poisson_distribution(mean)(random_) : 0; jobs > 0; --jobs)
      hours += fleet::kHoursOfUnplannedJob * boost::random::exponential_distribution()(random_);
    return hours;
  }

  void begin(const Appointment& appointment, int day) {
    const double deviations = boost::random::normal_distribution()(random_);
    int lapsed = 0;
    for (const std::string& id : appointment.visit->tasks) {
      bool late = false;
      for (const auto& [own, state] : appointment.meets) {
        if (std::ranges::count(own->doneBy, id) == 0) continue;
        const int limit = own->clock.limitIf(state, deviations);
        late = late || day > limit;
        if (own->task->statutory) lapsed = std::max(lapsed, day - std::max(limit + 1, 0));
      }
      ++lived_.tasks;
      lived_.tasksOnTime += late ? 0 : 1;
    }
    ++lived_.visits;
    lived_.visitsOnTheirDay += day == appointment.visit->day ? 1 : 0;
    lived_.lapsedDays += lapsed;
  }

  const fleet::Depot& depot_;
  std::mt19937_64 random_;
  Lived& lived_;
};

}  // namespace

Lived liveTimetable(const Result& result, int runs, int seed, const std::stop_token& stop) {
  constexpr std::size_t kMostVisitsLived = 500'000;
  const std::vector<Appointment> appointments = appointmentsOf(result);
  Lived lived{static_cast<int>(
      std::clamp<std::size_t>(kMostVisitsLived / (appointments.size() + result.depot->study.days), 1, runs))};
  for (int run = 0; run < lived.runs; ++run) {
    if (stop.stop_requested()) throw Cancelled();
    LivedRun(*result.depot, (static_cast<std::uint64_t>(seed) << 32U) + run, lived).live(appointments);
  }
  lived.tasks += lived.runs * static_cast<double>(std::ranges::count(result.evaluation->violations,
                                                                     Violation::Kind::MissedTask, &Violation::kind));
  return lived;
}

}  // namespace roundhouse
