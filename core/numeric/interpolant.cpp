#include "core/numeric/interpolant.h"

#include <cmath>
#include <numbers>

namespace roundhouse {

void Interpolant::refine(double low, Piece& piece) {
  const double high = piece.high;
  for (int node = 0; node < kTerms; ++node) {
    const double angle = std::numbers::pi * (node + 0.5) / kTerms;
    const double y = f_((low + high) / 2 + std::cos(angle) * (high - low) / 2);
    for (int k = 0; k < kTerms; ++k) piece.terms[k] += 2 * y * std::cos(k * angle) / kTerms;
  }
  const double tail = std::abs(piece.terms[kTerms - 1]) + std::abs(piece.terms[kTerms - 2]);
  piece.fitted = !(tail > 1e-8 * (1 + piece.terms[0] * piece.terms[0] / 100)) || piece.depth == 9;
  if (piece.fitted) return;
  piece = {(low + high) / 2, piece.depth + 1};
  pieces_[piece.high] = {high, piece.depth};
}

double Interpolant::operator()(double x) {
  constexpr double kWidth = 4;
  auto after = pieces_.upper_bound(x);
  if (after == pieces_.begin() || std::prev(after)->second.high <= x) {
    const double low = std::floor(x / kWidth) * kWidth;
    after = std::next(pieces_.emplace(low, Piece{low + kWidth}).first);
  }
  for (; !std::prev(after)->second.fitted; after = pieces_.upper_bound(x))
    refine(std::prev(after)->first, std::prev(after)->second);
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
