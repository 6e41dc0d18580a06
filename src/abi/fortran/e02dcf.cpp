#include "abi/fortran/ifail.h"
#include "abi/fortran/start.h"
#include "abi/routines/bicubic/grid_smoothing.h"

using namespace knotwork;
using namespace knotwork::abi;

namespace {

Status check_workspace(const GridSmoothingCall& call, Index lwrk, Index liwrk) {
  const auto [mx, my] = call.grid.counts;
  const auto [nxest, nyest] = call.smoothing.most_knots;
  const Length reals =
      Length(nxest) * my + (4 * (mx + my) + 11 * (nxest + nyest) + std::max(my, nxest) + 54);
  if (Status fault = check_length({"lwrk", lwrk}, reals,
                                  "4*(mx+my)+11*(nxest+nyest)+nxest*my+max(my,nxest)+54")) {
    return fault;
  }
  return check_length({"liwrk", liwrk}, 3 + mx + my + nxest + nyest, "3+mx+my+nxest+nyest");
}

}  // namespace

void e02dcf_(const char* start, const Integer* mx, const double* x, const Integer* my,
             const double* y, const double* f, const double* s, const Integer* nxest,
             const Integer* nyest, Integer* nx, double* lamda, Integer* ny, double* mu, double* c,
             double* fp, double* wrk, const Integer* lwrk, Integer* iwrk, const Integer* liwrk,
             Integer* ifail, Charlen /*length_start*/) {
  // Codes above 3 are taken to mean a usable spline, so every other trouble is 1.
  static constexpr Code codes[] = {
      {Cause::start_mode, 1},
      {Cause::point_count, 1},
      {Cause::smoothing_factor, 1},
      {Cause::too_few_knots_to_interpolate, 1},
      {Cause::knot_count, 1},
      {Cause::array_length, 1},
      {Cause::value_not_finite, 1},
      {Cause::singular, 1},
      {Cause::overflow, 1},
      {Cause::lines_out_of_order, 2, 3},
      {Cause::coordinate_not_finite, 2, 3},
      {Cause::knot_limit, 4},
      {Cause::no_convergence, 5},
  };
  fortran::run("e02dcf", codes, ifail, [&]() -> Status {
    const fortran::Start mode(start);
    const GridSmoothingCall call = {
        .grid = {{*mx, *my}, {x, y}},
        .f = f,
        .smoothing = {mode.is_warm(), *s, {*nxest, *nyest}, {nx, ny}, {{lamda, mu}, c}, fp},
        .reals = wrk,
        .integers = iwrk};
    if (Status fault = mode.check()) return fault;
    if (Status fault = call.check_scalars()) return fault;
    if (Status fault = check_workspace(call, *lwrk, *liwrk)) return fault;
    return call.run();
  });
}
