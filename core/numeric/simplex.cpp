#include "core/numeric/simplex.h"

#include <array>
#include <cassert>
#include <cmath>
#include <exception>

#include <nlopt.hpp>

namespace roundhouse {
namespace {

/// The size of the first simplex, and of the second, which frees a search that has collapsed short of the minimum.
constexpr std::array kSimplexSizes{0.5, 0.1};
/// A search ends when the corners' values agree to this, in absolute or in relative terms.
constexpr double kValueTolerance = 1e-11;
constexpr int kMostEvaluations = 3000;

/// Carries an exception past NLopt's C code, which would lose its type.
struct GuardedObjective {
  const std::function<double(const std::vector<double>&)>& f;
  nlopt::opt& search;
  std::exception_ptr thrown;

  static double call(const std::vector<double>& x, std::vector<double>& /*gradient*/, void* self) {
    auto& objective = *static_cast<GuardedObjective*>(self);
    try {
      const double value = objective.f(x);
      return std::isnan(value) ? HUGE_VAL : value;
    } catch (...) {
      objective.thrown = std::current_exception();
      objective.search.force_stop();
      return HUGE_VAL;
    }
  }
};

}  // namespace

std::vector<double> minimise(const std::function<double(const std::vector<double>&)>& f, std::vector<double> start) {
  assert(!start.empty());
  nlopt::opt search(nlopt::LN_NELDERMEAD, static_cast<unsigned>(start.size()));
  GuardedObjective objective{f, search};
  search.set_min_objective(GuardedObjective::call, &objective);
  search.set_ftol_abs(kValueTolerance);
  search.set_ftol_rel(kValueTolerance);
  search.set_maxeval(kMostEvaluations);
  for (const double size : kSimplexSizes) {
    search.set_initial_step(size);
    try {
      double least = 0;
      search.optimize(start, least);
    } catch (const std::runtime_error&) {  // NOLINT(bugprone-empty-catch)
      // Stopped by the objective, or by rounding. Either way `start` holds the best point so far.
    }
    if (objective.thrown) std::rethrow_exception(objective.thrown);
  }
  return start;
}

}  // namespace roundhouse
