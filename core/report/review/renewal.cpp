#include <cmath>
#include <map>
#include <numeric>

#include "core/numeric/special.h"
#include "core/report/review/sections.h"
#include "core/schema/date.h"

// The economic life of a vehicle. One that costs P new and keeps the share exp(-d t) of that, and whose upkeep at the
// age t is k (a + b t) a year, costs P (1 - exp(-d T)) / T + k (a + b T / 2) a year if it is kept for T years. The line
// is fitted to the whole years of its type's units, with errors that are clustered by unit. k is its own upkeep over
// the line's, drawn towards 1 by Bühlmann's credibility. Nothing is discounted.

namespace roundhouse::review {
namespace {

constexpr double kLongestKept = 30;
constexpr double kStepInYears = 0.25;
/// Of its value in a year, where no unit of the type has a resale value.
constexpr double kUsualLoss = 0.2;
constexpr double kLeastValueKept = 0.01;
constexpr std::size_t kFewestUnitYears = 6;
/// Fewer units cannot show how units differ.
constexpr double kFewestClusters = 5;
constexpr int kYearsListed = 10;

struct UnitYear {
  std::size_t unit = 0;
  double age = 0;
  double cost = 0;
};

struct Upkeep {
  double level = 0;
  double rise = 0;
  double reach = 0;                       ///< Of the rise, 19 times in 20.
  std::map<std::size_t, double> factors;  ///< By unit.
};

std::optional<Upkeep> fitUpkeep(std::span<const UnitYear> years) {
  const auto count = static_cast<double>(years.size());
  double age = 0;
  double cost = 0;
  for (const UnitYear& own : years) std::tie(age, cost) = std::pair(age + own.age / count, cost + own.cost / count);
  double spread = 0;
  double covariance = 0;
  for (const UnitYear& own : years) {
    spread += (own.age - age) * (own.age - age);
    covariance += (own.age - age) * (own.cost - cost);
  }
  if (years.size() < kFewestUnitYears || spread < 1 || cost <= 0) return std::nullopt;
  Upkeep line{cost - covariance / spread * age, covariance / spread};

  struct Cluster {
    double years = 0, residual = 0, score = 0, expected = 0;
  };
  std::map<std::size_t, Cluster> units;
  double squares = 0;
  for (const UnitYear& own : years) {
    const double expected = line.level + line.rise * own.age;
    const double residual = own.cost - expected;
    Cluster& unit = units[own.unit];
    unit = {unit.years + 1, unit.residual + residual, unit.score + residual * (own.age - age),
            unit.expected + expected};
    squares += residual * residual;
  }
  const auto clusters = static_cast<double>(units.size());
  double scores = 0;
  double between = 0;
  for (const auto& [unit, own] : units) {
    scores += own.score * own.score;
    between += own.residual * own.residual / own.years;
  }
  const double plain = squares / (count - 2) / spread;
  line.reach =
      normalQuantile(0.975) * std::sqrt(clusters < kFewestClusters
                                            ? plain
                                            : std::max(plain, scores * clusters / (clusters - 1) / (spread * spread)));
  if (count <= clusters || clusters < 2) return line;
  const double within = (squares - between) / (count - clusters);
  const double apart = (between - (clusters - 1) * within) / count;
  for (const auto& [unit, own] : units) {
    if (apart > 0 && own.expected > 0)
      line.factors[unit] = 1 + own.years / (own.years + within / apart) * own.residual / own.expected;
  }
  return line;
}

struct Ownership {
  double price = 0;
  double loss = 0;  ///< d.
  double level = 0;
  double rise = 0;

