#include "abi/fortran/ifail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jff_(const Integer* nxeval, const Integer* nyeval, const double* xevalm,
             const double* yevalm, const double* coefs, double* fevalm, const Integer* iopts,
             const double* opts, Integer* ifail) {
  fortran::run(codes::e02jff, ifail, [&] {
    return evaluate_two_stage_on_mesh({coefs, iopts, opts}, {*nxeval, *nyeval}, {xevalm, yevalm},
                                      fevalm);
  });
}
