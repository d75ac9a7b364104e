#include "core/history/intake.h"

#include <map>
#include <unordered_map>
#include <unordered_set>

#include "core/schema/text.h"

namespace roundhouse {
namespace {

/// Home-made sheets start their numbers again, so a number alone does not tell an order.
constexpr int kMostDaysApart = 62;

bool saysTheSame(const WorkOrder& a, const WorkOrder& b) {
  return (a.text == b.text && a.part == b.part) || folded(a.text + a.part) == folded(b.text + b.part);
}

/// Finds, among the orders that there were before a batch, the one that each of the batch's repeats.
class KnownOrders {
 public:
  explicit KnownOrders(const std::vector<WorkOrder>& orders) : orders_(orders), taken_(orders.size()) {
    for (std::size_t i = 0; i < orders.size(); ++i) byUnit_[unitKeyOf(orders[i].unit)].emplace(orders[i].day, i);
  }

  /// With the same words, and either the same number or the same day. Each is given once only.
  std::optional<std::size_t> takeSame(const WorkOrder& order) {
    return take(order, [&](const WorkOrder& known) {
      const bool numbered = !order.number.empty() && !known.number.empty();
      return (numbered ? known.number == order.number : known.day == order.day) && saysTheSame(known, order);
    });
  }

  /// With the same number, but reworded.
  std::optional<std::size_t> takeReworded(const WorkOrder& order) {
    if (order.number.empty()) return std::nullopt;
    return take(order, [&](const WorkOrder& known) {
      return known.number == order.number && (known.failure == order.failure || known.day == order.day);
    });
  }

 private:
  template <class Matches>
  std::optional<std::size_t> take(const WorkOrder& order, Matches matches) {
    const auto unit = byUnit_.empty() ? byUnit_.end() : byUnit_.find(unitKeyOf(order.unit));
    if (unit == byUnit_.end()) return std::nullopt;
    const auto end = unit->second.upper_bound(order.day + kMostDaysApart);
    for (auto entry = unit->second.lower_bound(order.day - kMostDaysApart); entry != end; ++entry) {
      if (taken_[entry->second] || !matches(orders_[entry->second])) continue;
      taken_[entry->second] = true;
      return entry->second;
    }
    return std::nullopt;
  }

  const std::vector<WorkOrder>& orders_;
  std::vector<bool> taken_;
  std::unordered_map<std::string, std::multimap<int, std::size_t>> byUnit_;
};

/// A table may have one meter only, so each meter of a day is known by itself.
std::string keyOf(const Reading& reading) {
  return unitKeyOf(reading.unit) + (reading.odometer ? '\n' : '\t') + std::to_string(reading.day);
}

/// What the newer export leaves empty stays as it was.
void update(WorkOrder& known, WorkOrder newer) {
  for (const auto figure : {&WorkOrder::odometer, &WorkOrder::cost, &WorkOrder::labour, &WorkOrder::hours}) {
    if (!(newer.*figure)) newer.*figure = known.*figure;
  }
  if (newer.number.empty()) newer.number = known.number;
  known = std::move(newer);
}

}  // namespace

Intake::Intake(const History& known)
    : known_(known),
      orders_(known.orders().begin(), known.orders().end()),
      readings_(known.readings().begin(), known.readings().end()),
      firstNew_(orders_.size()) {}

void Intake::add(const Batch& batch) {
  if (!batch.orders.empty() || !batch.undone.empty()) addOrders(batch);
  if (!batch.readings.empty()) addReadings(batch.readings);
}

bool Intake::addWhereNone(std::vector<Reading> readings) {
  std::unordered_set<std::string> known;
  for (std::size_t i = 0; i < readings_.size() && !readings.empty(); ++i) known.insert(keyOf(readings_[i]));
  std::erase_if(readings, [&](const Reading& reading) { return known.contains(keyOf(reading)); });
  add({.readings = readings});
  return !readings.empty();
}

void Intake::addOrders(const Batch& batch) {
  KnownOrders known(orders_);
  std::vector<std::optional<std::size_t>> repeated(batch.orders.size());
  // An order of several lines must find its own line before any other takes it.
  for (std::size_t i = 0; i < repeated.size(); ++i) repeated[i] = known.takeSame(batch.orders[i]);
  for (std::size_t i = 0; i < repeated.size(); ++i) {
    if (!repeated[i]) repeated[i] = known.takeReworded(batch.orders[i]);
  }
  std::vector<std::size_t> withdrawn;
  for (const WorkOrder& order : batch.undone) {
    if (const auto done = order.number.empty() ? std::nullopt : known.takeSame(order)) withdrawn.push_back(*done);
  }
  for (std::size_t i = 0; i < repeated.size(); ++i) {
    ++(repeated[i] ? counts_.knownOrders : counts_.newOrders);
    if (const std::optional<std::size_t> index = repeated[i]) {
      update(orders_[*index], batch.orders[i]);
    } else {
      orders_.push_back(batch.orders[i]);
    }
  }
  for (const std::size_t index : withdrawn) orders_[index].unit.clear();
  std::erase_if(orders_, [](const WorkOrder& order) { return order.unit.empty(); });
  firstNew_ -= std::ranges::count_if(withdrawn, [this](std::size_t index) { return index < firstNew_; });
  counts_.withdrawn += withdrawn.size();
}

void Intake::addReadings(const std::vector<Reading>& readings) {
  std::unordered_multimap<std::string, std::size_t> known;
  for (std::size_t i = 0; i < readings_.size(); ++i) known.emplace(keyOf(readings_[i]), i);
  for (const Reading& reading : readings) {
    const auto [first, end] = known.empty() ? std::pair(known.end(), known.end()) : known.equal_range(keyOf(reading));
    if (first == end) {
      readings_.push_back(reading);
      ++counts_.newReadings;
      continue;
    }
    const auto earliest = std::ranges::min_element(first, end, {}, [](const auto& entry) { return entry.second; });
    Reading& old = readings_[earliest->second];
    ++(old.odometer == reading.odometer ? counts_.knownReadings : counts_.newReadings);
    old = {reading.unit, reading.day, reading.odometer, reading.meter2 ? reading.meter2 : old.meter2};
    known.erase(earliest);
  }
}

History Intake::history() const {
  const bool same = std::ranges::equal(orders_, known_.orders()) && std::ranges::equal(readings_, known_.readings());
  return same ? known_ : History(orders_, readings_);
}

}  // namespace roundhouse
