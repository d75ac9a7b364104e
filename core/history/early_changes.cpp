// The usual age is the median of the Kaplan-Meier estimate in which a planned change is the event, and a failure only
// ends the watch. The mean age of the planned changes would be too low for a depot that changes just a few early.
#include "core/history/early_changes.h"

#include <algorithm>

namespace roundhouse {

void EarlyChanges::add(const UnitState& unit) {
  const Happening* fitted = nullptr;
  const auto leaveRunning = [&] {
    if (!fitted) return;
    const Component& component = project_.components[fitted->item];
    const double now = component.byMeter2 ? unit.meter2.value_or(0) : unit.odometer;
    spans_[component.stockId()].push_back({now - fitted->when.on(component)});
  };
  for (const Happening& job : unit.jobsDone) {
    if (!job.renews()) continue;
    const Component& component = project_.components[job.item];
    if (fitted && fitted->item == job.item) {
      spans_[component.stockId()].push_back({job.when.on(component) - fitted->when.on(component), !job.failure});
    } else {
      leaveRunning();
    }
    fitted = &job;
  }
  leaveRunning();
}

std::vector<std::optional<double>> EarlyChanges::usualAges() const {
  constexpr int kFewestPlanned = 3;
  std::map<std::string, double> medians;
  for (auto [id, spans] : spans_) {
    if (std::ranges::count(spans, true, &Span::planned) < kFewestPlanned) continue;
    std::ranges::sort(spans, {}, [](const Span& span) { return std::pair(span.age, !span.planned); });
    double unchanged = 1;
    for (std::size_t k = 0; k < spans.size() && unchanged > 0.5; ++k) {
      if (spans[k].planned) unchanged *= 1 - 1 / static_cast<double>(spans.size() - k);
      if (unchanged <= 0.5 && spans[k].age > 0) medians[id] = spans[k].age;
    }
  }
  std::vector<std::optional<double>> ages;
  ages.reserve(project_.components.size());
  for (const Component& component : project_.components) {
    const auto found = medians.find(component.stockId());
    ages.push_back(found == medians.end() ? std::nullopt : std::optional(found->second));
  }
  return ages;
}

}  // namespace roundhouse
