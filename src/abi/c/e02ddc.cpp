#include "abi/c/smoothing_storage.h"
#include "abi/routines/bicubic/scattered_smoothing.h"

using namespace knotwork::abi;

void e02ddc(Nag_Start start, Integer m, const double* x, const double* y, const double* f,
            const double* weights, double s, Integer nxest, Integer nyest, double* fp,
            Integer* rank, double* warmstartinf, Nag_2dSpline* spline, NagError* fail) {
  FitWatch fit({{"m", &m}, {"s", &s}, {"nxest", &nxest}, {"nyest", &nyest}},
               {{"nx", c::member_of(spline, &Nag_2dSpline::nx)},
                {"ny", c::member_of(spline, &Nag_2dSpline::ny)},
                {"fp", fp},
                {"rank", rank}});
  c::run(codes::e02ddc, fit, fail, [&]() -> Status {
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
    Status status = call.run(unlimited, fit.policy());
    storage.finish(status);
    return status;
  });
}
