#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/surfaces.h"

using namespace knotwork::abi;

void e02caf_(const Integer* m, const Integer* n, const Integer* k, const Integer* l,
             const double* x, const double* y, const double* f, const double* w,
             const Integer* mtot, double* a, const Integer* na, const double* xmin,
             const double* xmax, const double* nux, const Integer* inuxp1, const double* nuy,
             const Integer* inuyp1, double* /*work*/, const Integer* nwork, Integer* ifail) {
  FitWatch fit({{"n", n}, {"k", k}, {"l", l}});
  fortran::run(codes::e02caf, fit, ifail, [&]() -> Status {
    return LinesCall{m,    *n,   *k,  *l,      x,   y,       f,     w,   a,
                     xmin, xmax, nux, *inuxp1, nuy, *inuyp1, *mtot, *na, *nwork}
        .run();
  });
}
