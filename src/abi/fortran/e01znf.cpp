#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01znf_(const Integer* d, const Integer* m, const double* x, const double* f,
             const Integer* iq, const double* rq, const Integer* n, const double* xe, double* q,
             double* qx, Integer* ifail) {
  fortran::run(codes::e01znf, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(*d, *m, x), f};
    return data.evaluate(iq, rq, points_of(*d, *n, xe), q, {*d, *n, qx});
  });
}
