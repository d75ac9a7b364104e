#include "core/history/open_orders.h"

#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// An order closes a job by having its number or its text, or by quoting a number that is no common word.
bool closes(const WorkOrder& order, const OpenWork& work) {
  constexpr std::size_t kShortestQuoted = 5;
  const std::string id = folded(work.id);
  const std::string text = folded(order.text);
  return folded(order.number) == id || text == folded(work.label()) ||
         (id.size() >= kShortestQuoted && id.find_first_of("0123456789") != std::string::npos &&
          text.find(id) != std::string::npos);
}

void addLine(std::vector<OpenWork>& all, const WorkOrder& order, const Events& events, std::size_t unit) {
  const std::string id = order.number.empty() ? isoDate(order.day) : order.number;
  OpenWork* known = findById(all, id);
  OpenWork& work = known ? *known : all.emplace_back(OpenWork{.id = id, .labour = 0, .from = isoDate(order.day)});
  work.text.append(work.text.empty() ? "" : "; ").append(wordsOfOrder(order));
  double priceOfParts = 0;
  const std::vector<const Component*> fitted =
      events.project.componentsOf(findById(events.project.types, events.project.fleet[unit].type));
  for (const ReadClause& clause : events.vocabulary.read(order)) {
    for (const int index :
         clause.deed == text::Deed::Renewed ? std::span(clause.done.components) : std::span<const int>()) {
      const Component& component = events.project.components[index];
      if (!component.replace || std::ranges::count(fitted, &component) == 0) continue;
      work.renews.push_back(component.id);
      priceOfParts += component.replace->cost;
    }
  }
  work.cost += order.cost.value_or(priceOfParts);
  work.hours += order.labour.value_or(order.hours.value_or(kUsualOrderHours));
  work.labour = work.hours;
  work.grounds = work.grounds || order.grounds;
  // An order that is dated ahead of its export is booked for that day.
  const bool isBooked = order.day > order.exported.value_or(order.day);
  if (isBooked) work.from = std::min(work.from, isoDate(order.exported.value()));
  if (const std::optional<int> due = order.due || !isBooked ? order.due : order.day)
    work.due = work.due.empty() ? isoDate(*due) : std::min(work.due, isoDate(*due));
}

}  // namespace

std::vector<OpenWork> openWorkOf(const Events& events, std::size_t unit, const UnitRows& rows) {
  std::vector<OpenWork> owed;
  for (const UnitHistory* exported : events.units[unit].exported) {
    for (const WorkOrder& order : exported->undone) {
      if (order.state == OrderState::Open) addLine(owed, order, events, unit);
    }
  }
  for (const OpenWork* work : events.units[unit].openWork) {
    // Numbers and texts come again, so an order from before the job was raised is another's.
    const int raised = fromIsoDate(work->from).value_or(events.firstDay.value_or(events.units[unit].listedOn));
    const auto since = std::ranges::lower_bound(rows.orders, raised, {}, &WorkOrder::day);
    std::erase_if(owed, [&](const OpenWork& order) { return order.id == work->id; });
    if (std::none_of(since, rows.orders.end(), [&](const WorkOrder* order) { return closes(*order, *work); }))
      owed.push_back(*work);
  }
  std::erase_if(owed, [&](const OpenWork& work) {
    return std::ranges::any_of(rows.records, [&](const LogEntry* entry) {
      return std::ranges::count(entry->openWork, work.id) > 0 && entry->date >= work.from;
    });
  });
  return owed;
}

}  // namespace roundhouse
