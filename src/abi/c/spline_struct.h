// Nag_2dSpline. Programs fill it by hand, so only a warm start may rely on how it was made.
#pragma once

#include "abi/c/block.h"
#include "abi/c/fail.h"
#include "abi/routines/bicubic/smoothing.h"

namespace knotwork::abi::c {

constexpr SplineNames struct_names = {
    {"spline->nx", "spline->ny"}, {"spline->lamda", "spline->mu"}, "spline->c"};

inline SplineArguments arguments_of(const Nag_2dSpline& spline) {
  return {struct_names, {spline.nx, spline.ny}, {spline.lamda, spline.mu}, spline.c};
}

/// The struct must exist, and if its counts make sense so must its arrays.
inline Status check_struct(const Nag_2dSpline* spline) {
  if (Status fault = check_not_null({{"spline", spline}})) return fault;
  if (Status fault = arguments_of(*spline).check_knot_counts()) return fault;
  return check_not_null({{struct_names.knots[x_axis], spline->lamda},
                         {struct_names.knots[y_axis], spline->mu},
                         {struct_names.coefficients, spline->c}});
}

/// New arrays for a spline with up to these many knots.
class SplineBlocks {
 public:
  explicit SplineBlocks(PerAxis<Index> knots)
      : lamda_(allocate<double>(knots[x_axis])),
        mu_(allocate<double>(knots[y_axis])),
        c_(allocate<double>((knots[x_axis] - end_knots) * (knots[y_axis] - end_knots))) {}

  [[nodiscard]] SplineOutput output() const { return {{lamda_.get(), mu_.get()}, c_.get()}; }

  /// What the struct pointed to before is not released: it may be rubbish.
  void hand_to(Nag_2dSpline& spline) {
    spline.lamda = lamda_.release();
    spline.mu = mu_.release();
    spline.c = c_.release();
  }

 private:
  Block<double> lamda_;
  Block<double> mu_;
  Block<double> c_;
};

}  // namespace knotwork::abi::c
