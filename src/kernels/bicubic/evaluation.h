// Values of tensor-product splines.
//
// Every path sums over y and then over x, with the B-splines of the same recurrence, so a point
// has the same value alone, in a batch and on a grid.
#pragma once

#include "kernels/arrays/scans.h"
#include "kernels/bicubic/contracts.h"
#include "kernels/cubic_basis.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The two axes share a vector, which halves the divisions.
[[gnu::always_inline]] inline double bicubic_in(const Bicubic& spline, Index x_interval,
                                                Index y_interval, double x, double y) {
  Pair knots[6];
  for (Index k = 0; k < 6; ++k)
    knots[k] = {spline.x_knots[x_interval + 1 + k], spline.y_knots[y_interval + 1 + k]};
  const CubicBasis<Pair> basis(knots, Pair{x, y});
  double along[2][4];
  for (Index k = 0; k < 4; ++k) {
    for (Index axis = 0; axis < 2; ++axis) along[axis][k] = basis.values()[k].data[axis];
  }
  const double* const corner = spline.coefficients + x_interval * spline.stride + y_interval;
  double curves[4];
  for (Index row = 0; row < 4; ++row) curves[row] = dot4(along[1], corner + row * spline.stride);
  return dot4(along[0], curves);
}

/// The interval of x, if the knots ascend and x lies in their domain short of its end. Bisection
/// narrows the search, and a few vectors end it. No step waits on a branch, and none strays.
[[gnu::always_inline]] inline Index interval_of(const double* knots, Index count, double x) {
  Index first = 4;
  Index open = count - 8;
  for (; open > 4 * lanes; open -= open / 2) first += knots[first + open / 2] <= x ? open / 2 : 0;
  const Index window = (open + lanes - 1) / lanes * lanes;
  first = smaller(first, count - window);
  Index passed = first;
  for (Index i = 0; i < window; i += lanes) passed += count_true(load(knots + first + i) <= Vec(x));
  return passed - 4;
}

[[gnu::always_inline]] inline bool is_sound_around(const double* knots, Index count, double x) {
  return knots[3] <= x && x < knots[count - 4] && knots[count - 1] - knots[0] < infinity &&
         is_ascending(knots, count);
}

inline double bicubic_at(const Bicubic& spline, Index x_knot_count, double x, double y) {
  const Index y_knot_count = spline.stride + 4;
  // The search comes first, so that the checks fill the time in which it waits for its loads.
  const Index x_interval = interval_of(spline.x_knots, x_knot_count, x);
  const Index y_interval = interval_of(spline.y_knots, y_knot_count, y);
  if (!is_sound_around(spline.x_knots, x_knot_count, x) ||
      !is_sound_around(spline.y_knots, y_knot_count, y)) {
    return infinity;
  }
  return bicubic_in(spline, x_interval, y_interval, x, y);
}

inline bool evaluate_bicubic(const Bicubic& spline, const LocatedPoints& points, double* values) {
  const auto corner = [&](Index i) {
    return spline.coefficients + points.x_interval[i] * spline.stride + points.y_interval[i];
  };
  FiniteWatch watch;
  Index i = 0;
  for (; i + lanes <= points.count; i += lanes) {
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

inline void tabulate_cubic_basis(const double* knots, const ShortIndex* intervals, Index count,
                                 double* table) {
  Index i = 0;
  for (; i + lanes <= count; i += lanes) {
    const auto basis = cubic_basis_by_lane(knots, intervals + i, table + i);
    for (Index j = 0; j < 4; ++j) store(table + j * count + i, basis.values()[j]);
  }
  for (; i < count; ++i) {
    const CubicBasis<double> basis(knots + intervals[i] + 1, table[i]);
    for (Index j = 0; j < 4; ++j) table[j * count + i] = basis.values()[j];
  }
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
