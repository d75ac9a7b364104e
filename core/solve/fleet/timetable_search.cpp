// A large neighbourhood search over the units' plans. The depot's limits always hold, pinned visits aside; what does
// not fit is late, at a penalty (penalties.h). A unit's ideal plan is its plan in an empty depot. One that falls short
// of it takes a few rivals out of the days that it wants, is planned again, and lets them find other days: an ejection
// chain, which is kept if the sum of the scores falls, or as in simulated annealing rises by little.

#include "core/solve/fleet/timetable_search.h"

#include <numeric>

#include "core/numeric/parallel.h"

namespace roundhouse::fleet {
namespace {

/// They only decide how good an answer is, and how soon it comes.
struct EjectionParameters {
  std::size_t mostRivals = 2;
  std::size_t mostRivalsIfLate = 6;
  /// A unit that is late looks for rivals up to this many working days before it was due.
  int reachIfLate = 16;
  /// A visit without tasks is still worth having this many working days after its best.
  int reachForJobs = 12;
  /// One move in this many, it looks where its ideal plan lies instead.
  std::size_t idealIfLate = 4;
  /// The first round takes losses of about this share of what the units fall short by, and the last ones none.
  double firstTemperature = 0.1;
  double coldShare = 0.1;
  /// It ends early once this many rounds in a row have changed nothing, with at least `fewestMoves` between them.
  int idleRounds = 8;
  /// A small fleet gets more rounds, up to this many moves.
  std::size_t fewestMoves = 100;
  /// Moves are worked out in batches of this many, or one for this many units.
  std::size_t batch = 4;
  std::size_t unitsForEachMove = 40;
};
constexpr EjectionParameters kEjection;

/// The visit with no jobs but those that it is kept with. In an empty depot it may have been given more, and the room
/// for those is another kept visit's.
CostedVisit asKept(const Depot& depot, const Vehicle& unit, const FixedVisit& fixed, CostedVisit visit) {
  if (fixed.pinned || choosesJobsBySearch(depot, unit)) return visit;
  std::erase_if(visit.actions,
                [&](const Action& job) { return job.kind == ActionKind::Replace && !fixed.replaces(job.component); });
  visit.demand = depot.demandOf(unit, visit);
  return visit;
}

}  // namespace

TimetableSearch::TimetableSearch(const Depot& depot, const Penalties& penalties, const Planners& planners,
                                 Oracle oracle, Deadline& deadline)
    : depot_(depot),
      penalties_(penalties),
      planners_(planners),
      oracle_(std::move(oracle)),
      deadline_(deadline),
      room_(depot),
      plans_(planners.size()),
      present_(depot.workdays.size()),
      drawing_(depot.shelves.size()),
      order_(planners.size()) {
  std::vector<double> urgency(planners.size());
  std::ranges::transform(planners, urgency.begin(), [](const auto& planner) { return planner->urgency(); });
  std::iota(order_.begin(), order_.end(), 0);
  std::ranges::stable_sort(order_, std::greater(), [&](std::size_t unit) { return urgency[unit]; });
}

void TimetableSearch::enter(std::size_t unit, Route plan) {
  room_.book(plans_[unit] = std::move(plan), 1);
  for (const CostedVisit& visit : plans_[unit].plan.visits) {
    for (int slot = depot_.slotFor(visit.day); slot <= depot_.slotFor(visit.lastDay); ++slot)
      present_[slot].push_back(unit);
  }
  for (const auto& draw : plans_[unit].draws) drawing_[draw.first].push_back(unit);
}

Route TimetableSearch::withdraw(std::size_t unit) {
  room_.book(plans_[unit], -1);
  for (const CostedVisit& visit : plans_[unit].plan.visits) {
    for (int slot = depot_.slotFor(visit.day); slot <= depot_.slotFor(visit.lastDay); ++slot)
      std::erase(present_[slot], unit);
  }
  for (const auto& draw : plans_[unit].draws) std::erase(drawing_[draw.first], unit);
  return std::exchange(plans_[unit], {});
}

void TimetableSearch::start(std::vector<std::optional<Route>> known) {
  // The visits that are pinned or kept hold their days until their units' turn comes.
  const ResidualCapacity empty(depot_);
  std::vector<std::vector<CostedVisit>> reserved(planners_.size());
  for (std::size_t unit = 0; unit < planners_.size(); ++unit) {
    if (planners_[unit]->fixings().visits.empty()) continue;
    const Route alone = known[unit] ? *known[unit] : oracle_(*planners_[unit], empty, kNoLimit).value();
    for (const CostedVisit& visit : alone.plan.visits) {
      if (const FixedVisit* fixed = planners_[unit]->fixings().at(depot_.slotFor(visit.day)))
        reserved[unit].push_back(asKept(depot_, depot_.units[unit], *fixed, visit));
    }
    for (const CostedVisit& visit : reserved[unit]) room_.book(visit, 1);
  }
  const auto reserve = [&](std::size_t unit, int sign) {
    for (const CostedVisit& visit : reserved[unit]) room_.book(visit, sign);
  };
  std::vector<std::size_t> waiting;
  for (const std::size_t unit : order_) {
    reserve(unit, -1);
    if (std::optional<Route>& own = known[unit]; own && room_.fits(*own) && room_.supplies(*own)) {
      enter(unit, std::move(*own));
    } else {
      reserve(unit, 1);
      waiting.push_back(unit);
    }
  }
  for (const std::size_t unit : waiting) {
    reserve(unit, -1);
    enter(unit, oracle_(*planners_[unit], room_, kNoLimit).value());
  }
}

double TimetableSearch::cost() const {
  return std::transform_reduce(plans_.begin(), plans_.end(), 0.0, std::plus(), std::mem_fn(&Route::cost));
}

bool TimetableSearch::keepsEveryLimit() const {
  const auto hasBreach = [](const Route& own) {
    return std::ranges::any_of(own.plan.violations, &Violation::isBreach);
  };
  return room_.excess() <= kCapacityTolerance && room_.shortage() == 0 && std::ranges::none_of(plans_, hasBreach);
}

double TimetableSearch::sharedPenalty(const ResidualCapacity& room) const {
  return penalties_.overbooked * room.excess() + penalties_.shortage * room.shortage();
}

double TimetableSearch::score() const {
  return std::transform_reduce(plans_.begin(), plans_.end(), sharedPenalty(room_), std::plus(),
                               std::mem_fn(&Route::score));
}

bool TimetableSearch::fallsShort(std::size_t unit, const Route& ideal) const {
  const Route& own = plans_[unit];
  if (own.score() > ideal.score() + penalties_.negligible) return true;
  const auto isShort = [this](const std::pair<int, int>& draw) {
    return room_.sparesLeft(draw.first, draw.second) < 0;
  };
  return std::ranges::any_of(own.draws, isShort) ||
         (room_.excess() > kCapacityTolerance && std::ranges::any_of(own.plan.visits, &Visit::pinned));
}

void TimetableSearch::work(Move& move) const {
  ResidualCapacity room = room_;
  const auto bookUnpinned = [&](const Route& plan, int sign) {
    room.book(plan, sign);
    for (const CostedVisit& visit : plan.plan.visits) {
      if (visit.pinned) room.book(visit, -sign);
    }
  };
  const double shared = sharedPenalty(room);
  double gain = 0;
  for (const std::size_t unit : std::span(move.units).subspan(1)) bookUnpinned(plans_[unit], -1);
  move.plans.resize(move.units.size());
  const auto plan = [&](std::size_t k, double affordable) {
    const Route& before = plans_[move.units[k]];
    room.book(before, -1);
    move.plans[k] = oracle_(*planners_[move.units[k]], room, shared == 0 ? before.score() + affordable : kNoLimit);
    if (!move.plans[k]) return false;
    room.book(*move.plans[k], 1);
    gain += before.score() - move.plans[k]->score();
    return shared > 0 || move.plans[k]->score() < before.score() + affordable;
  };
  if (!plan(0, -penalties_.negligible)) return move.plans.clear();
  std::vector<std::size_t> displaced;
  for (std::size_t k = 1; k < move.units.size(); ++k) {
    const Route& own = plans_[move.units[k]];
    if (shared == 0 && room.fits(own) && room.supplies(own)) {
      bookUnpinned(own, 1);
    } else {
      displaced.push_back(k);
    }
  }
  // A unit that is pushed aside seldom gains by it, so a move that has lost too much is given up.
  for (const std::size_t k : displaced) {
    bookUnpinned(plans_[move.units[k]], 1);
    if (!plan(k, gain + move.allowance)) return move.plans.clear();
  }
}

void TimetableSearch::commit(Move& move) {
  std::vector<std::size_t> changed;
  double gain = sharedPenalty(room_);
  for (std::size_t k = 0; k < move.plans.size(); ++k) {
    if (!move.plans[k]) continue;
    changed.push_back(k);
    room_.book(plans_[move.units[k]], -1);
  }
  bool fits = true;
  for (const std::size_t k : changed) {
    fits = fits && room_.fits(*move.plans[k]);
    room_.book(*move.plans[k], 1);
    gain += plans_[move.units[k]].score() - move.plans[k]->score();
  }
  gain -= sharedPenalty(room_);
  for (const std::size_t k : changed) {
    room_.book(*move.plans[k], -1);
    room_.book(plans_[move.units[k]], 1);
  }
  if (!fits || gain <= penalties_.negligible - move.allowance) return;
  if (!changed.empty() && std::abs(gain) > penalties_.negligible) ++commits_;
  for (const std::size_t k : changed) withdraw(move.units[k]);
  for (const std::size_t k : changed) enter(move.units[k], std::move(*move.plans[k]));
}

void TimetableSearch::play(std::vector<Move>& moves) {
  parallelFor(moves.size(), [&](std::size_t m) {
    if (!deadline_.expired()) work(moves[m]);
  });
  for (Move& move : moves) commit(move);
  cutShort_ = cutShort_ || (!moves.empty() && deadline_.expired());
  moves.clear();
}

int TimetableSearch::playRound(const std::vector<const Route*>& ideals, bool withRivals, double temperature) {
  const std::size_t batch = std::max(kEjection.batch, plans_.size() / kEjection.unitsForEachMove);
  std::vector<Move> moves;
  std::vector<bool> busy(plans_.size());
  const auto flush = [&] {
    for (const Move& move : moves) {
      for (const std::size_t unit : move.units) busy[unit] = false;
    }
    play(moves);
  };
  int count = 0;
  for (const std::size_t unit : order_) {
    if (busy[unit] || moves.size() == batch) flush();
    if (cutShort_) break;
    if (!ideals[unit] || !fallsShort(unit, *ideals[unit])) continue;
    std::vector<std::size_t> units = withRivals ? rivalsOf(unit, *ideals[unit]) : std::vector<std::size_t>();
    std::erase_if(units, [&](std::size_t rival) { return busy[rival]; });
    units.insert(units.begin(), unit);
    for (const std::size_t own : units) busy[own] = true;
    const double draw = (static_cast<double>(random_()) + 1) / (static_cast<double>(std::mt19937::max()) + 1);
    moves.push_back({std::move(units), -temperature * std::log(draw)});
    ++count;
  }
  flush();
  return count;
}

void TimetableSearch::replanEach(const std::vector<const Route*>& ideals) {
  // The second round is for the units whose room another took in the same batch.
  for (int round = 0; round < 2; ++round) playRound(ideals, false, 0);
}

std::vector<std::size_t> TimetableSearch::rivalsOf(std::size_t unit, const Route& ideal) {
  const Route& own = plans_[unit];
  std::vector<int> shelves;
  room_.book(own, -1);
  for (const auto& [shelf, day] : ideal.draws) {
    if (room_.sparesLeft(shelf, day) <= 0) shelves.push_back(shelf);
  }
  std::vector<Span> spans;
  for (const CostedVisit& visit : ideal.plan.visits) {
    const int slot = depot_.slotFor(visit.day);
    if (!room_.fits(visit.demand, slot)) spans.push_back({slot, slot, lengthOf(visit)});
    if (!room_.fits(visit.demand, slot) && visit.tasks.empty())
      spans.push_back({slot, slot + kEjection.reachForJobs, lengthOf(visit)});
  }
  room_.book(own, 1);
  for (const CostedVisit& visit : own.plan.visits) {
    if (visit.due > visit.day && visit.due < depot_.study.days)
      spans.push_back({depot_.slotFor(visit.day) + 1, depot_.slotFor(visit.due), lengthOf(visit)});
  }
  const std::vector<Span> late = spansIfLate(own);
  const bool urgent = !late.empty() && roll(kEjection.idealIfLate) > 0;
  if (urgent) spans = late;
  if (spans.empty() && shelves.empty()) return {};
  std::vector<std::size_t> crowd;
  if (const std::size_t pick = roll(spans.size() + shelves.size()); pick >= spans.size()) {
    crowd = drawing_[shelves[pick - spans.size()]];
  } else {
    const Span& span = spans[pick];
    const int first = std::max(0, span.first + roll(std::max(1, span.last - span.first + 1)));
    for (int slot = first; slot < std::min(first + span.length, depot_.workdays.size()); ++slot)
      crowd.insert(crowd.end(), present_[slot].begin(), present_[slot].end());
  }
  std::vector<std::size_t> rivals;
  const int wanted = 1 + roll(urgent ? kEjection.mostRivalsIfLate : kEjection.mostRivals);
  while (!crowd.empty() && std::ssize(rivals) < wanted) {
    const std::size_t rival = crowd[roll(crowd.size())];
    std::erase(crowd, rival);
    if (rival != unit) rivals.push_back(rival);
  }
  return rivals;
}

std::vector<TimetableSearch::Span> TimetableSearch::spansIfLate(const Route& own) const {
  std::vector<Span> spans;
  for (const Violation& fault : own.plan.violations) {
    if (!fault.isOnDay()) continue;
    const bool missed = fault.kind == Violation::Kind::MissedTask;
    const int due = depot_.slotFor(static_cast<int>(missed ? fault.at : fault.limit));
    const auto visit = std::ranges::find(own.plan.visits, static_cast<int>(fault.at), &CostedVisit::day);
    const int length = visit == own.plan.visits.end() ? 2 : lengthOf(*visit);
    spans.push_back({std::max(0, due - kEjection.reachIfLate), due, length});
    spans.push_back(
        {due, missed ? depot_.slotFor(depot_.study.days - 1) : depot_.slotFor(static_cast<int>(fault.at)), length});
  }
  return spans;
}

void TimetableSearch::runEjectionChains(const std::vector<const Route*>& ideals, int rounds, double untilShare,
                                        const std::function<void()>& afterRound) {
  std::vector<double> shortfalls;
  for (std::size_t unit = 0; unit < plans_.size(); ++unit) {
    if (ideals[unit] && fallsShort(unit, *ideals[unit]))
      shortfalls.push_back(std::max(0.0, plans_[unit].cost - ideals[unit]->cost));
  }
  if (shortfalls.empty()) return;
  const double hottest = kEjection.firstTemperature * std::reduce(shortfalls.begin(), shortfalls.end()) /
                         static_cast<double>(plans_.size());
  rounds = std::max(rounds, static_cast<int>(kEjection.fewestMoves / shortfalls.size()));
  const double began = deadline_.elapsedShare();
  std::vector<Route> best = plans_;
  const double bestScore = score();
  for (int round = 0, idleRounds = 0, idleMoves = 0; round < rounds && !cutShort_; ++round) {
    // Where the time will not last for all the rounds, it cools by the clock.
    const double progress =
        std::max(static_cast<double>(round) / rounds, (deadline_.elapsedShare() - began) / (untilShare - began));
    if (deadline_.elapsedShare() >= untilShare) break;
    const long before = commits_;
    const int moves = playRound(ideals, true, hottest * std::max(0.0, 1 - progress / (1 - kEjection.coldShare)));
    std::tie(idleRounds, idleMoves) =
        commits_ > before ? std::pair(0, 0) : std::pair(idleRounds + 1, idleMoves + moves);
    if (moves == 0 || (idleRounds >= kEjection.idleRounds && std::cmp_greater_equal(idleMoves, kEjection.fewestMoves)))
      break;
    afterRound();
  }
  if (bestScore < score()) offer(std::move(best));
}

void TimetableSearch::offer(std::vector<Route> plans) {
  ResidualCapacity room(depot_);
  double gain = sharedPenalty(room_);
  for (std::size_t unit = 0; unit < plans.size(); ++unit) {
    room.book(plans[unit], 1);
    gain += plans_[unit].score() - plans[unit].score();
  }
  if (gain <= sharedPenalty(room)) return;
  for (std::size_t unit = 0; unit < plans.size(); ++unit) withdraw(unit);
  for (std::size_t unit = 0; unit < plans.size(); ++unit) enter(unit, std::move(plans[unit]));
}

}  // namespace roundhouse::fleet
