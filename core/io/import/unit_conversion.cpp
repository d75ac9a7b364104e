#include "core/io/import/unit_conversion.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace roundhouse {
namespace {

class UnitConverter {
 public:
  UnitConverter(const std::vector<Meaning>& meanings, const std::string& usageUnit, const ReadOptions& options,
                Records& records)
      : meanings_(meanings),
        usageUnit_(usageUnit),
        options_(options),
        records_(records),
        place_{Area::File, records.fileName},
        told_(usageUnitNamed(options.fileUnit)),
        wanted_(usageUnitNamed(usageUnit)) {
    if (!told_ && !options.fileUnit.empty() && options.fileUnit != usageUnit)
      throw BadInput(error("choose_unit", place_, say("the unit \"%1\" is not known", options.fileUnit)));
  }

  void convert(ColumnReader& reader, const std::vector<std::string>& measures) {
    const std::optional<UsageUnit>& stated = reader.unit();
    if (const auto hours = reader.hoursEach(); hours && stated && stated->dimension == UsageUnit::Dimension::Time)
      reader.scale(stated->size / *hours);
    if (!reader.isUsage()) return;
    if (reader.period() != 1) reader.scale(1 / reader.period());
    const std::optional<UsageUnit>& own = options_.fileUnit.empty() ? stated : told_;
    const std::string& header = reader.values().header;
    if (!own && !measures.empty() && options_.fileUnit.empty()) {
      convertByRow(reader, measures);
    } else if (!own) {
      silent_.push_back(header);
    } else if (const std::optional<double> factor = factorFrom(*own)) {
      reader.scale(*factor);
      if (*factor != 1) converted_.push_back(header);
    } else {
      records_.note(
          error("choose_unit", {.area = Area::File, .id = place_.id, .column = header}, cannotConvert(own->name)));
    }
  }

  void report() {
    if (converted_.empty() || !wanted_) return;
    records_.note(
        silent_.empty()
            ? warning("converted", place_,
                      say("converted from %1 to %2: %3", records_.found.fileUnit, wanted_->name, nameList(converted_)))
            : error("choose_unit", place_,
                    say("%1 is in %2 and not in %3, but %4 has no unit and could be in either", nameList(converted_),
                        records_.found.fileUnit, wanted_->name, nameList(silent_))));
  }

 private:
  /// A project without a unit takes the first that it meets.
  std::optional<double> factorFrom(const UsageUnit& own) {
    if (!wanted_ && usageUnit_.empty()) records_.found.fileUnit = (wanted_ = own)->name;
    if (!wanted_ || own.dimension != wanted_->dimension) return std::nullopt;
    if (own.size != wanted_->size) records_.found.fileUnit = own.name;
    return own.size / wanted_->size;
  }

  Message cannotConvert(const std::string& unit) const {
    return say("it is in %1, which cannot be converted to %2", unit, wanted_ ? wanted_->name : usageUnit_);
  }

  void convertByRow(ColumnReader& reader, const std::vector<std::string>& measures) {
    Values& values = reader.values();
    std::map<std::string_view, std::optional<UsageUnit>> units;
    bool anyConverted = false;
    for (std::size_t r = 0; r < measures.size(); ++r) {
      if (!values.has(r) || measures[r].empty() || measures[r] == usageUnit_) continue;
      const auto [entry, isNew] = units.try_emplace(measures[r]);
      if (isNew) entry->second = usageUnitNamed(measures[r]);
      const std::optional<UsageUnit>& own = entry->second;
      if (const std::optional<double> factor = own ? factorFrom(*own) : std::nullopt) {
        values.numbers[r] *= *factor;
        anyConverted = anyConverted || *factor != 1;
      } else if (!own || !moveToOtherMeter(reader.meaning(), *own, values, r)) {
        records_.note({reader.meaning().dispensable ? Severity::Warning : Severity::Error, "bad_cell",
                       records_.placeOf(r, values), cannotConvert(measures[r])});
        values.numbers[r] = std::numeric_limits<double>::quiet_NaN();
      }
    }
    if (anyConverted) converted_.push_back(values.header);
  }

  bool moveToOtherMeter(const Meaning& meaning, const UsageUnit& own, Values& values, std::size_t record) {
    const auto other = std::ranges::find(meanings_, meaning.otherMeter, &Meaning::key);
    if (other == meanings_.end()) return false;
    constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
    Values& target = records_.values[other->key];
    if (!target.present()) target = {values.column, values.header, false, std::vector(values.numbers.size(), kNone)};
    target.numbers[record] = std::exchange(values.numbers[record], kNone) * own.size;
    return true;
  }

  const std::vector<Meaning>& meanings_;
  const std::string& usageUnit_;
  const ReadOptions& options_;
  Records& records_;
  Place place_;
  std::optional<UsageUnit> told_, wanted_;
  std::vector<std::string> converted_, silent_;  // Headers.
};

}  // namespace

void convertUnits(ColumnReaders& readers, const std::vector<Meaning>& meanings,
                  const std::vector<std::string>& measures, const std::string& usageUnit, const ReadOptions& options,
                  Records& records) {
  UnitConverter converter(meanings, usageUnit, options, records);
  for (auto& entry : readers) converter.convert(entry.second, measures);
  converter.report();
}

}  // namespace roundhouse
