#include "core/fit/use_fit.h"

#include <array>
#include <cassert>
#include <charconv>

#include "core/life/starters.h"
#include "core/model/inheritance.h"

namespace roundhouse {
namespace {

Value toDigits(Value value, int count) {
  for (std::size_t i = 0; i < value.list().size(); ++i) value.editList()[i] = toDigits(value.list()[i], count);
  for (std::size_t i = 0; i < value.record().size(); ++i)
    value.editRecord()[i].second = toDigits(value.record()[i].second, count);
  if (!value.isNumber()) return value;
  std::array<char, 32> digits{};
  double number = value.number();
  std::from_chars(
      digits.data(),
      std::to_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::general, count).ptr,
      number);
  return number;
}

}  // namespace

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

std::optional<int> failuresBehind(const Component& component) {
  if (!component.life || component.life == component.startingLife) return 0;
  return component.lifeFailures;
}

void useLaw(Component& component, const LifeLaw& law, std::string source, std::optional<int> failures,
            const std::vector<LawUncertainty>& uncertainty) {
  // No records give more digits than these, and the planner has to read them.
  component.life = decode<LifeLaw>(toDigits(encode(law), 6));
  component.lifeUncertainty = decode<std::vector<LawUncertainty>>(toDigits(encode(uncertainty), 3));
  component.startingLife.reset();
  component.lifeFailures = failures;
  component.lifeSource = std::move(source);
  // An MTBF that was typed for the old law would go on steering the allocation.
  component.mtbf.reset();
}

void useWear(Component& component, const WearFit& fit, std::optional<double> threshold, std::string source) {
  const auto* known = component.life ? std::get_if<Degradation>(&*component.life) : nullptr;
  Degradation law = known ? *known : Degradation{.threshold = 0};
  std::tie(law.threshold, law.drift, law.diffusion) =
      std::tuple(threshold ? fit.wearUntil(*threshold) : law.threshold, fit.drift, fit.diffusion);
  if (law.threshold <= 0)
    throw BadInput(error("missing", {}, say("Type the reading at which the part has failed first.")));
  useLaw(component, law, std::move(source));
}

}  // namespace roundhouse
