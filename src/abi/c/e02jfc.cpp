#include "abi/c/fail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jfc(Integer nxeval, Integer nyeval, const double* xevalm, const double* yevalm,
            const double* coefs, double* fevalm, const Integer* iopts, const double* opts,
            NagError* fail) {
  c::run(codes::e02jfc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"xevalm", xevalm},
                                          {"yevalm", yevalm},
                                          {"coefs", coefs},
                                          {"fevalm", fevalm},
                                          {"iopts", iopts},
                                          {"opts", opts}})) {
      return fault;
    }
    return evaluate_two_stage_on_mesh({coefs, iopts, opts}, {nxeval, nyeval}, {xevalm, yevalm},
                                      fevalm);
  });
}
