#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/evaluation.h"

using namespace knotwork::abi;

void e02dec(Integer m, const double* x, const double* y, double* ff, Nag_2dSpline* spline,
            NagError* fail) {
  c::run(codes::e02dec, fail, [&]() -> Status {
    const PointArguments points = {m, {x, y}};
    if (Status fault = points.check_point_count(1)) return fault;
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"x", x}, {"y", y}, {"ff", ff}})) {
      return fault;
    }
    return evaluate_at_points(c::arguments_of(*spline), points, ff);
  });
}
