#include "core/plan/lifetime.h"

#include <climits>
#include <limits>
#include <utility>

#include "core/plan/ledger.h"
#include "core/plan/repair_shop.h"

namespace roundhouse {
namespace {

constexpr int kMostFailures = 100'000;

/// SplitMix64, which costs nothing to seed and gives the same numbers with every compiler.
std::uint64_t nextBits(std::uint64_t& state) {
  std::uint64_t bits = state += 0x9E3779B97F4A7C15U;
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
  return bits ^ (bits >> 31U);
}

}  // namespace

/// Each part has an exponentially distributed allowance of hazard, and fails when it has used that up. A common cause
/// is drawn as a share of its members' hazards. A spare runs while those before it have all failed, and else waits.
/// While a part is mended running, the others run on and may fail, also when the system is down.
class Lifetime::Run {
 public:
  Run(const Lifetime& life, std::span<Unplanned> failuresOfPart)
      : life_(life),
        failuresOfPart_(failuresOfPart),
        parts_(life.schedule_.fitted.size()),
        slots_(life.structure_.program.workspace()),
        failures_(parts_.size()),
        shop_(parts_.size(), life.schedule_.project->repairers.value_or(INT_MAX)) {
    for (const Factor& factor : life.factors_) factorSlots_.push_back(factor.program.workspace());
  }

  void live(std::uint64_t seed, Tally& tally) {
    state_ = seed;
    tally_ = life_.planned_;
    events_ = 0;
    shop_.clear();
    switchDraw_ = uniform();
    for (Live& part : parts_) part = {.allowance = -std::log(uniform())};
    std::size_t action = 0;
    for (interval_ = 0; interval_ < life_.schedule_.intervals.size(); ++interval_) {
      for (const std::size_t end = action + now().jobs; action < end; ++action) work(action);
      travel();
    }
    tally.cost += tally_.cost;
    tally.hours += tally_.hours;
    tally.hoursWithin += tally_.hoursWithin;
    tally.partFailures += tally_.partFailures;
    tally.systemFailures += tally_.systemFailures;
    tally.replacements += tally_.replacements;
    tally.untroubled += tally_.systemFailures == 0 ? 1 : 0;
  }

 private:
  struct Live {
    FittedPart part;  ///< At `since`; unset while it is on plan and has not failed in this interval.
    double since = 0;
    double allowance = 0;

    bool onPlan = true;
  };

  double uniform() { return (static_cast<double>(nextBits(state_) >> 12U) + 0.5) * 0x1p-52; }
  Unplanned& failuresOf(std::size_t i) const { return failuresOfPart_[life_.schedule_.positionOf(i)]; }
  const Interval& now() const { return life_.schedule_.intervals[interval_]; }
  double length() const { return now().run(); }
  const FittedPart& partAt(std::size_t i) const {
    return parts_[i].onPlan && parts_[i].since == 0 ? now().parts[i] : parts_[i].part;
  }

  void work(std::size_t action) {
    const Job& job = life_.schedule_.outcomes[action].job;
    const std::size_t i = life_.schedule_.outcomes[action].component;
    Live& live = parts_[i];
    // The stop sees a repair through.
    if (shop_.has(i)) {
      shop_.release(i, 0);
      restore(i, false);
    }
    if (job.kind == ActionKind::Replace) {
      live.onPlan = true;
      ++tally_.replacements;
      restoreSparesOf(i);
    } else if (!live.onPlan && live.part.takes(job)) {
      live.part = live.part.after(job);
    } else if (!live.onPlan && live.part.failed) {
      // A service that finds the part failed becomes a replacement.
      const Work whole = live.part.component->replace.value_or(Work{job.cost, job.hours});
      charge(i, {whole.cost - job.cost, whole.hours - job.hours});
      renew(live);
    }
  }

  /// Spares that have failed or run are put right when the part that they stand behind is changed.
  void restoreSparesOf(std::size_t i) {
    for (const StandbyGroup& group : life_.structure_.groups) {
      if (std::ranges::count(group.active, static_cast<int>(i)) == 0) continue;
      for (const int spare : group.spares) {
        Live& live = parts_[spare];
        if (live.onPlan || shop_.has(spare) || (!live.part.failed && live.part.duty == group.dormant) ||
            now().parts[spare].failed)
          continue;
        charge(spare, live.part.component->replace.value_or(Work{}));
        ++tally_.replacements;
        live.onPlan = true;
      }
    }
  }

