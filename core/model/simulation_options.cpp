#include "core/model/simulation_options.h"

namespace roundhouse {

const Schema& SimulationOptions::schema() {
  static const Schema declared = declare<SimulationOptions>({
      .label = say("Simulation"),
      .fields =
          {
              onFailureField<SimulationOptions>(say("As studied")),
              field("runs", &SimulationOptions::runs, say("Runs"),
                    say("How often the whole plan is lived through. Four times as many halve the uncertainty."))
                  .from(2)
                  .upTo(1e8)
                  .emptyMeans(say("automatic")),
              field("seed", &SimulationOptions::seed, say("Seed"), say("The same seed gives the same figures."))
                  .from(0),
              field("other_delays", &SimulationOptions::otherDelays, say("Other delays"),
                    say("How often other causes hold a unit up. The fault share sets this system's failures against "
                        "them."))
                  .in(Unit::PerUsage)
                  .from(0),
          },
  });
  return declared;
}

}  // namespace roundhouse
