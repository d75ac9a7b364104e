#include "core/history/serials.h"

#include "core/history/timeline.h"

namespace roundhouse {

void carryUsage(std::vector<Posting>& postings) {
  std::vector<Posting*> sorted;
  for (Posting& posting : postings) {
    if (!posting.serial.empty()) sorted.push_back(&posting);
  }
  std::ranges::stable_sort(sorted, {},
                           [](const Posting* posting) { return std::tie(posting->serial, posting->order); });
  for (std::size_t k = 1; k < sorted.size(); ++k) {
    const Posting& before = *sorted[k - 1];
    if (before.serial != sorted[k]->serial || before.failed) continue;
    sorted[k]->goesOnFrom = &before;
    sorted[k]->carried =
        before.carried && before.length ? std::optional(*before.carried + *before.length) : std::nullopt;
  }
}

std::unordered_map<const WorkOrder*, double> usageCarriedBySerials(const Events& events) {
  const Project& project = events.project;
  // A number that stands on each of a unit's orders is the unit's own.
  const auto hasSerials = [](const UnitHistory* rows) {
    const auto differs = [&](const WorkOrder& order) { return order.serial != rows->orders.front().serial; };
    return rows->orders.size() == 1 ? !rows->orders.front().serial.empty() : std::ranges::any_of(rows->orders, differs);
  };
  // Two kinds of part may have the same number.
  std::map<std::string_view, std::pair<std::vector<Posting>, std::vector<const WorkOrder*>>> kinds;
  OrderNames names(events.vocabulary, events.corrections);
  for (std::size_t u = 0; u < events.units.size(); ++u) {
    if (std::ranges::none_of(events.units[u].exported, hasSerials)) continue;
    const UnitTimeline own = timelineOf(events, names, u, events.lastDay.value());
    for (auto job = own.jobs.begin(); job != own.jobs.end(); ++job) {
      if (!job->renews() || !job->order || job->order->serial.empty()) continue;
      const Component& component = project.components[job->item];
      const auto end = std::find_if(job + 1, own.jobs.end(),
                                    [&](const Happening& next) { return next.item != job->item || next.renews(); });
      const bool ends = end != own.jobs.end() && end->item == job->item;
      auto& [postings, orders] = kinds[component.stockId()];
      postings.push_back({job->order->serial, 1.0 * job->when.day,
                          ends ? std::optional(end->when.on(component) - job->when.on(component)) : std::nullopt,
                          ends && end->failure});
      orders.push_back(job->order);
    }
  }
  std::unordered_map<const WorkOrder*, double> carried;
  for (auto& [kind, own] : kinds) {
    carryUsage(own.first);
    for (std::size_t k = 0; k < own.first.size(); ++k) {
      if (own.first[k].carried > 0) carried[own.second[k]] = own.first[k].carried.value();
    }
  }
  return carried;
}

}  // namespace roundhouse