  /// Starts the spares that are needed from this point on, and rests the others.
  void changeOver(double at) {
    for (const StandbyGroup& group : life_.structure_.groups) {
      bool covered = anyWorks(group.active);
      for (const int spare : group.spares) {
        if (const double duty = covered ? group.dormant : 1; partAt(spare).duty != duty) {
          leavePlan(spare, at);
          parts_[spare].part.duty = duty;
          foresee(spare);
        }
        covered = covered || !isDown(spare);
      }
    }
  }

  void travel() {
    if (interval_ == 0) mendThoseFailedAtStart();
    for (std::size_t i = 0; i < parts_.size(); ++i) foresee(i);
    changeOver(0);
    isOut_ = !shop_.isEmpty() && systemIsDown();
    for (double clock = 0;;) {
      const double at = std::min(failures_.firstTime(), shop_.nextTime());
      if (isOut_) chargeOutage(std::min(at, length()) - clock);
      if (at > length()) break;
      clock = at;
      if (failures_.firstTime() == at) {
        strike(failures_.first(), at);
      } else if (const std::optional<std::size_t> mended = shop_.step()) {
        putBack(*mended, at);
      }
    }
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      Live& live = parts_[i];
      if (!live.onPlan && !shop_.has(i)) live.part = live.part.aged(length() - live.since, life_.conditions_);
      live.since = 0;
    }
    shop_.endInterval(length());
  }

  void putBack(std::size_t i, double at) {
    parts_[i].since = at;
    restore(i, false);
    foresee(i);
    changeOver(at);
    isOut_ = isOut_ && systemIsDown();
  }