  double valueAt(double age) const { return price * std::exp(-loss * age); }
  double yearlyCost(double years) const { return (price - valueAt(years)) / years + level + rise * years / 2; }
  /// Of the year that begins at this age.
  double nextYear(double age) const { return valueAt(age) - valueAt(age + 1) + level + rise * (age + 0.5); }
  /// Nothing if the yearly cost is still falling at the longest.
  std::optional<double> bestAge() const {
    double best = 1;
    for (int step = 1; 1 + step * kStepInYears <= kLongestKept; ++step) {
      if (const double years = 1 + step * kStepInYears; yearlyCost(years) < yearlyCost(best)) best = years;
    }
    return best < kLongestKept ? std::optional(best) : std::nullopt;
  }
};

struct Candidate {
  std::size_t unit = 0;
  std::optional<double> age;
  Ownership costs;
  std::optional<double> best, soonest, latest;
  std::optional<int> year;  ///< From now.
  Term advice;
};

class RenewalReview {
 public:
  explicit RenewalReview(const Past& past)
      : past_(past), project_(past.project), upkeep_(project_.types.size() + 1), losses_(upkeep_.size()) {
    std::vector<std::vector<UnitYear>> years(upkeep_.size());
    for (std::size_t u = 0; u < project_.fleet.size(); ++u) {
      addYears(u, years[past.typeOf(u)]);
      if (const std::optional<double> loss = lossOf(u)) losses_[past.typeOf(u)].add(*loss);
    }
    std::ranges::transform(years, upkeep_.begin(), [](const std::vector<UnitYear>& own) { return fitUpkeep(own); });
    for (const std::size_t u : past.units) {
      if (!project_.fleet[u].outOfService && !past.timeline.timelines[u].hasLeft) candidates_.push_back(judge(u));
    }
  }

  void write(Findings& findings) {
    const std::vector<double> capital = schedule();
    std::ranges::stable_sort(
        candidates_, {}, [](const Candidate& own) { return std::pair(own.year.value_or(kYearsListed), !own.best); });
    Table table{
        "renewal",
        say("Keep or replace"),
        {{"unit", say("Unit")},
         {"age", say("Years old"), Unit::Score},
         {"upkeep", say("Upkeep now"), Unit::Money, say("In a year, by its type's trend and its own costs.")},
         {"rise", say("Rises a year by"), Unit::Money},
         {"best_age", say("Best kept until"), Unit::Score, say("The age in years at which its yearly cost is least.")},
         {"low", say("95% from"), Unit::Score},
         {"high", say("95% to"), Unit::Score},
         {"yearly_cost", say("Cost a year"), Unit::Money, say("Its upkeep and its loss of value, up to that age.")},
         {"year", say("Replace in"), Unit::Exact},
         {"capital", say("Capital"), Unit::Money, say("The price of a new one, less what the old one then sells for.")},
         {"advice", say("Note")}}};
    for (const Candidate& own : candidates_)
      table.rows.push_back(
          {project_.fleet[own.unit].id, cellOf(own.age),
           own.costs.price > 0 ? Cell(std::round(own.costs.level + own.costs.rise * own.age.value())) : Cell(),
           own.costs.price > 0 ? Cell(std::round(own.costs.rise)) : Cell(), cellOf(own.best),
           own.best ? cellOf(own.soonest) : Cell(), cellOf(own.latest),
           own.best ? Cell(std::round(own.costs.yearlyCost(*own.best))) : Cell(),
           own.year ? Cell(thisYear() + *own.year) : Cell(), own.year ? Cell(capitalFor(own, *own.year)) : Cell(),
           own.advice});
    Chart chart{.title = say("Capital by year"),
                .x = {say("Replace in"), Unit::Exact},
                .y = {say("Capital"), Unit::Money},
                .series = {{.name = say("Capital"), .y = capital, .style = Chart::Style::Bars}},
                .table = table.key};
    for (int year = 0; year < kYearsListed; ++year) chart.categories.push_back(verbatim(asExact(thisYear() + year)));
    if (project_.capitalBudget)
      chart.series.push_back({.name = say("Capital budget"),
                              .y = std::vector(kYearsListed, *project_.capitalBudget),
                              .style = Chart::Style::Steps});
    if (std::ranges::max(capital) > 0) findings.charts.push_back(std::move(chart));
    findings.tables.push_back(table.rows.empty() ? table : withoutEmptyColumns(std::move(table)));
  }

 private:
  double thisYear() const { return std::stoi(isoDate(past_.known.back)); }
  std::optional<double> ageOf(std::size_t unit, int day) const {
    const std::optional<int> entered = fromIsoDate(project_.fleet[unit].inService);
    return entered ? std::optional(std::max(0, day - *entered) / kDaysInYear) : std::nullopt;
  }
  std::optional<double> priceOf(std::size_t unit) const {
    const VehicleType* type = findById(project_.types, project_.fleet[unit].type);
    return project_.fleet[unit].purchasePrice || !type ? project_.fleet[unit].purchasePrice : type->purchasePrice;
  }
  std::optional<double> lossOf(std::size_t unit) const {
    const std::optional<double> price = priceOf(unit);
    const std::optional<double> age = ageOf(unit, past_.known.back);
    const std::optional<double>& value = project_.fleet[unit].resaleValue;
    if (!price || !value || !age || *age < 1) return std::nullopt;
    return -std::log(std::clamp(*value / *price, kLeastValueKept, 1.0)) / *age;
  }
  static double capitalFor(const Candidate& own, int year) {
    return std::round(own.costs.price - own.costs.valueAt(own.age.value() + year));
  }

