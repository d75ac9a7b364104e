#include "core/fit/life_data.h"

#include <cmath>
#include <span>

namespace roundhouse {
namespace {

using Entry = Log::Entry;

class LogReader {
 public:
  LogReader(const Log& log, const Place& place, Problems& problems) : log_(log), place_(place), problems_(problems) {
    for (const std::string& name : log.positions.empty() ? std::vector<std::string>(1) : log.positions)
      found.lives.push_back({name});
    hasServices_ = std::ranges::count(log.entries, Event::Service, &Entry::event) > 0;
  }

  /// The entries of one unit, in order of reading.
  void readUnit(std::span<const Entry> entries) {
    FleetUnit unit{log_.units[entries.front().unit], entries.back().reading};
    if (const double days = entries.back().day - entries.front().day; days > 0)
      unit.dailyUsage = (unit.odometer - entries.front().reading) / days;
    std::map<int, std::vector<Entry>> byPosition;
    for (const Entry& entry : entries) {
      const int last = entry.position < 0 ? static_cast<int>(found.lives.size()) - 1 : entry.position;
      for (int position = std::max(entry.position, 0); position <= last; ++position)
        byPosition[position].push_back(entry);
    }
    for (auto& [position, own] : byPosition) {
      // A position with no closing reading of its own has run on as far as its unit has.
      if (own.back().event != Event::Reading) own.push_back({.reading = unit.odometer});
      if (const std::optional<double> fitted = readPosition(own, found.lives[position]))
        unit.ages[found.lives[position].name] = unit.odometer - *fitted;
    }
    if (log_.fromZero) found.units.push_back(std::move(unit));
  }

  Observations found;
  int unstarted = 0;

 private:
  /// Returns the reading at which the present part was fitted.
  std::optional<double> readPosition(const std::vector<Entry>& entries, LifeData& data) {
    std::optional<double> start = log_.fromZero ? std::optional(0.0) : std::nullopt;
    std::vector<double> services;
    for (const Entry& entry : entries) {
      const double age = entry.reading - start.value_or(entry.reading);
      if (entry.event == Event::Service) services.push_back(age);
      if (entry.event == Event::Service || (entry.event == Event::Reading && &entry != &entries.back())) continue;
      const bool failed = entry.event == Event::Failure;
      if (!start) {
        unstarted += entry.event == Event::Installed ? 0 : 1;
      } else if (failed && age == 0) {
        Place where = place_;
        where.row = entry.row;
        problems_.push_back(error("bad_cell", where,
                                  say("this failure comes at the very reading at which the part was fitted, and a life "
                                      "of 0 cannot be fitted; is the row there twice?")));
      } else if (age > 0 && entry.event != Event::Installed) {
        data.lives.push_back({age, failed ? age : kStillRunning});
        if (hasServices_) data.serviced.push_back({services, age, failed});
      }
      services.clear();
      if (entry.event != Event::Reading) start = entry.reading;
    }
    return start;
  }

  const Log& log_;
  const Place& place_;
  Problems& problems_;
  bool hasServices_ = false;
};

}  // namespace

double LifeData::failures() const {
  double total = 0;
  for (const LifeRecord& life : lives) total += life.high < kStillRunning ? life.count : 0;
  return total;
}

double LifeData::survivors() const {
  double total = 0;
  for (const LifeRecord& life : lives) total += life.high < kStillRunning ? 0 : life.count;
  return total;
}

Observations livesOf(Log log, const Place& place, Problems& problems) {
  // At one reading, the old part's end comes before the new one's start, and a plain reading last.
  std::ranges::stable_sort(log.entries, {}, [](const Entry& entry) {
    return std::tuple(entry.unit, entry.reading, entry.event == Event::Reading, entry.event == Event::Installed);
  });
  LogReader reader(log, place, problems);
  for (auto first = log.entries.begin(); first != log.entries.end();) {
    const auto end =
        std::find_if(first, log.entries.end(), [&](const Entry& entry) { return entry.unit != first->unit; });
    reader.readUnit({first, end});
    first = end;
  }
  if (reader.unstarted > 0) {
    problems.push_back(
        warning("no_start", place,
                say("lives left out because no date says when they began: %1. Add an \"installed\" row for each unit",
                    reader.unstarted)));
  }
  return std::move(reader.found);
}

}  // namespace roundhouse
