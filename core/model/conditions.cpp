#include "core/model/conditions.h"

namespace roundhouse {

Field temperature(Field field) {
  return field.in(Unit::Celsius).from(-100).upTo(200).hinting(say("It is in degrees Celsius: 298 K is 25 °C"));
}

Field humidity(Field field) {
  return field.in(Unit::Percent).above(1).upTo(100).hinting(say("It is in per cent: write 50, not 0.5"));
}

const Schema& Conditions::schema() {
  static const Schema declared = declare<Conditions>({
      .label = say("Conditions"),
      .fields =
          {
              field("id", &Conditions::id, say("Name"), say("What studies call these conditions.")).required(),
              temperature(field("temperature_c", &Conditions::temperatureC, say("Temperature"),
                                say("It acts on degradation laws that have a climate factor.")))
                  .emptyMeans(say("as rated")),
              humidity(field("humidity_percent", &Conditions::humidityPercent, say("Humidity"),
                             say("Relative humidity. It acts on degradation laws that have a climate factor.")))
                  .emptyMeans(say("as rated")),
              field("life_factor", &Conditions::lifeFactor, say("Life factor"),
                    say("How long the part lasts here against its law: at 0.8 it lasts a fifth less."))
                  .above(0)
                  .naming(Refers::Component),
              field("duty", &Conditions::duty, say("Duty"),
                    say("The part's usage for each unit of the system's: at 0.5 it runs half the time."))
                  .from(0)
                  .naming(Refers::Component),
          },
      .area = Area::Conditions,
  });
  return declared;
}

}  // namespace roundhouse
