#include "abi/fortran/ifail.h"
#include "abi/routines/curve/fits.h"

using namespace knotwork::abi;

void e02baf_(const Integer* m, const Integer* ncap7, const double* x, const double* y,
             const double* w, double* lamda, double* /*work1*/, double* /*work2*/, double* c,
             double* ss, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::knots_out_of_order, 1},
      {Cause::knot_outside_data, 1},
      {Cause::weight_not_positive, 2},
      {Cause::lines_out_of_order, 3},
      {Cause::coordinate_not_finite, 3},
      {Cause::value_not_finite, 3},
      {Cause::overflow, 3},
      {Cause::knot_count, 4},
      {Cause::point_count, 4},
      {Cause::too_few_abscissae, 4},
      {Cause::all_equal, 4},
      {Cause::b_spline_without_point, 5},
      {Cause::singular, 5},
  };
  fortran::run("e02baf", codes, ifail, [&]() -> Status {
    const CurvePointArguments points = {*m, x, y, w};
    const CurveArguments spline = {curve_argument_names, *ncap7, lamda};
    if (Status fault = spline.check_knot_count()) return fault;
    if (Status fault = points.check_point_count()) return fault;
    return fit_on_given_knots(points, spline, lamda, c, ss);
  });
}
