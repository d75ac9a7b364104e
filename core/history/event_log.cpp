#include "core/history/event_log.h"

#include <cmath>
#include <utility>

#include "core/history/meter.h"
#include "core/history/serials.h"
#include "core/numeric/statistics.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

using Entry = Log::Entry;

bool isFailure(Event event) {
  return event == Event::Failure || event == Event::FoundFailed;
}

bool onlyReads(Event event) {
  return event == Event::Reading || event == Event::End;
}

/// One part's time in one position.
struct Stint {
  int position = 0;
  int serial = -1;
  std::optional<double> length;  ///< Nothing if its beginning is not known.
  Entry end;
  std::vector<double> services;
  std::size_t unit = 0;  ///< For one that still runs, its place among the units that were found.
};

class LogReader {
 public:
  LogReader(Log log, const Place& place, Problems& problems)
      : log_(std::move(log)), place_(place), problems_(problems), byUnit_(log_.units.size()) {
    for (const Entry& entry : log_.entries) {
      byUnit_[entry.unit].push_back(entry);
      if (std::isnan(entry.day)) continue;
      firstDay_ = std::min(firstDay_, entry.day);
      lastDay_ = std::max(lastDay_, entry.day);
    }
    for (const std::string& name : log_.positions.empty() ? std::vector<std::string>(1) : log_.positions)
      found_.lives.push_back({name});
    found_.repairs.push_back({log_.positions.size() == 1 ? log_.positions.front() : std::string()});
    for (std::size_t p = 0; log_.positions.size() > 1 && p < log_.positions.size(); ++p)
      found_.repairs.push_back({log_.positions[p]});
  }

  Observations read() {
    std::vector<double> paces;

    for (const std::vector<Entry>& entries : byUnit_) {
      if (const std::optional<double> pace = Meter::usualPaceOf(pointsOf(entries))) paces.push_back(*pace);
      isOfRenewals_ = isOfRenewals_ || goesOnAfterFailure(entries);
    }
    fleetPace_ = paces.empty() ? 0 : medianOf(paces);

    for (std::vector<Entry>& entries : byUnit_) {
      if (!entries.empty()) readUnit(std::move(entries));
    }
    joinStints();
    sayWhatWasAssumed();
    return std::move(found_);
  }

 private:
  static std::vector<Meter::Point> pointsOf(const std::vector<Entry>& entries) {
    std::vector<Meter::Point> points;
    for (const Entry& entry : entries) {
      if (!std::isnan(entry.day + entry.reading)) points.push_back({entry.day, entry.reading});
    }
    return points;
  }

  static bool goesOnAfterFailure(const std::vector<Entry>& entries) {
    const auto last = std::ranges::max_element(entries, {}, &Entry::day);
    return std::ranges::any_of(entries,
                               [&](const Entry& entry) { return isFailure(entry.event) && entry.day < last->day; });
  }

  void note(Severity severity, std::string_view code, int row, Message message) {
    Place where = place_;
    where.row = row;
    problems_.push_back({severity, code, std::move(where), std::move(message)});
  }

  /// Rows may be in any order, so a fall is a new meter only where the log shows that they are in order of time: by
  /// ending lower than it has been, or by reading the old meter and the new one.
  void mendUndated(std::vector<Entry>& entries) {
    if (std::ranges::is_sorted(entries, std::greater(), &Entry::reading)) return;
    const bool endsLower = entries.back().event == Event::End &&
                           entries.back().reading < std::ranges::max(entries, {}, &Entry::reading).reading;
    const bool onePosition =
        std::ranges::all_of(entries, [&](const Entry& entry) { return entry.position == entries.front().position; });
    double offset = 0;
    for (std::size_t i = 1; i < entries.size(); ++i) {
      const Entry& before = entries[i - 1];
      Entry& entry = entries[i];
      entry.reading += offset;
      if (!(entry.reading < before.reading) || entry.position != before.position) continue;
      const bool isNewMeter =
          onePosition &&
          (endsLower || (before.event == Event::Reading && entry.event == Event::Reading && entry.reading == offset));
      note(Severity::Warning, "falling", entry.row,
           isNewMeter ? say("the odometer falls here; it is taken to have been replaced, and usage runs on from the "
                            "reading before")
                      : say("the odometer falls here, and the rows have no dates, so they were put in order of their "
                            "readings"));
      if (!isNewMeter) continue;
      entry.reading += before.reading - offset;
      offset = before.reading;
    }
  }

