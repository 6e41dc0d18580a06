// Values of tensor-product splines.
//
// Every path sums over y and then over x, with the B-splines of the same recurrence, so a point
// has the same value alone, in a batch and on a grid.
#pragma once

#include "kernels/bicubic/contracts.h"
#include "kernels/cubic_basis.h"

namespace knotwork::kernels::KNOTWORK_ISA {

inline double bicubic_at(const Bicubic& spline, Index x_interval, Index y_interval, double x,
                         double y) {
  const CubicBasis<double> along_y(spline.y_knots + y_interval + 1, y);
  const CubicBasis<double> along_x(spline.x_knots + x_interval + 1, x);
  const double* const corner = spline.coefficients + x_interval * spline.stride + y_interval;
  double curves[4];
  for (Index row = 0; row < 4; ++row)
    curves[row] = dot4(along_y.values(), corner + row * spline.stride);
  return dot4(along_x.values(), curves);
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
        bicubic_at(spline, points.x_interval[i], points.y_interval[i], points.x[i], points.y[i]);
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
