// Values of tensor-product splines.
//
// Every path sums over y and then over x, with the B-splines of the same recurrence, so a point
// has the same value alone, in a batch and on a grid.
#pragma once

#include "kernels/bicubic/contracts.h"
#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// The four cubic B-splines on [t[2], t[3]], by the recurrence of Cox and de Boor.
template <class Real>
inline void cubic_basis(const Real* t, Real x, Real (&basis)[4]) {
  basis[0] = Real(1.0);
#pragma GCC unroll 3
  for (int degree = 1; degree <= 3; ++degree) {
    Real carry(0.0);
#pragma GCC unroll 3
    for (int j = 0; j < degree; ++j) {
      const Real left = t[3 + j - degree];
      const Real right = t[3 + j];
      const Real part = basis[j] / (right - left);
      basis[j] = j == 0 ? (right - x) * part : carry + (right - x) * part;
      carry = (x - left) * part;
    }
    basis[degree] = carry;
  }
}

template <class Real>
inline Real dot4(const Real* a, const Real* b) {
  return mul_add(a[3], b[3], mul_add(a[2], b[2], mul_add(a[1], b[1], a[0] * b[0])));
}

inline void cubic_basis_by_lane(const double* knots, const ShortIndex* intervals, const double* x,
                                Vec (&basis)[4]) {
  const double* nearby[lanes];
  for (Index lane = 0; lane < lanes; ++lane) nearby[lane] = knots + intervals[lane];
  Vec t[8];
  load_columns(nearby, 0, t);
  load_columns(nearby, 4, t + 4);
  cubic_basis(t + 1, load(x), basis);
}

inline double bicubic_at(const Bicubic& spline, Index x_interval, Index y_interval, double x,
                         double y) {
  double along_x[4];
  double along_y[4];
  cubic_basis(spline.y_knots + y_interval + 1, y, along_y);
  cubic_basis(spline.x_knots + x_interval + 1, x, along_x);
  const double* const corner = spline.coefficients + x_interval * spline.stride + y_interval;
  double curves[4];
  for (Index row = 0; row < 4; ++row) curves[row] = dot4(along_y, corner + row * spline.stride);
  return dot4(along_x, curves);
}

inline bool evaluate_bicubic(const Bicubic& spline, const LocatedPoints& points, double* values) {
  const auto corner = [&](Index i) {
    return spline.coefficients + points.x_interval[i] * spline.stride + points.y_interval[i];
  };
  FiniteWatch watch;
  Index i = 0;
  for (; i + lanes <= points.count; i += lanes) {
    Vec along_x[4];
    Vec along_y[4];
    cubic_basis_by_lane(spline.x_knots, points.x_interval + i, points.x + i, along_x);
    cubic_basis_by_lane(spline.y_knots, points.y_interval + i, points.y + i, along_y);
    const double* corners[lanes];
    for (Index lane = 0; lane < lanes; ++lane) corners[lane] = corner(i + lane);
    Vec curves[4];
#pragma GCC unroll 4
    for (Index row = 0; row < 4; ++row) {
      Vec coefficients[4];
      load_columns(corners, row * spline.stride, coefficients);
      curves[row] = dot4(along_y, coefficients);
    }
    const Vec value = dot4(along_x, curves);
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
    Vec basis[4];
    cubic_basis_by_lane(knots, intervals + i, table + i, basis);
    for (Index j = 0; j < 4; ++j) store(table + j * count + i, basis[j]);
  }
  for (; i < count; ++i) {
    double basis[4];
    cubic_basis(knots + intervals[i] + 1, table[i], basis);
    for (Index j = 0; j < 4; ++j) table[j * count + i] = basis[j];
  }
}

inline void evaluate_curve(const BasisTable& basis, const double* coefficients, double* values) {
  Index i = 0;
  for (; basis.order == 4 && i + lanes <= basis.count; i += lanes) {
    const double* nearby[lanes];
    for (Index lane = 0; lane < lanes; ++lane) nearby[lane] = coefficients + basis.first[i + lane];
    Vec columns[4];
    load_columns(nearby, 0, columns);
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
