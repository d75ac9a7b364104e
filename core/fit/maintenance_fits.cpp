#include "core/fit/maintenance_fits.h"

#include <array>

#include "core/life/delay_time.h"
#include "core/numeric/simplex.h"
#include "core/numeric/special.h"

namespace roundhouse {
namespace {

using Parameters = std::vector<double>;
constexpr std::size_t kSlices = 8;

double logistic(double x) {
  return 1 / (1 + std::exp(-x));
}

Place placeOfData(const std::string& name) {
  return {name.empty() ? Area::None : Area::Component, name};
}

Table estimates(Message title, const std::vector<std::tuple<std::string, Message, double>>& rows) {
  Table table{"parameters", std::move(title), {{"parameter", say("Parameter")}, {"estimate", say("Estimate")}}};
  for (const auto& [key, label, value] : rows) table.rows.push_back({Term{key, label}, value});
  return table;
}

/// The best of several starts, with the parameters kept within reach.
std::pair<Parameters, double> maximiseFrom(const std::vector<Parameters>& starts,
                                           const std::function<double(const Parameters&)>& logLikelihood,
                                           const std::stop_token& stop) {
  const auto loss = [&](const Parameters& x) {
    if (stop.stop_requested()) throw Cancelled();
    return std::ranges::any_of(x, [](double value) { return std::abs(value) > 12; }) ? HUGE_VAL : -logLikelihood(x);
  };
  std::pair<Parameters, double> best{starts.front(), -HUGE_VAL};
  for (const Parameters& start : starts) {
    const Parameters x = minimise(loss, start);
    if (-loss(x) > best.second) best = {x, -loss(x)};
  }
  return best;
}

/// Intervals of about the same length, added up.
struct Pooled {
  double intervals = 0;
  double usage = 0;
  double found = 0;
  std::array<double, kSlices> failures{};
};

}  // namespace

DefectFit fitDefects(const InspectionData& data, const std::stop_token& stop) {
  std::map<int, Pooled> pools;
  double usage = 0;
  double found = 0;
  double failures = 0;
  for (const InspectedInterval& interval : data.intervals) {
    Pooled& pool = pools[static_cast<int>(std::lround(8 * std::log(interval.length)))];
    pool.intervals += 1;
    pool.usage += interval.length;
    pool.found += interval.found;
    for (const double at : interval.failures)
      pool.failures[std::min(kSlices - 1, static_cast<std::size_t>(kSlices * at / interval.length))] += 1;
    usage += interval.length;
    found += interval.found;
    failures += static_cast<double>(interval.failures.size());
  }
  if (failures == 0 || found == 0) {
    throw BadInput(error(
        "no_estimate", placeOfData(data.name),
        say("A delay can only be estimated where some defects were found at inspections and others became failures")));
  }
  // Every defect is either found or fails, which gives their rate at once.
  DefectFit fit{.rate = (found + failures) / usage};
  const double typical = usage / static_cast<double>(data.intervals.size());
  const auto unpack = [&](const Parameters& x) {
    std::tie(fit.delay, fit.detection) =
        std::pair(Weibull{typical * std::exp(x[0]), std::exp(x[1] / 4)}, 0.02 + 0.98 * logistic(x[2]));
  };
  const auto [best, height] = maximiseFrom(
      {{0, 0, 1}, {1, 3, 0}},
      [&](const Parameters& x) {
        unpack(x);
        const Life delay(fit.delay);
        double total = 0;
        for (const auto& [key, pool] : pools) {
          const double length = pool.usage / pool.intervals;
          double toFind = fit.rate * pool.usage;
          for (std::size_t s = 0; s < kSlices; ++s) {
            const double from = length * static_cast<double>(s) / kSlices;
            const double mean = pool.intervals * fit.rate *
                                failuresPerRate(delay, fit.detection, length, from, from + length / kSlices);
            total += logPoisson(pool.failures[s], mean);
            toFind -= mean;
          }
          total += logPoisson(pool.found, std::max(toFind, 0.0));
        }
        return total;
      },
      stop);
  unpack(best);
  fit.logLikelihood = height;
  if (failures < 200 || pools.size() < 2) {
    fit.warnings.push_back(warning("few_failures", placeOfData(data.name),
                                   say("Missed defects and short delays look alike; telling them apart takes hundreds "
                                       "of failures, best at more than one interval")));
  }
  return fit;
}

Table DefectFit::table() const {
  return estimates(say("Defects"), {{"rate", say("Defects per unit of usage"), rate},
                                    {"detection", say("Share found at an inspection"), detection},
                                    {"scale", say("Scale of the delay"), delay.scale},
                                    {"shape", say("Shape of the delay"), delay.shape}});
}

void DefectFit::applyTo(Component& component) const {
  Defects& defects = component.defects ? *component.defects : component.defects.emplace();
  std::tie(defects.rate, defects.detection, defects.delay) = std::tie(rate, detection, delay);
}

ServiceFit fitService(const LifeData& data, const std::stop_token& stop) {
  const auto failures = std::ranges::count_if(
      data.serviced, [](const ServicedLife& life) { return life.failed && !life.services.empty(); });
  if (failures < 3)
    throw BadInput(error("no_estimate", placeOfData(data.name),
                         say("A service's effect needs at least three failures of parts that had been serviced")));
  double usage = 0;
  for (const ServicedLife& life : data.serviced) usage += life.end;
  const double typical = usage / static_cast<double>(data.serviced.size());
  ServiceFit fit;
  const auto unpack = [&](const Parameters& x) {
    std::tie(fit.life, fit.ageKept, fit.hazardGrowth) =
        std::tuple(Weibull{typical * std::exp(x[0]), std::exp(x[1] / 4)}, logistic(x[2]), std::exp(x[3] / 4));
  };
  const auto [best, height] = maximiseFrom(
      {{0, 3, -1, 0}, {-1, 4, 1, 0.5}},
      [&](const Parameters& x) {
        unpack(x);
        const Life law(fit.life);
        double total = 0;
        for (const ServicedLife& life : data.serviced) {
          double last = 0;
          double factor = 1;
          for (const double at : life.services) {
            total -= factor * law.hazardAfter(fit.ageKept * last, at - last);
            std::tie(last, factor) = std::pair(at, factor * fit.hazardGrowth);
          }
          total -= factor * law.hazardAfter(fit.ageKept * last, life.end - last);
          if (life.failed) total += std::log(factor * law.hazardRate(fit.ageKept * last + life.end - last));
        }
        return total;
      },
      stop);
  unpack(best);
  fit.logLikelihood = height;
  if (!std::isfinite(height))
    throw BadInput(error("no_estimate", placeOfData(data.name),
                         say("the likelihood has no maximum: these records do not pin the law down")));
  if (failures < 100) {
    fit.warnings.push_back(
        warning("few_failures", placeOfData(data.name),
                say("With so few failures after a service (%1), its effect is uncertain", failures)));
  }
  return fit;
}

Table ServiceFit::table() const {
  return estimates(say("Life and service"), {{"scale", say("Scale"), life.scale},
                                             {"shape", say("Shape"), life.shape},
                                             {"age_kept", say("Age kept"), ageKept},
                                             {"hazard_growth", say("Hazard growth"), hazardGrowth}});
}

void ServiceFit::applyTo(Component& component) const {
  component.life = life;
  Service& service = component.service ? *component.service : component.service.emplace();
  service.ageKept = {ageKept};
  service.hazardGrowth = {hazardGrowth};
}

}  // namespace roundhouse
