#include "core/fit/fit.h"

#include "core/fit/failure_free.h"
#include "core/fit/failure_modes.h"
#include "core/life/life.h"
#include "core/numeric/special.h"

namespace roundhouse {
namespace {

using Family = Standard::Family;
constexpr int kMostStages = 2000;

class Fitter {
 public:
  Fitter(const LifeData& data, const FitOptions& options, const std::stop_token& stop, Fit& fit)
      : data_(data),
        options_(options),
        stop_(stop),
        fit_(fit),
        likelihood_(data.lives),
        quantile_(normalQuantile((1 + options.confidence) / 2)) {
    for (const LifeRecord& life : data.lives) {
      longest_ = std::max(longest_, life.low);
      earliestEnd_ = std::min(earliestEnd_, life.high);
    }
  }

  void add(const Schema& law) {
    if (options_.law.empty() || options_.law == law.key) add(law.key, law.label);
  }

  void add(std::string_view key, const Message& label) {
    const bool fixed = options_.shape && (key.starts_with("weibull") || (key == "erlang" && options_.law == key));
    const int parameters = (fixed || key == "exponential" ? 1 : 2) + (key == kWeibull3 ? 1 : 0);
    Message why = parameters > 1 ? whyNoSpread() : Message{};
    std::optional<FittedLaw> fitted = why.empty() ? fitOne(key, fixed) : std::nullopt;
    if (!fitted && why.empty() && key == kWeibull3)
      why =
          say("the likelihood rises all the way to the first failure, so no failure-free period can be told; fix the "
              "shape above 1, or do without one");
    if (fitted) {
      Problems faults;
      check(encode(fitted->law), Codec<LifeLaw>::schema(), {}, faults);
      if (!faults.empty()) fitted.reset();
    }
    if (!fitted) {
      if (why.empty()) why = say("the likelihood has no maximum: these records do not pin the law down");
      fit_.refusals.push_back(error("no_estimate", placeOfData(fit_.name), say("%1 cannot be fitted: %2", label, why)));
      return;
    }
    fitted->aicc = aiccOf(fitted->estimate.logLikelihood, parameters, fit_.failures + fit_.survivors);
    fitted->gap = fit_.observed.largestGap(Life(fitted->law));
    warn(*fitted);
    fit_.laws.push_back(std::move(*fitted));
  }

 private:
  /// If one age can be the time of every failure and no part outlived it, the best law has no spread at all.
  Message whyNoSpread() const {
    if (earliestEnd_ < longest_) return {};
    if (longest_ == 0)
      return say(
          "every part is only known to have failed before some time, and none to have lasted, so the lives could be as "
          "short as any; add survivors or exact failures");
    if (fit_.failures == 1)
      return say(
          "the only failure is the longest time, which says nothing about the spread of lives; fix the shape, or wait "
          "for more failures");
    return say(
        "all failure times are equal and no part has run longer, which says nothing about the spread of lives; fix the "
        "shape, or add more records");
  }

  ParameterBounds logBounds(const std::string& key, double value, double spread) const {
    const double factor = std::exp(std::min(quantile_ * spread, 300.0));
    return {key, value / factor, value * factor};
  }

  std::optional<FittedLaw> fitOne(std::string_view key, bool fixed) const {
    if (key == kWeibull3) return fitFailureFree(data_.lives, options_.shape, options_.confidence, stop_);
    if (key == "erlang" || key == "exponential") {
      const auto found = key == "exponential" ? likelihood_.maximise({}, 1, stop_)
                         : fixed              ? withStages(static_cast<int>(std::lround(*options_.shape)))
                                              : bestStages();
      if (!found) return std::nullopt;
      const double rate = std::exp(-found->shift - found->centre);
      return FittedLaw{.law = key == "erlang" ? LifeLaw(Erlang{found->standard.stages, rate}) : Exponential{rate},
                       .estimate = *found,
                       .bounds = {logBounds("rate", rate, found->spread(1, 0))},
                       .uncertainty = {found->uncertainty()}};
    }
    const auto found = likelihood_.maximise({key == "weibull" ? Family::Extreme : Family::Normal},
                                            fixed ? options_.shape : std::nullopt, stop_);
    if (!found) return std::nullopt;
    const double slope = found->slope;
    const double middle = found->logScale();
    const LawUncertainty errors = found->uncertainty();
    if (key == "weibull") {
      return FittedLaw{
          .law = Weibull{std::exp(middle), slope},
          .estimate = *found,
          .bounds = {logBounds("scale", std::exp(middle), errors.scale), logBounds("shape", slope, errors.shape)},
          .uncertainty = {errors}};
    }
    return FittedLaw{.law = Lognormal{middle, 1 / slope},
                     .estimate = *found,
                     .bounds = {{"mu", middle - quantile_ * errors.scale, middle + quantile_ * errors.scale},
                                logBounds("sigma", 1 / slope, errors.shape)},
                     .uncertainty = {errors}};
  }

