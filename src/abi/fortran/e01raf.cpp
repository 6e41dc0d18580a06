#include "abi/fortran/ifail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;

void e01raf_(const Integer* n, const double* x, const double* f, Integer* m, double* a, double* u,
             Integer* /*iw*/, Integer* ifail) {
  FitWatch fit({{"n", n}}, {{"m", m}});
  fortran::run(codes::e01raf, fit, ifail,
               [&]() -> Status { return interpolate_by_fraction(*n, x, f, m, a, u); });
}
