#include "abi/fortran/ifail.h"
#include "abi/routines/linear/constrained.h"

using namespace knotwork::abi;

void e02gbf_(const Integer* m, const Integer* n, const Integer* mpl, double* e, const Integer* lde,
             const double* f, double* x, const Integer* mxs,
             void (*monit)(const Integer* n, const double* x, const Integer* niter,
                           const Integer* k, const double* el1n),
             const Integer* iprint, Integer* k, double* el1n, Integer* indx, double* /*w*/,
             const Integer* iw, Integer* ifail) {
  const ConstrainedSystemCall call = {*m,   *n,    *mpl,    e, *lde, f,    x,
                                      *mxs, monit, *iprint, k, el1n, indx, *iw};
  const FitWatch fit({{"m", m}, {"n", n}, {"mpl", mpl}}, {{"k", k}, {"el1n", el1n}});
  const Status fault = call.run();
  fortran::conclude(codes::e02gbf, fault, fit.summary(fault), ifail);
}
