#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e01aaf_(double* a, double* b, double* c, const Integer* /*n1*/, const Integer* /*n2*/,
             const Integer* n, const double* x) {
  fortran::run_without_ifail(codes::e01aaf,
                             [&]() -> Status { return interpolate_by_aitken(*n, a, b, c, *x); });
}