  std::optional<Estimate> withStages(int stages) const {
    return likelihood_.maximise({Family::Gamma, std::clamp(stages, 1, kMostStages)}, 1, stop_);
  }

  /// The likelihood rises with the stages and then falls, so doubling and then halving finds the top.
  std::optional<Estimate> bestStages() const {
    std::map<int, std::optional<Estimate>> tried;
    const auto height = [&](int stages) {
      if (!tried.contains(stages)) tried[stages] = withStages(stages);
      return tried[stages] ? tried[stages]->logLikelihood : -kStillRunning;
    };
    int low = 1;
    int high = 1;
    for (; high < kMostStages && height(high + 1) > height(high); high = std::min(2 * high, kMostStages))
      low = high + 1;
    while (low < high) {
      const int middle = (low + high) / 2;
      height(middle + 1) > height(middle) ? low = middle + 1 : high = middle;
    }
    height(high);
    return high < kMostStages ? tried[high] : std::nullopt;
  }

  void warn(FittedLaw& fitted) const {
    const Place place = placeOfData(fit_.name);
    if (fit_.failures < 10) {
      fitted.warnings.push_back(warning("few_failures", place,
                                        say("With so few failures (%1), the law is uncertain: look at its bounds",
                                            Quantity{fit_.failures, Unit::Count})));
    }
    const double median = Life(fitted.law).ageAtFailed(0.5);
    if (median > 3 * longest_ && longest_ > 0) {
      fitted.warnings.push_back(warning(
          "beyond_data", place,
          say("The median life, %1, lies far beyond the longest time in the data, %2: do not trust the law past that",
              asUsage(median), asUsage(longest_))));
    }
    if (const double gap = fit_.observed.largestSureGap(Life(fitted.law));
        gap > std::max(0.05, 1.63 / std::sqrt(fit_.failures))) {
      fitted.warnings.push_back(
          warning("poor_fit", place,
                  say("The law strays from the data by up to %1; there may be more than one cause of failure",
                      Quantity{gap, Unit::Share})));
    }
  }

