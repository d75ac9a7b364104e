#include "core/model/component.h"

#include "core/model/part_fields.h"

namespace roundhouse {

const Schema& Work::schema() {
  static const Schema declared = declare<Work>({
      .fields =
          {
              field("cost", &Work::cost, say("Cost"), say("Parts and labour, each time."))
                  .in(Unit::Money)
                  .from(0)
                  .upTo(1e15)
                  .required(),
              field("hours", &Work::hours, say("Hours"), say("How long the work takes one crew."))
                  .in(Unit::Hours)
                  .from(0),
              labourField<Work>().advanced(),
          },
  });
  return declared;
}

const Schema& Spare::schema() {
  static const Schema declared = declare<Spare>({
      .label = say("Spare"),
      .fields =
          {
              field("id", &Spare::id, say("Kind"), say("Such as refurbished, non-OEM or cannibalised.")).required(),
              field("cost", &Spare::cost, say("Cost"), say("Parts and labour, each time."))
                  .in(Unit::Money)
                  .from(0)
                  .upTo(1e15)
                  .required(),
              field("life_factor", &Spare::lifeFactor, say("Life factor"),
                    say("How long it lasts against a genuine part: at 0.8 it lasts a fifth less."))
                  .above(0),
              field("age", &Spare::age, say("Age"), say("The usage that it already has behind it."))
                  .in(Unit::Usage)
                  .from(0),
              field("stock", &Spare::stock, say("Stock"), say("How many can be had."))
                  .from(0)
                  .emptyMeans(say("unlimited")),
          },
  });
  return declared;
}

const Schema& Service::schema() {
  static const Schema declared = declare<Service>({
      .fields =
          {
              field("cost", &Service::cost, say("Cost"), say("Parts and labour, each time."))
                  .in(Unit::Money)
                  .from(0)
                  .upTo(1e15)
                  .required(),
              field("hours", &Service::hours, say("Hours"), say("How long the work takes one crew."))
                  .in(Unit::Hours)
                  .from(0),
              labourField<Service>().advanced(),
              field("age_kept", &Service::ageKept, say("Age kept"),
                    say("The share of the age gained since the last action that stays, from 0 to 1. In a list, each "
                        "service after a replacement takes the next entry."))
                  .from(0)
                  .upTo(1)
                  .emptyMeans(verbatim(0)),
              field("hazard_growth", &Service::hazardGrowth, say("Hazard growth"),
                    say("Each service multiplies the hazard by this. In a list, each service takes the next entry."))
                  .above(0)
                  .emptyMeans(verbatim(1)),
              field("cost_growth", &Service::costGrowth, say("Cost growth"),
                    say("In an overhaul cycle of N intervals, the cost of a service is multiplied by 1 + N × this."))
                  .from(0)
                  .advanced(),
              field("wear_left", &Service::wearLeft, say("Wear left"),
                    say("With a degradation law: the wear that each service leaves behind."))
                  .from(0)
                  .advanced(),
              field("drift_growth", &Service::driftGrowth, say("Drift growth"),
                    say("With a degradation law: how much faster it wears for each unit of wear left."))
                  .from(0)
                  .advanced(),
          },
  });
  return declared;
}

const Schema& HumanError::schema() {
  static const Schema declared = declare<HumanError>({
      .fields =
          {
              field("probability", &HumanError::probability, say("Chance"),
                    say("The chance that a part is fitted wrongly."))
                  .share()
                  .required(),
              field("detection", &HumanError::detection, say("Caught"),
                    say("The share of errors that are found and mended."))
                  .share(),
              field("life_factor", &HumanError::lifeFactor, say("Life factor"),
                    say("How long a wrongly fitted part lasts against a well fitted one."))
                  .above(0)
                  .required(),
          },
  });
  return declared;
}

const Schema& Defects::schema() {
  static const Schema declared = declare<Defects>({
      .fields =
          {
              field("rate", &Defects::rate, say("Rate"), say("New defects per unit of usage."))
                  .in(Unit::PerUsage)
                  .above(0)
                  .required(),
              field("detection", &Defects::detection, say("Found"),
                    say("The chance that an inspection finds a defect."))
                  .share()
                  .above(0),
              field("inspection_cost", &Defects::inspectionCost, say("Inspection cost"),
                    say("The cost of one inspection."))
                  .in(Unit::Money)
                  .from(0),
              field("repair_cost", &Defects::repairCost, say("Repair cost"),
                    say("The cost of mending a defect that was found."))
                  .in(Unit::Money)
                  .from(0),
              field("delay", &Defects::delay, say("Delay to failure"),
                    say("How long a defect takes to become a failure."))
                  .required(),
          },
  });
  return declared;
}

const Schema& PastUsage::schema() {
  static const Schema declared = declare<PastUsage>({
      .label = say("Stretch"),
      .fields =
          {
              field("usage", &PastUsage::usage, say("Usage"), say("How much the system ran in these conditions."))
                  .in(Unit::Usage)
                  .from(0)
                  .required(),
              field("conditions", &PastUsage::conditions, say("Conditions"),
                    say("The terrain or climate that it ran in."))
                  .naming(Refers::Conditions)
                  .emptyMeans(say("As rated")),
          },
  });
  return declared;
}

const Schema& Component::schema() {
  static const Schema declared = declare<Component>({
      .label = say("Component"),
      .fields = withPartFields<Component>({
          field("id", &Component::id, say("Id"), say("What diagrams and tables call this component.")).required(),
          field("name", &Component::name, say("Name"), say("What charts and reports call this component.")),
          field("part", &Component::part, say("Part"),
                say("The kind of part that this position takes. Its values hold here, unless you type others."))
              .naming(Refers::Part)
              .emptyMeans(say("None")),
      }),
      .area = Area::Component,
  });
  return declared;
}

}  // namespace roundhouse
