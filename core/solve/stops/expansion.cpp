#include "core/solve/stops/expansion.h"

#include <numeric>

namespace roundhouse::stops {

Expansion::Expansion(const Instance& instance, const Guide& guide, const Guide* ranking, std::size_t layer, Sieve& sieve, Labels& out)
    : instance_(instance), stage_(instance.stages[layer]), program_(*instance.program), guide_(guide), ranking_(ranking),
      layer_(layer), sieve_(sieve), out_(out), hazardPrice_(guide.prices.hazard[layer]),
      capacity_(instance.crews * (stage_.window + kHourTolerance) - std::reduce(stage_.busyHours.begin(), stage_.busyHours.end())),
      nextStopIsFree_(layer + 1 == instance.stages.size() || instance.stages[layer + 1].stopCost == 0),
      choices_(instance.tracks.size()), idle_(choices_.size()), first_(idle_), taken_(idle_), slots_(instance.workspace(layer)),
      importance_(slots_.size()), states_(choices_.size()), options_(choices_.size()) {
  for (std::uint32_t i = 0; i < choices_.size(); ++i) {
    const Track& track = *instance.tracks[i];
    const Track::Layer& own = track.layers[layer];
    choices_[i].resize(own.next.size());
    for (std::size_t arc = 0; arc < own.next.size(); ++arc) {
      const State state = own.next[arc];
      if (state == kBarred || guide.values[i][layer][state] == kNever) continue;
      const auto option = static_cast<std::uint16_t>(arc % track.options.size());
      const Option& work = track.options[option];
      const State idle = choices_[i][arc - option].state;
      const double value = work.cost + guide.values[i][layer][state];
      const double hazard = guide.hazards[i][layer][state];
      const bool canWait = option != 0 && idle != kBarred &&
                           own.handicap(idle, state) <= std::max(work.cost, std::numeric_limits<double>::min());
      choices_[i][arc] = {own.chance[state], work.cost, value, hazard, work.hours,
                          value + hazardPrice_ * hazard + guide.prices.hours[layer] * work.hours, i, option, state, canWait};
    }
  }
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

void Expansion::expand(const Labels& parents, std::uint32_t parent, std::size_t mostNodes) {
  parent_ = parents.items[parent];
  parent_.parent = parent;
  nodesLeft_ = mostNodes;
  const double sunk = parent_.cost + guide_.offsets[layer_];
  Totals totals{sunk, sunk + stage_.stopCost - hazardPrice_ * guide_.prices.budget[layer_]};
  if (guide_.prices.hours[layer_] > 0) totals.priced -= guide_.prices.hours[layer_] * capacity_;
  if (!start(parents.statesOf(parent), totals)) return;

  if (std::ranges::count(idle_, nullptr) == 0) {
    double value = sunk;
    for (const Choice* idle : idle_) {
      take(idle);
      value += idle->value;
    }
    if (passes()) {
      emit(value);
      // If nothing is needed yet, the whole stop can be put off, and its cost with it.
      const bool noDearer = nextStopIsFree_ || instance_.stages[layer_ + 1].stopCost <= stage_.stopCost;
      const auto waits = [](const Choice* choice) { return choice->option == 0 || choice->canWait; };
      if (noDearer && std::ranges::all_of(first_, waits) && std::ranges::all_of(swaps_, waits, &Swap::choice)) return;
    }
  }
  for (const Choice* choice : first_) take(choice);
  const auto byExtra = [](const Swap& a, const Swap& b) { return std::tie(a.extra, a.choice) < std::tie(b.extra, b.choice); };
  if (hazardPrice_ > 0 || swaps_.size() > 16) std::ranges::sort(swaps_, byExtra);
  double rate = kNever;
  for (std::size_t j = swaps_.size(); j-- > 0;) {
    const double saved = first_[swaps_[j].choice->track]->hazard - swaps_[j].choice->hazard;
    swaps_[j].rate = rate = saved > 0 ? std::min(rate, swaps_[j].extra / saved) : rate;
  }
  if (std::ranges::any_of(first_, &Choice::option) && passes()) emit(totals.value);
  if (sieve_.admits(totals.priced)) descend(0, swaps_.size(), totals, 0);
}

Expansion::Totals Expansion::swapped(const Totals& totals, const Swap& swap) const {
  const Choice& old = *first_[swap.choice->track];
  return {totals.value + swap.choice->value - old.value, totals.priced + swap.extra,
          totals.hazard + swap.choice->hazard - old.hazard, totals.swappedHours + swap.choice->hours};
}

bool Expansion::passesWith(const Choice* choice, double fails, const double* importance) {
  const Choice* old = taken_[choice->track];
  const double expected = fails + importance[instance_.inputs[choice->track]] * (choice->chance.fails - old->chance.fails);
  if (std::abs(expected - stage_.mostFails) > 1e-13 * fails) return expected < stage_.mostFails;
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
  return program_.run(scratch_).fails > stage_.mostFails;
}

void Expansion::descend(std::size_t first, std::size_t end, const Totals& totals, std::size_t depth) {
  if (nodesLeft_ == 0) {
    sieve_.giveUp(totals.priced);
    return;
  }
  --nodesLeft_;
  const double fails = program_.run(slots_).fails;
  const bool enough = fails <= stage_.mostFails;
  if (!enough && depth > 1 && hopeless(first, end)) return;
  program_.sensitivities(slots_, importance_);
  const auto waits = [&](const Choice* choice) { return nextStopIsFree_ && choice->canWait && first_[choice->track]->option == 0; };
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
    if (next.swappedHours > capacity_ || !sieve_.admits(next.priced)) continue;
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
    const double excess = next.hazard - guide_.prices.budget[layer_];
    if (!sieve_.admits(next.priced + (excess > 0 ? excess * swaps_[j + 1].rate : 0))) continue;
    take(swap.choice);
    descend(j + 1, ownEnd, next, depth + 1);
    take(first_[swap.choice->track]);
  }
  swaps_.resize(own);
}

void Expansion::emit(double value) {
  double cost = 0;
  double youth = 0;
  bool worked = false;
  for (std::size_t i = 0; i < taken_.size(); ++i) {
    const Choice& choice = *taken_[i];
    cost += choice.cost;
    worked = worked || choice.option != 0;
    states_[i] = choice.state;
    options_[i] = choice.option;
    if (ranking_) youth += ranking_->values[i][layer_][choice.state];
  }
  const double opening = worked ? stage_.stopCost : 0;
  const double bound = value + opening;
  if (!sieve_.admits(bound)) return;
  const Fit fit = worked ? instance_.fits(layer_, options_) : Fit::Yes;
  if (fit == Fit::Unknown) sieve_.giveUp(bound);
  if (fit != Fit::Yes) return;
  cost += parent_.cost + opening;
  out_.add({cost, bound, static_cast<float>(ranking_ ? cost + youth : bound), parent_.parent}, states_.data());
}

}  // namespace roundhouse::stops
