#include "abi/c/curve_struct.h"
#include "abi/routines/curve/evaluation.h"

using namespace knotwork;
using namespace knotwork::abi;

void e02bcc(Nag_DerivType derivs, double x, double* s, Nag_Spline* spline, NagError* fail) {
  const bool has_side = derivs == Nag_LeftDerivs || derivs == Nag_RightDerivs;
  const Side side = derivs == Nag_LeftDerivs ? Side::left : Side::right;
  if (has_side && c::try_quick_path(spline, x, side, s)) return c::succeed(codes::e02bcc, fail);
  c::run(codes::e02bcc, fail, [&]() -> Status {
    if (!has_side) {
      return Fault(Cause::bad_enumerator, "{}, but it must be Nag_LeftDerivs or Nag_RightDerivs.",
                   Count{"derivs", derivs});
    }
    if (Status fault = c::check_struct(spline)) return fault;
    if (Status fault = c::check_not_null({{"s", s}})) return fault;
    return explain_refused_point(c::arguments_of(*spline), x, nullptr);
  });
}
