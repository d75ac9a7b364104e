// What the uncertainty of the fitted laws means for a plan. Laws are drawn by Latin hypercube from normal errors in the
// logarithms of their scales and shapes, and the evaluator costs the same plan under each draw.
//
// A wide range is not in itself worth money: a part that is best left to fail is so under any nearby law. What data are
// worth is the expected value of perfect information: the mean, over the draws, of what changing the part at today's
// economic life costs more than at the drawn law's own.

#include <numeric>
#include <random>

#include "core/history/lives.h"
#include "core/numeric/special.h"
#include "core/numeric/statistics.h"
#include "core/report/findings/findings.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostDraws = 200;
constexpr std::size_t kFewestDraws = 40;
/// Draws times units times parts.
constexpr std::size_t kMostPartsDrawn = 100'000;
constexpr std::size_t kTotalsDrawn = 4000;
constexpr double kTail = 0.025;
/// Beyond these changes in the logarithms, a drawn law is no law of the same part.
constexpr double kWidestScale = 3;
constexpr double kWidestShape = 1.5;

/// For a law that has only its number of failures n, what a complete Weibull sample of that size would give.
std::vector<LawUncertainty> uncertaintyOf(const Component& component) {
  constexpr double kOfScale = 1.05;
  constexpr double kOfShape = 0.78;
  if (!component.life || Life(*component.life).isFixed()) return {};
  if (!component.lifeUncertainty.empty() || component.lifeFailures.value_or(0) == 0) return component.lifeUncertainty;
  const double root = std::sqrt(*component.lifeFailures);
  const auto* weibull = std::get_if<Weibull>(&*component.life);
  return {weibull ? LawUncertainty{kOfScale / weibull->shape / root, kOfShape / root} : LawUncertainty{1 / root}};
}

/// One normal number from each of `count` slices of equal chance, in a random order.
std::vector<double> stratified(std::size_t count, std::mt19937_64& random) {
  std::vector<double> values(count);
  for (std::size_t i = 0; i < count; ++i) {
    values[i] = normalQuantile((static_cast<double>(i) + 0.5) / static_cast<double>(count));
    std::swap(values[i], values[random() % (i + 1)]);
  }
  return values;
}

void perturb(LifeLaw& law, const LawUncertainty& errors, double first, double second) {
  const double scale = std::exp(std::clamp(errors.scale * first, -kWidestScale, kWidestScale));
  const double other = errors.correlation * first + std::sqrt(1 - errors.correlation * errors.correlation) * second;
  const double shape = std::exp(std::clamp(errors.shape * other, -kWidestShape, kWidestShape));
  if (auto* weibull = std::get_if<Weibull>(&law)) {
    weibull->scale *= scale;
    weibull->shape *= shape;
    return;
  }
  stretch(law, scale);
  if (auto* lognormal = std::get_if<Lognormal>(&law)) lognormal->sigma /= shape;
}

std::vector<LifeLaw> drawLaws(const Component& component, std::size_t count, std::mt19937_64& random) {
  const std::vector<LawUncertainty> errors = uncertaintyOf(component);
  std::vector<LifeLaw> laws(count, component.life.value());
  const auto* several = std::get_if<Modes>(&laws.front());
  for (std::size_t m = 0; m < std::min(errors.size(), several ? several->modes.size() : 1); ++m) {
    const std::vector<double> first = stratified(count, random);
    const std::vector<double> second = stratified(count, random);
    for (std::size_t k = 0; k < count; ++k)
      perturb(several ? std::get<Modes>(laws[k]).modes[m].law : laws[k], errors[m], first[k], second[k]);
  }
  return laws;
}

/// One part, or one component with a law of its own.
struct Doubt {
  LifeGroup group;
  std::vector<LifeLaw> laws;  ///< By draw, as are the rest.
  std::vector<double> costs;  ///< Its failures and its wear under the plan.
  std::vector<double> regrets;
};

