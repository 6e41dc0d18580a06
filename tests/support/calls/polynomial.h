#pragma once

#include "support/data.h"

namespace knotwork::test {

/// A Chebyshev series on a range.
struct Polynomial {
  Reals a;
  double xmin = 0;
  double xmax = 1;
};

/// Points on lines of constant y, one line after another. `points.y` holds the values.
struct Lines {
  Reals m, y, xmin, xmax;
  Series points;

  void add(double at_y, const Series& line, double least = 0, double greatest = 1);
};

/// The result of e02adf or e02adc for one degree.
Reals row_of(const Call& fit, Index degree);

namespace fortran {

Call e02adf(const Series& data, Index degree);
Call e02aef(const Reals& a, double xcap);
Call e02akf(const Polynomial& series, double x);
Call e02ahf(const Polynomial& series);
Call e02ajf(const Polynomial& series, double qatm1);
Call e02acf(const Series& data, Index degree);
Call e02alf(const Series& data, Index degree);
Call e01aaf(const Reals& a, const Reals& b, double x);
Call e02caf(const Lines& lines, Index k, Index l, const Reals& nux = {not_a_number},
            const Reals& nuy = {not_a_number});

/// `surface` has the coefficients and the range of x. That of y is from 0 to `ymax`.
Call e02cbf(const Polynomial& surface, Index k, const Reals& x, double y, double ymax = 1);

}  // namespace fortran
}  // namespace knotwork::test
