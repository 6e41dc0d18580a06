#include "abi/c/fail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01shc(Integer m, const double* x, const double* y, const double* f, const Integer* iq,
            const double* rq, Integer n, const double* u, const double* v, double* q, double* qx,
            double* qy, NagError* fail) {
  c::run(codes::e01shc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"f", f},
                                          {"iq", iq},
                                          {"rq", rq},
                                          {"u", u},
                                          {"v", v},
                                          {"q", q},
                                          {"qx", qx},
                                          {"qy", qy}})) {
      return fault;
    }
    const ShepardData data = {nodes_of(m, x, y), f, rules_in_2d};
    return data.evaluate(iq, rq, points_of(n, u, v), q, {2, n, nullptr, {qx, qy}});
  });
}
