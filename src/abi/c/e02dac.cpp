#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/given_knots.h"

using namespace knotwork::abi;

void e02dac(Integer m, const double* x, const double* y, const double* f, const double* w,
            const Integer* point, double* dl, double eps, double* sigma, Integer* rank,
            Nag_2dSpline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT},
      {Cause::knot_count, NE_CONSTRAINT},
      {Cause::knots_out_of_order, NE_KNOTS_CONS},
      {Cause::knot_outside_data, NE_KNOTS_CONS},
      {Cause::knots_coincide, NE_KNOTS_COINCIDE},
      {Cause::all_equal, NE_KNOTS_COINCIDE},
      {Cause::panel_lists, NE_PANEL_ORDER},
      {Cause::too_little_weight, NE_WEIGHT_ZERO},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::overflow, NE_BAD_PARAM},
  };
  c::run("e02dac", codes, fail, [&]() -> Status {
    if (Status fault = c::check_struct(spline)) return fault;
    const GivenKnotsCall call = {.spline = c::arguments_of(*spline),
                                 .points = {m, {x, y}},
                                 .f = f,
                                 .w = w,
                                 .point = point,
                                 .eps = eps,
                                 .output = {{spline->lamda, spline->mu}, spline->c},
                                 .dl = dl,
                                 .sigma = sigma,
                                 .rank = rank};
    if (Status fault = call.check_sizes()) return fault;
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"f", f},
                                          {"w", w},
                                          {"point", point},
                                          {"dl", dl},
                                          {"sigma", sigma},
                                          {"rank", rank}})) {
      return fault;
    }
    return call.run();
  });
}
