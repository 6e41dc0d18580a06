#include "companions/abi/special_functions.h"

#include <cmath>
#include <numbers>

#include "companions/methods/special.h"

namespace knotwork::abi::companions {
namespace {

// The arguments beyond which a value would soon overflow.
constexpr double e1_limit = is_single ? 87.3 : 708.3;
constexpr double gamma_limit = is_single ? 34 : 170;
constexpr double log_gamma_limit = is_single ? 4e36 : 2.55e305;
constexpr double bessel_i_limit = is_single ? 91 : 711.6;

/// Beyond this, neighbouring doubles are too far apart to fix the phase of an oscillation.
constexpr double phase_limit = 1e16;

/// NaN is refused as too large.
Fault too_large(double x, double limit, double& value, double instead) {
  value = std::isnan(x) ? x : instead;
  return Fault(Cause::argument_too_large,
               x < 0 ? "{}, but it must be at least -{}." : "{}, but it must be at most {}.",
               Real{"x", x}, limit)
      .with_result();
}

Fault not_positive(double x, double& value) {
  value = std::isnan(x) ? x : 0;
  return Fault(Cause::argument_not_positive, "{}, but it must be positive.", Real{"x", x})
      .with_result();
}

Fault near_zero(double x, double& value, double instead) {
  value = instead;
  return Fault(Cause::argument_near_zero, "{}, but it must be further than {} from 0.",
               Real{"x", x}, least_normal)
      .with_result();
}

double envelope(double x) { return std::sqrt(2 / std::numbers::pi / std::abs(x)); }

Status bessel_j(int order, double x, double& value) {
  if (!(std::abs(x) <= phase_limit)) return too_large(x, phase_limit, value, envelope(x));
  value = (order == 1 && x < 0 ? -1 : 1) * methods::bessel_j(order, std::abs(x));
  return success;
}

Status bessel_y(int order, double x, double& value) {
  if (x <= 0) return not_positive(x, value);
  if (!(x <= phase_limit)) return too_large(x, phase_limit, value, envelope(x));
  value = methods::bessel_y(order, x);
  return success;
}

Status bessel_i(int order, double x, double& value) {
  const double sign = order == 1 && x < 0 ? -1 : 1;
  if (!(std::abs(x) <= bessel_i_limit))
    return too_large(x, bessel_i_limit, value, sign * methods::bessel_i(order, bessel_i_limit));
  value = sign * methods::bessel_i(order, std::abs(x));
  return success;
}

Status bessel_k(int order, double x, double& value) {
  if (!(x > 0)) return not_positive(x, value);
  value = methods::bessel_k(order, x);
  return success;
}

}  // namespace

Status exponential_integral(double x, double& value) {
  if (x == 0) {
    value = largest_real;
    return Fault(Cause::pole, "{}, where the function is infinite.", Real{"x", x}).with_result();
  }
  if (!(x >= -e1_limit)) {
    value = std::isnan(x) ? x : -largest_real;
    return Fault(Cause::argument_too_negative, "{}, but it must be at least {}.", Real{"x", x},
                 -e1_limit)
        .with_result();
  }
  value = methods::exponential_integral(x);
  return success;
}

Status gamma_function(double x, double& value) {
  if (!(x <= gamma_limit))
    return too_large(x, gamma_limit, value, methods::gamma_function(gamma_limit));
  if (x < -gamma_limit) {
    value = 0;
    return Fault(Cause::argument_too_negative, "{}, but it must be at least {}.", Real{"x", x},
                 -gamma_limit)
        .with_result();
  }
  if (std::abs(x) < least_normal) return near_zero(x, value, std::copysign(1 / least_normal, x));
  if (x < 0 && x == std::trunc(x)) {
    value = largest_real;
    return Fault(Cause::pole, "{}, but it must not be a negative integer.", Real{"x", x})
        .with_result();
  }
  value = methods::gamma_function(x);
  return success;
}

Status log_gamma(double x, double& value) {
  if (!(x > 0)) return not_positive(x, value);
  if (x > log_gamma_limit)
    return too_large(x, log_gamma_limit, value, methods::log_gamma(log_gamma_limit));
  value = methods::log_gamma(x);
  return success;
}

Status bessel_j0(double x, double& value) { return bessel_j(0, x, value); }
Status bessel_j1(double x, double& value) { return bessel_j(1, x, value); }
Status bessel_i0(double x, double& value) { return bessel_i(0, x, value); }
Status bessel_i1(double x, double& value) { return bessel_i(1, x, value); }
Status bessel_y0(double x, double& value) { return bessel_y(0, x, value); }
Status bessel_k0(double x, double& value) { return bessel_k(0, x, value); }

Status bessel_y1(double x, double& value) {
  if (x > 0 && x <= least_normal) return near_zero(x, value, -2 / std::numbers::pi / least_normal);
  return bessel_y(1, x, value);
}

Status bessel_k1(double x, double& value) {
  if (x > 0 && x <= least_normal) return near_zero(x, value, largest_real);
  return bessel_k(1, x, value);
}

double normal_lower_tail(double x) { return methods::normal_upper_tail(-x); }
double normal_upper_tail(double x) { return methods::normal_upper_tail(x); }
double error_function(double x) { return std::erf(x); }
double error_complement(double x) { return std::erfc(x); }

}  // namespace knotwork::abi::companions
