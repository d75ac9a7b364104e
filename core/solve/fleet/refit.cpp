#include "core/solve/fleet/refit.h"

#include <ranges>

#include "core/solve/stops/cheapest.h"
#include "core/solve/stops/rules.h"

namespace roundhouse::fleet {
namespace {

constexpr int kMostDenials = 4;

stops::Cheapest cheapestWithin(stops::Instance& instance, std::optional<double> target, Deadline& budget) {
  const std::vector<double> shares(instance.tracks.size(),
                                   std::pow(target.value_or(0), 1.0 / static_cast<double>(instance.tracks.size())));
  return stops::findCheapest(instance, target ? stops::followAllocation(instance, shares).solution : stops::Incumbent(),
                             budget);
}

bool hasDeadEnd(const stops::Instance& instance) {
  return std::ranges::any_of(instance.tracks, [](const auto& track) { return track->layers.back().chance.empty(); });
}

}  // namespace

Refitter::Refitter(const Evaluator& evaluator, std::size_t unit, const Fixings& fixings)
    : evaluator_(evaluator), depot_(*evaluator.depot()), index_(unit), unit_(depot_.units[unit]), fixings_(fixings) {}

std::vector<const Decision*> Refitter::pinsOf(const Visit& visit) const {
  return fixings_.pinsFor(visit.day);
}

UnitPlan Refitter::byRule(UnitPlan plan) const {
  const Setting setting = settingFor(plan.visits, nullptr);
  const ReliabilityMeasure measure(depot_.project, setting);
  const Program& program = *evaluator_.programOf(index_);
  std::vector<FittedPart> parts = evaluator_.partsOf(index_);
  std::vector<Chance> slots = program.workspace();
  const std::size_t lead = setting.stops.size() - plan.visits.size();
  for (std::size_t k = 0; k < setting.stops.size(); ++k) {
    const Stop& stop = setting.stops[k];
    const double run = setting.endOf(k) - stop.at;
    std::vector<std::optional<Job>> renewal(parts.size());
    const auto work = [&](std::size_t i, const Job& job) {
      plan.visits[k - lead].actions.push_back(job.on(*parts[i].component, 0));
      slots[i] = readingForSearch(measure, parts[i] = parts[i].after(job), run);
      renewal[i].reset();
    };
    for (std::size_t i = 0; k >= lead && i < parts.size(); ++i) {
      const Component& component = *parts[i].component;
      slots[i] = readingForSearch(measure, parts[i], run);
      const std::vector<Job> jobs = jobsFor(component, parts[i].failed);
      const auto job = std::ranges::find_if(
          jobs, [&](const Job& own) { return parts[i].takes(own) && stop.permits(component, &own); });
      if (job != jobs.end()) renewal[i] = *job;
      if (job != jobs.end() && (!stop.permits(component, nullptr) || !measure.withinOwnLimits(parts[i], run, slots[i])))
        work(i, *job);
    }
    for (double fails = 0; k >= lead && (fails = program.run(slots).fails) > 1 - setting.target.value_or(0);) {
      std::pair<double, std::size_t> best{0, parts.size()};
      for (std::size_t i = 0; i < parts.size(); ++i) {
        if (!renewal[i]) continue;
        const Chance old = std::exchange(slots[i], readingForSearch(measure, parts[i].after(*renewal[i]), run));
        if (slots[i].fails < old.fails)
          best = std::max(best, {(fails - program.run(slots).fails) / (1 + renewal[i]->cost), i},
                          [](const auto& a, const auto& b) { return a.first <= b.first; });
        slots[i] = old;
      }
      if (best.second == parts.size()) break;
      work(best.second, Job(renewal[best.second].value()));
    }
    for (FittedPart& part : parts) part = measure.aged(part, run);
  }
  return plan;
}

double Refitter::hoursForJobs(const std::vector<Visit>& visits, std::size_t k, const ResidualCapacity& room) const {
  const Demand bare = depot_.demandOf(unit_, visits[k].tasks);
  const int slot = depot_.slotFor(visits[k].day);
  double most = 0;
  double labourShare = 1;
  for (const Component* component : depot_.buildOf(unit_).components) {
    double longest = 0;
    for (const Job& job : jobsFor(*component, true)) {
      longest = std::max(longest, job.hours);
      if (job.hours > 0) labourShare = std::max(labourShare, job.labour.value_or(0) / job.hours);
    }
    most += longest;
  }
  const double all = most;
  if (k + 1 < visits.size())
    most = std::min(most, (depot_.slotFor(visits[k + 1].day) - slot) * depot_.workdays.dayHours() - bare.hours);
  const auto fits = [&](double hours) {
    Demand demand = bare;
    demand.hours += hours;
    demand.labour += hours * labourShare;
    return room.fits(demand, slot);
  };
  if (fits(most)) return most < all ? std::max(0.0, most) : kNoLimit;
  // Hours are seldom given more finely than in minutes.
  constexpr double kMinutes = 60;
  double low = 0;
  double high = std::ceil(most * kMinutes);
  while (high - low > 1) {
    const double middle = std::floor((low + high) / 2);
    (fits(middle / kMinutes) ? low : high) = middle;
  }
  return low / kMinutes;
}

Setting Refitter::settingFor(const std::vector<Visit>& visits, const ResidualCapacity* hours) const {
  Setting setting = depot_.settingOf(unit_, *unit_.running, visits);
  const std::span<Stop> stops = std::span(setting.stops).last(visits.size());
  setting.stops.front().pastMending = stops.size() < setting.stops.size();
  for (std::size_t k = 0; k < visits.size(); ++k) {
    double window = hours ? hoursForJobs(visits, k, *hours) : kNoLimit;
    for (const Decision* pin : pinsOf(visits[k])) stops[k].pins.push_back(*pin);
    // What a task renews is a pinned replacement here. Its cost is then the same for every choice.
    for (const Action& renewal : depot_.renewalsOf(unit_, visits[k].tasks)) {
      std::erase_if(stops[k].pins, [&](const Decision& pin) { return pin.component == renewal.component; });
      stops[k].pins.push_back(Decision::of(renewal));
      window += findById(depot_.project.components, renewal.component)->replace.value_or(Work{}).hours;
    }
    if (window < kNoLimit) stops[k].stopClass = StopClass{.hours = window};
  }
  return setting;
}

/// Forbids each spare at the visits by which its shelf is empty, counting the visits' own jobs if `afterDraws`.
void Refitter::denySpares(const std::vector<Visit>& visits, const ResidualCapacity& room, bool afterDraws,
                          Setting& setting) const {
  const std::span<Stop> stops = std::span(setting.stops).last(visits.size());
  for (int s = 0; s < std::ssize(depot_.shelves); ++s) {
    const Shelf& shelf = depot_.shelves[s];
    int drawn = 0;
    for (std::size_t k = 0; k < visits.size(); ++k) {
      const int left = room.sparesLeft(s, visits[k].day);
      std::vector<std::string> granted;
      for (const Action& action : afterDraws ? visits[k].actions : Actions()) {
        if (!shelf.isDrawnOnBy(action) || drawn >= left) continue;
        ++drawn;
        granted.push_back(action.component);
      }
      for (const std::string& component : drawn < left ? std::vector<std::string>() : shelf.components) {
        if (std::ranges::count(granted, component) +
                std::ranges::count(stops[k].pins, component, &Decision::component) ==
            0)
          stops[k].pins.push_back({.component = component, .spare = shelf.spare, .forbidden = true});
      }
    }
  }
}

std::optional<Refitter::Refit> Refitter::search(UnitPlan plan, const Setting& setting, Deadline& budget) const {
  const bool total = depot_.study.minimise == Minimise::TotalCost;
  stops::Instance instance =
      stops::Instance::of({depot_.project, setting, evaluator_.partsOf(index_), evaluator_.programOf(index_),
                           total ? evaluator_.economicsOf(index_) : std::span<const Economics>()},
                          budget.stop());
  if (hasDeadEnd(instance)) return std::nullopt;
  const std::size_t lead = setting.stops.size() - plan.visits.size();
  for (std::size_t k = 0; k < instance.stages.size(); ++k) {
    stops::Instance::Stage& stage = instance.stages[k];
    std::vector<Chance> slots = instance.bestCase(k);
    stage.mostFails = std::max(stage.mostFails, instance.program->run(slots).fails * (1 + stops::kChanceTolerance));
    // A visit with nothing else to do is only made for its jobs.
    if (k >= lead && visitsForParts(depot_, unit_) && plan.visits[k - lead].tasks.empty())
      stage.stopCost = total ? depot_.fullStopCost() : depot_.study.stopCost;
  }
  Refit refit;
  const stops::Cheapest best = cheapestWithin(instance, setting.target, budget);
  if (!best.solution.exists()) return std::nullopt;
  for (Visit& visit : plan.visits) visit.actions.clear();
  const std::vector<const Component*>& components = depot_.buildOf(unit_).components;
  for (std::size_t k = lead; k < instance.stages.size(); ++k) {
    Visit& visit = plan.visits[k - lead];
    const Actions renewals = depot_.renewalsOf(unit_, visit.tasks);
    for (std::size_t track = 0; track < instance.tracks.size(); ++track) {
      for (const auto& [part, job] : instance.optionAt(best.solution.path, track, k).jobs) {
        if (std::ranges::count(renewals, components[part]->id, &Action::component) == 0)
          visit.actions.push_back(job.on(*components[part], 0));
      }
    }
  }
  refit.plan = std::move(plan);
  refit.proven = best.proven() && instance.complete;
  return refit;
}

std::optional<Refitter::Refit> Refitter::bySearch(UnitPlan plan, Limits limits, Deadline& budget) const try {
  if (plan.visits.empty() || depot_.buildOf(unit_).components.empty()) return Refit{std::move(plan), true};
  Setting setting = settingFor(plan.visits, limits.hours);
  if (limits.spares) denySpares(plan.visits, *limits.spares, false, setting);
  std::optional<Refit> refit = search(plan, setting, budget);
  for (int round = 0; refit && limits.spares && round < kMostDenials; ++round) {
    denySpares(refit->plan.visits, *limits.spares, true, setting);
    const auto obeys = [&](std::size_t k) {
      const Stop& own = std::span(setting.stops).last(plan.visits.size())[k];
      return std::ranges::all_of(refit->plan.visits[k].actions, [&](const Action& action) {
        return std::ranges::none_of(own.pins, [&](const Decision& pin) { return pin.forbidden && pin.covers(action); });
      });
    };
    if (std::ranges::all_of(std::views::iota(std::size_t{0}, plan.visits.size()), obeys)) break;
    refit = search(plan, setting, budget);
  }
  if (refit || limits.hours || limits.spares) return refit;
  // Some part cannot keep its own limits or its pins. The rule changes it whenever it may, and the search does the
  // rest.
  for (Visit& visit : plan.visits) visit.actions.clear();
  setting = depot_.settingOf(unit_, *unit_.running, plan.visits);
  setting.ownLimits = false;
  const UnitPlan ruled = byRule(plan);
  for (std::size_t k = 0; k < ruled.visits.size(); ++k) {
    for (const Action& action : ruled.visits[k].actions) {
      const Component& component = *findById(depot_.project.components, action.component);
      if (component.maxAge || component.minReliability)
        std::span(setting.stops).last(ruled.visits.size())[k].pins.push_back(Decision::of(action));
    }
  }
  refit = search(std::move(plan), setting, budget);
  if (refit) std::tie(refit->eased, refit->proven) = std::pair(true, false);
  return refit;
} catch (const Cancelled&) {
  return std::nullopt;
}

// Under "since new", a part is the more reliable the later it was changed and the sooner it is looked at. So any plan's
// jobs also hold the target if each is done on the last day of its window, and the target is only held on the first
// days.
double Refitter::leastWork(std::span<const Spell> windows, Deadline& budget) const try {
  const std::vector<const Component*>& components = depot_.buildOf(unit_).components;
  const bool serviced =
      std::ranges::any_of(components, [](const Component* component) { return component->service.has_value(); });
  if (!depot_.study.target || depot_.measure != Measure::SinceNew || serviced || windows.empty() || components.empty())
    return 0;
  const Running& running = *unit_.running;
  Setting setting = depot_.settingOf(unit_, *unit_.running, {});
  setting.ownLimits = false;
  std::vector<std::size_t> unchecked;
  for (const Spell& window : windows) {
    const double first = running.usageBy(window.from);
    const double last = running.usageBy(window.back - 1);
    if (first > setting.stops.back().at)
      setting.stops.push_back({first, StopClass{.components = std::vector<std::string>()}});
    if (last > first) {
      unchecked.push_back(setting.stops.size() - 1);
      setting.stops.push_back({last});
    }
    setting.stops.back().stopClass.reset();
  }
  stops::Instance instance = stops::Instance::of(
      {depot_.project, setting, evaluator_.partsOf(index_), evaluator_.programOf(index_)}, budget.stop());
  for (const std::size_t stage : unchecked) instance.stages[stage].mostFails = 1 + stops::kChanceTolerance;

  const double bound = cheapestWithin(instance, setting.target, budget).bound;
  return bound < kNoLimit ? instance.baseCost() + bound : 0;
} catch (const Cancelled&) {
  return 0;
}

}  // namespace roundhouse::fleet
