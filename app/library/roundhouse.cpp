#include "roundhouse/roundhouse.h"

#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/report/depot/timetable.h"
#include "core/report/ledger_report.h"
#include "core/report/run.h"
#include "core/schema/date.h"

namespace roundhouse::api {
namespace {

template <class Work>
auto guarded(Work work) {
  try {
    return work();
  } catch (const BadInput& bad) {
    throw Error(bad.what());
  } catch (const Cancelled&) {
    throw Stopped("stopped before there was any result");
  }
}

std::vector<Action> actionsIn(const Actions& plan) {
  std::vector<Action> actions;
  for (const auto& action : plan)
    actions.push_back({action.at, action.component, encode(action.kind).text(), action.spare});
  return actions;
}

}  // namespace

struct Result::Data {
  roundhouse::Result result;
  Value value = resultValue(result);
};

struct Project::Data {
  std::shared_ptr<const roundhouse::Project> project;
  explicit Data(roundhouse::Project read) : project(std::make_shared<const roundhouse::Project>(std::move(read))) {}
};

std::string Result::status() const {
  return data_->value["status"].text();
}

std::optional<double> Result::figure(const std::string& key) const {
  const Value& value = data_->value[key];
  return value.isNumber() ? std::optional(value.number()) : std::nullopt;
}

std::vector<Action> Result::plan() const {
  return data_->result.schedule ? actionsIn(data_->result.schedule->actions) : std::vector<Action>();
}

std::vector<Visit> Result::visits() const {
  const roundhouse::Result& result = data_->result;
  std::vector<Visit> visits;
  for (const auto& [unit, visit] : result.depot ? arrivalsIn(result, {}) : std::vector<Arrival>()) {
    visits.push_back({unit->id, visit->stop, isoDate(result.depot->start + visit->day),
                      isoDate(result.depot->start + visit->lastDay), actionsIn(visit->actions)});
  }
  return visits;
}

std::optional<Ledger> Result::ledger() const {
  const roundhouse::Result& result = data_->result;
  if (!result.ledger) return std::nullopt;
  const roundhouse::Ledger& own = *result.ledger;
  Ledger ledger{own.work, own.downtime, own.failures, own.lifeUsed, own.total()};
  for (std::size_t i = 0; i < own.positions.size(); ++i)
    ledger.components.push_back({result.planned().components[i].id, own.positions[i].failureCount,
                                 own.positions[i].failures,
                                 encode(result.evaluator->economicsOf(0)[i].onFailure()).text()});
  for (const auto& [at, soFar] : spendingOf(result))
    ledger.overTime.push_back(
        {at - (result.depot ? result.depot->start : 0), soFar.work, soFar.downtime, soFar.failures});
  return ledger;
}

std::vector<std::string> Result::reasons() const {
  return data_->result.reasons.empty() ? std::vector<std::string>()
                                       : decode<std::vector<std::string>>(data_->value["reasons"]);
}

std::vector<std::string> Result::warnings() const {
  return decode<std::vector<std::string>>(data_->value["warnings"]);
}

std::string Result::json() const {
  return writeJson(data_->value);
}

Project Project::load(const std::filesystem::path& file) {
  return Project(guarded([&] { return std::make_shared<const Data>(readProject(file)); }));
}

Project Project::parse(const std::string& text) {
  return Project(guarded([&] { return std::make_shared<const Data>(parseProject(text, {})); }));
}

std::vector<std::string> Project::studies() const {
  std::vector<std::string> ids(data_->project->studies.size());
  std::ranges::transform(data_->project->studies, ids.begin(), &Study::id);
  return ids;
}

Result Project::run(const std::string& study, std::optional<double> timeLimit, std::stop_token stop) const {
  if (timeLimit && !(*timeLimit > 0)) throw Error("the time limit must be above 0");
  return Result(guarded([&] {
    return std::make_shared<const Result::Data>(
        Result::Data{roundhouse::run(data_->project, study, {std::move(stop), timeLimit})});
  }));
}

std::string version() {
  return ROUNDHOUSE_VERSION;
}

}  // namespace roundhouse::api
