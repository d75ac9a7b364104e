#include "core/life/fitted_part.h"

#include <limits>

#include "core/numeric/calculus.h"

namespace roundhouse {
namespace {

/// The first service takes the first entry, and the last entry repeats.
double entryFor(const std::vector<double>& entries, int servicesDone, double otherwise) {
  return entries.empty() ? otherwise : entries[std::min<std::size_t>(servicesDone, entries.size() - 1)];
}

double factorFor(const std::map<std::string, double>& factors, const std::string& id) {
  const auto found = factors.find(id);
  return found == factors.end() ? 1 : found->second;
}

double humanFactor(const Component& component) {
  if (!component.humanError) return 1;
  const double missed = component.humanError->probability * (1 - component.humanError->detection);
  return 1 - missed + missed * component.humanError->lifeFactor;
}

}  // namespace

std::string Job::spareId() const {
  if (kind != ActionKind::Replace) return {};
  return spare ? spare->id : std::string(kGenuine);
}

std::vector<Job> jobsFor(const Component& component, bool failed) {
  std::vector<Job> jobs;
  const Work replace = component.replace.value_or(Work{});
  if (component.replace) jobs.push_back({ActionKind::Replace, nullptr, replace.cost, replace.hours, replace.labour});
  for (const Spare& spare : component.spares) {
    if (spare.stock.value_or(1) > 0)
      jobs.push_back({ActionKind::Replace, &spare, spare.cost, replace.hours, replace.labour});
  }
  if (const auto& service = component.service)
    jobs.push_back({ActionKind::Service, nullptr, service->cost, service->hours, service->labour});
  if (const auto& repair = component.repair; failed && repair)
    jobs.push_back({ActionKind::Repair, nullptr, repair->cost, repair->hours, repair->labour});
  return jobs;
}

Job afterFailure(const Component& component, Job job) {
  const Work failure = component.failureWork();
  job.cost += std::max(0.0, failure.cost - component.replace.value_or(Work{}).cost);
  job.labour = std::max(job.labour.value_or(job.hours), failure.labour.value_or(failure.hours));
  job.hours = std::max(job.hours, failure.hours);
  return job;
}

std::optional<Job> jobFor(const Component& component, const Action& action) {
  if (action.withTask) return Job{};
  for (const Job& job : jobsFor(component, true)) {
    if (job.kind == action.kind && job.spareId() == action.spare)
      return action.afterFailure ? afterFailure(component, job) : job;
  }
  return std::nullopt;
}

std::vector<Chance> Remaining::chances(const std::vector<double>& usages) const {
  const double spent = life.hazard(age);
  std::vector<Chance> curve(usages.size());
  for (std::size_t i = 0; i < usages.size(); ++i) {
    const double gained = life.hazard(age + usages[i] * pace) - spent;
    curve[i] = gained > 1e-6 * spent ? Chance::fromHazard(factor * gained) : chance(usages[i]);
  }
  return curve;
}

double Remaining::usageAtHazard(double cumulative, double guess) const {
  if (pace <= 0) return std::numeric_limits<double>::infinity();
  if (life.invertsExactly()) guess = (life.ageAtHazard(life.hazard(age) + cumulative / factor) - age) / pace;
  if (life.invertsExactly() && guess * pace > 1e-4 * age) return guess;
  return whereReaches([this](double usage) { return hazard(usage); }, cumulative,
                      guess > 0 ? guess : life.roughScale() / pace);
}

FittedPart FittedPart::fittedIn(const Component& component, const Project& project) {
  FittedPart part{.component = &component, .age = component.age, .failed = component.failed};
  for (const PastUsage& past : component.history)
    part = part.aged(past.usage, findById(project.conditions, past.conditions));
  part.watchedFrom = part.age;
  return part;
}

std::vector<FittedPart> FittedPart::allFittedIn(const Project& project) {
  std::vector<FittedPart> parts;
  parts.reserve(project.components.size());
  for (const Component& component : project.components) parts.push_back(fittedIn(component, project));
  return parts;
}

double FittedPart::pace(const Conditions* conditions) const {
  if (!conditions) return duty * meterPace / lifeFactor;
  return duty * meterPace * factorFor(conditions->duty, component->id) /
         (factorFor(conditions->lifeFactor, component->id) * lifeFactor);
}

Remaining FittedPart::remaining(const Conditions* conditions) const {
  if (failed) return {Life(Fixed{.reliability = 0})};
  const LifeLaw& law = component->life.value();
  if (const auto* degradation = std::get_if<Degradation>(&law); degradation && component->service) {
    Wear wear = Wear::of(*degradation, conditions);
    const double left = services * component->service->wearLeft;
    wear.threshold -= left;
    wear.drift *= 1 + component->service->driftGrowth * left;
    return {Life(wear), age, pace(conditions), hazardFactor};
  }
  return {Life(law, conditions), age, pace(conditions), std::holds_alternative<Fixed>(law) ? 1 : hazardFactor};
}

FittedPart FittedPart::aged(double usage, const Conditions* conditions) const {
  FittedPart later = *this;
  later.age += usage * pace(conditions);
  return later;
}

FittedPart FittedPart::serviced() const {
  const Service& service = component->service.value();
  FittedPart part = *this;
  part.age = part.watchedFrom = part.ageAfterAction =
      ageAfterAction + entryFor(service.ageKept, services, 0) * (age - ageAfterAction);
  part.hazardFactor *= entryFor(service.hazardGrowth, services, 1);
  ++part.services;
  return part;
}

FittedPart FittedPart::after(const Job& job) const {
  if (job.kind == ActionKind::Service) return serviced();
  if (job.kind == ActionKind::Repair) {
    FittedPart repaired = *this;
    repaired.failed = false;
    return repaired;
  }
  const double spareAge = job.spare ? job.spare->age : 0;
  return {component, spareAge, spareAge, (job.spare ? job.spare->lifeFactor : 1) * humanFactor(*component),
          1,         0,        false,    spareAge,
          meterPace, duty,     ties};
}

}  // namespace roundhouse
