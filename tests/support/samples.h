// Projects for tests and benchmarks.
#pragma once

#include <filesystem>
#include <random>

#include "core/report/run.h"
#include "core/schema/wording.h"

namespace roundhouse::test {

std::filesystem::path examplePath(const std::string& name);
Project example(const std::string& name);
inline Project converter() {
  return example("traction-converter");
}

/// The converter with this many copies of its example fleet, each a little different, and bays to match.
Project converterFleet(int copies);

Component weibullPart(const std::string& id, double scale, double shape, double cost = 1, double hours = 1);
Component partWith(const std::string& id, const LifeLaw& law);
/// It fails at a steady rate, and is mended while the rest runs on, in an exponential time with this mean.
Component runningPart(const std::string& id, double rate, double hours);
/// A project of these components, with the JSON text of a block as its system; none for a plain series.
Project projectOf(std::vector<Component> components, const std::string& systemJson = {});

Result runStudy(const Project& project, const std::string& id, const Control& control = {});
Result runMethod(Project project, const Method& method, const Control& control = {});
double figureOf(const Result& result, std::string_view key);
std::string english(const Problems& problems);
std::string english(const Message& message);
/// The number in the table with this key, in the first row whose first cell has the key `row`; NaN if there is none.
double numberAt(const Result& result, std::string_view table, std::string_view row, std::string_view column);
/// The message of the BadInput that `work` throws; empty if it throws none.
std::string refusal(const std::function<void()>& work);

class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  /// Both ends included.
  int whole(int low, int high) { return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1)); }
  double real(double low, double high) {
    return low + (high - low) * (static_cast<double>(engine_()) + 0.5) / 4294967296.0;
  }
  bool oneIn(int n) { return whole(1, n) == 1; }
  template <class Items>
  auto& pick(Items& items) {
    return items[whole(0, static_cast<int>(items.size()) - 1)];
  }

 private:
  std::mt19937 engine_;
};

/// Nested series, parallels, votes and graphs with loops, in which components repeat.
Block randomBlock(Dice& dice, const std::vector<Component>& components, int depth);
/// Random wearing parts, in series as redundant groups of `groupSize`.
Project groupedSystem(Dice& dice, int groups, int groupSize);

/// Random parts with thresholds, services and failure costs, whose lives are some months in days.
Project servicedSystem(Dice& dice, int count);

/// A folder that is removed with this object.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();
  std::string operator/(const std::string& name) const { return (folder_ / name).string(); }
  std::string write(const std::string& name, const std::string& bytes) const;
  std::string read(const std::string& name) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace roundhouse::test
