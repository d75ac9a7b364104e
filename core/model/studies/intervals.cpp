#include "core/model/studies/intervals.h"

#include "core/model/conditions.h"

namespace roundhouse {
namespace {

template <class T>
Field componentField() {
  return field("component", &T::component, say("Component"), say("The component that the study is about."))
      .naming(Refers::Component);
}

template <class T>
Field currentField() {
  return field("current", &T::current, say("Today's interval"),
               say("The interval that the depot uses now, to see what it costs in comparison."))
      .in(Unit::Usage)
      .above(0)
      .emptyMeans(say("none"));
}

template <class T>
Field mostIntervalsField() {
  return field("max_intervals", &T::maxIntervals, say("Most intervals"),
               say("A cycle is so many intervals: services, and a replacement after the last."))
      .from(1)
      .upTo(100);
}

void needComponent(const std::string& component, const Place& place, Problems& problems) {
  if (component.empty())
    problems.push_back(
        unfinished("missing", place.inside("component"), say("choose the component that the study is about")));
}

void checkRange(const std::vector<double>& range, const Place& place, Problems& problems) {
  if (range.size() != 2 || range[0] > range[1])
    problems.push_back(unfinished("out_of_order", place, say("must be two numbers, the lower first")));
}

}  // namespace

const Schema& InspectionStudy::schema() {
  static const Schema declared = declare<InspectionStudy>({
      .key = "inspection",
      .label = say("How often to inspect"),
      .help = say(
          "The interval between inspections with the least cost, for defects that take a while to become failures."),
      .fields = {componentField<InspectionStudy>(),
                 field("range", &InspectionStudy::range, say("From; to"),
                       say("The shortest and the longest interval to consider."))
                     .in(Unit::Usage)
                     .above(0)
                     .emptyMeans(say("any")),
                 currentField<InspectionStudy>()},
  });
  return declared;
}

void InspectionStudy::check(const Place& place, Problems& problems) const {
  needComponent(component, place, problems);
  if (!range.empty()) checkRange(range, place.inside("range"), problems);
}

const Schema& IntervalsStudy::schema() {
  static const Schema declared = declare<IntervalsStudy>({
      .key = "intervals",
      .label = say("When to service, and when to replace"),
      .help = say("Act whenever the part falls to its lowest reliability: so many services and then a replacement, for "
                  "the least cost."),
      .fields = {componentField<IntervalsStudy>(), mostIntervalsField<IntervalsStudy>(), currentField<IntervalsStudy>(),
                 field("add_inspection", &IntervalsStudy::addInspection, say("Add an inspection interval"),
                       say("Lengthen each interval by the part's best inspection interval, as Liu does.")),
                 conditionsField<IntervalsStudy>()},
  });
  return declared;
}

void IntervalsStudy::check(const Place& place, Problems& problems) const {
  needComponent(component, place, problems);
}

const Schema& AgeReplacementStudy::schema() {
  static const Schema declared = declare<AgeReplacementStudy>({
      .key = "age_replacement",
      .label = say("At what age to replace"),
      .help = say("Replace the part at a fixed age, or when it fails if that is sooner: the age with the least cost."),
      .fields = {componentField<AgeReplacementStudy>(), currentField<AgeReplacementStudy>(),
                 conditionsField<AgeReplacementStudy>()},
  });
  return declared;
}

void AgeReplacementStudy::check(const Place& place, Problems& problems) const {
  needComponent(component, place, problems);
}

const std::vector<Choice>& choicesOf(Objective /*type*/) {
  static const std::vector<Choice> choices{{"availability", say("Most availability")}, {"cost", say("Least cost")}};
  return choices;
}

const std::vector<Choice>& choicesOf(GroupingSolver /*type*/) {
  static const std::vector<Choice> choices{{"margins", say("Rule of margins")}, {"free", say("Free search")}};
  return choices;
}

const Schema& GroupingStudy::schema() {
  static const Schema declared = declare<GroupingStudy>({
      .key = "grouping",
      .label = say("Combine jobs into fewer stops"),
      .help = say("When one part falls due, do the others that are nearly due too."),
      .fields =
          {
              horizonField<GroupingStudy>(),
              field("objective", &GroupingStudy::objective, say("Aim"), say("What the margins are chosen for.")),
              field("solver", &GroupingStudy::solver, say("Solver"),
                    say("The rule gives each part one margin, which is easy to follow. The free search starts from it, "
                        "and then decides each job by itself.")),
              field("margins", &GroupingStudy::margins, say("Margins"),
                    say("A part is done early if its reliability is within this much of its lowest. Given any, none "
                        "are searched for; an empty one is 0."))
                  .share()
                  .naming(Refers::Component)
                  .emptyMeans(say("the best")),
              conditionsField<GroupingStudy>(),
              field("seed", &GroupingStudy::seed, say("Seed"), say("The same seed and trials give the same plan."))
                  .from(0)
                  .advanced(),
              field("trials", &GroupingStudy::trials, say("Trials"),
                    say("How many sets of margins are tried where there are too many parts for a proof."))
                  .from(100)
                  .advanced(),
              timeLimitField<GroupingStudy>(),
          },
  });
  return declared;
}

const Schema& ClimateMap::schema() {
  static const Schema declared = declare<ClimateMap>({
      .fields =
          {temperature(field("coldest_c", &ClimateMap::coldest, say("Coldest"), say("The map's lowest temperature."))),
           temperature(field("hottest_c", &ClimateMap::hottest, say("Hottest"), say("The map's highest temperature."))),
           humidity(field("driest_percent", &ClimateMap::driest, say("Driest"), say("The map's lowest humidity."))),
           humidity(field("dampest_percent", &ClimateMap::dampest, say("Dampest"), say("The map's highest humidity."))),
           field("steps", &ClimateMap::steps, say("Steps"), say("How many cells the map has each way."))
               .from(2)
               .upTo(60)},
  });
  return declared;
}

const Schema& Region::schema() {
  static const Schema declared = declare<Region>({
      .label = say("Region"),
      .fields = {field("name", &Region::name, say("Region"), say("What the region is called.")).required(),
                 temperature(
                     field("temperature_c", &Region::temperatureC, say("Temperature"), say("Its mean temperature.")))
                     .required(),
                 humidity(field("humidity_percent", &Region::humidityPercent, say("Humidity"),
                                say("Its mean relative humidity.")))
                     .required(),
                 field("devices", &Region::devices, say("Devices"), say("How many of the component it has.")).from(0)},
  });
  return declared;
}

const Schema& OverhaulStudy::schema() {
  static const Schema declared = declare<OverhaulStudy>({
      .key = "overhaul",
      .label = say("A cycle up to the overhaul, by climate"),
      .help = say("The reliability at which to act, and the number of services before a replacement, that cost least "
                  "up to the overhaul."),
      .fields = {componentField<OverhaulStudy>(), horizonField<OverhaulStudy>(),
                 field("threshold_range", &OverhaulStudy::thresholdRange, say("Act between"),
                       say("The lowest and the highest reliability at which to act."))
                     .probability()
                     .above(0)
                     .below(1),
                 mostIntervalsField<OverhaulStudy>(), conditionsField<OverhaulStudy>(),
                 field("climate_map", &OverhaulStudy::climateMap, say("Climate map"),
                       say("The same study over a grid of temperatures and humidities.")),
                 field("regions", &OverhaulStudy::regions, say("Regions"),
                       say("A schedule and a budget for each. They can be imported on the Data page.")),
                 timeLimitField<OverhaulStudy>()},
  });
  return declared;
}

void OverhaulStudy::check(const Place& place, Problems& problems) const {
  needComponent(component, place, problems);
  checkRange(thresholdRange, place.inside("threshold_range"), problems);
  if (climateMap && (climateMap->coldest >= climateMap->hottest || climateMap->driest >= climateMap->dampest)) {
    problems.push_back(unfinished("out_of_order", place.inside("climate_map"),
                                  say("the coldest must be below the hottest, and the driest below the dampest")));
  }
}

}  // namespace roundhouse
