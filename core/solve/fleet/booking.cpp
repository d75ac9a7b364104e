#include "core/solve/fleet/booking.h"

#include "core/model/date.h"
#include "core/numeric/parallel.h"

namespace roundhouse::fleet {
namespace {

class Booking {
 public:
  Booking(const Depot& depot, const std::vector<UnitPlanner>& units, Watch& watch)
      : depot_(depot), units_(units), watch_(watch), entries_(units.size()) {}

  DepotPlan run() {
    constexpr int kMostRounds = 8;
    parallelFor(units_.size(), [this](std::size_t u) {
      Entry& entry = entries_[u];
      for (const Window& window : units_[u].windows()) entry.plannedFor.push_back(window.latest);
      entry.plan = entry.ideal = units_[u].plan(entry.plannedFor, {}, allowance());
    });
    DepotPlan best;
    std::pair bestScore(0, 0.0);
    for (int round = 0; round < kMostRounds; ++round) {
      Bays bays = bookAll();
      parallelFor(units_.size(), [this](std::size_t u) { replan(u); });
      bool again = false;
      double cost = 0;
      for (std::size_t u = 0; u < units_.size(); ++u) {
        Entry& entry = entries_[u];
        const bool broken = entry.ideal.holds && !entry.plan.holds;
        if ((broken || entry.plan.cost > entry.ideal.cost) && !entry.firstPick) again = entry.firstPick = true;
        book(bays, entry.ideal, entry.starts, -1);
        if (broken) fallBack(u);
        book(bays, entry.plan, entry.starts, 1);
        cost += entry.plan.cost;
      }
      if (const std::pair score(bays.excess(), cost); round == 0 || score < bestScore)
        std::tie(bestScore, best) = std::pair(score, planOf(bays));
      watch_.report(bestScore.second, {});
      if (!again || watch_.expired()) break;
    }
    return best;
  }

 private:
  struct Entry {
    UnitPlan ideal;  ///< On the last days allowed.
    UnitPlan plan;
    std::vector<int> starts;
    std::vector<int> plannedFor;
    bool firstPick = false;
  };

  /// One unit's share of the time. Once that has run out, units get the allocation rule's plan.
  Control allowance() const {
    const double share = watch_.secondsLeft() / static_cast<double>(units_.size());
    return {.stop = watch_.stop(), .timeLimit = watch_.expired() ? 1e-9 : std::max(share, 0.05)};
  }

  int lengthOf(const Visit& visit) const { return depot_.workdays.slotsFor(visit.hours); }

  void book(Bays& bays, const UnitPlan& plan, const std::vector<int>& starts, int units) const {
    for (std::size_t k = 0; k < starts.size(); ++k) bays.book(starts[k], lengthOf(plan.visits[k]), units);
  }

  Bays bookAll() {
    std::vector<std::tuple<bool, int, int, std::size_t, std::size_t>> order;
    for (std::size_t u = 0; u < units_.size(); ++u) {
      entries_[u].starts.resize(units_[u].windows().size());
      for (std::size_t k = 0; k < units_[u].windows().size(); ++k) {
        const Window& window = units_[u].windows()[k];
        const bool urgent = entries_[u].firstPick || window.earliest == window.latest;
        order.emplace_back(urgent, window.earliest, window.latest + lengthOf(entries_[u].ideal.visits[k]), u, k);
      }
    }
    std::ranges::sort(order, std::greater());
    Bays bays(depot_.study.bays, depot_.workdays);
    for (const auto& [urgent, earliest, end, u, k] : order) {
      const int length = lengthOf(entries_[u].ideal.visits[k]);
      entries_[u].starts[k] = bays.bestStart(units_[u].windows()[k], length);
      bays.book(entries_[u].starts[k], length);
    }
    return bays;
  }

  void replan(std::size_t u) {
    Entry& entry = entries_[u];
    if (entry.starts == entry.plannedFor) return;
    entry.plannedFor = entry.starts;
    entry.plan = units_[u].moved(entry.ideal, entry.starts);
    if (entry.plan.holds || !entry.ideal.holds) return;
    std::vector<int> lengths;
    lengths.reserve(entry.starts.size());
    for (const Visit& visit : entry.ideal.visits) lengths.push_back(lengthOf(visit));
    entry.plan = units_[u].plan(entry.starts, lengths, allowance());
    if (!entry.plan.holds) entry.plan = units_[u].plan(entry.starts, {}, allowance());
  }

  /// The target comes before the bays.
  void fallBack(std::size_t u) {
    Entry& entry = entries_[u];
    std::ranges::transform(units_[u].windows(), entry.starts.begin(), &Window::latest);
    std::tie(entry.plan, entry.plannedFor) = std::tie(entry.ideal, entry.starts);
  }

  DepotPlan planOf(const Bays& bays) const {
    DepotPlan plan{fromIsoDate(depot_.study.start).value(), depot_.study.days, {}, std::vector<int>(depot_.study.days)};
    for (int slot = 0; slot < depot_.workdays.size(); ++slot) {
      if (bays.load(slot) == 0) continue;
      const int day = depot_.workdays.dayOf(slot);
      if (day >= std::ssize(plan.load)) plan.load.resize(day + 1);
      plan.load[day] = bays.load(slot);
    }
    for (const Entry& entry : entries_) {
      for (Visit& visit : plan.units.emplace_back(entry.plan).visits) {
        visit.overbooked =
            *std::max_element(plan.load.begin() + visit.day, plan.load.begin() + visit.lastDay + 1) > depot_.study.bays;
      }
    }
    return plan;
  }

  const Depot& depot_;
  const std::vector<UnitPlanner>& units_;
  Watch& watch_;
  std::vector<Entry> entries_;
};

}  // namespace

DepotPlan bookVisits(const Depot& depot, const std::vector<UnitPlanner>& units, Watch& watch) {
  return Booking(depot, units, watch).run();
}

}  // namespace roundhouse::fleet
