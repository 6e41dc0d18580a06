// Chebyshev series in two variables.
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

struct LinesCall {
  const Integer* m;
  Index n;
  Index k;
  Index l;
  const double* x;
  const double* y;
  const double* f;
  const double* w;
  double* a;
  const double* xmin;
  const double* xmax;
  const double* nux;
  Index inuxp1;
  const double* nuy;
  Index inuyp1;

  // Only Fortran states these.
  Index mtot = longest_array;
  Index na = longest_array;
  Index nwork = longest_array;

  [[nodiscard]] Status run() const;
};

struct AlongLineCall {
  Index mfirst;
  Index mlast;
  Index k;
  Index l;
  const double* x;
  Interval x_domain;
  double y;
  Interval y_domain;
  double* ff;
  const double* a;

  // Only Fortran states these.
  Index na = longest_array;
  Index nwork = longest_array;

  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi
