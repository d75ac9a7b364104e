#include "core/model/history.h"

#include <charconv>
#include <cmath>

#include "core/schema/date.h"
#include "core/schema/text.h"

namespace roundhouse {

std::string wordsOfOrder(const WorkOrder& order) {
  return order.part.empty() || order.text.empty() ? order.part + order.text : order.part + ": " + order.text;
}

Correction Correction::of(const WorkOrder& order) {
  return {order.unit, isoDate(order.day), wordsOfOrder(order)};
}

bool Correction::isForSameOrderAs(const Correction& other) const {
  return date == other.date && unitKeyOf(unit) == unitKeyOf(other.unit) && folded(words) == folded(other.words);
}

const Schema& Correction::schema() {
  static const Schema declared = declare<Correction>({
      .fields = {field("unit", &Correction::unit, say("Unit"), {}).naming(Refers::Unit).required(),
                 field("date", &Correction::date, say("Date"), {}).in(Unit::Date).required(),
                 field("words", &Correction::words, say("Description"), {}),
                 field("failure", &Correction::failure, say("Failure"), {}),
                 field("components", &Correction::components, say("Components"), {}).naming(Refers::Component),
                 field("tasks", &Correction::tasks, say("Tasks"), {}).naming(Refers::Task),
                 field("other_work", &Correction::otherWork, say("Other work"), {})},
      .goesWithReferences = true,
  });
  return declared;
}

void UnitHistory::sort() {
  const auto sortBy = [](auto& rows, auto key) {
    if (!std::ranges::is_sorted(rows, {}, key)) std::ranges::stable_sort(rows, {}, key);
  };
  const auto isDone = [](const WorkOrder& order) { return order.state == OrderState::Done; };
  std::ranges::copy_if(undone, std::back_inserter(orders), isDone);
  std::erase_if(undone, isDone);
  std::ranges::copy_if(orders, std::back_inserter(undone), std::not_fn(isDone));
  std::erase_if(orders, std::not_fn(isDone));
  // The lines of one day have an order of their own, so that it does not matter how they came.
  for (std::vector<WorkOrder>* list : {&orders, &undone})
    sortBy(*list, [](const WorkOrder& order) { return std::tie(order.day, order.number, order.part, order.text); });
  sortBy(readings, &Reading::day);
}

void UnitHistory::absorb(const UnitHistory& other) {
  orders.reserve(orders.size() + other.orders.size() + other.undone.size());
  for (const std::vector<WorkOrder>* list : {&other.orders, &other.undone}) {
    for (const WorkOrder& order : *list) orders.emplace_back(order).unit = id;
  }
  readings.insert(readings.end(), other.readings.begin(), other.readings.end());
}

History::History(std::vector<UnitHistory> units) {
  std::erase_if(units, [](const UnitHistory& unit) { return unit == UnitHistory{unit.id}; });
  for (UnitHistory& unit : units) unit.sort();
  if (!units.empty()) units_ = std::make_shared<const std::vector<UnitHistory>>(std::move(units));
}

std::size_t History::orderCount() const {
  std::size_t count = 0;
  for (const UnitHistory& unit : units()) count += unit.orders.size();
  return count;
}

std::size_t History::readingCount() const {
  std::size_t count = 0;
  for (const UnitHistory& unit : units()) count += unit.readings.size();
  return count;
}

bool History::hasOdometers() const {
  return readingCount() > 0 ||
         std::ranges::any_of(orders(), [](const WorkOrder& order) { return order.odometer.has_value(); });
}

History History::withUnitRenamed(const std::string& from, const std::string& to) const {
  RowsByUnit rows;
  for (const UnitHistory& unit : units()) rows[unitKeyOf(unit.id) == unitKeyOf(from) ? to : unit.id].absorb(unit);
  return History(std::move(rows).take());
}

UnitHistory& RowsByUnit::operator[](const std::string& id) {
  const auto [entry, isNew] = indices_.try_emplace(id, units_.size());
  return isNew ? units_.emplace_back(UnitHistory{id}) : units_[entry->second];
}

std::string unitKeyOf(std::string_view id) {
  // A spreadsheet writes 104 as 104.0 or 1.04E+02.
  double number = 0;
  const bool isNumber = std::from_chars(id.data(), id.data() + id.size(), number).ptr == id.data() + id.size();
  const bool isMangled = id.find("E+") != std::string_view::npos || id.find("e+") != std::string_view::npos ||
                         id.ends_with(".0") || id.ends_with(".00");
  if (isNumber && isMangled && number >= 0 && number < kLargestFigure && number == std::floor(number))
    return std::to_string(static_cast<std::int64_t>(number));
  std::string key = folded(id);
  // "1-12" is not "11-2".
  if (key.empty() ||
      (key.find_first_not_of("0123456789") == std::string::npos && id.find_first_of("-/.") != std::string_view::npos))
    return std::string(id);
  return key.erase(0, std::min(key.find_first_not_of('0'), key.size() - 1));
}

const Schema& Synonym::schema() {
  static const Schema declared = declare<Synonym>({
      .label = say("Word"),
      .fields = {field("phrase", &Synonym::phrase, say("In the orders"), say("A word or an abbreviation of your own."))
                     .required(),
                 field("means", &Synonym::means, say("Means"),
                       say(R"(The usual words for it, such as "replaced" or "water pump".)"))},
  });
  return declared;
}

const Schema& Mapping::schema() {
  static const Schema declared = declare<Mapping>({
      .fields = {field("headers", &Mapping::headers, {}, {}), field("kind", &Mapping::kind, {}, {}),
                 field("columns", &Mapping::columns, {}, {}), field("failure_words", &Mapping::failureWords, {}, {}),
                 field("survivor_words", &Mapping::survivorWords, {}, {}),
                 field("usage_unit", &Mapping::usageUnit, {}, {}), field("day_first", &Mapping::dayFirst, {}, {}),
                 field("decimal_comma", &Mapping::decimalComma, {}, {}),
                 field("done_words", &Mapping::doneWords, {}, {}),
                 field("not_done_words", &Mapping::notDoneWords, {}, {})},
  });
  return declared;
}

}  // namespace roundhouse
