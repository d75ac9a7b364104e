#include "tests/support/samples.h"

#include <utility>

#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/schema/wording.h"

namespace roundhouse::test {

std::filesystem::path examplePath(const std::string& name) {
  return std::filesystem::path(ROUNDHOUSE_SOURCE) / "resources/examples" / (name + ".roundhouse");
}

Project example(const std::string& name) {
  return readProject(examplePath(name));
}

Component weibullPart(const std::string& id, double scale, double shape, double cost, double hours) {
  return {.id = id, .life = Weibull{scale, shape}, .replace = Work{cost, hours}};
}

Component partWith(const std::string& id, const LifeLaw& law) {
  return {.id = id, .life = law};
}

Component runningPart(const std::string& id, double rate, double hours) {
  Component part = partWith(id, Exponential{rate});
  part.replace = part.failure = Work{100, hours};
  std::tie(part.mendedRunning, part.repairTimes) = std::pair(true, RepairTimes::Exponential);
  return part;
}

Project projectOf(std::vector<Component> components, const std::string& systemJson) {
  Project project{.usageUnit = "h", .components = std::move(components)};
  Problems problems;
  if (!systemJson.empty()) project.diagrams.push_back({"system", decodeBlock(parseJson(systemJson, {}), {}, problems)});
  refuseAny(Severity::Error, problems);
  return project;
}

Result runStudy(const Project& project, const std::string& id, const Control& control) {
  return run(std::make_shared<Project>(project), id, control);
}

Result runMethod(Project project, const Method& method, const Control& control) {
  project.studies.insert(project.studies.begin(), {"test", "", method});
  return runStudy(project, "test", control);
}

double figureOf(const Result& result, std::string_view key) {
  const Figure* figure = result.figure(key);
  return figure ? figure->quantity.value : std::numeric_limits<double>::quiet_NaN();
}

std::string english(const Problems& problems) {
  return BadInput(problems).what();
}

std::string english(const Message& message) {
  return Wording().text(message);
}

double numberAt(const Result& result, std::string_view table, std::string_view row, std::string_view column) {
  const Table* found = result.table(table);
  for (std::size_t r = 0; found && r < found->rows.size(); ++r) {
    const auto* term = std::get_if<Term>(found->rows[r].data());
    const auto* number = std::get_if<double>(found->cell(r, column));
    if (term && term->key == row && number) return *number;
  }
  return std::numeric_limits<double>::quiet_NaN();
}

std::string refusal(const std::function<void()>& work) {
  try {
    work();
  } catch (const BadInput& bad) {
    return bad.what();
  }
  return {};
}

Block randomBlock(Dice& dice, const std::vector<Component>& components, int depth) {
  const int form = depth == 0 ? 0 : dice.whole(1, 4);
  if (form == 0) return {dice.pick(components).id};
  std::vector<Block> of(dice.whole(2, form == 4 ? 7 : 3));
  for (Block& child : of) child = randomBlock(dice, components, dice.whole(0, depth - 1));
  if (form == 1) return {Series{of}};
  if (form == 2) return {Parallel{of}};
  if (form == 3) return {Vote{dice.whole(1, static_cast<int>(of.size())), of}};
  Graph graph;
  std::vector<std::string> ids{"in"};
  for (const Block& child : of) {
    ids.push_back("n" + std::to_string(ids.size()));
    graph.nodes.push_back({.id = ids.back(), .block = dice.oneIn(5) ? std::nullopt : std::optional(child)});
  }
  ids.emplace_back("out");
  for (std::size_t to = 1; to < ids.size(); ++to) {
    int inputs = 0;
    for (std::size_t from = 0; from + 1 < ids.size(); ++from) {
      if (from == to || (from + 1 != to && (!dice.oneIn(3) || (from == 0 && ids[to] == "out")))) continue;
      graph.edges.push_back({ids[from], ids[to]});
      ++inputs;
    }
    if (to <= graph.nodes.size() && inputs > 1 && dice.oneIn(4)) graph.nodes[to - 1].need = 2;
  }
  return {graph};
}

Project groupedSystem(Dice& dice, int groups, int groupSize) {
  Project project{.usageUnit = "h"};
  Series series;
  for (int g = 0; g < groups; ++g) {
    Parallel group;
    for (int m = 0; m < groupSize; ++m) {
      const std::string id = "P" + std::to_string(project.components.size() + 1);
      const double scale = dice.real(700, 2000);
      const double shape = dice.real(1.5, 4);
      const double cost = 100 * dice.whole(5, 60);
      project.components.push_back(weibullPart(id, scale, shape, cost, dice.whole(1, 5)));
      project.components.back().age = dice.whole(0, 300);
      group.of.push_back({id});
    }
    series.of.push_back({group});
  }
  project.diagrams.push_back({"system", {series}});
  return project;
}

Project converterFleet(int copies) {
  Project project = converter();
  const std::vector<FleetUnit> units = std::exchange(project.fleet, {});
  for (int copy = 0; copy < copies; ++copy) {
    for (FleetUnit unit : units) {
      if (copy > 0) unit.id += "-" + std::to_string(copy);
      unit.dailyUsage += copy / 10.0;
      for (auto& entry : unit.ages) entry.second *= 1 - copy / 1000.0;
      project.fleet.push_back(std::move(unit));
    }
  }
  std::get<FleetStudy>(findById(project.studies, "depot")->method).bays *= copies;
  return project;
}

Project servicedSystem(Dice& dice, int count) {
  Project project{.hoursPerUsage = 24, .downtimeCostPerHour = 100};
  for (int i = 0; i < count; ++i) {
    project.components.push_back(
        {.id = "p" + std::to_string(i),
         .life = Weibull{dice.real(80, 300), dice.real(1.8, 3.5)},
         .minReliability = dice.real(0.75, 0.9),
         .replace = Work{dice.real(1000, 4000), dice.real(6, 12)},
         .failure = Work{dice.real(2000, 6000), dice.real(4, 20)},
         .service = Service{dice.real(100, 600), dice.real(2, 6), {dice.real(0.05, 0.3)}, {dice.real(1, 1.2)}}});
  }
  return project;
}

Scratch::Scratch()
    : folder_(std::filesystem::temp_directory_path() / ("roundhouse-test-" + std::to_string(std::random_device()()))) {
  std::filesystem::create_directories(folder_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& bytes) const {
  writeFile(folder_ / name, bytes);
  return *this / name;
}

std::string Scratch::read(const std::string& name) const {
  return readFile(folder_ / name, 100'000'000);
}

}  // namespace roundhouse::test
