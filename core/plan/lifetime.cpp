#include "core/plan/lifetime.h"

#include <limits>

#include "core/plan/ledger.h"

namespace roundhouse {
namespace {

constexpr double kNoFailure = std::numeric_limits<double>::infinity();
constexpr int kMostFailures = 100'000;

/// SplitMix64, which costs nothing to seed and gives the same numbers with every compiler.
std::uint64_t nextBits(std::uint64_t& state) {
  std::uint64_t bits = state += 0x9E3779B97F4A7C15U;
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
  return bits ^ (bits >> 31U);
}

}  // namespace

/// Each part has an exponentially distributed allowance of hazard, and fails when it has used that up.
class Lifetime::Run {
 public:
  Run(const Lifetime& life, std::span<Unplanned> failuresOfPart)
      : life_(life),
        failuresOfPart_(failuresOfPart),
        parts_(life.schedule_.fitted.size()),
        slots_(life.schedule_.program->workspace()) {}

  void live(std::uint64_t seed, Tally& tally) {
    state_ = seed;
    tally_ = life_.planned_;
    switchDraw_ = uniform();
    for (Live& part : parts_) part = {.allowance = -std::log(uniform())};
    std::size_t action = 0;
    for (interval_ = 0; interval_ < life_.schedule_.intervals.size(); ++interval_) {
      for (const std::size_t end = action + now().jobs; action < end; ++action) work(action);
      travel();
    }
    tally.cost += tally_.cost;
    tally.hours += tally_.hours;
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
    double failsAt = kNoFailure;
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
    if (job.kind == ActionKind::Replace) {
      live.onPlan = true;
      ++tally_.replacements;
    } else if (!live.onPlan && live.part.takes(job)) {
      live.part = live.part.after(job);
    } else if (!live.onPlan && live.part.failed) {
      // A service that finds the part failed becomes a replacement.
      const Work whole = live.part.component->replace.value_or(Work{job.cost, job.hours});
      charge(i, {whole.cost - job.cost, whole.hours - job.hours});
      renew(live);
    }
  }

  void travel() {
    if (interval_ == 0) mendThoseFailedAtStart();
    bool any = false;
    for (std::size_t i = 0; i < parts_.size(); ++i) any = foresee(i) || any;
    while (any) {
      const auto first = std::ranges::min_element(parts_, {}, &Live::failsAt);
      any = first->failsAt < kNoFailure;
      if (any) fail(first - parts_.begin());
    }
    for (Live& live : parts_) {
      if (!live.onPlan) live.part = live.part.aged(length() - live.since, life_.conditions_);
      live.since = 0;
    }
  }

  /// Finds whether, and when, the part fails in the rest of the interval.
  bool foresee(std::size_t i) {
    Live& live = parts_[i];
    const double hazard = live.onPlan && live.since == 0 ? life_.hazards_[interval_ * parts_.size() + i]
                                                         : life_.hazardOf(live.part, length() - live.since);
    if (hazard < live.allowance) {
      live.allowance -= hazard;
      live.failsAt = kNoFailure;
      return false;
    }
    live.failsAt = std::min(length(), live.since + life_.usageAtHazard(partAt(i), live.allowance));
    return true;
  }

  void fail(std::size_t i) {
    Live& live = parts_[i];
    const double at = live.failsAt;
    const bool wasOnPlan = live.onPlan;
    live.part = partAt(i).aged(at - live.since, life_.conditions_);
    const Component& component = *live.part.component;
    if (++tally_.partFailures > kMostFailures) {
      throw BadInput(
          error("limit", {Area::Component, component.id},
                say("one run has more than the limit of %1 failures; check its life law, or have failed parts replaced",
                    kMostFailures)));
    }
    ++failuresOf(i).failures;
    std::tie(live.since, live.allowance, live.onPlan, live.part.failed) =
        std::tuple(at, -std::log(uniform()), false, true);
    const bool down = systemIsDown();
    if (down) ++tally_.systemFailures;
    if (down || life_.onFailure_[i] != OnFailure::Leave) {
      mend(i, wasOnPlan);
    }
    foresee(i);
    if (!down) return;
    for (const std::size_t renewed : renewAllFailed(at)) foresee(renewed);
  }

  void mend(std::size_t i, bool wasOnPlan) {
    Live& live = parts_[i];
    const Component& component = *live.part.component;
    charge(i, component.failureWork());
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
      if (!life_.needed_[i] || !now().parts[i].failed || life_.onFailure_[i] == OnFailure::Leave) continue;
      parts_[i].part = now().parts[i];
      ++tally_.partFailures;
      ++failuresOf(i).failures;
      mend(i, false);
    }
    if (down) renewAllFailed(0);
  }

  /// Returns the parts that it renewed.
  std::vector<std::size_t> renewAllFailed(double at) {
    std::vector<std::size_t> renewed;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      if (!life_.needed_[i] || !partAt(i).failed) continue;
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

  /// Switches are the diagram's only other chances, and one draw settles them for the whole run.
  bool systemIsDown() {
    for (std::size_t i = 0; i < parts_.size(); ++i)
      slots_[i] = life_.needed_[i] && partAt(i).failed ? Chance{0, 1} : Chance{};
    return life_.schedule_.program->run(slots_).fails > switchDraw_;
  }

  const Lifetime& life_;
  std::span<Unplanned> failuresOfPart_;
  std::vector<Live> parts_;
  std::vector<Chance> slots_;
  std::uint64_t state_ = 0;
  std::size_t interval_ = 0;
  double switchDraw_ = 0;
  Tally tally_;
};

Lifetime::Lifetime(Schedule schedule)
    : schedule_(std::move(schedule)),
      conditions_(findById(schedule_.project->conditions, schedule_.setting.conditions)),
      planned_{.cost = plannedLedger(schedule_).cash(), .hours = schedule_.hours()} {
  const ReliabilityMeasure measure(*schedule_.project, schedule_.setting);
  for (const FittedPart& part : schedule_.fitted) {
    needed_.push_back(!schedule_.setting.onMission || measure.needs(*part.component));
    onFailure_.push_back(schedule_.setting.onFailure.value_or(part.component->failurePolicy()));
  }
  for (const Interval& interval : schedule_.intervals) {
    for (std::size_t i = 0; i < needed_.size(); ++i)
      hazards_.push_back(needed_[i] ? hazardOf(interval.parts[i], interval.run()) : 0);
  }
}

// A fixed reliability is taken to be that of the whole horizon, with failures as likely at any point of it.
double Lifetime::hazardOf(const FittedPart& part, double run) const {
  if (part.failed || run <= 0) return 0;
  const Remaining left = part.remaining(conditions_);
  return left.life.isFixed() ? left.hazard(run) * run / usage() : left.hazard(run);
}

double Lifetime::usageAtHazard(const FittedPart& part, double hazard) const {
  const Remaining left = part.remaining(conditions_);
  return left.life.isFixed() ? usage() * hazard / left.hazard(usage()) : left.usageAtHazard(hazard);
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
