#pragma once

#include "support/data.h"

namespace knotwork::test::fortran {

/// A call of any of the five builders, with its default counts. Each node's coordinates are
/// together.
Call shepard_fit(const std::string& routine, const Reals& x, const Reals& f);
Call shepard_values(const Call& fit, const Reals& points);

Call e01sef(const Scattered& data, double nw, double nq);
Call e01sff(const Call& fit, double px, double py);

}  // namespace knotwork::test::fortran
