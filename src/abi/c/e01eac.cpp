#include "abi/c/fail.h"
#include "abi/routines/triangles/triangles.h"

using namespace knotwork::abi;

void e01eac(Integer n, const double* x, const double* y, Integer* triang, NagError* fail) {
  FitWatch fit({{"n", &n}});
  c::run(codes::e01eac, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"triang", triang}})) {
      return fault;
    }
    return triangulate_nodes({"n", n}, x, y, triang);
  });
}
