#include "core/fit/use_fit.h"

#include <array>
#include <cassert>
#include <charconv>

#include "core/life/starters.h"
#include "core/model/inheritance.h"

namespace roundhouse {

Component& componentOrNew(Project& project, int index, const std::string& name) {
  if (index >= 0) return project.components[index];
  Component added = newComponent(project);
  if (!name.empty() && !findById(project.components, name) && !project.diagram(name)) added.id = name;
  return project.components.emplace_back(std::move(added));
}

const Part* changeByPart(Project& project, Component& component, const std::function<void(Component&)>& change) {
  if (!inheritsKey(component, "life")) {
    change(component);
    return nullptr;
  }
  Part* part = findById(project.parts, component.part);
  assert(part);
  Component changed = component;
  change(changed);
  Value shared = encode(*part);
  Value own = ownValue(component);
  for (const Field& field : Component::schema().fields) {
    if (Value value = field.get(&changed); value != field.get(&component))
      (inheritsKey(component, field.key) ? shared : own).set(field.key, std::move(value));
  }
  *part = decode<Part>(shared);
  component = componentFrom(own, project.parts);
  inheritFromParts(project);
  return part;
}

void useLaw(Component& component, const LifeLaw& law, std::string source) {
  // No records give more than six digits, and the planner has to read them.
  Value rounded = encode(law);
  for (auto& [key, value] : rounded.editRecord()) {
    std::array<char, 32> digits{};
    double number = value.number();
    std::from_chars(
        digits.data(),
        std::to_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::general, 6).ptr, number);
    if (value.isNumber()) value = number;
  }
  component.life = decode<LifeLaw>(rounded);
  component.startingLife.reset();
  component.lifeSource = std::move(source);
  // An MTBF that was typed for the old law would go on steering the allocation.
  component.mtbf.reset();
}

void useWear(Component& component, const WearFit& fit, std::optional<double> threshold, std::string source) {
  const auto* known = component.life ? std::get_if<Degradation>(&*component.life) : nullptr;
  Degradation law = known ? *known : Degradation{.threshold = 0};
  std::tie(law.threshold, law.drift, law.diffusion) =
      std::tuple(threshold.value_or(law.threshold), fit.drift, fit.diffusion);
  if (law.threshold <= 0)
    throw BadInput(error("missing", {}, say("Type the wear at which the part has failed first.")));
  useLaw(component, law, std::move(source));
}

}  // namespace roundhouse
