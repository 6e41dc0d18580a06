// Programs evaluate one point a call, in a hot loop, where converting a whole spline would cost far
// more than the value. Each function here widens only the piece that it needs, and takes the
// arguments of its routine. It returns true if it has dealt with the call, and then any fault is in
// `fault`. Whatever is unusual it leaves to the whole conversion, which gives the same results.
#pragma once

#include "abi/fortran/workspace.h"
#include "abi/routines/curve/evaluation.h"
#include "abi/routines/polynomial/series.h"
#include "abi/routines/triangles/triangles.h"
#include "abi/single/conversion.h"
#include "function/spline/float_curves.h"
#include "function/spline/float_surface.h"

namespace knotwork::abi::single {

template <class Shortcut>
bool takes_shortcut(RoutineCodes routine, Integer* ifail, const Shortcut& shortcut) {
  bool is_done = true;
  Status fault = success;
  try {
    const DefaultFloatScope scope;
    is_done = shortcut(fault);
  } catch (...) {
    fault = fault_of_exception();
  }
  if (fault) fortran::report(routine, *fault, ifail);
  if (is_done && !fault) *ifail = 0;
  return is_done;
}

namespace shortcut {

using Int = const Integer*;
using In = const float*;

/// Stores them all, or none if one is not finite as a float.
template <std::size_t Count>
bool store(const std::array<double, Count>& values, float* to) {
  if (!std::ranges::all_of(values, fits_in_float)) return false;
  std::ranges::transform(values, to, [](double value) { return static_cast<float>(value); });
  return true;
}
inline bool store(double value, float* to) { return store(std::array{value}, to); }

inline bool has_domain(Index count, In knots) {
  return count >= 2 * end_knots && count <= longest_array &&
         knots[cubic] < knots[count - end_knots];
}

inline bool e01sbf(Int m, In x, In y, In f, Int triang, In grads, In px, In py, float* pf,
                   Status& fault) {
  double value = 0;
  fault = evaluate_on_cubic_triangles({*m, x, y, triang}, f, grads, {*px, *py}, &value);
  if ((fault && !fault->has_result) || store(value, pf)) return true;
  fault = success;
  return false;
}

inline bool e02bbf(Int ncap7, In lamda, In c, In x, float* s, Status& fault) {
  if (!has_domain(*ncap7, lamda)) return false;
  const FloatCurve curve = {std::span(lamda, *ncap7), c};
  if (curve.domain().contains(*x)) return store(curve.value(*x), s);
  fault = check_in_domain(*x, curve.domain());
  *s = 0;
  return true;
}

inline bool e02bcf(Int ncap7, In lamda, In c, In x, Int left, float* s, Status& fault) {
  if (!has_domain(*ncap7, lamda)) return false;
  const FloatCurve curve = {std::span(lamda, *ncap7), c};
  if (curve.domain().contains(*x))
    return store(curve.derivatives(*x, *left == 1 ? Side::left : Side::right), s);
  fault = check_in_domain(*x, curve.domain());
  return true;
}

// These two report no fault, and guard the floating-point mode themselves.
inline bool e02aef(Int nplus1, In a, In xcap, float* p) {
  return try_short_way(*nplus1, a, *xcap, p);
}
inline bool e02akf(Int np1, In xmin, In xmax, In a, Int ia1, Int la, In x, float* result) {
  return try_short_way(*np1, a, *ia1, *la, *xmin, *xmax, *x, result);
}

inline bool e01bgf(Int n, In x, In f, In d, Int m, In px, float* pf, float* pd, Status& /*fault*/) {
  if (*m != 1 || *n < 2 || *n > longest_array) return false;
  const auto [value, slope] = hermite_at(std::span(x, *n), f, d, *px);
  return fits_in_float(value) && (pd == nullptr || store(slope, pd)) && store(value, pf);
}

inline bool e01bff(Int n, In x, In f, In d, Int m, In px, float* pf, Status& fault) {
  return e01bgf(n, x, f, d, m, px, pf, nullptr, fault);
}

bool at_few_points(const FloatSurface& surface, const FloatCoordinates& points, float* ff,
                   Status& fault);
bool on_a_grid(const FloatSurface& surface, const FloatCoordinates& lines, float* ff);

inline FloatSurface bicubic(Index px, Index py, In lamda, In mu, In c) {
  return {{std::span(lamda, px), std::span(mu, py)}, {cubic, cubic}, c};
}

inline bool e02def(Int m, Int px, Int py, In x, In y, In lamda, In mu, In c, float* ff,
                   float* /*wrk*/, Integer* /*iwrk*/, Status& fault) {
  if (*m < 1 || SplineArguments{argument_names, {*px, *py}, {}}.check_knot_counts()) return false;
  const FloatSurface surface = bicubic(*px, *py, lamda, mu, c);
  if (*m == 1 && store(bicubic_at(surface, *x, *y), ff)) return true;
  return at_few_points(surface, {std::span(x, *m), std::span(y, *m)}, ff, fault);
}

inline bool e02dbf(Int m, Int px, Int py, In x, In y, float* ff, In lamda, In mu, Int /*point*/,
                   Int npoint, In c, Int nc, Status& fault) {
  const SplineArguments spline = {argument_names, {*px, *py}, {}};
  return *m >= 1 && !spline.check_knot_counts() &&
         !fortran::check_npoint(*npoint, spline, {*m, {}}) && !fortran::check_nc(*nc, spline) &&
         e02def(m, px, py, x, y, lamda, mu, c, ff, nullptr, nullptr, fault);
}

inline bool e02dff(Int mx, Int my, Int px, Int py, In x, In y, In lamda, In mu, In c, float* ff,
                   float* /*wrk*/, Int lwrk, Integer* /*iwrk*/, Int liwrk, Status& /*fault*/) {
  const SplineArguments spline = {argument_names, {*px, *py}, {}};
  const GridArguments grid = {{*mx, *my}, {}};
  if (grid.check_line_counts(1) || spline.check_knot_counts() ||
      fortran::check_workspace(spline, grid, *lwrk, *liwrk)) {
    return false;
  }
  const FloatSurface surface = bicubic(*px, *py, lamda, mu, c);
  return (grid.size() == 1 && store(bicubic_at(surface, *x, *y), ff)) ||
         on_a_grid(surface, {std::span(x, *mx), std::span(y, *my)}, ff);
}

}  // namespace shortcut
}  // namespace knotwork::abi::single
