#include "abi/fortran/ifail.h"
#include "abi/routines/grid/lookup.h"

using namespace knotwork::abi;

void e01zaf_(const Integer* d, const Integer* narr, const int* uniform, const double* axis,
             const Integer* lx, const double* v, const double* point, const Integer* method,
             const Integer* k, const double* wf, double* ans, Integer* ifail) {
  fortran::run(codes::e01zaf, ifail, [&]() -> Status {
    return LookupCall{*d,      narr, *uniform != 0, axis, *lx, v, point,
                      *method, 1,    "1, 2 or 3",   *k,   *wf}
        .run(ans);
  });
}
