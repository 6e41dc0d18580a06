#include "fit/scattered/ordered_residual.h"

#include "base/double_double.h"
#include "base/parallel.h"
#include "function/spline/evaluate_points.h"

namespace knotwork {
namespace {

/// The residuals of these points take the place of the spline's values there.
double sum_of_squares(const kernels::Samples& data, Range points, double* values) {
  const kernels::KernelSet& kernel = kernels::active();
  const std::array<const double*, 2> rows = {data.f + points.first, values};
  const std::array<double, 2> factors = {data.f_factor, -1};
  kernel.combine_rows(rows.data(), factors.data(), 2, points.size(), values);
  if (data.w == nullptr)
    return data.w_factor * data.w_factor * kernel.dot(values, values, points.size());
  for (Index i = 0; i < points.size(); ++i) {
    const double weight = data.w_factor * data.w[points.first + i];
    const double weighted = weight * values[i];
    values[i] = weight == 0 ? 0 : weighted;
  }
  return kernel.dot(values, values, points.size());
}

}  // namespace

std::optional<double> residual_in_input_order(const Samples& samples, const SurfaceView& spline) {
  constexpr Index least_points = 250'000;  // fewer stay in the cache
  constexpr Index stretch = 512;
  const bool is_bicubic = spline.x.degree == 3 && spline.y.degree == 3;
  if (!is_bicubic || samples.size() < least_points) return std::nullopt;

  const kernels::Samples data = samples.scaled();
  const PointEvaluator evaluator(spline, samples.points());
  std::vector<double> sums(divide_up(samples.size(), stretch));
  const auto sum_stretches = [&](Range part) {
    std::array<double, stretch> values;
    for (Index k = part.first; k < part.end; ++k) {
      const Range points = {k * stretch, std::min((k + 1) * stretch, samples.size())};
      if (!evaluator.evaluate(points, values.data())) return false;
      sums[k] = sum_of_squares(data, points, values.data());
    }
    return true;
  };
  const int threads = threads_for(samples.size() * cost::evaluate_point);
  if (!parallel_all(std::ssize(sums), threads, sum_stretches)) return std::nullopt;
  DoubleDouble total;
  for (const double sum : sums) total = total + DoubleDouble{sum};
  return total.high;
}

}  // namespace knotwork
