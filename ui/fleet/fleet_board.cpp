#include "ui/fleet/fleet_board.h"

#include <QLocale>

#include "core/report/depot/allowance.h"
#include "core/schema/date.h"

namespace roundhouse::ui {
namespace {

Message spareOf(const CostedVisit& visit) {
  if (visit.day > visit.due) return timingOf(visit).value().label;
  return visit.day == visit.due ? say("last day") : say("%1 d to spare", visit.due - visit.day);
}

Board::Day headOfDay(const fleet::Depot& depot, const BoardDay& day, const Words& words) {
  const int date = depot.start + day.day;
  Board::Day head{.day = day.day,
                  .title = QLocale().toString(
                      dateOf(date), editableDateFormat().startsWith('M') ? tx("ddd, MMM d") : tx("ddd d MMM")),
                  .isToday = date == today()};
  if (!day.planned) return head;
  head.bays = day.bays;
  const Quantity labour = asHours(std::round(10 * day.labour) / 10);
  head.load = !day.open         ? tx("Closed")
              : day.labourLimit ? words(say("%1 of %2", words.figure(labour), asHours(*day.labourLimit)))
                                : words(labour);
  if (day.open && day.reserve > 0)
    head.load = words(say("%1, %2 in reserve", verbatim(head.load.toStdString()), words.figure(asHours(day.reserve))));
  if (day.labourLimit > 0)
    std::tie(head.share, head.reserve) = std::pair(day.labour / *day.labourLimit, day.reserve / *day.labourLimit);
  return head;
}

}  // namespace

WeekBoard weekBoard(const Result& result, std::span<const BoardDay> week, const std::vector<std::size_t>& shown,
                    const Words& words) {
  constexpr int kMostEmptyBays = 8;
  constexpr int kAtSupplier = kNoBay - 1;
  const fleet::Depot& depot = *result.depot;
  const TroubleIndex troubles(*result.evaluation);
  WeekBoard made{{.loadTitle = tx("People")}};
  int bays = 1;
  for (const BoardDay& day : week) {
    if (!depot.study.opensOn(static_cast<Weekday>(weekdayOf(depot.start + day.day)))) continue;
    const int column = static_cast<int>(made.board.days.size());
    made.board.days.push_back(headOfDay(depot, day, words));
    bays = std::max(bays, std::min(day.bays, kMostEmptyBays));
    for (const BoardEntry& entry : day.entries) {
      const VisitRef ref{entry.unit, entry.visit};
      const auto id = std::ranges::find(made.visits, ref) - made.visits.begin();
      if (id == std::ssize(made.visits)) made.visits.push_back(ref);
      const CostedVisit* visit = entry.visit < 0 ? nullptr : &result.evaluation->unit(entry.unit).visits[entry.visit];
      Message work = describeWork(result, entry);
      bool trouble = visit && (!entry.fits || troubles.has(entry.unit, *visit));
      for (const FailedPart& part : failedPartsOf(result, entry.unit)) {
        if (!visit || part.mendedOn != visit->day) continue;
        work = say("%1 (%2)", work, say("Failed: %1", part.component->label()));
        trouble = true;
      }
      if (visit && entry.length > 1) work = say("%1 (day %2 of %3)", work, entry.dayOfVisit, entry.length);
      if (visit && entry.dayOfVisit == 1 && !visit->tasks.empty()) work = say("%1 · %2", work, spareOf(*visit));
      made.board.cards.push_back({column, entry.isOutside ? kAtSupplier : entry.bay,
                                  qt(depot.project.fleet[entry.unit].id), words(work),
                                  visit ? words(asHours(entry.hours)) : QString(), static_cast<int>(id), trouble,
                                  visit && visit->pinned, !std::ranges::binary_search(shown, entry.unit)});
      bays = std::max(bays, entry.bay + 1);
    }
  }
  for (int bay = 1; bay <= bays; ++bay) made.board.rows << tx("Bay %1", bay);
  for (const auto& [place, label] : {std::pair(kAtSupplier, tx("Supplier")), {kNoBay, tx("No bay")}}) {
    if (std::ranges::count(made.board.cards, place, &Board::Card::row) == 0) continue;
    for (Board::Card& card : made.board.cards)
      card.row = card.row == place ? static_cast<int>(made.board.rows.size()) : card.row;
    made.board.rows << label;
  }
  std::ranges::stable_sort(made.board.cards, {},
                           [](const Board::Card& card) { return std::pair(card.column, card.row); });
  return made;
}

}  // namespace roundhouse::ui
