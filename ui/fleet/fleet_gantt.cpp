#include "ui/fleet/fleet_gantt.h"

#include "core/report/depot/timetable.h"
#include "core/schema/date.h"
#include "ui/plan/plan_gantt.h"

namespace roundhouse::ui {
namespace {

using Shape = Gantt::Shape;

// The shades of the bars.
constexpr int kUntilDue = 0;
constexpr int kOutOfService = 1;
constexpr int kInBay = 2;
constexpr int kHasFailed = 5;

QString fleetTip(const Result& result, const FleetRow& row, const Gantt::Mark* mark, const Words& words) {
  const int index = !mark ? -1 : mark->id >= 0 ? mark->id : banOfMark(mark->id);
  if (index < 0 || index >= std::ssize(row.visits)) {
    const UnitEvaluation& unit = result.evaluation->unit(row.unit);
    QString tip = words(say("%1: %2, lowest reliability %3", row.label.toStdString(), asMoney(unit.ledger.total()),
                            asProbability(unit.lowest.works)));
    for (const FailedPart& part : failedPartsOf(result, row.unit)) tip += "\n" + words(describe(result, part));
    return tip;
  }
  const VisitRef& ref = row.visits[index];
  const UnitEvaluation& unit = result.evaluation->unit(ref.unit);
  if (ref.forbidden) return words(describeForbidden(result, unit.forbidden[ref.index]));
  const CostedVisit& visit = unit.visits[ref.index];
  return (words(describeVisit(result, ref.unit, visit)) + "\n" +
          words(say("Reliability on arrival: %1", asProbability(visit.onArrival.works))) + "\n" +
          words(workOf(*result.depot, visit)))
      .trimmed();
}

QString taskIds(const fleet::Depot& depot, const Visit& visit) {
  QStringList ids;
  for (const std::string& id : visit.tasks) {
    if (&depot.task(id) != depot.stop) ids << qt(depot.openWork(id) ? depot.task(id).label() : id);
  }
  return ids.join('+');
}

/// What keeps a unit from running as usual: its days out of service, those on which it stands still, and its failed
/// parts until they are mended.
void addStates(const Result& result, std::size_t unit, Gantt::Row& drawn) {
  const fleet::Depot& depot = *result.depot;
  const double end = depot.study.days;
  for (const auto& [from, back] : absencesOf(depot.units[unit])) {
    if (back > depot.start && from < depot.start + end)
      drawn.bars.push_back({std::max<double>(0, from - depot.start), std::min<double>(end, back - depot.start),
                            kOutOfService, tx("Out of service")});
  }
  for (const Spell& standing : result.evaluation->unit(unit).running->standstills()) {
    if (standing.from < end)
      drawn.bars.push_back({std::max<double>(0, standing.from), std::min<double>(end, standing.back), kOutOfService,
                            tx("Stands still")});
  }
  std::optional<double> mended;
  QStringList names;
  for (const FailedPart& part : failedPartsOf(result, unit)) {
    mended = std::max(mended.value_or(0), part.mendedOn ? *part.mendedOn + 1.0 : end);
    names << qt(part.component->label());
  }
  if (mended) drawn.bars.push_back({0, *mended, kHasFailed, tx("Failed: %1", names.join(", "))});
}

}  // namespace

std::vector<FleetRow> rowsByUnit(const Result& result, const std::vector<std::size_t>& units) {
  std::vector<FleetRow> rows;
  rows.reserve(units.size());
  for (const std::size_t u : units) {
    const UnitEvaluation& plan = result.evaluation->unit(u);
    const std::string& id = result.project->fleet[u].id;
    FleetRow& row = rows.emplace_back(FleetRow{qt(id), u});
    for (int k = 0; k < std::ssize(plan.visits); ++k) row.visits.push_back({u, k});
    for (int k = 0; k < std::ssize(plan.forbidden); ++k) row.visits.push_back({u, k, true});
    std::ranges::copy_if(result.depot->stays, std::back_inserter(row.stays),
                         [&](const fleet::Stay& stay) { return stay.unit == id; });
  }
  return rows;
}

Gantt::Row ganttRow(const Result& result, const FleetRow& row, const TroubleIndex& troubles) {
  const fleet::Depot& depot = *result.depot;
  Gantt::Row drawn{row.label};
  addStates(result, row.unit, drawn);
  for (const fleet::Stay& stay : row.stays) drawn.bars.push_back({0, stay.lastDay + 1.0, kInBay});
  if (!result.evaluation->unit(row.unit).holds()) drawn.marks.push_back({0, Shape::Alert, INT_MIN + 1});
  for (const Violation& fault : result.evaluation->unit(row.unit).violations) {
    if (fault.kind == Violation::Kind::MissedTask)
      drawn.marks.push_back({std::max(0.0, fault.at) + 0.5, Shape::Alert, INT_MIN + 1});
  }
  for (int id = 0; id < std::ssize(row.visits); ++id) {
    const VisitRef& ref = row.visits[id];
    const UnitEvaluation& plan = result.evaluation->unit(ref.unit);
    if (ref.index >= (ref.forbidden ? std::ssize(plan.forbidden) : std::ssize(plan.visits))) continue;
    if (ref.forbidden) {
      drawn.marks.push_back({plan.forbidden[ref.index].day + 0.5, Shape::Cross, banOfMark(id)});
      continue;
    }
    const CostedVisit& visit = plan.visits[ref.index];
    const bool trouble = troubles.has(ref.unit, visit);
    if (visit.due > visit.lastDay) drawn.bars.push_back({1.0 * visit.day, visit.due + 1.0, kUntilDue});
    drawn.bars.push_back({1.0 * visit.day, visit.lastDay + 1.0, kInBay});
    drawn.marks.push_back({visit.day + 0.5,
                           trouble                 ? Shape::Alert
                           : visit.actions.empty() ? Shape::Circle
                                                   : Shape::Diamond,
                           id, visit.pinned, visit.lastDay - visit.day + 0.5, taskIds(depot, visit)});
  }
  std::ranges::stable_sort(drawn.marks, {}, &Gantt::Mark::at);
  std::ranges::stable_sort(drawn.bars, {}, &Gantt::Bar::from);
  return drawn;
}

Gantt fleetGantt(const std::shared_ptr<const Result>& result, const std::shared_ptr<const std::vector<FleetRow>>& rows,
                 const Words& words) {
  const fleet::Depot& plan = *result->depot;
  Gantt gantt{.corner = tx("Unit"), .words = words, .start = plan.start, .to = static_cast<double>(plan.study.days)};

  gantt.shapes = {{Shape::Circle, tx("Service only")},
                  {Shape::Diamond, tx("With work on parts")},
                  {Shape::Alert, tx("In trouble")}};
  gantt.shades = QStringList(kHasFailed + 1);
  gantt.shades[kInBay] = tx("In a bay");
  if (std::ranges::any_of(plan.units, [](const fleet::Vehicle& unit) {
        return !absencesOf(unit).empty() || !unit.running->standstills().empty();
      }))
    gantt.shades[kOutOfService] = tx("Out of service");
  gantt.shades[kUntilDue] = tx("Until it is due");
  const auto hasFailed = [](const FleetUnit& unit) { return std::ranges::any_of(unit.parts, &PartState::failed); };
  if (std::ranges::any_of(plan.units, hasFailed)) gantt.shades[kHasFailed] = tx("A part has failed");
  const std::vector<StoredVisit>& holds = result->study().whatIf.visits;
  if (std::ranges::count(holds, Hold::Cancelled, &StoredVisit::hold) > 0)
    gantt.shapes.emplace_back(Shape::Cross, tx("Forbidden"));
  if (std::ranges::count(holds, Hold::Pinned, &StoredVisit::hold) > 0) gantt.pinnedTitle = tx("Pinned");
  if (const int now = today() - plan.start; now >= 0 && now < plan.study.days)
    gantt.guides = {{now + 0.5, tx("today"), true}};
  const fleet::Workdays& workdays = plan.workdays;
  for (int day = 0; day < plan.study.days; ++day) {
    if (workdays.lastSlotBy(day) == workdays.lastSlotBy(day - 1)) gantt.closed.push_back(day);
  }
  gantt.rows.reserve(rows->size());
  const TroubleIndex troubles(*result->evaluation);
  for (const FleetRow& row : *rows) gantt.rows.push_back(ganttRow(*result, row, troubles));
  gantt.tooltip = [=](int row, double /*at*/, const Gantt::Mark* mark) {
    return fleetTip(*result, (*rows)[row], mark, words);
  };
  return gantt;
}

Message describeVisit(const Result& result, std::size_t unit, const CostedVisit& visit) {
  const int start = result.depot->start;
  std::vector<Message> facts{verbatim(result.project->fleet[unit].id),
                             visit.lastDay > visit.day
                                 ? say("%1 to %2", asDate(start + visit.day), asDate(start + visit.lastDay))
                                 : verbatim(asDate(start + visit.day))};
  if (!visit.tasks.empty() && visit.due != visit.day) facts.push_back(say("due on %1", asDate(start + visit.due)));
  return verbatim(facts);
}

Message describeForbidden(const Result& result, const Visit& forbidden) {
  return say("No visit on %1", asDate(result.depot->start + forbidden.day));
}

}  // namespace roundhouse::ui
