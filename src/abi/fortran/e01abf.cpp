#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e01abf_(const Integer* n, const double* p, double* a, double* g, const Integer* /*n1*/,
             const Integer* /*n2*/, Integer* ifail) {
  fortran::run(codes::e01abf, ifail,
               [&]() -> Status { return interpolate_in_table(*n, *p, a, g); });
}
