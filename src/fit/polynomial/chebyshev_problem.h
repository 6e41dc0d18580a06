// Weighted least squares by a Chebyshev series, times a given polynomial g:
//
//   minimise the sum of (w_i (y_i - g(t_i) (a_0/2 + a_1 T_1(t_i) + a_2 T_2(t_i) + ...)))^2,
//
// where t is x mapped from the domain to [-1, 1]. The QR factorisation of the first j columns is
// the leading part of the whole one, so a single factorisation serves every degree.
#pragma once

#include "base/scale.h"
#include "function/polynomial/series.h"
#include "linalg/packed_triangle.h"

namespace knotwork {

/// The series that is 1 everywhere.
inline constexpr double unit_series[] = {2};

/// Weights multiply the residuals, and are finite. So are the values, where the weight is not zero.
struct PolynomialData {
  std::span<const double> x;
  std::span<const double> y;
  std::span<const double> w;
  Interval domain;
};

class ChebyshevProblem {
 public:
  /// `factor` is the Chebyshev series of g.
  ChebyshevProblem(const PolynomialData& data, Index terms,
                   std::span<const double> factor = unit_series);

  /// The a of the fit with this many terms. It is not finite if the fit is singular.
  [[nodiscard]] Series solution(Index terms) const;

  /// The root of the weighted sum of squared residuals of that fit.
  [[nodiscard]] double residual_norm(Index terms) const;

  /// The reciprocal of the standard deviation of each coefficient of the whole fit, if 1/w_i is
  /// that of y_i. The first is for the constant term, a_0/2.
  [[nodiscard]] std::vector<double> precisions() const;

 private:
  [[nodiscard]] PackedTriangle triangle() const { return {triangle_.data(), terms_}; }

  Index terms_;
  Scale y_scale_;
  Scale w_scale_;
  std::vector<double> triangle_;
};

}  // namespace knotwork
