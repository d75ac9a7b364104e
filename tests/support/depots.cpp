#include "tests/support/depots.h"

#include "core/plan/depot/limits.h"
#include "core/schema/date.h"

namespace roundhouse::test {

Project depotOf(const std::vector<FleetUnit>& units, const FleetStudy& study) {
  Project project = projectOf({weibullPart("a", 1000, 3, 100, 6)});
  project.fleet = units;
  project.studies = {{.id = "depot", .method = study}};
  return project;
}

FleetStudy shortTimetable() {
  return {.start = "2027-01-04",
          .days = 40,
          .every = 200,
          .target = 0.9,
          .earlyDays = 3,
          .stopHours = 4,
          .timeLimit = 600,
          .minimise = Minimise::PlannedCost,
          .onTime = 0};
}

FleetStudy taskTimetable(int days) {
  return {.start = "2027-01-04", .days = days, .timeLimit = 600, .stopCost = 10, .shareBays = true, .onTime = 0};
}

Project depotWithTasks(const std::vector<Task>& tasks, int units, const FleetStudy& study) {
  Project project{.studies = {{.id = "depot", .method = study}}, .tasks = tasks};
  for (int u = 0; u < units; ++u) {
    FleetUnit& unit = project.fleet.emplace_back(FleetUnit{std::string(1, static_cast<char>('P' + u)), 1010, 10});
    for (const Task& task : tasks) unit.done[task.id] = {"2027-01-03", 1000};
  }
  return project;
}

FleetStudy& optionsOf(Project& project) {
  return std::get<FleetStudy>(project.studies.at(0).method);
}

std::string diaryOf(const Result& result, std::size_t unit) {
  std::string diary;
  for (const Visit& visit : result.evaluation->unit(unit).visits) {
    diary += (diary.empty() ? "" : "; ") + std::to_string(visit.day);
    const char* mark = " ";
    for (const std::string& task : visit.tasks) {
      if (&result.depot->task(task) != result.depot->stop) diary += std::exchange(mark, "+") + task;
    }
    for (const Action& action : visit.actions) diary += " " + action.component;
  }
  return diary;
}

Project depotWithPeople() {
  using enum Weekday;
  FleetStudy study = taskTimetable(56);
  std::tie(study.bays, study.shareBays, study.onTime) = std::tuple(2, true, FleetStudy().onTime);
  study.people = {{"Ann", {"06:00", "14:00"}, {Monday, Tuesday, Wednesday, Thursday, Friday}},
                  {"Ben", {"08:00", "16:00"}, {Monday, Tuesday, Wednesday, Thursday, Friday}},
                  {"Cem", {"12:00", "20:00"}, {Tuesday, Thursday}, {"high voltage"}}};
  Project project = depotWithTasks(
      {{.id = "check", .name = "Safety check", .everyDays = 21, .cost = 70, .hours = 1.5, .statutory = true},
       {.id = "service", .name = "Service", .everyDays = 28, .cost = 400, .hours = 5, .labour = 7},
       {.id = "hv", .name = "Battery test", .everyDays = 42, .cost = 140, .hours = 2, .skill = "High Voltage"},
       {.id = "test", .name = "Annual test", .everyDays = 120, .cost = 90, .hours = 4, .outside = true}},
      20, study);
  const int start = fromIsoDate(study.start).value();
  for (int u = 0; u < std::ssize(project.fleet); ++u) {
    project.fleet[u].id = std::to_string(101 + u);
    for (const Task& task : project.tasks)
      project.fleet[u].done[task.id].date = isoDate(start - 1 - (20 - u) * (task.everyDays.value() - 3) / 20);
  }
  return project;
}

Project busFleet(int copies) {
  Project project = example("bus-depot");
  const std::vector<FleetUnit> units = std::exchange(project.fleet, {});
  for (int copy = 0; copy < copies; ++copy) {
    for (FleetUnit unit : units) {
      if (copy > 0) unit.id += "-" + std::to_string(copy);
      unit.dailyUsage += copy;
      project.fleet.push_back(std::move(unit));
    }
  }
  FleetStudy& study = optionsOf(project);
  std::tie(study.bays, study.crewHours, study.mostInDepot) =
      std::tuple(copies * study.bays, copies * study.crewHours.value(), copies * study.mostInDepot.value());
  return project;
}

namespace {

std::vector<Task> randomTasks(Dice& dice, double scale) {
  std::vector<Task> tasks{
      {.id = "A", .every = scale * dice.real(30, 60), .cost = dice.real(20, 60), .hours = dice.real(0.5, 3)},
      {.id = "B", .cost = dice.real(60, 150), .hours = dice.real(3, 10)}};
  if (dice.oneIn(2)) tasks[1].everyDays = static_cast<int>(scale * dice.whole(5, 9));
  if (!tasks[1].everyDays || dice.oneIn(2)) tasks[1].every = scale * dice.real(50, 120);
  if (!dice.oneIn(3)) tasks[1].includes = {"A"};
  if (dice.oneIn(4)) tasks[1].labour = 1.5 * tasks[1].hours;
  if (dice.oneIn(4)) dice.pick(tasks).tolerance = 0.3;
  if (dice.oneIn(4)) dice.pick(tasks).fixedGrid = true;
  if (dice.oneIn(6)) tasks[1].renews = {"a"};
  if (dice.oneIn(5)) dice.pick(tasks).needs = {"pit"};
  return tasks;
}

Component randomPart(Dice& dice, const std::string& id, double scale) {
  Component part = weibullPart(id, scale * dice.real(80, 200), dice.real(0.8, 4), dice.real(10, 60), dice.real(0.5, 3));
  part.failure = Work{dice.real(50, 900), 2};
  if (dice.oneIn(4)) part.onFailure = OnFailure::Patch;
  if (dice.oneIn(5)) part.maxAge = scale * dice.real(90, 140);
  if (dice.oneIn(7)) part.spares = {{.id = "used", .cost = dice.real(2, 20), .lifeFactor = 0.7}};
  if (part.spares.empty() && dice.oneIn(7))
    part.service = Service{.cost = dice.real(2, 20), .hours = 0.5, .ageKept = {0.3}};
  return part;
}

}  // namespace

Project fleetWithManyTasks(Dice& dice, int units, int tasks, double load) {
  constexpr double kDailyUsage = 150;
  FleetStudy study = taskTimetable(365);
  std::tie(study.stopCost, study.bays, study.timeLimit) = std::tuple(60, 2 + units / 5, std::nullopt);
  study.closedOn = {Weekday::Saturday, Weekday::Sunday};
  Project project;
  project.downtimeCostPerHour = 25;
  double labour = 0;
  for (int t = 0; t < tasks; ++t) {
    const int days = t == 0 ? 49 : t == 1 ? 365 : dice.whole(70, 500);
    Task& task = project.tasks.emplace_back(
        Task{.id = "t" + std::to_string(t), .cost = 10.0 * dice.whole(6, 30), .hours = dice.whole(1, 6) / 2.0});
    task.statutory = t < 2;
    if (t < 2 || dice.oneIn(2)) task.everyDays = days;
    if (!task.everyDays) task.every = kDailyUsage * days;
    labour += units * task.hours / days * kDaysInWeek / 5;
  }
  study.labourHours = std::ceil(2 * labour / load) / 2;
  for (int u = 0; u < units; ++u) {
    FleetUnit& unit = project.fleet.emplace_back(FleetUnit{std::to_string(u), 3e5, kDailyUsage * dice.real(0.8, 1.2)});
    for (const Task& task : project.tasks) {
      const int since =
          static_cast<int>(dice.real(0, 0.9) * (task.every ? *task.every / unit.dailyUsage : task.everyDays.value()));
      unit.done[task.id] = {isoDate(fromIsoDate(study.start).value() - since), unit.odometer - since * unit.dailyUsage};
    }
  }
  project.studies = {{.id = "depot", .method = study}};
  return project;
}

Project randomDepot(Dice& dice, int units, int days, double scale) {
  FleetStudy study = taskTimetable(days);
  std::tie(study.stopCost, study.stopHours, study.shareBays) =
      std::tuple(dice.real(0, 40), dice.real(0, 1), !dice.oneIn(3));
  study.bays = 1 + units / 6;
  study.closedOn = {Weekday::Tuesday, dice.oneIn(2) ? Weekday::Thursday : Weekday::Friday, Weekday::Sunday};
  study.measure = dice.oneIn(3) ? Measure::SinceNew : Measure::PerInterval;
  if (dice.oneIn(3)) study.labourHours = study.bays * dice.real(6, 12);
  if (dice.oneIn(4)) study.neededInService = units - study.bays;
  if (dice.oneIn(4)) study.target = dice.real(0.4, 0.8);
  if (dice.oneIn(6)) study.minimise = Minimise::PlannedCost;
  if (dice.oneIn(5)) study.changes = {{.from = "2027-01-06", .to = "2027-01-06", .bays = dice.whole(0, 2)}};
  if (dice.oneIn(6)) study.stock = {{.component = "a", .onHand = dice.whole(0, 1), .leadDays = days / 2}};
  Project project = depotWithTasks(randomTasks(dice, scale), units, study);
  project.downtimeCostPerHour = dice.real(0, 10);
  project.components = {randomPart(dice, "a", scale)};
  for (FleetUnit& unit : project.fleet) {
    unit.dailyUsage = dice.real(5, 11);
    unit.ages["a"] = scale * dice.real(0, 88);
    const int since = static_cast<int>(scale * dice.real(0, 2.7));
    unit.done["A"] = {isoDate(fromIsoDate(study.start).value() - since), unit.odometer - since * unit.dailyUsage};
    unit.done["B"] = {isoDate(fromIsoDate(study.start).value() - 2 * since),
                      unit.odometer - 2 * since * unit.dailyUsage};
    if (dice.oneIn(10)) std::tie(unit.outFrom, unit.outUntil) = std::pair("2027-01-06", "2027-01-07");
  }
  return project;
}

namespace {

/// Every plan of one unit that keeps its own limits, the cheapest first.
std::vector<UnitEvaluation> soundPlansOf(const Evaluator& evaluator, std::size_t unit) {
  const fleet::Depot& depot = *evaluator.depot();
  std::vector<Visit> contents{{}};
  for (const Task& task : depot.project.tasks) {
    for (std::size_t known = contents.size(), k = 0; k < known; ++k) {
      const bool repeats = !contents[k].tasks.empty() && !task.includes.empty();
      if (!repeats) contents.emplace_back(contents[k]).tasks.push_back(task.id);
    }
  }
  for (const Component& component : depot.project.components) {
    for (std::size_t known = contents.size(), k = 0; k < known; ++k) {
      for (const Job& job : jobsFor(component))
        contents.emplace_back(contents[k]).actions.push_back(job.on(component, 0));
    }
  }
  std::vector<UnitEvaluation> sound;
  UnitPlan plan;
  const std::function<void(int)> list = [&](int slot) {
    const int day = depot.workdays.dayOf(slot);
    UnitEvaluation own = evaluator.check(unit, plan);
    // What has gone wrong before this day cannot be mended.
    const auto isPast = [&](const Violation& fault) {
      return fault.isOnDay() && (fault.kind != Violation::Kind::MissedTask || fault.at < day);
    };
    if (std::ranges::any_of(own.violations, isPast)) return;
    if (day >= depot.study.days) {
      if (std::ranges::none_of(own.violations, &Violation::isBreach))
        sound.push_back(evaluator.check(unit, plan, depot.study.minimise));
      return;
    }
    list(slot + 1);
    for (const Visit& content : std::span(contents).subspan(depot.study.target ? 0 : 1)) {
      plan.visits.emplace_back(content).day = day;
      list(slot + 1);
      plan.visits.pop_back();
    }
  };
  list(0);
  std::ranges::sort(sound, {}, [](const UnitEvaluation& own) { return own.ledger.total(); });
  return sound;
}

}  // namespace

std::optional<double> cheapestTimetable(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  std::vector<std::vector<UnitEvaluation>> plans;
  for (std::size_t unit = 0; unit < depot.project.fleet.size(); ++unit) {
    if (plans.emplace_back(soundPlansOf(*result.evaluator, unit)).empty()) return std::nullopt;
  }
  std::optional<double> best;
  Evaluation whole{.taken = depot.takenByStays};
  const std::function<void(double)> pick = [&](double cost) {
    const std::size_t unit = whole.units.size();
    for (int slot = 0; slot < depot.study.days + 2; ++slot) {
      for (int resource = 0; resource < std::ssize(depot.capacity.resources()); ++resource) {
        if (whole.taken.at(slot, resource) > depot.capacity.most(slot, resource) + 1e-6) return;
      }
    }
    whole.violations.clear();
    if (!depot.shelves.empty()) fleet::checkSharedLimits(depot, whole);
    if (!whole.violations.empty()) return;
    if (unit == plans.size()) best = cost;
    double rest = 0;
    for (std::size_t later = unit + 1; later < plans.size(); ++later) rest += plans[later].front().ledger.total();
    for (const UnitEvaluation& own : unit < plans.size() ? std::span(plans[unit]) : std::span<UnitEvaluation>()) {
      if (best && cost + own.ledger.total() + rest >= *best) break;
      whole.units.emplace_back(std::shared_ptr<void>(), &own);
      fleet::book(depot, own, 1, whole.taken);
      pick(cost + own.ledger.total());
      fleet::book(depot, own, -1, whole.taken);
      whole.units.pop_back();
    }
  };
  pick(0);
  return best;
}

std::vector<int> visitDays(const Result& result) {
  std::vector<int> days;
  for (const auto& unit : result.evaluation->units) {
    for (const Visit& visit : unit->visits) days.push_back(visit.day);
  }
  std::ranges::sort(days);
  return days;
}

}  // namespace roundhouse::test
