// The special functions of Knotwork and of GSL, each called as its users call it.
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf.h>

#include <chrono>

#include "nag.h"

namespace {

struct Pair {
  double (*ours)(const double*, Integer*);
  double (*theirs)(double);
};

constexpr Pair pairs[] = {
    {s13aaf_, gsl_sf_expint_E1},    {s14aaf_, gsl_sf_gamma},        {s14abf_, gsl_sf_lngamma},
    {s15abf_, gsl_cdf_ugaussian_P}, {s15acf_, gsl_cdf_ugaussian_Q}, {s15adf_, gsl_sf_erfc},
    {s15aef_, gsl_sf_erf},          {s17acf_, gsl_sf_bessel_Y0},    {s17adf_, gsl_sf_bessel_Y1},
    {s17aef_, gsl_sf_bessel_J0},    {s17aff_, gsl_sf_bessel_J1},    {s18acf_, gsl_sf_bessel_K0},
    {s18adf_, gsl_sf_bessel_K1},    {s18aef_, gsl_sf_bessel_I0},    {s18aff_, gsl_sf_bessel_I1}};

}  // namespace

/// Returns the seconds that one of the functions takes at `count` points.
extern "C" double special_values(int function, int use_gsl, int count, const double* x,
                                 double* values) {
  const Pair pair = pairs[function];
  Integer ifail = 0;
  const auto start = std::chrono::steady_clock::now();
  for (int i = 0; i < count; ++i)
    values[i] = use_gsl != 0 ? pair.theirs(x[i]) : pair.ours(x + i, &ifail);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}
