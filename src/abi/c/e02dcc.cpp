#include "abi/c/smoothing_storage.h"
#include "abi/routines/bicubic/grid_smoothing.h"

using namespace knotwork::abi;

void e02dcc(Nag_Start start, Integer mx, const double* x, Integer my, const double* y,
            const double* f, double s, Integer nxest, Integer nyest, double* fp,
            Nag_Comm* warmstartinf, Nag_2dSpline* spline, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::no_earlier_call, NE_ENUMTYPE_WARM},
      {Cause::point_count, NE_INT_ARG_LT},
      {Cause::knot_count, NE_INT_ARG_LT},
      {Cause::smoothing_factor, NE_REAL_ARG_LT},
      {Cause::too_few_knots_to_interpolate, NE_SF_D_K_CONS},
      {Cause::lines_out_of_order, NE_NOT_STRICTLY_INCREASING},
      {Cause::knot_limit, NE_NUM_KNOTS_2D_GT_RECT},
      {Cause::no_convergence, NE_SPLINE_COEFF_CONV},
      {Cause::start_mode, NE_BAD_PARAM},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::singular, NE_BAD_PARAM},
      {Cause::overflow, NE_BAD_PARAM},
  };
  c::run("e02dcc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"f", f},
                                          {"fp", fp},
                                          {"warmstartinf", warmstartinf},
                                          {"spline", spline}})) {
      return fault;
    }
    c::SmoothingStorage storage(c::SmoothingStorage::Owner::grid, start, *spline);
    if (Status fault = storage.check_start()) return fault;
    GridSmoothingCall call = {.grid = {{mx, my}, {x, y}},
                              .f = f,
                              .smoothing = {.s = s, .most_knots = {nxest, nyest}, .fp = fp}};
    if (Status fault = call.check_scalars()) return fault;

    const bool warm = start == Nag_Warm;
    if (warm && !c::holds_state(*warmstartinf)) return c::no_earlier_call();
    c::WarmStartBlocks state(warm, GridSmoothingCall::state_reals,
                             GridSmoothingCall::state_integers, *warmstartinf);
    call.reals = state.reals();
    call.integers = state.integers();

    storage.prepare(call.smoothing);
    Status status = call.run();
    if (storage.finish(status)) state.hand_over();
    return status;
  });
}
