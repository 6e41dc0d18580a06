#include "abi/fortran/ifail.h"
#include "abi/routines/triangles/triangles.h"

using namespace knotwork::abi;

void e01ebf_(const Integer* m, const Integer* n, const double* x, const double* y, const double* f,
             const Integer* triang, const double* px, const double* py, double* pf,
             Integer* ifail) {
  fortran::run(codes::e01ebf, ifail, [&]() -> Status {
    return evaluate_on_flat_triangles({*n, x, y, triang}, f, *m, px, py, pf);
  });
}
