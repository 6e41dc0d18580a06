#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02ajf_(const Integer* np1, const double* xmin, const double* xmax, const double* a,
             const Integer* ia1, const Integer* la, const double* qatm1, double* aintc,
             const Integer* iaint1, const Integer* laint, Integer* ifail) {
  fortran::run(codes::e02ajf, ifail, [&]() -> Status {
    return integrate_series(
        {{"np1", *np1}, 1, a, {{"ia1", *ia1}, Count{"la", *la}}, {*xmin, *xmax}}, *qatm1, aintc,
        {{"iaint1", *iaint1}, Count{"laint", *laint}});
  });
}
