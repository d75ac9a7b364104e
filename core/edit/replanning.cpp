#include "core/edit/replanning.h"

#include <cmath>

#include "core/edit/records.h"
#include "core/model/validation.h"
#include "core/report/depot/board.h"
#include "core/report/depot/moves.h"
#include "core/report/depot/timetable.h"
#include "core/report/run.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostRisksNamed = 4;

std::vector<StoredVisit> comingVisits(const Result& timetable) {
  const fleet::Depot& depot = *timetable.depot;
  std::vector<StoredVisit> visits;
  for (const auto& [unit, visit] :
       arrivalsIn(timetable, {.to = depot.start + std::max(depot.study.keepDays, kDaysInWeek) - 1}))
    visits.push_back(fleet::toStore(depot, *unit, *visit, Hold::Kept));
  return visits;
}

/// The search also goes on with units that the change has not touched, and what it finds there is not the change's.
double costOfChange(const Result& before, const Result& after) {
  const auto nearOf = [&](const Result& own, std::size_t unit) {
    std::vector<std::tuple<int, std::vector<std::string>, std::size_t>> near;
    for (const CostedVisit& visit : own.evaluation->unit(unit).visits) {
      if (visit.day < std::max(own.depot->study.keepDays, kDaysInWeek))
        near.emplace_back(visit.day, visit.tasks, visit.actions.size());
    }
    return std::pair(near, own.depot->units[unit].obligations.size());
  };
  double cost = 0;
  for (std::size_t u = 0; u < after.evaluation->units.size(); ++u) {
    if (nearOf(before, u) != nearOf(after, u))
      cost += after.evaluation->unit(u).ledger.total() - before.evaluation->unit(u).ledger.total();
  }
  return std::round(cost);
}

/// Of the coming week: the visits that keep their day but not their hour or their people, and those that are new.
void noteChangesOnBoard(const Result& before, const Result& after, const std::vector<Move>& moves, Findings& found) {
  const int shift = after.depot->start - before.depot->start;
  const std::vector<BoardDay> was = boardOf(before, {shift, shift + kDaysInWeek - 1});
  std::vector<std::string> shifted;
  std::vector<std::string> added;
  for (const BoardDay& day : boardOf(after, {0, kDaysInWeek - 1})) {
    for (const BoardEntry& entry : day.entries) {
      if (entry.visit < 0 || entry.dayOfVisit > 1) continue;
      const std::string& unit = after.depot->units[entry.unit].id;
      const auto earlier = std::ranges::find(was[day.day].entries, entry.unit, &BoardEntry::unit);
      const std::vector<std::string> people = peopleOf(after, entry);
      if (earlier == was[day.day].entries.end()) {
        if (std::ranges::count(moves, entry.unit, &Move::unit) == 0) added.push_back(unit);
      } else if (entry.bay != kNoBay &&
                 (earlier->time.from != entry.time.from || peopleOf(before, *earlier) != people)) {
        shifted.push_back(unit + " (" + clockText(entry.time.from) + (people.empty() ? "" : ", " + people.front()) +
                          ")");
      }
    }
  }
  if (!shifted.empty())
    found.notes.push_back(say("On the same day, but at another hour or with someone else: %1.", nameList(shifted)));
  if (!added.empty()) found.notes.push_back(say("Newly called in within a week: %1.", nameList(added)));
}

Problems newAmong(const Problems& now, const Problems& before) {
  Problems fresh;
  std::ranges::copy_if(now, std::back_inserter(fresh),
                       [&](const Problem& own) { return std::ranges::count(before, own) == 0; });
  return fresh;
}

}  // namespace

Replanning replan(Project project, const std::shared_ptr<const Result>& before,
                  const std::function<Message(Project&)>& change, Control control) {
  const auto changed = std::make_shared<Project>(std::move(project));
  const Message entered = change(*changed);
  const Problems problems = validate(*changed);
  refuseAny(Severity::Error, problems);
  control.earlier = before;
  const auto after = std::make_shared<Result>(run(changed, problems, before->studyId, control));
  const auto kept = std::make_shared<Project>(*changed);
  keepNearVisits(*findById(kept->studies, after->studyId), *after, after->depot->start);
  after->project = kept;

  const std::vector<Move> moves = movesFrom(*after, comingVisits(*before));
  Problems risks = newAmong(atLeast(Severity::Error, after->reasons), before->reasons);
  Replanning done{after,
                  {.title = say("What this changes"), .tables = {movesTable(*after, moves)}},
                  !risks.empty() || std::ranges::any_of(moves, &Move::isStatutory)};
  Findings& found = done.consequences;
  found.figures = {{"moved", say("Visits that move"), asCount(static_cast<double>(moves.size()))}};
  // Work that has been done leaves the plan, and that is no saving.
  if (before->project->log == kept->log && before->depot->start == after->depot->start)
    found.figures.push_back({"extra_cost", say("Extra cost"), asMoney(costOfChange(*before, *after))});
  for (const Problem& own : newAmong(after->warnings, before->warnings)) {
    if (own.code == "no_layout" || own.code == "lapsed") risks.push_back(own);
  }
  for (const Move& move : moves) {
    if (move.after && move.after->day > move.after->safe && move.after->day <= move.after->limit)
      risks.push_back(warning("margin", {},
                              say("Unit %1 has less than its margin left: it is due on %2",
                                  after->depot->units[move.unit].id, asDate(after->depot->start + move.after->due))));
  }
  found.figures.push_back({"risks", say("New risks"), asCount(static_cast<double>(risks.size()))});
  if (!entered.empty()) found.notes.push_back(entered);
  noteChangesOnBoard(*before, *after, moves, found);
  for (const Problem& risk : std::span(risks).first(std::min(risks.size(), kMostRisksNamed)))
    found.notes.push_back(say("%1.", risk.message));
  return done;
}

}  // namespace roundhouse
