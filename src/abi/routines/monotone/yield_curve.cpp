#include "abi/routines/monotone/yield_curve.h"

#include "abi/routines/shared/arguments.h"
#include "abi/routines/shared/digest.h"
#include "fit/monotone/forward_rates.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

/// The layout of COMM, which doc/stored-data.md describes. Each node has its own digest, so that
/// a call need check only those that it uses.
class StoredYieldCurve {
 public:
  explicit StoredYieldCurve(const double* comm) : comm_(comm) {}

  static void write(const YieldNodes& nodes, std::span<double> comm) {
    const Index count = std::ssize(nodes.terms);
    std::ranges::fill(comm, 0);
    comm[0] = mark_of_format_1;
    comm[1] = static_cast<double>(count);
    comm[2] = header_digest(comm[1]);
    double* next = &comm[header];
    for (const auto* part : {&nodes.terms, &nodes.areas, &nodes.forwards}) {
      next = std::ranges::copy(*part, next).out;
    }
    for (Index i = 0; i < count; ++i) next[i] = node_digest(nodes.curve(), i);
  }

  [[nodiscard]] Status check_header() const {
    const Array start("comm", comm_, header);
    if (comm_[0] != mark_of_format_1) return damaged(start.element(0));
    if (comm_[2] != header_digest(comm_[1])) return damaged(start.element(1));
    return success;
  }

  [[nodiscard]] YieldCurve curve() const { return {part(0), part(1), part(2)}; }

  [[nodiscard]] Status check_nodes(Range nodes) const {
    for (Index i = nodes.first; i < nodes.end; ++i) {
      if (part(3)[i] != node_digest(curve(), i)) {
        return Fault(Cause::reals_damaged,
                     "Node {} of the curve in {} has changed since it was set up.", i,
                     Name{"comm"});
      }
    }
    return success;
  }

 private:
  static constexpr double mark_of_format_1 = 4201;
  static constexpr Index header = 3;

  static double header_digest(double count) {
    return static_cast<double>(Digest().add(count).value());
  }
  static double node_digest(const YieldCurve& curve, Index i) {
    return static_cast<double>(
        Digest().add(i).add(curve.terms[i]).add(curve.areas[i]).add(curve.forwards[i]).value());
  }
  static Fault damaged(Element element) {
    return {Cause::reals_damaged, "{}, so {} has not been set up, or has changed since.", element,
            Name{"comm"}};
  }
  [[nodiscard]] std::span<const double> part(Index k) const {
    const auto count = static_cast<Index>(comm_[1]);
    return std::span(comm_ + header + k * count, count);
  }

  const double* comm_;
};

}  // namespace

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
