#include "abi/fortran/ifail.h"
#include "abi/routines/triangles/triangles.h"

using namespace knotwork::abi;

void e01sbf_(const Integer* m, const double* x, const double* y, const double* f,
             const Integer* triang, const double* grads, const double* px, const double* py,
             double* pf, Integer* ifail) {
  fortran::run(codes::e01sbf, ifail, [&]() -> Status {
    return evaluate_on_cubic_triangles({*m, x, y, triang}, f, grads, {*px, *py}, pf);
  });
}
