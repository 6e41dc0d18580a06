#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01sgf_(const Integer* m, const double* x, const double* y, const double* f, const Integer* nw,
             const Integer* nq, Integer* iq, const Integer* liq, double* rq, const Integer* lrq,
             Integer* ifail) {
  FitWatch fit({{"m", m}, {"nw", nw}, {"nq", nq}});
  fortran::run(codes::e01sgf, fit, ifail, [&]() -> Status {
    const ShepardData data = {nodes_of(*m, x, y), f, rules_in_2d};
    if (Status fault = data.check_lengths(*liq, *lrq)) return fault;
    return data.build(*nw, *nq, iq, rq);
  });
}
