#include "abi/fortran/ifail.h"
#include "abi/fortran/start.h"
#include "abi/routines/curve/smoothing.h"

using namespace knotwork;
using namespace knotwork::abi;

void e02bef_(const char* start, const Integer* m, const double* x, const double* y, const double* w,
             const double* s, const Integer* nest, Integer* n, double* lamda, double* c, double* fp,
             double* wrk, const Integer* lwrk, Integer* iwrk, Integer* ifail,
             Charlen /*length_start*/) {
  static constexpr Code codes[] = {
      {Cause::point_count, 1},
      {Cause::knot_count, 1},
      {Cause::array_length, 1},
      {Cause::smoothing_factor, 1},
      {Cause::too_few_knots_to_interpolate, 1},
      {Cause::start_mode, 1},
      {Cause::coordinate_not_finite, 1},
      {Cause::value_not_finite, 1},
      {Cause::singular, 1},
      {Cause::overflow, 1},
      {Cause::weight_not_positive, 2},
      {Cause::lines_out_of_order, 3},
      {Cause::knot_limit, 4},
      {Cause::no_convergence, 5},
  };
  fortran::run("e02bef", codes, ifail, [&]() -> Status {
    const fortran::Start mode(start);
    const CurveSmoothingCall call = {.warm = mode.is_warm(),
                                     .points = {*m, x, y, w},
                                     .s = *s,
                                     .nest = *nest,
                                     .rule = BatchRule::whole_multiples,
                                     .fp = fp,
                                     .n = n,
                                     .lamda = lamda,
                                     .c = c,
                                     .reals = wrk,
                                     .integers = iwrk};
    if (Status fault = mode.check()) return fault;
    if (Status fault = call.check_scalars()) return fault;
    const Index least = 4 * call.points.m + 16 * call.nest + 41;
    if (Status fault = check_length({"lwrk", *lwrk}, least, "4*m+16*nest+41")) return fault;
    return call.run();
  });
}
