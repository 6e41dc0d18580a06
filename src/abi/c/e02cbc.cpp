#include "abi/c/fail.h"
#include "abi/routines/polynomial/surfaces.h"

using namespace knotwork::abi;

void e02cbc(Integer mfirst, Integer mlast, Integer k, Integer l, const double x[], double xmin,
            double xmax, double y, double ymin, double ymax, double ff[], const double a[],
            NagError* fail) {
  c::run(codes::e02cbc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"ff", ff}, {"a", a}})) return fault;
    return AlongLineCall{mfirst, mlast, k, l, x, {xmin, xmax}, y, {ymin, ymax}, ff, a}.run();
  });
}