  void addYears(std::size_t unit, std::vector<UnitYear>& years) const {
    constexpr int kYear = static_cast<int>(kDaysInYear);
    const Spell watched = past_.watched(unit, past_.known);
    for (int back = watched.back; back - kYear >= watched.from; back -= kYear) {
      const std::optional<double> age = ageOf(unit, back - kYear / 2);
      if (!age) return;
      UnitYear& year = years.emplace_back(UnitYear{unit, *age});
      for (const PastOrder& own : past_.ordersIn(unit, {back - kYear, back})) year.cost += own.order->cost.value_or(0);
    }
  }

  Candidate judge(std::size_t unit) const {
    Candidate own{unit, ageOf(unit, past_.known.back)};
    const std::optional<Upkeep>& line = upkeep_[past_.typeOf(unit)];
    const std::optional<double> price = priceOf(unit);
    std::vector<Message> missing;
    if (!price) missing.push_back(say("the price of a new one"));
    if (!own.age) missing.push_back(say("the day it entered service"));
    if (own.age && !line) missing.push_back(say("more years of costs for its type"));
    own.advice = {"missing", say("Needs %1", missing)};
    if (!missing.empty()) return own;

    const Bills& peers = losses_[past_.typeOf(unit)];
    const double factor = line.value().factors.contains(unit) ? line.value().factors.at(unit) : 1;
    own.costs = {price.value(),
                 lossOf(unit).value_or(peers.count > 0 ? peers.sum / peers.count : -std::log1p(-kUsualLoss)),
                 factor * line.value().level, factor * line.value().rise};
    const auto bestWith = [&](double more) {
      Ownership other = own.costs;
      other.rise += factor * more;
      return other.bestAge();
    };
    own.advice = {"keep", say("Keep it: its costs rise too little with age")};
    if (line.value().rise <= line.value().reach)
      own.advice = {"unclear", say("Keep it: no rise in cost with age shows beyond chance")};
    if (own.advice.key == "unclear" || !bestWith(0)) return own;
    std::tie(own.best, own.soonest, own.latest) =
        std::tuple(bestWith(0), bestWith(line.value().reach), bestWith(-line.value().reach));
    own.advice = own.latest && own.age >= own.latest ? Term{"replace", say("Past its best age")}
                 : own.age >= own.soonest            ? Term{"near", say("May be at its best age")}
                                                     : Term{"keep", say("Keep it for now")};
    if (peers.count == 0) own.advice.label = say("%1 (resale value guessed)", own.advice.label);
    return own;
  }

  /// Year by year, those that are due go in the order of what keeping them costs for each unit of capital. Returns the
  /// capital by year.
  std::vector<double> schedule() {
    std::vector<double> capital(kYearsListed);
    for (int year = 0; year < kYearsListed; ++year) {
      std::multimap<double, Candidate*, std::greater<>> due;
      for (Candidate& own : candidates_) {
        if (own.best && !own.year && own.age.value() + year + 1 > *own.best)
          due.emplace((own.costs.nextYear(own.age.value() + year) - own.costs.yearlyCost(*own.best)) /
                          std::max(1.0, capitalFor(own, year)),
                      &own);
      }
      for (const auto& [gain, own] : due) {
        if (project_.capitalBudget && capital[year] + capitalFor(*own, year) > *project_.capitalBudget) {
          own->advice = {"deferred", say("Put off for want of capital")};
          continue;
        }
        capital[year] += capitalFor(*own, year);
        own->year = year;
      }
    }
    return capital;
  }

  const Past& past_;
  const Project& project_;
  std::vector<std::optional<Upkeep>> upkeep_;  // By type.
  std::vector<Bills> losses_;
  std::vector<Candidate> candidates_;
};

}  // namespace

void addRenewal(const Past& past, Findings& findings) {
  RenewalReview(past).write(findings);
}

}  // namespace roundhouse::review
