#include "abi/fortran/ifail.h"
#include "abi/routines/shepard/one_radius.h"

using namespace knotwork::abi;

void e01sef_(const Integer* m, const double* x, const double* y, const double* f, double* rnw,
             double* rnq, const Integer* nw, const Integer* nq, double* fnodes, Integer* minnq,
             double* /*wrk*/, Integer* ifail) {
  FitWatch fit({{"m", m}}, {{"rnw", rnw}, {"rnq", rnq}, {"minnq", minnq}});
  fortran::run(codes::e01sef, fit, ifail, [&]() -> Status {
    return build_with_one_radius(nodes_of(*m, x, y), f, rnw, rnq, nw, nq, fnodes, minnq);
  });
}
