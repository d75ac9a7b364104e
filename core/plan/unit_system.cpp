// Standby groups and common causes in plans. Along a plan a waiting spare ages at its dormant share, so a cold one
// stays as it is. The evaluator reads a group over the stretch that the measure gives its running parts, and a common
// cause from its members' readings.
//
// Searches take one chance for each part, and get a reading that is never above the evaluator's:
// - A group's spares are folded into its first active part. With one active part and cold spares that is exact. With
//   more, max(A + S, B) <= max(A, B) + S. A warm spare is taken at the worse of its first and last ages.
// - A cause with the weight w is one independent event for each running member, with the hazard w H. A member that
//   keeps k H is read as failing with the chance (k + w) H, and the program takes the fixed share w / (k + w) of those
//   failures for the event. Each chance is then at least the true one, since 1 - exp(-x) <= x, until the reading is 0.

#include "core/plan/unit_system.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostChains = 256;

/// A spare with only its kept share of hazard, once it has been called.
FittedPart calledOn(FittedPart spare, double keptShare) {
  spare.duty = 1;
  spare.hazardFactor *= keptShare;
  spare.ties = nullptr;
  return spare;
}

Remaining keptOf(Remaining life, double keptShare) {
  life.factor *= keptShare;
  return life;
}

Chance keptOf(Chance own, double keptShare) {
  return keptShare == 1 ? own : Chance::fromHazard(keptShare * own.hazard());
}

double triggerHazard(const FittedPart& part, Chance own) {
  return part.failed ? 0 : own.hazard();
}

}  // namespace

Chance SpareChains::chance(const StandbyGroup& group, std::vector<Remaining> active,
                           const std::vector<FittedPart>& spares, const Conditions* conditions, double usage) {
  std::vector<Remaining> lives;
  lives.reserve(spares.size());
  for (const FittedPart& spare : spares) lives.push_back(spare.remaining(conditions));
  if (spares.size() < 2 || group.dormant > 0)
    return StandbyLife(std::move(active), lives, group.switchReliability, group.dormant).chance(usage);
  const std::scoped_lock lock(mutex_);
  auto chain = std::ranges::find_if(
      chains_, [&](const Chain& known) { return known.conditions == conditions && known.spares == spares; });
  if (chain == chains_.end()) {
    if (chains_.size() == kMostChains) chains_.pop_back();
    chain =
        chains_.insert(chains_.begin(), {spares, conditions, {{lives.front()}, {lives.begin() + 1, lives.end()}, 1}});
  }
  return chain->life.behind(std::move(active), group.switchReliability).chance(usage);
}

UnitSystem::UnitSystem(const Project& project, const std::stop_token& stop)
    : structure_(std::make_shared<const Structure>(project.components.empty() ? Structure() : compile(project, stop))),
      byParts_(structure_->empty() ? std::shared_ptr<const Program>(structure_, &structure_->program)
                                   : std::make_shared<const Program>(compileByParts(project, *structure_, stop))) {
  if (std::ranges::any_of(project.components, &Component::mendedRunning))
    asRunning_ = structure_->empty() ? byParts_ : std::make_shared<const Program>(compileAsRunning(project, stop));
}

Chance UnitSystem::groupAfter(const StandbyGroup& group, const ReliabilityMeasure& measure,
                              std::span<const FittedPart> parts, double run, std::span<const Chance> slots) const {
  const auto anyOf = [&](const std::vector<int>& members) {
    Chance any{0, 1};
    for (const int member : members) any = inParallel(any, slots[member]);
    return any;
  };
  if (group.plannedAsRunning)
    return inParallel(anyOf(group.active),
                      inSeries(Chance::fromReliability(group.switchReliability), anyOf(group.spares)));
  const std::optional<Exposure> lead = measure.exposure(parts[group.active.front()], run);
  if (!lead) return anyOf(group.active);
  std::vector<Remaining> active;
  Chance others{0, 1};
  for (const int member : group.active) {
    const std::optional<Exposure> own = measure.exposure(parts[member], run);
    if (own && own->usage == lead->usage) {
      active.push_back(keptOf(own->life, structure_->keptShare[member]));
    } else {
      others = inParallel(others, slots[member]);
    }
  }
  std::vector<FittedPart> spares;
  spares.reserve(group.spares.size());
  for (const int member : group.spares)
    spares.push_back(calledOn(measure.aged(parts[member], lead->wait), structure_->keptShare[member]));
  return inParallel(others, chains_.chance(group, std::move(active), spares, lead->conditions, lead->usage));
}

