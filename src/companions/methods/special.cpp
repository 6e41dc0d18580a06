#include "companions/methods/special.h"

#include <boost/math/special_functions/detail/bessel_i0.hpp>
#include <boost/math/special_functions/detail/bessel_i1.hpp>
#include <boost/math/special_functions/detail/bessel_j0.hpp>
#include <boost/math/special_functions/detail/bessel_j1.hpp>
#include <boost/math/special_functions/detail/bessel_k0.hpp>
#include <boost/math/special_functions/detail/bessel_k1.hpp>
#include <boost/math/special_functions/detail/bessel_y0.hpp>
#include <boost/math/special_functions/detail/bessel_y1.hpp>
#include <boost/math/special_functions/expint.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <cassert>
#include <cmath>

#include "base/double_double.h"
#include "companions/methods/boost_policy.h"

namespace knotwork::companions {
namespace {

/// Beyond this, exp(-x) is 0.
constexpr double underflow_limit = 750;

}  // namespace

double exponential_integral(double x) {
  assert(x != 0);
  if (x > underflow_limit) return 0;
  return x > 0 ? boost::math::expint(1U, x, BoostPolicy())
               : -boost::math::expint(-x, BoostPolicy());
}

double gamma_function(double x) { return boost::math::tgamma(x, BoostPolicy()); }

// The C library's lgamma would write to the program's variable signgam.
double log_gamma(double x) {
  assert(x > 0);
  return boost::math::lgamma(x, BoostPolicy());
}

// It is erfc(t) / 2, with t = x / sqrt(2). Far out, rounding t by d changes erfc(t) by 2 t d of
// itself, which would cost three digits. So t is found to 106 bits, and that change is undone.
double normal_upper_tail(double x) {
  constexpr DoubleDouble root_half = {0x1.6a09e667f3bcdp-1, -0x1.bdd3413b26456p-55};
  if (!(x > 2 && x < 40)) return std::erfc(x * root_half.high) / 2;
  const DoubleDouble t = x * root_half;
  return std::erfc(t.high) * (0.5 - t.high * t.low);
}

// Boost's functions of any order lead to these, after tests that take as long as the functions do.
double bessel_j(int order, double x) {
  assert(x >= 0);
  return order == 0 ? boost::math::detail::bessel_j0(x) : boost::math::detail::bessel_j1(x);
}

double bessel_y(int order, double x) {
  assert(x > 0);
  return order == 0 ? boost::math::detail::bessel_y0(x, BoostPolicy())
                    : boost::math::detail::bessel_y1(x, BoostPolicy());
}

double bessel_i(int order, double x) {
  assert(x >= 0);
  return order == 0 ? boost::math::detail::bessel_i0(x) : boost::math::detail::bessel_i1(x);
}

double bessel_k(int order, double x) {
  assert(x > 0);
  if (x > underflow_limit) return 0;
  return order == 0 ? boost::math::detail::bessel_k0(x) : boost::math::detail::bessel_k1(x);
}

}  // namespace knotwork::companions