  /// It is shared among the parts whose repair alone would end it, or else among all that are out.
  void chargeOutage(double usage) {
    std::vector<std::size_t> out;
    std::vector<std::size_t> critical;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      if (!shop_.has(i)) continue;
      out.push_back(i);
      parts_[i].part.failed = false;
      if (!systemIsDown()) critical.push_back(i);
      parts_[i].part.failed = true;
    }
    const std::vector<std::size_t>& blamed = critical.empty() ? out : critical;
    const double hours = usage * life_.schedule_.project->hoursPerUsage;
    for (const std::size_t i : blamed) charge(i, {0, hours / static_cast<double>(blamed.size())});
    tally_.hoursWithin += hours;
  }

  /// Finds whether, and when, the part fails in the rest of the interval.
  void foresee(std::size_t i) {
    Live& live = parts_[i];
    if (const auto& fresh = life_.whenNew_[i]; fresh && !live.onPlan && live.part == fresh->first) {
      const double at = live.since + fresh->second.life.ageAtHazard(live.allowance) / fresh->second.pace;
      if (at < length()) return failures_.set(i, at);
    }
    const double hazard = live.onPlan && live.since == 0 ? life_.hazards_[interval_ * parts_.size() + i]
                                                         : life_.hazardOf(i, live.part, length() - live.since);
    if (hazard >= live.allowance)
      return failures_.set(i, std::min(length(), live.since + life_.usageAtHazard(i, partAt(i), live.allowance)));
    live.allowance -= hazard;
    failures_.set(i, EventQueue::kNever);
  }

  /// Brings the part up to this point, with a fresh allowance.
  void leavePlan(std::size_t i, double at) {
    Live& live = parts_[i];
    live.part = partAt(i).aged(at - live.since, life_.conditions_);
    std::tie(live.since, live.allowance, live.onPlan) = std::tuple(at, -std::log(uniform()), false);
  }

  /// Which common cause the part's event is; null if it is its own failure.
  const SharedCause* causeBehind(std::size_t i) {
    if (life_.triggerShares_[i] == 0) return nullptr;
    const double kept = isDown(i) ? 0 : life_.structure_.keptShare[i];
    double draw = uniform() * (kept + life_.triggerShares_[i]) - kept;
    const SharedCause* found = nullptr;
    for (const SharedCause& cause : life_.structure_.causes) {
      if (draw < 0 || std::ranges::count(cause.running, static_cast<int>(i)) == 0) continue;
      found = &cause;
      draw -= cause.weight;
    }
    return found;
  }

  /// The part's allowance has run out.
  void strike(std::size_t i, double at) {
    struck_.clear();
    if (const SharedCause* cause = causeBehind(i)) {
      if (isDown(i)) {
        leavePlan(i, at);
        countEvent(i);
        foresee(i);
      }
      for (const int member : cause->members) {
        if (life_.needed_[member] && !isDown(member)) fail(member, at);
      }
    } else {
      fail(i, at);
    }
    const bool down = isOut_ || (life_.factors_.empty() ? systemIsDown() : factorIsDown(life_.factorOf_[i]));
    if (down && !isOut_) ++tally_.systemFailures;
    for (const auto& [part, wasOnPlan] : struck_) {
      if (down || life_.onFailure_[part] != OnFailure::Leave) mend(part, wasOnPlan, at);
      foresee(part);
    }
    for (const std::size_t renewed : down ? renewAllFailed(at) : std::vector<std::size_t>()) foresee(renewed);
    changeOver(at);
    isOut_ = down && !shop_.isEmpty() && systemIsDown();
  }

  void fail(std::size_t i, double at) {
    struck_.emplace_back(i, parts_[i].onPlan);
    leavePlan(i, at);
    parts_[i].part.failed = true;
    ++failuresOf(i).failures;
    countEvent(i);
    ++tally_.partFailures;
  }

  void countEvent(std::size_t i) {
    if (++events_ <= kMostFailures) return;
    throw BadInput(
        error("limit", {Area::Component, parts_[i].part.component->id},
              say("one run has more than the limit of %1 failures; check its life law, or have failed parts replaced",
                  kMostFailures)));
  }

  void mend(std::size_t i, bool wasOnPlan, double at) {
    const Component& component = *parts_[i].part.component;
    const std::optional<RepairTime>& repair = life_.repairTimes_[i];
    if (!repair) {
      charge(i, component.failureWork());
      return restore(i, wasOnPlan);
    }
    const double hoursPerUsage = life_.schedule_.project->hoursPerUsage;
    charge(i, {component.failureWork().cost});
    parts_[i].onPlan = false;
    shop_.admit(i, at, component.spareWait.value_or(0) / hoursPerUsage, repair->hoursAt(uniform()) / hoursPerUsage);
  }

  void restore(std::size_t i, bool wasOnPlan) {
    Live& live = parts_[i];
    if (life_.onFailure_[i] == OnFailure::Patch) {
      std::tie(live.part.failed, live.onPlan) = std::pair(false, wasOnPlan);
    } else {
      renew(live);
    }
  }

  /// A part that has failed already, and gets no planned work at the start, is treated like any other failure.
  void mendThoseFailedAtStart() {
    if (std::ranges::none_of(now().parts, &FittedPart::failed)) return;
    const bool down = systemIsDown();
    if (down) ++tally_.systemFailures;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      if (!life_.needed_[i] || !now().parts[i].failed || now().parts[i].stopsUnit ||
          life_.onFailure_[i] == OnFailure::Leave)
        continue;
      parts_[i].part = now().parts[i];
      ++tally_.partFailures;
      ++failuresOf(i).failures;
      mend(i, false, 0);
    }
    if (down) renewAllFailed(0);
  }

  /// Returns the parts that it renewed.
  std::vector<std::size_t> renewAllFailed(double at) {
    std::vector<std::size_t> renewed;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      if (!life_.needed_[i] || !partAt(i).failed || shop_.has(i)) continue;
      Live& live = parts_[i];
      live.part = partAt(i);
      live.since = at;
      charge(i, live.part.component->replace.value_or(Work{}));
      renew(live);
      renewed.push_back(i);
    }
    return renewed;
  }

  void renew(Live& live) {
    live.part = live.part.after(Job{});
    live.onPlan = false;
    ++tally_.replacements;
  }

  void charge(std::size_t i, const Work& work) {
    const double cost = life_.schedule_.project->fullCost(work.cost, work.hours);
    tally_.cost += cost;
    tally_.hours += work.hours;
    failuresOf(i).cost += cost;
    failuresOf(i).hours += work.hours;
  }

  bool isDown(std::size_t i) const { return life_.needed_[i] && partAt(i).failed; }
  bool anyWorks(const std::vector<int>& members) const {
    return std::ranges::any_of(members, [this](int member) { return !isDown(member); });
  }

  /// The others were up before, and are as they were.
  bool factorIsDown(int index) {
    if (index < 0) return false;
    const Factor& factor = life_.factors_[index];
    std::vector<Chance>& slots = factorSlots_[index];
    for (std::size_t k = 0; k < factor.members.size(); ++k)
      slots[k] = isDown(factor.members[k]) ? Chance{0, 1} : Chance{};
    return factor.program.run(slots).fails > switchDraw_;
  }

  /// Switches are the diagram's only other chances, and one draw settles them for the whole run.
  bool systemIsDown() {
    const Structure& structure = life_.structure_;
    for (std::size_t i = 0; i < parts_.size(); ++i) slots_[i] = isDown(i) ? Chance{0, 1} : Chance{};
    for (std::size_t g = 0; g < structure.groups.size(); ++g) {
      const StandbyGroup& group = structure.groups[g];
      slots_[structure.inputOfGroup(g)] = Chance::fromReliability(anyWorks(group.active)   ? 1
                                                                  : anyWorks(group.spares) ? group.switchReliability
                                                                                           : 0);
    }
    return structure.program.run(slots_).fails > switchDraw_;
  }

  const Lifetime& life_;
  std::span<Unplanned> failuresOfPart_;
  std::vector<Live> parts_;
  std::vector<Chance> slots_;
  std::vector<std::vector<Chance>> factorSlots_;
  EventQueue failures_;
  RepairShop shop_;
  bool isOut_ = false;  // The system waits for a part that is in the shop.
  std::uint64_t state_ = 0;
  std::size_t interval_ = 0;
  int events_ = 0;
  std::vector<std::pair<std::size_t, bool>> struck_;  // By the last event, and whether they were on plan.
  double switchDraw_ = 0;
  Tally tally_;
};

