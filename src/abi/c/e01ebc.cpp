#include "abi/c/fail.h"
#include "abi/routines/triangles/triangles.h"

using namespace knotwork::abi;

void e01ebc(Integer m, Integer n, const double* x, const double* y, const double* f,
            const Integer* triang, const double* px, const double* py, double* pf, NagError* fail) {
  c::run(codes::e01ebc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"f", f},
                                          {"triang", triang},
                                          {"px", px},
                                          {"py", py},
                                          {"pf", pf}})) {
      return fault;
    }
    return evaluate_on_flat_triangles({n, x, y, triang}, f, m, px, py, pf);
  });
}
