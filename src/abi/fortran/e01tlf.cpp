#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01tlf_(const Integer* m, const double* x, const double* f, const Integer* iq,
             const double* rq, const Integer* n, const double* xe, double* q, double* qx,
             Integer* ifail) {
  fortran::run(codes::e01tlf, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(4, *m, x), f, rules_in_4d};
    return data.evaluate(iq, rq, points_of(4, *n, xe), q, {4, *n, qx});
  });
}
