#include "abi/c/smoothing_storage.h"
#include "abi/routines/bicubic/scattered_smoothing.h"

using namespace knotwork::abi;

void e02ddc(Nag_Start start, Integer m, const double* x, const double* y, const double* f,
            const double* weights, double s, Integer nxest, Integer nyest, double* fp,
            Integer* rank, double* warmstartinf, Nag_2dSpline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::no_earlier_call, NE_ENUMTYPE_WARM},
      {Cause::knot_count, NE_INT_ARG_LT},
      {Cause::smoothing_factor, NE_REAL_ARG_LE},
      {Cause::point_count, NE_NON_ZERO_WEIGHTS},
      {Cause::too_little_weight, NE_NON_ZERO_WEIGHTS},
      {Cause::all_equal, NE_ALL_ELEMENTS_EQUAL},
      {Cause::knot_limit, NE_NUM_KNOTS_2D_GT_SCAT},
      {Cause::too_many_coefficients, NE_NUM_COEFF_GT},
      {Cause::no_place_for_knot, NE_NO_ADDITIONAL_KNOTS},
      {Cause::no_convergence, NE_SPLINE_COEFF_CONV},
      {Cause::start_mode, NE_BAD_PARAM},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::overflow, NE_BAD_PARAM},
  };
  c::run("e02ddc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"f", f},
                                          {"weights", weights},
                                          {"fp", fp},
                                          {"rank", rank},
                                          {"warmstartinf", warmstartinf},
                                          {"spline", spline}})) {
      return fault;
    }
    c::SmoothingStorage storage(c::SmoothingStorage::Owner::scattered, start, *spline);
    if (Status fault = storage.check_start()) return fault;
    ScatteredSmoothingCall call = {.points = {m, {x, y}},
                                   .f = f,
                                   .w = weights,
                                   .w_name = "weights",
                                   .smoothing = {.s = s, .most_knots = {nxest, nyest}, .fp = fp},
                                   .rank = rank,
                                   .polynomial_residual = warmstartinf};
    if (Status fault = call.check_scalars()) return fault;
    storage.prepare(call.smoothing);
    DeficiencyAllowance unlimited(Length::largest);
    Status status = call.run(unlimited);
    storage.finish(status);
    return status;
  });
}
