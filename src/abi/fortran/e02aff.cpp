#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02aff_(const Integer* nplus1, const double* f, double* a, Integer* ifail) {
  FitWatch fit({{"nplus1", nplus1}});
  fortran::run(codes::e02aff, fit, ifail,
               [&]() -> Status { return interpolate_at_extrema(*nplus1, f, a); });
}
