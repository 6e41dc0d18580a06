#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/curve_fits.h"

using namespace knotwork::abi;

void e02acf_(const double* x, const double* y, const Integer* n, double* a, const Integer* m1,
             double* ref) {
  FitWatch fit({{"n", n}, {"m1", m1}}, {{"ref", ref}});
  Integer print_and_return = -1;
  fortran::run(codes::e02acf, fit, &print_and_return, [&]() -> Status {
    return MinimaxCall{*n, x, y, {"m1", *m1}, 1, a, ref}.run();
  });
}