  /// Makes each reading a total. Without a date for every row, the readings are all that tells their order.
  Meter mendReadings(std::vector<Entry>& entries) {
    const std::vector<Meter::Point> points = pointsOf(entries);
    Meter meter(points, Meter::usualPaceOf(points).value_or(fleetPace_), fleetPace_);
    if (std::ranges::any_of(entries, [](const Entry& entry) { return std::isnan(entry.day); })) {
      mendUndated(entries);
      return meter;
    }
    std::vector<int> rows;
    for (Entry& entry : entries) {
      const bool isPoint = !std::isnan(entry.reading);
      if (!meter.empty())
        entry.reading = (isPoint ? meter.totalOf(rows.size()) : std::nullopt).value_or(meter.at(entry.day));
      if (isPoint) rows.push_back(entry.row);
    }
    for (const Meter::Slip& slip : meter.contradicted())
      note(Severity::Warning, "contradicted", rows[slip.reading], Meter::describe(slip, points));
    for (const Meter::Change& change : meter.replacements())
      note(Severity::Warning, "replaced_meter", rows[change.after], Meter::describe(change, points));
    return meter;
  }

  /// Where the unit's lives that are still running end.
  double endOf(const std::vector<Entry>& entries, const Meter& meter) {
    const Entry& last = entries.back();
    if (last.event == Event::End) return last.reading;
    const bool byDates = !log_.paces.empty();
    if (log_.asOf && (byDates || !meter.empty()))
      return std::max(last.reading, byDates ? *log_.asOf * log_.paces[last.unit] : meter.at(*log_.asOf));
    if (onlyReads(last.event)) return last.reading;
    unclosed_.push_back(log_.units[last.unit]);
    // Where nothing ever follows a failure, the failed units are gone.
    return byDates && (isOfRenewals_ || !isFailure(last.event)) ? lastDay_ * log_.paces[last.unit] : last.reading;
  }

  void readUnit(std::vector<Entry> entries) {
    constexpr double kDaysOfDoubt = 30;
    const bool byDates = !log_.paces.empty();
    const Meter meter = byDates ? Meter() : mendReadings(entries);
    for (Entry& entry : entries) {
      if (byDates) entry.reading = entry.day * log_.paces[entry.unit];
      if (std::isnan(entry.reading)) note(Severity::Error, "bad_cell", entry.row, say("the cell is empty"));
    }
    std::erase_if(entries, [&](const Entry& entry) {
      return std::isnan(entry.reading) || (log_.asOf && entry.day >= *log_.asOf + 1);
    });
    if (entries.empty()) return;
    // At one reading, the old part's end comes before the new one's start, and a plain reading last.
    std::ranges::stable_sort(entries, {}, [](const Entry& entry) {
      return std::tuple(entry.reading, onlyReads(entry.event), entry.event == Event::Installed);
    });
    FleetUnit unit{log_.units[entries.front().unit], endOf(entries, meter)};
    if (const double days = entries.back().day - entries.front().day; days > 0)
      unit.dailyUsage = (entries.back().reading - entries.front().reading) / days;
    const bool ranBefore = !meter.empty() && meter.at(firstDay_ - kDaysOfDoubt) > 0 && fleetPace_ > 0;
    // With only dates, a unit's usage counts from its fitting, or else from the log's first day.
    const double origin = !byDates                                    ? 0
                          : entries.front().event == Event::Installed ? entries.front().reading
                                                                      : firstDay_ * log_.paces[entries.front().unit];
    watch(entries, ranBefore ? std::min(meter.at(firstDay_), entries.front().reading) : 0, unit.odometer - origin,
          origin);
    std::map<int, std::vector<Entry>> byPosition;
    for (const Entry& entry : entries) {
      const int last = entry.position < 0 ? static_cast<int>(found_.lives.size()) - 1 : entry.position;
      for (int position = std::max(entry.position, 0); position <= last; ++position)
        byPosition[position].push_back(entry);
    }
    for (auto& [position, own] : byPosition) {
      // A position with no closing reading of its own has run on as far as its unit has.
      if (!onlyReads(own.back().event) || (log_.asOf && own.back().event != Event::End))
        own.push_back({.unit = own.back().unit, .reading = unit.odometer, .day = kStillRunning});
      readPosition(own, position, byDates || ranBefore ? std::nullopt : std::optional(0.0));
      if (const std::optional<double> age = stints_.back().length)
        unit.ages[found_.lives[position].name] = *age + unit.odometer - own.back().reading;
      stints_.back().unit = found_.units.size();
    }
    if (!byDates) found_.units.push_back(std::move(unit));
  }

  /// Notes a unit's failures for the trend. Its readings are counted from `origin`.
  void watch(const std::vector<Entry>& entries, double start, double end, double origin) {
    constexpr double kMostInOneRow = 1000;
    if (end <= start) return;
    for (RepairData& data : found_.repairs) data.units.push_back({start, end});
    for (const Entry& entry : entries) {
      if (!isFailure(entry.event) || entry.reading - origin <= start) continue;
      const auto note = [&](RepairData& data) {
        std::vector<double>& failures = data.units.back().failures;
        failures.insert(failures.end(), static_cast<std::size_t>(std::min(entry.count, kMostInOneRow)),
                        entry.reading - origin);
      };
      note(found_.repairs.front());
      if (found_.repairs.size() > 1 && entry.position >= 0) note(found_.repairs[entry.position + 1]);
    }
  }

