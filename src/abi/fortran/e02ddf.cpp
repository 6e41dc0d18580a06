#include "abi/fortran/ifail.h"
#include "abi/fortran/start.h"
#include "abi/routines/bicubic/scattered_smoothing.h"

using namespace knotwork;
using namespace knotwork::abi;

namespace {

/// What a rank-deficient step can need beyond the documented length of WRK.
Length most_for_deficiency(Index nxest, Index nyest) {
  const Length u = nxest - end_knots;
  const Length v = nyest - end_knots;
  return u * v * (4 * max(u, v) + 2) + 4 * max(u, v);
}

Integer clipped(Length length) {
  return static_cast<Integer>(std::min<Index>(length.value(), std::numeric_limits<Integer>::max()));
}

}  // namespace

void e02ddf_(const char* start, const Integer* m, const double* x, const double* y, const double* f,
             const double* w, const double* s, const Integer* nxest, const Integer* nyest,
             Integer* nx, double* lamda, Integer* ny, double* mu, double* c, double* fp,
             Integer* rank, double* wrk, const Integer* lwrk, Integer* iwrk, const Integer* liwrk,
             Integer* ifail, Charlen /*length_start*/) {
  FitWatch fit({{"m", m}, {"s", s}, {"nxest", nxest}, {"nyest", nyest}},
               {{"nx", nx}, {"ny", ny}, {"fp", fp}, {"rank", rank}});
  fortran::run(codes::e02ddf, fit, ifail, [&]() -> Status {
    const fortran::Start mode(start);
    const ScatteredSmoothingCall call = {
        .points = {*m, {x, y}},
        .f = f,
        .w = w,
        .w_name = "w",
        .smoothing = {mode.is_warm(), *s, {*nxest, *nyest}, {nx, ny}, {{lamda, mu}, c}, fp},
        .rank = rank,
        .polynomial_residual = wrk};
    if (Status fault = mode.check()) return fault;
    if (Status fault = call.check_scalars()) return fault;
    const Length least = lengths::e02ddf::lwrk(*m, *nxest, *nyest).needed;
    if (least > *lwrk) {
      return Fault(Cause::array_length, "{}, but with {}, {} and {} it must be at least {}.",
                   Count{"lwrk", *lwrk}, Count{"m", *m}, Count{"nxest", *nxest},
                   Count{"nyest", *nyest}, least.value());
    }
    if (Status fault = lengths::e02ddf::liwrk(*m, *nxest, *nyest).check(*liwrk)) return fault;

    const Length in_use = surfit_workspace(*m, {cubic, cubic}, call.smoothing.most_knots);
    DeficiencyAllowance allowance(*lwrk - in_use.value());
    Status fault = call.run(allowance, fit.policy());
    if (!fault || fault->cause != Cause::workspace_for_deficiency) return fault;
    const Length wanted = in_use + allowance.wanted();
    const Length safe = least + most_for_deficiency(*nxest, *nyest);
    iwrk[0] = clipped(wanted);
    iwrk[1] = clipped(safe);
    return Fault(
        Cause::workspace_for_deficiency,
        "{}, but this rank-deficient step needs {}, and {} is enough for any. Enlarge WRK, "
        "keep its first element, and resume with START = 'W'.",
        Count{"lwrk", *lwrk}, wanted.value(), safe.value());
  });
}
