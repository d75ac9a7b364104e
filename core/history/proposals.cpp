// Proposes parts and tasks from what the orders speak of. A part is a thing that is renewed; a task is work that recurs
// on a unit at steady gaps, or that the law asks for. Whatever is not sure is left to the planner.

#include "core/history/proposals.h"

#include "core/history/tallies.h"
#include "core/numeric/statistics.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostProposals = 300;
/// Those with the least money beyond this many are left to the planner.
constexpr std::size_t kMostParts = 120;
constexpr std::size_t kLeastOrders = 2;
constexpr std::size_t kOrdersToSuggest = 3;

constexpr double kMostlyPlanned = 0.8;

bool areNear(double a, double b) {
  constexpr double kMostRatio = 1.3;
  return a <= 0 || b <= 0 || std::max(a, b) < kMostRatio * std::min(a, b);
}

bool isMostlyPlanned(const Tally& tally) {
  return static_cast<double>(tally.planned) >= kMostlyPlanned * static_cast<double>(tally.orders());
}

/// Whether the one only says less than the other: "6 wk inspection" and "6 weekly safety inspection".
bool mayBeSameWork(const text::Key& a, const text::Key& b) {
  const auto isWithin = [](const text::Key& less, const text::Key& more) {
    return (!less.stems.empty() || !less.interval.empty() || more.stems.empty()) &&
           (less.interval.empty() || less.interval == more.interval) &&
           std::ranges::all_of(less.stems,
                               [&](const std::string& stem) { return std::ranges::count(more.stems, stem) > 0; });
  };
  return (a.work == b.work || a.work.empty() || b.work.empty()) && a.codes == b.codes && a.sides == b.sides &&
         (isWithin(a, b) || isWithin(b, a));
}

/// Whether they are of the same side or number, and end in like words: "front pads" and "front brake pads".
bool mayBeSamePart(const text::Key& a, const text::Key& b) {
  // A Chinese character is too little of a word to go by.
  const auto shared = static_cast<std::ptrdiff_t>(std::min(a.stems.size(), b.stems.size()));
  return shared > 0 && a.sides == b.sides && a.codes == b.codes &&
         (shared > 1 || static_cast<unsigned char>(a.stems.back().front()) < 0xE0) &&
         std::equal(a.stems.rbegin(), a.stems.rbegin() + shared, b.stems.rbegin(), text::areLikeStems);
}

/// A name that no order uses by itself, such as "valve", may cover things that have nothing in common.
bool isUsed(const std::vector<const Tally*>& group, std::size_t names) {
  return std::ranges::any_of(group, [&](const Tally* own) { return own->key.stems.size() <= names; });
}

/// By their planned changes if both have some, since a failure costs more on some units than on others.
bool costAlike(const Tally& a, const Tally& b) {
  const bool ofFailures = a.cost(false) <= 0 || b.cost(false) <= 0;
  return a.cost(ofFailures) > 0 && b.cost(ofFailures) > 0 && areNear(a.cost(ofFailures), b.cost(ofFailures));
}

/// It has the name of the first.
Tally sumOf(const std::vector<const Tally*>& group) {
  Tally whole = *group.front();
  for (const Tally* other : std::span(group).subspan(1)) whole.absorb(*other);
  return whole;
}

struct Candidate {
  Tally tally;
  Naming naming;
  bool isExact = true;  ///< All of its mentions have just its names.
};

class Proposer {
 public:
  explicit Proposer(const Project& project) : project_(project), vocabulary_(project) {
    std::vector<double> costs;
    for (const WorkOrder& order : project.history.orders()) {
      if (order.cost > 0) costs.push_back(order.cost.value_or(0));
    }
    money_ = std::reduce(costs.begin(), costs.end());
    usualCost_ = costs.empty() ? 0 : medianOf(std::move(costs));
  }

