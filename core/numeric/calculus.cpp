#include "core/numeric/calculus.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace roundhouse {
namespace {

struct Piece {
  double low, high, area, error;
};

Piece pieceOf(const Function& f, double low, double high) {
  double error = 0;
  const double area = boost::math::quadrature::gauss_kronrod<double, 21>::integrate(
      [&](double x) { return f((low + high) / 2 + x * (high - low) / 2); }, -1.0, 1.0, 0, 0, &error);
  return {low, high, area * (high - low) / 2, error * (high - low) / 2};
}

}  // namespace

double rootBetween(const Function& f, double low, double high) {
  const auto finite = [&](double x) { return std::clamp(f(x), -1e100, 1e100); };
  const double atLow = finite(low);
  const double atHigh = finite(high);
  if (!(low < high) || atLow == 0 || (atLow < 0) == (atHigh < 0))
    return std::abs(atLow) <= std::abs(atHigh) ? low : high;
  std::uintmax_t steps = 300;
  const auto [left, right] = boost::math::tools::toms748_solve(finite, low, high, atLow, atHigh,
                                                               boost::math::tools::eps_tolerance<double>(51), steps);
  return left + (right - left) / 2;
}

double whereReaches(const Function& f, double goal, double guess) {
  if (f(0) >= goal) return 0;
  double low = 0;
  double high = guess > 0 && std::isfinite(guess) ? guess : 1;
  while (!(f(high) >= goal)) {
    if (high > 1e250) return std::numeric_limits<double>::infinity();
    low = high;
    high *= 4;
  }
  while (low == 0 && high > 1e-250) {
    (f(high / 4) >= goal ? high : low) = high / 4;
  }
  return rootBetween([&](double x) { return f(x) - goal; }, low, high);
}

Minimum minimumBetween(const Function& f, double low, double high) {
  // Brent's tolerance has an absolute part, so the search runs on the unit interval.
  std::uintmax_t steps = 200;
  const auto [share, value] = boost::math::tools::brent_find_minima(
      [&](double x) { return f(low + x * (high - low)); }, 0.0, 1.0, std::numeric_limits<double>::digits, steps);
  return {low + share * (high - low), value};
}

double integrate(const Function& f, const std::vector<double>& marks, double tolerance) {
  constexpr std::size_t kMostPieces = 300;
  std::vector<Piece> pieces;
  for (std::size_t i = 1; i < marks.size(); ++i) {
    if (marks[i] > marks[i - 1]) pieces.push_back(pieceOf(f, marks[i - 1], marks[i]));
  }
  while (true) {
    double area = 0;
    double error = 0;
    for (const Piece& piece : pieces) {
      area += piece.area;
      error += piece.error;
    }
    if (!(error > tolerance * std::abs(area)) || pieces.size() >= kMostPieces + marks.size()) return area;
    Piece& worst = *std::ranges::max_element(pieces, {}, &Piece::error);
    const double middle = (worst.low + worst.high) / 2;
    const Piece right = pieceOf(f, middle, worst.high);
    worst = pieceOf(f, worst.low, middle);
    pieces.push_back(right);
  }
}

std::vector<double> evenlySpaced(double low, double high, int count) {
  std::vector<double> points(count, high);
  for (int i = 0; i + 1 < count; ++i) points[i] = low + (high - low) * i / (count - 1);
  return points;
}

}  // namespace roundhouse
