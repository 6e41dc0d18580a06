#pragma once

#include "support/data.h"
#include "support/table.h"

namespace knotwork::test {

/// The result of any of the fits.
SplineCurve curve_of(const Call& fit);

/// A call of a routine that takes a curve, with its other inputs.
Call call_on(const std::string& routine, const SplineCurve& curve,
             std::map<std::string, Reals> inputs = {});

namespace fortran {

Call e01baf(const Series& data);
Call e02baf(const Series& data, const Reals& interior_knots);
Call e02bef(const Series& data, double s, Index nest);
Call e02bbf(const SplineCurve& curve, double x);
Call e02bcf(const SplineCurve& curve, double x, int left);
Call e02bff(const SplineCurve& curve, const Reals& x, int deriv, int start = 0);

Call e01bef(const Series& data);

/// On the points of `data`, with the slopes `d`.
Call e01bff(const Series& data, const Reals& d, const Reals& px);
Call e01bgf(const Series& data, const Reals& d, const Reals& px);
Call e01bhf(const Series& data, const Reals& d, double a, double b);

}  // namespace fortran
}  // namespace knotwork::test
