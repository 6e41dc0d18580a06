#include "abi/routines/monotone/yield_curve.h"

#include "abi/routines/shared/arguments.h"
#include "abi/stored/yield_curve.h"
#include "linalg/scans.h"

namespace knotwork::abi {

Status set_up_yield_curve(Index n, double lam, bool negfor, bool yfor, const double* x,
                          const double* y, double* comm) {
  if (Status fault = check_at_least(Cause::point_count, {"n", n}, 2)) return fault;
  if (n > (longest_array - 10) / 4) {
    return Fault(Cause::point_count, "{}, but no array can hold so large a curve.", Count{"n", n});
  }
  if (Status fault = check_between({"lam", lam}, {0, 1}, Cause::parameter_range)) return fault;
  const Array terms("x", x, n);
  const Array values("y", y, n);
  std::vector<Index> order;
  if (Status fault = order_distinct(terms, order)) return fault;
  if (x[order[0]] < 0) {
    return Fault(Cause::outside_domain, "{}, but a term must not be negative.",
                 terms.element(order[0]));
  }
  if (Status fault = check_finite(Cause::value_not_finite, values)) return fault;

  const YieldNodes nodes = fit_yield_curve(terms.values, values.values, order, {lam, negfor, yfor});
  constexpr double safe = 1e300;  // so that no evaluation can overflow
  bool is_safe = largest_magnitude(nodes.forwards) < safe;
  for (Index i = 1; i < std::ssize(nodes.terms); ++i) {
    is_safe = is_safe && std::abs(nodes.curve().mean_forward(i)) < safe;
  }
  if (!is_safe) return overflow_fault(values);
  StoredYieldCurve::write(nodes, std::span(comm, 4 * n + 10));
  return success;
}

Status evaluate_yield_curve(Index m, const double* x, double* val, double* fwd,
                            const double* comm) {
  const StoredYieldCurve stored(comm);
  if (Status fault = stored.check_header()) return fault;
  if (m < 1) return success;
  if (Status fault = check_count(Cause::point_count, {"m", m}, 1)) return fault;
  const Array points("x", x, m);
  if (Status fault = check_finite(Cause::point_not_finite, points)) return fault;
  const YieldCurve curve = stored.curve();
  if (const Index nodes = std::ssize(curve.terms); 2 * m >= nodes) {
    if (Status fault = stored.check_nodes({0, nodes})) return fault;
  } else {
    for (const double point : points.values) {
      const Index i = curve.interval_of(point);
      if (Status fault = stored.check_nodes({i - 1, i + 1})) return fault;
    }
  }
  for (Index r = 0; r < m; ++r) {
    const Rates rates = curve.at(x[r]);
    val[r] = rates.rate;
    fwd[r] = rates.forward;
  }
  return success;
}

}  // namespace knotwork::abi
