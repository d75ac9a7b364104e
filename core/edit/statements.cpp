#include "core/edit/statements.h"

#include "core/history/intake.h"
#include "core/model/items.h"
#include "core/model/validation.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// Of two statements of one day and source, the second adds to the first.
void addStatement(Project& project, Statement added) {
  const auto known = std::ranges::find_if(project.statements, [&](const Statement& old) {
    return std::tie(old.date, old.unit, old.source, old.afterWork) ==
           std::tie(added.date, added.unit, added.source, added.afterWork);
  });
  if (known == project.statements.end()) return project.statements.push_back(std::move(added));
  for (const auto figure : {&Statement::odometer, &Statement::dailyUsage, &Statement::meter2, &Statement::dailyMeter2,
                            &Statement::nextStop}) {
    if (!(added.*figure)) added.*figure = *known.*figure;
  }
  std::ranges::copy_if(known->parts, std::back_inserter(added.parts),
                       [&](const PartState& part) { return !added.ages.contains(part.id); });
  added.ages.merge(known->ages);
  added.done.merge(known->done);
  if (added.lastVisit.empty()) added.lastVisit = known->lastVisit;
  *known = std::move(added);
}

/// A list that is exported again may repeat an odometer that nobody has read since.
bool isOldReading(const FleetUnit& row, const UnitEvents& events, double odometer) {
  return row.odometer == odometer || std::ranges::any_of(events.exported, [&](const UnitHistory* rows) {
           return std::ranges::count(rows->readings, odometer, &Reading::odometer) > 0;
         });
}

/// Whether being listed is news, since the unit would otherwise be taken to have left.
bool isLongSilent(const Events& events, std::size_t unit, int day) {
  int heard = INT_MIN;
  for (const UnitHistory* rows : events.units[unit].exported) {
    if (!rows->orders.empty()) heard = std::max(heard, rows->orders.back().day);
    if (!rows->readings.empty()) heard = std::max(heard, rows->readings.back().day);
  }
  return heard > INT_MIN && day - heard > kLeastSilence;
}

template <class Item>
std::map<std::string, Item> changedIn(const std::map<std::string, Item>& typed,
                                      const std::map<std::string, Item>& shown) {
  std::map<std::string, Item> changed = typed;
  std::erase_if(
      changed, [&](const auto& entry) { return shown.contains(entry.first) && shown.at(entry.first) == entry.second; });
  return changed;
}

Statement differenceOf(const FleetUnit& typed, const FleetUnit& shown) {
  const auto changed = [](std::optional<double> now, std::optional<double> before) {
    return now == before ? std::nullopt : now;
  };
  Statement own{typed.id,
                typed.readOn.empty() ? shown.readOn : typed.readOn,
                Source::Typed,
                changed(typed.odometer, shown.odometer),
                changed(typed.dailyUsage, shown.dailyUsage),
                changed(typed.meter2, shown.meter2),
                changed(typed.dailyMeter2, shown.dailyMeter2),
                changedIn(typed.ages, shown.ages),
                {},
                changedIn(typed.done, shown.done),
                typed.lastVisit == shown.lastVisit ? std::string() : typed.lastVisit,
                changed(typed.nextStop, shown.nextStop)};
  std::ranges::copy_if(shown.parts, std::back_inserter(own.parts),
                       [&](const PartState& part) { return own.ages.contains(part.id) && own.ages[part.id] > 0; });
  // The half of a record that was not typed over would contradict the other.
  for (auto& [id, done] : own.done) {
    const auto old = shown.done.find(id);
    if (old == shown.done.end()) continue;
    if (done.date == old->second.date) done.date.clear();
    done = {done.date, changed(done.odometer, old->second.odometer), changed(done.meter2, old->second.meter2)};
  }
  std::erase_if(own.done, [](const auto& entry) { return entry.second == LastDone(); });
  return own;
}

/// A cell that is cleared takes back what was stated for it.
template <class Holder>
void withdrawCleared(Holder& holder, const FleetUnit& typed, const FleetUnit& shown) {
  std::erase_if(holder.ages,
                [&](const auto& age) { return shown.ages.contains(age.first) && !typed.ages.contains(age.first); });
  std::erase_if(holder.done,
                [&](const auto& done) { return shown.done.contains(done.first) && !typed.done.contains(done.first); });
  if (typed.lastVisit.empty()) holder.lastVisit.clear();
  if (!typed.nextStop) holder.nextStop.reset();
}

void refuseOverruled(const Project& project, std::size_t unit, const Statement& typed) {
  const FleetUnit now = lastKnownState(Events(project), unit);
  for (const auto& [id, done] : typed.done) {
    const auto shown = now.done.find(id);
    if (shown != now.done.end() && !done.date.empty() && shown->second.date > done.date)
      throw BadInput(error("overruled", {Area::Unit, typed.unit},
                           say("%1 is on record as done on %2; if it was not, correct that order on the History tab",
                               findById(project.tasks, id)->label(), asDate(fromIsoDate(shown->second.date).value()))));
  }
}

}  // namespace