  std::vector<Candidate> propose() {
    std::vector<Tally> all = talliesOf(project_, vocabulary_);
    std::ranges::stable_sort(all, std::greater(), &Tally::orders);
    std::vector<Tally> things;
    std::vector<Tally> works;
    std::vector<Tally> mended;
    for (Tally& tally : all) {
      // Only the planner can say that it is another thing.
      if (tally.countsAlready) {
        if (tally.orders() >= enough())
          found_.push_back({tally, {text::nameOf(tally.clause.thing, tally.key.stems.size(), true)}});
        continue;
      }
      const bool isBareRoutine =
          tally.renewals + tally.faults == 0 && isMostlyPlanned(tally) && tally.isSteady() == true;
      (tally.isMended ? mended : tally.isWork || isBareRoutine ? works : things).push_back(std::move(tally));
    }
    works.resize(std::min(works.size(), kMostProposals));
    // A legal test gives its name to the spellings that only read like it.
    std::ranges::stable_partition(works, [](const Tally& own) { return own.test != nullptr; });
    proposeTasks(works);
    const std::size_t firstThing = found_.size();
    proposeParts(things);
    mergeParts(std::span(found_).subspan(firstThing));
    for (const Tally& tally : mended) {
      if (tally.failures >= enough())
        found_.push_back({tally, {text::nameOf(tally.clause.thing, tally.key.stems.size(), true)}});
    }
    return std::move(found_);
  }

 private:
  /// How many mentions make a thing worth a life of its own.
  std::size_t enough() const {
    constexpr std::size_t kOrdersToOne = 400;
    constexpr std::size_t kAlwaysEnough = 20;
    return std::clamp(orders_ / kOrdersToOne, kOrdersToSuggest, kAlwaysEnough);
  }

  text::Key keyOf(const std::string& phrase) const {
    const std::vector<text::Clause> clauses = text::clausesOf(vocabulary_.lexicon(), phrase);
    return clauses.empty() ? text::Key() : text::Key::of(clauses.front());
  }

  const Task* knownTaskLike(const Tally& tally) const {
    const auto found = std::ranges::find_if(project_.tasks, [&](const Task& task) {
      const auto isLike = [&](const std::string& phrase) {
        return (tally.test && text::legalTestIn(phrase) == tally.test) ||
               (mayBeSameWork(tally.key, keyOf(phrase)) && areNear(tally.cost(false), task.cost));
      };
      return isLike(task.label()) || std::ranges::any_of(task.words, isLike);
    });
    return found == project_.tasks.end() ? nullptr : &*found;
  }

  Verdict verdictOnWork(const Tally& whole) const {
    constexpr double kTrifle = 0.01;
    constexpr std::size_t kOrdersToOneAlone = 5;
    const std::optional<bool> steady = whole.isSteady();
    const bool namesItsTurn =
        whole.isRoutine() && (!whole.key.codes.empty() || !whole.key.interval.empty() || whole.key.stems.empty());
    if (whole.test && (whole.planned > 0 || steady != false)) return Verdict::Task;
    // What hardly ever comes by itself is a step of other work.
    const bool standsAlone = kOrdersToOneAlone * whole.alone >= whole.orders();
    if (isMostlyPlanned(whole) && (namesItsTurn || (steady == true && standsAlone))) return Verdict::Task;
    const bool isTrifling =
        static_cast<double>(whole.orders()) < kTrifle * static_cast<double>(orders_) && whole.money <= kTrifle * money_;
    return isTrifling && !whole.isRoutine() && whole.renewals == 0 ? Verdict::Ignore : Verdict::Later;
  }

