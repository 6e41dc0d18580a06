#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01tmf_(const Integer* m, const double* x, const double* f, const Integer* nw,
             const Integer* nq, Integer* iq, double* rq, Integer* ifail) {
  FitWatch fit({{"m", m}, {"nw", nw}, {"nq", nq}});
  fortran::run(codes::e01tmf, fit, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(5, *m, x), f, rules_in_5d};
    return data.build(*nw, *nq, iq, rq);
  });
}
