#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02akf_(const Integer* np1, const double* xmin, const double* xmax, const double* a,
             const Integer* ia1, const Integer* la, const double* x, double* result,
             Integer* ifail) {
  if (try_quick_path(*np1, a, *ia1, *la, *xmin, *xmax, *x, result)) return fortran::succeed(ifail);
  fortran::run(codes::e02akf, ifail, [&]() -> Status {
    return evaluate_series_at(
        {{"np1", *np1}, 1, a, {{"ia1", *ia1}, Count{"la", *la}}, {*xmin, *xmax}}, *x, result);
  });
}
