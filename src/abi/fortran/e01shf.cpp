#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01shf_(const Integer* m, const double* x, const double* y, const double* f, const Integer* iq,
             const Integer* liq, const double* rq, const Integer* lrq, const Integer* n,
             const double* u, const double* v, double* q, double* qx, double* qy, Integer* ifail) {
  fortran::run(codes::e01shf, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(*m, x, y), f, rules_in_2d};
    if (Status fault = data.check_lengths(*liq, *lrq)) return fault;
    return data.evaluate(iq, rq, points_of(*n, u, v), q, {2, *n, nullptr, {qx, qy}});
  });
}
