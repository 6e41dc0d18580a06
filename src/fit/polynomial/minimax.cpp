#include "fit/polynomial/minimax.h"

#include <limits>
#include <numbers>

#include "fit/polynomial/chebyshev_problem.h"
#include "linalg/elimination.h"
#include "linalg/scans.h"

namespace knotwork {
namespace {

/// The indices of `terms + 1` points, in order.
using Reference = std::vector<Index>;

/// A series whose residuals on a reference are h, -h, h and so on.
struct Levelled {
  Series series;
  double h;
};

/// Near the extrema of a Chebyshev polynomial, where those of the best fit tend to lie.
Reference first_reference(std::span<const double> x, Index terms) {
  Reference reference(terms + 1);
  for (Index k = 1; k <= terms; ++k) {
    const double angle = std::numbers::pi * static_cast<double>(k) / static_cast<double>(terms);
    const double place = std::lerp(x.front(), x.back(), (1 - std::cos(angle)) / 2);
    reference[k] = std::clamp(count_at_or_below(x, place) - 1, reference[k - 1] + 1,
                              std::ssize(x) - 1 - (terms - k));
  }
  return reference;
}

Levelled level(const PolynomialData& data, const Reference& reference) {
  const Index terms = std::ssize(reference) - 1;
  Matrix equations(terms + 1, terms + 2);
  for (Index k = 0; k <= terms; ++k) {
    double* const row = equations.row(k);
    const double t = normalised(data.domain, data.x[reference[k]]);
    for (Index j = 0; j < terms; ++j) {
      row[j] = j == 0 ? 1 : (j == 1 ? t : 2 * t * row[j - 1] - row[j - 2]);
    }
    row[terms] = k % 2 == 0 ? 1 : -1;
    row[terms + 1] = data.y[reference[k]];
  }
  Series series(terms + 1);
  solve_by_elimination(equations, series);
  const double h = series.back();
  series.pop_back();
  series[0] *= 2;
  return {series, h};
}

/// Brings in a point so that the signs still alternate. `like_first` says whether its residual has
/// the sign of the first point's.
void exchange(Reference& reference, Index point, bool like_first) {
  const Index before = std::ranges::upper_bound(reference, point) - reference.begin();
  const bool like_next = like_first == (before % 2 == 0);
  if (before == 0 && !like_next) {
    std::shift_right(reference.begin(), reference.end(), 1);
    reference.front() = point;
  } else if (before == std::ssize(reference) && like_next) {
    std::shift_left(reference.begin(), reference.end(), 1);
    reference.back() = point;
  } else {
    reference[like_next ? before : before - 1] = point;
  }
}

double largest_error(std::span<const double> powers, const PolynomialData& data) {
  double largest = 0;
  for (Index i = 0; i < std::ssize(data.x); ++i) {
    double value = 0;
    for (Index j = std::ssize(powers) - 1; j >= 0; --j) value = value * data.x[i] + powers[j];
    if (!std::isfinite(value)) return value;
    largest = std::max(largest, std::abs(value - data.y[i]));
  }
  return largest;
}

}  // namespace

MinimaxFit fit_minimax(std::span<const double> x, std::span<const double> y, Index terms,
                       Precision precision) {
  const PolynomialData data = {x, y, {}, {x.front(), x.back()}};
  const double size = scale_of(y).inverse();
  const double noise =
      8 * static_cast<double>(terms + 1) * std::numeric_limits<double>::epsilon() * size;

  // No polynomial does better than |h| on a reference, and each exchange raises |h|. It may do so
  // by less than rounding error, so a few steps without progress are allowed.
  Reference reference = first_reference(x, terms);
  Series best(terms);
  double least_error = std::numeric_limits<double>::infinity();
  double lower_bound = 0;
  std::vector<double> residuals(x.size());
  for (Index idle = 0; idle <= terms && least_error > lower_bound + noise; ++idle) {
    const Levelled fit = level(data, reference);
    if (!is_bounded(fit.series)) break;
    evaluate_series(fit.series, data.domain, x, residuals.data());
    std::ranges::transform(y, residuals, residuals.begin(), std::minus());
    const auto worst =
        std::ranges::max_element(residuals, {}, [](double r) { return std::abs(r); });
    if (std::abs(*worst) < least_error) {
      least_error = std::abs(*worst);
      best = fit.series;
    }
    if (std::abs(fit.h) > lower_bound + noise) idle = 0;
    lower_bound = std::max(lower_bound, std::abs(fit.h));
    if (std::ranges::binary_search(reference, worst - residuals.begin())) break;
    exchange(reference, worst - residuals.begin(), (*worst >= 0) == (fit.h >= 0));
  }
  if (!std::isfinite(least_error)) return {{}, least_error, false};

  // Powers of x cancel badly at high degrees or far from the origin, so they are judged afresh.
  std::vector<double> powers = as_powers(best, data.domain);
  for (double& power : powers) power = as_stored(power, precision);
  const double error = largest_error(powers, data);
  return {powers, error,
          error <= 1.001 * lower_bound + (precision == Precision::single ? 1e-6 : 1e-10) * size};
}

}  // namespace knotwork
