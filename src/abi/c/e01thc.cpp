#include "abi/c/fail.h"
#include "abi/routines/shepard/shepard.h"

using namespace knotwork::abi;

void e01thc(Integer m, const double* x, const double* y, const double* z, const double* f,
            const Integer* iq, const double* rq, Integer n, const double* u, const double* v,
            const double* w, double* q, double* qx, double* qy, double* qz, NagError* fail) {
  c::run(codes::e01thc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"z", z},
                                          {"f", f},
                                          {"iq", iq},
                                          {"rq", rq},
                                          {"u", u},
                                          {"v", v},
                                          {"w", w},
                                          {"q", q},
                                          {"qx", qx},
                                          {"qy", qy},
                                          {"qz", qz}})) {
      return fault;
    }
    const ShepardData data = {nodes_of(m, x, y, z), f, rules_in_3d};
    return data.evaluate(iq, rq, points_of(n, u, v, w), q, {3, n, nullptr, {qx, qy, qz}});
  });
}
