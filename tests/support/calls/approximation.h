#pragma once

#include "support/data.h"

namespace knotwork::test {

/// Each row has an equation's coefficients and then its right-hand side.
using Rows = std::vector<Reals>;

struct Derivatives {
  Reals x, orders, y;
  double xmin, xmax;
};

/// What the monitor of e02gbf does on this thread, given x, niter, k and el1n.
using Monitor = std::function<void(const Reals&, Index, Index, double)>;
void set_monitor(const Monitor* monitor);

/// The monitor for the library for 4-byte reals.
void* single_monitor();

namespace fortran {

Call e01abf(const Reals& table, double p);
Call e01aef(const Derivatives& given);
Call e02aff(const Reals& f);
Call e02agf(const Series& data, const Derivatives& fixed, Index degree);
Call e01raf(const Reals& x, const Reals& f);
Call e01rbf(const Reals& a, const Reals& u, double x);
Call e02raf(const Reals& c, Index ia, Index ib);
Call e02rbf(const Reals& a, const Reals& b, double x);
Call e01cef(const Reals& x, const Reals& y, double lam);
Call e01cff(const Reals& comm, const Reals& x);
Call e01zaf(const Reals& narr, const Reals& axis, const Reals& v, const Reals& point, int method);
Call e02gaf(const Rows& equations);
Call e02gbf(const Rows& equations, const Rows& constraints);
Call e02gcf(const Rows& equations);

}  // namespace fortran
}  // namespace knotwork::test
