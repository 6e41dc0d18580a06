#include "abi/routines/rational/rational.h"

#include "abi/routines/shared/arguments.h"
#include "fit/rational/pade.h"
#include "fit/rational/thiele.h"
#include "function/polynomial/rational.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

/// Stores the value. Only if that is missing or out of range are the two arrays of coefficients
/// searched, to tell bad data from a pole.
Status store_rational_value(std::optional<double> value, double x, const Array& one,
                            const Array& other, double* result) {
  if (Status fault = check_finite(Cause::value_not_finite, Real{"x", x})) return fault;
  if (value && std::abs(*value) <= std::numeric_limits<CallerReal>::max()) {
    *result = *value;
    return success;
  }
  if (Status fault = check_finite(Cause::value_not_finite, one)) return fault;
  if (Status fault = check_finite(Cause::value_not_finite, other)) return fault;
  *result = 0;
  return Fault(Cause::pole, "{}, but the function has a pole at or near that point, or overflows.",
               Real{"x", x})
      .with_result();
}

}  // namespace

Status interpolate_by_fraction(Index n, const double* x, const double* f, Integer* m, double* a,
                               double* u) {
  if (Status fault = check_count(Cause::point_count, {"n", n}, 1)) return fault;
  const Array points("x", x, n);
  const Array values("f", f, n);
  std::vector<Index> order;
  if (Status fault = order_distinct(points, order)) return fault;
  if (Status fault = check_finite(Cause::value_not_finite, values)) return fault;
  for (Index k = 1; k < n; ++k) {
    if (std::isfinite(1 / (x[order[k]] - x[order[k - 1]]))) continue;
    return Fault(Cause::equal_nodes, "{} and {}, but they must not be so close.",
                 points.element(order[k - 1]), points.element(order[k]));
  }
  ContinuedFraction fraction =
      interpolate_rationally(points.values, values.values, caller_precision);
  if (fraction.missed) {
    return Fault(Cause::no_fraction,
                 "No continued fraction of this form passes through all the points. The one that "
                 "was found misses {} at {}.",
                 values.element(*fraction.missed), points.element(*fraction.missed));
  }
  *m = static_cast<Integer>(fraction.a.size());
  fraction.a.resize(n);
  std::ranges::copy(fraction.a, a);
  std::ranges::copy(fraction.u, u);
  return success;
}

Status evaluate_fraction(Index m, const double* a, const double* u, double x, double* f) {
  if (Status fault = check_count(Cause::degree, {"m", m}, 1)) return fault;
  const Array terms("a", a, m);
  return store_rational_value(continued_fraction_at(terms.values, u, x), x, terms, {"u", u, m - 1},
                              f);
}

Status check_pade_sizes(Index ia, Index ib) {
  if (Status fault = check_count(Cause::degree, {"ia", ia}, 1)) return fault;
  if (Status fault = check_count(Cause::degree, {"ib", ib}, 1)) return fault;
  return check_count(Cause::degree, {"ia+ib-1", ia + ib - 1}, 1);
}

Status find_pade(Index ia, Index ib, const double* c, double* a, double* b) {
  const Array series("c", c, ia + ib - 1);
  if (Status fault = check_finite(Cause::value_not_finite, series)) return fault;
  const auto quotient = pade_approximant(series.values, ia - 1, ib - 1, machine_precision);
  if (!quotient) {
    return Fault(Cause::singular,
                 "The approximant with {} and {} is degenerate. Lower degrees may match the series "
                 "as far.",
                 Count{"ia", ia}, Count{"ib", ib});
  }
  if (!all_finite(quotient->numerator) || !all_finite(quotient->denominator)) {
    return overflow_fault(series);
  }
  std::ranges::copy(quotient->numerator, a);
  std::ranges::copy(quotient->denominator, b);
  return success;
}

Status evaluate_quotient(const double* a, Index ia, const double* b, Index ib, double x,
                         double* ans) {
  if (Status fault = check_count(Cause::degree, {"ia", ia}, 1)) return fault;
  if (Status fault = check_count(Cause::degree, {"ib", ib}, 1)) return fault;
  const Array numerator("a", a, ia);
  const Array denominator("b", b, ib);
  if (ib == 1 && b[0] == 0) {
    return Fault(Cause::zero_factor, "{}, but it must not be zero when {}.", denominator.element(0),
                 Count{"ib", ib});
  }
  return store_rational_value(
      quotient_at(numerator.values, denominator.values, x, machine_precision), x, numerator,
      denominator, ans);
}

}  // namespace knotwork::abi
