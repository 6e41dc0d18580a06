#include "companions/methods/gill_miller.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>

#include "base/index.h"

namespace knotwork::companions {
namespace {

/// The divided differences of `Count` points from `first`, of orders 0 to Count - 1. The abscissae
/// are taken in units of `width`, which keeps their powers in range.
template <int Count>
std::array<double, Count> divided_differences(std::span<const double> x, std::span<const double> y,
                                              Index first, double width) {
  std::array<double, Count> d;
  std::copy_n(&y[first], Count, d.begin());
  for (int order = 1; order < Count; ++order) {
    for (int j = Count - 1; j >= order; --j)
      d[j] = (d[j] - d[j - 1]) / ((x[first + j] - x[first + j - order]) / width);
  }
  return d;
}

}  // namespace

TableIntegral integrate_table(std::span<const double> x, std::span<const double> y) {
  const Index n = std::ssize(x);
  assert(n >= 4 && std::ssize(y) == n);
  // Gauss's rule of three points on [0, 1], which is exact for the quartic w.
  const std::array<double, 3> nodes = {0.5 - std::sqrt(0.15), 0.5, 0.5 + std::sqrt(0.15)};
  constexpr std::array<double, 3> weights = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  double sum = 0;
  double correction = 0;
  for (Index i = 0; i + 1 < n; ++i) {
    const Index k = std::clamp<Index>(i - 1, 0, n - 4);
    const double width = x[i + 1] - x[i];
    const std::array<double, 4> cubic = divided_differences<4>(x, y, k, width);
    double fourth = 0;  // the mean over the one or two sets of five points that hold these four
    if (n > 4) {
      for (const Index first : {std::max<Index>(k - 1, 0), std::min(k, n - 5)})
        fourth += divided_differences<5>(x, y, first, width)[4] / 2;
    }
    for (int node = 0; node < 3; ++node) {
      double value = 0;
      double w = 1;
      for (int j = 0; j < 4; ++j) {
        value += cubic[j] * w;
        w *= nodes[node] - (x[k + j] - x[i]) / width;
      }
      sum += width * weights[node] * value;
      correction += width * weights[node] * w * fourth;
    }
  }
  return {sum + correction, correction};
}

}  // namespace knotwork::companions
