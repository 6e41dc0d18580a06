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

/// Least squares by `factor` times a Chebyshev series. The triangle of the first j columns is part
/// of the whole one, so a single QR factorisation serves every degree.
class ChebyshevProblem {
 public:
  ChebyshevProblem(const PolynomialData& data, Index terms,
                   std::span<const double> factor = unit_series);

  /// The series of that many terms, without the factor. It is not finite if the fit is singular.
  [[nodiscard]] Series solution(Index terms) const;

  /// The root of the weighted sum of squared residuals of that fit.
  [[nodiscard]] double residual_norm(Index terms) const;

  /// 1 over the standard deviation of each coefficient of the whole fit, if the weights are those
  /// of the values. The first is that of the constant term.
  [[nodiscard]] std::vector<double> precisions() const;

 private:
  [[nodiscard]] PackedTriangle triangle() const { return {triangle_.data(), terms_}; }

  Index terms_;
  Scale y_scale_;
  Scale w_scale_;
  std::vector<double> triangle_;
};

}  // namespace knotwork
