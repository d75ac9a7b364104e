#include "core/history/tallies.h"

#include "core/numeric/statistics.h"

namespace roundhouse {
namespace {

/// The fewer, the better a name it gives.
std::size_t flawsOf(const text::Clause& clause) {
  const text::Token* work = clause.work();
  return std::ranges::count(clause.thing.names, true, &text::Token::isRewritten) +
         std::ranges::count(clause.thing.positions, true, &text::Token::isRewritten) +
         (work && (work->isRewritten || work->word.ends_with("ed")) ? 1 : 0);
}

class Tallier {
 public:
  explicit Tallier(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  void count(std::size_t unit, const WorkOrder& order) {
    const std::vector<Mention>& mentions = cache_.of(order, [this](const WorkOrder& own) { return mentionsIn(own); });
    for (const Mention& mention : mentions) {
      Tally& tally = tallies[mention.tally];
      ++(order.failure ? tally.failures : tally.planned);
      tally.renewals += mention.deed == text::Deed::Renewed ? 1 : 0;
      tally.faults += mention.deed == text::Deed::Failed ? 1 : 0;
      tally.listings += order.part.empty() ? 0 : 1;
      tally.alone += mention.isAlone ? 1 : 0;
      tally.money += order.cost.value_or(0) / static_cast<double>(mentions.size());
      if (order.cost > 0 && mention.isAlone) tally.costs.at(order.failure ? 1 : 0).push_back(order.cost.value_or(0));
      tally.days.emplace_back(unit, order.day);
    }
  }

  std::vector<Tally> tallies;

 private:
  struct Mention {
    std::size_t tally;
    text::Deed deed;
    bool isAlone;
  };

  std::vector<Mention> mentionsIn(const WorkOrder& order) {
    using enum text::Deed;
    std::vector<ReadClause> clauses = vocabulary_.read(order);
    std::erase_if(clauses, [&](const ReadClause& own) {
      return own.isAside || (!own.isListed && !order.part.empty()) || (own.thing.empty() && !own.work());
    });
    std::vector<Mention> mentions;
    for (ReadClause& clause : clauses) {
      const bool isConsumable = !clause.thing.names.empty() && clause.thing.names.back().role == text::Role::Consumable;
      const text::LegalTest* test =
          clause.isKnown && clause.about.components.empty() ? nullptr : text::legalTestOf(clause);
      const bool isWork = test || (!clause.key.work.empty() && (clause.deed == Checked || clause.deed == Passed)) ||
                          (isConsumable && clause.deed == Renewed);
      const bool isSymptom = !clause.isListed && std::ranges::all_of(clause.verbs, [](const text::Token& verb) {
        return verb.lemma == text::kSymptom;
      });
      const bool isMended = !isWork && clause.deed == Repaired && !clause.isKnown;
      const bool isThing =
          (!clause.thing.names.empty() || (clause.isListed && !clause.thing.empty()) || order.text.size() <= 3) &&
          !isConsumable &&
          (isMended || clause.deed == None || clause.deed == Renewed || (clause.deed == Failed && !isSymptom));
      // Work on a part that is known may still be a task that is not.
      const bool isNews = !clause.isKnown || (clause.saysMore && !isWork) ||
                          (isWork && clause.about.tasks.empty() && !clause.about.empty());
      if (!isNews || (!isWork && !isThing) || clause.deed == Advised || clause.deed == Deferred ||
          clause.deed == Prepared)
        continue;
      if (!isWork) clause.key.work = {};
      const auto [entry, isNew] = indexOf_.try_emplace({isWork, isMended, clause.key}, tallies.size());
      if (isNew) tallies.push_back({clause.key, clause, &order, isWork, isMended, test, !isWork && clause.isKnown});
      if (Tally& tally = tallies[entry->second]; flawsOf(clause) < flawsOf(tally.clause)) tally.clause = clause;
      if (std::ranges::count(mentions, entry->second, &Mention::tally) == 0)
        mentions.push_back({entry->second, clause.deed, clauses.size() == 1});
    }
    return mentions;
  }

  const Vocabulary& vocabulary_;
  WordingCache<std::vector<Mention>> cache_;
  std::map<std::tuple<bool, bool, text::Key>, std::size_t> indexOf_;
};

}  // namespace

void Tally::absorb(const Tally& other) {
  for (const auto count :
       {&Tally::planned, &Tally::failures, &Tally::renewals, &Tally::faults, &Tally::listings, &Tally::alone})
    this->*count += other.*count;
  money += other.money;
  for (const std::size_t kind : {0U, 1U})
    costs.at(kind).insert(costs.at(kind).end(), other.costs.at(kind).begin(), other.costs.at(kind).end());
  days.insert(days.end(), other.days.begin(), other.days.end());
}

double Tally::cost(bool ofFailures) const {
  const std::vector<double>& own = costs.at(ofFailures ? 1 : 0);
  return own.empty() ? 0 : medianOf(own);
}

// Each gap is taken as a share of its unit's median. Of gaps by chance, a tenth are below 0.15 and a tenth above 3.3. A
// service that is skipped for a larger one has some of 2.
std::optional<bool> Tally::isSteady() const {
  constexpr int kDaysOfOneJob = 2;
  constexpr std::size_t kLeastGaps = 3;
  // Work that is no service or test by its name needs more proof.
  const std::size_t manyGaps = isRoutine() ? 12 : 25;
  constexpr std::size_t kGapsForOwnMedian = 4;
  std::vector<std::pair<std::size_t, int>> sorted = days;
  std::ranges::sort(sorted);
  std::map<std::size_t, std::vector<double>> byUnit;
  std::vector<double> all;
  for (std::size_t k = 1; k < sorted.size(); ++k) {
    const int gap = sorted[k].second - sorted[k - 1].second;
    if (sorted[k].first == sorted[k - 1].first && gap > kDaysOfOneJob)
      byUnit[sorted[k].first].push_back(all.emplace_back(gap));
  }
  if (all.size() < kLeastGaps) return std::nullopt;
  const double usual = medianOf(all);
  std::vector<double> shares;
  for (const auto& [unit, gaps] : byUnit) {
    const double median = gaps.size() >= kGapsForOwnMedian ? medianOf(gaps) : usual;
    for (const double gap : gaps) shares.push_back(gap / median);
  }
  const auto [shortest, longest] = all.size() < manyGaps ? std::pair(0.75, 1.3) : std::pair(0.42, 2.2);
  return quantileOf(shares, 0.1) >= shortest && quantileOf(shares, 0.9) <= longest;
}

std::vector<Tally> talliesOf(const Project& project, const Vocabulary& vocabulary) {
  Tallier tallier(vocabulary);
  for (const UnitHistory& unit : project.history.units()) {
    for (const WorkOrder& order : unit.orders) tallier.count(&unit - project.history.units().data(), order);
  }
  return std::move(tallier.tallies);
}

}  // namespace roundhouse
