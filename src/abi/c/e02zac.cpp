#include "abi/c/fail.h"
#include "abi/routines/bicubic/panel_lists.h"

using namespace knotwork::abi;

void e02zac(Integer px, Integer py, const double* lamda, const double* mu, Integer m,
            const double* x, const double* y, Integer* point, NagError* fail) {
  c::run(codes::e02zac, fail, [&]() -> Status {
    const SplineArguments spline = {argument_names, {px, py}, {lamda, mu}};
    const PointArguments points = {m, {x, y}};
    if (Status fault = spline.check_knot_counts()) return fault;
    if (Status fault = points.check_point_count(1)) return fault;
    if (Status fault = c::check_not_null(
            {{"lamda", lamda}, {"mu", mu}, {"x", x}, {"y", y}, {"point", point}})) {
      return fault;
    }
    return make_panel_lists(spline, points, point);
  });
}
