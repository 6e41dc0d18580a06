#include "abi/fortran/ifail.h"
#include "abi/fortran/start.h"
#include "abi/routines/curve/smoothing.h"

using namespace knotwork;
using namespace knotwork::abi;

void e02bef_(const char* start, const Integer* m, const double* x, const double* y, const double* w,
             const double* s, const Integer* nest, Integer* n, double* lamda, double* c, double* fp,
             double* wrk, const Integer* lwrk, Integer* iwrk, Integer* ifail,
             Charlen /*length_start*/) {
  FitWatch fit({{"m", m}, {"s", s}, {"nest", nest}}, {{"n", n}, {"fp", fp}});
  fortran::run(codes::e02bef, fit, ifail, [&]() -> Status {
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
    if (Status fault = lengths::e02bef::lwrk(*m, *nest).check(*lwrk)) return fault;
    return call.run(fit.policy());
  });
}
