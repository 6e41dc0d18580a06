// Programs evaluate one point a call, in a hot loop, where converting a whole spline would cost far
// more than the value. Each function here takes the arguments of its routine, and evaluates the
// caller's floats where they lie. It returns true if it has dealt with the call, IFAIL included.
// Whatever is unusual it leaves to the conversion, which gives the same results.
#pragma once

#include <algorithm>
#include <array>

#include "abi/common/lengths.h"
#include "abi/routines/bicubic/arguments.h"
#include "abi/routines/bicubic/narrow_surface.h"
#include "abi/routines/curve/evaluation.h"
#include "abi/routines/polynomial/series.h"
#include "abi/routines/triangles/triangles.h"
#include "abi/single/conversion.h"
#include "function/hermite/hermite_point.h"
#include "function/spline/evaluate_points.h"

namespace knotwork::abi::single::quick_path {

using Int = const Integer*;
using In = const float*;

inline bool succeeds(Integer* ifail) {
  *ifail = 0;
  return true;
}

/// Runs `path(fault)` as guarded() would. It returns whether it has dealt with the call.
template <class Path>
bool with_guard(RoutineCodes routine, Integer* ifail, const Path& path) {
  bool is_done = true;
  Status fault = success;
  try {
    const DefaultFloatScope scope;
    is_done = path(fault);
  } catch (...) {
    fault = fault_of_exception();
  }
  if (is_done) fortran::conclude(routine, fault, ifail);
  return is_done;
}

/// Stores the value if it is finite as a float.
inline bool store(double value, float* to) {
  if (!fits_in_float(value)) return false;
  *to = static_cast<float>(value);
  return true;
}

inline bool e01sbf(Int m, In x, In y, In f, Int triang, In grads, In px, In py, float* pf,
                   Integer* ifail) {
  return with_guard(codes::e01sbf, ifail, [&](Status& fault) {
    double value = 0;
    fault = evaluate_on_cubic_triangles({*m, x, y, triang}, f, grads, {*px, *py}, &value);
    return (fault && !fault->has_result) || store(value, pf);
  });
}

/// Programs probe a spline's domain with silent failures, so that refusal is quick too. It stores 0
/// in `value`, unless that is null.
bool refuses_outside(RoutineCodes routine, Index count, In knots, float x, float* value,
                     Integer* ifail);

inline bool e02bbf(Int ncap7, In lamda, In c, In x, float* s, Integer* ifail) {
  if (try_quick_path(*ncap7, lamda, c, *x, {}, s)) return succeeds(ifail);
  return refuses_outside(codes::e02bbf, *ncap7, lamda, *x, s, ifail);
}

inline bool e02bcf(Int ncap7, In lamda, In c, In x, Int left, float* s, Integer* ifail) {
  const Side side = *left == 1 ? Side::left : Side::right;
  if (try_quick_path(*ncap7, lamda, c, *x, side, s)) return succeeds(ifail);
  return refuses_outside(codes::e02bcf, *ncap7, lamda, *x, nullptr, ifail);
}

inline bool e02aef(Int nplus1, In a, In xcap, float* p, Integer* ifail) {
  return try_quick_path(*nplus1, a, *xcap, p) && succeeds(ifail);
}

inline bool e02akf(Int np1, In xmin, In xmax, In a, Int ia1, Int la, In x, float* result,
                   Integer* ifail) {
  return try_quick_path(*np1, a, *ia1, *la, *xmin, *xmax, *x, result) && succeeds(ifail);
}

inline bool e01bgf(Int n, In x, In f, In d, Int m, In px, float* pf, float* pd, Integer* ifail) {
  if (*m != 1 || *n < 2 || *n > longest_array) return false;
  const DefaultFloatScope scope;
  return knotwork::try_quick_path(std::span(x, *n), f, d, *px, pf, pd) && succeeds(ifail);
}

inline bool e01bff(Int n, In x, In f, In d, Int m, In px, float* pf, Integer* ifail) {
  return e01bgf(n, x, f, d, m, px, pf, nullptr, ifail);
}

inline NarrowSurface bicubic(Index px, Index py, In lamda, In mu, In c) {
  return {{std::span(lamda, px), std::span(mu, py)}, {cubic, cubic}, c};
}

inline bool at_one_point(const NarrowSurface& surface, float x, float y, float* ff) {
  return store(bicubic_at(surface.knots, surface.coefficients, x, y), ff);
}
bool at_few_points(const NarrowSurface& surface, const NarrowCoordinates& points, float* ff,
                   Status& fault);
bool on_a_grid(const NarrowSurface& surface, const NarrowCoordinates& lines, float* ff);

inline bool has_knot_counts(Index px, Index py) {
  return !SplineArguments{argument_names, {px, py}, {}}.check_knot_counts();
}

inline bool at_points(RoutineCodes routine, Index m, const NarrowSurface& surface, In x, In y,
                      float* ff, Integer* ifail) {
  return with_guard(routine, ifail, [&](Status& fault) {
    return (m == 1 && at_one_point(surface, *x, *y, ff)) ||
           at_few_points(surface, {std::span(x, m), std::span(y, m)}, ff, fault);
  });
}

inline bool e02def(Int m, Int px, Int py, In x, In y, In lamda, In mu, In c, float* ff,
                   float* /*wrk*/, Integer* /*iwrk*/, Integer* ifail) {
  return *m >= 1 && has_knot_counts(*px, *py) &&
         at_points(codes::e02def, *m, bicubic(*px, *py, lamda, mu, c), x, y, ff, ifail);
}

inline bool e02dbf(Int m, Int px, Int py, In x, In y, float* ff, In lamda, In mu, Int /*point*/,
                   Int npoint, In c, Int nc, Integer* ifail) {
  return *m >= 1 && has_knot_counts(*px, *py) &&
         !lengths::e02dbf::npoint(*m, *px, *py).check(*npoint) &&
         !lengths::e02dbf::nc(*px, *py).check(*nc) &&
         at_points(codes::e02dbf, *m, bicubic(*px, *py, lamda, mu, c), x, y, ff, ifail);
}

inline bool e02dff(Int mx, Int my, Int px, Int py, In x, In y, In lamda, In mu, In c, float* ff,
                   float* /*wrk*/, Int lwrk, Integer* /*iwrk*/, Int liwrk, Integer* ifail) {
  const GridArguments grid = {{*mx, *my}, {}};
  if (grid.check_line_counts(1) || !has_knot_counts(*px, *py) ||
      lengths::e02dff::lwrk(*mx, *my, *px, *py).check(*lwrk) ||
      lengths::e02dff::liwrk(*mx, *my, *px, *py).check(*liwrk)) {
    return false;
  }
  const NarrowSurface surface = bicubic(*px, *py, lamda, mu, c);
  return with_guard(codes::e02dff, ifail, [&](Status& /*fault*/) {
    return (grid.size() == 1 && at_one_point(surface, *x, *y, ff)) ||
           on_a_grid(surface, {std::span(x, *mx), std::span(y, *my)}, ff);
  });
}

}  // namespace knotwork::abi::single::quick_path
