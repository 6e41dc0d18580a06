#include "abi/c/fail.h"
#include "abi/routines/grid/lookup.h"

using namespace knotwork::abi;

void e01zac(Integer d, const Integer narr[], Nag_Boolean uniform, const double axis[], Integer lx,
            const double v[], const double point[], Nag_Interp method, Integer k, double wf,
            double* ans, NagError* fail) {
  c::run(codes::e01zac, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"narr", narr}, {"axis", axis}, {"v", v}, {"point", point}, {"ans", ans}})) {
      return fault;
    }
    const char* const methods = "Nag_WeightedAverage, Nag_Linear or Nag_Cubic";
    const LookupCall call = {d,     narr,   uniform != Nag_FALSE, axis,    lx, v,
                             point, method, Nag_WeightedAverage,  methods, k,  wf};
    return call.run(ans);
  });
}
