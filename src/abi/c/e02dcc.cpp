#include "abi/c/smoothing_storage.h"
#include "abi/routines/bicubic/grid_smoothing.h"

using namespace knotwork::abi;

void e02dcc(Nag_Start start, Integer mx, const double* x, Integer my, const double* y,
            const double* f, double s, Integer nxest, Integer nyest, double* fp,
            Nag_Comm* warmstartinf, Nag_2dSpline* spline, NagError* fail) {
  FitWatch fit({{"mx", &mx}, {"my", &my}, {"s", &s}, {"nxest", &nxest}, {"nyest", &nyest}},
               {{"nx", c::member_of(spline, &Nag_2dSpline::nx)},
                {"ny", c::member_of(spline, &Nag_2dSpline::ny)},
                {"fp", fp}});
  c::run(codes::e02dcc, fit, fail, [&]() -> Status {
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
    Status status = call.run(fit.policy());
    if (storage.finish(status)) state.hand_over();
    return status;
  });
}