  /// Spellings are put together first, since each alone has gaps that are anything but steady.
  void proposeTasks(const std::vector<Tally>& works) {
    std::vector<std::vector<const Tally*>> groups;
    for (const Tally& tally : works) {
      const auto isLike = [&](const Tally* other) {
        if (tally.test && other->test)
          return tally.test == other->test && (tally.key.interval.empty() || other->key.interval.empty() ||
                                               tally.key.interval == other->key.interval);
        return isMostlyPlanned(tally) && mayBeSameWork(tally.key, other->key) &&
               areNear(tally.cost(false), other->cost(false)) &&
               (tally.cost(false) > 0 || tally.test || other->test || !tally.key.codes.empty() ||
                (!tally.key.interval.empty() && tally.key.interval == other->key.interval));
      };
      const auto group =
          std::ranges::find_if(groups, [&](const auto& own) { return std::ranges::any_of(own, isLike); });
      (group == groups.end() ? groups.emplace_back() : *group).push_back(&tally);
    }
    for (const std::vector<const Tally*>& group : groups) {
      const Tally whole = sumOf(group);
      const Task* known = knownTaskLike(whole);
      if (whole.orders() < kLeastOrders && !(known && whole.test)) continue;
      const std::string name = text::nameOfWork(whole.clause);
      const Verdict verdict = known ? Verdict::SameAs : verdictOnWork(whole);
      found_.push_back({*group.front(), {name, verdict, known ? known->id : std::string()}});
      for (const Tally* other : std::span(group).subspan(1))
        found_.push_back({*other, {text::nameOfWork(other->clause), Verdict::SameAs, name}});
    }
  }

  Verdict verdictOnThing(const Tally& whole) const {
    constexpr double kDear = 1.5;
    constexpr double kVeryDear = 10;
    const bool isDear = usualCost_ > 0 && whole.cost(true) >= kDear * usualCost_;
    const bool isRenewed =
        2 * whole.renewals >= std::max(enough(), 2 * kLeastOrders) || whole.listings >= kOrdersToSuggest;
    if (whole.orders() >= kOrdersToSuggest && whole.renewals > 0 && usualCost_ > 0 &&
        whole.cost(true) >= kVeryDear * usualCost_)
      return Verdict::Part;
    // Where no order has a verb, a dear failure is the renewal of what it names.
    return whole.orders() >= enough() && (isRenewed || (isDear && whole.failures >= enough())) ? Verdict::Part
                                                                                               : Verdict::Later;
  }

  /// A name that is too rare goes with the next shorter: "fan motor hose" with "motor hose", and that with "hose".
  void proposeParts(const std::vector<Tally>& things) {
    using Group = std::vector<const Tally*>;
    std::map<std::pair<std::size_t, std::string>, Group, std::greater<>> byNames;
    std::unordered_map<std::string, std::size_t> lengthOf;
    const auto groupOf = [&](const Tally& tally, std::size_t names) -> Group& {
      const std::string words = names > 0 ? tally.key.tail(names) : text::nameOf(tally.clause.thing, 0, true);
      return byNames[{lengthOf.try_emplace(words, names).first->second, words}];
    };
    for (const Tally& tally : things) groupOf(tally, tally.key.stems.size()).push_back(&tally);
    for (auto& [key, group] : byNames) {
      std::ranges::stable_sort(group, std::greater(), &Tally::orders);
      Tally whole = sumOf(group);
      const std::size_t names = std::min(key.first, whole.key.stems.size());
      const bool stands = verdictOnThing(whole) == Verdict::Part && isUsed(group, names);
      Group* shorter = names > 1 && !stands ? &groupOf(whole, names - 1) : nullptr;
      if (shorter && lengthOf.at(whole.key.tail(names - 1)) < key.first) {
        shorter->insert(shorter->end(), group.begin(), group.end());
      } else if (whole.orders() >= kLeastOrders) {
        proposePositions(group, std::move(whole), names);
      }
    }
  }

