#include "abi/c/fail.h"
#include "abi/routines/polynomial/series.h"

using namespace knotwork::abi;

void e02ahc(Integer n, double xmin, double xmax, const double a[], Integer ia1, double* patm1,
            double adif[], Integer iadif1, NagError* fail) {
  c::run(codes::e02ahc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a}, {"patm1", patm1}, {"adif", adif}}))
      return fault;
    return differentiate_series({{"n", n}, 0, a, {{"ia1", ia1}}, {xmin, xmax}}, patm1, adif,
                                {{"iadif1", iadif1}});
  });
}
