#include "abi/c/fail.h"
#include "abi/routines/triangles/triangles.h"

using namespace knotwork::abi;

void e01skc(Integer m, const double* x, const double* y, const double* f, const Integer* triang,
            const double* grads, double px, double py, double* pf, NagError* fail) {
  c::run(codes::e01skc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"y", y}, {"f", f}, {"triang", triang}, {"grads", grads}, {"pf", pf}})) {
      return fault;
    }
    return evaluate_on_cubic_triangles({m, x, y, triang}, f, grads, {px, py}, pf);
  });
}
