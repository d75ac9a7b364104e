#include "core/history/suppliers.h"

#include "core/schema/text.h"

namespace roundhouse {
namespace {

constexpr int kDaysOfRecent = 730;
/// To take the depot's own work for a supplier's would overbook it, so a bare majority is not enough.
constexpr double kShareOfSupplier = 2.0 / 3;

bool namesSupplier(std::string_view name) {
  return !folded(name).empty() && !isAmong(folded(name), "workshop werkstatt na none") &&
         !hasWordAmong(name, "inhouse internal own depot intern eigen eigene eigenleistung 自修 内部 本厂");
}

}  // namespace

std::vector<bool> tasksOfSuppliers(const Timeline& timeline) {
  std::unordered_map<std::string_view, std::size_t> ordersOf;
  for (const WorkOrder& order : timeline.project.history.orders()) {
    if (!order.supplier.empty()) ++ordersOf[order.supplier];
  }
  std::erase_if(ordersOf, [all = timeline.project.history.orderCount()](const auto& entry) {
    return 2 * entry.second > all || !namesSupplier(entry.first);
  });
  std::vector<std::pair<double, double>> counts(timeline.project.tasks.size());
  for (const UnitTimeline& unit : timeline.timelines) {
    for (const Happening& done : unit.tasks) {
      if (!done.order || done.when.day < timeline.asOf - kDaysOfRecent) continue;
      ++counts[done.item].first;
      counts[done.item].second += ordersOf.contains(done.order->supplier) ? 1 : 0;
    }
  }
  std::vector<bool> outside;
  outside.reserve(counts.size());
  for (const auto& [all, theirs] : counts) outside.push_back(theirs > kShareOfSupplier * all);
  return outside;
}

}  // namespace roundhouse
