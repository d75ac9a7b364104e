// Books the bays, as a heuristic with no bound. Each unit's work is the cheapest for its latest days
// (unit_planner.cpp). The visits are then booked by rank, each as late as it fits, and a unit whose work no longer
// holds on the days that it got is planned again. Those that this makes dearer, or that found no bay, rise in rank for
// the next round.

#include "core/solve/fleet/booking.h"

#include "core/numeric/parallel.h"
#include "core/plan/depot/windows.h"
#include "core/solve/fleet/rationing.h"

namespace roundhouse::fleet {
namespace {

constexpr int kUnbooked = -1;

/// Who gets a bay first.
enum class Rank : std::uint8_t { Ordinary, Dearer, Kept, Urgent, Fixed };

class Booking {
 public:
  Booking(const Depot& depot, std::vector<UnitPlanner> units, Deadline& deadline)
      : depot_(depot),

        units_(std::move(units)),
        deadline_(deadline),
        ideals_(units_.size()),
        entries_(units_.size()) {}

  std::vector<UnitCandidate> run() {
    constexpr int kMostRounds = 8;
    parallelFor(units_.size(), [this](std::size_t u) {
      entries_[u].starts = entries_[u].plannedFor = units_[u].latestStarts();
      ideals_[u] = units_[u].plan(entries_[u].plannedFor, {}, allowance());
    });
    shareOut(depot_.shelves, depot_.workdays, units_, ideals_, [this] { return allowance(); });
    for (std::size_t u = 0; u < units_.size(); ++u) {
      for (const CostedVisit& visit : ideals_[u].visits) entries_[u].lengths.push_back(lengthOf(visit));
    }
    std::vector<std::shared_ptr<UnitCandidate>> best(units_.size());
    Score bestScore;
    for (int round = 0; round < kMostRounds; ++round) {
      Bays bays = bookAll();
      parallelFor(units_.size(), [this](std::size_t u) { replan(u); });
      const bool again = review(bays);
      if (const Score score = scoreOf(bays); round == 0 || score < bestScore) {
        bestScore = score;
        std::ranges::transform(entries_, best.begin(), &Entry::plan);
      }
      deadline_.report(std::get<double>(bestScore), {});
      if (!again || deadline_.expired()) break;
    }
    for (std::size_t u = 0; u < best.size(); ++u) {
      if (best[u]) ideals_[u] = std::move(*best[u]);
    }
    return std::move(ideals_);
  }

 private:
  struct Entry {
    std::shared_ptr<UnitCandidate> plan;  ///< Null where it is the ideal one.
    std::vector<int> starts;
    std::vector<int> plannedFor;
    std::vector<int> lengths;  ///< The slots booked for each visit: the ideal plan's, or more if its work has grown.
    Rank rank = Rank::Ordinary;
  };
  /// The days without a bay, the kept visits that were moved, and the cost.
  using Score = std::tuple<int, int, double>;

  /// One unit's share of the time that is left.
  Allowance allowance() const {
    constexpr double kLeastSeconds = 0.05;
    if (deadline_.expired()) return {};
    return {deadline_.stop(), std::max(deadline_.secondsLeft() / static_cast<double>(units_.size()), kLeastSeconds)};
  }

  const UnitCandidate& planOf(std::size_t u) const { return entries_[u].plan ? *entries_[u].plan : ideals_[u]; }
  int lengthOf(const CostedVisit& visit) const { return depot_.workdays.slotsFor(visit.hours); }
  bool serves(std::size_t u, const UnitCandidate& plan) const {
    return (plan.isSound() || !ideals_[u].isSound()) && units_[u].withinRations(plan);
  }

  Rank rankOf(std::size_t u, const Window& window) const {
    if (window.earliest == window.latest) return Rank::Fixed;
    const bool keeps = window.kept && *window.kept >= window.earliest && *window.kept <= window.latest;
    return std::max(entries_[u].rank, keeps ? Rank::Kept : Rank::Ordinary);
  }

  Window windowNow(std::size_t u, std::size_t k) const {
    const std::vector<int>& starts = entries_[u].starts;
    const auto booked = [&](std::size_t other) {
      return other < starts.size() && starts[other] != kUnbooked && !units_[u].skipsStops()
                 ? std::optional(starts[other])
                 : std::nullopt;
    };
    return withinDayLimit(depot_, units_[u].windows()[k], booked(k - 1), booked(k + 1));
  }

