#pragma once

#include "support/data.h"

namespace knotwork::test {

/// The interior knots, between end knots that no routine may read.
Reals with_unset_ends(const Reals& interior);

/// The result of any bicubic fit, or of pda_surfit.
Spline spline_of(const Call& fit);

namespace fortran {

Call e01daf(const Grid& grid);
Call e02zaf(const Scattered& data, const Reals& x_knots, const Reals& y_knots);
Call e02daf(const Scattered& data, const Reals& x_knots, const Reals& y_knots, double eps = 1e-16);
Call e02def(const Spline& spline, const Reals& x, const Reals& y);
Call e02dbf(const Spline& spline, const Reals& x, const Reals& y);
Call e02dff(const Spline& spline, const Reals& x, const Reals& y);
Call e02dhf(const Spline& spline, const Reals& x, const Reals& y, int nux, int nuy);
Call e02dcf(const Grid& grid, double s, Caps caps);
Call e02ddf(const Scattered& data, double s, Caps caps);

}  // namespace fortran
}  // namespace knotwork::test
