// Special functions of a real argument, from Boost.Math and the C library. The argument must lie in
// the domain. A value that underflows is 0.
#pragma once

namespace knotwork::companions {

/// E1(x), which for x < 0 is the principal value -Ei(-x).
double exponential_integral(double x);

double gamma_function(double x);
double log_gamma(double x);

/// The probability that a standard normal variable exceeds x.
double normal_upper_tail(double x);

/// Of order 0 or 1.
double bessel_j(int order, double x);
double bessel_y(int order, double x);
double bessel_i(int order, double x);
double bessel_k(int order, double x);

}  // namespace knotwork::companions
