#pragma once

#include "support/data.h"

namespace knotwork::test {

namespace fortran {

/// A cold start on the unit square, with enough LWRK2. `wide` selects pda8_surfit.
Call pda_surfit(const Scattered& data, int kx, int ky, double s, Caps caps, bool wide = false);
Call pda_bispev(const Spline& spline, const Reals& x, const Reals& y);

}  // namespace fortran
}  // namespace knotwork::test
