#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02ahf_(const Integer* np1, const double* xmin, const double* xmax, const double* a,
             const Integer* ia1, const Integer* la, double* patm1, double* adif,
             const Integer* iadif1, const Integer* ladif, Integer* ifail) {
  fortran::run(codes::e02ahf, ifail, [&]() -> Status {
    return differentiate_series(
        {{"np1", *np1}, 1, a, {{"ia1", *ia1}, Count{"la", *la}}, {*xmin, *xmax}}, patm1, adif,
        {{"iadif1", *iadif1}, Count{"ladif", *ladif}});
  });
}
