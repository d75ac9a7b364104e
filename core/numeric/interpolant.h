#pragma once

#include <array>
#include <map>

#include "core/numeric/calculus.h"

namespace roundhouse {

/// A stand-in for a costly, piecewise smooth function on the whole line. Chebyshev pieces are fitted where they are
/// first asked for, to about 1e-8 absolutely, so one object must not be shared between threads.
class Interpolant {
 public:
  explicit Interpolant(Function f) : f_(std::move(f)) {}
  double operator()(double x);

 private:
  static constexpr int kTerms = 16;
  struct Piece {
    double high = 0;
    int depth = 0;
    bool fitted = false;
    std::array<double, kTerms> terms{};
  };

  /// Fits the piece, or else halves it.
  void refine(double low, Piece& piece);

  Function f_;
  std::map<double, Piece> pieces_;  // By their low ends.
};

}  // namespace roundhouse
