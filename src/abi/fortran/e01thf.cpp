#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01thf_(const Integer* m, const double* x, const double* y, const double* z, const double* f,
             const Integer* iq, const Integer* liq, const double* rq, const Integer* lrq,
             const Integer* n, const double* u, const double* v, const double* w, double* q,
             double* qx, double* qy, double* qz, Integer* ifail) {
  fortran::run(codes::e01thf, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(*m, x, y, z), f, rules_in_3d};
    if (Status fault = data.check_lengths(*liq, *lrq)) return fault;
    return data.evaluate(iq, rq, points_of(*n, u, v, w), q, {3, *n, nullptr, {qx, qy, qz}});
  });
}