  /// One for each position, where the orders nearly always tell it.
  void proposePositions(const std::vector<const Tally*>& group, Tally whole, std::size_t names) {
    constexpr double kNearlyAlways = 0.8;
    const auto allShare = [&](std::size_t count) {
      return count <= whole.key.stems.size() && std::ranges::all_of(group, [&](const Tally* own) {
               return own->key.stems.size() >= count && own->key.tail(count) == whole.key.tail(count);
             });
    };
    while (allShare(names + 1)) ++names;
    const bool isExact = std::ranges::all_of(
        group, [&](const Tally* own) { return own->key.tail(own->key.stems.size()) == whole.key.tail(names); });
    const Verdict verdict = isUsed(group, names) ? verdictOnThing(whole) : Verdict::Later;
    std::map<std::pair<std::set<std::string>, std::set<std::string>>, Tally> positions;
    for (const Tally* own : group) {
      if (own->key.sides.empty() && own->key.codes.empty()) continue;
      if (const auto [entry, isNew] = positions.try_emplace({own->key.sides, own->key.codes}, *own); !isNew)
        entry->second.absorb(*own);
    }
    std::erase_if(positions, [](const auto& entry) { return entry.second.orders() < kOrdersToSuggest; });
    std::size_t told = 0;
    for (const auto& entry : positions) told += entry.second.orders();
    const bool isTold = static_cast<double>(told) >= kNearlyAlways * static_cast<double>(whole.orders()) &&
                        (positions.size() > 1 || whole.key.codes.empty() || names == 0);
    const auto add = [&](Tally tally) {
      const std::size_t own = std::min(names, tally.key.stems.size());
      std::string name = text::nameOf(tally.clause.thing, own, isTold || own == 0);
      tally.key = keyOf(name);
      found_.push_back({std::move(tally), {std::move(name), verdict}, isExact});
    };
    if (!isTold) return add(std::move(whole));
    for (auto& entry : positions) add(std::move(entry.second));
  }

  /// Suggests that a phrase is another's, if exactly one reads like it and costs the same.
  void mergeParts(std::span<Candidate> things) const {
    std::ranges::stable_sort(things, std::greater(), [](const Candidate& own) {
      return std::pair(own.naming.verdict == Verdict::Part, own.tally.orders());
    });
    things = things.first(std::min(things.size(), kMostProposals));
    std::vector<text::Key> known;
    std::ranges::transform(project_.components, std::back_inserter(known),
                           [&](const Component& own) { return keyOf(own.label()); });
    for (Candidate& thing : things) {
      const Tally& tally = thing.tally;
      std::vector<std::string> targets;
      for (const Candidate& other : things.first(&thing - things.data())) {
        if (other.naming.verdict == Verdict::Part && thing.isExact && other.isExact &&
            mayBeSamePart(tally.key, other.tally.key) && costAlike(tally, other.tally))
          targets.push_back(other.naming.phrase);
      }
      for (const Component& own : project_.components) {
        if (thing.isExact && mayBeSamePart(tally.key, known[&own - project_.components.data()]) &&
            (!own.failure || areNear(tally.cost(true), own.failure->cost)))
          targets.push_back(own.id);
      }
      if (targets.size() == 1) thing.naming = {thing.naming.phrase, Verdict::SameAs, targets.front()};
    }
  }

  const Project& project_;
  Vocabulary vocabulary_;
  std::size_t orders_ = project_.history.orderCount();
  double money_ = 0;
  double usualCost_ = 0;
  std::vector<Candidate> found_;
};

}  // namespace

std::vector<Proposal> proposalsFor(const Project& project) {
  std::vector<Proposal> proposals;
  std::set<std::string> phrases;
  for (const Candidate& candidate : Proposer(project).propose()) {
    const Tally& tally = candidate.tally;
    if (folded(candidate.naming.phrase).empty() || !phrases.insert(folded(candidate.naming.phrase)).second) continue;
    const double cost = tally.cost(tally.costs[1].size() * 4 > tally.costs[0].size());
    proposals.push_back({candidate.naming, tally.planned, tally.failures, cost > 0 ? std::optional(cost) : std::nullopt,
                         tally.money, tally.example->text.empty() ? tally.example->part : tally.example->text});
  }
  std::ranges::stable_sort(proposals, std::greater(),
                           [](const Proposal& own) { return std::pair(own.money, own.orders()); });
  std::size_t parts = 0;
  for (Proposal& own : proposals) {
    if (own.suggestion.verdict == Verdict::Part && ++parts > kMostParts) own.suggestion.verdict = Verdict::Later;
  }
  // What is sure stays, however far down it is.
  std::size_t kept = 0;
  std::erase_if(proposals, [&](const Proposal& own) {
    return ++kept > kMostProposals &&
           (own.suggestion.verdict == Verdict::Later || own.suggestion.verdict == Verdict::Ignore);
  });
  return proposals;
}

}  // namespace roundhouse
