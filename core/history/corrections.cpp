#include "core/history/corrections.h"

#include <set>

#include "core/history/events.h"
#include "core/schema/date.h"

namespace roundhouse {

Corrections::Corrections(const Project& project) : project_(project) {
  for (const Correction& correction : project.corrections) {
    if (const std::optional<int> day = fromIsoDate(correction.date)) byDay_.emplace(*day, &correction);
  }
}

const Correction* Corrections::of(const WorkOrder& order) const {
  for (auto [entry, end] = byDay_.equal_range(order.day); entry != end; ++entry) {
    if (entry->second->isForSameOrderAs(Correction::of(order))) return entry->second;
  }
  return nullptr;
}

bool Corrections::isFailure(const WorkOrder& order) const {
  const Correction* correction = of(order);
  return correction ? correction->failure.value_or(order.failure) : order.failure;
}

Problems Corrections::lapsed() const {
  if (byDay_.empty()) return {};
  std::set<const Correction*> used;
  for (const WorkOrder& order : project_.history.orders()) {
    if (const Correction* correction = of(order)) used.insert(correction);
  }
  Problems warnings;
  for (const auto& [day, correction] : byDay_) {
    if (!used.contains(correction))
      warnings.push_back(warning("lapsed_correction", {Area::Unit, correction->unit},
                                 say("the order \"%1\" of %2 has changed or gone, so its correction does not count",
                                     correction->words, asDate(day))));
  }
  return warnings;
}

void applyCorrections(Project& project, const std::vector<Correction>& corrections) {
  const UnitIndex index(project.fleet);
  for (Correction correction : corrections) {
    const int unit = index.find(correction.unit);
    if (unit < 0)
      throw BadInput(error("unknown_id", {Area::Unit, correction.unit},
                           say("it is not in the fleet list, so its orders cannot be corrected")));
    correction.unit = project.fleet[unit].id;
    std::erase_if(project.corrections, [&](const Correction& known) { return known.isForSameOrderAs(correction); });
    if (correction.failure || correction.namesWork()) project.corrections.push_back(std::move(correction));
  }
}

}  // namespace roundhouse
