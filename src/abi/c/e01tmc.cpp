#include "abi/c/fail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01tmc(Integer m, const double* x, const double* f, Integer nw, Integer nq, Integer* iq,
            double* rq, NagError* fail) {
  FitWatch fit({{"m", &m}, {"nw", &nw}, {"nq", &nq}});
  c::run(codes::e01tmc, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x}, {"f", f}, {"iq", iq}, {"rq", rq}})) {
      return fault;
    }
    const ShepardData data = {nodes_of(5, m, x), f, rules_in_5d};
    return data.build(nw, nq, iq, rq);
  });
}
