// Uses all of the library's interface. What it prints is a promise to programs: add to it, and change nothing.
#include <iostream>

#include <roundhouse/roundhouse.h>

int main(int argc, char** argv) {
  namespace rh = roundhouse::api;
  if (argc != 2 || rh::version().empty()) return 2;
  try {
    const rh::Project project = rh::Project::load(argv[1]);
    const rh::Result best = project.run(project.studies().front(), 600, std::stop_token());
    std::cout << best.status() << ' ' << best.figure("cost").value_or(0) << ' ' << best.plan().size() << ' '
              << best.plan().front().action << ' ' << best.reasons().size() + best.warnings().size() << ' '
              << best.json().front() << '\n';
    const rh::Visit visit = project.run("depot").visits().front();
    std::cout << visit.date.substr(0, 7) << ' ' << visit.unit.front() << '\n';
    const rh::Ledger ledger = project.run("calendar").ledger().value();
    std::cout << ledger.work << ' ' << ledger.components.front().onFailure << ' ' << ledger.overTime.back().work
              << '\n';
    rh::Project::parse("{}");
  } catch (const rh::Error& error) {
    std::cout << error.what() << '\n';
  }
}
