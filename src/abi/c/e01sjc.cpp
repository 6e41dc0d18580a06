#include "abi/c/fail.h"
#include "abi/routines/triangles/triangles.h"

using namespace knotwork::abi;

void e01sjc(Integer m, const double* x, const double* y, const double* f, Integer* triang,
            double* grads, NagError* fail) {
  FitWatch fit({{"m", &m}});
  c::run(codes::e01sjc, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"y", y}, {"f", f}, {"triang", triang}, {"grads", grads}})) {
      return fault;
    }
    return interpolate_on_triangles(m, x, y, f, triang, grads);
  });
}
