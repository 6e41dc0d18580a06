#include "abi/c/fail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01tgc(Integer m, const double* x, const double* y, const double* z, const double* f,
            Integer nw, Integer nq, Integer* iq, double* rq, NagError* fail) {
  FitWatch fit({{"m", &m}, {"nw", &nw}, {"nq", &nq}});
  c::run(codes::e01tgc, fit, fail, [&]() -> Status {
    if (Status fault =
            c::check_not_null({{"x", x}, {"y", y}, {"z", z}, {"f", f}, {"iq", iq}, {"rq", rq}})) {
      return fault;
    }
    const ShepardData data = {nodes_of(m, x, y, z), f, rules_in_3d};
    return data.build(nw, nq, iq, rq);
  });
}
