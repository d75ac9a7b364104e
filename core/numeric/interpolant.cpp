#include "core/numeric/interpolant.h"

#include <cmath>
#include <numbers>

namespace roundhouse {

void Interpolant::cover(double low, double high, int depth) {
  Piece piece{.high = high};
  for (int node = 0; node < kTerms; ++node) {
    const double angle = std::numbers::pi * (node + 0.5) / kTerms;
    const double y = f_((low + high) / 2 + std::cos(angle) * (high - low) / 2);
    for (int k = 0; k < kTerms; ++k) piece.terms[k] += 2 * y * std::cos(k * angle) / kTerms;
  }
  const double tail = std::abs(piece.terms[kTerms - 1]) + std::abs(piece.terms[kTerms - 2]);
  if (tail > 1e-9 * (1 + piece.terms[0] * piece.terms[0] / 100) && depth < 9) {
    cover(low, (low + high) / 2, depth + 1);
    cover((low + high) / 2, high, depth + 1);
  } else {
    pieces_[low] = piece;
  }
}

double Interpolant::operator()(double x) {
  constexpr double kWidth = 4;
  auto after = pieces_.upper_bound(x);
  if (after == pieces_.begin() || std::prev(after)->second.high <= x) {
    const double low = std::floor(x / kWidth) * kWidth;
    cover(low, low + kWidth, 0);
    after = pieces_.upper_bound(x);
  }
  const auto& [low, piece] = *std::prev(after);
  const double u = (2 * x - low - piece.high) / (piece.high - low);
  double next = 0;
  double afterNext = 0;
  for (int k = kTerms - 1; k > 0; --k) {
    const double current = 2 * u * next - afterNext + piece.terms[k];
    afterNext = next;
    next = current;
  }
  return u * next - afterNext + piece.terms[0] / 2;
}

}  // namespace roundhouse
