#include "abi/fortran/ifail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jef_(const Integer* nevalv, const double* xevalv, const double* yevalv, const double* coefs,
             double* fevalv, const Integer* iopts, const double* opts, Integer* ifail) {
  fortran::run(codes::e02jef, ifail, [&] {
    return evaluate_two_stage_at_points({coefs, iopts, opts}, *nevalv, {xevalv, yevalv}, fevalv);
  });
}
