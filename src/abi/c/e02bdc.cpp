#include "abi/c/curve_struct.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork::abi;

void e02bdc(Nag_Spline* spline, double* integral, NagError* fail) {
  c::run(codes::e02bdc, fail, [&]() -> Status {
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"integral", integral}})) return fault;
    return integrate_curve(c::arguments_of(*spline), integral);
  });
}
