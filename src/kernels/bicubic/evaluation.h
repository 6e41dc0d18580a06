// Values of tensor-product splines.
//
// Every path sums over y and then over x, with the B-splines of the same recurrence, so a point
// has the same value alone, in a batch and on a grid.
#pragma once

#include "kernels/arrays/searches.h"
#include "kernels/bicubic/contracts.h"
#include "kernels/cubic_basis.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// A derivative of the B-splines of one axis: the last steps of their recurrence become
/// differences.
[[gnu::always_inline]] inline void derive(const CubicBasis<Pair>& basis, int axis, int derivative,
                                          double* values) {
#pragma GCC unroll 4  // or the copy goes through memory, in pieces that cannot be forwarded
  for (int j = 0; j < 4 - derivative; ++j)
    values[j] = basis.of_degree[3 - derivative][j].data[axis];
#pragma GCC unroll 2
  for (int degree = 4 - derivative; degree <= 3; ++degree) {
    double carry = 0;
#pragma GCC unroll 3
    for (int j = 0; j < degree; ++j) {
      const double step = degree * (values[j] * basis.per_span[degree][j].data[axis]);
      values[j] = carry - step;
      carry = step;
    }
    values[degree] = carry;
  }
}

/// The two axes share a vector, which halves the divisions.
template <int InX = 0, int InY = 0, class Stored>
[[gnu::always_inline]] inline double bicubic_in(const Bicubic<Stored>& spline, Index x_interval,
                                                Index y_interval, double x, double y) {
  Pair knots[6];
  for (Index k = 0; k < 6; ++k)
    knots[k] = {double{spline.x_knots[x_interval + 1 + k]},
                double{spline.y_knots[y_interval + 1 + k]}};
  const CubicBasis<Pair> basis(knots, Pair{x, y});
  double along_x[4];
  double along_y[4];
  derive(basis, 0, InX, along_x);
  derive(basis, 1, InY, along_y);
  const Stored* const corner = spline.coefficients + x_interval * spline.stride + y_interval;
  const auto curve = [&](Index row) {
    const Stored* const stored = corner + row * spline.stride;
    const double c[4] = {stored[0], stored[1], stored[2], stored[3]};
    return dot4(along_y, c);
  };
  const double curves[4] = {curve(0), curve(1), curve(2), curve(3)};
  return dot4(along_x, curves);
}

/// The interval of x. Negative unless the knots ascend and x lies in their domain short of its end.
/// The two axes may share one array of knots, so the hint is kept under the address `name`.
template <class Number>
[[gnu::always_inline]] inline Index checked_interval(const Number* knots, Index count, Number x,
                                                     const Number* name) {
  if (!(knots[3] <= x && x < knots[count - 4])) return -1;
  return checked_count<false>(knots, count, x, SearchHint::of(name)) - 4;
}

template <int InX, int InY, class Stored>
double bicubic_at(const Bicubic<Stored>& spline, Index x_knot_count, Stored x, Stored y) {
  const Index x_interval = checked_interval(spline.x_knots, x_knot_count, x, spline.x_knots);
  const Index y_interval =
      checked_interval(spline.y_knots, spline.stride + 4, y, spline.coefficients);
  if (x_interval < 0 || y_interval < 0) return infinity;
  return bicubic_in<InX, InY>(spline, x_interval, y_interval, x, y);
}

inline bool evaluate_bicubic(const Bicubic<double>& spline, const LocatedPoints& points,
                             double* values) {
  const auto corner = [&](Index i) {
    return spline.coefficients + points.x_interval[i] * spline.stride + points.y_interval[i];
  };
  FiniteWatch watch;
  Index i = 0;
  for (; i + lanes <= points.count; i += lanes) {
    prefetch(points.x + i + points.ahead);
    prefetch(points.y + i + points.ahead);
    const auto along_x = cubic_basis_by_lane(spline.x_knots, points.x_interval + i, points.x + i);
    const auto along_y = cubic_basis_by_lane(spline.y_knots, points.y_interval + i, points.y + i);
    const double* corners[lanes];
    for (Index lane = 0; lane < lanes; ++lane) corners[lane] = corner(i + lane);
    Vec curves[4];
#pragma GCC unroll 4
    for (Index row = 0; row < 4; ++row) {
      Vec coefficients[4];
      load_columns(corners, row * spline.stride, coefficients);
      curves[row] = dot4(along_y.values(), coefficients);
    }
    const Vec value = dot4(along_x.values(), curves);
    watch.see(value);
    store(values + i, value);
  }
  for (; i < points.count; ++i) {
    values[i] =
        bicubic_in(spline, points.x_interval[i], points.y_interval[i], points.x[i], points.y[i]);
    watch.see(values[i]);
  }
  return watch.all_finite();
}

inline double tensor_sum(const double* along_x, int x_order, const double* along_y, int y_order,
                         const double* corner, Index stride) {
  double total = 0;
  for (int i = 0; i < x_order; ++i, corner += stride) {
    double curve = along_y[0] * corner[0];
    for (int j = 1; j < y_order; ++j) curve = mul_add(along_y[j], corner[j], curve);
    total = i == 0 ? along_x[0] * curve : mul_add(along_x[i], curve, total);
  }
  return total;
}

inline void evaluate_curve(const BasisTable& basis, const double* coefficients, double* values) {
  Index i = 0;
  for (; basis.order == 4 && i + lanes <= basis.count; i += lanes) {
    Vec columns[4];
    load_four_from(coefficients, basis.first + i, columns);
    Vec weights[4];
    for (Index j = 0; j < 4; ++j) weights[j] = load(basis.values + j * basis.stride + i);
    store(values + i, dot4(weights, columns));
  }
  for (; i < basis.count; ++i) {
    const double* const nearby = coefficients + basis.first[i];
    double total = basis.values[i] * nearby[0];
    for (Index j = 1; j < basis.order; ++j) {
      total = mul_add(basis.values[j * basis.stride + i], nearby[j], total);
    }
    values[i] = total;
  }
}

}  // namespace knotwork::kernels::KNOTWORK_ISA
