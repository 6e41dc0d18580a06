#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01zmf_(const Integer* d, const Integer* m, const double* x, const double* f,
             const Integer* nw, const Integer* nq, Integer* iq, double* rq, Integer* ifail) {
  FitWatch fit({{"d", d}, {"m", m}, {"nw", nw}, {"nq", nq}});
  fortran::run(codes::e01zmf, fit, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(*d, *m, x), f};
    return data.build(*nw, *nq, iq, rq);
  });
}
