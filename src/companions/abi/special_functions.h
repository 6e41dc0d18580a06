// The special functions, with the limits on their arguments. Each stores a value even if it fails.
#pragma once

#include "companions/abi/caller.h"

namespace knotwork::abi::companions {

Status exponential_integral(double x, double& value);
Status gamma_function(double x, double& value);
Status log_gamma(double x, double& value);
Status bessel_j0(double x, double& value);
Status bessel_j1(double x, double& value);
Status bessel_y0(double x, double& value);
Status bessel_y1(double x, double& value);
Status bessel_i0(double x, double& value);
Status bessel_i1(double x, double& value);
Status bessel_k0(double x, double& value);
Status bessel_k1(double x, double& value);

// These have no failures. NaN gives NaN.
double normal_lower_tail(double x);
double normal_upper_tail(double x);
double error_function(double x);
double error_complement(double x);

}  // namespace knotwork::abi::companions
