#include "abi/fortran/ifail.h"
#include "abi/routines/bicubic/panel_lists.h"

using namespace knotwork::abi;

void e02zaf_(const Integer* px, const Integer* py, const double* lamda, const double* mu,
             const Integer* m, const double* x, const double* y, Integer* point,
             const Integer* npoint, Integer* /*adres*/, const Integer* nadres, Integer* ifail) {
  fortran::run(codes::e02zaf, ifail, [&]() -> Status {
    const SplineArguments spline = {argument_names, {*px, *py}, {lamda, mu}};
    const PointArguments points = {*m, {x, y}};
    if (Status fault = spline.check_knot_counts()) return fault;
    if (Status fault = points.check_point_count(1)) return fault;
    if (Status fault = lengths::e02zaf::nadres(*px, *py).check(*nadres)) return fault;
    if (Status fault = lengths::e02zaf::npoint(*px, *py, *m).check(*npoint)) return fault;
    return make_panel_lists(spline, points, point);
  });
}
