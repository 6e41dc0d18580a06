#include "abi/c/fail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01znc(Integer d, Integer m, const double* x, const double* f, const Integer* iq,
            const double* rq, Integer n, const double* xe, double* q, double* qx, NagError* fail) {
  c::run(codes::e01znc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"f", f}, {"iq", iq}, {"rq", rq}, {"xe", xe}, {"q", q}, {"qx", qx}})) {
      return fault;
    }
    const ShepardData data = {nodes_of(d, m, x), f};
    return data.evaluate(iq, rq, points_of(d, n, xe), q, {d, n, qx});
  });
}