  /// The last stint that it adds is the part that is still there.
  void readPosition(const std::vector<Entry>& entries, int position, std::optional<double> start) {
    Stint stint{position};
    bool fitted = false;
    for (const Entry& entry : entries) {
      const double age = entry.reading - start.value_or(entry.reading);
      if (entry.event == Event::Service) stint.services.push_back(age);
      if (entry.event == Event::Service || (onlyReads(entry.event) && &entry != &entries.back())) continue;
      const bool namesNewPart = entry.event == Event::Installed || (stint.serial >= 0 && entry.serial != stint.serial);
      if (isFailure(entry.event) && start && age == 0) {
        note(Severity::Warning, "same_day", entry.row,
             say("this failure comes at the very reading at which the part was fitted, so it is left out; is the row "
                 "there twice?"));
      } else if (entry.event != Event::Installed) {
        fromZero_ += start && !fitted && age > 0 ? 1 : 0;
        stints_.push_back({position, stint.serial >= 0 ? stint.serial : entry.serial,
                           start ? std::optional(age) : std::nullopt, entry, stint.services});
      }
      stint = {position, namesNewPart ? entry.serial : -1};
      start = entry.reading;
      fitted = true;
    }
  }

  /// A part that was taken out and fitted again goes on with the same life.
  void joinStints() {
    const bool dated = std::ranges::none_of(
        stints_, [](const Stint& stint) { return stint.serial >= 0 && std::isnan(stint.end.day); });
    std::vector<Posting> postings;
    for (const Stint& stint : stints_) {
      // Without dates, a removal must have come before a failure, and that before the stint that still runs.
      const double order = dated ? stint.end.day : onlyReads(stint.end.event) ? 2 : isFailure(stint.end.event) ? 1 : 0;
      postings.push_back({stint.serial < 0 ? std::string() : std::to_string(stint.serial), order, stint.length,
                          stint.end.event != Event::Preventive});
    }
    carryUsage(postings);
    std::set<const Posting*> goneOn;
    for (const Posting& posting : postings) goneOn.insert(posting.goesOnFrom);
    for (const Posting& last : postings) {
      if (goneOn.contains(&last)) continue;
      std::vector<const Stint*> life;
      for (const Posting* own = &last; own; own = own->goesOnFrom)
        life.insert(life.begin(), &stints_[own - postings.data()]);
      addLife(life);
    }
  }

  void addLife(const std::vector<const Stint*>& stints) {
    double age = 0;
    std::vector<double> services;
    for (const Stint* stint : stints) {
      if (!stint->length) {
        ++unstarted_;
        return;
      }
      for (const double service : stint->services) services.push_back(age + service);
      age += stint->length.value_or(0);
    }
    const Stint& last = *stints.back();
    LifeData& data = found_.lives[last.position];
    if (stints.size() > 1 && onlyReads(last.end.event) && log_.paces.empty())
      found_.units[last.unit].ages[data.name] += age - last.length.value_or(0);
    if (age <= 0) return;
    const bool failed = isFailure(last.end.event);
    data.lives.push_back({age, failed ? age : kStillRunning, 0, onlyReads(last.end.event) ? 1 : last.end.count});
    if (hasServices_) data.serviced.push_back({services, age, failed});
  }

  void sayWhatWasAssumed() {
    const auto warn = [&](std::string_view code, Message message) {
      note(Severity::Warning, code, 0, std::move(message));
    };
    if (unstarted_ > 0)
      warn("no_start", say("lives left out because they began before the log did: %1. An \"installed\" row says when a "
                           "part was fitted",
                           unstarted_));
    if (fromZero_ > 0)
      warn("from_zero",
           say("lives with no row for their fitting, which are taken to have begun at 0 on the odometer: %1",
               fromZero_));
    if (unclosed_.empty()) return;
    warn("no_end", log_.paces.empty()
                       ? say("these have no closing reading, so their parts are watched only up to their last row: %1",
                             nameList(unclosed_))
                       : say("these have no closing row, so their parts that still run are watched up to the log's "
                             "last day, %1: %2",
                             isoDate(static_cast<int>(lastDay_)), nameList(unclosed_)));
  }

  Log log_;
  const Place& place_;
  Problems& problems_;
  std::vector<std::vector<Entry>> byUnit_;
  bool hasServices_ = std::ranges::count(log_.entries, Event::Service, &Entry::event) > 0;
  bool isOfRenewals_ = false;
  double firstDay_ = kStillRunning;
  double lastDay_ = -kStillRunning;
  double fleetPace_ = 0;
  std::vector<Stint> stints_;
  Observations found_;
  int unstarted_ = 0;
  int fromZero_ = 0;
  std::vector<std::string> unclosed_;
};

}  // namespace

Observations livesOf(Log log, const Place& place, Problems& problems) {
  return LogReader(std::move(log), place, problems).read();
}

}  // namespace roundhouse
