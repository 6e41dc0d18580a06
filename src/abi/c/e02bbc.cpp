#include "abi/c/curve_struct.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bbc(double x, double* s, Nag_Spline* spline, NagError* fail) {
  if (c::try_quick_path(spline, x, {}, s)) return c::succeed(codes::e02bbc, fail);
  c::run(codes::e02bbc, fail, [&]() -> Status {
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"s", s}})) return fault;
    return explain_refused_point(c::arguments_of(*spline), x, s);
  });
}