  Bays bookAll() {
    std::vector<std::tuple<Rank, int, int, std::size_t, std::size_t>> order;
    for (std::size_t u = 0; u < units_.size(); ++u) {
      for (std::size_t k = 0; k < units_[u].windows().size(); ++k) {
        const Window& window = units_[u].windows()[k];
        // A limit on the days between visits ties each to the one before, so then they are booked from the first on.
        const int end = window.latest + entries_[u].lengths[k];
        order.emplace_back(rankOf(u, window), depot_.study.everyDays ? -window.latest : window.earliest, end, u, k);
        entries_[u].starts[k] = kUnbooked;
      }
    }
    std::ranges::sort(order, std::greater());
    Bays bays(depot_.study.bays, depot_.workdays);
    for (const Stay& stay : depot_.stays) bays.book(0, depot_.workdays.lastSlotBy(stay.lastDay) + 1);
    for (const auto& [rank, earliest, end, u, k] : order) {
      const Window window = windowNow(u, k);
      const int length = entries_[u].lengths[k];
      const bool stays = rank == Rank::Kept && *window.kept <= window.latest && bays.clashes(*window.kept, length) == 0;
      bays.book(entries_[u].starts[k] = stays ? *window.kept : bays.bestStart(window, length), length);
    }
    return bays;
  }

  void replan(std::size_t u) {
    Entry& entry = entries_[u];
    if (entry.starts == entry.plannedFor) return;
    entry.plannedFor = entry.starts;
    UnitCandidate plan = units_[u].moved(ideals_[u], entry.starts);
    if (!serves(u, plan)) {
      plan = units_[u].plan(entry.starts, entry.lengths, allowance());
      if (!serves(u, plan)) plan = units_[u].plan(entry.starts, {}, allowance());
    }
    entry.plan = std::make_shared<UnitCandidate>(std::move(plan));
  }

  /// Books the work as it is now, and raises the units that came off badly. Returns whether there were any.
  bool review(Bays& bays) {
    bool again = false;
    const auto raise = [&](Entry& entry, Rank rank) {
      again = again || entry.rank < rank;
      entry.rank = std::max(entry.rank, rank);
    };
    for (std::size_t u = 0; u < units_.size(); ++u) {
      Entry& entry = entries_[u];
      for (std::size_t k = 0; k < entry.starts.size(); ++k) bays.book(entry.starts[k], entry.lengths[k], -1);
      if (planOf(u).ledger.work > ideals_[u].ledger.work) raise(entry, Rank::Dearer);
      if (entry.plan && !serves(u, *entry.plan)) {
        // The target comes before the bays.
        raise(entry, Rank::Urgent);
        entry.plan = nullptr;
        entry.starts = entry.plannedFor = units_[u].latestStarts();
      }
      for (std::size_t k = 0; k < entry.starts.size(); ++k) bays.book(entry.starts[k], lengthOf(planOf(u).visits[k]));
    }
    // A visit without a bay goes ahead of the others next time, the kept ones too, with room for all its work.
    for (std::size_t u = 0; u < units_.size(); ++u) {
      Entry& entry = entries_[u];
      for (std::size_t k = 0; k < entry.starts.size(); ++k) {
        const int length = lengthOf(planOf(u).visits[k]);
        if (bays.clashes(entry.starts[k], length, 0) == 0) continue;
        if (units_[u].windows()[k].kept != entry.starts[k]) raise(entry, Rank::Urgent);
        again = again || length > entry.lengths[k];
        entry.lengths[k] = std::max(entry.lengths[k], length);
      }
    }
    return again;
  }

  Score scoreOf(const Bays& bays) const {
    int moved = 0;
    double cost = 0;
    for (std::size_t u = 0; u < units_.size(); ++u) {
      cost += planOf(u).ledger.work;
      for (std::size_t k = 0; k < entries_[u].starts.size(); ++k)
        moved += units_[u].windows()[k].kept.value_or(entries_[u].starts[k]) != entries_[u].starts[k] ? 1 : 0;
    }
    return {bays.excess(), moved, cost};
  }

  const Depot& depot_;

  std::vector<UnitPlanner> units_;
  Deadline& deadline_;
  std::vector<UnitCandidate> ideals_;  // On the last days allowed.
  std::vector<Entry> entries_;
};

}  // namespace

std::vector<UnitCandidate> bookVisits(const Depot& depot, std::vector<UnitPlanner> units, Deadline& deadline) {
  return Booking(depot, std::move(units), deadline).run();
}

}  // namespace roundhouse::fleet
