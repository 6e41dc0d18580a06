#include "function/spline/evaluate_grid.h"

#include <utility>

#include "base/parallel.h"
#include "function/spline/evaluate_points.h"

namespace knotwork {
namespace {

/// One point. It takes the sums in the same order as a grid does, but builds no tables.
bool evaluate_alone(const SurfaceView& surface, PerAxis<double> point, PerAxis<int> derivatives,
                    double* value) {
  const double x = surface.x.domain().clamp(point[x_axis]);
  const double y = surface.y.domain().clamp(point[y_axis]);
  if (surface.x.degree == 3 && surface.y.degree == 3 && std::ranges::max(derivatives) <= 2 &&
      try_quick_path(surface, x, y, value, derivatives)) {
    return true;
  }
  const Index row = surface.x.locate(x);
  const Index column = surface.y.locate(y);
  const BasisValues along_x = basis_at(surface.x, row, x, derivatives[x_axis]);
  const BasisValues along_y = basis_at(surface.y, column, y, derivatives[y_axis]);
  const Index stride = surface.y.basis_count();
  *value = kernels::active().tensor_sum(along_x.data(), surface.x.order(), along_y.data(),
                                        surface.y.order(),
                                        &surface.coefficients[row * stride + column], stride);
  return std::isfinite(*value);
}

}  // namespace

SampledBasis::SampledBasis(KnotsView knots, std::span<const double> abscissae, int derivative)
    : values_(std::ssize(abscissae) * knots.order()),
      first_(std::ssize(abscissae)),
      size_(std::ssize(abscissae)),
      order_(knots.order()) {
  const Interval domain = knots.domain();
  Interval around;  // neighbours usually share an interval
  ShortIndex interval = 0;
  for (Index i = 0; i < size_; ++i) {
    const double x = values_[i] = domain.clamp(abscissae[i]);
    if (!(around.lower <= x && x < around.upper)) {
      interval = static_cast<ShortIndex>(knots.locate(x));
      around = knots.interval(interval);
    }
    first_[i] = interval;
  }
  if (knots.degree == 3 && derivative == 0) {
    kernels::active().tabulate_cubic_basis(knots.t.data(), first_.data(), size_, values_.data());
    return;
  }
  for (Index i = 0; i < size_; ++i) {
    const BasisValues basis = basis_at(knots, first_[i], values_[i], derivative);
    for (int j = 0; j < order_; ++j) values_[j * size_ + i] = basis[j];
  }
}

GridLines::GridLines(const SurfaceView& surface, const SampledBasis& along_y, int x_derivative)
    : curves_(round_up(along_y.size(), kernels::group) * surface.x.order()),
      surface_(surface),
      along_y_(along_y.table()),
      x_derivative_(x_derivative) {
  row_in_slot_.fill(-1);
}

const double* GridLines::curve(Index row) {
  const ShortIndex slot = static_cast<ShortIndex>(row) % surface_.x.order();
  double* const values = &curves_[slot * round_up(along_y_.count, kernels::group)];
  if (std::exchange(row_in_slot_[slot], row) != row) {
    kernels::active().evaluate_curve(
        along_y_, &surface_.coefficients[row * surface_.y.basis_count()], values);
  }
  return values;
}

GridLines::Sum GridLines::sum_at(double x) {
  x = surface_.x.domain().clamp(x);
  const Index interval = surface_.x.locate(x);
  Sum sum = {basis_at(surface_.x, interval, x, x_derivative_), {}};
  for (int j = 0; j < surface_.x.order(); ++j) sum.curves[j] = curve(interval + j);
  return sum;
}

bool GridLines::evaluate(double x, double* values) {
  const Sum sum = sum_at(x);
  return kernels::active().combine_rows(sum.curves.data(), sum.weights.data(), surface_.x.order(),
                                        along_y_.count, values);
}

bool evaluate_grid(const SurfaceView& surface, const Coordinates& lines, PerAxis<int> derivatives,
                   std::span<double> values) {
  const std::span<const double> x = lines[x_axis];
  if (values.size() == 1)
    return evaluate_alone(surface, {x[0], lines[y_axis][0]}, derivatives, values.data());
  const SampledBasis along_y(surface.y, lines[y_axis], derivatives[y_axis]);
  const int threads =
      threads_for(x.size() * (cost::grid_line + along_y.size() * cost::combine_value));
  return parallel_all(std::ssize(x), threads, [&](Range part) {
    GridLines grid(surface, along_y, derivatives[x_axis]);
    for (Index i = part.first; i < part.end; ++i) {
      if (!grid.evaluate(x[i], &values[i * along_y.size()])) return false;
    }
    return true;
  });
}

}  // namespace knotwork
