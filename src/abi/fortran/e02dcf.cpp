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
  fortran::run(codes::e02dcf, ifail, [&]() -> Status {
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
