#include "abi/fortran/ifail.h"
#include "abi/routines/triangles/triangles.h"

using namespace knotwork::abi;

void e01saf_(const Integer* m, const double* x, const double* y, const double* f, Integer* triang,
             double* grads, Integer* ifail) {
  FitWatch fit({{"m", m}});
  fortran::run(codes::e01saf, fit, ifail,
               [&]() -> Status { return interpolate_on_triangles(*m, x, y, f, triang, grads); });
}
