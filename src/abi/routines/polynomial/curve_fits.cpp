#include "abi/routines/polynomial/curve_fits.h"

#include "abi/routines/shared/arguments.h"
#include "base/buffer.h"
#include "fit/polynomial/chebyshev_problem.h"
#include "fit/polynomial/minimax.h"
#include "function/table/aitken.h"
#include "function/table/everett.h"
#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

Fault no_finite_polynomial() {
  return {Cause::singular,
          "The fit overflows: the data are too large, or some values of {} are too close together "
          "for the degree.",
          Name{"x"}};
}

Status check_every_degree(const EveryDegreeCall& call) {
  const Count terms = {"kplus1", call.kplus1};
  const Count& leading = call.leading_dimension;
  if (Status fault = check_count(Cause::point_count, {"m", call.m}, 1)) return fault;
  if (Status fault = check_count(Cause::degree, terms, 1)) return fault;
  if (Status fault = check_counts(Cause::leading_dimension, {leading, terms}, call.kplus1)) {
    return fault;
  }
  const Array x("x", call.x, call.m);
  Interval weights;
  if (Status fault = measure_positive({"w", call.w, call.m}, weights)) return fault;
  if (Status fault = check_abscissae(x, Order::with_ties)) return fault;
  if (Status fault = check_distinct(x, call.kplus1, terms)) return fault;
  return check_finite(Cause::value_not_finite, {"y", call.y, call.m});
}

}  // namespace

void store_by_degree(std::span<const double> series, Layout layout, Index leading_dimension,
                     double* a) {
  const Index i = std::ssize(series) - 1;
  for (Index j = 0; j <= i; ++j) {
    a[layout == Layout::by_rows ? i * leading_dimension + j : j * leading_dimension + i] =
        series[j];
  }
}

Status EveryDegreeCall::run() const {
  if (Status fault = check_every_degree(*this)) return fault;
  const ChebyshevProblem problem(
      {std::span(x, m), std::span(y, m), std::span(w, m), {x[0], x[m - 1]}}, kplus1);
  std::vector<Series> fits;
  std::vector<double> deviations;
  for (Index terms = 1; terms <= kplus1; ++terms) {
    fits.push_back(problem.solution(terms));
    const auto freedom = static_cast<double>(m - terms);
    deviations.push_back(freedom > 0 ? problem.residual_norm(terms) / std::sqrt(freedom) : 0);
    if (!all_finite(fits.back()) || !std::isfinite(deviations.back())) {
      return no_finite_polynomial();
    }
  }
  for (const Series& fit : fits) store_by_degree(fit, layout, leading_dimension.value, a);
  std::ranges::copy(deviations, s);
  return success;
}

Status MinimaxCall::run() const {
  constexpr Index highest = 99;
  if (Status fault = check_count(Cause::point_count, {"n", n}, 1)) return fault;
  if (count.value < least || count.value > highest) {
    return Fault(Cause::degree, "{}, but it must be from {} to {}.", count, least, highest);
  }
  const Index terms = count.value + 1 - least;
  if (n <= terms) {
    return Fault(Cause::degree_too_high, "{} needs at least {} points, but {}.", count, terms + 1,
                 Count{"n", n});
  }
  if (Status fault = check_abscissae({"x", x, n})) return fault;
  if (Status fault = check_finite(Cause::value_not_finite, {"y", y, n})) return fault;
  const MinimaxFit fit = fit_minimax(std::span(x, n), std::span(y, n), terms, caller_precision);
  if (!std::isfinite(fit.error)) return no_finite_polynomial();
  std::ranges::copy(fit.powers, a);
  *ref = fit.is_best ? fit.error : -fit.error;
  return success;
}

Status interpolate_by_aitken(Index n, double* a, double* b, double* c, double x) {
  if (Status fault = check_count(Cause::point_count, {"n", n}, 1)) return fault;
  const Index entries = (Length(n) * (n + 1)).value() / 2;
  if (entries > longest_array) {
    return Fault(Cause::point_count, "{}, but no array can hold so large a table.", Count{"n", n});
  }
  // The fault is made now, while the arrays still hold the values that it quotes.
  Status fault = check_finite(Cause::value_not_finite, Real{"x", x});
  if (!fault) fault = check_finite(Cause::value_not_finite, {"a", a, n + 1});
  if (!fault) fault = check_finite(Cause::value_not_finite, {"b", b, n + 1});
  tabulate_aitken(std::span(a, n + 1), b, x, c);
  if (fault || std::isfinite(c[entries - 1])) return fault;
  return Fault(Cause::value_not_finite,
               "The result is {}: two values of {} are equal, or the data are too large.",
               c[entries - 1], Name{"a"});
}

Status interpolate_in_table(Index n, double p, const double* a, double* g) {
  if (Status fault = check_between({"p", p}, {-1, 1})) return fault;
  if (Status fault = check_at_least(Cause::point_count, {"n", n}, 1)) return fault;
  if (n >= longest_array / 2) {
    return Fault(Cause::point_count, "{}, but no array can hold so large a table.", Count{"n", n});
  }
  const Array values("a", a, 2 * n);
  if (Status fault = check_finite(Cause::value_not_finite, values)) return fault;
  const SmallBuffer<double, 1024> scratch(4 * n + 1);
  const std::span<double> results = scratch.span().subspan(2 * n);
  std::ranges::copy(values.values, scratch.data());
  interpolate_by_everett(scratch.span().first(2 * n), p, results);
  if (!std::isfinite(results.back())) return overflow_fault(values);
  std::ranges::copy(results, g);
  return success;
}

Status interpolate_at_extrema(Index nplus1, const double* f, double* a) {
  if (Status fault = check_count(Cause::point_count, {"nplus1", nplus1}, 2)) return fault;
  const Array values("f", f, nplus1);
  if (Status fault = check_finite(Cause::value_not_finite, values)) return fault;
  const Series series = through_extrema(values.values);
  if (!all_finite(series)) return overflow_fault(values);
  std::ranges::copy(series, a);
  return success;
}

}  // namespace knotwork::abi
