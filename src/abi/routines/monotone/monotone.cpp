#include "abi/routines/monotone/monotone.h"

#include "fit/monotone/slopes.h"
#include "function/hermite/hermite_curve.h"
#include "function/hermite/hermite_point.h"

namespace knotwork::abi {
namespace {

Status check_breaks(const HermiteArguments& curve) {
  if (Status fault = check_count(Cause::point_count, {"n", curve.n}, 2)) return fault;
  return check_abscissae({"x", curve.x, curve.n});
}

HermiteCurve view_of(const HermiteArguments& curve) {
  const auto n = static_cast<std::size_t>(curve.n);
  return {{curve.x, n}, {curve.f, n}, {curve.d, curve.d == nullptr ? 0 : n}};
}

Fault explain_bad_cubic(const HermiteArguments& curve) {
  Status fault = check_finite(Cause::value_not_finite, {"f", curve.f, curve.n});
  if (!fault && curve.d != nullptr) {
    fault = check_finite(Cause::value_not_finite, {"d", curve.d, curve.n});
  }
  return fault.value_or(Fault(Cause::overflow,
                              "The result overflows: {} changes too much over a step of {}, or a "
                              "point is too far outside them.",
                              Name{"f"}, Name{"x"}));
}

Fault extrapolation_warning(Detail point, Interval domain) {
  return Fault(Cause::extrapolation,
               "{} lies outside the data, which run from {} to {}. The results are extrapolated.",
               point, domain.lower, domain.upper)
      .with_result();
}

}  // namespace

Status find_slopes(const HermiteArguments& data, double* d) {
  if (Status fault = check_breaks(data)) return fault;
  const HermiteCurve curve = view_of(data);
  if (monotone_slopes(curve.x, curve.f, std::span(d, data.n))) return success;
  return explain_bad_cubic(data);
}

Status evaluate_hermite(const HermiteArguments& curve, Index m, const double* px, double* pf,
                        double* pd) {
  const bool is_one_point = m == 1 && curve.n >= 2 && curve.n <= longest_array;
  if (is_one_point && knotwork::try_quick_path(view_of(curve).x, curve.f, curve.d, *px, pf, pd))
    return success;
  if (Status fault = check_breaks(curve)) return fault;
  if (Status fault = check_count(Cause::value_count, {"m", m}, 1)) return fault;
  const Array points("px", px, m);
  Interval extent;
  if (Status fault = measure(points, extent, Cause::point_not_finite)) return fault;

  const HermiteCurve cubics = view_of(curve);
  const Interval domain = cubics.domain();
  Status warning = success;  // made now, since a program may pass one array as `px` and `pf`
  if (!domain.contains(extent.lower) || !domain.contains(extent.upper)) {
    const auto outside =
        std::ranges::find_if_not(points.values, [&](double x) { return domain.contains(x); });
    warning = extrapolation_warning(points.element(outside - points.values.begin()), domain);
  }

  if (!cubics.evaluate(points.values, extent, pf, pd)) return explain_bad_cubic(curve);
  return warning;
}

Status integrate_hermite(const HermiteArguments& curve, double a, double b, double* integral) {
  if (Status fault = check_breaks(curve)) return fault;
  const std::array limits = {Real{"a", a}, Real{"b", b}};
  for (const Real limit : limits) {
    if (Status fault = check_finite(Cause::value_not_finite, limit)) return fault;
  }
  const HermiteCurve cubics = view_of(curve);
  const double value = cubics.integral(a, b);
  if (!std::isfinite(value)) return explain_bad_cubic(curve);
  *integral = value;
  for (const Real limit : limits) {
    if (!cubics.domain().contains(limit.value))
      return extrapolation_warning(limit, cubics.domain());
  }
  return success;
}

}  // namespace knotwork::abi