Chance UnitSystem::read(const ReliabilityMeasure& measure, std::span<const FittedPart> parts, double run,
                        std::span<const Chance> own, std::span<Chance> slots) const {
  const Structure& structure = *structure_;
  for (std::size_t i = 0; i < own.size(); ++i) slots[i] = keptOf(own[i], structure.keptShare[i]);
  for (std::size_t g = 0; g < structure.groups.size(); ++g)
    slots[structure.inputOfGroup(g)] = groupAfter(structure.groups[g], measure, parts, run, slots);
  for (std::size_t c = 0; c < structure.causes.size(); ++c) {
    double hazard = 0;
    for (const int member : structure.causes[c].running) hazard += triggerHazard(parts[member], own[member]);
    slots[structure.inputOfCause(c)] = Chance::fromHazard(structure.causes[c].weight * hazard);
  }
  return structure.program.run(slots);
}

std::vector<Ties> UnitSystem::tiesOf(std::span<const FittedPart> parts, double horizon,
                                     const Conditions* conditions) const {
  std::vector<Ties> all(structure_->empty() ? 0 : parts.size());
  for (std::size_t i = 0; i < all.size(); ++i)
    all[i] = {structure_->keptShare[i], structure_->triggerShare(static_cast<int>(i))};
  for (const StandbyGroup& group : structure_->groups) {
    if (group.plannedAsRunning) continue;
    Ties& lead = all[group.active.front()];
    std::tie(lead.group, lead.chains) = std::pair(&group, &chains_);
    for (const double wait : group.dormant > 0 ? std::vector{0.0, horizon} : std::vector{0.0}) {
      std::vector<FittedPart>& spares = lead.spares.emplace_back();
      for (const int member : group.spares)
        spares.push_back(calledOn(parts[member].aged(wait, conditions), structure_->keptShare[member]));
    }
  }
  return all;
}

bool UnitSystem::isSearchedExactly(std::span<const FittedPart> parts) const {
  const auto isAtItsBest = [&](int spare) {
    const FittedPart& part = parts[spare];
    const Life life(part.component->life.value());
    return !part.failed && part.component->spares.empty() && (part.age == 0 || life.isMemoryless());
  };
  const auto neverAges = [&](int spare) { return Life(parts[spare].component->life.value()).isMemoryless(); };
  return structure_->causes.empty() && std::ranges::all_of(structure_->groups, [&](const StandbyGroup& group) {
           return !group.plannedAsRunning && group.active.size() == 1 &&
                  std::ranges::all_of(group.spares, isAtItsBest) &&
                  (group.dormant == 0 || std::ranges::all_of(group.spares, neverAges));
         });
}

Chance readingForSearch(const ReliabilityMeasure& measure, const FittedPart& part, double run) {
  const Chance own = measure.after(part, run);
  if (!part.ties) return own;
  const Ties& ties = *part.ties;
  Chance reading = keptOf(own, ties.keptShare);
  if (const std::optional<Exposure> exposure = ties.group ? measure.exposure(part, run) : std::nullopt) {
    reading = {};
    for (const std::vector<FittedPart>& spares : ties.spares)
      reading = std::ranges::max(reading,
                                 ties.chains->chance(*ties.group, {keptOf(exposure->life, ties.keptShare)}, spares,
                                                     exposure->conditions, exposure->usage),
                                 {}, &Chance::fails);
  }
  if (ties.triggerShare == 0 || part.failed) return reading;
  const double fails =
      std::min(1.0, (ties.group ? reading.fails : ties.keptShare * own.hazard()) + ties.triggerShare * own.hazard());
  return {1 - fails, fails};
}

}  // namespace roundhouse
