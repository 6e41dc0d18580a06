#include "abi/routines/bicubic/evaluation.h"

#include <cmath>

#include "function/spline/evaluate_grid.h"
#include "function/staging.h"

namespace knotwork::abi {
namespace {

Status check_knots(const SplineArguments& spline) {
  for (const Axis axis : both_axes) {
    const Array knots = spline.knot_array(axis);
    const Index count = spline.counts[axis];
    if (Status fault = check_knot_order(knots, {0, count})) return fault->on(axis);
    if (knots.values[cubic] == knots.values[count - end_knots]) {
      return Fault(Cause::empty_domain, "{} and {}, but the domain between them must not be empty.",
                   knots.element(cubic), knots.element(count - end_knots))
          .on(axis);
    }
    if (!std::isfinite(knots.values.back() - knots.values.front())) {
      return Fault(Cause::empty_domain, "{} and {}, but their distance must not overflow.",
                   knots.element(0), knots.element(count - 1))
          .on(axis);
    }
  }
  return success;
}

Fault explain_bad_value(const SplineArguments& spline) {
  const Array coefficients = spline.coefficient_array();
  if (Status fault = check_finite(Cause::spline_not_finite, coefficients)) return *fault;
  return {Cause::spline_not_finite,
          "The result overflows: {} is too large, or the knots in {} or {} are too close.",
          Name{coefficients.name}, Name{spline.names.knots[x_axis]},
          Name{spline.names.knots[y_axis]}};
}

template <class Evaluate>
Status deliver(const SplineArguments& spline, std::span<double> output, Evaluate evaluate) {
  if (evaluate_if_finite(spline.coefficient_array().values, output, evaluate)) return success;
  return explain_bad_value(spline);
}

bool try_quick_path(const SplineArguments& spline, const GridArguments& grid, PerAxis<int> orders,
                    double* output) {
  return grid.size() == 1 && knotwork::try_quick_path(spline.surface(), *grid.lines[x_axis],
                                                      *grid.lines[y_axis], output, orders);
}

Status deliver_grid(const SplineArguments& spline, const GridArguments& grid, PerAxis<int> orders,
                    double* output) {
  return deliver(spline, std::span(output, grid.size()), [&](std::span<double> values) {
    return evaluate_grid(spline.surface(), grid.view(), orders, values);
  });
}

}  // namespace

Status check_and_evaluate(const SplineArguments& spline, const PointArguments& points, double* ff) {
  if (Status fault = check_knots(spline)) return fault;
  for (const Axis axis : both_axes) {
    if (Status fault = check_inside(points.array(axis), spline.view(axis).domain())) return fault;
  }
  return deliver(spline, std::span(ff, points.count), [&](std::span<double> values) {
    return evaluate_points(spline.surface(), points.view(), values);
  });
}

Status evaluate_on_grid(const SplineArguments& spline, const GridArguments& grid, double* ff) {
  if (try_quick_path(spline, grid, {0, 0}, ff)) return success;
  if (Status fault = check_knots(spline)) return fault;
  if (Status fault = grid.check_order()) return fault;
  for (const Axis axis : both_axes) {
    if (Status fault = check_inside(grid.array(axis), spline.view(axis).domain())) return fault;
  }
  return deliver_grid(spline, grid, {0, 0}, ff);
}

Status differentiate_on_grid(const SplineArguments& spline, const GridArguments& grid,
                             PerAxis<Index> orders, double* z) {
  for (const Axis axis : both_axes) {
    if (orders[axis] < 0 || orders[axis] > 2) {
      return Fault(Cause::derivative_order, "{}, but it must be 0, 1 or 2.",
                   Count{axis == x_axis ? "nux" : "nuy", orders[axis]})
          .on(axis);
    }
  }
  if (Status fault = check_sizes(spline, grid)) return fault;
  const PerAxis<int> derivatives = {static_cast<int>(orders[x_axis]),
                                    static_cast<int>(orders[y_axis])};
  if (try_quick_path(spline, grid, derivatives, z)) return success;
  if (Status fault = grid.check_order()) return fault;
  if (Status fault = check_knots(spline)) return fault;
  return deliver_grid(spline, grid, derivatives, z);
}

}  // namespace knotwork::abi
