#include "core/report/findings/scenario_inputs.h"

#include "core/history/unit_state.h"
#include "core/model/editing.h"
#include "core/report/findings/findings.h"
#include "core/schema/date.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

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

void overrideDesign(RedundancyStudy& study, const Scenario& scenario) {
  for (const auto& [name, limit] : scenario.limits) study.limits[name] = limit;
  study.missionLength = scenario.missionLength.value_or(study.missionLength);
  const auto reprice = [&](Record& amounts, std::optional<double> price) {
    Value changed = amounts;
    if (price || changed["cost"].isNumber())
      changed.set("cost", price.value_or(changed["cost"].number() * scenario.priceFactor.value_or(1)));
    amounts = changed.record();
  };
  std::map<std::string, double> prices = scenario.optionPrice;
  for (Subsystem& subsystem : study.subsystems) {
    if (subsystem.changeover) reprice(subsystem.changeover->extra, {});
    for (CatalogueOption& option : subsystem.options) {
      const auto own = prices.extract(optionKey(subsystem, option));
      reprice(option.extra, own ? std::optional(own.mapped()) : std::nullopt);
    }
  }
  if (!prices.empty())
    throw BadInput(
        error("unknown_id", Place{Area::Scenario, scenario.id}.inside("option_price"),
              say("the catalogue has no option \"%1\"; name it as subsystem/option", prices.begin()->first)));
}

void overrideClimate(Project& project, Study& study, const Scenario& scenario) {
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

  study = decode<Study>(options);
  for (FleetUnit& unit : project.fleet) {
    if (!scenario.conditions.empty()) unit.conditions.clear();
  }
}

/// From the timetable's first day on, whatever the units' usage follows from.
void scaleUsage(Project& project, const Study& study, double factor) {
  const auto* timetable = std::get_if<FleetStudy>(&study.method);
  const std::optional<int> start = timetable ? fromIsoDate(timetable->start) : std::nullopt;
  const Events events(project, start);
  std::vector<Statement> scaled;
  for (const UnitState& unit : fleetOn(events, start.value_or(lastDayOnRecord(project)))) {
    if (events.units[scaled.size()].listedOn > fromIsoDate(unit.readOn))
      project.fleet[scaled.size()].dailyUsage *= factor;
    scaled.push_back({unit.id, unit.readOn, Source::Typed, unit.odometer, factor * unit.dailyUsage, unit.meter2,
                      unit.dailyMeter2 ? std::optional(factor * *unit.dailyMeter2) : std::nullopt});
    scaled.back().afterWork = true;
  }
  project.statements.insert(project.statements.end(), scaled.begin(), scaled.end());
}

bool feelsWeather(const Component& component) {
  const auto feels = [](const LifeLaw& law) {
    return std::holds_alternative<Degradation>(law) && std::get<Degradation>(law).peck;
  };
  const auto* several = component.life ? std::get_if<Modes>(&*component.life) : nullptr;
  return several ? std::ranges::any_of(several->modes, feels, &FailureMode::law)
                 : component.life && feels(*component.life);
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

std::string optionKey(const Subsystem& subsystem, const CatalogueOption& option) {
  return subsystem.id + "/" + option.id;
}

bool bearsOn(std::string_view key, const Study& study, const Project& project) {
  const bool isDesign = std::holds_alternative<RedundancyStudy>(study.method);
  const auto* depot = std::get_if<FleetStudy>(&study.method);
  const auto has = [&](std::string_view option) { return study.methodSchema().field(option) != nullptr; };
  const bool hasConditions = has("conditions") || has("mission");
  if (key == "target") return !targetOptions(study, 0).empty();
  if (isAmong(key, "limits mission_length price_factor option_price")) return isDesign;
  if (isAmong(key, "bays crew_hours labour_hours needed_in_service most_in_depot")) return depot != nullptr;
  if (key == "interval_factor") return depot && !depot->every;
  if (key == "usage_factor") return depot || has("horizon");
  if (key == "conditions") return hasConditions;
  if (isAmong(key, "temperature_c humidity_percent"))
    return hasConditions && std::ranges::any_of(project.components, feelsWeather);
  if (isAmong(key, "part_life_factor part_price")) return !isDesign && !project.parts.empty();
  return !isDesign || !isAmong(key, "life_factor price");
}

void setOptions(Study& study, const Record& options) {
  Value value = encode(study);
  for (const auto& [key, option] : options) value.set(key, option);
  study = decode<Study>(value);
}

Project underScenario(Project project, const std::string& studyId, const Scenario& stated, std::vector<Message>* idle) {
  Study* found = findById(project.studies, studyId);
  if (!found) return project;
  Study& study = *found;
  study.whatIf = study.whatIf.withoutEdits();
  Value overrides = encode(stated);
  for (const Field& field : Scenario::schema().fields) {
    if (overrides[field.key].isNull() || bearsOn(field.key, study, project)) continue;
    overrides.set(field.key, {});
    if (idle) idle->push_back(field.label);
  }
  const auto scenario = decode<Scenario>(overrides);
  if (scenario.target) setOptions(study, targetOptions(study, *scenario.target));
  for (const std::string key : {"bays", "crew_hours", "labour_hours", "needed_in_service", "most_in_depot"}) {
    if (!overrides[key].isNull()) setOptions(study, {{key, overrides[key]}});
  }
  if (auto* timetable = std::get_if<FleetStudy>(&study.method); timetable && scenario.crewHours) {
    timetable->shiftHours = timetable->usualDayHours();
    timetable->people.clear();
  }
  if (auto* design = std::get_if<RedundancyStudy>(&study.method)) overrideDesign(*design, scenario);
  overrideTasks(project, scenario);
  const double usage = scenario.usageFactor.value_or(1);
  if (usage != 1) scaleUsage(project, study, usage);
  if (const Value horizon = encode(study)["horizon"]; horizon.isNumber())
    setOptions(study, {{"horizon", horizon.number() * usage}});
  overrideClimate(project, study, scenario);
  overrideParts(project, scenario);
  return project;
}

}  // namespace roundhouse
