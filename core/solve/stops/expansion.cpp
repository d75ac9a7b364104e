// Three rules cut the sets of jobs that are listed, and none loses every best plan:
//
// - A set whose Lagrangian bound reaches the ceiling is dropped, with all that contain it, since no swap lowers the
// bound.
// - A set that misses the target even with every remaining swap at its best is dropped, since the system is coherent.
// - A job that the target does not need yet is left out where doing it at the next stop is no dearer, which its
//   compensation shows, and that stop is free or used anyway.

#include "core/solve/stops/expansion.h"

#include <numeric>

namespace roundhouse::stops {

namespace {

/// With more swaps than this, sorting them by price pays even where hazard has none.
constexpr std::size_t kFewSwaps = 16;
/// An estimate of the unreliability within this share of the limit is checked by running the program.
constexpr double kTooCloseToCall = 1e-13;

}  // namespace

Expansion::Expansion(const Instance& instance, const CostToGo& costToGo, const CostToGo* ranking, Leg leg, Beam& beam,
                     Labels& out)
    : instance_(instance),
      leg_(leg),
      stop_(instance.stages[leg.first]),
      mostFails_(instance.stages[leg.last].mostFails),
      program_(*instance.program),
      costToGo_(costToGo),
      ranking_(ranking),
      beam_(beam),
      out_(out),
      endgame_(instance, leg.last),
      hazardPrice_(costToGo.multipliers.hazard[leg.first]),
      capacity_(instance.crews * (stop_.window + kHourTolerance) -
                std::reduce(stop_.busyHours.begin(), stop_.busyHours.end())),
      nextStopIsFree_(leg.toUsedStop || leg.last + 1 == instance.stages.size() ||
                      instance.stages[leg.last + 1].stopCost == 0),
      choices_(instance.tracks.size()),
      idle_(choices_.size()),
      first_(idle_),
      taken_(idle_),
      slots_(instance.workspace(leg.last)),
      importance_(slots_.size()),
      states_(choices_.size()),
      options_(choices_.size()) {
  for (std::size_t k = leg.first; k < leg.last; ++k) {
    steady_ = steady_ && instance.stages[k].background.empty() && instance.stages[k].mostFails >= mostFails_;
  }
  for (std::uint32_t i = 0; i < choices_.size(); ++i) {
    const std::size_t arcs = instance.tracks[i]->layers[leg.first].next.size();
    choices_[i].reserve(arcs);
    for (std::size_t arc = 0; arc < arcs; ++arc) choices_[i].push_back(choiceOf(i, arc));
  }
}

Expansion::Choice Expansion::choiceOf(std::uint32_t track, std::size_t arc) {
  const Track& own = *instance_.tracks[track];
  const State entered = own.layers[leg_.first].next[arc];
  State state = entered;
  double worst = 0;
  double running = 0;
  for (std::size_t k = leg_.first; k < leg_.last && state != kBarred; ++k) {
    worst = std::max(worst, own.layers[k].chance[state].fails);
    running += own.layers[k].cost[state];
    state = own.next(k + 1, state, 0);
  }
  if (state == kBarred || costToGo_.values[track][leg_.last][state] == kNever) return {};
  if (costToGo_.hazards[track][leg_.last][state] > costToGo_.multipliers.room[track][leg_.last]) return {};
  const Track::Layer& layer = own.layers[leg_.last];
  steady_ = steady_ && worst <= layer.chance[state].fails;
  const auto option = static_cast<std::uint16_t>(arc % own.options.size());
  const Option& work = own.options[option];
  const double cost = work.cost + running + layer.cost[state];
  const Choice idle = option == 0 ? Choice{} : choices_[track][arc - option];
  // A compensation of the least positive size only says that the next stop is needed.
  const bool canWait =
      idle.state != kBarred && cost >= idle.cost &&
      layer.compensation(idle.state, state) <= std::max(cost - idle.cost, std::numeric_limits<double>::min());
  Choice choice{.chance = layer.chance[state],
                .cost = cost,
                .value = cost + costToGo_.values[track][leg_.last][state],
                .hazard = costToGo_.hazards[track][leg_.last][state],
                .hours = work.hours,
                .rank = cost + (ranking_ ? ranking_->rankOf(track, leg_.last, state) : 0),
                .track = track,
                .option = option,
                .entered = entered,
                .state = state,
                .canWait = canWait};
  choice.priced = choice.value + hazardPrice_ * choice.hazard + costToGo_.multipliers.hours[leg_.first] * work.hours;
  return choice;
}

bool Expansion::passesOnTheWay() {
  scratch_ = slots_;
  std::vector<State> states(taken_.size());
  for (std::size_t k = leg_.first; k < leg_.last; ++k) {
    std::ranges::copy(instance_.stages[k].background, scratch_.begin());
    for (std::size_t i = 0; i < states.size(); ++i) {
      states[i] = k == leg_.first ? taken_[i]->entered : instance_.tracks[i]->next(k, states[i], 0);
      scratch_[instance_.inputs[i]] = instance_.tracks[i]->layers[k].chance[states[i]];
    }
    if (program_.run(scratch_).fails > instance_.stages[k].mostFails) return false;
  }
  return true;
}

void Expansion::take(const Choice* choice) {
  taken_[choice->track] = choice;
  slots_[instance_.inputs[choice->track]] = choice->chance;
}

bool Expansion::start(const State* before, Totals& totals) {
  swaps_.clear();
  for (std::size_t i = 0; i < choices_.size(); ++i) {
    const std::size_t count = instance_.tracks[i]->options.size();
    const std::span<const Choice> own(&choices_[i][before[i] * count], count);
    const Choice* best = nullptr;
    for (const Choice& choice : own) {
      if (choice.state != kBarred && (!best || choice.priced < best->priced)) best = &choice;
    }
    if (!best) return false;
    for (const Choice& choice : own) {
      if (choice.state != kBarred && &choice != best) swaps_.push_back({&choice, choice.priced - best->priced});
    }
    idle_[i] = own.front().state == kBarred ? nullptr : own.data();
    first_[i] = best;
    totals.value += best->value;
    totals.priced += best->priced;
    totals.hazard += best->hazard;
  }
  return true;
}

bool Expansion::idle(double sunk) {
  if (std::ranges::count(idle_, nullptr) > 0) return false;
  for (const Choice* choice : idle_) {
    take(choice);
    sunk += choice->value;
  }
  if (!passes()) return false;
  // Between used stops, doing nothing is the business of a longer leg from the stop before.
  if (!leg_.toUsedStop || leg_.first == 0) emit(sunk);
  // If nothing is needed yet, the whole stop can be put off, and its cost with it.
  const bool noDearer = nextStopIsFree_ || instance_.stages[leg_.last + 1].stopCost <= stop_.stopCost;
  const auto waits = [](const Choice* choice) { return choice->option == 0 || choice->canWait; };
  return steady_ && noDearer && std::ranges::all_of(first_, waits) && std::ranges::all_of(swaps_, waits, &Swap::choice);
}

bool Expansion::expand(const Labels& parents, std::uint32_t parent, std::size_t mostNodes) {
  parent_ = parents.items[parent];
  parent_.parent = parent;
  nodesLeft_ = mostNodes;
  const double sunk = parent_.cost + costToGo_.offsets[leg_.last];
  Totals totals{sunk, sunk + stop_.stopCost - hazardPrice_ * costToGo_.multipliers.budget[leg_.first]};
  if (costToGo_.multipliers.hours[leg_.first] > 0) totals.priced -= costToGo_.multipliers.hours[leg_.first] * capacity_;
  if (!start(parents.statesOf(parent), totals)) return false;
  if (idle(sunk)) return true;
  for (const Choice* choice : first_) take(choice);
  if (leg_.toUsedStop && hopeless(0, swaps_.size())) return false;
  const auto byExtra = [](const Swap& a, const Swap& b) {
    return std::tie(a.extra, a.choice) < std::tie(b.extra, b.choice);
  };
  if (hazardPrice_ > 0 || swaps_.size() > kFewSwaps) std::ranges::sort(swaps_, byExtra);
  double rate = kNever;
  double leastExtra = kNever;
  for (std::size_t j = swaps_.size(); j-- > 0;) {
    swaps_[j].leastExtra = leastExtra = std::min(leastExtra, swaps_[j].extra);
    const double saved = first_[swaps_[j].choice->track]->hazard - swaps_[j].choice->hazard;
    swaps_[j].rate = rate = saved > 0 ? std::min(rate, swaps_[j].extra / saved) : rate;
  }
  if (std::ranges::any_of(first_, &Choice::option) && passes()) emit(totals.value);
  if (beam_.admits(totals.priced)) descend(0, swaps_.size(), totals, 0);
  return true;
}

Expansion::Totals Expansion::swapped(const Totals& totals, const Swap& swap) const {
  const Choice& old = *first_[swap.choice->track];
  return {totals.value + swap.choice->value - old.value, totals.priced + swap.extra,
          totals.hazard + swap.choice->hazard - old.hazard, totals.swappedHours + swap.choice->hours};
}

bool Expansion::passesWith(const Choice* choice, double fails, const double* importance) {
  const Choice* old = taken_[choice->track];
  const double expected =
      fails + importance[instance_.inputs[choice->track]] * (choice->chance.fails - old->chance.fails);
  if (std::abs(expected - mostFails_) > kTooCloseToCall * fails) return expected < mostFails_;
  take(choice);
  const bool passed = passes();
  take(old);
  return passed;
}

bool Expansion::hopeless(std::size_t first, std::size_t end) {
  scratch_ = slots_;
  for (std::size_t j = first; j < end; ++j) {
    Chance& slot = scratch_[instance_.inputs[swaps_[j].choice->track]];
    if (swaps_[j].choice->chance.fails < slot.fails) slot = swaps_[j].choice->chance;
  }
  return program_.run(scratch_).fails > mostFails_;
}

void Expansion::descend(std::size_t first, std::size_t end, const Totals& totals, std::size_t depth) {
  if (nodesLeft_ == 0) {
    beam_.giveUp(totals.priced);
    return;
  }
  --nodesLeft_;
  const double fails = program_.run(slots_).fails;
  const bool enough = fails <= mostFails_;
  if (!enough && depth > 1 && hopeless(first, end)) return;
  program_.sensitivities(slots_, importance_);
  const auto waits = [&](const Choice* choice) {
    return steady_ && nextStopIsFree_ && choice->canWait && first_[choice->track]->option == 0;
  };
  const auto needless = [&](const Swap& swap) { return waits(swap.choice); };

  // Each swap that will do is a label. If every job that could be added to it can wait, it is not built upon.
  const auto offered = std::span(swaps_).subspan(first, end - first);
  const bool allWait = std::ranges::all_of(offered, needless);
  const bool staysEnough = enough && std::ranges::all_of(offered, [&](const Swap& swap) {
                             return swap.choice->chance.fails <= first_[swap.choice->track]->chance.fails;
                           });
  const std::size_t own = swaps_.size();
  for (std::size_t j = first; j < end; ++j) {
    const Swap swap = swaps_[j];
    const Choice* choice = swap.choice;
    const Choice* old = first_[choice->track];
    if (taken_[choice->track] != old || (staysEnough && waits(choice))) continue;
    const Totals next = swapped(totals, swap);
    if (next.swappedHours > capacity_ || !beam_.admits(next.priced)) continue;
    const bool passed = passesWith(choice, fails, importance_.data());
    if (passed) {
      taken_[choice->track] = choice;
      if (std::ranges::any_of(taken_, &Choice::option)) emit(next.value);
      taken_[choice->track] = old;
    }
    if (!passed || !allWait) swaps_.push_back(swap);
  }
  const std::size_t ownEnd = swaps_.size();
  for (std::size_t j = own; j + 1 < ownEnd; ++j) {
    const Swap swap = swaps_[j];
    const Totals next = swapped(totals, swap);
    const double excess = next.hazard - costToGo_.multipliers.budget[leg_.first];
    if (!beam_.admits(next.priced + std::max(swaps_[j + 1].leastExtra, excess > 0 ? excess * swaps_[j + 1].rate : 0)))
      continue;
    take(swap.choice);
    descend(j + 1, ownEnd, next, depth + 1);
    take(first_[swap.choice->track]);
  }
  swaps_.resize(own);
}

void Expansion::emit(double value) {
  double cost = 0;
  double rank = parent_.cost;
  bool worked = false;
  for (std::size_t i = 0; i < taken_.size(); ++i) {
    const Choice& choice = *taken_[i];
    cost += choice.cost;
    worked = worked || choice.option != 0;
    states_[i] = choice.state;
    options_[i] = choice.option;
    rank += choice.rank;
  }
  const double opening = worked ? stop_.stopCost : 0;
  const double bound = value + opening;
  cost += parent_.cost + opening;
  if (!beam_.admits(bound) || endgame_.doomed(states_.data(), beam_.ceiling() - cost)) return;
  if (!steady_ && !passesOnTheWay()) return;
  const Packing fit = worked ? instance_.fits(leg_.first, options_) : Packing::Yes;
  if (fit == Packing::Unknown) beam_.giveUp(bound);
  if (fit != Packing::Yes) return;
  out_.add({cost, bound, static_cast<float>(ranking_ ? rank + opening : bound), parent_.parent,
            static_cast<std::uint16_t>(leg_.first)},
           states_.data());
}

}  // namespace roundhouse::stops
