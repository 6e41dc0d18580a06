#include "abi/c/fail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jec(Integer nevalv, const double* xevalv, const double* yevalv, const double* coefs,
            double* fevalv, const Integer* iopts, const double* opts, NagError* fail) {
  c::run(codes::e02jec, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"xevalv", xevalv},
                                          {"yevalv", yevalv},
                                          {"coefs", coefs},
                                          {"fevalv", fevalv},
                                          {"iopts", iopts},
                                          {"opts", opts}})) {
      return fault;
    }
    return evaluate_two_stage_at_points({coefs, iopts, opts}, nevalv, {xevalv, yevalv}, fevalv);
  });
}
