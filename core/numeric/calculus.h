// Roots, minima and integrals of functions of one variable.
#pragma once

#include <functional>
#include <vector>

namespace roundhouse {

using Function = std::function<double(double)>;

/// A root between two points at which f has opposite signs. f may be infinite at either.
double rootBetween(const Function& f, double low, double high);

/// The x >= 0 at which a rising f reaches `goal`: 0 if it starts there or above, infinity if it never does.
double whereReaches(const Function& f, double goal, double guess = 1);

struct Minimum {
  double x = 0;
  double value = 0;
};

/// A local minimum within the bracket, with x good to about eight digits.
Minimum minimumBetween(const Function& f, double low, double high);

/// The integral from the first of `marks` to the last. Marks must rise, and should include the places where f has a
/// kink or a narrow peak. The worst piece is halved until the whole is within `tolerance`, relatively.
double integrate(const Function& f, const std::vector<double>& marks, double tolerance = 1e-10);

/// `count` evenly spaced points, both ends included.
std::vector<double> evenlySpaced(double low, double high, int count);

}  // namespace roundhouse