void takeList(Project& project, std::vector<Statement> rows, std::optional<int> asOf) {
  const Events events(project);
  const UnitIndex index(project.fleet);
  RowsByUnit readings;
  std::vector<Statement> believed;
  std::erase_if(rows, [&](Statement& row) {
    const std::size_t unit = index.find(row.unit);
    const FleetUnit& listed = project.fleet[unit];
    const bool isDated = !row.date.empty();
    const int day = fromIsoDate(row.date).value_or(asOf.value_or(events.firstDay.value_or(today())));
    row.date = isoDate(day);
    Statement first = Statement::of(listed, Source::List);
    first.date = isoDate(events.units[unit].listedOn);
    const bool isFirst = row == first;
    const auto hasReading = [&](const UnitHistory* own) {
      return std::ranges::binary_search(own->readings, day, {}, &Reading::day);
    };
    const bool givesWay = asOf && std::ranges::any_of(events.units[unit].exported, hasReading);
    const bool isRead =
        row.odometer > 0 &&
        (isDated || (!givesWay && ((asOf && isFirst) || !isOldReading(listed, events.units[unit], *row.odometer))));
    if (isRead || (row.meter2 && (isDated || !isFirst)))
      readings[row.unit].readings.push_back({day, isRead ? std::min(*row.odometer, kLargestFigure) : Reading::kNotRead,
                                             row.meter2.value_or(Reading::kNotRead)});
    // Without a day, nothing can show that it has run too far.
    if (isRead && !isDated && !asOf) believed.push_back({row.unit, row.date, Source::Typed, row.odometer});
    if (!isRead && isLongSilent(events, unit, day)) return false;
    if (row.ages.empty()) row.odometer = row.meter2 = std::nullopt;
    return isFirst || !row.hasFigures();
  });
  std::ranges::move(believed, std::back_inserter(rows));
  for (Statement& row : rows) addStatement(project, std::move(row));
  IntakeCounts ignored;
  takeIn(project, std::move(readings).take(), std::nullopt, ignored);
}

void replaceFleet(Project& project, std::vector<FleetUnit> units) {
  project.fleet = std::move(units);
  project.statements.clear();
}

void takeAges(Project& project, const std::vector<FleetUnit>& units) {
  std::vector<Statement> rows;
  std::vector<FleetUnit> added;
  const Events events(project);
  const UnitIndex index(project.fleet);
  for (const FleetUnit& unit : units) {
    const int known = index.find(unit.id);
    if (known < 0) {
      added.push_back(unit);
      continue;
    }
    const FleetUnit state = lastKnownState(events, known);
    const double behind = state.odometer - unit.odometer;
    const double daysAgo = behind <= 0            ? 0
                           : state.dailyUsage > 0 ? std::min<double>(kFurthestDay, std::ceil(behind / state.dailyUsage))
                                                  : 1;
    const int day = fromIsoDate(state.readOn).value_or(events.units[known].listedOn) - static_cast<int>(daysAgo);
    rows.push_back({.unit = state.id, .date = isoDate(day), .odometer = unit.odometer, .ages = unit.ages});
    if (state.dailyUsage <= 0 && unit.dailyUsage > 0) rows.back().dailyUsage = unit.dailyUsage;
  }
  takeList(project, std::move(rows));
  project.fleet.insert(project.fleet.end(), added.begin(), added.end());
}

void takeDone(Project& project, const std::map<std::size_t, std::map<std::string, LastDone>>& byUnit) {
  std::vector<Statement> typed;
  const Events events(project);
  for (const auto& [unit, done] : byUnit) {
    FleetUnit& row = project.fleet[unit];
    if (!events.units[unit].empty())
      typed.push_back(
          {.unit = row.id, .date = lastKnownState(events, unit).readOn, .source = Source::Typed, .done = done});
    for (const auto& [id, last] : events.units[unit].empty() ? done : std::map<std::string, LastDone>())
      row.done[id] = last;
  }
  for (Statement& statement : typed) addStatement(project, std::move(statement));
}

void storeUnit(Project& project, std::size_t index, const Value& value) {
  if (index >= project.fleet.size() || Events(project).units[index].empty())
    return storeItem(project, Area::Unit, index, value);
  const FleetUnit shown = lastKnownState(Events(project), index);
  FleetUnit row = project.fleet[index];
  storeItem(project, Area::Unit, index, value);
  refuseBadDates(project);
  const FleetUnit typed = project.fleet[index];
  for (const auto text : {&FleetUnit::id, &FleetUnit::type, &FleetUnit::registration, &FleetUnit::conditions,
                          &FleetUnit::inService, &FleetUnit::outFrom, &FleetUnit::outUntil})
    row.*text = typed.*text;
  std::tie(row.purchasePrice, row.resaleValue) = std::tie(typed.purchasePrice, typed.resaleValue);
  if (typed.outOfService != shown.outOfService) row.outOfService = typed.outOfService;
  withdrawCleared(row, typed, shown);
  for (Statement& statement : project.statements) {
    if (statement.unit == row.id) withdrawCleared(statement, typed, shown);
  }
  project.fleet[index] = std::move(row);

  Statement statement = differenceOf(typed, shown);
  if (statement.date != shown.readOn) {
    // The reading that is shown is of that other day.
    statement.odometer = typed.odometer;
    for (Statement& old : project.statements) {
      if (std::tie(old.unit, old.date, old.source) == std::tie(typed.id, shown.readOn, statement.source))
        old.date = statement.date;
    }
  }
  const Events events(project);
  const bool isBack =
      shown.outOfService && !typed.outOfService && isLongSilent(events, index, events.lastDay.value_or(0));
  if (isBack) statement.date = std::max(statement.date, isoDate(events.lastDay.value()));
  if (!statement.hasFigures() && !isBack) return;
  const int day = fromIsoDate(statement.date).value();
  statement.afterWork = std::ranges::any_of(stateOn(events, index, day).jobsDone,
                                            [&](const Happening& job) { return job.when.day == day; });
  addStatement(project, statement);
  refuseOverruled(project, index, statement);
}

}  // namespace roundhouse
