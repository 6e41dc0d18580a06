#include "function/hermite/hermite_curve.h"

#include <array>

#include "function/spline/interval_finder.h"
#include "function/staging.h"

namespace knotwork {
namespace {

bool evaluate_pieces(const HermiteCurve& curve, const kernels::CurvePoints& points,
                     const kernels::Derivatives& results) {
  return kernels::active().evaluate_hermite_curve({curve.x.data(), curve.f.data(), curve.d.data()},
                                                  points, results);
}

/// The trapezium rule with its end correction, which is exact for a cubic.
double area(double width, const double* values, const double* slopes) {
  return width * (values[0] / 2 + values[1] / 2 + width * (slopes[0] - slopes[1]) / 12);
}

double area_of_part(const HermiteCurve& curve, Index piece, Interval part) {
  const std::array ends = {part.lower, part.upper};
  const std::array pieces = {static_cast<ShortIndex>(piece), static_cast<ShortIndex>(piece)};
  std::array<double, 4> results;
  evaluate_pieces(curve, {ends.data(), pieces.data(), 2}, {results.data(), 2, 1});
  return area(part.length(), results.data(), &results[2]);
}

}  // namespace

bool HermiteCurve::evaluate(std::span<const double> points, Interval extent, double* values,
                            double* slopes) const {
  assert(x.size() >= 2 && f.size() == x.size() && d.size() == x.size());
  short_count(std::ssize(x));
  const IntervalFinder finder(inner_breaks(), std::ssize(points));
  const auto cannot_overflow = [&] {
    return is_moderate(x, extent) && are_moderate(f) && are_moderate(d);
  };
  return evaluate_in_batches(std::ssize(points), cannot_overflow, [&](Range batch, bool store) {
    std::array<ShortIndex, curve_batch> pieces;
    std::array<double, 2 * curve_batch> results;
    finder.find(points.subspan(batch.first, batch.size()), pieces.data());
    if (!evaluate_pieces(*this, {&points[batch.first], pieces.data(), batch.size()},
                         {results.data(), curve_batch, slopes == nullptr ? 0 : 1})) {
      return false;
    }
    if (!store) return true;
    std::copy_n(results.begin(), batch.size(), values + batch.first);
    if (slopes != nullptr) std::copy_n(&results[curve_batch], batch.size(), slopes + batch.first);
    return true;
  });
}

double HermiteCurve::integral(double a, double b) const {
  short_count(std::ssize(x));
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
