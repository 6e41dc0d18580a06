#include "abi/fortran/ifail.h"
#include "abi/fortran/start.h"
#include "abi/routines/bicubic/grid_smoothing.h"

using namespace knotwork;
using namespace knotwork::abi;

void e02dcf_(const char* start, const Integer* mx, const double* x, const Integer* my,
             const double* y, const double* f, const double* s, const Integer* nxest,
             const Integer* nyest, Integer* nx, double* lamda, Integer* ny, double* mu, double* c,
             double* fp, double* wrk, const Integer* lwrk, Integer* iwrk, const Integer* liwrk,
             Integer* ifail, Charlen /*length_start*/) {
  FitWatch fit({{"mx", mx}, {"my", my}, {"s", s}, {"nxest", nxest}, {"nyest", nyest}},
               {{"nx", nx}, {"ny", ny}, {"fp", fp}});
  fortran::run(codes::e02dcf, fit, ifail, [&]() -> Status {
    const fortran::Start mode(start);
    const GridSmoothingCall call = {
        .grid = {{*mx, *my}, {x, y}},
        .f = f,
        .smoothing = {mode.is_warm(), *s, {*nxest, *nyest}, {nx, ny}, {{lamda, mu}, c}, fp},
        .reals = wrk,
        .integers = iwrk};
    if (Status fault = mode.check()) return fault;
    if (Status fault = call.check_scalars()) return fault;
    if (Status fault = lengths::e02dcf::lwrk(*mx, *my, *nxest, *nyest).check(*lwrk)) return fault;
    if (Status fault = lengths::e02dcf::liwrk(*mx, *my, *nxest, *nyest).check(*liwrk)) return fault;
    return call.run(fit.policy());
  });
}