Lifetime::Lifetime(Schedule schedule)
    : schedule_(std::move(schedule)),
      structure_(schedule_.system->structure()),
      conditions_(findById(schedule_.project->conditions, schedule_.setting.conditions)),
      planned_{.cost = plannedLedger(schedule_).cash(), .hours = schedule_.hours()} {
  const ReliabilityMeasure measure(*schedule_.project, schedule_.setting);
  for (const FittedPart& part : schedule_.fitted) {
    triggerShares_.push_back(structure_.triggerShare(static_cast<int>(needed_.size())));
    needed_.push_back(!schedule_.setting.onMission || measure.needs(*part.component));
    onFailure_.push_back(schedule_.setting.onFailure.value_or(part.component->failurePolicy()));
    const bool mendsRunning = part.component->mendedRunning && onFailure_.back() != OnFailure::Leave;
    repairTimes_.push_back(mendsRunning ? std::optional(RepairTime(*part.component)) : std::nullopt);
    const FittedPart fresh = part.after(Job{});
    const Remaining life = fresh.remaining(conditions_);
    const bool isPlain = needed_.back() && structure_.empty() && life.life.invertsExactly() && life.pace > 0;
    whenNew_.push_back(isPlain ? std::optional(std::pair(fresh, life)) : std::nullopt);
  }
  // A part that is failed from the start can leave the system down with nothing in the shop.
  if (structure_.empty() && schedule_.system->asRunning() &&
      std::ranges::none_of(schedule_.fitted, &FittedPart::failed)) {
    factors_ = structure_.program.seriesFactors();
    factorOf_.resize(needed_.size(), -1);
    for (int factor = 0; factor < std::ssize(factors_); ++factor) {
      for (const int member : factors_[factor].members) factorOf_[member] = factor;
    }
  }
  for (const Interval& interval : schedule_.intervals) {
    for (std::size_t i = 0; i < needed_.size(); ++i)
      hazards_.push_back(interval.parts[i].failed ? 0 : hazardOf(i, interval.parts[i], interval.run()));
  }
}

Remaining Lifetime::nextEvent(std::size_t i, FittedPart part) const {
  const double kept = std::exchange(part.failed, false) ? 0 : structure_.keptShare[i];
  Remaining left = part.remaining(conditions_);
  left.factor *= kept + triggerShares_[i];
  return left;
}

// A fixed reliability is taken to be that of the whole horizon, with failures as likely at any point of it.
double Lifetime::hazardOf(std::size_t i, const FittedPart& part, double run) const {
  if ((part.failed && triggerShares_[i] == 0) || !needed_[i] || run <= 0) return 0;
  const Remaining left = nextEvent(i, part);
  return left.life.isFixed() ? left.hazard(run) * part.duty * run / usage() : left.hazard(run);
}

double Lifetime::usageAtHazard(std::size_t i, const FittedPart& part, double hazard) const {
  const Remaining left = nextEvent(i, part);
  return left.life.isFixed() ? usage() * hazard / (part.duty * left.hazard(usage())) : left.usageAtHazard(hazard);
}

void Lifetime::live(std::uint64_t stream, std::size_t first, std::span<Tally> tallies,
                    std::span<Unplanned> failuresOfPart, const std::stop_token& stop) const {
  Run run(*this, failuresOfPart);
  stream = nextBits(stream);
  for (Tally& tally : tallies) {
    if (stop.stop_requested()) throw Cancelled();
    std::uint64_t seed = stream + first++;
    run.live(nextBits(seed), tally);
  }
}

}  // namespace roundhouse
