#include "abi/c/fail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jdc(Integer n, const double* x, const double* y, const double* f, Integer lsminp,
            Integer lsmaxp, Integer nxcels, Integer nycels, Integer lcoefs, double* coefs,
            Integer* iopts, double* opts, NagError* fail) {
  FitWatch fit({{"n", &n},
                {"lsminp", &lsminp},
                {"lsmaxp", &lsmaxp},
                {"nxcels", &nxcels},
                {"nycels", &nycels}});
  c::run(codes::e02jdc, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"y", y}, {"f", f}, {"coefs", coefs}, {"iopts", iopts}, {"opts", opts}})) {
      return fault;
    }
    return TwoStageCall{{n, {x, y}}, f,     lsminp, lsmaxp, {nxcels, nycels},
                        lcoefs,      coefs, iopts,  opts}
        .run(fit.policy());
  });
}
