#include "core/report/findings/scenario_inputs.h"

#include "core/model/editing.h"
#include "core/report/findings/findings.h"

namespace roundhouse {
namespace {

/// The law of a part that takes `factor` times as long to reach any reliability.
void stretch(LifeLaw& law, double factor) {
  if (auto* weibull = std::get_if<Weibull>(&law)) weibull->scale *= factor;
  if (auto* exponential = std::get_if<Exponential>(&law)) exponential->rate /= factor;
  if (auto* lognormal = std::get_if<Lognormal>(&law)) lognormal->mu += std::log(factor);
  if (auto* erlang = std::get_if<Erlang>(&law)) {
    erlang->rate /= factor;
    if (erlang->bathtub) erlang->bathtub->earlyUntil *= factor;
    if (erlang->bathtub) erlang->bathtub->wearFrom *= factor;
  }
  if (auto* wear = std::get_if<Degradation>(&law)) {
    wear->drift /= factor;
    wear->diffusion /= std::sqrt(factor);
    if (wear->shocks) wear->shocks->rate /= factor;
    if (wear->shocks) wear->shocks->healing /= factor;
  }
}

void overrideTasks(Project& project, const Scenario& scenario) {
  for (const auto& [id, factor] : scenario.intervalFactor) {
    Task& task = *findById(project.tasks, id);
    if (task.every) *task.every *= factor;
    if (task.everyMeter2) *task.everyMeter2 *= factor;
    if (task.everyDays) task.everyDays = std::max(1, static_cast<int>(std::lround(*task.everyDays * factor)));
  }
}

void overrideParts(Project& project, Scenario scenario) {
  for (Component& component : project.components) {
    if (const auto factor = scenario.partLifeFactor.find(component.part); factor != scenario.partLifeFactor.end())
      scenario.lifeFactor.try_emplace(component.id, factor->second);
    const auto price = scenario.partPrice.find(component.part);
    if (price == scenario.partPrice.end() || !scenario.price.try_emplace(component.id, price->second).second) continue;
    // The cost of a failure includes the new part.
    if (component.failure && component.replace)
      component.failure->cost = std::max(0.0, component.failure->cost + price->second - component.replace->cost);
  }
  for (const auto& [id, factor] : scenario.lifeFactor) {
    Component& component = *findById(project.components, id);
    if (component.life) stretch(*component.life, factor);
    if (component.mtbf) *component.mtbf *= factor;
  }
  for (const auto& [id, price] : scenario.price) {
    std::optional<Work>& replace = findById(project.components, id)->replace;
    (replace ? *replace : replace.emplace()).cost = price;
  }
}

/// Returns whether the study runs in any conditions at all.
bool overrideClimate(Project& project, Study& study, const Scenario& scenario) {
  const bool weather = scenario.temperatureC || scenario.humidityPercent;
  std::string rated;
  if (weather) {
    rated = freshId("scenario", [&](const std::string& id) { return findById(project.conditions, id) != nullptr; });
    project.conditions.push_back({.id = rated});
  }
  for (Conditions& conditions : project.conditions) {
    if (scenario.temperatureC) conditions.temperatureC = scenario.temperatureC;
    if (scenario.humidityPercent) conditions.humidityPercent = scenario.humidityPercent;
  }
  const auto redirect = [&](Value& holder) {
    const std::string id = !scenario.conditions.empty()    ? scenario.conditions
                           : holder["conditions"].isNull() ? rated
                                                           : holder["conditions"].text();
    if (!id.empty()) holder.set("conditions", id);
  };
  Value options = encode(study);
  const bool own = study.methodSchema().field("conditions") != nullptr;
  if (own) redirect(options);
  Value* mission = options.find("mission");
  if (mission) redirect(*mission);
  const bool any = own || mission;
  study = decode<Study>(options);
  for (FleetUnit& unit : project.fleet) {
    if (!scenario.conditions.empty()) unit.conditions.clear();
  }
  return any;
}

bool feelsWeather(const Component& component) {
  const auto* wear = component.life ? std::get_if<Degradation>(&*component.life) : nullptr;
  return wear && wear->peck;
}

}  // namespace

std::optional<double> targetOf(const Study& study) {
  return std::visit(
      []<class Options>(const Options& options) -> std::optional<double> {
        if constexpr (requires { options.lower; }) return options.lower;
        if constexpr (requires { options.target; }) return options.target;
        return std::nullopt;
      },
      study.method);
}

Record targetOptions(const Study& study, double target) {
  return std::visit(
      [&]<class Options>(const Options& options) -> Record {
        // The upper threshold keeps its share of the lower one's unreliability.
        if constexpr (requires { options.lower; })
          return {{"lower", target}, {"upper", 1 - (1 - target) * (1 - options.upper) / (1 - options.lower)}};
        if constexpr (requires { options.target; }) return {{"target", target}};
        return {};
      },
      study.method);
}

std::optional<double> sweptTargetOf(const Result& result) {
  if (!result.evaluator || targetOptions(result.study(), 0).empty()) return std::nullopt;
  if (const std::optional<double> own = targetOf(result.study())) return own;
  // A plan without a target is swept from the reliability that it happens to keep, unless it is out to reach the most.
  if (!result.evaluation || result.depot || result.evaluator->setting().onMission ||
      result.evaluation->lowest.fails <= 0)
    return std::nullopt;
  return std::max(result.evaluation->lowest.works, std::numeric_limits<double>::epsilon());
}

void setOptions(Study& study, const Record& options) {
  Value value = encode(study);
  for (const auto& [key, option] : options) value.set(key, option);
  study = decode<Study>(value);
}

Project underScenario(Project project, const std::string& studyId, const Scenario& scenario,
                      std::vector<Message>* idle) {
  Study* found = findById(project.studies, studyId);
  if (!found) return project;
  Study& study = *found;
  study.whatIf = study.whatIf.withoutEdits();
  const auto note = [&](bool unused, std::string_view key) {
    if (unused && idle) idle->push_back(Scenario::schema().field(key)->label);
  };
  const Record target = scenario.target ? targetOptions(study, *scenario.target) : Record();
  note(scenario.target && target.empty(), "target");
  setOptions(study, target);
  const bool depot = study.methodSchema().field("bays") != nullptr;
  const Value overrides = encode(scenario);
  for (const std::string key : {"bays", "labour_hours", "needed_in_service", "most_in_depot"}) {
    note(!overrides[key].isNull() && !depot, key);
    if (depot && !overrides[key].isNull()) setOptions(study, {{key, overrides[key]}});
  }
  note(!scenario.intervalFactor.empty() && (!depot || !encode(study)["every"].isNull()), "interval_factor");
  overrideTasks(project, scenario);
  const double usage = scenario.usageFactor.value_or(1);
  for (FleetUnit& unit : project.fleet) {
    unit.dailyUsage *= usage;
    if (unit.dailyMeter2) *unit.dailyMeter2 *= usage;
  }
  if (const Value horizon = encode(study)["horizon"]; horizon.isNumber()) {
    setOptions(study, {{"horizon", horizon.number() * usage}});
  } else {
    note(scenario.usageFactor && !depot, "usage_factor");
  }
  const bool hasConditions = overrideClimate(project, study, scenario);
  const bool weathered = hasConditions && std::ranges::any_of(project.components, feelsWeather);
  note(!scenario.conditions.empty() && !hasConditions, "conditions");
  note(scenario.temperatureC && !weathered, "temperature_c");
  note(scenario.humidityPercent && !weathered, "humidity_percent");
  overrideParts(project, scenario);
  return project;
}

}  // namespace roundhouse
