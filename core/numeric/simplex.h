#pragma once

#include <functional>
#include <vector>

namespace roundhouse {

/// A local minimum of a smooth function of a few variables of about unit scale, by Nelder and Mead's simplex with
/// restarts. NaN counts as infinite. Whatever `f` throws comes out as it is.
std::vector<double> minimise(const std::function<double(const std::vector<double>&)>& f, std::vector<double> start);

}  // namespace roundhouse
