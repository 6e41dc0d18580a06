#include "abi/fortran/ifail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jdf_(const Integer* n, const double* x, const double* y, const double* f,
             const Integer* lsminp, const Integer* lsmaxp, const Integer* nxcels,
             const Integer* nycels, const Integer* lcoefs, double* coefs, Integer* iopts,
             double* opts, Integer* ifail) {
  FitWatch fit(
      {{"n", n}, {"lsminp", lsminp}, {"lsmaxp", lsmaxp}, {"nxcels", nxcels}, {"nycels", nycels}});
  fortran::run(codes::e02jdf, fit, ifail, [&] {
    return TwoStageCall{{*n, {x, y}}, f,     *lsminp, *lsmaxp, {*nxcels, *nycels},
                        *lcoefs,      coefs, iopts,   opts}
        .run(fit.policy());
  });
}
