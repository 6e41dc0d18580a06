#include "abi/c/fail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02ajc(Integer n, double xmin, double xmax, const double a[], Integer ia1, double qatm1,
            double aintc[], Integer iaint1, NagError* fail) {
  c::run(codes::e02ajc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"aintc", aintc}})) return fault;
    return integrate_series({{"n", n}, 0, a, {{"ia1", ia1}}, {xmin, xmax}}, qatm1, aintc,
                            {{"iaint1", iaint1}});
  });
}