class UncertaintyRun {
 public:
  UncertaintyRun(const Result& result, const Control& control)
      : result_(result),
        control_(control),
        evaluator_(*result.evaluator),
        project_(evaluator_.project()),
        draws_(std::clamp(kMostPartsDrawn / (evaluator_.unitCount() * project_.components.size()), kFewestDraws,
                          kMostDraws)),
        lowest_(draws_) {
    for (LifeGroup& group : lifeGroupsOf(project_)) {
      const Component& first = project_.components[group.components.front()];
      if (uncertaintyOf(first).empty()) {
        certain_.push_back(group.label);
      } else {
        doubts_.push_back({std::move(group), drawLaws(first, draws_, random_), std::vector<double>(draws_),
                           std::vector<double>(draws_)});
      }
    }
  }

  Findings run() {
    for (std::size_t k = 0; k < draws_; ++k) {
      if (control_.stop.stop_requested()) throw Cancelled();
      judge(k);
      if (control_.progress) control_.progress({static_cast<double>(k + 1) / static_cast<double>(draws_)});
    }
    std::ranges::stable_sort(doubts_, std::greater(),
                             [](const Doubt& own) { return std::pair(worthOf(own), varianceOf(own.costs)); });
    const std::vector<double> totals = drawTotals();
    return {.title = say("Uncertainty of the lives"),
            .figures = figuresOf(totals),
            .tables = {partsTable()},
            .charts = {chartOf(totals)},
            .notes = notes()};
  }

 private:
  static double meanOf(const std::vector<double>& values) {
    return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
  }
  static double varianceOf(const std::vector<double>& values) {
    const double mean = meanOf(values);
    return std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / static_cast<double>(values.size()) -
           mean * mean;
  }
  static double worthOf(const Doubt& doubt) { return std::round(meanOf(doubt.regrets)); }

  static double costIn(const Ledger& ledger, const LifeGroup& group) {
    double cost = 0;
    for (const int c : group.components) cost += ledger.positions[c].failures + ledger.positions[c].lifeUsed;
    return cost;
  }

  /// The usage of all the units that have this component, over the plan.
  double usageOf(int c) const {
    double usage = 0;
    for (std::size_t unit = 0; unit < evaluator_.unitCount(); ++unit) {
      for (const FittedPart& part : evaluator_.partsOf(unit))
        usage += part.component == &project_.components[c] ? evaluator_.horizonOf(unit) * part.pace(nullptr) : 0;
    }
    return usage;
  }

  void judge(std::size_t k) {
    const auto project = std::make_shared<Project>(project_);
    for (const Doubt& doubt : doubts_) {
      for (const int c : doubt.group.components) project->components[c].life = doubt.laws[k];
    }
    const Evaluator drawn = evaluator_.depot()
                                ? Evaluator(project, *findById(project->studies, result_.studyId), control_.stop)
                                : Evaluator(project, evaluator_.setting(), control_.stop);
    const Evaluation evaluation = drawn.evaluate(result_.evaluation->plan());
    lowest_[k] = evaluation.lowest.works;
    for (Doubt& doubt : doubts_) {
      doubt.costs[k] = costIn(evaluation.ledger, doubt.group);
      for (const int c : doubt.group.components) {
        if (!usages_.contains(c)) usages_[c] = usageOf(c);
        doubt.regrets[k] += drawn.economics()[c].lossAt(evaluator_.economics()[c].economicLife(), usages_[c]);
      }
    }
  }

  /// The parts' costs add, and their errors are independent, so each part's draws combine with any of the others'.
  std::vector<double> drawTotals() {
    std::vector<double> totals(kTotalsDrawn, result_.evaluation->ledger.total());
    for (const Doubt& doubt : doubts_) {
      const double planned = costIn(result_.evaluation->ledger, doubt.group);
      for (double& total : totals) total += doubt.costs[random_() % draws_] - planned;
    }
    std::ranges::sort(totals);
    return totals;
  }

  std::vector<Figure> figuresOf(const std::vector<double>& totals) const {
    std::vector<Figure> figures{
        {std::string(key::kTotalCost), say("Total cost"), asMoney(result_.evaluation->ledger.total()), true,
         std::pair(quantileOf(totals, kTail), quantileOf(totals, 1 - kTail))},
        {"worth_of_data", say("Most that better data could save"),
         asMoney(std::transform_reduce(doubts_.begin(), doubts_.end(), 0.0, std::plus(), worthOf))}};
    if (const std::optional<double> target = evaluator_.setting().target; target && !evaluator_.setting().sinceAction) {
      const auto kept = static_cast<double>(std::ranges::count_if(lowest_, [&](double own) { return own >= *target; }));
      figures.push_back({"min_reliability", say("Lowest reliability"), asProbability(result_.evaluation->lowest.works),
                         false, std::pair(quantileOf(lowest_, kTail), quantileOf(lowest_, 1 - kTail))});
      figures.push_back({"target_kept",
                         say("Chance that the target holds"),
                         {kept / static_cast<double>(draws_), Unit::Share},
                         false});
    }
    return figures;
  }

