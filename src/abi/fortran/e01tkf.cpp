#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01tkf_(const Integer* m, const double* x, const double* f, const Integer* nw,
             const Integer* nq, Integer* iq, double* rq, Integer* ifail) {
  FitWatch fit({{"m", m}, {"nw", nw}, {"nq", nq}});
  fortran::run(codes::e01tkf, fit, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(4, *m, x), f, rules_in_4d};
    return data.build(*nw, *nq, iq, rq);
  });
}
