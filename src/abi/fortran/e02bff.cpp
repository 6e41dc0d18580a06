#include "abi/fortran/ifail.h"
#include "abi/routines/curve/many_points.h"

using namespace knotwork;
using namespace knotwork::abi;

void e02bff_(const Integer* start, const Integer* ncap7, const double* lamda, const double* c,
             const Integer* deriv, const Integer* /*xord*/, const double* x, Integer* ixloc,
             const Integer* nx, double* s, const Integer* lds, Integer* iwrk, const Integer* liwrk,
             Integer* ifail) {
  fortran::run(codes::e02bff, ifail, [&]() -> Status {
    constexpr std::array<Index, 5> starts = {0, 1, 2, 10, 11};
    const auto* const mode = std::ranges::find(starts, *start);
    if (mode == starts.end()) {
      return Fault(Cause::start_mode, "{}, but it must be 0, 1, 2, 10 or 11.",
                   Count{"start", *start});
    }
    return ManyPointsCall{
        .use = index_uses[mode - starts.begin()],
        .spline = {curve_argument_names, *ncap7, lamda, c},
        .highest_derivative = static_cast<int>(std::abs(std::clamp<Index>(*deriv, -3, 3))),
        .side = *deriv < 0 ? Side::left : Side::right,
        .x = x,
        .ixloc = ixloc,
        .nx = *nx,
        .s = s,
        .stride = {"lds", *lds},
        .iwrk = iwrk,
        .liwrk = *liwrk}
        .run();
  });
}
