#include "tests/support/histories.h"

#include <cmath>

#include "core/history/unit_state.h"
#include "core/schema/date.h"

namespace roundhouse::test {
namespace {

constexpr int kYear = 365;

class UnitLife {
 public:
  UnitLife(Dice& dice, int number, int logStart, Exports& exports)
      : dice_(dice),
        exports_(exports),
        id_(std::to_string(1000 + number)),
        logStart_(logStart),
        entered_(logStart + dice.whole(-(exports.lastDay - logStart), exports.lastDay - logStart) / 2),
        meterReplaced_(number % 7 == 0 ? (std::max(entered_, logStart) + exports.lastDay) / 2 : 0),
        pace_(dice.whole(150, 250)) {}

  void live() {
    exports_.fleet += id_ + ",Van," + isoDate(entered_) + "\n";
    double padsFail = lifeOf(Exports::kPadScale, Exports::kPadShape);
    double pumpFails = lifeOf(Exports::kPumpScale, Exports::kPumpShape);
    double padsFitted = 0;
    double serviced = 0;
    for (day_ = entered_ + 1; day_ <= exports_.lastDay; ++day_) {
      odometer_ += pace_;
      if (day_ == meterReplaced_) meterFrom_ = odometer_;
      const bool isService = odometer_ + pace_ > serviced + 10'000;
      if (isService) serviced = order("PM", "Service", 160);
      if ((day_ - entered_) % kYear == 0) order("PM", "Annual test", 200);
      if (const bool fails = odometer_ >= padsFail; fails || (isService && odometer_ - padsFitted >= 80'000)) {
        padsFitted = fails ? order("Breakdown", "Road call: pads failed", 1900) : order("PM", "Replace pads", 300);
        padsFail = odometer_ + lifeOf(Exports::kPadScale, Exports::kPadShape);
      }
      if (odometer_ >= pumpFails)
        pumpFails = order("Breakdown", "Water pump replaced", 2500) + lifeOf(Exports::kPumpScale, Exports::kPumpShape);
      if (dice_.oneIn(100)) order("Breakdown", "Mirror broken", 60);
      if (day_ >= logStart_ && (exports_.lastDay - day_) % 28 == 0)
        exports_.readings += id_ + "," + isoDate(day_) + "," + shown() + (dice_.oneIn(150) ? "0\n" : "\n");
    }
    exports_.odometers.push_back(odometer_);
    exports_.padAges.push_back(odometer_ - padsFitted);
  }

 private:
  double lifeOf(double scale, double shape) { return scale * std::pow(-std::log(dice_.real(0, 1)), 1 / shape); }
  std::string shown() const { return exactDigits(odometer_ - meterFrom_); }

  /// Returns the odometer.
  double order(const std::string& kind, const std::string& text, int cost) {
    if (day_ < logStart_) return odometer_;
    // Real texts seldom repeat.
    const std::string number = std::to_string(100'000 + ++exports_.orderCount);
    exports_.orders += number + "," + id_ + "," + isoDate(day_) + "," + shown() + "," + kind + "," + text + " (" +
                       number + ")," + std::to_string(cost + dice_.whole(-cost / 10, cost / 10)) + ",2\n";
    return odometer_;
  }

  Dice& dice_;
  Exports& exports_;
  std::string id_;
  int logStart_, entered_, meterReplaced_;
  double pace_;
  int day_ = 0;
  double odometer_ = 0;
  double meterFrom_ = 0;
};

Arrived arrivedWith(const Project& project, const std::vector<std::string>& tables, std::optional<int> asOf,
                    const ReadOptions& reading) {
  std::vector<HistoryTable> sources;
  sources.reserve(tables.size());
  for (const std::string& bytes : tables)
    sources.push_back({"t", std::make_shared<const std::string>(bytes), nullptr, reading});
  TablesRead read = readHistoryTables(project, sources, asOf);
  for (const TablesRead::One& table : read.tables) refuseAny(Severity::Error, table.problems);
  return std::move(read.arrived);
}

}  // namespace

Exports exportsOf(Dice& dice, int units, int years) {
  Exports exports{"Fleet number,Model,In service\n",
                  "Work order,Fleet number,Date,Odometer,Type,Description,Cost,Labour hours\n",
                  "Fleet number,Date,Odometer\n", dayNumber(2024, 1, 1).value()};
  for (int unit = 0; unit < units; ++unit) UnitLife(dice, unit, exports.lastDay - years * kYear, exports).live();
  return exports;
}

Learned learnFrom(const Project& project, const std::vector<std::string>& tables, const LearnOptions& options,
                  const ReadOptions& reading) {
  return learn(project, arrivedWith(project, tables, options.asOf, reading), options, {});
}

FleetUnit stateOf(const Project& project, std::size_t unit) {
  return lastKnownState(Events(project), unit);
}

Learned learnAccepting(const Project& project, const std::vector<std::string>& tables) {
  Arrived arrived = arrivedWith(project, tables, {}, {});
  LearnOptions options;
  for (const Proposal& proposal : proposalsFor(arrived.project)) options.namings.push_back(proposal.suggestion);
  return learn(project, std::move(arrived), options, {});
}

}  // namespace roundhouse::test
