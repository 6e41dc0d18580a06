#include "fit/scattered/samples.h"

#include <limits>
#include <mutex>

#include "base/parallel.h"
#include "linalg/row_folding.h"

namespace knotwork {

std::optional<Samples> Samples::survey(const Coordinates& points, std::span<const double> f,
                                       std::span<const double> w, Precision precision) {
  assert(points[x_axis].size() == f.size() && points[y_axis].size() == f.size() &&
         w.size() == f.size());
  kernels::WeightedExtent whole = {std::numeric_limits<double>::infinity(), 0, 0, 0, true};
  std::mutex merging;
  parallel_ranges(
      std::ssize(f), threads_for(f.size() * cost::scan_weighted_point), [&](Range range) {
        const auto part =
            kernels::active().weighted_extent(&f[range.first], &w[range.first], range.size());
        const std::scoped_lock lock(merging);
        whole = {std::min(whole.least_weight, part.least_weight),
                 std::max(whole.greatest_weight, part.greatest_weight),
                 std::max(whole.greatest_value, part.greatest_value), whole.count + part.count,
                 whole.finite && part.finite};
      });
  if (!whole.finite) return std::nullopt;
  return Samples(points, f, w, whole, precision);
}

double Samples::mean_square_weight() const {
  const double factor = weight_scale().factor();
  if (equal_weights()) return (factor * w_[0]) * (factor * w_[0]);

  constexpr Index batch = 512;
  std::array<double, batch> weights;
  double sum = 0;
  for (Index first = 0; first < size(); first += batch) {
    const Index count = std::min(batch, size() - first);
    const double* const unscaled = &w_[first];
    kernels::active().combine_rows(&unscaled, &factor, 1, count, weights.data());
    sum += kernels::active().dot(weights.data(), weights.data(), count);
  }
  return sum / static_cast<double>(used_count());
}

Samples::Constant Samples::constant() const {
  if (constant_) return *constant_;
  const double w_factor = weight_scale().factor();
  const double f_factor = value_scale().factor();
  const auto weighted_sum = [&](auto term) {
    double sum = 0;
    for (Index r = 0; r < size(); ++r) {
      if (w_[r] != 0) sum += (w_factor * w_[r]) * (w_factor * w_[r]) * term(f_factor * f_[r]);
    }
    return sum;
  };
  const double mean = weighted_sum([](double f) { return f; }) /
                      (mean_square_weight() * static_cast<double>(used_count()));
  return constant_.emplace(
      Constant{mean, weighted_sum([&](double f) { return (f - mean) * (f - mean); })});
}

// Scaled values are near 1, and each may lose a few hundred rounding units.
double Samples::rounding_level() const {
  constexpr double error = 1e-13;
  return error * error * mean_square_weight() * static_cast<double>(used_count());
}

// Where there are too few points to fill the triangle, reflections would fill it with rounding
// errors, and rotations leave exact zeros.
kernels::Reduction Samples::reduction_for(Index coefficients) const {
  const bool stiff = extent_.greatest_weight / stiff_ratio > extent_.least_weight;
  return stiff || used_count() <= coefficients ? kernels::Reduction::rotations
                                               : kernels::Reduction::reflections;
}

kernels::Samples Samples::scaled() const {
  const bool equal = equal_weights();
  return {.x = points_[x_axis].data(),
          .y = points_[y_axis].data(),
          .f = f_.data(),
          .w = equal ? nullptr : w_.data(),
          .f_factor = value_scale().factor(),
          .w_factor = weight_scale().factor() * (equal ? extent_.greatest_weight : 1)};
}

}  // namespace knotwork
