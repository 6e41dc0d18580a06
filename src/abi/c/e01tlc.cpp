#include "abi/c/fail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01tlc(Integer m, const double* x, const double* f, const Integer* iq, const double* rq,
            Integer n, const double* xe, double* q, double* qx, NagError* fail) {
  c::run(codes::e01tlc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"f", f}, {"iq", iq}, {"rq", rq}, {"xe", xe}, {"q", q}, {"qx", qx}})) {
      return fault;
    }
    const ShepardData data = {nodes_of(4, m, x), f, rules_in_4d};
    return data.evaluate(iq, rq, points_of(4, n, xe), q, {4, n, qx});
  });
}
