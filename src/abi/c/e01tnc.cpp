#include "abi/c/fail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01tnc(Integer m, const double* x, const double* f, const Integer* iq, const double* rq,
            Integer n, const double* xe, double* q, double* qx, NagError* fail) {
  c::run(codes::e01tnc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"f", f}, {"iq", iq}, {"rq", rq}, {"xe", xe}, {"q", q}, {"qx", qx}})) {
      return fault;
    }
    const ShepardData data = {nodes_of(5, m, x), f, rules_in_5d};
    return data.evaluate(iq, rq, points_of(5, n, xe), q, {5, n, qx});
  });
}
