#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/conditions.h"

using namespace knotwork::abi;
using knotwork::Index;

void e02agf_(const Integer* m, const Integer* kplus1, const Integer* lda, const double* xmin,
             const double* xmax, const double* x, const double* y, const double* w,
             const Integer* mf, const double* xf, const double* yf, const Integer* lyf,
             const Integer* ip, double* a, double* s, Integer* np1, double* wrk,
             const Integer* lwrk, Integer* /*iwrk*/, const Integer* liwrk, Integer* ifail) {
  FitWatch fit({{"m", m}, {"kplus1", kplus1}, {"mf", mf}}, {{"np1", np1}});
  fortran::run(codes::e02agf, fit, ifail, [&]() -> Status {
    const ConditionArguments fixed = {{"mf", *mf}, "xf", xf, "ip", ip, "yf", yf, {*xmin, *xmax}};
    const ConstrainedFitCall call = {
        *m, {"kplus1", *kplus1}, 1, x, y, w, fixed, {"lda", *lda}, Layout::by_columns};
    Index n = 0;
    Index highest = 0;
    if (Status fault = call.check_sizes(n, highest)) return fault;
    if (Status fault = lengths::e02agf::lyf(*mf, n - *mf).check(*lyf)) return fault;
    if (Status fault = lengths::e02agf::lwrk(*m, *kplus1, *mf, n - *mf, highest).check(*lwrk))
      return fault;
    if (Status fault = lengths::e02agf::liwrk(*mf).check(*liwrk)) return fault;
    const Index residuals_start = 2 * (n + 1) + 3 * (call.m + *kplus1);
    if (Status fault = call.run(a, s, wrk + residuals_start)) return fault;
    *np1 = static_cast<Integer>(n + 1);
    return success;
  });
}
