#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02acf_(const double* x, const double* y, const Integer* n, double* a, const Integer* m1,
             double* ref) {
  fortran::run_without_ifail(codes::e02acf, [&]() -> Status {
    return MinimaxCall{*n, x, y, {"m1", *m1}, 1, a, ref}.run();
  });
}
