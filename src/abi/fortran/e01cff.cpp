#include "abi/fortran/ifail.h"
#include "abi/routines/monotone/yield_curve.h"

using namespace knotwork::abi;

void e01cff_(const Integer* m, const double* x, double* val, double* fwd, double* comm,
             Integer* ifail) {
  fortran::run(codes::e01cff, ifail,
               [&]() -> Status { return evaluate_yield_curve(*m, x, val, fwd, comm); });
}
