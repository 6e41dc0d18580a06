// Valid calls of the Fortran and PDA routines, with the least workspace that is documented.
#pragma once

#include "support/data.h"

namespace knotwork::test {

struct Caps {
  Index x;
  Index y;
};

struct TwoStageSettings {
  Index lsminp = 20;
  Index lsmaxp = 100;
  Caps cells = {6, 6};
  std::vector<std::string> options = {"Polynomial Starting Degree = 3",
                                      "Minimum Singular Value LPA = 0.03125"};
};

/// The interior knots, between end knots that no routine may read.
Reals with_unset_ends(const Reals& interior);

/// The result of any bicubic fit, or of pda_surfit.
Spline spline_of(const Call& fit);

/// The lines that the library has printed on this thread since the last time.
std::vector<std::string> take_printed_lines();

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

/// On the arrays that `earlier` holds.
Call e02zkf(const std::string& option, const Call& earlier);
Call e02zlf(const std::string& keyword, const Call& earlier, Index room = 40);

/// A call, already made, that holds initialised arrays with these options set.
Call options(const std::vector<std::string>& settings = {});

Call e02jdf(const Scattered& data, const TwoStageSettings& settings);
Call e02jef(const Call& fit, const Reals& x, const Reals& y);
Call e02jff(const Call& fit, const Reals& x, const Reals& y);

/// The matrix is stored by columns.
Call x04caf(const Reals& matrix, Index rows, const std::string& title);
Call x04cbf(const Reals& matrix, Index rows, const std::string& form);

/// A cold start on the unit square, with enough LWRK2. `wide` selects pda8_surfit.
Call pda_surfit(const Scattered& data, int kx, int ky, double s, Caps caps, bool wide = false);
Call pda_bispev(const Spline& spline, const Reals& x, const Reals& y);

}  // namespace fortran
}  // namespace knotwork::test
