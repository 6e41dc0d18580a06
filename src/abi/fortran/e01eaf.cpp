#include "abi/fortran/ifail.h"
#include "abi/routines/triangles/triangles.h"

using namespace knotwork::abi;

void e01eaf_(const Integer* n, const double* x, const double* y, Integer* triang, Integer* ifail) {
  FitWatch fit({{"n", n}});
  fortran::run(codes::e01eaf, fit, ifail, [&]() -> Status {
    return triangulate_nodes({"n", *n}, x, y, triang);
  });
}