  Table partsTable() const {
    Table table{"uncertain_parts",
                say("By part, the most worth improving first"),
                {{"part", say("Part")},
                 {"failures", say("Failures on record"), Unit::Count},
                 {"worth", say("Better data could save"), Unit::Money,
                  say("What changing the part at the wrong age can be expected to lose over the plan. Exact knowledge "
                      "of its law would save that.")},
                 {"cost", say("Failures and wear"), Unit::Money},
                 {"low", say("At least"), Unit::Money},
                 {"high", say("At most"), Unit::Money},
                 {"share", say("Share of the range"), Unit::Share, say("Its share of the variance of the total.")}}};
    double variance = 0;
    for (const Doubt& doubt : doubts_) variance += varianceOf(doubt.costs);
    for (const Doubt& doubt : doubts_) {
      table.rows.push_back({Term{doubt.group.id, verbatim(doubt.group.label)},
                            cellOf(project_.components[doubt.group.components.front()].lifeFailures), worthOf(doubt),
                            costIn(result_.evaluation->ledger, doubt.group), quantileOf(doubt.costs, kTail),
                            quantileOf(doubt.costs, 1 - kTail),
                            variance > 0 ? std::max(0.0, varianceOf(doubt.costs)) / variance : 0});
    }
    return table;
  }

  Chart chartOf(const std::vector<double>& totals) const {
    constexpr std::size_t kPoints = 100;
    Chart::Series curve{say("Chance that the total is no higher")};
    for (std::size_t i = 1; i < kPoints; ++i) {
      curve.x.push_back(totals[i * totals.size() / kPoints]);
      curve.y.push_back(static_cast<double>(i) / kPoints);
    }
    const double planned = result_.evaluation->ledger.total();
    const auto below = static_cast<double>(std::ranges::lower_bound(totals, planned) - totals.begin());
    return {.title = say("Range of the total"),
            .x = {say("Total cost"), Unit::Money},
            .y = {{}, Unit::Share, Chart::Scale::Linear, 0, 1},
            .series = {std::move(curve)},
            .marks = {{say("As planned"), planned, below / static_cast<double>(totals.size())}}};
  }

  std::vector<Message> notes() const {
    const Doubt& first = doubts_.front();
    std::vector<Message> said{
        worthOf(first) > 0
            ? say("The data of %1 are most worth improving.", first.group.label)
            : say("Better data would change no part's age of replacement. They would narrow the range most for %1.",
                  first.group.label),
        say("The ranges hold 95% of %1 draws of the laws, with the plan unchanged; the luck of a single year comes on "
            "top.",
            draws_)};
    if (!certain_.empty())
      said.push_back(say("These laws have no uncertainty stated, and are taken as exact: %1.", nameList(certain_)));
    return said;
  }

  const Result& result_;
  const Control& control_;
  const Evaluator& evaluator_;
  const Project& project_;
  std::size_t draws_;
  std::mt19937_64 random_{1};  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same project always gives the same range.
  std::vector<Doubt> doubts_;
  std::vector<std::string> certain_;
  std::vector<double> lowest_;
  std::map<int, double> usages_;
};

}  // namespace

bool hasUncertainLaws(const Project& project) {
  return std::ranges::any_of(project.components, [](const Component& own) { return !uncertaintyOf(own).empty(); });
}

Findings carryUncertainty(const Result& result, const Control& control) {
  const Result& whole = result.fleet ? *result.fleet : result;
  if (!whole.evaluation)
    throw BadInput(unfinished("missing", {}, say("This study has no plan to carry the uncertainty into")));
  if (!hasUncertainLaws(whole.planned()))
    throw BadInput(unfinished("missing", {},
                              say("No life law here has an uncertainty yet. Fit the laws to records, or type one in "
                                  "under a component's further options")));
  return UncertaintyRun(whole, control).run();
}

}  // namespace roundhouse
