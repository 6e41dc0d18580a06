#include "abi/routines/polynomial/conditions.h"

#include <numeric>

#include "abi/routines/polynomial/series.h"
#include "abi/routines/shared/arguments.h"
#include "fit/polynomial/constrained_fits.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

/// Conditions that have been counted, in the core's form.
class CheckedConditions {
 public:
  explicit CheckedConditions(const ConditionArguments& given)
      : orders_(given.orders, given.orders + given.points.value),
        x_(given.x_name, given.x, given.points.value),
        y_(given.y_name, given.y, std::reduce(orders_.begin(), orders_.end(), given.points.value)),
        domain_(given.domain) {}

  [[nodiscard]] Status check() const {
    if (Status fault = check_limits({"xmin", domain_.lower}, {"xmax", domain_.upper})) return fault;
    for (Index i = 0; i < std::ssize(orders_); ++i) {
      if (domain_.contains(x_.values[i])) continue;
      return Fault(Cause::condition_outside, "{}, but it must lie from {} to {}.", x_.element(i),
                   Real{"xmin", domain_.lower}, Real{"xmax", domain_.upper});
    }
    std::vector<Index> order;
    if (Status fault = order_distinct(x_, order)) return fault;
    return check_finite(Cause::value_not_finite, y_);
  }

  [[nodiscard]] Conditions view() const { return {x_.values, orders_, y_.values, domain_}; }

  [[nodiscard]] Fault overflow() const {
    return {Cause::singular,
            "The polynomial overflows: the data are too large, or some values of {} are too close "
            "together.",
            Name{x_.name}};
  }

 private:
  std::vector<Index> orders_;
  Array x_;
  Array y_;
  Interval domain_;
};

/// The distinct x that have weight, and at which nothing is fixed.
Index count_free_abscissae(const PolynomialData& data, std::span<const double> fixed,
                           Index enough) {
  Index count = 0;
  std::optional<double> last;
  for (Index r = 0; r < std::ssize(data.x) && count < enough; ++r) {
    if (data.w[r] == 0 || data.x[r] == last) continue;
    last = data.x[r];
    count += static_cast<Index>(std::ranges::find(fixed, data.x[r]) == fixed.end());
  }
  return count;
}

}  // namespace

Status ConditionArguments::count(Index& total, Index& highest) const {
  if (Status fault = check_count(Cause::point_count, points, 1)) return fault;
  total = highest = 0;
  for (Index i = 0; i < points.value; ++i) {
    const Element order = {orders_name, i, static_cast<double>(orders[i]), true};
    if (orders[i] < 0)
      return Fault(Cause::derivative_order, "{}, but it must be at least 0.", order);
    total = (Length(total) + orders[i] + 1).value();
    if (total > longest_array) {
      return Fault(Cause::point_count, "{}, but no array can hold so many values.", order);
    }
    highest = std::max<Index>(highest, orders[i]);
  }
  return success;
}

Status interpolate_derivatives(const ConditionArguments& given, Index itmin, Index itmax, double* a,
                               double* performance, Integer* iterations) {
  using Ending = Osculation::Ending;
  const CheckedConditions conditions(given);
  if (Status fault = conditions.check()) return fault;
  Refinement refinement = {.accuracy = 8 * machine_precision, .precision = caller_precision};
  if (itmin > 0) refinement.extra = itmin;
  if (itmax > 0) refinement.most = itmax;
  const Osculation result = osculate(conditions.view(), refinement);
  if (result.ending == Ending::overflowed) return conditions.overflow();
  std::ranges::copy(result.a, a);
  std::ranges::copy(result.residuals, std::ranges::copy(result.indices, performance).out);
  *iterations = static_cast<Integer>(result.iterations);
  if (result.ending == Ending::accurate) return success;
  return Fault(result.ending == Ending::diverged ? Cause::diverged : Cause::no_convergence,
               "After {} iterations the residuals are {} times what rounding accounts for{}. The "
               "best polynomial is returned.",
               result.iterations, largest_magnitude(result.indices),
               result.ending == Ending::diverged ? ", and the corrections diverge" : "")
      .with_result();
}

Status ConstrainedFitCall::check_sizes(Index& n, Index& highest) const {
  if (Status fault = check_count(Cause::point_count, {"m", m}, 1)) return fault;
  if (Status fault = conditions.count(n, highest)) return fault;
  if (Status fault = check_count(Cause::degree, count, n + least)) return fault;
  const Index terms = count.value + 1 - least;
  return check_counts(Cause::leading_dimension, {leading_dimension, {count.name, terms}}, terms);
}

Status ConstrainedFitCall::run(double* a, double* s, double* residuals) const {
  const CheckedConditions fixed(conditions);
  const PolynomialData data = {std::span(x, m), std::span(y, m), std::span(w, m),
                               conditions.domain};
  if (Status fault = fixed.check()) return fault;
  if (Status fault = check_inside({"x", x, m}, data.domain)) return fault;
  if (Status fault = check_increasing({"x", x, m}, Order::with_ties)) return fault;
  if (Status fault = check_finite(Cause::value_not_finite, {"w", w, m})) return fault;
  Index weighted = 0;
  for (Index r = 0; r < m; ++r) {
    if (w[r] == 0) continue;
    ++weighted;
    if (std::isfinite(y[r])) continue;
    return check_finite(Cause::value_not_finite, Array("y", y, m).part({r, r + 1}));
  }
  const Index n = std::ssize(fixed.view().y);
  const Index terms = count.value + 1 - least;
  if (const Index found = count_free_abscissae(data, fixed.view().x, terms - n);
      found < terms - n) {
    return Fault(Cause::too_few_abscissae,
                 "{} needs {} distinct values of {} that have weight and are not in {}, but there "
                 "are {}.",
                 count, terms - n, Name{"x"}, Name{"xf"}, found);
  }

  const std::optional<ConstrainedFits> fits = fit_with_conditions(data, fixed.view(), terms);
  if (!fits) {
    return Fault(
        Cause::singular,
        "The polynomial overflows, or rounding makes it miss {}: the data are too large, or "
        "the conditions at {} are too many or too close together.",
        Name{"yf"}, Name{"xf"});
  }
  for (Index free = 1; free <= terms - n; ++free) {
    store_by_degree(fits->series[free - 1], layout, leading_dimension.value, a);
    const auto freedom = static_cast<double>(weighted - free);
    s[n + free - 1] = freedom > 0 ? fits->residual_norms[free - 1] / std::sqrt(freedom) : 0;
  }
  std::ranges::copy(fits->residuals, residuals);
  return success;
}

}  // namespace knotwork::abi
