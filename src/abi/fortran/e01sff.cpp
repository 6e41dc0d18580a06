#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/one_radius.h"

using namespace knotwork::abi;

void e01sff_(const Integer* m, const double* x, const double* y, const double* f, const double* rnw,
             const double* fnodes, const double* px, const double* py, double* pf, Integer* ifail) {
  fortran::run(codes::e01sff, ifail, [&]() -> Status {
    return value_with_one_radius(nodes_of(*m, x, y), f, *rnw, fnodes, *px, *py, pf);
  });
}
