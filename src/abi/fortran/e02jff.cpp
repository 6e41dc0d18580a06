#include "abi/fortran/ifail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jff_(const Integer* nxeval, const Integer* nyeval, const double* xevalm,
             const double* yevalm, const double* coefs, double* fevalm, const Integer* iopts,
             const double* opts, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::point_count, 2, 3},
      {Cause::options_damaged, 9},
      {Cause::fit_damaged, 10},
      {Cause::outside_domain, 13, 14},
  };
  fortran::run("e02jff", codes, ifail, [&] {
    return evaluate_two_stage_on_mesh({coefs, iopts, opts}, {*nxeval, *nyeval}, {xevalm, yevalm},
                                      fevalm);
  });
}
