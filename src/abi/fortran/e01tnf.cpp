#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01tnf_(const Integer* m, const double* x, const double* f, const Integer* iq,
             const double* rq, const Integer* n, const double* xe, double* q, double* qx,
             Integer* ifail) {
  fortran::run(codes::e01tnf, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(5, *m, x), f, rules_in_5d};
    return data.evaluate(iq, rq, points_of(5, *n, xe), q, {5, *n, qx});
  });
}
