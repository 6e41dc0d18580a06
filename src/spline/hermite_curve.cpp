#include "spline/hermite_curve.h"

#include <array>

namespace knotwork {
namespace {

/// The trapezium rule with its end correction, which is exact for a cubic.
double area(double width, const double* values, const double* slopes) {
  return width * (values[0] / 2 + values[1] / 2 + width * (slopes[0] - slopes[1]) / 12);
}

double area_of_part(const HermiteCurve& curve, Index piece, Interval part) {
  const std::array ends = {part.lower, part.upper};
  const std::array pieces = {static_cast<ShortIndex>(piece), static_cast<ShortIndex>(piece)};
  std::array<double, 4> results;
  std::ignore = curve.evaluate({ends.data(), pieces.data(), 2}, {results.data(), 2, 1});
  return area(part.length(), results.data(), &results[2]);
}

}  // namespace

double HermiteCurve::integral(double a, double b) const {
  if (a == b) return 0;
  const Interval range = {std::min(a, b), std::max(a, b)};
  const Index first = count_at_or_below(inner_breaks(), range.lower);
  const Index last = count_at_or_below(inner_breaks(), range.upper);
  double sum = area_of_part(*this, first, {range.lower, first < last ? x[first + 1] : range.upper});
  for (Index i = first + 1; i < last; ++i) sum += area(x[i + 1] - x[i], &f[i], &d[i]);
  if (first < last) sum += area_of_part(*this, last, {x[last], range.upper});
  return a < b ? sum : -sum;
}

}  // namespace knotwork
