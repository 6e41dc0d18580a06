#include "abi/routines/linear/constrained.h"
#include "abi/single/conversion.h"

using namespace knotwork::abi;

void e02gbf_(const Integer* m, const Integer* n, const Integer* mpl, float* e, const Integer* lde,
             const float* f, float* x, const Integer* mxs,
             void (*monit)(const Integer* n, const float* x, const Integer* niter, const Integer* k,
                           const float* el1n),
             const Integer* iprint, Integer* k, float* el1n, Integer* indx, float* /*w*/,
             const Integer* iw, Integer* ifail) {
  const ConstrainedSystemCall call = {*m,   *n,    *mpl,    e, *lde, f,    x,
                                      *mxs, monit, *iprint, k, el1n, indx, *iw};
  const FitWatch fit({{"m", m}, {"n", n}, {"mpl", mpl}}, {{"k", k}, {"el1n", el1n}});
  const Status fault = call.run();
  fortran::conclude(codes::e02gbf, fault, fit.summary(fault), ifail);
}
