#include "app/cli/shared_flags.h"
#include "core/schema/date.h"

namespace roundhouse::cli {

void declareIncident(CLI::App& sub, IncidentOptions& options) {
  Incident& incident = options.incident;
  std::vector<std::string> kinds;
  for (const Choice& choice : choicesOf(incident.kind)) kinds.emplace_back(choice.key);
  sub.add_option_function<std::string>(
         "KIND", [&incident](const std::string& key) { incident.kind = decode<Incident::Kind>(key); },
         "What has happened")
      ->required()
      ->check(CLI::IsMember(kinds));
  declareStudy(sub, options);
  sub.add_option_function<std::string>(
         "--today", [&options](const std::string& day) { options.today = fromIsoDate(day); },
         "The day on which it happens; by default the plan's first")
      ->check(dateRefusal)
      ->option_text("DATE");
  sub.add_option("--unit,--units", incident.units, "Numbers, registrations, types or ranges such as 101-112")
      ->option_text("LIST");
  sub.add_option("--text", incident.text, "What is to be done. It may name the unit");
  sub.add_option("--person", incident.person, "Who is off")->option_text("NAME");
  sub.add_option("--from", incident.from, "The day of a later visit, or the first of a later absence or campaign")
      ->check(dateRefusal)
      ->option_text("DATE");
  sub.add_option("--until", incident.until,
                 "The last day away, the day on which the parts come, or that by which it is due")
      ->check(dateRefusal)
      ->option_text("DATE");
  sub.add_option("--at", incident.at, "When a breakdown comes in. What has begun by then stays")->option_text("HH:MM");
  sub.add_option("--hours", incident.hours, "Of an overrun, 2 by default; of a breakdown, 3; of other work, 1")
      ->option_text("X");
  sub.add_option("--cost", incident.cost, "Of that work, for one unit")->option_text("X");
  sub.add_flag("--off-road", incident.grounds, "The unit may not run until it is done");
  sub.add_option("--output", options.output, "Accept it, and write the changed project here; it may be the same file")
      ->option_text("FILE");
}

}  // namespace roundhouse::cli
