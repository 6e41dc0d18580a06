// Nag_Spline. Programs fill it by hand, so only a warm start may rely on how it was made.
#pragma once

#include "abi/c/block.h"
#include "abi/c/fail.h"
#include "abi/routines/curve/evaluation.h"

namespace knotwork::abi::c {

constexpr CurveNames curve_struct_names = {"spline->n", "spline->lamda", "spline->c"};

inline CurveArguments arguments_of(const Nag_Spline& spline) {
  return {curve_struct_names, spline.n, spline.lamda, spline.c};
}

/// The struct must exist, and if its count makes sense so must its arrays.
inline Status check_struct(const Nag_Spline* spline) {
  if (Status fault = check_not_null({{"spline", spline}})) return fault;
  if (Status fault = arguments_of(*spline).check_knot_count()) return fault;
  return check_not_null(
      {{curve_struct_names.knots, spline->lamda}, {curve_struct_names.coefficients, spline->c}});
}

KNOTWORK_ALWAYS_INLINE inline bool try_quick_path(const Nag_Spline* spline, double x,
                                                  std::optional<Side> derivatives, double* s) {
  return spline != nullptr && are_given({spline->lamda, spline->c, s}) &&
         abi::try_quick_path(spline->n, spline->lamda, spline->c, x, derivatives, s);
}

}  // namespace knotwork::abi::c