  const LifeData& data_;
  const FitOptions& options_;
  const std::stop_token& stop_;
  Fit& fit_;
  Likelihood likelihood_;
  double quantile_;
  double longest_ = 0;
  double earliestEnd_ = kStillRunning;
};

/// Weibayes: the scale at which so much running without a failure would have the chance 1 - confidence.
std::optional<FittedLaw> boundWithoutFailures(const LifeData& data, double shape, double confidence) {
  double longest = 0;
  for (const LifeRecord& life : data.lives) longest = std::max(longest, life.low);
  double exposure = 0;
  for (const LifeRecord& life : data.lives)
    exposure += life.count * (std::pow(life.low / longest, shape) - std::pow(life.entry / longest, shape));
  const double scale = longest * std::pow(exposure / -std::log1p(-confidence), 1 / shape);
  if (!(scale > 0 && std::isfinite(scale))) return std::nullopt;
  return FittedLaw{.law = Weibull{scale, shape},
                   .estimate = {.logLikelihood = std::log1p(-confidence)},
                   .aicc = kStillRunning,
                   .bounds = {{"scale", scale, kStillRunning}, {"shape", shape, shape}},
                   .warnings = {warning("no_failures", placeOfData(data.name),
                                        say("There are no failures, so this is a bound and no estimate: with a shape "
                                            "of %1, the scale is at least %2, with %3 confidence",
                                            shape, asUsage(scale), Quantity{confidence, Unit::Share}))}};
}

/// The mean of the readings at time 0; or else of the first ones traced back to it, if that is clearly above 0.
double readingWhenNew(const WearData& data, double drift, double diffusion) {
  constexpr double kStandardErrors = 3;
  const bool anyNew =
      std::ranges::any_of(data.paths, [](const auto& path) { return !path.empty() && path.front().first == 0; });
  double sum = 0;
  double count = 0;
  double lead = 0;
  double watched = 0;
  for (const auto& path : data.paths) {
    if (path.empty() || (anyNew && path.front().first > 0)) continue;
    sum += path.front().second - drift * path.front().first;
    lead += path.front().first;
    watched += path.back().first - path.front().first;
    ++count;
  }
  if (anyNew) return sum / count;
  return sum > kStandardErrors * diffusion * std::sqrt(lead + lead * lead / watched) ? sum / count : 0;
}

}  // namespace

std::pair<double, double> FittedLaw::band(double age, double confidence) const {
  if (const auto* weibull = std::get_if<Weibull>(&law)) age -= weibull->location.value_or(0);
  if (age <= 0) return {0, 0};
  const double reach = normalQuantile((1 + confidence) / 2) * estimate.spread(-1, std::log(age) - estimate.centre);
  const auto failed = [&](double z) {
    return -std::expm1(estimate.standard.logSurvival(std::clamp(z, -300.0, 300.0)).value);
  };
  return {failed(estimate.z(age) - reach), failed(estimate.z(age) + reach)};
}

std::vector<const FittedLaw*> Fit::choices() const {
  std::vector<const FittedLaw*> all;
  if (combined) all.push_back(&*combined);
  for (const FittedLaw& law : laws) all.push_back(&law);
  return all;
}

Fit fitLives(const LifeData& data, const FitOptions& options, const std::stop_token& stop) {
  Fit fit{data.name, data.failures(), data.survivors(), options.confidence};
  if (fit.failures == 0) {
    const bool bounds = options.shape && (options.law.empty() || options.law == Weibull::schema().key);
    if (auto bound = bounds ? boundWithoutFailures(data, *options.shape, options.confidence) : std::nullopt) {
      fit.laws.push_back(std::move(*bound));
    } else {
      fit.refusals = {error("no_estimate", placeOfData(data.name),
                            say("There are no failures, only %1 survivors, so no law can be fitted. A fixed Weibull "
                                "shape would give a bound on the scale",
                                Quantity{fit.survivors, Unit::Count}))};
    }
    return fit;
  }
  fit.observed = SurvivalCurve::of(data.lives);
  Fitter fitter(data, options, stop, fit);
  for (const Schema* law : {&Weibull::schema(), &Lognormal::schema(), &Erlang::schema(), &Exponential::schema()})
    fitter.add(*law);
  if (options.law == kWeibull3 || options.alsoWeibull3) fitter.add(kWeibull3, say("Weibull, failure-free"));
  for (std::size_t i = 0; i < fit.laws.size() && !data.serviced.empty(); ++i) {
    fit.laws[i].warnings.push_back(warning(
        "serviced", {}, say("The log has services in it, and this law is for parts that are serviced as they were")));
  }
  std::ranges::stable_sort(fit.laws, {}, &FittedLaw::aicc);
  if (data.modes.size() > 1) addModes(data, options, stop, fit);
  return fit;
}

WearFit fitWear(const WearData& data, double confidence) {
  std::vector<std::pair<double, double>> steps;
  double usage = 0;
  double wear = 0;
  for (const auto& path : data.paths) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      steps.emplace_back(path[i].first - path[i - 1].first, path[i].second - path[i - 1].second);
      usage += steps.back().first;
      wear += steps.back().second;
    }
  }
  const Place place = placeOfData(data.name);
  if (steps.size() < 2)
    throw BadInput(
        error("no_estimate", place, say("Wear needs at least three readings of one unit, or two each of two")));
  double squares = 0;
  for (const auto& [run, rise] : steps) squares += std::pow(rise - wear / usage * run, 2) / run;
  const auto count = static_cast<double>(steps.size());
  WearFit fit{std::abs(wear) / usage, std::sqrt(squares / count), wear < 0, steps.size()};
  if (!(fit.diffusion > 1e-12 * fit.drift * std::sqrt(usage)) || !std::isfinite(fit.diffusion + fit.drift)) {
    throw BadInput(
        error("no_estimate", place,
              say("The readings lie exactly on straight lines of one slope, so their diffusion cannot be estimated")));
  }
  const double quantile = normalQuantile((1 + confidence) / 2);
  const double reach = quantile * fit.diffusion / std::sqrt(usage);
  const double factor = std::exp(quantile / std::sqrt(2 * count));
  fit.bounds = {{"drift", fit.drift - reach, fit.drift + reach},
                {"diffusion", fit.diffusion / factor, fit.diffusion * factor}};
  fit.whenNew = readingWhenNew(data, wear / usage, fit.diffusion);
  return fit;
}

double WearFit::wearUntil(double limit) const {
  const double wear = falling ? whenNew - limit : limit - whenNew;
  return wear > 0 && (!falling || whenNew > 0) ? wear : limit;
}

}  // namespace roundhouse
