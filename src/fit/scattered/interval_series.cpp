#include "fit/scattered/interval_series.h"

#include "function/spline/basis.h"

namespace knotwork {
namespace {

using kernels::series_terms;
using ChebyshevTerms = std::array<double, series_terms>;

/// Multiplies a series in u, whose last term is zero, by (1 + sign u) / 2.
ChebyshevTerms times_ramp(const ChebyshevTerms& series, double sign) {
  ChebyshevTerms product = {};
  for (Index a = 0; a + 1 < series_terms; ++a) {
    product[a] += series[a] / 2;
    product[a + 1] += sign * series[a] / 4;
    product[std::abs(a - 1)] += sign * series[a] / 4;
  }
  return product;
}

}  // namespace

std::vector<kernels::IntervalSeries> interval_series(KnotsView knots) {
  assert(knots.order() <= series_terms);
  std::array<ChebyshevTerms, series_terms> local_basis = {};
  for (int a = 0; a < knots.order(); ++a) {
    local_basis[a] = {1};
    for (int k = 0; k < knots.degree; ++k)
      local_basis[a] = times_ramp(local_basis[a], k < a ? 1 : -1);
  }
  std::vector<kernels::IntervalSeries> series(knots.interval_count());
  for (Index i = 0; i < knots.interval_count(); ++i) {
    if (knots.interval(i).length() == 0) continue;
    const auto local = basis_in_local_form(knots, i);
    for (int j = 0; j < knots.order(); ++j) {
      for (int a = 0; a < knots.order(); ++a) {
        for (Index b = 0; b < series_terms; ++b)
          series[i].of[j][b] += local[j][a] * local_basis[a][b];
      }
    }
  }
  return series;
}

kernels::IntervalProducts products_of(const kernels::IntervalSeries& splines) {
  kernels::IntervalProducts products = {};
  for (Index i = 0; i < series_terms; ++i) {
    for (Index j = i; j < series_terms; ++j) {
      std::array<double, kernels::product_terms> twice = {};
      for (Index a = 0; a < series_terms; ++a) {
        for (Index b = 0; b < series_terms; ++b) {
          twice[a + b] += splines.of[i][a] * splines.of[j][b];
          twice[std::abs(a - b)] += splines.of[i][a] * splines.of[j][b];
        }
      }
      for (Index a = 0; a < kernels::product_terms; ++a) {
        products.of[i][a][series_terms + j - i] = twice[a] / 2;
        products.of[j][a][series_terms + i - j] = twice[a] / 2;
      }
    }
  }
  return products;
}

std::array<double, kernels::series_terms> square_bounds(const kernels::IntervalSeries& splines) {
  std::array<double, kernels::series_terms> bounds = {};
  for (Index j = 0; j < kernels::series_terms; ++j) {
    for (const double term : splines.of[j]) bounds[j] += std::abs(term);
    bounds[j] *= bounds[j];
  }
  return bounds;
}

}  // namespace knotwork
